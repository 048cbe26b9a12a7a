#pragma once

#include "base/color.h"
#include "scene/place.h"

#include <map>
#include <set>
#include <span>
#include <variant>

// What a user draws and writes over the views. Sizes are units of the pen: pixels in a figure of 1280 by 720.

namespace frusta {

enum class AnnotationType { Text, Point, Line, Arrow, Dimension, Angle, Polygon };
inline constexpr std::array<std::string_view, 7> annotationTypeNames{"text",      "point", "line",   "arrow",
                                                                     "dimension", "angle", "polygon"};

/// Colours that follow the theme.
enum class Hue { Ink, Grey, Blue, Magenta, Orange, Red, Green };
inline constexpr std::array<std::string_view, 7> hueNames{"ink",    "grey", "blue", "magenta",
                                                          "orange", "red",  "green"};
using Tint = std::variant<Hue, Color>;

struct Annotation {
    AnnotationType type = AnnotationType::Text;
    std::string view; ///< The one view that draws it; empty for all.
    /// One for a text or a point; from and to; from, the vertex and to for an angle; a polygon's corners.
    std::vector<Place> places{Place()};
    std::string text;
    bool value = false;          ///< Its coordinates, length or angle follow the text.
    std::optional<dvec2> offset; ///< From its place to the middle of its text; nothing to find a clear one.
    Tint color = Hue::Ink;
    double size = 17; ///< Of the text.
    bool bold = false;
    double width = 1.4;
    bool dashed = false;
    bool behind = false;  ///< Objects in front of it hide it.
    double shift = 0;     ///< Of a dimension's line, to the left of the way from its start to its end.
    double radius = 30;   ///< Of an angle's arc.
    double opacity = 0.2; ///< Of a polygon's inside.

    bool operator==(const Annotation&) const = default;
};

/// Changes the type, keeping as many places as that takes, and what else it has keys for.
void setType(Annotation& annotation, AnnotationType type);
/// For a polygon, the fewest.
[[nodiscard]] std::size_t placeCountOf(AnnotationType type);

/// The labels that Frusta writes, by which they are renamed, moved and hidden.
[[nodiscard]] std::span<const std::string_view> labelKeys();

/// Other words for those labels.
using LabelNames = std::map<std::string, std::string, std::less<>>;

/// What one view does with them.
struct LabelEdits {
    std::map<std::string, dvec2, std::less<>> offsets; ///< As an annotation's.
    std::set<std::string, std::less<>> hidden;

    bool operator==(const LabelEdits&) const = default;
};

/// What a label or a line in a view belongs to.
struct Author {
    enum class Kind { Frusta, Annotation, Object };

    Kind kind = Kind::Frusta;
    std::string name;      ///< One of labelKeys, or the name of the object.
    std::size_t index = 0; ///< Of the annotation.

    bool operator==(const Author&) const = default;
};

} // namespace frusta
