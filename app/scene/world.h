#pragma once

#include "scene/scene.h"

namespace frusta {

/// An object with its mesh, standing in the scene.
struct Instance {
    Object object;
    Body body;
    std::optional<dmat4> sceneFromObject; ///< Nothing where the steps overflow.
    Box bounds; ///< Of its vertices in the scene; empty where there is nothing to draw.

    /// Only for an instance with bounds.
    [[nodiscard]] dmat4 sceneFromMesh() const { return *sceneFromObject * body.objectFromMesh; }
};

/// What follows from a scene's objects alone.
struct World {
    std::vector<Instance> instances;
    Box bounds;
};

using WorldPtr = std::shared_ptr<const World>;

/// Reuses what it can of `previous`, and is `previous` itself when no object has changed.
[[nodiscard]] WorldPtr worldOf(const std::vector<Object>& objects, const WorldPtr& previous = nullptr);

/// Those of its instances that are `wanted`; `world` itself where that is all of them.
[[nodiscard]] WorldPtr partOf(const WorldPtr& world, const std::function<bool(const Object&)>& wanted);

/// What `view` draws of it.
[[nodiscard]] WorldPtr partIn(const WorldPtr& world, const View& view);

} // namespace frusta
