#include "scene/world.h"

#include <algorithm>

namespace frusta {
namespace {

Instance instanceOf(const Object& object, Body body) {
    // Past this, squaring a coordinate overflows.
    constexpr double farthest = 1e100;
    Instance instance{object, std::move(body), ifFinite(productOf(object.transform))};
    if (instance.sceneFromObject) {
        const dmat4 sceneFromMesh = instance.sceneFromMesh();
        for (const glm::vec3& position : instance.body.mesh->positions) {
            instance.bounds.include(dvec3(sceneFromMesh * dvec4(position, 1)));
        }
        if (!(glm::length(instance.bounds.center()) + instance.bounds.radius() < farthest)) {
            instance.bounds = {};
        }
    }
    return instance;
}

} // namespace

WorldPtr worldOf(const std::vector<Object>& objects, const WorldPtr& previous) {
    if (previous && std::ranges::equal(objects, previous->instances, {}, {}, &Instance::object)) {
        return previous;
    }
    auto world = std::make_shared<World>();
    for (std::size_t i = 0; i < objects.size(); ++i) {
        const Object& object = objects[i];
        const Instance* old = previous && i < previous->instances.size() ? &previous->instances[i] : nullptr;
        if (old != nullptr && old->object == object) {
            world->instances.push_back(*old);
        } else {
            const bool sameShape = old != nullptr && old->object.shape == object.shape;
            world->instances.push_back(instanceOf(object, sameShape ? old->body : bodyOf(object.shape)));
        }
        world->bounds.include(world->instances.back().bounds);
    }
    return world;
}

WorldPtr partOf(const WorldPtr& world, const std::function<bool(const Object&)>& wanted) {
    if (std::ranges::all_of(world->instances, wanted, &Instance::object)) {
        return world;
    }
    auto part = std::make_shared<World>();
    for (const Instance& instance : world->instances) {
        if (wanted(instance.object)) {
            part->instances.push_back(instance);
            part->bounds.include(instance.bounds);
        }
    }
    return part;
}

WorldPtr partIn(const WorldPtr& world, const View& view) {
    return partOf(world, [&view](const Object& any) {
        return any.view.empty() || any.view == view.name || any.view == view.observes;
    });
}

} // namespace frusta
