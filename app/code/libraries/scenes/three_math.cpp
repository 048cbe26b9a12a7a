#include "code/libraries/scenes/three_math.h"

#include <algorithm>
#include <cmath>

namespace frusta::code::scenes {
namespace {

constexpr std::array<const char*, 4> partNames{"x", "y", "z", "w"};

std::optional<std::array<int, 3>> axesIn(const Record& euler) {
    const Value* order = fieldOf(&euler, "order");
    const Text* text = order != nullptr ? order->to<Text>() : nullptr;
    if (text == nullptr || !isOneOf(text->content, {"XYZ", "XZY", "YXZ", "YZX", "ZXY", "ZYX"})) {
        return order == nullptr ? std::optional(Angles().axes) : std::nullopt;
    }
    return std::array{text->content[0] - 'X', text->content[1] - 'X', text->content[2] - 'X'};
}

/// What a method makes of the vector `v`.
std::optional<dvec3> changedVector(const Call& call, const dvec3& v, Reader& read, Notebook& notebook) {
    const std::string_view name = call.name;
    if (isOneOf(name, {"add", "sub", "addScaledVector"})) {
        return v + read.vectorAt(0) * (name == "sub" ? -1 : read.at(1, 1));
    }
    if (isOneOf(name, {"multiply", "multiplyScalar"})) {
        return v * read.vectorAt(0, dvec3(1));
    }
    if (name == "divideScalar") {
        return v / read.at(0, 1);
    }
    if (isOneOf(name, {"normalize", "setLength"})) {
        return unitOr(v, dvec3(0)) * read.at(0, 1);
    }
    if (name == "negate") {
        return -v;
    }
    if (name == "lerp") {
        return glm::mix(v, read.vectorAt(0), read.at(1));
    }
    if (name == "cross") {
        return glm::cross(v, read.vectorAt(0));
    }
    if (isOneOf(name, {"applyQuaternion", "applyEuler"})) {
        return turnIn(argumentOf(call, 0), read) * v;
    }
    if (name == "applyAxisAngle") {
        return turnAbout(read.vectorAt(0, {0, 1, 0}), read.at(1)) * v;
    }
    if (name == "applyMatrix4") {
        return transformed(matrixIn(argumentOf(call, 0), read.taint, notebook), v);
    }
    return std::nullopt;
}

/// For the methods that forget what the vector held.
std::optional<dvec3> freshVector(const Call& call, Reader& read, Notebook& notebook) {
    const std::string_view name = call.name;
    if (isOneOf(name, {"copy", "setScalar"}) || (name == "fromArray" && call.arguments.size() == 1)) {
        return read.vectorAt(0);
    }
    if (isOneOf(name, {"addVectors", "subVectors"})) {
        return read.vectorAt(0) + read.vectorAt(1) * (name == "addVectors" ? 1.0 : -1.0);
    }
    if (name == "lerpVectors") {
        return glm::mix(read.vectorAt(0), read.vectorAt(1), read.at(2));
    }
    if (name == "crossVectors") {
        return glm::cross(read.vectorAt(0), read.vectorAt(1));
    }
    if (name == "setFromMatrixPosition") {
        return dvec3(matrixIn(argumentOf(call, 0), read.taint, notebook)[3]);
    }
    if (name == "setFromSphericalCoords") {
        const double fall = read.at(1);
        return read.at(0, 1) * dvec3(std::sin(fall) * std::sin(read.at(2)), std::cos(fall),
                                     std::sin(fall) * std::cos(read.at(2)));
    }
    return std::nullopt;
}

std::optional<Value> vectorCall(const Call& call, List& list, Notebook& notebook) {
    const std::string_view name = call.name;
    Reader read(notebook, call.arguments);
    if (name == "set" && call.arguments.size() == 1 && call.arguments[0].as<Open>() == nullptr &&
        isOneOf(call.qualifier, {"position", "scale", "up", "target"})) {
        noteNotANumber(call, "three numbers", notebook);
        setVector(call.receiver, read.vectorAt(0), read.taint);
    } else if (name == "set" && !call.arguments.empty() && call.arguments[0].to<List>() == nullptr) {
        std::copy_n(call.arguments.begin(), std::min<std::size_t>(call.arguments.size(), 3),
                    list.items.begin());
    } else if (isOneOf(name, {"setX", "setY", "setZ"})) {
        list.items[static_cast<std::size_t>(name[3] - 'X')] = argumentOf(call, 0);
    } else if (name == "clone" || (name == "toArray" && call.arguments.empty())) {
        return notebook.heap.list(list.items);
    } else if (isOneOf(name, {"length", "distanceTo", "dot"})) {
        const dvec3 v = read.vector(call.receiver);
        const double size =
            name == "dot" ? glm::dot(v, read.vectorAt(0)) : glm::distance(v, read.vectorAt(0));
        return Value{Number{size}, read.taint};
    } else if (const auto fresh = freshVector(call, read, notebook)) {
        setVector(call.receiver, *fresh, read.taint);
    } else if (mentions(name, {"add", "sub", "multiply", "divide", "normalize", "set", "negate", "lerp",
                               "cross", "apply", "project", "clamp", "random", "reflect", "transform",
                               "fromarray", "frombuffer"}) &&
               !isOneOf(name, {"set", "subarray", "apply"})) {
        const dvec3 old = read.vector(call.receiver);
        const auto changed = changedVector(call, old, read, notebook);
        if (!changed) {
            read.taint.add(unfollowed(call, notebook));
        }
        setVector(call.receiver, changed.value_or(old), read.taint);
    } else {
        return std::nullopt;
    }
    return call.receiver;
}

void setParts(Record& record, const Call& call) {
    for (std::size_t i = 0; i < std::min<std::size_t>(call.arguments.size(), 4); ++i) {
        record.fields[i == 3 && record.type == eulerType ? "order" : partNames[i]] = call.arguments[i];
    }
}

std::optional<glm::dquat> changedTurn(const Call& call, Reader& read, Notebook& notebook) {
    const std::string_view name = call.name;
    const auto given = [&](std::size_t i) { return turnIn(argumentOf(call, i), read); };
    if (isOneOf(name, {"setFromEuler", "setFromQuaternion"})) {
        return given(0);
    }
    if (name == "setFromAxisAngle") {
        return turnAbout(read.vectorAt(0, {0, 1, 0}), read.at(1));
    }
    if (name == "setFromRotationMatrix") {
        return turnOf(matrixIn(argumentOf(call, 0), read.taint, notebook));
    }
    if (name == "multiplyQuaternions") {
        return given(0) * given(1);
    }
    if (name == "identity") {
        return Angles().turn();
    }
    const glm::dquat old = turnIn(call.receiver, read);
    if (isOneOf(name, {"multiply", "premultiply"})) {
        return name == "multiply" ? old * given(0) : given(0) * old;
    }
    if (isOneOf(name, {"invert", "inverse", "conjugate"})) {
        return glm::conjugate(old);
    }
    return isOneOf(name, {"normalize", "reorder"}) ? std::optional(old) : std::nullopt;
}

Value turnCall(const Call& call, Record& record, Notebook& notebook) {
    Reader read(notebook, call.arguments);
    const Record* other = recordOf(argumentOf(call, 0), record.type);
    if (call.name == "set") {
        if (call.arguments.size() < 3 && !call.arguments.empty() && call.arguments[0].as<Open>() == nullptr) {
            noteNotANumber(call, record.type == eulerType ? "three angles" : "four numbers", notebook);
        }
        setParts(record, call);
    } else if (call.name == "copy" && other != nullptr) {
        notebook.spend(other->fields.size());
        record.fields = other->fields;
    } else if (call.name == "clone") {
        notebook.spend(record.fields.size());
        Value copy = newRecord(record.type, 0, notebook.heap);
        copy.to<Record>()->fields = record.fields;
        return copy;
    } else if (isOneOf(call.name, {"equals", "angleTo", "dot", "length", "toArray"})) {
        return notebook.open(notebook.textOf(call.span), call.span);
    } else {
        const auto turn = changedTurn(call, read, notebook);
        if (!turn) {
            read.taint.add(unfollowed(call, notebook));
        }
        if (record.type == eulerType && !call.arguments.empty() &&
            call.arguments.back().to<Text>() != nullptr) {
            record.fields["order"] = call.arguments.back();
        }
        const glm::dquat result = turn ? *turn : turnIn(call.receiver, read);
        setTurn(record, result, read.taint);
    }
    return call.receiver;
}

} // namespace

Record* recordOf(const Value& value, std::string_view type) {
    Record* record = value.to<Record>();
    return record != nullptr && record->type == type ? record : nullptr;
}

Value newRecord(std::string_view type, std::size_t handle, Heap& heap) {
    Value value = heap.record();
    value.to<Record>()->type = type;
    value.to<Record>()->handle = handle;
    return value;
}

glm::dquat turnAbout(const dvec3& axis, double radians) {
    return glm::angleAxis(radians, unitOr(axis, {0, 1, 0}));
}

glm::dquat Angles::turn() const {
    glm::dquat product = turnAbout({0, 1, 0}, 0);
    for (const int axis : axes) {
        product *= turnAbout(dmat3(1)[axis], radians[axis]);
    }
    return product;
}

Angles anglesIn(const Record& euler, Reader& reader) {
    const auto axes = axesIn(euler);
    Angles angles{.axes = axes.value_or(Angles().axes)};
    if (const Value* order = fieldOf(&euler, "order")) {
        reader.taint.add(order->taint);
        if (!axes) {
            reader.number(*order); // Which makes it an assumption.
        }
    }
    for (int axis = 0; axis < 3; ++axis) {
        const Value* angle = fieldOf(&euler, partNames[static_cast<std::size_t>(axis)]);
        angles.radians[axis] = angle != nullptr ? reader.number(*angle) : 0;
    }
    return angles;
}

glm::dquat turnIn(const Value& value, Reader& reader) {
    if (const Record* euler = recordOf(value, eulerType)) {
        return anglesIn(*euler, reader).turn();
    }
    const Value* w = fieldOf(value.to<Record>(), "w");
    if (w == nullptr) {
        reader.number(value);
        return Angles().turn();
    }
    return glm::normalize(glm::dquat(reader.number(*w, 1), reader.vector(value)));
}

void setTurn(Record& record, const glm::dquat& turn, const Taint& taint) {
    dvec4 parts(turn.x, turn.y, turn.z, turn.w);
    if (record.type == eulerType) {
        const auto [i, j, k] = axesIn(record).value_or(Angles().axes);
        const double sign = (i + 1) % 3 == j ? 1 : -1;
        const dmat3 m = glm::mat3_cast(turn);
        const double cosine = std::hypot(m[i][i], m[j][i]);
        const bool locked = cosine < 1e-7;
        parts[i] = locked ? std::atan2(sign * m[j][k], m[j][j]) : std::atan2(-sign * m[k][j], m[k][k]);
        parts[j] = std::atan2(sign * m[k][i], cosine);
        parts[k] = locked ? 0 : std::atan2(-sign * m[j][i], m[i][i]);
    }
    for (int i = 0; i < (record.type == eulerType ? 3 : 4); ++i) {
        record.fields[partNames[static_cast<std::size_t>(i)]] = {Number{parts[i] + 0.0}, taint};
    }
}

glm::dquat turnOf(const dmat4& matrix) {
    dmat3 axes(1);
    for (int i = 0; i < 3; ++i) {
        axes[i] = unitOr(matrix[i], axes[i]);
    }
    return glm::normalize(glm::quat_cast(axes));
}

dmat4 matrixIn(const Value& value, Taint& taint, Notebook& notebook) {
    const Matrix matrix = notebook.matrix(value);
    taint.add(matrix.taint);
    for (const Factor& factor : matrix.factors) {
        taint.add(factor.taint);
    }
    return code::productOf(matrix.factors);
}

void setVector(const Value& vector, const dvec3& numbers, const Taint& taint) {
    if (List* list = vector.to<List>()) {
        list->items = {{Number{numbers.x}, taint}, {Number{numbers.y}, taint}, {Number{numbers.z}, taint}};
    }
}

std::optional<Value> mathCall(const Call& call, bool constructs, Notebook& notebook) {
    if (constructs && call.name == "Vector3") {
        return notebook.heap.list({argumentOf(call, 0), argumentOf(call, 1), argumentOf(call, 2)});
    }
    if (constructs && isOneOf(call.name, {"Euler", "Quaternion"})) {
        Value value = newRecord(call.name == "Euler" ? eulerType : quaternionType, 0, notebook.heap);
        setTurn(*value.to<Record>(), Angles().turn(), {});
        setParts(*value.to<Record>(), call);
        return value;
    }
    if (List* list = call.receiver.to<List>(); list != nullptr && list->items.size() == 3) {
        return vectorCall(call, *list, notebook);
    }
    if (Record* record = call.receiver.to<Record>();
        record != nullptr && (record->type == eulerType || record->type == quaternionType)) {
        return turnCall(call, *record, notebook);
    }
    return colorCall(call, constructs, notebook);
}

} // namespace frusta::code::scenes
