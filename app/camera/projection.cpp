#include "camera/projection.h"

#include "base/numbers.h"
#include "base/overloaded.h"

#include <glm/ext/matrix_clip_space.hpp>

#include <cmath>

namespace frusta {
namespace {

double halfTangent(double fovy) {
    return std::tan(glm::radians(fovy) / 2);
}

double fovyOf(double tangent) {
    return 2 * glm::degrees(std::atan(tangent));
}

Volume withSidesScaled(Volume volume, double factor) {
    volume.left *= factor;
    volume.right *= factor;
    volume.bottom *= factor;
    volume.top *= factor;
    return volume;
}

/// Drops the last bit or two, so that converting there and back shows 70 rather than 69.99999999999999.
double tidy(double value) {
    return rounded(value, value, 14);
}

Volume tidy(const Volume& volume) {
    return {tidy(volume.left), tidy(volume.right), tidy(volume.bottom),
            tidy(volume.top),  volume.zNear,       volume.zFar};
}

} // namespace

ProjectionFault faultOf(const Projection& projection) {
    return match(
        projection,
        [](const Volume& volume) {
            if (volume.left == volume.right) {
                return ProjectionFault::NoWidth;
            }
            if (volume.bottom == volume.top) {
                return ProjectionFault::NoHeight;
            }
            return volume.zNear == volume.zFar ? ProjectionFault::NoDepth : ProjectionFault::None;
        },
        [](const Perspective& perspective) {
            // GLM's assertion, meant for zero, fires on an aspect of exactly epsilon.
            if (std::abs(perspective.aspect) <= std::numeric_limits<double>::epsilon()) {
                return ProjectionFault::ZeroAspect;
            }
            if (std::fmod(perspective.fovy, 180) == 0) {
                return ProjectionFault::FlatFovy;
            }
            return perspective.zNear == perspective.zFar ? ProjectionFault::NoDepth : ProjectionFault::None;
        });
}

std::optional<dmat4> projectionMatrix(const Projection& projection) {
    if (faultOf(projection) != ProjectionFault::None) {
        return std::nullopt;
    }
    return ifFinite(match(
        projection,
        [](const Ortho& o) { return glm::ortho(o.left, o.right, o.bottom, o.top, o.zNear, o.zFar); },
        [](const Frustum& f) { return glm::frustum(f.left, f.right, f.bottom, f.top, f.zNear, f.zFar); },
        [](const Perspective& p) {
            return std::isinf(p.zFar) ? glm::infinitePerspective(glm::radians(p.fovy), p.aspect, p.zNear)
                                      : glm::perspective(glm::radians(p.fovy), p.aspect, p.zNear, p.zFar);
        }));
}

Volume volumeOf(const Projection& projection) {
    return match(
        projection, [](const Volume& volume) { return volume; },
        [&](const Perspective& perspective) { return sectionAt(projection, perspective.zNear); });
}

Volume sectionAt(const Projection& projection, double distance) {
    return match(
        projection, [](const Ortho& ortho) -> Volume { return ortho; },
        [&](const Frustum& frustum) {
            return withSidesScaled(frustum, frustum.zNear == 0 ? 1 : distance / frustum.zNear);
        },
        [&](const Perspective& perspective) {
            const double top = distance * halfTangent(perspective.fovy);
            const double right = top * perspective.aspect;
            return Volume{-right, right, -top, top, perspective.zNear, perspective.zFar};
        });
}

Projection withDepthRange(Projection projection, double zNear, double zFar) {
    match(projection, [&](auto& any) {
        any.zNear = zNear;
        any.zFar = zFar;
    });
    return projection;
}

Projection withWindowScaled(Projection projection, dvec2 factors) {
    match(
        projection,
        [&](Volume& volume) {
            const dvec2 growth = volume.size() * (factors - 1.0) / 2.0;
            volume.left -= growth.x;
            volume.right += growth.x;
            volume.bottom -= growth.y;
            volume.top += growth.y;
        },
        [&](Perspective& perspective) {
            perspective.aspect *= factors.x / factors.y;
            if (factors.y != 1) {
                perspective.fovy = fovyOf(halfTangent(perspective.fovy) * factors.y);
            }
        });
    return projection;
}

Projection converted(const Projection& projection, ProjectionType type, double distance) {
    if (type == typeOf(projection)) {
        return projection;
    }
    distance = distance > 0 ? distance : 1;
    Volume section = sectionAt(projection, distance);
    if (std::isinf(section.zFar)) {
        // Only perspective takes an infinite far plane.
        section.zFar = 1e6 * std::max(distance, std::abs(section.zNear));
    }
    if (type == ProjectionType::Ortho) {
        return Ortho{tidy(section)};
    }
    // An orthographic volume may start at or behind the eye; a converging one cannot.
    const bool fromOrtho = typeOf(projection) == ProjectionType::Ortho;
    if (section.zNear == 0 || (fromOrtho && section.zNear < 0)) {
        section.zNear = (section.zFar > 0 ? std::min(distance, section.zFar) : distance) / 10;
    }
    if (fromOrtho && section.zFar <= 0) {
        section.zFar = section.zNear / 10;
    }
    if (type == ProjectionType::Frustum) {
        return Frustum{tidy(withSidesScaled(section, section.zNear / distance))};
    }
    const dvec2 size = section.size();
    return Perspective{tidy(fovyOf(size.y / 2 / distance)), size.y == 0 ? 1 : tidy(size.x / size.y),
                       section.zNear, section.zFar};
}

} // namespace frusta
