#include "scene/parameters.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/numbers.h"
#include "base/overloaded.h"
#include "base/text.h"
#include "camera/camera_conversion.h"

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

constexpr Range positive{.low = 0};

template <class Enum>
Choice choiceOf(Enum& value, std::span<const std::string_view> names) {
    return {names, static_cast<std::size_t>(value),
            [&value](std::size_t index) { value = static_cast<Enum>(index); }};
}

Parameter unlessDefault(bool isDefault, Parameter parameter) {
    parameter.omitted = isDefault;
    return parameter;
}

Parameters joined(Parameters first, const Parameters& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

Phrase layoutPhrase(std::optional<ivec2>& layout) {
    return {layout ? fmt::format("{}x{}", layout->x, layout->y) : "auto", [&layout](std::string_view text) {
                constexpr int most = limits::views;
                const auto grid = parseDimensions(text);
                if (text != "auto" && (!grid || grid->x < 1 || grid->y < 1 || grid->x > most / grid->y)) {
                    throw Error("layout must be \"auto\" or columns x rows with at most {} cells, such as "
                                "\"2x2\", not \"{}\".",
                                most, text);
                }
                layout = grid;
            }};
}

Phrase colorPhrase(std::optional<Color>& color) {
    return {color ? hexText(*color) : "own", [&color](std::string_view text) {
                if (text != "own" && !parseColor(text)) {
                    throw Error(R"(color must be like "#e8833a", or "own", not "{}".)", text);
                }
                color = parseColor(text);
            }};
}

Parameters depthArguments(double& zNear, double& zFar, bool farMayBeInfinite, Range range) {
    return {{"near", &zNear, "The distance from the eye to the nearest thing drawn", Unit::Length, range},
            {"far", &zFar, "The distance from the eye to the farthest thing drawn", Unit::Length, range,
             farMayBeInfinite}};
}

Parameters sideArguments(Volume& volume) {
    return {{"left", &volume.left, "The window's left edge on the near plane, along u", Unit::Length},
            {"right", &volume.right, "The window's right edge on the near plane, along u", Unit::Length},
            {"bottom", &volume.bottom, "The window's bottom edge on the near plane, along v", Unit::Length},
            {"top", &volume.top, "The window's top edge on the near plane, along v", Unit::Length}};
}

Parameters cameraParameters(View& view) {
    const auto convert = [&view](std::size_t index) {
        view.camera = converted(view.camera, static_cast<CameraType>(index));
    };
    return joined({{"type", Choice{cameraTypeNames, view.camera.index(), convert},
                    "How the view matrix is written down; changing it keeps the picture"}},
                  argumentsOf(view.camera));
}

Parameters projectionParameters(View& view) {
    const auto convert = [&view](std::size_t index) {
        view.projection =
            converted(view.projection, static_cast<ProjectionType>(index), lookAtOf(view.camera).distance());
    };
    return joined({{"type", Choice{projectionTypeNames, view.projection.index(), convert},
                    "The call that builds P; changing it keeps the picture as close as it can"}},
                  argumentsOf(view.projection));
}

Parameters turntableParameters(Turntable& turntable) {
    return {
        {"tilt", &turntable.tilt, "The turn about x that tips the scene towards the camera", Unit::Degrees},
        {"angle", &turntable.angle, "The turn about y, made before the tilt", Unit::Degrees},
        {"speed", &turntable.speed, "How fast the angle grows, in the window only", Unit::DegreesPerSecond}};
}

} // namespace

Parameters parametersOf(Scene& scene) {
    Look& look = scene.look;
    return {unlessDefault(scene.title.empty(), {"title", &scene.title, "What the scene is called"}),
            unlessDefault(!scene.layout,
                          {"layout", layoutPhrase(scene.layout),
                           "Columns x rows, filled from the top left; auto is the smallest that fits"}),
            {"theme", choiceOf(look.theme, themeNames), "The colours of the views and the window"},
            {"grid", &look.grid, "Draw a grid of round world units in each view"},
            {"axes", &look.axes, "Draw the directions of x, y and z in each view"},
            {"labels", &look.labels, "Draw each view's title"},
            {"edges", &look.edges, "Draw the outlines and creases of solid objects"},
            {"label_size",
             &look.labelSize,
             "Scales the text and lines in the views",
             Unit::Ratio,
             {0.5, 4, true}}};
}

Parameters parametersOf(Object& object) {
    const auto reshape = [&object](std::size_t index) {
        if (index != object.shape.index()) {
            object.shape = defaultShape(index);
        }
    };
    const Parameters identity{
        {"name", &object.name, "What --set and the panels call it"},
        {"shape", Choice{shapeNames, object.shape.index(), reshape}, "What the object is"}};
    return joined(
        joined(identity, argumentsOf(object.shape)),
        {unlessDefault(!object.color, {"color", colorPhrase(object.color),
                                       "Such as #e8833a; own keeps the colours of a house or model"}),
         {"style", choiceOf(object.style, styleNames), "Lit faces, or lines only"},
         unlessDefault(object.transform.empty(),
                       {"transform", &object.transform,
                        "Steps in the order of the code: the last acts on a vertex first"})});
}

Parameters parametersOf(View& view) {
    return {
        {"name", &view.name, "The view's title, and what --view and --set call it"},
        {"camera", Group([&view] { return cameraParameters(view); }),
         "Where the camera stands: the matrix V"},
        {"projection", Group([&view] { return projectionParameters(view); }),
         "What it takes in: the matrix P"},
        {"aspect_mode", choiceOf(view.aspectMode, aspectModeNames),
         "When shapes differ: expand widens the volume, stretch distorts, letterbox shrinks the viewport"},
        unlessDefault(view.viewport == View().viewport,
                      {"viewport",
                       &view.viewport,
                       "x, y, width and height as fractions of the cell, from its bottom left",
                       Unit::Ratio,
                       {-16, 16, true}}),
        unlessDefault(view.turntable == Turntable(),
                      {"turntable", Group([&view] { return turntableParameters(view.turntable); }),
                       "This view sees the scene turned by Rx(tilt)·Ry(angle)"}),
        unlessDefault(!view.locked, {"locked", &view.locked, "Keep the direction of view: dragging pans"})};
}

Parameters argumentsOf(Shape& shape) {
    const auto length = [](std::string_view key, double& value, std::string_view help) {
        return Parameter{key, &value, help, Unit::Length, positive};
    };
    const auto upright = [&](Upright& solid) {
        return Parameters{length("radius", solid.radius, "The radius of the base, which lies on z = 0"),
                          length("height", solid.height, "The extent along +z")};
    };
    return match(
        shape, [&](Cube& cube) { return Parameters{length("size", cube.size, "The length of an edge")}; },
        [&](Teapot& teapot) { return Parameters{length("size", teapot.size, "The radius of its belly")}; },
        [&](House& house) { return Parameters{length("size", house.size, "The width of its front")}; },
        [&](Sphere& sphere) { return Parameters{length("radius", sphere.radius, "The radius")}; }, upright,
        [&](Torus& torus) {
            return Parameters{length("inner", torus.inner, "The radius of the tube"),
                              length("outer", torus.outer, "The radius of the ring, which lies around z")};
        },
        []<int FaceCount>(Platonic<FaceCount>&) { return Parameters(); },
        [](Polygon& polygon) {
            return Parameters{
                {"points", &polygon.points, "The corners in order; it may be concave", Unit::Length}};
        },
        [](Model& model) {
            return Parameters{{"path", &model, "The model file, relative to the scene file"}};
        });
}

Parameters argumentsOf(Camera& camera) {
    const auto center = [](dvec3& point) {
        return Parameter{"center", &point, "The point that the camera looks at", Unit::Length};
    };
    return match(
        camera,
        [&](LookAt& lookAt) {
            return Parameters{{"eye", &lookAt.eye, "Where the camera is", Unit::Length},
                              center(lookAt.center),
                              {"up", &lookAt.up, "The direction that appears upright", Unit::Direction}};
        },
        [&](Euler& euler) {
            return Parameters{
                center(euler.center),
                {"distance", &euler.distance, "How far the eye is from the center", Unit::Length, positive},
                {"yaw", &euler.yaw, "Moves the camera to its right, around y", Unit::Degrees},
                {"pitch", &euler.pitch, "Lifts the camera above the center", Unit::Degrees},
                {"roll", &euler.roll, "Turns the camera about its line of sight", Unit::Degrees}};
        },
        [](CameraSteps& steps) { return Parameters{{"steps", &steps.steps, "Steps whose product is V"}}; },
        [](RawMatrix& raw) { return Parameters{{"rows", &raw.matrix, "The four rows of V", Unit::Ratio}}; });
}

Parameters argumentsOf(Projection& projection) {
    return match(
        projection,
        [](Ortho& ortho) {
            return joined(sideArguments(ortho), depthArguments(ortho.zNear, ortho.zFar, false, {}));
        },
        [](Frustum& frustum) {
            return joined(sideArguments(frustum),
                          depthArguments(frustum.zNear, frustum.zFar, false, positive));
        },
        [](Perspective& perspective) {
            return joined({{"fovy", &perspective.fovy, "The vertical opening angle", Unit::Degrees, {1, 179}},
                           {"aspect", &perspective.aspect, "The window's width over its height", Unit::Ratio,
                            positive}},
                          depthArguments(perspective.zNear, perspective.zFar, true, positive));
        });
}

const Parameter* findParameter(const Parameters& parameters, std::string_view key) {
    const auto found = std::ranges::find(parameters, key, &Parameter::key);
    return found == parameters.end() ? nullptr : &*found;
}

Parameter parameterNamed(const Parameters& parameters, std::string_view key) {
    if (const Parameter* parameter = findParameter(parameters, key)) {
        return *parameter;
    }
    throw std::logic_error("no parameter is called " + std::string(key));
}

std::optional<std::string> objectionTo(double value, const Parameter& parameter) {
    const Range& range = parameter.range;
    if (std::isnan(value)) {
        return fmt::format("{} must be a number, not nan.", parameter.key);
    }
    if (std::isinf(value)) {
        return parameter.mayBeInfinite && value > 0
                   ? std::nullopt
                   : std::optional(
                         fmt::format("{} must be finite; only perspective's far may be inf.", parameter.key));
    }
    if (std::abs(value) > limits::magnitude) {
        return fmt::format("{} is too large; the limit is {}.", parameter.key, shortText(limits::magnitude));
    }
    if (range.enforced && (value < range.low || value > range.high)) {
        return fmt::format("{} must be from {} to {}, not {}.", parameter.key, shortText(range.low),
                           shortText(range.high), shortText(value));
    }
    return std::nullopt;
}

} // namespace frusta
