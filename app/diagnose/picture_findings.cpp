#include "diagnose/picture_findings.h"

#include "base/numbers.h"

#include <glm/matrix.hpp>

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

/// Whether rays in four directions all leave the mesh an odd number of times; an open one lets some out.
bool encloses(const Mesh& mesh, const dvec3& point) {
    if (glm::clamp(point, mesh.bounds.low, mesh.bounds.high) != point) {
        return false;
    }
    constexpr std::array<dvec3, 4> rays{
        {{0.83, 0.47, 0.29}, {-0.71, 0.37, -0.61}, {0.23, -0.89, -0.41}, {-0.43, -0.31, 0.79}}};
    return std::ranges::all_of(rays, [&](const dvec3& ray) {
        return std::ranges::count_if(mesh.triangles,
                                     [&](const Triangle& triangle) {
                                         const dvec3 a = dvec3(mesh.positions[triangle[0]]) - point;
                                         const dvec3 b = dvec3(mesh.positions[triangle[1]]) - point;
                                         const dvec3 c = dvec3(mesh.positions[triangle[2]]) - point;
                                         const double side = glm::dot(a, glm::cross(b, c));
                                         return side * glm::dot(ray, glm::cross(a, b)) > 0 &&
                                                side * glm::dot(ray, glm::cross(b, c)) > 0 &&
                                                side * glm::dot(ray, glm::cross(c, a)) > 0;
                                     }) %
                   2 ==
               1;
    });
}

std::optional<Finding> tooSmall(const World& world, const Shot& shot) {
    constexpr double leastShare = 0.012;
    const auto collapsed = [](const Instance& any) {
        return any.sceneFromObject && dmat3(*any.sceneFromObject) == dmat3(0) &&
               !any.body.mesh->triangles.empty();
    };
    if (std::ranges::all_of(world.instances, collapsed)) {
        return Finding{"too-small", Severity::Warning,
                       "All that is drawn has a scale of 0, so it covers no pixel.",
                       "Give it a scale. In code, 1/2 and a variable that is not yet set may be 0."};
    }
    Box seen;
    for (const dvec3& corner : world.bounds.corners()) {
        const dvec4 clip = *shot.drawnFromScene() * dvec4(corner, 1);
        if (!(clip.w > 0)) {
            return std::nullopt;
        }
        seen.include(dvec3(clip) / clip.w);
    }
    const dvec2 share = dvec2(seen.high - seen.low) / 2.0;
    const double pixels = std::max(share.x * shot.viewport.size.x, share.y * shot.viewport.size.y);
    // A line seen end-on is small in any view; the sphere around it tells whether the view is to blame.
    const double height = std::abs(
        sectionAt(shot.plain, -transformed(*shot.sightFromScene(), world.bounds.center()).z).size().y);
    const double magnification = std::cbrt(std::abs(glm::determinant(dmat3(*shot.eyeFromScene()))));
    const bool blamesView = 2 * world.bounds.radius() * magnification < 4 * leastShare * height;
    if (!(std::max(share.x, share.y) < leastShare) || world.bounds.radius() == 0 || !blamesView) {
        return std::nullopt;
    }
    return Finding{
        "too-small", Severity::Warning,
        fmt::format("The scene is {} across but the view is {} high there, so it is a speck of {} pixels.",
                    shortText(2 * world.bounds.radius(), 3), shortText(height, 3), shortText(pixels, 2)),
        typeOf(shot.plain) == ProjectionType::Frustum && !isRealCamera(shot.used)
            ? "Shrink the window or move near out: the sides are measured on the near plane."
            : "Narrow the volume to the size of the scene."};
}

std::optional<Finding> depthPrecision(const World& world, const Shot& shot, const Coverage& coverage) {
    constexpr double largestShare = 0.005;
    const Volume volume = volumeOf(shot.plain);
    const double middle =
        std::clamp((coverage.nearest + coverage.farthest) / 2, std::min(volume.zNear, volume.zFar),
                   std::max(volume.zNear, volume.zFar));
    const double step =
        DepthScale(*shot.clipFromEye, shot.view.convention).step(middle, shot.view.depthBuffer);
    const double size =
        2 * world.bounds.radius() * std::cbrt(std::abs(glm::determinant(dmat3(*shot.eyeFromScene()))));
    if (!(step > largestShare * size) || size == 0 || std::isinf(step)) {
        return std::nullopt;
    }
    return Finding{"depth-precision", Severity::Warning,
                   fmt::format("With near {} and far {}, a {} buffer tells depths apart only every {} at a "
                               "distance of {}, in a scene {} across: faces will flicker.",
                               shortText(volume.zNear), shortText(volume.zFar),
                               depthFormatNames[static_cast<std::size_t>(shot.view.depthBuffer)],
                               shortText(step, 2), shortText(middle, 3), shortText(size, 3)),
                   isConverging(shot.plain) ? "Make near as large as the scene allows; far matters much less."
                                            : "Bring near and far close to the scene."};
}

} // namespace

std::vector<Finding> pictureFindings(const World& world, const Shot& shot, const Coverage& coverage) {
    std::vector<Finding> findings;
    for (const auto& finding : {tooSmall(world, shot), depthPrecision(world, shot, coverage)}) {
        if (finding) {
            findings.push_back(*finding);
        }
    }
    return findings;
}

std::optional<Finding> eyeInsideObject(const World& world, const Shot& shot) {
    const Volume volume = volumeOf(shot.plain);
    const dmat4 sceneFromSight = shot.sceneFromSight();
    for (const Instance& instance : world.instances) {
        const dvec3 eye(sceneFromSight[3]);
        const bool mayHold = instance.object.style == Style::Solid && !instance.bounds.empty() &&
                             glm::clamp(eye, instance.bounds.low, instance.bounds.high) == eye;
        const auto meshFromScene = mayHold ? inverseOf(instance.sceneFromMesh()) : std::nullopt;
        const auto holds = [&](const dvec3& point) {
            return encloses(*instance.body.mesh, transformed(*meshFromScene * sceneFromSight, point));
        };
        if (meshFromScene && holds(dvec3(0)) && holds({volume.center(), -volume.zNear})) {
            return Finding{"eye-inside-object", Severity::Warning,
                           fmt::format("The eye, at {}, is inside \"{}\", so it sees only the inside: one "
                                       "flat colour, or nothing if back faces are culled.",
                                       shortText(eye, 3), instance.object.name),
                           "Move the eye outside it."};
        }
    }
    return std::nullopt;
}

} // namespace frusta
