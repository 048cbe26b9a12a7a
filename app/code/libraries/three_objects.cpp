#include "code/libraries/three_objects.h"

#include "base/limits.h"
#include "code/libraries/factors.h"

#define GLM_ENABLE_EXPERIMENTAL
#include <glm/gtx/euler_angles.hpp>

#include <algorithm>
#include <cmath>

namespace frusta::code {
namespace {

/// More than a real scene has; it also ends a cycle of groups that hold each other.
constexpr int deepestGroup = 32;

bool isNeutral(const Step& step) {
    return step.kind == Step::Kind::Rotate ? step.angle == 0
                                           : step.vector == dvec3(step.kind == Step::Kind::Scale ? 1 : 0);
}

/// three.js centres its cones and cylinders on the y axis, where GLUT's stand on z = 0.
Object upright(const Shape& shape, double height) {
    return {.shape = shape, .transform = {translateStep({0, -height / 2, 0}), rotateStep(-90, {1, 0, 0})}};
}

} // namespace

ThreeObjects::Item* ThreeObjects::find(const Record* record) {
    const auto place = places_.find(record);
    return place == places_.end() ? nullptr : &items_[place->second];
}

Object ThreeObjects::geometry(const Call& call, Taint& taint) {
    const auto size = [&](std::size_t i, double usual = 1) {
        Value value = i < call.arguments.size() ? call.arguments[i] : Value{Number{usual}};
        const double number = std::abs(notebook_.number(value, usual).value);
        taint.add(value.taint);
        return number <= limits::magnitude ? number : usual;
    };
    const auto is = [&call](std::string_view kind) {
        return call.name.starts_with(kind) &&
               Token{.text = call.name.substr(kind.size())}.isAnyOf({"Geometry", "BufferGeometry"});
    };
    if (is("Box") || is("Cube")) {
        const dvec3 sides{size(0), size(1), size(2)};
        return sides == dvec3(sides.x) ? Object{.shape = Cube{sides.x}}
                                       : Object{.shape = Cube{1}, .transform = {scaleStep(sides)}};
    }
    if (is("Plane")) {
        const dvec2 half = dvec2{size(0), size(1)} / 2.0;
        return {.shape = Polygon{{{-half, 0}, {half.x, -half.y, 0}, {half, 0}, {-half.x, half.y, 0}}}};
    }
    if (is("Sphere")) {
        return {.shape = Sphere{size(0)}};
    }
    if (is("Cone")) {
        return upright(Cone{{size(0), size(1)}}, size(1));
    }
    if (is("Cylinder")) {
        return upright(size(0) == 0 ? Shape(Cone{{size(1), size(2)}})
                                    : Cylinder{{std::max(size(0), size(1)), size(2)}},
                       size(2));
    }
    return {.shape = is("Torus") ? Shape(Torus{size(1, 0.4), size(0)}) : Cube{1}};
}

std::optional<Object> ThreeObjects::mesh(const Item& item) {
    const auto made = geometries_.find(item.geometry);
    Object object = made == geometries_.end() ? Object{.shape = Cube{1}} : made->second;
    const Record plain;
    const auto& material = (item.material != nullptr ? *item.material : plain).fields;
    notebook_.spend(material.size() + object.transform.size());
    // A sky is meant to be seen from inside, and would only hide the rest.
    bool sky = glm::determinant(frusta::productOf(object.transform)) < 0;
    for (const auto& [key, value] : material) {
        const double number = value.as<Number>() != nullptr ? value.as<Number>()->value : -1;
        sky = sky || (key == "side" && notebook_.textOf(value.span).ends_with("BackSide"));
        object.style = key == "wireframe" && number > 0 ? Style::Wire : object.style;
        // White was meant for a black window.
        if (key == "color" && number >= 0 && number < 0xffffff) {
            object.color = rgb(static_cast<std::uint32_t>(number));
        }
    }
    return sky ? std::nullopt : std::optional(object);
}

/// What translate, scale, translateX, rotateX and their like do in the object's own axes.
std::optional<Step> ThreeObjects::stepOf(const Call& call) {
    const Token name{.text = call.name};
    const bool turns = name.isAnyOf({"rotateX", "rotateY", "rotateZ"});
    if (call.arguments.size() == 1 && (turns || name.isAnyOf({"translateX", "translateY", "translateZ"}))) {
        Value amount = call.arguments[0];
        const double number = notebook_.number(amount, 0).value;
        const dvec3 axis = dmat3(1)[call.name.back() - 'X'];
        notebook_.always.add(amount.taint);
        return turns ? rotateStep(glm::degrees(number), axis) : translateStep(number * axis);
    }
    if (call.arguments.size() == 3 && name.isAnyOf({"translate", "scale"})) {
        Value list = notebook_.heap.list(call.arguments);
        const dvec3 vector = notebook_.vector(list);
        notebook_.always.add(list.taint);
        return name.is("scale") ? scaleStep(vector) : translateStep(vector);
    }
    return std::nullopt;
}

bool ThreeObjects::add(const Call& call) {
    const Record* parent = find(call.receiver.to<Record>()) != nullptr ? call.receiver.to<Record>() : nullptr;
    bool any = false;
    for (const Value& argument : call.arguments) {
        const Record* record = argument.to<Record>();
        if (Item* item = find(record)) {
            item->parent = parent;
            item->added = any = true;
        } else if (record != nullptr && record->camera && parent != nullptr) {
            noteUnread(call.span, "Frusta does not follow a camera that moves with another object",
                       notebook_);
        }
    }
    return any;
}

void ThreeObjects::move(Item& item, const Call& call) {
    const auto step = stepOf(call);
    if (!step) {
        return;
    }
    Taint taint;
    std::vector<Step> steps = placement(item, taint);
    steps.back() = *step; // In place of the scale, which does not act on it.
    const dmat4 moved = frusta::productOf(steps);
    if (step->kind == Step::Kind::Rotate) {
        dvec3 angles(0);
        glm::extractEulerAngleXYZ(moved, angles.x, angles.y, angles.z);
        item.record->fields["rotation"] = notebook_.heap.vector(angles, taint);
    } else {
        item.record->fields["position"] = notebook_.heap.vector(moved[3], taint);
    }
}

std::optional<Value> ThreeObjects::call(const Call& call) {
    if (call.name == "add" && add(call)) {
        return call.receiver;
    }
    const Record* receiver = call.receiver.to<Record>();
    if (Item* item = find(receiver)) {
        move(*item, call);
        return call.receiver;
    }
    if (const auto made = geometries_.find(receiver); made != geometries_.end()) {
        std::vector<Step>& steps = made->second.transform;
        notebook_.spend(steps.size());
        if (const auto step = stepOf(call)) {
            steps.insert(steps.begin(), *step);
        }
        return call.receiver;
    }
    if (call.qualifier != "THREE" &&
        !(call.qualifier.empty() && notebook_.language == Language::JavaScript)) {
        return std::nullopt;
    }
    Heap& heap = notebook_.heap;
    if (call.name.starts_with("Mesh") && call.name.ends_with("Material") && !call.arguments.empty()) {
        return call.arguments[0];
    }
    if (call.name.ends_with("Geometry")) {
        Value value = heap.record();
        geometries_.emplace(value.to<Record>(), geometry(call, notebook_.always));
        return value;
    }
    if (!Token{.text = call.name}.isAnyOf({"Mesh", "Group", "Object3D"})) {
        return std::nullopt;
    }
    Value value = heap.record();
    Record* record = value.to<Record>();
    record->fields = {{"position", heap.vector(dvec3(0))},
                      {"rotation", heap.vector(dvec3(0))},
                      {"scale", heap.vector(dvec3(1))}};
    places_[record] = items_.size();
    const auto part = [&call](std::size_t i) {
        return i < call.arguments.size() ? call.arguments[i].to<Record>() : nullptr;
    };
    items_.push_back({record, call.name == "Mesh", part(0), part(1)});
    return value;
}

/// It ends with the scale.
std::vector<Step> ThreeObjects::placement(const Item& item, Taint& taint) {
    const auto field = [&](const char* name, double usual) {
        Value value = item.record->fields[name];
        const dvec3 vector = notebook_.vector(value, dvec3(usual));
        taint.add(value.taint);
        return vector;
    };
    const dvec3 angles = glm::degrees(field("rotation", 0));
    std::vector<Step> steps{translateStep(field("position", 0)), rotateStep(angles.x, {1, 0, 0}),
                            rotateStep(angles.y, {0, 1, 0}), rotateStep(angles.z, {0, 0, 1})};
    notebook_.spend(steps.size());
    steps.push_back(scaleStep(field("scale", 1)));
    return steps;
}

std::vector<Sighting> ThreeObjects::seenBy(const Sighting& camera) {
    const auto isSound = [](const Step& step) {
        return glm::length(step.vector) <= limits::magnitude && std::abs(step.angle) <= limits::magnitude;
    };
    // A few lines may leave out the scene, and then every mesh counts.
    const bool anyAdded = std::ranges::any_of(items_, &Item::added);
    notebook_.spend(items_.size());
    std::vector<Sighting> sightings;
    for (const Item& item : items_) {
        const auto object = item.isMesh && (item.added || !anyAdded) ? mesh(item) : std::nullopt;
        if (!object) {
            continue;
        }
        Sighting sighting = camera;
        sighting.object = object;
        std::vector<Step> steps = object->transform;
        const Item* owner = &item;
        for (int depth = 0; owner != nullptr && depth <= deepestGroup; ++depth, owner = find(owner->parent)) {
            const std::vector<Step> own = placement(*owner, sighting.taint);
            steps.insert(steps.begin(), own.begin(), own.end());
        }
        for (const Step& step : steps) {
            if (!isNeutral(step) && isSound(step)) {
                const Factor factor{.what = step, .role = Role::Model, .id = notebook_.heap.newId()};
                append(sighting.factors, {&factor, 1}, notebook_);
            }
        }
        sightings.push_back(std::move(sighting));
    }
    return sightings.empty() ? std::vector{camera} : sightings;
}

} // namespace frusta::code
