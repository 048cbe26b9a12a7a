#pragma once

#include "code/libraries/scenes/three_math.h"

namespace frusta::code::scenes {

/// What an object makes of its geometry's vertices.
enum class Topology { Triangles, Strip, Loop, Segments, Points };

/// The geometries of three.js, and their attributes.
class ThreeGeometries {
public:
    explicit ThreeGeometries(Notebook& notebook) : notebook_(notebook) {}

    std::optional<Value> call(const Call& call, bool constructs);
    /// As it is now. It is unknown if `geometry` is none of these.
    [[nodiscard]] Solid solidFor(const Value& value, Topology topology, int line);

private:
    struct Geometry {
        Record* record = nullptr;
        std::optional<Solid> ready; ///< Nothing where the program gives the vertices.
        std::vector<Step> moves;
        Taint taint;
    };

    [[nodiscard]] Geometry* find(const Value& value);
    Value create(const Call& call, std::optional<Solid> ready);
    Value method(const Call& call, Geometry& geometry);
    Value attributeMethod(const Call& call, Record& attribute);
    [[nodiscard]] std::optional<Solid> ownVertices(const Record& geometry, Topology topology);

    Notebook& notebook_;
    std::deque<Geometry> geometries_;
};

} // namespace frusta::code::scenes
