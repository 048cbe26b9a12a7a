#include "code/libraries/scenes/three_graph.h"

#include <algorithm>

// The methods of Object3D.

namespace frusta::code::scenes {

std::vector<Object3D*> ThreeGraph::familyOf(Object3D& object) {
    std::vector<Object3D*> family;
    for (std::vector<Object3D*> pending{&object}; !pending.empty() && family.size() < mostObjects;) {
        family.push_back(pending.back());
        pending.pop_back();
        const std::vector<Object3D*> children = childrenOf(*family.back());
        notebook_.spend(1 + children.size());
        pending.insert(pending.end(), children.rbegin(), children.rend());
    }
    return family;
}

Object3D& ThreeGraph::clone(Object3D& object, const Span& statement, int depth) {
    const Taint turned = settle(object);
    Object3D& copy =
        create(object.kind == Object3D::Kind::Camera ? Object3D::Kind::Group : object.kind, statement);
    copy.topology = object.topology;
    copy.solid = object.solid;
    copy.doubt = object.doubt;
    notebook_.spend(object.record->fields.size());
    for (const auto& [name, value] : object.record->fields) {
        if (isOneOf(name, {"position", "scale", "up"})) {
            Reader read(notebook_);
            const dvec3 vector = read.vector(value);
            setVector(copy[name.c_str()], vector, read.taint);
        } else if (!isOneOf(name, {"rotation", "quaternion", "layers", "children", "parent"})) {
            copy[name.c_str()] = value;
        }
    }
    if (const Value* order = fieldOf(object["rotation"].to<Record>(), "order")) {
        copy["rotation"].to<Record>()->fields["order"] = *order;
    }
    turnTo(copy, object.turn, turned);
    for (Object3D* child : depth > 0 ? childrenOf(object) : std::vector<Object3D*>()) {
        add(copy, clone(*child, statement, depth - 1));
    }
    return copy;
}

bool ThreeGraph::move(const Call& call, Object3D& object) {
    const std::string_view name = call.name;
    Reader read(notebook_, call.arguments);
    if (name == "lookAt" && call.arguments.size() == 1) {
        const Value& given = call.arguments[0];
        if (Object3D* other = find(given);
            other != nullptr || notebook_.textOf(given.span).starts_with('[')) {
            noteNotANumber(call, "a Vector3, such as an object's position, or three numbers", notebook_);
            const dvec3 meant = read.vector(other != nullptr ? (*other)["position"] : given);
            lookAt(object, meant, read.taint, call.statement);
            return true;
        }
        if (given.to<Record>() != nullptr) {
            read.taint.add(notebook_.assumption(call.span.line,
                                                "This is no Vector3. Old versions of three.js take it as "
                                                "one, as is done here; today's make NaN of it.",
                                                "Give lookAt a Vector3, or three numbers."));
        }
    }
    if (name == "lookAt") {
        const dvec3 target =
            call.arguments.size() == 1 ? read.vectorAt(0) : dvec3(read.at(0), read.at(1), read.at(2));
        lookAt(object, target, read.taint, call.statement);
        return true;
    }
    if (isOneOf(name, {"setRotationFromEuler", "setRotationFromQuaternion", "setRotationFromAxisAngle"})) {
        const glm::dquat turn = name.ends_with("Angle") ? turnAbout(read.vectorAt(0), read.at(1))
                                                        : turnIn(argumentOf(call, 0), read);
        turnTo(object, turn, read.taint);
        return true;
    }
    const bool named =
        isOneOf(name, {"rotateX", "rotateY", "rotateZ", "translateX", "translateY", "translateZ"});
    if (!named &&
        !isOneOf(name, {"rotateOnAxis", "rotateOnWorldAxis", "translateOnAxis", "applyQuaternion"})) {
        return false;
    }
    read.taint = settle(object);
    if (name == "applyQuaternion") {
        const glm::dquat turn = turnIn(argumentOf(call, 0), read);
        turnTo(object, glm::normalize(turn * object.turn), read.taint);
        return true;
    }
    const dvec3 axis = named ? dmat3(1)[name.back() - 'X'] : read.vectorAt(0, {0, 1, 0});
    const double amount = read.at(named ? 0 : 1);
    if (name.starts_with("translate")) {
        const dvec3 position = read.vector(object["position"]) + object.turn * axis * amount;
        setVector(object["position"], position, read.taint);
    } else {
        const glm::dquat turn = turnAbout(axis, amount);
        turnTo(object, glm::normalize(name == "rotateOnWorldAxis" ? turn * object.turn : object.turn * turn),
               read.taint);
    }
    return true;
}

bool ThreeGraph::rearrange(const Call& call, Object3D& object) {
    if (isOneOf(call.name, {"add", "attach"})) {
        for (const Value& argument : call.arguments) {
            Object3D& child = findOrAssume(argument, call.statement);
            add(object, child);
            child.doubt.add(notebook_.control);
            if (call.name == "attach") {
                child.doubt.add(unfollowed(call, notebook_));
            }
        }
    } else if (notebook_.restsOnGuess(notebook_.control) &&
               isOneOf(call.name, {"remove", "removeFromParent", "clear"})) {
        // What may have been taken out stays, in doubt.
        Object3D* child = call.name == "remove" ? find(argumentOf(call, 0)) : nullptr;
        (child != nullptr ? *child : object).doubt.add(notebook_.control);
    } else if (call.name == "remove") {
        for (const Value& argument : call.arguments) {
            if (Object3D* child = find(argument); child != nullptr && child->parent == &object) {
                remove(*child);
            }
        }
    } else if (call.name == "removeFromParent") {
        remove(object);
    } else if (call.name == "clear") {
        std::ranges::for_each(childrenOf(object), [this](Object3D* child) { remove(*child); });
    } else if (call.name == "traverse" && call.invoke && argumentOf(call, 0).to<Closure>() != nullptr) {
        for (const Object3D* member : familyOf(object)) {
            call.invoke(call.arguments[0], {{member->record}});
        }
    } else {
        return false;
    }
    return true;
}

/// For the methods that leave the object as it is.
std::optional<Value> ThreeGraph::answer(const Call& call, Object3D& object) {
    const std::string_view name = call.name;
    Reader read(notebook_, call.arguments);
    Heap& heap = notebook_.heap;
    if (name == "clone" && object.kind != Object3D::Kind::Camera) {
        return Value{clone(object, call.statement, read.at(0, 1) != 0 ? deepest : 0).record};
    }
    if (isOneOf(name, {"getWorldPosition", "getWorldDirection", "localToWorld", "worldToLocal"})) {
        const dmat4 world = worldFrom(&object, read.taint);
        dvec3 result = world[3];
        if (name == "getWorldDirection") {
            result = unitOr(world[2], {0, 0, 1}) * (object.kind == Object3D::Kind::Camera ? -1.0 : 1.0);
        } else if (name != "getWorldPosition") {
            result = transformed(name == "localToWorld" ? world : inverseOf(world).value_or(dmat4(0)),
                                 read.vectorAt(0));
        }
        Value target = argumentOf(call, 0).to<List>() != nullptr ? call.arguments[0] : heap.list({});
        setVector(target, result, read.taint);
        return target;
    }
    if (isOneOf(name, {"updateMatrixWorld", "updateWorldMatrix"})) {
        const dmat4 world = worldFrom(&object, read.taint);
        object["matrixWorld"] = heap.matrix(
            {{Factor{.what = world, .role = Role::Model, .taint = read.taint, .id = heap.newId()}}});
        return call.receiver;
    }
    if (name == "updateMatrix") {
        Object3D loose = object;
        Record fields = *object.record;
        notebook_.spend(fields.fields.size());
        fields.fields.erase("matrixAutoUpdate");
        loose.record = &fields;
        Matrix matrix;
        place(loose, matrix.factors);
        object["matrix"] = heap.matrix(std::move(matrix));
        return call.receiver;
    }
    if (const Text* wanted = argumentOf(call, 0).to<Text>(); wanted != nullptr && name == "getObjectByName") {
        for (const Object3D* member : familyOf(object)) {
            const Value* own = fieldOf(member->record, "name");
            if (own != nullptr && own->to<Text>() != nullptr && own->to<Text>()->content == wanted->content) {
                return Value{member->record};
            }
        }
    }
    if (name.starts_with("get") || name.ends_with("EventListener") ||
        isOneOf(name,
                {"clone", "update", "dispose", "toJSON", "raycast", "computeLineDistances", "setColorAt"})) {
        return notebook_.open(notebook_.textOf(call.span), call.span);
    }
    return std::nullopt;
}

Value ThreeGraph::method(const Call& call, Object3D& object) {
    for (const Object3D* above = object.parent; above != nullptr; above = above->parent) {
        notebook_.spend(1);
    }
    if (auto result = answer(call, object)) {
        return *result;
    }
    if (!move(call, object) && !rearrange(call, object)) {
        object.doubt.add(unfollowed(call, notebook_));
    }
    return call.receiver;
}

} // namespace frusta::code::scenes
