#include "figure/optics.h"

#include "base/numbers.h"
#include "scene/ray.h"

#include <glm/matrix.hpp>

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

LabelWords measure(const Observer& options, std::string key, std::string name, const std::string& value) {
    return {std::move(key), options.numbers ? value : "", std::move(name)};
}

std::string pairText(dvec2 pair) {
    return typeset(fmt::format("({}, {})", shortText(pair.x, 5), shortText(pair.y, 5)));
}

void outline(const Sketch& sketch, std::span<const dvec3> corners, const Ink& ink) {
    for (std::size_t i = 0; i < corners.size(); ++i) {
        sketch.edge(corners[i], corners[(i + 1) % corners.size()], ink);
    }
}

/// On a circle across the line of sight.
std::vector<dvec3> ringAround(const dvec3& center, double radius, int count = 32) {
    std::vector<dvec3> points;
    points.reserve(static_cast<std::size_t>(count));
    for (int i = 0; i < count; ++i) {
        points.push_back(center + transformed(rotation(360.0 * i / count, {0, 0, 1}), {0, radius, 0}));
    }
    return points;
}

/// Of the places on a plane that are in the picture, the highest on the screen, or with `sign` -1 the lowest.
dvec3 placeToLabel(const Sketch& sketch, const std::array<dvec3, 4>& corners, double sign) {
    const dvec3 middle = (corners[0] + corners[2]) / 2.0;
    std::vector<dvec3> places{middle};
    for (const dvec3& corner : corners) {
        for (const double share : {1.0, 0.8, 0.6, 0.45, 0.3, 0.2, 0.1}) {
            places.push_back(glm::mix(middle, corner, share));
        }
    }
    return std::ranges::max(places, {}, [&](const dvec3& place) {
        return sketch.shows(place, 22) ? sign * sketch.pixel(place)->y : -infinity;
    });
}

void drawFocus(const Sketch& sight, const ObservedOptics& observed, const Lens& lens) {
    const Palette& palette = sight.pen().palette;
    const Projection& plain = observed.shot.plain;
    const dvec2 zone = std::get<Lens>(observed.shot.view.projection).sharpZone();
    const double last = std::min(zone.y, observed.reach);
    if (zone.x < last && !sight.hides("sharp")) {
        const std::array<dvec3, 4> front = cornersAt(plain, zone.x);
        const std::array<dvec3, 4> back = cornersAt(plain, last);
        sight.sheet(front, faded(palette.good, 0.05));
        for (std::size_t i = 0; i < 4; ++i) {
            sight.sheet(std::array{front[i], front[(i + 1) % 4], back[(i + 1) % 4], back[i]},
                        faded(palette.good, 0.12));
        }
        outline(sight, front, {faded(palette.good, 0.7), 0.8});
        outline(sight, back, {faded(palette.good, 0.7), last == zone.y ? 0.8 : 0});
        if (observed.options.dimensions != Dimensions::None) {
            const std::string end = std::isinf(zone.y) ? "m on" : "to " + shortText(zone.y, 3) + " m";
            sight.label(placeToLabel(sight, cornersAt(plain, std::min(lens.focusDistance, last)), -1),
                        measure(observed.options, "sharp", "sharp",
                                fmt::format(" from {} {}", shortText(zone.x, 3), end)),
                        palette.good, {0, -1});
        }
    }
    if (lens.focusDistance <= 1.2 * observed.reach && !sight.hides("focus")) {
        const Color color = observed.lit == "focus_distance" ? palette.highlight : palette.good;
        const std::array<dvec3, 4> plane = cornersAt(plain, lens.focusDistance);
        sight.sheet(plane, faded(color, 0.1));
        outline(sight, plane, {color, 1.8});
        if (observed.options.dimensions != Dimensions::None) {
            sight.label(placeToLabel(sight, plane, 1),
                        dimensionText(observed.options, "focus", lens.focusDistance, " m"), color, {0, 1});
        }
    }
}

/// A ray from the rim of the opening lands on the sensor where the lens images the point at which the ray
/// crosses the plane of focus.
void drawCone(const Sketch& sight, const ObservedOptics& observed, const Lens& lens, const dvec3& point) {
    const Color color = sight.pen().palette.trace;
    const double share = lens.focusDistance / -point.z;
    const double shrink = -lens.focalLength / 1000 / lens.focusDistance;
    const std::vector<dvec3> rim = ringAround(dvec3(0), lens.opening() / 2, 24);
    std::vector<dvec3> crossings;
    std::vector<dvec3> disc;
    for (const dvec3& place : rim) {
        crossings.push_back(glm::mix(place, point, share));
        disc.push_back(shrink * crossings.back());
    }
    for (std::size_t i = 0; i < rim.size(); ++i) {
        const std::size_t next = (i + 1) % rim.size();
        sight.sheet(std::array{point, rim[i], rim[next]}, faded(color, 0.09));
        sight.sheet(std::array{rim[i], rim[next], disc[next]}, faded(color, 0.09));
        sight.sheet(std::array{rim[i], disc[next], disc[i]}, faded(color, 0.09));
        if (i % 6 == 0) {
            sight.edge(point, rim[i], {color, 0.8});
            sight.edge(rim[i], disc[i], {color, 0.8});
            sight.edge(point, crossings[i], {faded(color, 0.6), share > 1 ? 0.8 : 0, true});
        }
    }
    outline(sight, crossings, {color, 1.6});
    outline(sight, disc, {color, 2.4});
    if (observed.options.dimensions != Dimensions::None) {
        const dvec3 middle = shrink * share * point;
        sight.label(middle, dimensionText(observed.options, "blur", lens.blurAt(-point.z), " mm"), color,
                    sight.onScreen(middle, {0, 0, 1}));
    }
}

/// `image` is in OpenCV's pixels. Returns whether they are large enough to be drawn.
bool drawPixels(const Sketch& image, const Intrinsics& intrinsics) {
    constexpr double mostPixels = 64;
    const dvec3 corner(-0.5, -0.5, 0);
    const dvec2 size = intrinsics.image;
    const double pitch = std::max(glm::length(image.onScreen(corner, {1, 0, 0})),
                                  glm::length(image.onScreen(corner, {0, 1, 0})));
    if (!(pitch > 12) || std::max(size.x, size.y) > mostPixels || image.hides("pixels")) {
        return false;
    }
    const Ink ink{faded(image.pen().palette.muted, 0.45), 0.7};
    for (int u = 1; u < size.x; ++u) {
        image.line(corner + dvec3(u, 0, 0), corner + dvec3(u, size.y, 0), ink);
    }
    for (int v = 1; v < size.y; ++v) {
        image.line(corner + dvec3(0, v, 0), corner + dvec3(size.x, v, 0), ink);
    }
    return true;
}

void drawPrincipalPoint(const Sketch& image, const Intrinsics& intrinsics, const Observer& options,
                        Color color) {
    if (!image.hides("principal_point")) {
        image.dot({intrinsics.principal, 0}, 2.8, color);
        image.label({intrinsics.principal, 0},
                    measure(options, "principal_point", "(cx, cy)", " = " + pairText(intrinsics.principal)),
                    color, {1, -1});
    }
}

void drawFirstCorner(const Sketch& image, dvec2 side) {
    if (const dvec3 corner(-0.5, -0.5, 0); !image.hides("image_corner")) {
        image.dot(corner + dvec3(1e-6, 1e-6, 0), 2.8, image.pen().palette.ink);
        image.label(corner, {"image_corner", "(−½, −½)", ""}, image.pen().palette.ink, side);
    }
}

} // namespace

void drawLens(const Sketch& sight, const ObservedOptics& observed, const std::optional<TracedPoint>& point) {
    const auto* lens = std::get_if<Lens>(&observed.shot.used);
    if (lens == nullptr || !observed.shot.clipFromScene()) {
        return;
    }
    const Palette& palette = sight.pen().palette;
    if (!sight.hides("lens")) {
        const Color color = observed.lit.starts_with("sensor") || observed.lit == "focal_length"
                                ? palette.highlight
                                : palette.ink;
        const std::array<dvec3, 4> sensor = cornersAt(observed.shot.plain, -lens->focalLength / 1000);
        sight.sheet(sensor, faded(color, 0.12));
        outline(sight, sensor, {color, 1.3});
        if (observed.options.dimensions != Dimensions::None &&
            glm::length(sight.onScreen(sensor[0], sensor[2] - sensor[0])) > 16) {
            sight.label(placeToLabel(sight, sensor, -1), {"sensor"}, color, {0, -1});
        }
        const std::vector<dvec3> rim = ringAround(dvec3(0), lens->opening() / 2);
        if (lens->blurs()) {
            sight.sheet(rim, faded(palette.accent, 0.25));
            outline(sight, rim, {observed.lit == "f_number" ? palette.highlight : palette.accent, 2});
        }
        if (observed.options.dimensions != Dimensions::None) {
            sight.label(rim[0],
                        measure(observed.options, "lens", lens->blurs() ? "lens" : "pinhole",
                                (lens->blurs() ? ", " : ", f = ") + lensName(*lens)),
                        color, {0, 1});
        }
    }
    if (lens->blurs()) {
        drawFocus(sight, observed, *lens);
        if (const dvec3 place =
                point ? transformed(*observed.shot.sightFromScene(), point->inScene()) : dvec3(0);
            place.z < 0) {
            drawCone(sight, observed, *lens, place);
        }
    }
}

void drawCalibratedImage(const Sketch& sight, const ObservedOptics& observed) {
    const auto* intrinsics = std::get_if<Intrinsics>(&observed.shot.used);
    // A left-handed picture is the mirror image of OpenCV's.
    if (intrinsics == nullptr || !observed.shot.clipFromScene() ||
        observed.shot.view.convention.leftHanded()) {
        return;
    }
    const Sketch image = sight.within(intrinsics->sightFromPixel(intrinsics->zNear));
    const Palette& palette = sight.pen().palette;
    drawPixels(image, *intrinsics);
    if (observed.options.dimensions != Dimensions::None) {
        drawPrincipalPoint(image, *intrinsics, observed.options,
                           observed.lit == "cx" || observed.lit == "cy" ? palette.highlight : palette.ink);
        drawFirstCorner(image, image.onScreen(dvec3(0), {-intrinsics->image, 0}));
    }
}

void drawRay(const Sketch& sight, const ObservedOptics& observed, bool eyeInSight) {
    const auto ray = rayOf(observed.shot);
    if (!ray) {
        return;
    }
    const Color color = sight.pen().palette.highlight;
    const dmat4 sightFromScene = *observed.shot.sightFromScene();
    const dvec3 start = transformed(sightFromScene, ray->start);
    const dvec3 way(sightFromScene * dvec4(ray->direction, 0));
    const bool whole = ray->end && -transformed(sightFromScene, *ray->end).z <= observed.reach * 1.001;
    const dvec3 end =
        whole ? transformed(sightFromScene, *ray->end) : start + way * ((observed.reach + start.z) / -way.z);
    if (isConverging(observed.shot.used) && eyeInSight) {
        sight.edge(dvec3(0), start, {color, 1.2, true});
    }
    sight.edge(start, end, {color, 2.4});
    const auto mark = [&](const char* key, const char* name, const dvec3& point, double radius, dvec2 side) {
        const dvec3 place = transformed(sightFromScene, point);
        const dvec3 inWorld = transformed(observed.shot.turntable, point); // Whose axes an observer draws.
        sight.dot(place, radius, color);
        sight.label(
            place,
            measure(observed.options, key, name,
                    " " + typeset(shortText(rounded(inWorld, std::max(glm::length(point), 1e-9), 2)))),
            color, side);
    };
    mark("ray_start", "from", ray->start, 3.4, {0, 1});
    if (whole) {
        mark("ray_end", "to", *ray->end, 3.4, sight.onScreen(end, way));
    }
    if (ray->point) {
        mark("ray_point", "at", *ray->point, 4.8, {0, 1});
    }
}

void markOwnPicture(Annotations& annotations, const Shot& shot, const std::optional<TracedPoint>& point) {
    const Palette& palette = annotations.pen.palette;
    const Sketch window(annotations, glm::inverse(translation({shot.viewport.center(), 0}) *
                                                  scaling({dvec2(shot.viewport.size) / 2.0, 1})));
    if (const auto* intrinsics = std::get_if<Intrinsics>(&shot.used);
        intrinsics != nullptr && !shot.view.convention.leftHanded()) {
        const Sketch image(annotations, *shot.drawnFromSight() * intrinsics->sightFromPixel(1));
        if (drawPixels(image, *intrinsics)) {
            drawPrincipalPoint(image, *intrinsics, {}, palette.ink);
            image.dot(dvec3(0), 2.8, palette.ink);
            image.label(dvec3(0), {"pixels", "(0, 0)", ""}, palette.ink, {1, -1});
        }
    }
    if (const auto journey = point && shot.blurs() ? journeyOf(point->inScene(), shot) : std::nullopt;
        journey && journey->inside()) {
        const Lens& lens = std::get<Lens>(shot.used);
        const dvec2 radius = lens.blurAt(journey->clip.w) / lens.sensor * dvec2(shot.viewport.size) / 2.0;
        window.arc({dvec2(*journey->window), 0}, {radius.x, 0, 0}, {0, radius.y, 0}, 360,
                   {palette.trace, 1.2}, true);
    }
    if (shot.view.ray) {
        const dvec3 pixel(pickedPixelOf(shot), 0);
        for (const dvec3& way : {dvec3(1, 0, 0), dvec3(0, 1, 0), dvec3(-1, 0, 0), dvec3(0, -1, 0)}) {
            for (const Ink& ink : {Ink{palette.paper, 4}, Ink{palette.highlight, 1.8}}) {
                window.line(pixel + 4 * annotations.pen.scale * way, pixel + 12 * annotations.pen.scale * way,
                            ink);
            }
        }
        annotations.placer.keepOff(dvec2(pixel) - 10 * annotations.pen.scale,
                                   dvec2(pixel) + 10 * annotations.pen.scale);
        window.label(pixel, {"pixel", " " + pairText(rounded(pixel, 1, 1))}, palette.highlight, {1, 1});
    }
}

} // namespace frusta
