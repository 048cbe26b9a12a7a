#pragma once

#include "base/error.h"
#include "camera/aspect.h"
#include "camera/camera.h"
#include "camera/depth.h"
#include "mesh/shapes.h"
#include "scene/annotation.h"
#include "scene/source.h"
#include "scene/task.h"

#include <functional>
#include <string>

namespace frusta {

enum class Style { Solid, Wire };
inline constexpr std::array<std::string_view, 2> styleNames{"solid", "wire"};

struct Object {
    std::string name;
    Shape shape;
    std::optional<Color> color; ///< Nothing for the shape's own colours.
    Style style = Style::Solid;
    std::vector<Step> transform;
    std::string view;     ///< The name of the one view that draws it, with its observers; empty for all.
    bool assumed = false; ///< A stand-in for what is not known.
    std::string label;
    std::optional<dvec2> labelOffset; ///< As an annotation's.

    bool operator==(const Object&) const = default;
};

/// A model transform of one view: the camera stays, and the scene turns by Rx(tilt) Ry(angle). The "scene" in
/// a matrix's name is the space before that turn, and the "world", where the camera is, the space after it.
struct Turntable {
    double tilt = 0;
    double angle = 0;
    double speed = 0; ///< Degrees a second, in the window only.

    [[nodiscard]] dmat4 matrix() const { return rotation(tilt, {1, 0, 0}) * rotation(angle, {0, 1, 0}); }
    bool operator==(const Turntable&) const = default;
};

enum class Dimensions { Arguments, All, None };
inline constexpr std::array<std::string_view, 3> dimensionsNames{"arguments", "all", "none"};

enum class VolumeShown { Whole, Window, None };
inline constexpr std::array<std::string_view, 3> volumeShownNames{"whole", "window", "none"};

/// What a view draws of the camera that it observes.
struct Observer {
    Dimensions dimensions = Dimensions::Arguments;
    bool picture = true; ///< On the near plane.
    bool frame = true;   ///< u, v, n and up.
    bool numbers = true; ///< In the labels, after their names.
    bool sight = true;   ///< The line of sight, and the center.
    VolumeShown volume = VolumeShown::Whole;
    bool dashed = false;     ///< The volume's hidden edges.
    bool projectors = false; ///< From the objects' corners.
    bool pinhole = false;    ///< The picture is behind the eye.

    bool operator==(const Observer&) const = default;
};

/// The matrix that a cell shows in place of a picture.
enum class CellCard { None, P, V };
inline constexpr std::array<std::string_view, 3> cellCardNames{"none", "P", "V"};

/// The whole values of a view's stage.
inline constexpr std::array<std::string_view, 5> stageNames{"object", "world", "eye", "NDC", "window"};

/// A place in a view's picture, whose ray is followed back into the scene.
struct PickedPixel {
    dvec2 at{0.5};               ///< As fractions of the viewport, from its bottom left.
    std::optional<double> depth; ///< As the depth buffer stores it.
    bool operator==(const PickedPixel&) const = default;
};

struct View {
    std::string name;
    Camera camera;
    Projection projection = Perspective();
    AspectMode aspectMode = AspectMode::Expand;
    dvec4 viewport{0, 0, 1, 1}; ///< x, y, width and height, as fractions of the cell.
    Turntable turntable;
    bool selected = false; ///< When the window opens the scene.
    bool locked = false;   ///< Dragging pans instead of orbiting.
    double cellAspect = 0; ///< The cell is first cut to this shape; 0 leaves it whole.
    Convention convention;
    DepthFormat depthBuffer = DepthFormat::Bits24;
    bool showDepth = false;
    bool guides = false;  ///< Vanishing points, or the foreshortening of the axes.
    bool framing = false; ///< The bounding box and its sphere.
    std::string caption;
    ivec2 span{1}; ///< The columns and rows of the layout that its cell covers.
    CellCard card = CellCard::None;
    std::string title; ///< In place of the name and the projection.
    LabelEdits labels;
    std::optional<PickedPixel> ray;

    // Each of these strings is the name of another view, or empty; see links.h.
    std::string observes;
    Observer observer;
    double stage = 1;
    std::string compare;
    bool ghost = false;
    std::string cameraFrom;
    std::string projectionFrom;
    std::string sizeFrom;

    bool operator==(const View&) const = default;
};

enum class Theme { Light, Dark, Print };
inline constexpr std::array<std::string_view, 3> themeNames{"light", "dark", "print"};

enum class Drawing { Shaded, Lines };
inline constexpr std::array<std::string_view, 2> drawingNames{"shaded", "lines"};

enum class HiddenEdges { Dashed, Dropped };
inline constexpr std::array<std::string_view, 2> hiddenEdgesNames{"dashed", "dropped"};

enum class MatrixCards { None, Numbers, Formulas };
inline constexpr std::array<std::string_view, 3> matrixCardsNames{"none", "numbers", "formulas"};

enum class WhichMatrices { Both, P, V };
inline constexpr std::array<std::string_view, 3> whichMatricesNames{"both", "P", "V"};

/// How the views are drawn, apart from what they show.
struct Look {
    Theme theme = Theme::Light;
    bool grid = true;
    bool axes = true;
    bool labels = true;
    bool edges = true;
    double labelSize = 1;
    Drawing drawing = Drawing::Shaded;
    HiddenEdges hiddenEdges = HiddenEdges::Dashed;
    bool heading = false; ///< The scene's title heads the figure.

    // The cards beside each view.
    bool calls = false;
    MatrixCards matrices = MatrixCards::None;
    WhichMatrices whichMatrices = WhichMatrices::Both;
    bool traceTable = false;
    bool depthPlot = false;

    bool operator==(const Look&) const = default;
};

/// A point that is followed through every view.
struct Trace {
    std::string object; ///< Whose coordinates `point` is in; empty for the scene's.
    dvec3 point{0};
    bool shown = true;

    bool operator==(const Trace&) const = default;
};

/// All that a user can change, as a plain value.
struct Scene {
    std::string title;
    std::string notes;  ///< What to notice and what to drag.
    std::string answer; ///< Hidden until it is asked for.
    std::string caption;
    bool math = false; ///< $...$ in titles, notes and captions is maths.
    std::optional<Trace> trace;
    std::optional<Source> source;
    std::optional<ivec2> layout; ///< Columns and rows; nothing for the smallest that fits.
    // Weights, from the left and from the top. A column or row without one has 1.
    std::vector<double> columnWidths;
    std::vector<double> rowHeights;
    Look look;
    std::vector<Object> objects;
    std::vector<View> views;
    std::vector<Annotation> annotations;
    LabelNames names;
    std::vector<Task> tasks;

    bool operator==(const Scene&) const = default;
};

/// A house, seen from the top, the right and the front, and turning in perspective.
[[nodiscard]] Scene defaultScene();

[[nodiscard]] std::optional<std::size_t> findView(const Scene& scene, std::string_view name);
[[nodiscard]] std::optional<std::size_t> findObject(const Scene& scene, std::string_view name);
/// As findView, but an unknown name is an Error that suggests the nearest.
[[nodiscard]] std::size_t viewNamed(const Scene& scene, std::string_view name);

/// `wanted`, or `wanted` with a number, such that no view or object has that name.
[[nodiscard]] std::string unusedName(const Scene& scene, std::string_view wanted);

/// What `validate` throws, with the place of the fault in the terms of the scene file.
struct SceneFlaw : Error {
    SceneFlaw(std::string_view listName, std::size_t itemIndex, std::string_view keyName,
              std::string_view message)
        : Error("{}", message), list(listName), index(itemIndex), key(keyName) {}

    std::string_view list; ///< "object", "view", "annotation", "task", or nothing for a top-level key.
    std::size_t index;
    std::string_view key;
};

/// Throws a SceneFlaw if the parts contradict each other or pass a limit. A wrong camera is no such fault.
void validate(const Scene& scene);

/// Turns each turntable by its speed.
void advanceTurntables(Scene& scene, double seconds);

} // namespace frusta
