#include "diagnose/likely_losses.h"

#include "base/numbers.h"
#include "camera/clipping.h"
#include "scene/thin_volume.h"

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

/// Of all the vertices, from 0 to 1.
struct VertexShares {
    double inView = 0;
    double behind = 0;
    double beyond = 0;
};

VertexShares sharesIn(const World& world, const Shot& shot, double zFar) {
    constexpr std::size_t mostSamples = 256;
    VertexShares counts;
    double all = 0;
    for (const Instance& instance : world.instances) {
        if (instance.bounds.empty()) {
            continue;
        }
        const auto& positions = instance.body.mesh->positions;
        const dmat4 clipFromMesh = *shot.drawnFromScene() * instance.sceneFromMesh();
        const dvec4 distanceFromMesh = -rowOf(*shot.sightFromScene() * instance.sceneFromMesh(), 2);
        const std::size_t step = positions.size() / mostSamples + 1;
        const auto weight = static_cast<double>(step);
        for (std::size_t i = 0; i < positions.size(); i += step) {
            const dvec4 point(positions[i], 1);
            const double distance = glm::dot(distanceFromMesh, point);
            counts.inView += planesOutside(clipFromMesh * point, 1e-5) == 0 ? weight : 0;
            counts.behind += distance < 0 ? weight : 0;
            counts.beyond += distance > zFar ? weight : 0;
            all += weight;
        }
    }
    all = std::max(all, 1.0);
    return {counts.inView / all, counts.behind / all, counts.beyond / all};
}

/// A floor or axes pass by the eye, and show whichever way it looks. This is about all the other objects.
bool isAllElseBehind(const World& world, const Shot& shot) {
    const dvec4 distanceFromScene = -rowOf(*shot.sightFromScene(), 2);
    std::size_t behind = 0;
    for (const Instance& instance : world.instances) {
        if (instance.bounds.empty()) {
            continue;
        }
        const dvec4 distanceFromMesh = distanceFromScene * instance.sceneFromMesh();
        const auto ahead =
            std::ranges::count_if(instance.body.mesh->bounds.corners(), [&](const dvec3& corner) {
                return glm::dot(distanceFromMesh, dvec4(corner, 1)) > 0;
            });
        if (ahead == 8) {
            return false;
        }
        behind += ahead == 0 ? 1 : 0;
    }
    return behind > 0;
}

std::optional<Finding> lossOfMost(const Shot& shot, const Knowledge& known, const Volume& volume) {
    constexpr double most = 0.75;
    constexpr double little = 0.1;
    const VertexShares shares = sharesIn(*known.judged(), shot, volume.zFar);
    const auto percent = [](double share) { return std::floor(100 * share); };
    if (!isConverging(shot.plain) && shares.behind >= most && known.certainty().aimed) {
        return Finding{"behind-camera", Severity::Note,
                       fmt::format("{}% of the vertices are behind the camera. They can show only because "
                                   "near is {}.",
                                   percent(shares.behind), shortText(volume.zNear)),
                       "If that is not meant, point the camera at them."};
    }
    if (isConverging(shot.plain) && (shares.inView > little || shares.behind < most) &&
        isAllElseBehind(*known.judged(), shot)) {
        return Finding{"behind-camera", Severity::Note,
                       "No object is wholly in front of the camera: some are behind it, and the others reach "
                       "past the eye.",
                       "If that is not meant, turn the camera round."};
    }
    if (shares.inView > little || !isConverging(shot.plain)) {
        return std::nullopt;
    }
    if (shares.behind >= most) {
        return Finding{"behind-camera", Severity::Note,
                       fmt::format("{}% of the vertices are behind the camera, and {}% are in view.",
                                   percent(shares.behind), percent(shares.inView)),
                       "If that is not meant, turn the camera round."};
    }
    // What is behind the camera is lost at any far.
    if (shares.beyond > little && shares.beyond >= most * (1 - shares.behind)) {
        return Finding{"beyond-far", Severity::Note,
                       fmt::format("{}% of the vertices are beyond far, which is {}, and {}% are in view.",
                                   percent(shares.beyond), shortText(volume.zFar), percent(shares.inView)),
                       "If that is not meant, make far larger."};
    }
    return std::nullopt;
}

} // namespace

std::optional<Finding> likelyLoss(const Shot& shot, const Knowledge& known, bool blank) {
    const Volume volume = volumeOf(shot.plain);
    if (!shot.clipFromScene() || volume.zNear >= volume.zFar || known.certainty().offscreen) {
        return std::nullopt;
    }
    std::optional<Finding> finding = blank ? std::nullopt : lossOfMost(shot, known, volume);
    const auto* pose = std::get_if<LookAt>(&shot.view.camera);
    if (!finding && pose != nullptr && !known.complete() && isConverging(shot.plain) &&
        pose->distance() > volume.zFar) {
        finding = {"beyond-far", Severity::Note,
                   fmt::format("The point that the camera looks at is {} units away, but far is {}.",
                               shortText(pose->distance(), 3), shortText(volume.zFar)),
                   "If anything there is meant to show, make far larger."};
    }
    if (!finding && !known.complete() && isConverging(shot.plain)) {
        finding = thinVolume(volume.zNear, volume.zFar);
    }
    if (finding && !known.supports(finding->id)) {
        finding->message = "With the values assumed: " + finding->message;
    }
    return finding;
}

} // namespace frusta
