#pragma once

#include "code/evaluate/values.h"
#include "mesh/primitives.h"
#include "mesh/shapes.h"

#include <functional>
#include <memory>
#include <numbers>

// The ready-made geometry of the libraries. All of it is centred on the origin, and angles are radians.

namespace frusta::code::scenes {

inline constexpr double fullTurn = 2 * std::numbers::pi;

/// A shape or primitives; with neither, it is not known.
struct Solid {
    std::optional<Shape> shape;
    std::shared_ptr<const Primitives> primitives;
    std::vector<Step> transform;
    Taint taint;

    /// What making or copying it takes from the notebook's budget.
    [[nodiscard]] std::size_t cost() const {
        return 1 + (primitives ? primitives->positions.size() / 16 : 0);
    }
};

struct Arc {
    int segments = 32;
    double start = 0;
    double length = fullTurn;

    [[nodiscard]] double at(double share) const { return start + share * length; }
    /// Whether a built-in round shape can stand for it.
    [[nodiscard]] bool isRound() const { return segments >= 12 && length >= fullTurn - 1e-3; }
};

/// A grid over the unit square.
void addSurface(Primitives& mesh, int columns, int rows, const std::function<dvec3(double, double)>& pointAt);

[[nodiscard]] Solid solidOf(Primitives primitives);
[[nodiscard]] Solid boxSolid(const dvec3& sides);
/// In z = 0, as are the ring and the torus.
[[nodiscard]] Solid planeSolid(const dvec2& sides);
[[nodiscard]] Solid ringSolid(double inner, double outer, const Arc& arc);
[[nodiscard]] Solid torusSolid(double radius, double tube, const Arc& ring, int tubeSegments);
[[nodiscard]] Solid knotSolid(double radius, double tube, int tubeSegments, double p, double q);
/// `down` starts at +y.
[[nodiscard]] Solid sphereSolid(double radius, const Arc& around, const Arc& down);
/// Along y. The arc starts at +z.
[[nodiscard]] Solid cylinderSolid(double top, double bottom, double height, const Arc& arc = {},
                                  bool open = false);
/// Turned as in three.js. Each edge is cut `detail` times, and the cuts are moved out to the radius.
[[nodiscard]] Solid polyhedronSolid(int faces, double radius, int detail);
/// Lines in y = 0.
[[nodiscard]] Solid gridSolid(double size, int cells);
/// A line for each pair of points.
[[nodiscard]] Solid linesSolid(std::vector<dvec3> ends, std::vector<Color> colors = {});

/// With lines in the place of its triangles.
[[nodiscard]] Primitives edgesOf(Primitives primitives);

} // namespace frusta::code::scenes
