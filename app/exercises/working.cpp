#include "exercises/working.h"

#include "base/numbers.h"
#include "base/text.h"
#include "exercises/by_hand.h"
#include "exercises/pictures.h"
#include "scene/call_text.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

using StepKeys = std::vector<std::string>;

void addCameraFillers(Fillers& fillers, const Situation& situation) {
    const LookAt& pose = situation.pose;
    const dmat4& matrix = *situation.shot.eyeFromWorld;
    const dvec3 n = frameOf(pose).n;
    const dvec3 side = glm::cross(pose.up, n);
    const dvec3 levelU = transformed(rotation(situation.angles.yaw, {0, 1, 0}), {1, 0, 0});
    fillers.insert({{"back", byHand(pose.eye - pose.center)},
                    {"side", byHand(side)},
                    {"side_length", byHand(glm::length(side))},
                    {"translation", byHand(dvec3(matrix[3]))},
                    {"level_u", byHand(levelU)},
                    {"level_v", byHand(glm::cross(n, levelU))}});
}

void addProjectionFillers(Fillers& fillers, const Situation& situation) {
    const dmat4& matrix = *situation.shot.clipFromEye;
    const Kind kind = situation.shot.kind();
    const dvec4 lastRow = rowOf(matrix, 3);
    fillers.insert({{"P22", byHand(matrix[1][1])},
                    {"P33", byHand(matrix[2][2])},
                    {"P34", byHand(matrix[3][2])},
                    {"last_row", byHand({&lastRow.x, 4}, 4)},
                    {"vanishing_points", byHand(kind.vanishingPoints)},
                    {"foreshortening", byHand(rounded(settled(kind.foreshortening), 1, 3))}});
    if (const Volume* volume = situation.call ? &situation.call->volume : nullptr) {
        fillers.insert({{"window_width", byHand(volume->size().x)},
                        {"window_height", byHand(volume->size().y)},
                        {"middle_x", byHand(volume->center().x)},
                        {"middle_y", byHand(volume->center().y)},
                        {"left_plus_right", byHand(volume->left + volume->right)},
                        {"bottom_plus_top", byHand(volume->bottom + volume->top)},
                        {"depth", byHand(volume->zFar - volume->zNear)},
                        {"near_plus_far", byHand(volume->zFar + volume->zNear)}});
    }
    if (const auto fovy = situation.call ? situation.call->fovy : std::nullopt) {
        fillers.insert(
            {{"half_fovy", byHand(*fovy / 2)}, {"tan_half_fovy", byHand(std::tan(glm::radians(*fovy) / 2))}});
    }
}

void addPointFillers(Fillers& fillers, const Situation& situation) {
    const dvec4 world = situation.shot.turntable * dvec4(*situation.point, 1);
    fillers.insert({{"point", byHand(dvec3(world))}, {"point_world", byHand({&world.x, 4}, 4)}});
    const auto journey = journeyOf(*situation.point, situation.shot);
    if (journey) {
        fillers.emplace("w", byHand(journey->clip.w));
    }
    if (journey && journey->ndc) {
        fillers.insert({{"ndc_x", byHand(journey->ndc->x)},
                        {"ndc_y", byHand(journey->ndc->y)},
                        {"ndc_z", byHand(journey->ndc->z)},
                        {"pixel_x", byHand(journey->window->x)},
                        {"pixel_y", byHand(journey->window->y)},
                        {"pixel_depth", byHand(journey->window->z)}});
    }
}

StepKeys cameraSteps(Quantity quantity, const Situation& situation) {
    using enum Quantity;
    const CameraType type = typeOf(situation.shot.view.camera);
    const bool isAxis = quantity == U || quantity == V || quantity == N;
    if (situation.shot.view.convention.leftHanded()) {
        return {};
    }
    if (type == CameraType::LookAt) {
        return quantity == ViewMatrix ? StepKeys{"axes", "view"}
               : isAxis               ? StepKeys{"axes"}
                                      : (quantity >= Distance ? StepKeys{"axes", "angles"} : StepKeys());
    }
    if (type == CameraType::Euler && quantity == Eye) {
        return {"orbit"};
    }
    if (type != CameraType::Euler && type != CameraType::Steps) {
        return {};
    }
    // The formula for the eye takes the rows for unit vectors.
    const bool rigid = std::abs(glm::determinant(dmat3(*situation.shot.eyeFromWorld)) - 1) < 1e-9;
    return isAxis                                       ? StepKeys{"product", "rows"}
           : rigid && quantity >= Eye && quantity <= Up ? StepKeys{"product", "rows", "pose"}
                                                        : StepKeys{"product"};
}

StepKeys projectionSteps(Quantity quantity, const Situation& situation) {
    const Shot& shot = situation.shot;
    const ProjectionType type = typeOf(shot.used);
    if (quantity == Quantity::Kind) {
        const std::string_view name = shot.kind().name;
        const bool oblique = name == "cavalier" || name == "cabinet" || name == "oblique";
        return shot.turntable != dmat4(1)
                   ? StepKeys()
                   : StepKeys{name.ends_with("point") ? "kind.converging"
                                                      : (oblique ? "kind.oblique" : "kind.orthographic")};
    }
    if (quantity != Quantity::ProjectionMatrix) {
        return type == ProjectionType::Perspective && quantity <= Quantity::Top ? StepKeys{"sides"}
                                                                                : StepKeys();
    }
    const bool textbook = type <= ProjectionType::Perspective && shot.view.convention == Convention() &&
                          std::isfinite(situation.call->volume.zFar);
    return textbook ? StepKeys{fmt::format("projection.{}", nameOf(shot.used)), "projection.matrix"}
                    : StepKeys{"projection.matrix"};
}

StepKeys pointSteps(Quantity quantity, const Situation& situation) {
    using enum Quantity;
    StepKeys keys = cameraSteps(ViewMatrix, situation);
    keys.emplace_back("point.eye");
    if (quantity == PointEye) {
        return keys;
    }
    std::ranges::copy(projectionSteps(ProjectionMatrix, situation), std::back_inserter(keys));
    keys.emplace_back("point.clip");
    if (quantity != PointClip && quantity != PointClipped) {
        keys.emplace_back("point.ndc");
    }
    if (situation.shot.view.convention != Convention() || quantity == PointClip) {
        return keys;
    }
    if (quantity != PointClipped) {
        keys.emplace_back(nameOf(quantity));
        return keys;
    }
    // Behind the eye, "near" is right without z < -w having to hold.
    for (const std::string_view plane : namesOf(journeyOf(*situation.point, situation.shot)->outside)) {
        keys.push_back(fmt::format("point.{}", plane));
    }
    if (valueOf(PointClipped, situation)[0] == 0) {
        keys.emplace_back("point.inside");
    }
    return keys;
}

StepKeys stepsTo(Quantity quantity, const Situation& situation) {
    if (quantity <= Quantity::Kind) {
        return (quantity <= Quantity::Roll ? cameraSteps : projectionSteps)(quantity, situation);
    }
    return isOfPoint(quantity) ? pointSteps(quantity, situation) : StepKeys{"bounds"};
}

Fillers callsOf(const View& view) {
    return {{"camera", typeset(callText(view.camera, 5))},
            {"projection", typeset(callText(view.projection, 5))}};
}

} // namespace

Fillers fillersOf(const Situation& situation) {
    const Shot& shot = situation.shot;
    Fillers fillers = callsOf(shot.view);
    fillers.insert({{"width", byHand(shot.viewport.size.x)}, {"height", byHand(shot.viewport.size.y)}});
    for (std::size_t i = 0; i < quantityNames.size(); ++i) {
        const auto quantity = static_cast<Quantity>(i);
        if (const std::vector<double> value = valueOf(quantity, situation);
            !value.empty() && choicesFor(quantity).empty()) {
            fillers.emplace(replaced(nameOf(quantity), ".", "_"),
                            byHand(value, std::min(static_cast<int>(value.size()), 4)));
        }
    }
    if (shot.eyeFromWorld) {
        addCameraFillers(fillers, situation);
    }
    if (shot.clipFromEye) {
        addProjectionFillers(fillers, situation);
    }
    if (situation.point) {
        addPointFillers(fillers, situation);
    }
    if (const Box& bounds = situation.bounds; !bounds.empty()) {
        fillers.insert({{"low", byHand(bounds.low)},
                        {"high", byHand(bounds.high)},
                        {"half_diagonal", byHand(bounds.high - bounds.center())}});
    }
    return fillers;
}

std::string givenText(const Task& task, const Situation& situation, const Wording& wording) {
    const Fillers fillers = fillersOf(situation);
    std::vector<std::string> lines;
    for (const Given given : task.given) {
        const std::string_view name = givenNames[static_cast<std::size_t>(given)];
        if (given != Given::Window && !fillers.contains(name)) {
            throw Error("it gives {}, which is not there.", name);
        }
        lines.push_back(wording(fmt::format("given.{}", name), fillers));
    }
    // No answer can be worked out without these, so they are given unasked.
    const Convention& convention = situation.shot.view.convention;
    for (const auto& [applies, key] :
         {std::pair(convention.api == Api::Vulkan, "given.vulkan"),
          std::pair(convention.api == Api::Direct3d, "given.direct3d"),
          std::pair(convention.reversedZ, "given.reversed_z"), std::pair(convention.flipY, "given.flip_y")}) {
        if (applies) {
            lines.push_back(wording(key));
        }
    }
    return fmt::format("{}", fmt::join(lines, "\n"));
}

std::string workingFor(std::span<const Quantity> asked, const Situation& situation, const Wording& wording) {
    const Fillers fillers = fillersOf(situation);
    StepKeys done;
    std::vector<std::string> lines;
    for (const Quantity quantity : asked) {
        for (const std::string& key : stepsTo(quantity, situation)) {
            if (std::ranges::count(done, key) == 0) {
                done.push_back(key);
                lines.push_back(wording("working." + key, fillers));
            }
        }
    }
    return fmt::format("{}", fmt::join(lines, "\n"));
}

std::string solutionOf(const Scene& scene, const Task& task, const Wording& wording) {
    if (!task.solution.empty()) {
        return task.solution;
    }
    if (task.type == TaskType::Match) {
        return wording("match.solution", callsOf(scene.views[viewNamed(scene, task.target)]));
    }
    if (task.type == TaskType::Work) {
        return workingFor(task.ask, situationOf(scene, task), wording);
    }
    std::vector<std::string> lines;
    for (const Finding& fault : faultsToMend(task, situationOf(scene, task))) {
        lines.push_back(asWords(fault.message + " " + fault.fix));
    }
    return fmt::format("{}", fmt::join(lines, "\n"));
}

} // namespace frusta
