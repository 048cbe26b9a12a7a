#include "code/libraries/three.h"

#include "base/limits.h"
#include "base/numbers.h"
#include "code/libraries/factors.h"
#include "code/refusal.h"

namespace frusta::code {
namespace {

using Fields = std::vector<std::pair<std::string, double>>;

/// In the order of the constructor, with their defaults.
Fields fieldsOf(bool parallel) {
    return parallel
               ? Fields{{"left", -1}, {"right", 1}, {"top", 1}, {"bottom", -1}, {"near", 0.1}, {"far", 2000}}
               : Fields{{"fov", 50}, {"aspect", 1}, {"near", 0.1}, {"far", 2000}};
}

} // namespace

Value ThreeCameras::create(const CallRow& row, const Call& call) {
    if (cameras_.size() > 4 * limits::views) {
        throw Refusal(call.span.line,
                      fmt::format("the code has more cameras than the limit of {} views.", limits::views));
    }
    Heap& heap = notebook_.heap;
    Value value = heap.record();
    Record& record = *value.to<Record>();
    record.camera = cameras_.size();
    Camera3& camera = cameras_.emplace_back(Camera3{&record, row.action == Action::ThreeOrtho, call});
    camera.made.store = nullptr;
    const Fields fields = fieldsOf(camera.parallel);
    for (std::size_t i = 0; i < fields.size(); ++i) {
        record.fields[fields[i].first] =
            i < call.arguments.size() ? call.arguments[i] : Value{Number{fields[i].second}};
    }
    record.fields.insert({{"zoom", {Number{1}}},
                          {"position", heap.vector(dvec3(0))},
                          {"rotation", heap.vector(dvec3(0))},
                          {"up", heap.vector({0, 1, 0})},
                          {"matrixWorldInverse", heap.matrix()}});
    updateProjection(camera);
    return value;
}

void ThreeCameras::name(const Record& record, std::string_view variable) {
    if (record.camera && cameras_[*record.camera].name.empty() && variable.ends_with("Camera")) {
        cameras_[*record.camera].name = variable.substr(0, variable.size() - 6);
    }
}

void ThreeCameras::updateProjection(Camera3& camera) {
    auto& fields = camera.record->fields;
    std::vector<Value> arguments;
    for (const auto& field : fieldsOf(camera.parallel)) {
        arguments.push_back(fields[field.first]);
    }
    if (camera.parallel) {
        std::swap(arguments[2], arguments[3]);
    }
    const CallRow row{"", "", camera.parallel ? Action::Ortho : Action::Perspective, Output::Returned};
    auto factor = factorOf(row, camera.made, arguments, {}, notebook_);
    if (!factor) {
        return;
    }
    auto& projection = std::get<Projection>(factor->what);
    if (const Volume volume = volumeOf(projection); camera.parallel && volume.bottom > volume.top) {
        factor->taint.add(notebook_.note({"swapped-arguments", Severity::Warning,
                                          fmt::format("three.js takes top before bottom, so top is {} and "
                                                      "bottom is {}, and the picture is upside down.",
                                                      shortText(volume.top), shortText(volume.bottom)),
                                          "Swap the third and the fourth argument.", camera.made.span.line,
                                          notebook_.swapping(arguments[2].span, arguments[3].span)}));
    }
    if (const double zoom = notebook_.number(fields["zoom"]).value; zoom > 1e-6 && zoom < 1e6 && zoom != 1) {
        projection = withWindowScaled(projection, dvec2(1 / zoom));
    }
    fields["projectionMatrix"] = notebook_.heap.matrix({{*factor}});
}

void ThreeCameras::aim(Camera3& camera, Value target, const Span& statement) {
    const Call call{.name = "lookAt", .span = statement, .statement = statement};
    auto& fields = camera.record->fields;
    camera.aimed = factorOf({"", "", Action::LookAt, Output::Returned}, call,
                            {fields["position"], std::move(target), fields["up"]}, {}, notebook_);
    auto* lookAt = camera.aimed ? &std::get<LookAt>(camera.aimed->what) : nullptr;
    // three.js mends both faults: it looks down -z, or tips the line of sight by a ten-thousandth.
    if (lookAt != nullptr && faultOf(*lookAt) == LookAtFault::EyeAtCenter) {
        lookAt->center.z -= 1;
    }
    if (lookAt != nullptr && faultOf(*lookAt) == LookAtFault::UpParallel) {
        lookAt->center[std::abs(lookAt->up.z) == 1 ? 0 : 2] -= 1e-4 * lookAt->distance();
    }
}

bool ThreeCameras::call(const Call& call) {
    const Record* own = call.receiver.to<Record>();
    if (own != nullptr && own->camera) {
        Camera3& camera = cameras_[*own->camera];
        if (call.name == "lookAt" && !call.arguments.empty()) {
            aim(camera, call.arguments.size() == 1 ? call.arguments[0] : notebook_.heap.list(call.arguments),
                call.statement);
        } else if (call.name == "updateProjectionMatrix") {
            updateProjection(camera);
        } else if (mentions(call.name, {"translate", "rotate", "set", "apply"})) {
            noteUnread(call.span, "Frusta does not know this method of a camera", notebook_);
        }
        return true;
    }
    const Record* given = call.arguments.empty() ? nullptr : call.arguments[0].to<Record>();
    if (given != nullptr && given->camera && mentions(call.name, {"orbitcontrols", "trackballcontrols"})) {
        cameras_[*given->camera].orbits = true;
    }
    return false;
}

Sighting ThreeCameras::sight(std::size_t index) {
    Camera3& camera = cameras_[index];
    auto& fields = camera.record->fields;
    camera.seen = true;
    if (camera.orbits && !camera.aimed) {
        aim(camera, notebook_.heap.vector(dvec3(0)), camera.made.statement);
    }
    Matrix projection =
        fields.contains("projectionMatrix") ? notebook_.matrix(fields["projectionMatrix"]) : Matrix();
    Matrix view = notebook_.matrix(fields["matrixWorldInverse"]);
    if (view.factors.empty()) {
        Value position = fields["position"];
        Value angles = fields["rotation"];
        const dvec3 eye = notebook_.vector(position);
        const dvec3 turn = glm::degrees(notebook_.vector(angles));
        Factor factor = camera.aimed.value_or(Factor{.statement = camera.made.statement, .id = 0});
        if (camera.aimed) {
            const LookAt aimed = std::get<LookAt>(factor.what);
            factor.what =
                LookAt{eye, eye == aimed.eye ? aimed.center : aimed.center + eye - aimed.eye, aimed.up};
        } else {
            const dmat4 axes =
                rotation(turn.x, {1, 0, 0}) * rotation(turn.y, {0, 1, 0}) * rotation(turn.z, {0, 0, 1});
            factor.what =
                LookAt{eye, eye - dvec3(axes[2]) * std::max(glm::dot(eye, dvec3(axes[2])), 1.0), axes[1]};
        }
        factor.id = notebook_.heap.newId();
        factor.taint.add(position.taint);
        factor.taint.add(angles.taint);
        view.factors.resize(camera.aimed || eye != dvec3(0) || turn != dvec3(0) ? 1 : 0, factor);
    }
    Sighting sighting{.name = camera.name};
    for (Matrix* part : {&projection, &view}) {
        for (Factor& factor : part->factors) {
            factor.role = part == &view ? Role::View : Role::Projection;
        }
        append(sighting.factors, part->factors, notebook_);
    }
    return sighting;
}

std::vector<Sighting> ThreeCameras::sightUnseen() {
    std::vector<Sighting> sightings;
    for (std::size_t i = 0; i < cameras_.size(); ++i) {
        if (!cameras_[i].seen) {
            sightings.push_back(sight(i));
        }
    }
    return sightings;
}

} // namespace frusta::code
