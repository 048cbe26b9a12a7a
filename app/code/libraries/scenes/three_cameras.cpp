#include "code/libraries/scenes/three_cameras.h"

#include "base/numbers.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace frusta::code::scenes {
namespace {

constexpr std::string_view controlsType = "THREE.Controls";

using LensFields = std::vector<std::pair<const char*, double>>;

/// In the order of the constructor, with their defaults.
LensFields lensFields(bool parallel) {
    return parallel ? LensFields{{"left", -1},   {"right", 1},  {"top", 1},
                                 {"bottom", -1}, {"near", 0.1}, {"far", 2000}}
                    : LensFields{{"fov", 50}, {"aspect", 1}, {"near", 0.1}, {"far", 2000}};
}

/// The part of the window that setViewOffset picks. It counts from the top left.
Projection tileOf(const Projection& whole, Reader& read) {
    Volume volume = volumeOf(whole);
    const dvec2 unit = volume.size() / glm::max(dvec2(read.at(0, 800), read.at(1, 600)), 1e-6);
    volume.left += unit.x * read.at(2);
    volume.top -= unit.y * read.at(3);
    volume.right = volume.left + unit.x * read.at(4, 800);
    volume.bottom = volume.top - unit.y * read.at(5, 600);
    return isConverging(whole) ? Projection(Frustum{volume}) : Ortho{volume};
}

std::string pointText(const dvec3& point) {
    return fmt::format("{}, {}, {}", shortText(point.x), shortText(point.y), shortText(point.z));
}

} // namespace

Value ThreeCameras::create(const Call& call) {
    Object3D& camera = graph_.create(Object3D::Kind::Camera, call.statement);
    camera.record->camera = lenses_.size();
    const bool parallel = call.name == "OrthographicCamera";
    lenses_[&camera] = {
        .parallel = parallel,
        .made = {.name = call.name, .span = call.span, .callee = call.callee, .statement = call.statement}};
    const LensFields fields = lensFields(parallel);
    for (std::size_t i = 0; i < fields.size(); ++i) {
        camera[fields[i].first] =
            i < call.arguments.size() ? call.arguments[i] : Value{Number{fields[i].second}};
    }
    camera["zoom"] = {Number{1}};
    camera["matrixWorldInverse"] = notebook_.heap.matrix();
    updateProjection(camera);
    return {camera.record};
}

void ThreeCameras::name(const Value& camera, std::string_view variable) {
    const auto lens = lenses_.find(graph_.find(camera));
    if (lens != lenses_.end() && lens->second.name.empty() && variable.ends_with("Camera")) {
        lens->second.name = variable.substr(0, variable.size() - 6);
    }
}

void ThreeCameras::updateProjection(Object3D& camera) {
    notebook_.spend(8);
    const Lens& lens = lenses_[&camera];
    std::vector<Value> arguments;
    for (const auto& field : lensFields(lens.parallel)) {
        arguments.push_back(camera[field.first]);
    }
    if (lens.parallel) {
        std::swap(arguments[2], arguments[3]);
    }
    Factor factor = projectionFactor(lens.parallel ? Action::Ortho : Action::Perspective, false, lens.made,
                                     arguments, notebook_);
    if (auto* projection = std::get_if<Projection>(&factor.what)) {
        // A top of 0 is how pixels are counted from the top left, and is meant.
        if (const Volume volume = volumeOf(*projection);
            lens.parallel && volume.top < 0 && volume.bottom > 0 && !notebook_.restsOnGuess(factor.taint)) {
            factor.taint.add(notebook_.note({"swapped-arguments", Severity::Warning,
                                             fmt::format("three.js takes top before bottom, so top is {} and "
                                                         "bottom is {}, and the picture is upside down.",
                                                         shortText(volume.top), shortText(volume.bottom)),
                                             "Swap the third and the fourth argument.", lens.made.span.line,
                                             notebook_.swapping(arguments[2].span, arguments[3].span)}));
        }
        Reader read(notebook_, lens.tile);
        const Projection plain = *projection;
        if (const double zoom = read.number(camera["zoom"], 1); zoom > 1e-6 && zoom < 1e6 && zoom != 1) {
            *projection = withWindowScaled(*projection, dvec2(1 / zoom));
        } else if (zoom != 1 || numberIn(fieldOf(camera.record, "filmOffset")).value_or(0) != 0) {
            read.taint.add(notebook_.assumption(lens.made.span.line,
                                                "This camera's zoom or filmOffset is left out.",
                                                "Keep zoom above 0, and filmOffset at 0."));
        }
        if (!lens.tile.empty() && faultOf(*projection) == ProjectionFault::None) {
            *projection = tileOf(*projection, read);
        }
        if (*projection != plain) {
            factor.arguments.clear();
        }
        if (notebook_.restsOnGuess(read.taint) || !lens.tile.empty()) {
            factor.assumedNumbers.reset();
        }
        factor.taint.add(read.taint);
    }
    camera["projectionMatrix"] = notebook_.heap.matrix({{factor}});
}

/// Before any input, controls keep the camera within their limits and aim it at their target.
void ThreeCameras::update(const Record& record) {
    const Controls& controls = controls_[record.handle];
    Object3D& camera = *controls.camera;
    notebook_.spend(ThreeGraph::deepest / 4);
    Reader read(notebook_);
    const auto setting = [&](std::string_view name, double usual) {
        const Value* value = fieldOf(&record, name);
        return value == nullptr || std::isinf(numberIn(value).value_or(0)) ? usual
                                                                           : read.number(*value, usual);
    };
    const Value* given = fieldOf(&record, "target");
    const dvec3 target = given != nullptr ? read.vector(*given) : dvec3(0);
    const dvec3 offset = read.vector(camera["position"]) - target;
    const dvec3 up = unitOr(read.vector(camera["up"], {0, 1, 0}), {0, 1, 0});
    const dvec3 way = unitOr(offset, up);
    const double fall = std::acos(std::clamp(glm::dot(way, up), -1.0, 1.0));
    const double allowedFall =
        std::max(setting("minPolarAngle", 0), std::min(setting("maxPolarAngle", 4), fall));
    const double distance = glm::length(offset);
    const double allowed =
        std::max(setting("minDistance", 0), std::min(setting("maxDistance", 1e15), distance));
    if (allowed != distance || allowedFall != fall) {
        const dvec3 level = unitOr(way - up * glm::dot(way, up), {0, 0, 1});
        setVector(camera["position"],
                  target + allowed * (std::cos(allowedFall) * up + std::sin(allowedFall) * level),
                  read.taint);
    }
    if (setting("minAzimuthAngle", -4) > std::atan2(way.x, way.z) ||
        setting("maxAzimuthAngle", 4) < std::atan2(way.x, way.z)) {
        camera.doubt.add(notebook_.assumption(controls.statement.line,
                                              "The limits on these controls' azimuth are left out.",
                                              "Start the camera within them."));
    }
    graph_.settle(camera);
    Lens& lens = lenses_[&camera];
    if (target != dvec3(0)) {
        lens.remarks = {};
    } else if (camera.aim && !camera.aim->byControls &&
               glm::length(camera.aim->lookAt.center) > 1e-3 * distance &&
               !notebook_.restsOnGuess(read.taint)) {
        lens.remarks.add(notebook_.note(
            {"controls-target", Severity::Note,
             fmt::format(
                 "{} aims the camera at its own target, the origin, which undoes the camera's lookAt.",
                 controls.kind),
             fmt::format("Call target.set({}) on the controls, and then update().",
                         pointText(camera.aim->lookAt.center)),
             controls.statement.line}));
    }
    if (!camera.aim || camera.aim->lookAt.center != target) {
        read.taint.add(notebook_.control);
    }
    graph_.lookAt(camera, target, read.taint, controls.statement);
    camera.aim->byControls = true;
}

std::optional<Value> ThreeCameras::call(const Call& call, bool constructs) {
    if (isOneOf(call.name, {"PerspectiveCamera", "OrthographicCamera"})) {
        return create(call);
    }
    if (Object3D* camera = graph_.find(argumentOf(call, 0));
        constructs && lenses_.contains(camera) &&
        isOneOf(call.name, {"OrbitControls", "MapControls", "TrackballControls"})) {
        Value value = newRecord(controlsType, controls_.size(), notebook_.heap);
        value.to<Record>()->fields = {{"target", notebook_.heap.vector(dvec3(0))},
                                      {"object", {camera->record}}};
        controls_.push_back({camera, call.statement, call.name});
        update(*value.to<Record>());
        return value;
    }
    if (const Record* record = recordOf(call.receiver, controlsType);
        record != nullptr && record->handle < controls_.size()) {
        if (call.name == "update") {
            update(*record);
        } else if (call.name.ends_with("EventListener")) {
            return Value{Number()}; // They wait for input.
        } else if (!call.name.starts_with("get") &&
                   !isOneOf(call.name,
                            {"dispose", "saveState", "handleResize", "listenToKeyEvents", "connect"})) {
            controls_[record->handle].camera->doubt.add(unfollowed(call, notebook_));
        }
        return notebook_.open(notebook_.textOf(call.span), call.span);
    }
    Object3D* camera = graph_.find(call.receiver);
    if (!lenses_.contains(camera) ||
        !isOneOf(call.name, {"updateProjectionMatrix", "setViewOffset", "clearViewOffset"})) {
        return std::nullopt;
    }
    if (Lens& lens = lenses_[camera]; call.name != "updateProjectionMatrix") {
        lens.tile = call.arguments;
        if (!lens.parallel && !lens.tile.empty()) {
            Reader read(notebook_, lens.tile);
            const double aspect = read.at(0, 800) / read.at(1, 600);
            (*camera)["aspect"] = {Number{aspect}, read.taint};
        }
    }
    updateProjection(*camera);
    return call.receiver;
}

/// Nothing for a camera that is known to be where it was made.
std::optional<Factor> ThreeCameras::viewOf(Object3D& camera) {
    Reader place(notebook_);
    Taint turned = graph_.settle(camera);
    place.taint = camera.doubt;
    const dmat4 above = graph_.worldFrom(camera.parent, place.taint);
    const dvec3 position = place.vector(camera["position"]);
    const dmat4 world = graph_.worldFrom(&camera, turned);
    if (world == dmat4(1) && !camera.aim && !notebook_.restsOnGuess(turned)) {
        return std::nullopt;
    }
    const dvec3 eye = isFinite(world) ? dvec3(world[3]) : position;
    if (!isFinite(world) ||
        glm::distance(dvec3(glm::length(world[0]), glm::length(world[1]), glm::length(world[2])), dvec3(1)) >
            1e-6) {
        place.taint.add(notebook_.assumption(
            camera.made.line,
            "This camera is scaled, which versions of three.js treat differently; its scale is left out.",
            "Keep the scale of the camera and of its parents at 1."));
    }
    const dmat3 axes = glm::mat3_cast(turnOf(world));
    LookAt lookAt{
        eye,
        eye - axes[2] * (camera.aim ? camera.aim->lookAt.distance() : std::max(glm::dot(eye, axes[2]), 1.0)),
        axes[1]};
    if (camera.aim && dmat3(above) == dmat3(1) &&
        glm::distance(frameOf(camera.aim->lookAt).n, axes[2]) < 1e-9) {
        const LookAt& aimed = camera.aim->lookAt;
        lookAt = {eye, eye == aimed.eye ? aimed.center : aimed.center + eye - aimed.eye, aimed.up};
    }
    Span statement = camera.aim ? camera.aim->statement : camera.made;
    for (const Value& part : camera.aim ? std::vector<Value>() : flattened({&camera["position"], 1})) {
        statement = part.span.end > part.span.begin ? part.span : statement;
    }
    Factor view = viewFactor(lookAt, {place.taint, turned, turned}, statement, notebook_);
    if (!camera.aim) {
        view.assumedNumbers.reset(); // Its center is no number of the program's.
    }
    return view;
}

Sighting ThreeCameras::sight(Object3D& camera) {
    const Lens& lens = lenses_[&camera];
    Sighting sighting{.taint = lens.remarks, .name = lens.name, .projectionSettled = true};
    const auto take = [&](const char* field, Role role) {
        const Matrix matrix = notebook_.matrix(camera[field]);
        sighting.taint.add(matrix.taint);
        for (const Factor& factor : matrix.factors) {
            sighting.factors.emplace_back(factor).role = role;
        }
        return !matrix.factors.empty();
    };
    take("projectionMatrix", Role::Projection);
    // The renderer overwrites the view matrix, unless it is told not to.
    const bool byHand = numberIn(fieldOf(camera.record, "matrixAutoUpdate")) == 0 ||
                        numberIn(fieldOf(camera.record, "matrixWorldAutoUpdate")) == 0;
    if (const auto view = byHand && take("matrixWorldInverse", Role::View) ? std::nullopt : viewOf(camera)) {
        sighting.factors.push_back(*view);
    }
    sighting.taint.add(camera.doubt);
    return sighting;
}

} // namespace frusta::code::scenes
