#include "code/libraries/scenes/three_graph.h"

#include <fmt/format.h>

#include <algorithm>

namespace frusta::code::scenes {

Object3D& ThreeGraph::create(Object3D::Kind kind, const Span& statement) {
    notebook_.spend(12);
    Heap& heap = notebook_.heap;
    Record* record = newRecord(objectType, objects_.size(), heap).to<Record>();
    Object3D& object = objects_.emplace_back(Object3D{.kind = kind, .record = record, .made = statement});
    // The parts know their owner by a handle that is one more than its own.
    record->fields = {{"position", heap.vector(dvec3(0))},
                      {"scale", heap.vector(dvec3(1))},
                      {"up", heap.vector({0, 1, 0})},
                      {"rotation", newRecord(eulerType, objects_.size(), heap)},
                      {"quaternion", newRecord(quaternionType, objects_.size(), heap)},
                      {"layers", newRecord("THREE.Layers", objects_.size(), heap)},
                      {"visible", {Number{1}}},
                      {"children", heap.list({})},
                      {"userData", heap.record()}};
    turnTo(object, object.turn, {});
    return object;
}

Object3D* ThreeGraph::find(const Value& value) {
    const Record* record = recordOf(value, objectType);
    return record != nullptr && record->handle < objects_.size() ? &objects_[record->handle] : nullptr;
}

Object3D& ThreeGraph::findOrAssume(const Value& value, const Span& statement) {
    if (Object3D* object = find(value)) {
        return *object;
    }
    const std::string name =
        value.as<Open>() != nullptr ? value.as<Open>()->name : notebook_.textOf(value.span);
    Object3D*& object = assumed_[name];
    if (object == nullptr) {
        // A few lines may leave out the making of their scene and their lights.
        const bool isScene = isOneOf(name, {"scene", "world"});
        object =
            &create(isScene ? Object3D::Kind::Scene
                            : (mentions(name, {"light"}) ? Object3D::Kind::Light : Object3D::Kind::Drawn),
                    statement);
        if (object->kind == Object3D::Kind::Drawn) {
            object->solid = unknownSolid(statement.line, fmt::format("\"{}\"", name), notebook_);
            object->doubt = object->solid->taint;
        }
    }
    return *object;
}

std::vector<Object3D*> ThreeGraph::childrenOf(const Object3D& object) {
    std::vector<Object3D*> children;
    if (const List* list = object["children"].to<List>()) {
        for (const Value& item : list->items) {
            if (Object3D* child = find(item); child != nullptr && child->parent == &object) {
                children.push_back(child);
            }
        }
    }
    return children;
}

void ThreeGraph::remove(Object3D& child) {
    if (List* list = child.parent != nullptr ? (*child.parent)["children"].to<List>() : nullptr) {
        notebook_.spend(list->items.size() / 16);
        std::erase_if(list->items, [&](const Value& item) { return item.to<Record>() == child.record; });
    }
    child.parent = nullptr;
    child["parent"] = {Number()};
}

void ThreeGraph::add(Object3D& parent, Object3D& child) {
    int depth = 0;
    for (Object3D* above = &parent; above != nullptr; above = above->parent) {
        ++above->additions;
        if (above == &child || ++depth > deepest) {
            parent.solid = unknownSolid(child.made.line, "objects that are nested this deep", notebook_);
            child.doubt.add(parent.solid->taint);
            return;
        }
    }
    remove(child);
    child.parent = &parent;
    child["parent"] = {parent.record};
    if (List* list = parent["children"].to<List>()) {
        list->items.push_back({child.record});
    }
}

void ThreeGraph::turnTo(Object3D& object, const glm::dquat& turn, const Taint& taint) {
    Reader read(notebook_);
    object.turn = turn;
    object.aim.reset();
    if (Record* euler = recordOf(object["rotation"], eulerType)) {
        setTurn(*euler, turn, taint);
        object.angles = anglesIn(*euler, read);
    }
    if (Record* quaternion = recordOf(object["quaternion"], quaternionType)) {
        setTurn(*quaternion, turn, taint);
    }
}

Taint ThreeGraph::settle(Object3D& object) {
    Reader byAngles(notebook_);
    Reader byQuaternion(notebook_);
    const Record* euler = recordOf(object["rotation"], eulerType);
    Record* quaternion = recordOf(object["quaternion"], quaternionType);
    if (euler == nullptr || quaternion == nullptr) {
        byAngles.taint.add(notebook_.assumption(
            object.made.line,
            "This object's rotation or quaternion is replaced, which three.js does not allow.",
            "Use its set or copy."));
        return byAngles.taint;
    }
    const Angles angles = anglesIn(*euler, byAngles);
    const glm::dquat turn = turnIn({quaternion}, byQuaternion);
    if (glm::length(turn - object.turn) > 1e-12) {
        turnTo(object, turn, byQuaternion.taint);
        return byQuaternion.taint;
    }
    if (angles != object.angles) {
        object.angles = angles;
        object.turn = angles.turn();
        object.aim.reset();
    } else {
        byAngles.taint.add(byQuaternion.taint);
    }
    setTurn(*quaternion, object.turn, byAngles.taint);
    return byAngles.taint;
}

void ThreeGraph::settleOwnerOf(const Value& part) {
    const Record* record = part.to<Record>();
    if (record != nullptr && (record->type == eulerType || record->type == quaternionType) &&
        record->handle > 0 && record->handle <= objects_.size()) {
        settle(objects_[record->handle - 1]);
    }
}

void ThreeGraph::place(Object3D& object, std::vector<Factor>& factors) {
    if (numberIn(fieldOf(object.record, "matrixAutoUpdate")) == 0) {
        const Value* matrix = fieldOf(object.record, "matrix");
        Factor factor{.role = Role::Model, .taint = object.doubt, .id = notebook_.heap.newId()};
        factor.what = matrixIn(matrix != nullptr ? *matrix : notebook_.open("matrix", object.made),
                               factor.taint, notebook_);
        factors.push_back(std::move(factor));
        return;
    }
    Reader position(notebook_);
    position.taint = object.doubt;
    const dvec3 offset = position.vector(object["position"]);
    addStep(factors, translateStep(offset), position.taint, notebook_);
    // Where one angle is assumed, the others are still known.
    const Taint whole = settle(object);
    std::array<Taint, 3> taints;
    bool explained = false;
    for (std::size_t i = 0; i < 3; ++i) {
        Reader angle(notebook_);
        if (const Value* value =
                fieldOf(object["rotation"].to<Record>(), std::string_view("xyz").substr(i, 1))) {
            angle.number(*value);
        }
        taints[i] = angle.taint;
        explained = explained || notebook_.restsOnGuess(angle.taint);
    }
    for (const int axis : object.angles.axes) {
        addStep(factors, rotateStep(glm::degrees(object.angles.radians[axis]), dmat3(1)[axis]),
                explained ? taints[static_cast<std::size_t>(axis)] : whole, notebook_);
    }
    Reader scale(notebook_);
    const dvec3 growth = scale.vector(object["scale"], dvec3(1));
    addStep(factors, scaleStep(growth), scale.taint, notebook_);
}

dmat4 ThreeGraph::worldFrom(Object3D* object, Taint& taint) {
    dmat4 product(1);
    for (int depth = 0; object != nullptr && depth <= deepest; ++depth, object = object->parent) {
        std::vector<Factor> factors;
        place(*object, factors);
        product = code::productOf(factors) * product;
        for (const Factor& factor : factors) {
            taint.add(factor.taint);
        }
    }
    return product;
}

void ThreeGraph::lookAt(Object3D& object, const dvec3& target, Taint taint, const Span& statement) {
    Reader read(notebook_);
    read.taint = std::move(taint);
    settle(object);
    const dmat4 above = worldFrom(object.parent, read.taint);
    LookAt aim{transformed(above, read.vector(object["position"])), target,
               read.vector(object["up"], {0, 1, 0})};
    // Cameras and lights turn their -z to the target, and all others their +z.
    if (object.kind != Object3D::Kind::Camera && object.kind != Object3D::Kind::Light) {
        std::swap(aim.eye, aim.center);
    }
    // three.js mends both faults: it looks down -z, or tips the line of sight by a ten-thousandth.
    if (faultOf(aim) == LookAtFault::EyeAtCenter) {
        aim.center.z -= 1;
    }
    if (faultOf(aim) == LookAtFault::UpParallel) {
        aim.center[std::abs(aim.up.z) == 1 ? 0 : 2] -= 1e-4 * aim.distance();
    }
    const Frame frame = frameOf(aim);
    turnTo(object,
           glm::normalize(glm::conjugate(turnOf(above)) * glm::quat_cast(dmat3(frame.u, frame.v, frame.n))),
           read.taint);
    object.aim = {aim, statement};
}

} // namespace frusta::code::scenes
