#pragma once

#include "camera/camera.h"
#include "camera/projection.h"
#include "scene/finding.h"

#include <functional>
#include <map>
#include <memory>

namespace frusta {

enum class Language { Guessed, C, Java, Kotlin, JavaScript, Python, CSharp };
inline constexpr std::array<std::string_view, 7> languageNames{"auto",       "c++",    "java", "kotlin",
                                                               "javascript", "python", "c#"};

/// A name or a condition to which the code gives no value.
struct OpenName {
    std::string name;
    std::string value;
    int line = 0;
    bool defined = false; ///< The user gave the value.
};

/// Where an argument of a view's lookAt, first translate or projection stands in the code, and how one is
/// written there.
struct ArgumentText {
    std::size_t begin = 0;
    std::size_t end = 0;
    std::size_t first = 0; ///< Its first number: the camera has 0 to 8, and the projection's follow.
    std::size_t count = 1;
    std::string_view opening; ///< What goes around the numbers, such as "glm::vec3(" and ")".
    std::string_view closing;
};

/// Which parts of a view Frusta chose, since the code does not give them.
struct Certainty {
    unsigned assumedCamera = 0; ///< A bit for each assumed number.
    unsigned assumedProjection = 0;
    bool viewportAssumed = false;
    bool offscreen = false;
    bool aimed = false;       ///< The code names the point looked at.
    bool conditional = false; ///< An undecided branch may change what is drawn.
};

/// What reading the code told about one object.
struct ObjectReading {
    int line = 0;
    bool placeAssumed = false;
    std::optional<std::size_t>
        turnsFrom; ///< The first of its steps whose angle is assumed, if nothing else is.
    bool background = false;
};

/// What reading the code told about one view.
struct ViewReading {
    std::vector<Finding> findings;
    Camera camera;
    Projection projection;
    int cameraLine = 0;
    int projectionLine = 0;
    std::vector<ArgumentText> arguments;
    Certainty certainty;
    bool drawsNothing = false;

    /// Whether the view has not been edited away from what the code gives.
    [[nodiscard]] bool describes(const Camera& other, const Projection& lens) const {
        return camera == other && projection == lens;
    }
};

/// The reader counts lines through the main text and on through each carried file.
struct FileStart {
    std::string name;
    int line = 0;
};

struct Scene;

/// A scene that is read when it is first wanted, and is null if it cannot be.
using LazyScene = std::function<std::shared_ptr<const Scene>()>;

struct Reading {
    Language language = Language::C;
    std::map<std::string, ViewReading> views;
    std::vector<OpenName> openNames;
    bool standsIn = false; ///< The code draws no shape that is known, so its objects are cubes.
    std::map<std::string, ObjectReading> objects;
    std::vector<FileStart> fileStarts;
    /// Where the code asks for the time or for random numbers: its scene with each of several values of
    /// those.
    std::vector<LazyScene> trials;
    LazyScene nextFrame; ///< Where it goes on to a second one by itself.
};

/// Turns the reader's lines, in `finding` and in its words, into a file and a line of that file.
/// Doing it twice does no harm.
void locate(Finding& finding, const std::vector<FileStart>& starts);

/// A header, module or shader that was read with the main text.
struct CarriedFile {
    std::string name; ///< Relative to the folder in which it was found.
    std::string text; ///< It ends with a line break.

    bool operator==(const CarriedFile&) const = default;
};

/// The code, or the pasted matrix, that a scene was read from.
struct Source {
    std::string text;
    Language language = Language::Guessed;
    std::string defines; ///< NAME=VALUE, one a line.
    std::vector<CarriedFile> files;
    /// It follows from the rest, and is not saved. Null while the text cannot be read.
    std::shared_ptr<const Reading> reading;

    bool operator==(const Source& other) const {
        return text == other.text && language == other.language && defines == other.defines &&
               files == other.files;
    }
};

} // namespace frusta
