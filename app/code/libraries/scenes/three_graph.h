#pragma once

#include "code/libraries/scenes/three_geometry.h"

namespace frusta::code::scenes {

inline constexpr std::string_view objectType = "THREE.Object3D";

/// A scene, a group, a mesh, a light or a camera. Its position and the like are fields of its record, where
/// the program can change them.
struct Object3D {
    enum class Kind { Scene, Group, Light, Camera, Drawn };
    /// The last lookAt, in the world.
    struct Aim {
        LookAt lookAt;
        Span statement;
        bool byControls = false;
    };

    Kind kind = Kind::Group;
    Record* record = nullptr;
    Span made;
    Object3D* parent = nullptr;
    Topology topology = Topology::Triangles;
    std::optional<Solid> solid; ///< In the place of its geometry.
    Taint doubt;                ///< Of what may have moved it, or put it where it is.
    std::size_t additions = 0;  ///< Of objects anywhere below it.

    // Its rotation and its quaternion follow each other. These are what they last were.
    Angles angles;
    glm::dquat turn = Angles().turn();
    std::optional<Aim> aim; ///< Until it is turned in another way.

    [[nodiscard]] Value& operator[](const char* field) const { return record->fields[field]; }
};

/// The tree of three.js's objects.
class ThreeGraph {
public:
    /// Of parents above an object, and of objects that are made.
    static constexpr int deepest = 64;
    static constexpr std::size_t mostObjects = 20'000;

    explicit ThreeGraph(Notebook& notebook) : notebook_(notebook) {}

    Object3D& create(Object3D::Kind kind, const Span& statement);
    [[nodiscard]] Object3D* find(const Value& value);
    /// The object, or one that stands for a value which is not known: the same for the same open name.
    Object3D& findOrAssume(const Value& value, const Span& statement);
    [[nodiscard]] std::deque<Object3D>& objects() { return objects_; }
    [[nodiscard]] const std::map<std::string, Object3D*>& assumed() const { return assumed_; }
    [[nodiscard]] std::vector<Object3D*> childrenOf(const Object3D& object);

    void add(Object3D& parent, Object3D& child);
    Value method(const Call& call, Object3D& object);
    /// Brings the owner of a rotation or a quaternion up to date.
    void settleOwnerOf(const Value& part);
    void lookAt(Object3D& object, const dvec3& target, Taint taint, const Span& statement);

    /// Multiplies the object's own transforms on the right.
    void place(Object3D& object, std::vector<Factor>& factors);
    /// The identity for null.
    [[nodiscard]] dmat4 worldFrom(Object3D* object, Taint& taint);
    /// Makes its rotation and its quaternion agree, and tells what they rest on.
    Taint settle(Object3D& object);

private:
    void remove(Object3D& child);
    void turnTo(Object3D& object, const glm::dquat& turn, const Taint& taint);
    bool move(const Call& call, Object3D& object);
    bool rearrange(const Call& call, Object3D& object);
    std::optional<Value> answer(const Call& call, Object3D& object);
    Object3D& clone(Object3D& object, const Span& statement, int depth);
    [[nodiscard]] std::vector<Object3D*> familyOf(Object3D& object);

    Notebook& notebook_;
    std::deque<Object3D> objects_;
    std::map<std::string, Object3D*> assumed_;
};

} // namespace frusta::code::scenes
