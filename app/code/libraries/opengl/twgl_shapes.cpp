#include "code/libraries/opengl/twgl_shapes.h"

#include "code/libraries/scenes/solids.h"

#include <algorithm>
#include <cmath>

namespace frusta::code::opengl {
namespace {

struct TwglShape {
    std::string_view name;
    std::size_t arguments; ///< Any more change it in ways that are not followed.
};

constexpr auto twglShapes = std::to_array<TwglShape>({{"Cube", 1},
                                                      {"Plane", 4},
                                                      {"XYQuad", 3},
                                                      {"Sphere", 3},
                                                      {"TruncatedCone", 5},
                                                      {"Cylinder", 4},
                                                      {"Torus", 4},
                                                      {"Disc", 2}});

const TwglShape* twglShapeOf(std::string_view function) {
    const auto found = std::ranges::find_if(twglShapes, [function](const TwglShape& shape) {
        const std::string stem = "create" + std::string(shape.name);
        return function.starts_with(stem) &&
               among(function.substr(stem.size()), {"Vertices", "BufferInfo", "WithVertexColorsBufferInfo"});
    });
    return found == twglShapes.end() ? nullptr : &*found;
}

/// `number` gives an argument, or the default that it is passed.
Primitives twglMesh(std::string_view shape, const std::function<double(std::size_t, double)>& number) {
    using scenes::addSurface;
    using scenes::fullTurn;
    const auto count = [&](std::size_t i) { return static_cast<int>(std::clamp(number(i, 12), 1.0, 128.0)); };
    const auto fromX = [](double share) {
        return dvec3(std::cos(share * fullTurn), 0, std::sin(share * fullTurn));
    };
    const auto fromZ = [](double share) {
        return dvec3(std::sin(share * fullTurn), 0, std::cos(share * fullTurn));
    };
    const dvec3 up(0, 1, 0);
    const double size = number(0, shape == "XYQuad" ? 2 : 1);
    Primitives mesh;
    if (shape == "Cube") {
        for (int face = 0; face < 6; ++face) {
            const dmat3 axes(face < 3 ? size : -size);
            addSurface(mesh, 1, 1, [&](double u, double v) {
                return 0.5 * axes[face % 3] + (u - 0.5) * axes[(face + 1) % 3] +
                       (v - 0.5) * dmat3(size)[(face + 2) % 3];
            });
        }
    } else if (shape == "Plane") {
        addSurface(mesh, 1, 1, [depth = number(1, 1), size](double u, double v) {
            return dvec3((u - 0.5) * size, 0, (0.5 - v) * depth);
        });
    } else if (shape == "XYQuad") {
        const dvec3 middle(number(1, 0), number(2, 0), 0);
        addSurface(mesh, 1, 1,
                   [&](double u, double v) { return middle + size * dvec3(u - 0.5, v - 0.5, 0); });
    } else if (shape == "Sphere") {
        addSurface(mesh, count(1), count(2), [&](double u, double v) {
            return size * (std::sin(v * fullTurn / 2) * fromX(u) + std::cos(v * fullTurn / 2) * up);
        });
    } else if (shape == "Torus") {
        addSurface(mesh, count(2), count(3), [&, tube = number(1, 1)](double u, double v) {
            return (size + tube * fromZ(v).x) * fromZ(u) + tube * fromZ(v).z * up;
        });
    } else if (shape == "Disc") {
        addSurface(mesh, count(1), 1, [&](double u, double v) { return v * size * fromX(u); });
    } else {
        const std::size_t next = shape == "Cylinder" ? 1 : 2;
        const double half = number(next, 1) / 2;
        const std::array<dvec2, 4> outline{
            {{0, -half}, {size, -half}, {number(next - 1, 1), half}, {0, half}}};
        addSurface(mesh, count(next + 1), 3, [&](double u, double v) {
            const dvec2 ring = outline[static_cast<std::size_t>(std::lround(3 * v))];
            return ring.x * fromZ(u) + ring.y * up;
        });
    }
    return mesh;
}

} // namespace

bool isTwglShapeCall(std::string_view name) {
    return twglShapeOf(name) != nullptr;
}

std::optional<Value> twglArrays(const Command& command) {
    const TwglShape* shape = twglShapeOf(command.call.name);
    const std::size_t first = command.call.name.ends_with("Vertices") ? 0 : 1;
    if (shape == nullptr || command.count() > first + shape->arguments) {
        return std::nullopt;
    }
    Taint taint;
    const Primitives mesh = twglMesh(shape->name, [&](std::size_t i, double usual) {
        return first + i < command.count() ? command.number(first + i, taint, usual) : usual;
    });
    // With colours by the face, there are no indices.
    const bool indexed = !mentions(command.call.name, {"colors"});
    std::vector<Value> positions;
    std::vector<Value> indices;
    const auto addPosition = [&positions](const dvec3& point) {
        positions.insert(positions.end(), {{Number{point.x}}, {Number{point.y}}, {Number{point.z}}});
    };
    for (const auto& triangle : mesh.triangles) {
        for (const std::uint32_t corner : triangle) {
            indexed ? indices.push_back(whole(corner)) : addPosition(mesh.positions[corner]);
        }
    }
    std::ranges::for_each(std::span(mesh.positions).first(indexed ? mesh.positions.size() : 0), addPosition);
    command.notebook.spend(positions.size() + indices.size());
    Value arrays = command.notebook.heap.record();
    auto& fields = arrays.to<Record>()->fields;
    fields["position"] = {command.notebook.heap.list(std::move(positions)).data, taint};
    if (indexed) {
        fields["indices"] = command.notebook.heap.list(std::move(indices));
    }
    return arrays;
}

} // namespace frusta::code::opengl
