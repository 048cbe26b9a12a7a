#include "code/assembly.h"

#include "base/limits.h"
#include "base/numbers.h"
#include "camera/camera_conversion.h"
#include "code/matrices/pasted_matrix.h"
#include "code/refusal.h"
#include "code/stand_in.h"
#include "scene/shot.h"

#include <algorithm>
#include <cmath>

namespace frusta::code {
namespace {

using Factors = std::span<const Factor>;

/// The sightings that share a camera.
struct Group {
    std::vector<Sighting> sightings;
    std::size_t projectionEnd = 0;
    std::size_t cameraEnd = 0;
    View view;

    [[nodiscard]] Factors projection() const { return Factors(sightings[0].factors).first(projectionEnd); }
    [[nodiscard]] Factors camera() const {
        return Factors(sightings[0].factors).subspan(projectionEnd, cameraEnd - projectionEnd);
    }
    [[nodiscard]] Factors model(const Sighting& sighting) const {
        return Factors(sighting.factors).subspan(cameraEnd);
    }
};

std::size_t endOf(Factors factors, Role role) {
    return static_cast<std::size_t>(
        std::ranges::find(factors.rbegin(), factors.rend(), role, &Factor::role).base() - factors.begin());
}

dmat4 checkedProduct(Factors factors) {
    const dmat4 product = productOf(factors);
    for (int column = 0; column < 4; ++column) {
        if (!(glm::length(product[column]) <= limits::magnitude)) {
            throw Refusal(factors[0].statement.line,
                          "the numbers of this matrix are too large, or are not numbers.");
        }
    }
    return product;
}

std::vector<Group> grouped(std::vector<Sighting> sightings) {
    std::vector<Group> groups;
    for (Sighting& sighting : sightings) {
        const std::size_t projectionEnd = endOf(sighting.factors, Role::Projection);
        const std::size_t cameraEnd = std::max(projectionEnd, endOf(sighting.factors, Role::View));
        const auto same = std::ranges::find_if(groups, [&](const Group& group) {
            return group.cameraEnd == cameraEnd && group.sightings[0].viewport == sighting.viewport &&
                   group.sightings[0].name == sighting.name &&
                   std::ranges::equal(Factors(group.sightings[0].factors).first(cameraEnd),
                                      Factors(sighting.factors).first(cameraEnd), {}, &Factor::what,
                                      &Factor::what) &&
                   (sighting.drawn || std::ranges::equal(group.sightings[0].factors, sighting.factors, {},
                                                         &Factor::what, &Factor::what));
        });
        if (same == groups.end() && groups.size() == limits::views) {
            throw Refusal(
                sighting.factors.empty() ? 0 : sighting.factors[0].statement.line,
                fmt::format("the code has more cameras than the limit of {} views.", limits::views));
        }
        (same != groups.end() ? *same : groups.emplace_back(Group{{}, projectionEnd, cameraEnd}))
            .sightings.push_back(std::move(sighting));
    }
    // Without a lookAt, the camera is the moves and turns that every object starts with.
    for (Group& group : groups) {
        const Sighting& first = group.sightings[0];
        const auto continuesCamera = [&](const Sighting& sighting) {
            const std::size_t i = group.cameraEnd;
            if (i >= sighting.factors.size() || sighting.factors[i].id != first.factors[i].id ||
                sighting.factors[i].role != Role::None) {
                return false;
            }
            const auto* step = std::get_if<Step>(&sighting.factors[i].what);
            return !sighting.drawn || step == nullptr || step->kind != Step::Kind::Scale;
        };
        const bool lacksOne = group.cameraEnd == group.projectionEnd;
        while (lacksOne && std::ranges::all_of(group.sightings, continuesCamera)) {
            ++group.cameraEnd;
        }
    }
    return groups;
}

std::optional<std::vector<Step>> asSteps(Factors factors) {
    std::vector<Step> steps;
    for (const Factor& factor : factors) {
        if (!std::holds_alternative<Step>(factor.what)) {
            return std::nullopt;
        }
        steps.push_back(std::get<Step>(factor.what));
    }
    return steps;
}

View viewOf(const Group& group, const Notebook& notebook) {
    const Factors projection = group.projection();
    const Factors camera = group.camera();
    View view{.aspectMode = AspectMode::Letterbox};
    view.convention = projection.empty() ? Convention() : projection.back().convention;
    if (projection.size() == 1 && std::holds_alternative<Projection>(projection[0].what)) {
        view.projection = std::get<Projection>(projection[0].what);
    } else {
        view.projection = RawMatrix{checkedProduct(projection)};
        view.convention.flipY = false;
    }
    if (camera.size() == 1 && std::holds_alternative<LookAt>(camera[0].what) &&
        camera[0].convention.leftHanded() == view.convention.leftHanded()) {
        view.camera = std::get<LookAt>(camera[0].what);
    } else {
        const auto steps = asSteps(camera);
        view.camera = steps ? Camera(CameraSteps{*steps}) : RawMatrix{checkedProduct(camera)};
    }
    const std::optional<Viewport>& viewport = group.sightings[0].viewport;
    if (viewport ? viewport->stated : notebook.window.has_value()) {
        view.aspectMode = AspectMode::Stretch;
        view.cellAspect = std::clamp(viewport ? viewport->rect.z / viewport->rect.w
                                              : notebook.window->x / notebook.window->y,
                                     0.01, 100.0);
    }
    return view;
}

/// What the group draws: its shapes, or failing any in the whole program, a cube for each thing drawn.
std::vector<Object> objectsOf(const Group& group, bool anyShapes) {
    constexpr std::size_t mostCubes = 100;
    std::vector<Object> objects;
    for (const Sighting& sighting : group.sightings) {
        if (anyShapes != sighting.object.has_value()) {
            continue;
        }
        Object object = sighting.object.value_or(Object{.shape = Cube{1}});
        const auto steps = asSteps(group.model(sighting));
        object.transform =
            steps ? *steps
                  : std::get<CameraSteps>(
                        converted(RawMatrix{checkedProduct(group.model(sighting))}, CameraType::Steps))
                        .steps;
        // A function that draws may be followed twice.
        if (objects.size() < mostCubes ? std::ranges::count(objects, object) == 0 : anyShapes) {
            objects.push_back(std::move(object));
        }
    }
    return objects;
}

/// The turntable that makes `turned` of `base`, if one does.
std::optional<Turntable> turntableBetween(const std::vector<Object>& base,
                                          const std::vector<Object>& turned) {
    const auto inverse = base.empty() ? std::nullopt : inverseOf(frusta::productOf(base[0].transform));
    if (!inverse || !std::ranges::equal(base, turned, {}, &Object::shape, &Object::shape)) {
        return std::nullopt;
    }
    const dmat4 turn = frusta::productOf(turned[0].transform) * *inverse;
    const Turntable turntable{rounded(glm::degrees(std::atan2(turn[1][2], turn[1][1])), 1, 9),
                              rounded(glm::degrees(std::atan2(turn[2][0], turn[0][0])), 1, 9)};
    const dmat4 error = turntable.matrix() - turn;
    return glm::length(error[0]) + glm::length(error[1]) + glm::length(error[2]) + glm::length(error[3]) <
                   1e-7
               ? std::optional(turntable)
               : std::nullopt;
}

bool drawsShapes(const std::vector<Group>& groups) {
    return std::ranges::any_of(groups, [](const Group& group) {
        return std::ranges::any_of(group.sightings,
                                   [](const Sighting& sighting) { return sighting.object.has_value(); });
    });
}

void addObjects(Scene& scene, std::vector<Group>& groups) {
    const bool anyShapes = drawsShapes(groups);
    std::vector<std::vector<Object>> drawn;
    std::ranges::transform(groups, std::back_inserter(drawn),
                           [&](const Group& group) { return objectsOf(group, anyShapes); });
    const std::vector<Object> base = std::ranges::min(drawn, {}, [](const std::vector<Object>& objects) {
        return objects.empty() ? ~std::size_t{0} : objects[0].transform.size();
    });
    scene.objects = base;
    for (std::size_t i = 0; i < groups.size(); ++i) {
        if (const auto turntable = turntableBetween(base, drawn[i])) {
            groups[i].view.turntable = *turntable;
        } else if (anyShapes && drawn[i] != base) {
            scene.objects.insert(scene.objects.end(), drawn[i].begin(), drawn[i].end());
        }
    }
    std::map<std::string_view, int> counts;
    for (Object& object : scene.objects) {
        const std::string_view kind = shapeNames[object.shape.index()];
        object.name = ++counts[kind] == 1 ? std::string(kind) : fmt::format("{}{}", kind, counts[kind]);
    }
}

/// Viewports that tile a grid keep their places.
std::optional<ivec2> arrange(std::vector<Group>& groups) {
    std::set<double> columns;
    std::set<double> rows;
    std::set<std::pair<double, double>> corners;
    for (const Group& group : groups) {
        if (const auto& viewport = group.sightings[0].viewport) {
            columns.insert(viewport->rect.x);
            rows.insert(viewport->rect.y);
            corners.emplace(viewport->rect.x, viewport->rect.y);
        }
    }
    if (groups.size() < 2 || corners.size() != groups.size() ||
        columns.size() * rows.size() != groups.size()) {
        return std::nullopt;
    }
    std::ranges::sort(groups, {}, [](const Group& group) {
        return std::pair(-group.sightings[0].viewport->rect.y, group.sightings[0].viewport->rect.x);
    });
    return ivec2(columns.size(), rows.size());
}

std::string nameFor(const Group& group) {
    if (!group.sightings[0].name.empty()) {
        return group.sightings[0].name;
    }
    const std::string_view kind = shotOf(group.view, {{0, 0}, {100, 100}}).kind().name;
    return std::string(isConverging(group.view.projection) ? "perspective" : (kind.empty() ? "view" : kind));
}

ViewReading readingOf(const Group& group, Taint taint, Notebook& notebook, Reading& whole) {
    ViewReading reading{{}, group.view.camera, group.view.projection};
    reading.projectionLine = group.projection().empty() ? 0 : group.projection().back().statement.line;
    reading.cameraLine = group.camera().empty() ? 0 : group.camera().back().statement.line;
    const bool ofSteps = typeOf(group.view.camera) == CameraType::Steps;
    for (const Factors call : {group.camera().first(ofSteps ? std::min<std::size_t>(group.camera().size(), 1)
                                                            : group.camera().size()),
                               group.projection()}) {
        if (call.size() == 1) {
            std::ranges::copy(call[0].arguments, std::back_inserter(reading.arguments));
        }
    }
    std::set<std::size_t> checked;
    for (const Sighting& sighting : group.sightings) {
        taint.add(sighting.taint);
        for (Factor factor : sighting.factors) {
            if (checked.insert(factor.id).second && checked.size() < 1000) {
                checkTyped(factor, notebook);
                taint.add(factor.taint);
            }
        }
    }
    taint.add(notebook.always);
    for (const std::size_t index : taint.remarks()) {
        const Notebook::Remark& remark = notebook.remark(index);
        if (!remark.open || !remark.open->defined) {
            reading.findings.push_back(remark.finding);
        }
        if (remark.open && std::ranges::count(whole.openNames, remark.open->name, &OpenName::name) == 0) {
            whole.openNames.push_back(*remark.open);
        }
    }
    std::ranges::stable_sort(reading.findings, {}, &Finding::line);
    return reading;
}

} // namespace

Assembly assembled(std::vector<Sighting> sightings, Notebook& notebook) {
    std::vector<Group> groups = grouped(std::move(sightings));
    Assembly result{.reading = {notebook.language}};
    Scene& scene = result.scene;
    scene.layout = arrange(groups);
    for (Group& group : groups) {
        group.view = viewOf(group, notebook);
    }
    addObjects(scene, groups);
    result.reading.standsIn = !drawsShapes(groups);
    const bool noCamera = std::ranges::all_of(groups, [](const Group& group) {
        return group.camera().empty() && group.projection().size() == 1 && !group.sightings[0].object;
    });
    if (noCamera && scene.objects.size() == 1 && scene.objects[0].transform.empty()) {
        placeStandIn(scene.objects[0], groups[0].view, groups[0].projection()[0].statement.line, notebook);
    }
    for (Group& group : groups) {
        Taint taint;
        if (group.projection().empty() && !group.camera().empty()) {
            noteMissingProjection(group.view, group.camera()[0], taint, notebook);
        }
        group.view.name = unusedName(scene, nameFor(group));
        result.reading.views[group.view.name] = readingOf(group, taint, notebook, result.reading);
        scene.views.push_back(group.view);
    }
    std::ranges::stable_sort(result.reading.openNames, {}, &OpenName::line);
    return result;
}

} // namespace frusta::code
