#include "figure/observed_volume.h"

#include "camera/recognition.h"

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

std::optional<DrawnVolume> irregularVolume(const Shot& observed) {
    const auto matrix = observed.drawnFromSight();
    const auto inverse = matrix ? inverseOf(*matrix) : std::nullopt;
    if (!inverse || typeOf(observed.used) != ProjectionType::Matrix ||
        recognised(*observed.clipFromEye, observed.view.convention, 1e-6)) {
        return std::nullopt;
    }
    DrawnVolume volume{.measurable = false};
    constexpr std::array<dvec2, 4> square{{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}};
    volume.cut =
        std::ranges::any_of(square, [&](dvec2 corner) { return (*inverse * dvec4(corner, 1, 1)).w <= 0; });
    for (std::size_t i = 0; i < 4; ++i) {
        volume.nearCorners[i] = transformed(*inverse, {square[i], -1});
        volume.farCorners[i] = transformed(*inverse, {square[i], volume.cut ? 0.6 : 1});
    }
    return volume;
}

/// Whether the viewer sees the outside of each face: the four sides from the bottom on, then near and far.
std::array<bool, 6> facesInSight(const Sketch& sketch, const DrawnVolume& volume) {
    const auto& [front, back, cut, measurable] = volume;
    const dvec3 inside = (front[0] + front[2] + back[0] + back[2]) / 4.0;
    const dvec4 centre = centreOfProjection(sketch.drawnFromSpace());
    // Of the two signs that the centre may have, this is the one on the near side of all depths.
    const dvec4 viewer = (sketch.drawnFromSpace() * centre).z < 0 ? centre : -centre;
    const auto seen = [&](const dvec3& a, const dvec3& b, const dvec3& c) {
        const dvec3 normal = glm::cross(b - a, c - a);
        return glm::dot(normal, dvec3(viewer) - a * viewer.w) * glm::dot(normal, inside - a) <= 0;
    };
    std::array<bool, 6> faces{};
    for (std::size_t i = 0; i < 4; ++i) {
        faces[i] = seen(front[i], back[i], back[(i + 1) % 4]);
    }
    faces[4] = seen(front[0], front[1], front[2]);
    faces[5] = seen(back[0], back[1], back[2]);
    return faces;
}

} // namespace

DrawnVolume drawnVolumeOf(const Sketch& sketch, const Shot& observed, double sceneDistance, double opening) {
    if (const auto irregular = irregularVolume(observed)) {
        return *irregular;
    }
    const Volume volume = volumeOf(observed.plain);
    const auto fits = [&](double distance) {
        return std::ranges::all_of(cornersAt(observed.plain, distance),
                                   [&](const dvec3& corner) { return sketch.shows(corner, 26); });
    };
    double reach = std::max(
        sceneDistance, volume.zNear + std::max(0.25 * std::abs(volume.zNear), 0.1 * std::abs(sceneDistance)));
    // A far plane that is only just out of the picture is better drawn than broken off.
    if (volume.zFar - volume.zNear <= 1.35 * (reach - volume.zNear) ||
        (std::isfinite(volume.zFar) && fits(volume.zFar))) {
        reach = volume.zFar;
    } else if (fits(reach * 1.15)) {
        double tooFar = std::min(volume.zFar, 100 * reach);
        for (int halving = 0; halving < 24; ++halving) {
            const double middle = (reach + tooFar) / 2;
            (fits(middle) ? reach : tooFar) = middle;
        }
        reach /= 1.15; // Leaves room for the edges to run on.
    }
    if (opening > 0 && reach != volume.zFar) {
        const double farthest = std::min(volume.zFar, 1e6 * reach);
        reach = isConverging(observed.plain) ? 1 / std::lerp(1 / reach, 1 / farthest, opening)
                                             : std::lerp(reach, farthest, opening * opening);
    }
    return {cornersAt(observed.plain, volume.zNear), cornersAt(observed.plain, reach),
            reach != volume.zFar && opening < 1};
}

void drawVolume(const Sketch& sketch, const Shot& observed, const DrawnVolume& volume,
                const Observer& options, std::string_view lit, double stage) {
    if (options.volume == VolumeShown::None) {
        return;
    }
    const double opacity = std::min(stage, 1.0);
    const double rayOpacity = 0.6 * opacity * std::clamp(3 - stage, 0.0, 1.0); // The eye leaves for infinity.
    const Palette& palette = sketch.pen().palette;
    const auto& [front, back, cut, measurable] = volume;
    const auto inkFor = [&](bool isLit, double width = 1.3) {
        return isLit ? Ink{palette.highlight, 2.4} : Ink{faded(palette.accent, opacity), width};
    };
    const auto tintFor = [&](bool isLit, double strength) {
        return isLit ? faded(palette.glow, 0.4)
                     : faded(palette.accent, strength * opacity * std::min(4 - stage, 1.0));
    };
    constexpr std::array<std::string_view, 4> sides{"bottom", "right", "top", "left"};
    const auto sideIsLit = [&](std::size_t i) {
        return lit == sides[i] || lit == (i % 2 == 0 ? "fovy" : "aspect");
    };
    if (options.volume == VolumeShown::Window) {
        for (std::size_t i = 0; i < 4; ++i) {
            sketch.edge(front[i], front[(i + 1) % 4], inkFor(lit == "near" || sideIsLit(i), 1.5));
        }
        sketch.sheet(front, tintFor(lit == "near", 0.12));
        return;
    }
    const std::array<bool, 6> seen = facesInSight(sketch, volume);
    const auto between = [&](std::size_t face, std::size_t other, Ink ink) {
        // From inside the volume no face shows its outside, and nothing is hidden.
        const bool hidden =
            options.dashed && !seen[face] && !seen[other] && std::ranges::count(seen, true) > 0;
        return hidden ? Ink{ink.color, 0.7 * ink.width, true} : ink;
    };
    for (std::size_t i = 0; i < 4; ++i) {
        const std::size_t next = (i + 1) % 4;
        sketch.sheet(std::array{front[i], front[next], back[next], back[i]}, tintFor(sideIsLit(i), 0.045));
        sketch.edge(
            front[i], back[i],
            between(i, (i + 3) % 4,
                    inkFor(sideIsLit(i) || sideIsLit((i + 3) % 4) || lit == "angle" || lit == "scale")));
        sketch.edge(front[i], front[next], between(i, 4, inkFor(lit == "near" || sideIsLit(i), 1.8)));
        Ink farInk = inkFor(lit == "far", cut ? 0.9 : 1.3);
        farInk.dashed = cut;
        sketch.edge(back[i], back[next], between(i, 5, farInk));
        if (cut) {
            sketch.edge(back[i], back[i] + (back[i] - front[i]) * 0.17, {inkFor(false).color, 1.3, true},
                        0.15);
        }
        if (measurable && rayOpacity > 0 && isConverging(observed.plain)) {
            sketch.edge(dvec3(0), front[i], {faded(palette.accent, rayOpacity), 0.9});
        }
    }
    sketch.sheet(front, tintFor(lit == "near", 0.07));
    if (!cut) {
        sketch.sheet(back, tintFor(lit == "far", 0.045));
    }
    if (const auto* oblique = std::get_if<Oblique>(&observed.plain); oblique != nullptr && lit == "plane") {
        sketch.sheet(cornersAt(observed.plain, oblique->plane), tintFor(true, 1));
    }
}

std::vector<Handle> volumeHandles(const Sketch& sketch, const DrawnVolume& volume) {
    std::vector<Handle> handles;
    const auto add = [&](Grip grip, const dvec3& place) {
        const auto crowds = [&](const Handle& other) {
            return glm::distance(other.pixel, *sketch.pixel(place)) < 9 * sketch.pen().scale;
        };
        if (volume.measurable && sketch.shows(place, 2) && std::ranges::none_of(handles, crowds)) {
            handles.push_back({grip, place, *sketch.pixel(place)});
        }
    };
    for (const auto& [grip, corners] :
         {std::pair(Grip::Near, volume.nearCorners), std::pair(Grip::Far, volume.farCorners)}) {
        add(grip, std::ranges::max(corners, {}, [&](const dvec3& corner) {
                return sketch.shows(corner, 2) ? sketch.pixel(corner)->y : -infinity;
            }));
    }
    constexpr std::array<Grip, 4> edges{Grip::Bottom, Grip::Right, Grip::Top, Grip::Left};
    for (std::size_t side = 0; side < 4; ++side) {
        const dvec3 across = volume.sideOfWindow(side) - volume.sideOfWindow((side + 2) % 4);
        if (glm::length(sketch.onScreen(volume.sideOfWindow(side), across)) > 12) {
            add(edges[side], volume.sideOfWindow(side));
        }
    }
    return handles;
}

} // namespace frusta
