#include "exercises/topics/topics.h"

#include "camera/camera_conversion.h"
#include "exercises/by_hand.h"

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

/// Of whole numbers, and not the origin, from which leaving it out would not show.
dvec3 someCenter(Dice& dice) {
    dvec3 center(0);
    while (glm::dot(center, center) < 2) {
        center = dice.vector(-3, 3);
    }
    return center;
}

/// Its axes are simple fractions, its up is slanted, and T R differs from R T.
bool suitsUvn(const LookAt& lookAt) {
    const dvec3 back = lookAt.eye - lookAt.center;
    const dvec3 side = glm::cross(lookAt.up, back);
    // In whole numbers: the sine of the angle between up and n is from 0.5 to 0.95, and up x n is no unit
    // vector.
    const double both = glm::dot(lookAt.up, lookAt.up) * glm::dot(back, back);
    const double across = glm::dot(side, side);
    if (4 * across < both || 10 * across > 9 * both || both == 0 || 2 * across < 3 * glm::dot(back, back)) {
        return false;
    }
    const dmat4 matrix = *viewMatrix(lookAt);
    return std::ranges::all_of(cellsOf(matrix), [](double cell) { return isFraction(cell, 15); }) &&
           glm::distance(dvec3(matrix[3]), -lookAt.eye) > 0.987 &&
           glm::distance(dvec3(matrix[3]), lookAt.eye) > 0.987;
}

std::string stepsAsTex(std::span<const Step> steps) {
    std::string tex;
    for (const Step& step : steps) {
        const bool turns = step.kind == Step::Kind::Rotate;
        const std::string numbers = turns ? byHand(step.angle) : byHand(step.vector);
        const std::string_view bare = std::string_view(numbers).substr(1, numbers.size() - 2);
        tex += tex.empty() ? "" : R"( \, )";
        tex += turns ? fmt::format(R"(R_{}({}^\circ))",
                                   step.vector.x != 0 ? 'x' : (step.vector.y != 0 ? 'y' : 'z'), bare)
                     : fmt::format("T{}", bare);
    }
    return "$" + tex + "$";
}

} // namespace

void makeUvn(ExerciseDraft& draft) {
    Dice& dice = draft.dice;
    // Whole vectors of whole length.
    const auto whole =
        dice.oneOf<dvec3>({{1, 2, 2}, {2, 4, 4}, {2, 4, 4}, {0, 3, 4}, {0, 3, 4}, {2, 3, 6}, {0, 6, 8}});
    LookAt lookAt;
    do {
        const dvec3 back = dice.turned(whole);
        lookAt.center = someCenter(dice);
        lookAt.eye = lookAt.center + back;
        lookAt.up = dice.vector(-4, 4);
    } while (lookAt.up.y <= 0 || !suitsUvn(lookAt));
    draft.stageCamera(lookAt, lookAt.distance());
    draft.ask({Quantity::N, Quantity::U, Quantity::V, Quantity::ViewMatrix});
}

void makeSteps(ExerciseDraft& draft) {
    Dice& dice = draft.dice;
    Euler angles;
    const auto isDiagonal = [](double angle) { return std::fmod(angle, 90) != 0; };
    do {
        angles.yaw = dice.oneOf({-135, -90, -90, -45, 0, 45, 90, 90, 135});
        angles.pitch = dice.oneOf({-45, 0, 0, 45, 45});
        angles.roll = dice.oneOf({-90, 0, 90});
    } while ((isDiagonal(angles.yaw) && angles.pitch != 0) ||
             std::ranges::count(std::array{angles.yaw, angles.pitch, angles.roll}, 0) > 1);
    const auto [u, v, n] = frameOf(lookAtOf(angles));
    const dvec3 center = someCenter(dice);
    // Along an axis or a diagonal, so rounding gives the shortest whole vector.
    const dvec3 back = glm::round(n) * static_cast<double>(dice.between(3, 8));
    const LookAt lookAt{center + back, center, angles.roll == 0 ? dvec3(0, 1, 0) : glm::round(v) + 0.0};
    draft.stageCamera(lookAt, lookAt.distance());
    draft.ask({Quantity::Distance, Quantity::Yaw, Quantity::Pitch, Quantity::Roll});
}

void makeLookAt(ExerciseDraft& draft) {
    Dice& dice = draft.dice;
    CameraSteps chain;
    double distance = 0;
    // Until the eye cannot be read from V's last column.
    for (bool plain = true; plain;) {
        distance = dice.between(3, 9);
        const dvec3 order = dice.shuffled({0, 1, 2});
        chain.steps = {translateStep({0, 0, -distance})};
        for (const double axis : {order.x, order.y}) {
            chain.steps.push_back(
                rotateStep(dice.oneOf({-90, -90, 90, 90, 180}), dmat3(1)[static_cast<int>(axis)]));
        }
        chain.steps.push_back(translateStep(0.0 - someCenter(dice)));
        const dvec3 column = glm::round(dvec3((*viewMatrix(chain))[3]));
        plain = glm::abs(column) == glm::abs(glm::round(lookAtOf(chain).eye));
    }
    draft.stageCamera(chain, distance);
    draft.fillers["steps"] = stepsAsTex(chain.steps);
    draft.ask({Quantity::Eye, Quantity::Center, Quantity::Up});
}

void makeEuler(ExerciseDraft& draft) {
    Dice& dice = draft.dice;
    Euler euler{.center = someCenter(dice)};
    euler.distance = dice.oneOf({4, 6, 8, 10, 12});
    while (std::abs(euler.yaw) == std::abs(euler.pitch)) {
        euler.yaw = dice.oneOf({30, 45, 60, 90, 120, 135, 150});
        euler.yaw *= dice.sign();
        euler.pitch = dice.oneOf({-60, -30, 30, 30, 45, 60});
    }
    draft.stageCamera(euler, euler.distance);
    draft.ask({Quantity::Eye});
}

} // namespace frusta
