#include "scene/parameters.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/numbers.h"
#include "base/overloaded.h"
#include "base/text.h"

#include "scene/annotation_keys.h"
#include "scene/presets.h"
#include "scene/source_keys.h"
#include "scene/view_edits.h"

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

template <class Enum>
Choice choiceOf(Enum& value, std::span<const std::string_view> names) {
    return {names, static_cast<std::size_t>(value),
            [&value](std::size_t index) { value = static_cast<Enum>(index); }};
}

Parameter flag(std::string_view key, bool& value, std::string_view help) {
    return unlessDefault(!value, {key, &value, help});
}

Parameter link(std::string_view key, std::string& name, std::string_view help) {
    return unlessDefault(name.empty(), {key, ViewName{&name}, help});
}

/// The first name is the default.
template <class Enum>
Parameter option(std::string_view key, Enum& value, std::span<const std::string_view> names,
                 std::string_view help) {
    return unlessDefault(value == Enum(), {key, choiceOf(value, names), help});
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

Parameter weights(std::string_view key, std::vector<double>& shares, std::string_view help) {
    const auto set = [key, &shares](const std::vector<double>& values) {
        if (values.size() > limits::views) {
            throw Error("{} has at most {} numbers, not {}.", key, limits::views, values.size());
        }
        shares = values;
    };
    return unlessDefault(shares.empty(), {key, Numbers{shares, set}, help, Unit::Ratio, {0.05, 100, true}});
}

Numbers spanNumbers(ivec2& span) {
    return {{static_cast<double>(span.x), static_cast<double>(span.y)},
            [&span](const std::vector<double>& values) {
                if (values.size() != 2 || std::trunc(values[0]) != values[0] ||
                    std::trunc(values[1]) != values[1]) {
                    throw Error("span must be two whole numbers, columns and rows, such as [2, 1].");
                }
                span = ivec2(values[0], values[1]);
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

Parameters cameraParameters(View& view) {
    const auto convert = [&view](std::size_t index) {
        if (index != view.camera.index()) {
            setCamera(view, rightHandedCamera(view), static_cast<CameraType>(index));
        }
    };
    return joined({{"type", Choice{cameraTypeNames, view.camera.index(), convert},
                    "How the view matrix is written down; changing it keeps the picture"}},
                  argumentsOf(view.camera));
}

Parameters projectionParameters(View& view) {
    const auto convert = [&view](std::size_t index) {
        convertProjection(view, static_cast<ProjectionType>(index));
    };
    return joined({{"type", Choice{projectionTypeNames, view.projection.index(), convert},
                    "The call that builds P; changing it keeps the picture as close as it can"}},
                  keysOf(view.projection));
}

Parameters turntableParameters(Turntable& turntable) {
    return {
        {"tilt", &turntable.tilt, "The turn about x that tips the scene towards the camera", Unit::Degrees},
        {"angle", &turntable.angle, "The turn about y, made before the tilt", Unit::Degrees},
        {"speed", &turntable.speed, "How fast the angle grows, in the window only", Unit::DegreesPerSecond}};
}

Parameters observerParameters(Observer& observer) {
    return {
        {"dimensions", choiceOf(observer.dimensions, dimensionsNames),
         "Label the projection's own arguments, all of near, far, the sides and fovy, or none"},
        {"picture", &observer.picture, "Draw the observed view's picture on its near plane"},
        {"frame", &observer.frame, "Draw up, and the axes u, v and n"},
        {"numbers", &observer.numbers, "Give each label its value; without, it is a name alone"},
        unlessDefault(observer.sight, {"sight", &observer.sight, "Draw the line of sight and the center"}),
        option("volume", observer.volume, volumeShownNames,
               "Draw the whole view volume, only its window on the near plane, or neither"),
        flag("dashed", observer.dashed, "Dash the edges of the volume that its own faces hide"),
        flag("projectors", observer.projectors, "Draw rays from the objects' corners to their images"),
        flag("pinhole", observer.pinhole,
             "Put the picture as far behind the eye as the near plane is before it, where it is inverted")};
}

/// Asking for them picks a pixel.
Parameters rayParameters(std::optional<PickedPixel>& ray) {
    ray = ray.value_or(PickedPixel());
    constexpr Range share{0, 1, true};
    const Derived depth{ray->depth.value_or(0), [&ray](double value) { ray->depth = value; }};
    return {{"x", &ray->at.x, "The pixel's place as a fraction of the viewport, from its left", Unit::Ratio,
             share},
            {"y", &ray->at.y, "The same from its bottom", Unit::Ratio, share},
            unlessDefault(!ray->depth, {"depth", depth, "The stored depth of a point to mark on the ray",
                                        Unit::Ratio, share})};
}

/// Asking for them brings the trace into being.
Parameters traceParameters(std::optional<Trace>& trace) {
    trace = trace.value_or(Trace());
    return {words("object", trace->object,
                  "The object in whose coordinates the point is; without one, the scene's"),
            {"point", &trace->point, "The point to follow", Unit::Length},
            unlessDefault(trace->shown, {"shown", &trace->shown, "Mark it in the views"})};
}

} // namespace

Parameters parametersOf(Scene& scene) {
    Look& look = scene.look;
    return {
        words("title", scene.title, "What the scene is called"),
        words("notes", scene.notes, "What to notice and what to drag; the window shows it above the views"),
        words("answer", scene.answer, "The answer to a question in the notes; hidden until it is asked for"),
        words("caption", scene.caption, "Text along the foot of the figure"),
        flag("math", scene.math, "Set $...$ in titles, notes and captions as mathematics"),
        flag("heading", look.heading, "Write the title above the figure"),
        unlessDefault(!scene.layout,
                      {"layout", layoutPhrase(scene.layout),
                       "Columns x rows, filled from the top left; auto is the smallest that fits"}),
        weights("column_widths", scene.columnWidths, "The columns' shares of the width, such as [2, 1]"),
        weights("row_heights", scene.rowHeights, "The rows' shares of the height, from the top"),
        {"theme", choiceOf(look.theme, themeNames),
         "The colours of figures; the window follows a dark or a print one"},
        {"grid", &look.grid, "Draw a grid of round world units in each view"},
        {"axes", &look.axes, "Draw the directions of x, y and z in each view"},
        {"labels", &look.labels, "Draw each view's title"},
        {"edges", &look.edges, "Draw the outlines and creases of solid objects"},
        {"label_size",
         &look.labelSize,
         "Scales the text and lines in the views",
         Unit::Ratio,
         {0.5, 4, true}},
        option("drawing", look.drawing, drawingNames,
               "Lit faces, or a line drawing of silhouettes and creases"),
        option("hidden_edges", look.hiddenEdges, hiddenEdgesNames,
               "What a line drawing does with the edges that are hidden"),
        flag("calls", look.calls, "Write the calls with their arguments beside each view"),
        option("matrices", look.matrices, matrixCardsNames,
               "Typeset P and V beside each view, and M where the picture needs it"),
        option("which_matrices", look.whichMatrices, whichMatricesNames, "Typeset both, or one alone"),
        flag("trace_table", look.traceTable, "Put the traced point's coordinates beside each view"),
        flag("depth_plot", look.depthPlot, "Plot stored depth against distance beside each view"),
        namesParameter(scene.names),
        unlessDefault(!scene.trace, {"trace", Group([&scene] { return traceParameters(scene.trace); }),
                                     "A point that is followed through every view"}),
        unlessDefault(!scene.source, {"source", Group([&scene] { return sourceParameters(scene.source); }),
                                      "The code that the scene was read from"})};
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
         words("label", object.label, "Written beside it in every view; $...$ is mathematics"),
         offsetParameter("label_offset", object.labelOffset),
         words("view", object.view, "Only that view and its observers draw it"),
         flag("assumed", object.assumed, "It stands in for something unknown, and no finding rests on it"),
         unlessDefault(object.transform.empty(),
                       {"transform", &object.transform,
                        "Steps in the order of the code: the last acts on a vertex first"})});
}

Parameters parametersOf(View& view, const std::vector<Object>& objects) {
    const auto preset = [&view, &objects](std::size_t index) { applyPreset(view, index, objects); };
    const auto zoom = [&view](double fovy) { dollyZoom(view, fovy); };
    const Parameters labels = labelParameters(view.labels);
    return {
        {"name", &view.name, "The view's title, and what --view and --set call it"},
        words("title", view.title, "Written in place of its name and its projection; $...$ is mathematics"),
        words("caption", view.caption, "Text beside the view"),
        unlessDefault(view.span == ivec2(1), {"span",
                                              spanNumbers(view.span),
                                              "The columns and rows of the layout that its cell covers",
                                              Unit::Count,
                                              {1, limits::views, true}}),
        option("card", view.card, cellCardNames, "Show that matrix, large, in place of the picture"),
        flag("selected", view.selected, "The window opens with this view selected"),
        link("observes", view.observes, "Also draw that view's camera and volume"),
        unlessDefault(true, {"preset", Choice{presetNames, presetNames.size(), preset},
                             "Sets the camera and the projection, at a scale that shows the scene"}),
        option("convention", view.convention.api, apiNames,
               "vulkan has depth 0 to 1 and y down; direct3d has depth 0 to 1 and is left-handed"),
        flag("reversed_z", view.convention.reversedZ,
             "Near and far swap their depths, and the depth test turns round"),
        flag("flip_y", view.convention.flipY,
             "Negate P's second row, as Vulkan programs do to stand upright"),
        unlessDefault(!view.cameraFrom.empty(), {"camera", Group([&view] { return cameraParameters(view); }),
                                                 "Where the camera stands: the matrix V"}),
        unlessDefault(!view.projectionFrom.empty(),
                      {"projection", Group([&view] { return projectionParameters(view); }),
                       "What it takes in: the matrix P"}),
        unlessDefault(true,
                      {"dolly_zoom",
                       Derived{angleOfView(view), zoom},
                       "Sets fovy and moves the eye so that the subject keeps its size; 0 is orthographic",
                       Unit::Degrees,
                       {0, 170, true}}),
        {"aspect_mode", choiceOf(view.aspectMode, aspectModeNames),
         "When shapes differ: expand widens the volume, stretch distorts, letterbox shrinks the viewport"},
        unlessDefault(
            view.cellAspect == 0,
            {"cell_aspect",
             &view.cellAspect,
             "First cut the cell to this width over height, as a window of that shape; 0 leaves it whole",
             Unit::Ratio,
             {0, 100, true}}),
        unlessDefault(view.viewport == View().viewport,
                      {"viewport",
                       &view.viewport,
                       "x, y, width and height as fractions of the cell, from its bottom left",
                       Unit::Ratio,
                       {-16, 16, true}}),
        unlessDefault(view.turntable == Turntable() || !view.cameraFrom.empty(),
                      {"turntable", Group([&view] { return turntableParameters(view.turntable); }),
                       "Part of this view's M: the camera stays, and the scene turns by Rx(tilt)·Ry(angle)"}),
        flag("locked", view.locked, "Keep the direction of view: dragging pans"),
        flag("guides", view.guides,
             "Draw the vanishing points and the horizon, or each axis's foreshortening"),
        flag("framing", view.framing,
             "Draw the scene's bounding box and sphere, with the numbers that Fit uses"),
        unlessDefault(view.observer == Observer(),
                      {"observer", Group([&view] { return observerParameters(view.observer); }),
                       "What is drawn of the observed camera"}),
        unlessDefault(
            view.stage == 1,
            {"stage",
             &view.stage,
             "The space that an observer shows: 0 object, 1 world, 2 eye, 3 NDC, 4 window, or between",
             Unit::Ratio,
             {0, 4, true}}),
        unlessDefault(!view.ray, {"ray", Group([&view] { return rayParameters(view.ray); }),
                                  "A pixel whose ray its observers draw"}),
        labels[0],
        labels[1],
        link("camera_from", view.cameraFrom, "Share that view's camera and turntable"),
        link("projection_from", view.projectionFrom, "Share that view's projection"),
        link("size_from", view.sizeFrom, "Keep what lies at the center as large as in that view"),
        link("compare", view.compare, "Mark the cells in which the matrices differ from that view's"),
        flag("ghost", view.ghost, "Lay the compared view's picture over this one"),
        unlessDefault(view.depthBuffer == View().depthBuffer,
                      {"depth_buffer", choiceOf(view.depthBuffer, depthFormatNames),
                       "How finely depth is stored, which decides when faces fight"}),
        flag("show_depth", view.showDepth, "Show the depth buffer: black is 0 and white is 1")};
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
                {"points", &polygon.points, "The corners in order; it may be concave", Unit::Length},
                flag("letters", polygon.lettered, "Name the corners A, B, C and so on, up to Z")};
        },
        [](InlineMesh& own) {
            return Parameters{
                {"data",
                 Phrase{own.text(), [&own](std::string_view text) { own = InlineMesh(std::string(text)); }},
                 "Statements with ; between them: v X Y Z, perhaps with a colour; f A B C; l A B; p A. "
                 "Corners count from 0"}};
        },
        [](Model& model) {
            return Parameters{{"path", &model, "The model file, relative to the scene file"}};
        });
}

Parameter unlessDefault(bool isDefault, Parameter parameter) {
    parameter.omitted = isDefault;
    return parameter;
}

Parameter words(std::string_view key, std::string& value, std::string_view help) {
    return unlessDefault(value.empty(), {key, &value, help});
}

Parameters joined(Parameters first, const Parameters& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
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
