#pragma once

#include "figure/figure.h"
#include "figure/pen.h"
#include "scene/shot.h"
#include "scene/world.h"

namespace frusta {

/// How objects are drawn.
struct Finish {
    Look look;
    bool bare = false;
    bool transparent = false;
};

/// `instance`, with its mesh taken to the scene by `sceneFromMesh`, as `shot` sees it.
[[nodiscard]] Solid solidOf(const Instance& instance, const dmat4& sceneFromMesh, const Shot& shot,
                            const Finish& finish, const Pen& pen);

/// Every object that can be drawn; none if the shot has no matrices.
[[nodiscard]] std::vector<Solid> solidsOf(const World& world, const Shot& shot, const Finish& finish,
                                          const Pen& pen);

/// The picture that `other` would make in the cell of `shot`, as a tint with outlines.
[[nodiscard]] std::vector<Solid> ghostOf(const World& world, const Shot& other, const Shot& shot,
                                         const Pen& pen);

} // namespace frusta
