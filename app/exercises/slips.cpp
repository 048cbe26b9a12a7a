#include "exercises/slips.h"

#include <glm/matrix.hpp>

#include <cmath>

namespace frusta {
namespace {

struct SlipList {
    const Situation& right;
    std::vector<Slip> slips;

    Situation& add(std::string_view name) { return slips.emplace_back(Slip{name, right}).situation; }
};

void addAxisSlips(SlipList& list) {
    const LookAt& pose = list.right.pose;
    const auto [u, v, n] = frameOf(pose);
    const dvec3 back = pose.eye - pose.center;
    const auto add = [&](std::string_view name, const dvec3& x, const dvec3& y, const dvec3& z) {
        list.add(name).shot.eyeFromWorld = dmat4(glm::transpose(dmat3(x, y, z))) * translation(-pose.eye);
    };
    if (typeOf(list.right.shot.view.camera) == CameraType::LookAt) {
        for (const dvec3& side :
             {glm::cross(pose.up, n), glm::cross(glm::normalize(pose.up), n), glm::cross(pose.up, back)}) {
            add("u-not-normalised", side, glm::cross(n, side), n);
            add("u-not-normalised", side, v, n);
        }
        add("n-not-normalised", u, glm::cross(back, u), back);
        add("n-not-normalised", u, v, back);
        add("n-not-normalised", glm::cross(pose.up, back), glm::cross(back, glm::cross(pose.up, back)), back);
        add("v-is-up", u, pose.up, n);
        add("v-is-up", u, glm::normalize(pose.up), n);
        add("cross-order", -u, -v, n);
        add("cross-order", u, -v, n);
        add("n-forwards", -u, v, -n);
        add("n-forwards", u, v, -n);
    }
    const dmat4 turn(glm::transpose(dmat3(u, v, n)));
    list.add("t-times-r").shot.eyeFromWorld = translation(-pose.eye) * turn;
    list.add("eye-not-negated").shot.eyeFromWorld = turn * translation(pose.eye);
    Situation& columns = list.add("axes-as-columns");
    columns.shot.eyeFromWorld = glm::transpose(turn) * translation(-pose.eye);
    columns.pose.up = rowOf(*columns.shot.eyeFromWorld, 1);
    list.add("inverse").shot.eyeFromWorld = inverseOf(*list.right.shot.eyeFromWorld);
}

void addOrbitSlips(SlipList& list) {
    const Euler& right = list.right.angles;
    const auto add = [&](std::string_view name, const dvec3& center, double yaw, double pitch) {
        setPose(list.add(name), Euler{center, right.distance, yaw, pitch, right.roll});
    };
    add("yaw-sign", right.center, -right.yaw, right.pitch);
    add("pitch-sign", right.center, right.yaw, -right.pitch);
    add("angles-swapped", right.center, right.pitch, right.yaw);
    add("center-left-out", dvec3(0), right.yaw, right.pitch);
    add("radians", right.center, glm::degrees(right.yaw), glm::degrees(right.pitch));
}

/// The window's size changes, in P and in its sides alike, whether or not any call would give that.
void addScaledWindow(SlipList& list, std::string_view name, dvec2 factors) {
    Situation& slipped = list.add(name);
    slipped.shot.clipFromEye = scaling({1.0 / factors, 1}) * *slipped.shot.clipFromEye;
    Volume& volume = slipped.call->volume;
    volume = {volume.left * factors.x,
              volume.right * factors.x,
              volume.bottom * factors.y,
              volume.top * factors.y,
              volume.zNear,
              volume.zFar};
    slipped.call->aspect *= factors.x / factors.y;
}

void addProjectionSlips(SlipList& list) {
    const Situation& right = list.right;
    const double aspect = right.call->aspect;
    if (const auto fovy = right.call->fovy) {
        const double tangent = std::tan(glm::radians(*fovy) / 2);
        addScaledWindow(list, "fovy-not-halved", dvec2(std::tan(glm::radians(*fovy)) / tangent));
        list.add("half-angle").call->fovy = *fovy / 2;
        addScaledWindow(list, "radians", dvec2(std::tan(*fovy / 2) / tangent));
        list.add("radians").call->fovy = glm::radians(*fovy);
        // These two change the sides and leave P alone.
        for (const auto& [name, factor] :
             {std::pair("near-left-out", 1 / right.call->volume.zNear), std::pair("whole-side", 2.0)}) {
            addScaledWindow(list, name, dvec2(factor));
            list.slips.back().situation.shot = right.shot;
        }
    }
    if (right.call->fovy || right.before) {
        addScaledWindow(list, "aspect-inverted", {1 / (aspect * aspect), 1});
        addScaledWindow(list, "aspect-left-out", {1 / aspect, 1});
    }
    if (isConverging(right.shot.used) && right.shot.view.convention == Convention()) {
        (*list.add("depth-row").shot.clipFromEye)[2][2] = -1;
    }
    Volume& swapped = list.add("planes-swapped").call->volume;
    std::swap(swapped.zNear, swapped.zFar);
}

void addResizingSlips(SlipList& list) {
    const Situation& right = list.right;
    setProjection(list.add("not-resized"), *right.before);
    if (const auto* old = std::get_if<Perspective>(&*right.before);
        old != nullptr && right.call->aspect < old->aspect) {
        list.add("fovy-in-proportion").call->fovy = old->fovy * old->aspect / right.call->aspect;
    }
}

} // namespace

std::vector<Slip> slipsIn(const Situation& situation) {
    SlipList list{situation};
    list.add("no-divide").divides = false;
    list.add("y-down").countsUp = !situation.countsUp;
    list.add("depth-is-ndc").mapsDepth = false;
    if (situation.call && situation.before) {
        addResizingSlips(list);
    }
    if (situation.call) {
        addProjectionSlips(list);
    }
    if (const Shot& shot = situation.shot; shot.eyeFromWorld && !shot.view.convention.leftHanded()) {
        addAxisSlips(list);
        if (typeOf(shot.view.camera) == CameraType::Euler) {
            addOrbitSlips(list);
        } else if (typeOf(shot.view.camera) != CameraType::LookAt) {
            list.add("eye-from-column").pose.eye = (*shot.eyeFromWorld)[3];
            list.add("eye-from-column").pose.eye = -(*shot.eyeFromWorld)[3];
        }
    }
    if (const Box& bounds = situation.bounds; !bounds.empty()) {
        list.add("whole-diagonal").bounds = {2.0 * bounds.low - bounds.center(),
                                             2.0 * bounds.high - bounds.center()};
    }
    return std::move(list.slips);
}

} // namespace frusta
