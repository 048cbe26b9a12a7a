#include "exercises/topics/topics.h"

#include "camera/aspect.h"
#include "exercises/by_hand.h"
#include "scene/parameters.h"

#include <cmath>

namespace frusta {
namespace {

/// For the topics in which it does not matter where the camera is.
constexpr LookAt atOrigin{{0, 0, 0}, {0, 0, -1}};

double aspectOfWindow(ivec2 window) {
    return static_cast<double>(window.x) / window.y;
}

ivec2 someWindow(Dice& dice) {
    return dice.oneOf<ivec2>({{800, 400},
                              {600, 400},
                              {800, 600},
                              {750, 600},
                              {900, 300},
                              {400, 800},
                              {400, 600},
                              {600, 800},
                              {400, 500},
                              {300, 900}});
}

/// Its near is not 1 and its aspect is not 1, so that leaving either out shows. At 120 degrees, a fovy that
/// is not halved could not be told from a wrong sign.
Perspective somePerspective(Dice& dice) {
    const double zNear = dice.between(2, 6);
    return {dice.oneOf({60.0, 90.0}), dice.oneOf({2.0, 1.5, 1.25, 4.0 / 3, 0.75, 0.5}), zNear,
            zNear * dice.oneOf({2, 3, 4, 5})};
}

/// Off centre both ways.
Volume someVolume(Dice& dice) {
    const double zNear = dice.between(2, 5);
    const double zFar = zNear + dice.oneOf({4, 5, 8, 10});
    const auto sides = [&dice] {
        const dvec2 pair = dice.oneOf<dvec2>({{-1, 3}, {-1, 4}, {-2, 3}, {-1, 2}, {-2, 4}, {-3, 5}, {-2, 6}});
        return dice.oneIn(2) ? pair : dvec2(-pair.y, -pair.x);
    };
    const dvec2 across = sides();
    const dvec2 upwards = sides();
    return {across.x, across.y, upwards.x, upwards.y, zNear, zFar};
}

void stageProjection(ExerciseDraft& draft, const Projection& projection) {
    draft.addView("camera", "picture", atOrigin, projection);
    draft.addHouse();
    draft.addObserver({.picture = false, .frame = false, .sight = false, .dashed = true});
}

Projection settledArguments(Projection projection) {
    for (const Parameter& argument : argumentsOf(projection)) {
        double& number = *std::get<double*>(argument.slot);
        number = argument.key == "aspect" ? number : settled(number);
    }
    return projection;
}

Object boxBetween(std::string name, const dvec3& low, const dvec3& high) {
    return {.name = std::move(name),
            .shape = Cube{1},
            .transform = {translateStep((low + high) / 2.0), scaleStep(high - low)}};
}

/// Two boxes, neither of which spans the whole. Returns the radius of their sphere, which is whole.
double addTwoBoxes(ExerciseDraft& draft, const dvec3& middle) {
    Dice& dice = draft.dice;
    const auto whole = dice.oneOf<dvec3>({{1, 2, 2}, {2, 4, 4}, {2, 3, 6}, {1, 4, 8}, {4, 4, 7}, {3, 6, 6}});
    const dvec3 half = dice.shuffled(whole);
    std::array<Box, 2> boxes;
    for (int axis = 0; axis < 3; ++axis) {
        const std::size_t lower = dice.oneIn(2) ? 0 : 1;
        const int reach = static_cast<int>(half[axis]);
        boxes[lower].low[axis] = middle[axis] - reach;
        boxes[lower].high[axis] = middle[axis] - dice.between(0, reach / 2);
        boxes[1 - lower].low[axis] = middle[axis] + dice.between(1 - reach, reach - 1);
        boxes[1 - lower].high[axis] = middle[axis] + reach;
    }
    for (std::size_t i = 0; i < boxes.size(); ++i) {
        draft.scene.objects.push_back(boxBetween(fmt::format("box{}", i + 1), boxes[i].low, boxes[i].high));
        draft.fillers.insert({{fmt::format("low{}", i + 1), byHand(boxes[i].low)},
                              {fmt::format("high{}", i + 1), byHand(boxes[i].high)}});
    }
    return glm::length(half);
}

} // namespace

void makeFrustum(ExerciseDraft& draft) {
    stageProjection(draft, somePerspective(draft.dice));
    draft.ask({Quantity::Left, Quantity::Right, Quantity::Bottom, Quantity::Top});
}

void makeMatrix(ExerciseDraft& draft) {
    using enum Quantity;
    Dice& dice = draft.dice;
    const ProjectionType type =
        dice.oneOf({ProjectionType::Perspective, ProjectionType::Frustum, ProjectionType::Ortho});
    const Projection projection = type == ProjectionType::Perspective ? Projection(somePerspective(dice))
                                  : type == ProjectionType::Frustum   ? Projection(Frustum{someVolume(dice)})
                                                                      : Ortho{someVolume(dice)};
    stageProjection(draft, projection);
    draft.ask(type == ProjectionType::Perspective ? std::vector{Fovy, Aspect, Near, Far}
                                                  : std::vector{Left, Right, Bottom, Top, Near, Far},
              fmt::format("question.{}", nameOf(projection)));
    draft.task.solution = (type == ProjectionType::Ortho ? "" : draft.say("planes") + "\n") +
                          draft.say(fmt::format("solution.{}", nameOf(projection)));
}

void makeFraming(ExerciseDraft& draft) {
    using enum Quantity;
    Dice& dice = draft.dice;
    const dvec3 middle = dice.vector(-4, 6);
    const double radius = addTwoBoxes(draft, middle);
    const ivec2 window = someWindow(dice);
    const LookAt square = squareCamera(dice);
    const dvec3 back = glm::sign(square.eye - square.center);
    const double radii = dice.oneOf({2, 2, 3});
    const double distance = radii * radius;
    const double alpha = glm::degrees(std::asin(1 / radii));
    const bool parallel = dice.oneIn(3);
    const Projection touching =
        parallel ? Projection(Ortho{{-radius, radius, -radius, radius, distance - radius, distance + radius}})
                 : Perspective{settled(2 * alpha), 1, distance - radius, distance + radius};
    draft.task.window = window;
    draft.addView("camera", "picture", LookAt{middle + back * distance, middle, square.up},
                  settledArguments(expandedTo(touching, aspectOfWindow(window))));
    draft.addObserver({.dimensions = Dimensions::None, .picture = false, .frame = false, .dashed = true})
        .framing = true;
    draft.fillers.insert({{"direction", byHand(-back)}, {"radii", byHand(radii)}, {"alpha", byHand(alpha)}});
    draft.ask(parallel ? std::vector{BoundsCenter, BoundsRadius, Eye, Near, Far, Right, Top}
                       : std::vector{BoundsCenter, BoundsRadius, Eye, Near, Far, Fovy},
              "question.shared");
    draft.task.question += "\n" + draft.say(fmt::format("question.{}", nameOf(touching)));
    draft.task.solution = fmt::format(
        "{}\n{}\n{}", workingFor(std::array{BoundsRadius}, draft.situation(), draft.wording),
        draft.say("solution.shared"),
        draft.say(fmt::format("solution.{}.{}", nameOf(touching), window.x > window.y ? "wide" : "tall")));
}

void makeResizing(ExerciseDraft& draft) {
    using enum Quantity;
    Dice& dice = draft.dice;
    const bool parallel = dice.oneIn(2);
    const auto before = dice.oneOf<ivec2>({{600, 600}, {600, 400}, {800, 400}, {800, 600}});
    ivec2 after = before;
    // A perspective that only widens leaves little to work out, so few do.
    const bool mayWiden = parallel || dice.oneIn(3);
    while (std::abs(aspectOfWindow(after) / aspectOfWindow(before) - 1) < 0.21 ||
           (after.x * before.y > before.x * after.y && !mayWiden)) {
        after = someWindow(dice);
    }
    const double height = dice.oneOf({6, 12, 24});
    const dvec2 half = dvec2(height * before.x / before.y, height) / 2.0;
    const dvec2 middle(dice.vector(-2, 2));
    const double fovy = dice.oneOf({40, 50, 60, 60, 90});
    const Volume sides{middle.x - half.x, middle.x + half.x, middle.y - half.y, middle.y + half.y, 1,
                       1 + 2 * height};
    const Projection old =
        parallel ? Projection(Ortho{sides}) : Perspective{fovy, aspectOfWindow(before), 1, 30};
    draft.addView("before", "before", atOrigin, old);
    draft.addHouse();
    draft.scene.objects[0].transform.push_back(rotateStep(-30, {0, 1, 0}));
    draft.addView("after", "after", atOrigin, settledArguments(expandedTo(old, aspectOfWindow(after))))
        .compare = "before";
    draft.task.view = "after";
    draft.scene.look.axes = false;
    draft.task.window = after;
    draft.fillers = {{"old_width", byHand(before.x)},
                     {"old_height", byHand(before.y)},
                     {"old_aspect", byHand(aspectOfWindow(before))},
                     {"old_fovy", byHand(fovy)},
                     {"old_half_fovy", byHand(fovy / 2)},
                     {"old_left", byHand(sides.left)},
                     {"old_right", byHand(sides.right)},
                     {"old_bottom", byHand(sides.bottom)},
                     {"old_top", byHand(sides.top)},
                     {"growth", byHand(aspectOfWindow(before) / aspectOfWindow(after))}};
    draft.ask(parallel ? std::vector{Left, Right, Bottom, Top} : std::vector{Fovy, Aspect},
              fmt::format("question.{}", nameOf(old)));
    draft.task.solution = draft.say(fmt::format("solution.{}.{}", nameOf(old),
                                                after.x * before.y > before.x * after.y ? "wide" : "tall"));
}

} // namespace frusta
