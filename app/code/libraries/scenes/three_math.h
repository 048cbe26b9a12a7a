#pragma once

#include "code/libraries/scenes/drawing.h"

#include <glm/gtc/quaternion.hpp>

// Vector3 is a list of three numbers. Euler, Quaternion and Color are records.

namespace frusta::code::scenes {

inline constexpr std::string_view eulerType = "THREE.Euler";
inline constexpr std::string_view quaternionType = "THREE.Quaternion";
inline constexpr std::string_view colorType = "THREE.Color";

/// The record in `value`, if it has that type.
[[nodiscard]] Record* recordOf(const Value& value, std::string_view type);
[[nodiscard]] Value newRecord(std::string_view type, std::size_t handle, Heap& heap);

/// R is the product of the turns about `axes`, in their order.
struct Angles {
    dvec3 radians{0};
    std::array<int, 3> axes{0, 1, 2};

    [[nodiscard]] glm::dquat turn() const;
    bool operator==(const Angles&) const = default;
};

[[nodiscard]] Angles anglesIn(const Record& euler, Reader& reader);
/// Of an Euler or a Quaternion. Anything else is assumed not to turn.
[[nodiscard]] glm::dquat turnIn(const Value& value, Reader& reader);
/// Sets an Euler, in its own order, or a Quaternion.
void setTurn(Record& record, const glm::dquat& turn, const Taint& taint);
[[nodiscard]] glm::dquat turnAbout(const dvec3& axis, double radians);
/// Without the matrix's scale.
[[nodiscard]] glm::dquat turnOf(const dmat4& matrix);
[[nodiscard]] dmat4 matrixIn(const Value& value, Taint& taint, Notebook& notebook);

/// In place, if `vector` is a list, so that all who share it see the change.
void setVector(const Value& vector, const dvec3& numbers, const Taint& taint);

/// A constructor or a method of one of the four. A method that is not followed taints its receiver.
[[nodiscard]] std::optional<Value> mathCall(const Call& call, bool constructs, Notebook& notebook);

/// A number, a CSS colour or a Color. Nothing where it is not known.
[[nodiscard]] std::optional<Color> colorIn(const Value& value);
[[nodiscard]] std::optional<Value> colorCall(const Call& call, bool constructs, Notebook& notebook);

} // namespace frusta::code::scenes
