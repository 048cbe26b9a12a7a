#pragma once

#include "base/geometry.h"

#include <string>
#include <string_view>
#include <vector>

// What a scene asks of a student. exercises/ works out the answers, and marks them.

namespace frusta {

enum class TaskType { Work, Match, Mend };
inline constexpr std::array<std::string_view, 3> taskTypeNames{"work", "match", "mend"};

/// What Frusta can work out for itself, from a view, the traced point and the objects.
enum class Quantity {
    U,
    V,
    N,
    ViewMatrix,
    Eye,
    Center,
    Up,
    Distance,
    Yaw,
    Pitch,
    Roll,
    ProjectionMatrix,
    Left,
    Right,
    Bottom,
    Top,
    Near,
    Far,
    Fovy,
    Aspect,
    Kind,
    PointEye,
    PointClip,
    PointNdc,
    PointPixel,
    PointDepth,
    PointClipped,
    BoundsCenter,
    BoundsRadius
};
inline constexpr std::array<std::string_view, 29> quantityNames{"u",
                                                                "v",
                                                                "n",
                                                                "V",
                                                                "eye",
                                                                "center",
                                                                "up",
                                                                "distance",
                                                                "yaw",
                                                                "pitch",
                                                                "roll",
                                                                "P",
                                                                "left",
                                                                "right",
                                                                "bottom",
                                                                "top",
                                                                "near",
                                                                "far",
                                                                "fovy",
                                                                "aspect",
                                                                "kind",
                                                                "point.eye",
                                                                "point.clip",
                                                                "point.ndc",
                                                                "point.pixel",
                                                                "point.depth",
                                                                "point.clipped",
                                                                "bounds.center",
                                                                "bounds.radius"};

[[nodiscard]] inline std::string_view nameOf(Quantity quantity) {
    return quantityNames[static_cast<std::size_t>(quantity)];
}
[[nodiscard]] inline bool isOfPoint(Quantity quantity) {
    return nameOf(quantity).starts_with("point.");
}

/// What is printed under a question, from the scene as it is.
enum class Given { CameraCall, ProjectionCall, Point, Window, ViewMatrix, ProjectionMatrix };
inline constexpr std::array<std::string_view, 6> givenNames{"camera", "projection", "point",
                                                            "window", "V",          "P"};

struct Task {
    TaskType type = TaskType::Work;
    std::string view; ///< The one that it is about; empty once that has been removed.
    std::string question;
    std::string hint;
    std::string solution;
    std::optional<ivec2> window; ///< Nothing for one of the projection's own shape.
    std::optional<double> tolerance;

    // To work out.
    std::vector<Quantity> ask;
    std::vector<Given> given;
    std::vector<double> value; ///< The author's own answer: a number, a vector, or a matrix row by row.
    std::vector<std::string> choices;
    std::string right; ///< One of `choices`.

    // To match or to mend.
    std::vector<std::string> free; ///< The arguments that may be changed; empty for all.
    std::string target;            ///< The view whose picture is wanted.
    bool whole = true;             ///< A mended view cuts nothing off.

    bool operator==(const Task&) const = default;
};

/// Changes the type, and drops what the new one has no keys for.
void setType(Task& task, TaskType type);

} // namespace frusta
