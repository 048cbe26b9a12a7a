#include "code/assembly/objects.h"

#include "base/limits.h"
#include "base/numbers.h"
#include "base/text.h"
#include "camera/camera_conversion.h"

#include <algorithm>
#include <map>

namespace frusta::code {
namespace {

constexpr std::size_t mostStandIns = 100;
/// So that a scene with them can be saved, beside its code, within the limit of a scene file.
constexpr std::size_t mostMeshBytes = limits::sceneBytes * 5 / 8;
constexpr Color unspecified = rgb(0x9dbbe0);

struct Drawn {
    Object object;
    ObjectReading about;
    std::optional<Primitives> primitives; ///< Until they are made its shape.
};

bool isSound(const Primitives& primitives) {
    const auto inRange = [count = primitives.positions.size()](std::uint32_t index) { return index < count; };
    const auto allInRange = [&](const auto& corners) { return std::ranges::all_of(corners, inRange); };
    return std::ranges::all_of(primitives.positions,
                               [](const dvec3& any) { return glm::length(any) <= limits::magnitude; }) &&
           (primitives.colors.empty() || primitives.colors.size() == primitives.positions.size()) &&
           std::ranges::all_of(primitives.triangles, allInRange) &&
           std::ranges::all_of(primitives.lines, allInRange) && allInRange(primitives.points);
}

void appendPrimitives(Primitives& to, const Primitives& more) {
    const auto offset = static_cast<std::uint32_t>(to.positions.size());
    if (!to.colors.empty() || !more.colors.empty()) {
        to.colors.resize(offset, unspecified);
        to.colors.insert(to.colors.end(), more.colors.begin(), more.colors.end());
        to.colors.resize(offset + more.positions.size(), unspecified);
    }
    to.positions.insert(to.positions.end(), more.positions.begin(), more.positions.end());
    for (const auto& [a, b, c] : more.triangles) {
        to.triangles.push_back({a + offset, b + offset, c + offset});
    }
    for (const auto& [a, b] : more.lines) {
        to.lines.push_back({a + offset, b + offset});
    }
    for (const std::uint32_t a : more.points) {
        to.points.push_back(a + offset);
    }
}

/// White lines and points were meant for a black window.
void darkenWhiteLines(Primitives& primitives) {
    const auto darken = [&colors = primitives.colors](std::uint32_t index) {
        if (!colors.empty() && std::min({colors[index].r, colors[index].g, colors[index].b}) > 0xd0) {
            colors[index] = rgb(0x707a88);
        }
    };
    std::ranges::for_each(primitives.points, darken);
    for (const auto& ends : primitives.lines) {
        std::ranges::for_each(ends, darken);
    }
}

/// Nothing where steps cannot say what M does.
std::optional<Drawn> drawnBy(const Sighting& sighting, Factors model, const Notebook& notebook) {
    const auto product = soundProduct(model);
    if (!product || !isAffine(*product)) {
        return std::nullopt;
    }
    const bool hasMesh = !sighting.object && sighting.primitives && isSound(*sighting.primitives);
    Drawn drawn{sighting.object.value_or(Object{.shape = Cube{1}, .assumed = !hasMesh}),
                {.line = sighting.line, .background = sighting.background}};
    drawn.primitives = hasMesh ? std::optional(*sighting.primitives) : std::nullopt;
    const auto steps = asSteps(model);
    std::vector<Step> transform =
        steps ? *steps : std::get<CameraSteps>(converted(RawMatrix{*product}, CameraType::Steps)).steps;
    const auto first =
        std::ranges::find_if(model, [&](const Factor& any) { return isAssumed(any, notebook); });
    const bool otherwiseKnown =
        !notebook.restsOnGuess(sighting.geometryTaint) && !restsOnMoreThanSize(sighting.taint, notebook);
    drawn.about.placeAssumed = first != model.end() || !otherwiseKnown;
    if (steps && first != model.end() && otherwiseKnown &&
        std::all_of(first, model.end(), [&](const Factor& any) {
            return !isAssumed(any, notebook) || std::get<Step>(any.what).kind == Step::Kind::Rotate;
        })) {
        drawn.about.turnsFrom = first - model.begin();
    }
    drawn.object.transform = std::move(transform);
    return drawn;
}

/// Runs of vertices under one M are one object, since programs often begin anew for each face.
bool continues(const Drawn& last, const Drawn& next) {
    return last.primitives && next.primitives && last.object == next.object &&
           last.about.placeAssumed == next.about.placeAssumed &&
           last.about.turnsFrom == next.about.turnsFrom && last.about.background == next.about.background;
}

std::vector<Drawn> drawnIn(Pass& pass, Notebook& notebook) {
    constexpr std::size_t mostCompared = 100;
    std::vector<Drawn> all;
    std::size_t standIns = 0;
    std::size_t vertices = 0;
    for (const Sighting& sighting : pass.sightings) {
        vertices += sighting.primitives
                        ? sighting.primitives->positions.size() + sighting.primitives->triangles.size()
                        : 0;
        const Factors model = pass.model(sighting);
        std::optional<Drawn> drawn = vertices < mostMeshBytes / 4 || !sighting.primitives
                                         ? drawnBy(sighting, model, notebook)
                                         : std::nullopt;
        if (!drawn && soundProduct(model) == dmat4(0) && !notebook.restsOnGuess(sighting.taint) &&
            std::ranges::none_of(model, [&](const Factor& any) { return isAssumed(any, notebook); })) {
            pass.taint.add(
                notebook.note({"uninitialised-matrix", Severity::Warning,
                               "The matrix that this is drawn with is all zeros, so nothing comes of it.",
                               "Start each of its factors as the identity.", sighting.line}));
        } else if (!drawn) {
            pass.taint.add(notebook.assumption(
                sighting.line,
                "What is drawn here is left out: it is too large, or its M is a projection or no number.",
                "Paste the camera with the rest alone."));
        } else if (!all.empty() && continues(all.back(), *drawn)) {
            appendPrimitives(*all.back().primitives, *drawn->primitives);
        } else if (drawn->object.assumed && standIns == mostStandIns) {
            continue;
        } else if (drawn->primitives || all.size() > mostCompared ||
                   std::ranges::count(all, drawn->object, &Drawn::object) == 0) {
            standIns += drawn->object.assumed ? 1 : 0;
            all.push_back(std::move(*drawn));
        }
    }
    return all;
}

/// Past the room for meshes, a stand-in fills the box that the vertices do.
void makeMeshes(std::vector<Drawn>& all, std::size_t& room) {
    for (Drawn& drawn : all) {
        if (!drawn.primitives) {
            continue;
        }
        const std::size_t leastBytes =
            8 * (drawn.primitives->positions.size() + drawn.primitives->triangles.size());
        darkenWhiteLines(*drawn.primitives);
        const auto mesh = leastBytes <= room ? std::optional(InlineMesh(*drawn.primitives)) : std::nullopt;
        if (mesh && mesh->text().size() <= room) {
            room -= mesh->text().size();
            drawn.object.shape = *mesh;
        } else {
            Box box;
            std::ranges::for_each(drawn.primitives->positions,
                                  [&box](const dvec3& any) { box.include(any); });
            drawn.object.assumed = true;
            drawn.object.transform.insert(
                drawn.object.transform.end(),
                {translateStep(box.center()),
                 scaleStep(glm::min(glm::max(box.high - box.low, 0.0), limits::magnitude))});
        }
        drawn.primitives.reset();
    }
}

/// The turntable that makes `turned` of `base`, if one does.
std::optional<Turntable> turntableBetween(const std::vector<Drawn>& base, const std::vector<Drawn>& turned) {
    const auto matrixOf = [](const Drawn& any) { return frusta::productOf(any.object.transform); };
    const auto inverse =
        base.empty() || base.size() != turned.size() ? std::nullopt : inverseOf(matrixOf(base[0]));
    if (!inverse) {
        return std::nullopt;
    }
    const dmat4 turn = matrixOf(turned[0]) * *inverse;
    const Turntable turntable{rounded(glm::degrees(std::atan2(turn[1][2], turn[1][1])), 1, 9),
                              rounded(glm::degrees(std::atan2(turn[2][0], turn[0][0])), 1, 9)};
    const bool fits = std::ranges::equal(base, turned, [&](const Drawn& a, const Drawn& b) {
        const dmat4 error = turntable.matrix() * matrixOf(a) - matrixOf(b);
        return a.object.shape == b.object.shape && a.object.assumed == b.object.assumed &&
               a.about.placeAssumed == b.about.placeAssumed &&
               glm::length(error[0]) + glm::length(error[1]) + glm::length(error[2]) + glm::length(error[3]) <
                   1e-7;
    });
    return fits ? std::optional(turntable) : std::nullopt;
}

/// One set for all where the passes draw the same, and otherwise each pass's own.
std::vector<Drawn> merged(std::vector<std::vector<Drawn>> sets, std::vector<Pass>& passes) {
    std::vector<Drawn> base = std::ranges::min(sets, {}, [](const std::vector<Drawn>& set) {
        return set.empty() ? ~std::size_t{0} : set[0].object.transform.size();
    });
    if (std::ranges::all_of(
            sets, [&](const std::vector<Drawn>& set) { return turntableBetween(base, set).has_value(); })) {
        for (std::size_t i = 0; i < sets.size(); ++i) {
            passes[i].view.turntable = *turntableBetween(base, sets[i]);
        }
        return base;
    }
    std::vector<Drawn> all;
    for (std::size_t i = 0; i < sets.size(); ++i) {
        for (Drawn& drawn : sets[i]) {
            drawn.object.view = sets.size() > 1 ? passes[i].view.name : "";
            all.push_back(std::move(drawn));
        }
    }
    return all;
}

} // namespace

void addObjects(Scene& scene, Reading& reading, std::vector<Pass>& passes, Notebook& notebook) {
    std::vector<std::vector<Drawn>> sets;
    std::size_t room = mostMeshBytes;
    for (Pass& pass : passes) {
        makeMeshes(sets.emplace_back(drawnIn(pass, notebook)), room);
    }
    std::map<std::string_view, int> counts;
    std::size_t triangles = 0;
    for (Drawn& drawn : merged(std::move(sets), passes)) {
        triangles += triangleCount(drawn.object.shape);
        if (scene.objects.size() == limits::objects || triangles > limits::triangles) {
            notebook.always.add(notebook.assumption(
                drawn.about.line,
                fmt::format("The code draws more than the limit of {} or {}; the rest is left out.",
                            counted(limits::objects, "object"), counted(limits::triangles, "triangle")),
                "Shorten its loops."));
            break;
        }
        const std::string_view kind = shapeNames[drawn.object.shape.index()];
        do {
            drawn.object.name =
                ++counts[kind] == 1 ? std::string(kind) : fmt::format("{}{}", kind, counts[kind]);
        } while (findView(scene, drawn.object.name));
        reading.objects[drawn.object.name] = drawn.about;
        scene.objects.push_back(std::move(drawn.object));
    }
}

} // namespace frusta::code
