#include "exercises/pictures.h"

#include "diagnose/survey.h"
#include "scene/view_edits.h"

#include <glm/matrix.hpp>

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

constexpr double usualPictureTolerance = 0.015;

struct Picture {
    ivec2 size;
    std::vector<Color> pixels;

    /// With the colour multiplied by alpha, so that an edge lies between the two sides of it.
    [[nodiscard]] glm::ivec4 at(ivec2 place) const {
        const ivec2 inside = glm::clamp(place, ivec2(0), size - 1);
        const Color c = pixels[static_cast<std::size_t>(inside.y) * static_cast<std::size_t>(size.x) +
                               static_cast<std::size_t>(inside.x)];
        return {glm::ivec3(c.r, c.g, c.b) * static_cast<int>(c.a) / 255, c.a};
    }
};

/// Whether each pixel of `a` has a colour that lies among those of `b` within `reach` pixels of it.
bool isFoundIn(const Picture& a, const Picture& b, int reach) {
    constexpr int shading = 14; // Levels by which a face's brightness changes when it is turned a little.
    constexpr int strays = 4;
    int missing = 0;
    for (int i = 0; i < a.size.x * a.size.y && missing <= strays; ++i) {
        const ivec2 place(i % a.size.x, i / a.size.x);
        const glm::ivec4 color = a.at(place);
        glm::ivec4 low = b.at(place);
        glm::ivec4 high = low;
        const auto isAmong = [&] { return glm::clamp(color, low - shading, high + shading) == color; };
        for (int j = 0, side = 2 * reach + 1; j < side * side && !isAmong(); ++j) {
            const glm::ivec4 other = b.at(place + ivec2(j % side, j / side) - reach);
            low = glm::min(low, other);
            high = glm::max(high, other);
        }
        missing += isAmong() ? 0 : 1;
    }
    return missing <= strays;
}

Picture pictureOf(Scene scene, const std::string& name, ivec2 window, const PictureTaker& take) {
    constexpr double longerSide = 400;
    const ivec2 size =
        glm::max(ivec2(glm::round(dvec2(window) * longerSide / (1.0 * std::max(window.x, window.y)))), 1);
    const std::size_t view = viewNamed(scene, name);
    scene.views[view] = posedIn(scene.views[view], size);
    scene.views[view].card = CellCard::None;
    return {size, take(scene, view, size)};
}

/// Where the corners of the scene's box fall in NDC; nothing if one is not in front of the camera.
std::optional<Box> imageOf(const Box& bounds, const Shot& shot) {
    Box image;
    for (const dvec3& corner : bounds.corners()) {
        const dvec4 drawn = *shot.drawnFromScene() * dvec4(corner, 1);
        if (!(drawn.w > 0)) {
            return std::nullopt;
        }
        image.include(dvec3(drawn) / drawn.w);
    }
    return image;
}

/// From the scene's middle towards where it is seen from.
dvec3 sideSeenFrom(const dvec3& middle, const Shot& shot) {
    const dmat4 sceneFromSight = shot.sceneFromSight();
    return unitOr(isConverging(shot.used) ? dvec3(sceneFromSight[3]) - middle : dvec3(sceneFromSight[2]),
                  dvec3(0));
}

std::string_view framingDifference(const Box& mine, const Box& wanted, double tolerance) {
    const dvec2 growth = dvec2(mine.high - mine.low) / dvec2(wanted.high - wanted.low);
    const dvec2 shift(mine.center() - wanted.center());
    const double slack = 2 * tolerance / std::max(wanted.high.y - wanted.low.y, 0.1);
    if (std::abs(growth.x / growth.y - 1) > 0.12) {
        return "stretched";
    }
    if (const double size = std::sqrt(growth.x * growth.y); std::abs(size - 1) > slack) {
        return size < 1 ? "small" : "large";
    }
    if (std::max(std::abs(shift.x), std::abs(shift.y)) > tolerance) {
        return std::abs(shift.x) > std::abs(shift.y) ? (shift.x < 0 ? "left" : "right_of")
                                                     : (shift.y < 0 ? "low" : "high");
    }
    return "";
}

/// The largest way in which two pictures that differ do so.
std::string_view differenceBetween(const Shot& mine, const Shot& wanted, const World& world,
                                   double tolerance) {
    const Box& bounds = world.bounds;
    const auto degreesBetween = [](const dvec3& a, const dvec3& b) {
        return glm::degrees(std::acos(std::clamp(glm::dot(a, b), -1.0, 1.0)));
    };
    const auto handedness = [](const Shot& shot) {
        const dmat4 drawn = *shot.drawnFromSight();
        return drawn[0][0] * drawn[1][1] * glm::determinant(dmat3(*shot.sightFromScene())) > 0;
    };
    const double off =
        degreesBetween(sideSeenFrom(bounds.center(), mine), sideSeenFrom(bounds.center(), wanted));
    if (handedness(mine) != handedness(wanted)) {
        return "mirrored";
    }
    if (off > 4) {
        return "direction";
    }
    const auto sightOf = [](const Shot& shot, int axis) {
        return unitOr(shot.sceneFromSight()[axis], dvec3(0));
    };
    if (degreesBetween(sightOf(mine, 0), sightOf(wanted, 0)) >
        5 + degreesBetween(sightOf(mine, 2), sightOf(wanted, 2))) {
        return "roll";
    }
    const auto image = imageOf(bounds, mine);
    const auto wantedImage = imageOf(bounds, wanted);
    if (!image || !wantedImage) {
        return "";
    }
    if (const std::string_view framing = framingDifference(*image, *wantedImage, tolerance);
        !framing.empty()) {
        return framing;
    }
    const auto cuts = [](const Box& box) { return std::pair(box.low.z < -1, box.high.z > 1); };
    const auto convergence = [&bounds](const Shot& shot) {
        return isConverging(shot.used)
                   ? bounds.radius() / glm::distance(dvec3(shot.sceneFromSight()[3]), bounds.center())
                   : 0;
    };
    if (std::abs(convergence(mine) - convergence(wanted)) > 0.03) {
        return "perspective";
    }
    return cuts(*image) != cuts(*wantedImage) ? "planes" : (off > 1 ? "direction" : "close");
}

/// A `cause` that the wording has in `table`, followed by the author's hint.
Marking notYet(std::string_view table, std::string_view cause, const Task& task, const Wording& wording) {
    return {.message =
                wording(fmt::format("{}.{}", table, cause)) + (task.hint.empty() ? "" : "\n" + task.hint),
            .cause = std::string(cause)};
}

} // namespace

Marking markedMatch(const Scene& scene, const Task& task, const PictureTaker& take, const Wording& wording) {
    const ivec2 window = windowOf(scene, task);
    const Picture mine = pictureOf(scene, task.view, window, take);
    const Picture wanted = pictureOf(scene, task.target, window, take);
    const double tolerance = task.tolerance.value_or(usualPictureTolerance);
    const int reach = std::max(static_cast<int>(std::lround(tolerance * mine.size.y)), 1);
    if (std::ranges::all_of(mine.pixels, [](Color pixel) { return pixel.a == 0; })) {
        return notYet("match", "blank", task, wording);
    }
    if (isFoundIn(mine, wanted, reach) && isFoundIn(wanted, mine, reach)) {
        return {.solved = true, .message = wording("match.right")};
    }
    const Situation situation = situationOf(scene, task);
    const std::string_view cause = differenceBetween(situation.shot, shotInWindow(scene, task.target, window),
                                                     *situation.world, tolerance);
    return notYet("match", cause.empty() ? "differs" : cause, task, wording);
}

std::vector<Finding> faultsToMend(const Task& task, const Situation& situation) {
    std::vector<Finding> findings = diagnose(*situation.world, situation.shot).findings;
    std::erase_if(findings, [&task](const Finding& any) {
        return any.severity == Severity::Note && any.id != "mirrored" && any.id != "depth-reversed" &&
               !(task.whole && any.id == "partly-clipped");
    });
    return findings;
}

Marking markedMending(const Scene& scene, const Task& task, const View& start, const Wording& wording) {
    const Situation situation = situationOf(scene, task);
    const std::vector<Finding> faults = faultsToMend(task, situation);
    if (faults.empty() && glm::dot(frameOf(situation.pose).v, unitOr(poseOf(start).up, dvec3(0))) < -0.1) {
        return notYet("mend", "turned", task, wording);
    }
    if (faults.empty()) {
        return {.solved = true, .message = wording("mend.right")};
    }
    if (diagnose(*situation.world, situation.shot).blank) {
        return notYet("mend", "blank", task, wording);
    }
    const Finding& fault = faults[0];
    return notYet("mend",
                  fault.severity != Severity::Note ? "faulty"
                                                   : (fault.id == "partly-clipped" ? "cut" : "turned"),
                  task, wording);
}

} // namespace frusta
