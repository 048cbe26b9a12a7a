#include "exercises/topics/topics.h"

#include "camera/clipping.h"
#include "exercises/by_hand.h"

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

/// Near and far, with which the third row of P is simple.
dvec2 simplePlanes(Dice& dice) {
    return dice.oneOf<dvec2>({{1, 5}, {2, 6}, {1, 9}, {2, 10}, {3, 9}, {4, 12}, {1, 11}, {2, 12}});
}

/// Returns the way from eye space to the world.
dmat4 traceEyePoint(ExerciseDraft& draft, const LookAt& camera, const Projection& projection,
                    const dvec3& inEyeSpace) {
    const dmat4 worldFromEye = *inverseOf(*viewMatrix(camera));
    draft.addView("camera", "picture", camera, projection);
    draft.scene.trace = Trace{.point = glm::round(transformed(worldFromEye, inEyeSpace)) + 0.0};
    return worldFromEye;
}

/// A whole point that is outside the planes `wanted`, and well clear of all six. Nothing if none was found.
std::optional<dvec3> pointOutside(PlaneSet wanted, const Projection& projection, Dice& dice) {
    const dmat4 clipFromEye = *projectionMatrix(projection);
    const auto farthest = static_cast<int>(volumeOf(projection).zFar) + 3;
    for (int tries = 0; tries < 2000; ++tries) {
        dvec3 point = dice.vector(-9, 9);
        point.z = -dice.between(1, farthest);
        const dvec4 clip = clipFromEye * dvec4(point, 1);
        const auto isClear = [&](Plane plane) {
            const double margin = glm::dot(equationOf(plane), clip) / clip.w;
            return std::abs(margin) > (plane == Plane::Far ? 0.0321 : 0.1234) && margin > -1.234;
        };
        if (point.x != 0 && point.y != 0 && planesOutside(clip) == wanted &&
            std::ranges::all_of(allPlanes, isClear)) {
            return point;
        }
    }
    return std::nullopt;
}

} // namespace

void makePixel(ExerciseDraft& draft) {
    Dice& dice = draft.dice;
    const LookAt camera = squareCamera(dice);
    const auto window =
        dice.oneOf<ivec2>({{800, 400}, {600, 400}, {800, 600}, {400, 800}, {1000, 500}, {600, 800}});
    Perspective projection;
    std::optional<dvec3> point;
    // A w of 1 would hide a missing divide, and these others are easy to divide by.
    while (!point || std::ranges::count(std::array{2, 4, 5, 8, 10}, -point->z) == 0) {
        const dvec2 planes = simplePlanes(dice);
        projection = {dice.oneOf({90.0, 90.0, 60.0}), static_cast<double>(window.x) / window.y, planes.x,
                      planes.y};
        point = pointOutside(0, projection, dice);
    }
    draft.task.window = window;
    // The vertex is a front corner of a cube, which reaches towards the line of sight.
    const dvec3 middle = *point - 0.5 * dvec3(glm::sign(dvec2(*point)), 1);
    const dvec3 place = settled(transformed(traceEyePoint(draft, camera, projection, *point), middle));
    draft.scene.objects = {{.name = "cube", .shape = Cube{1}, .transform = {translateStep(place)}}};
    draft.addObserver({.dimensions = Dimensions::None,
                       .picture = false,
                       .frame = false,
                       .sight = false,
                       .volume = VolumeShown::Window});
    draft.ask({Quantity::PointEye, Quantity::PointClip, Quantity::PointNdc, Quantity::PointPixel,
               Quantity::PointDepth});
}

void makeClipped(ExerciseDraft& draft) {
    Dice& dice = draft.dice;
    const LookAt camera = squareCamera(dice);
    const int plane = dice.between(-2, 5);
    const PlaneSet wanted = plane < 0 ? 0 : bitOf(static_cast<Plane>(plane));
    const bool parallel = dice.oneIn(4);
    Projection projection;
    std::optional<dvec3> point;
    while (!point) {
        const dvec2 planes = simplePlanes(dice);
        const dvec2 size{dice.oneOf({2, 4, 4, 8}), dice.oneOf({2, 4})};
        const dvec2 shift{dice.between(-1, 1), dice.between(0, 1)};
        const dvec2 low = (shift - size / 2.0) * (parallel ? 2.0 : 1.0);
        const dvec2 high = (shift + size / 2.0) * (parallel ? 2.0 : 1.0);
        const Volume volume{low.x, high.x, low.y, high.y, planes.x, planes.y};
        projection = parallel ? Projection(Ortho{volume}) : Frustum{volume};
        // A wider frustum makes a poor figure.
        point = parallel || size.x <= 2 * planes.x ? pointOutside(wanted, projection, dice) : std::nullopt;
    }
    traceEyePoint(draft, camera, projection, *point);
    draft.addHouse();
    draft.scene.objects[0].style = Style::Wire; // It must not hide the point.
    draft.addObserver(
        {.dimensions = Dimensions::None, .picture = false, .frame = false, .sight = false, .dashed = true});
    draft.fillers["call"] = nameOf(projection);
    draft.ask({Quantity::PointClip, Quantity::PointClipped});
}

} // namespace frusta
