#include "diagnose/next_frame.h"

#include "base/numbers.h"
#include "diagnose/judgement.h"

#include <algorithm>

namespace frusta {
namespace {

/// Where an object is in the two frames, as the eye has it.
struct Motion {
    dvec3 from;
    dvec3 to;
};

/// Empty unless the two frames have the same objects.
std::vector<Motion> motionsBetween(const World& first, const Shot& before, const World& second,
                                   const Shot& after) {
    std::vector<Motion> motions;
    if (first.instances.size() != second.instances.size() || !before.sightFromScene() ||
        !after.sightFromScene()) {
        return motions;
    }
    for (std::size_t i = 0; i < first.instances.size(); ++i) {
        const Instance& a = first.instances[i];
        const Instance& b = second.instances[i];
        if (a.bounds.empty() || b.bounds.empty()) {
            continue;
        }
        // What turns about its origin stays where it is.
        const bool rigid = a.object.shape == b.object.shape;
        const auto placeOf = [rigid](const Instance& any) {
            return rigid ? dvec3((*any.sceneFromObject)[3]) : any.bounds.center();
        };
        motions.push_back({transformed(*before.sightFromScene(), placeOf(a)),
                           transformed(*after.sightFromScene(), placeOf(b))});
    }
    return motions;
}

bool leavesFault(const Motion& motion, std::string_view id) {
    const dvec3 way = motion.to - motion.from;
    const double least = 1e-6 * (1 + glm::length(motion.from));
    if (id == "behind-camera" || id == "before-near") {
        return way.z < -least;
    }
    return id == "beyond-far" || id == "too-small" ? way.z > least : glm::length(way) > least;
}

bool mayPass(const Finding& finding) {
    constexpr std::array<std::string_view, 8> ids{"behind-camera", "before-near", "beyond-far",
                                                  "outside-sides", "too-small",   "eye-inside-object",
                                                  "eye-at-center", "up-parallel"};
    return finding.severity != Severity::Note && std::ranges::count(ids, finding.id) > 0;
}

/// The steps of its camera and of its first object.
std::size_t stepsIn(const World& world, const View& view) {
    const auto* camera = std::get_if<CameraSteps>(&view.camera);
    return (camera != nullptr ? camera->steps.size() : 0) + world.instances[0].object.transform.size();
}

/// No scene is meant to leap by half of its distance from one frame to the next.
std::optional<Finding> leapOf(const std::vector<Motion>& motions, bool accumulates) {
    const auto leaps = [](const Motion& any) {
        return glm::length(any.from) > 0.5 && glm::distance(any.from, any.to) >= glm::length(any.from) / 2;
    };
    if (motions.empty() || !std::ranges::all_of(motions, leaps)) {
        return std::nullopt;
    }
    const std::string way = shortText(motions[0].to - motions[0].from, 3);
    return accumulates
               ? Finding{"missing-load-identity", Severity::Warning,
                         fmt::format("Nothing resets the matrix between frames, so the second moves the "
                                     "scene by a further {}, and so on.",
                                     way),
                         "Start each frame from the identity."}
               : Finding{
                     "second-frame-differs", Severity::Note,
                     fmt::format(
                         "Only the first frame is judged, and in the second the scene has moved by {}.", way),
                     "If that is not meant, look for a matrix that is changed in each frame and never "
                     "reset."};
}

} // namespace

void weighNextFrame(std::vector<Finding>& findings, const World& world, const Shot& shot,
                    const Knowledge& known, const Reading& reading) {
    const ViewReading& read = reading.views.at(shot.view.name);
    const bool mayAccumulate =
        known.complete() && std::ranges::count(findings, "missing-load-identity", &Finding::id) == 0;
    // The second frame costs a reading of its own.
    const bool wanted = reading.nextFrame && read.describes(shot.view.camera, shot.view.projection) &&
                        (mayAccumulate || std::ranges::any_of(findings, mayPass));
    const std::shared_ptr<const Scene> next = wanted ? reading.nextFrame() : nullptr;
    if (!next) {
        return;
    }
    // A projection that is multiplied onto itself changes the view's name.
    const auto index =
        reading.views.size() == 1 && next->views.size() == 1 ? 0 : findView(*next, shot.view.name);
    if (!index) {
        return;
    }
    const View& view = next->views[*index];
    const Shot after = shotOf(view, shot.cell);
    const WorldPtr later = partIn(worldOf(next->objects), view);
    const std::vector<Finding> lasting = judged(later, after, next->source->reading.get()).findings;
    const std::vector<Motion> motions = motionsBetween(world, shot, *later, after);
    const bool gone = !later->instances.empty() && std::ranges::none_of(lasting, [](const Finding& any) {
        return mayPass(any) || losesPicture(any);
    });
    for (Finding& finding : findings) {
        const auto leaves = [&finding](const Motion& any) { return leavesFault(any, finding.id); };
        if (mayPass(finding) && std::ranges::count(read.findings, finding.id, &Finding::id) == 0 &&
            (gone || (!motions.empty() && std::ranges::all_of(motions, leaves)))) {
            finding.severity = Severity::Note;
            finding.message += gone ? " That is so in the first frame, but not in the second."
                                    : " That is the first frame; the scene is moving, so it may pass.";
        }
    }
    if (!mayAccumulate) {
        return;
    }
    if (const auto again = std::ranges::find(lasting, "missing-load-identity", &Finding::id);
        again != lasting.end()) {
        findings.push_back(*again);
        findings.back().message = again->message + " That begins with the second frame.";
    } else if (auto leap = isConverging(shot.plain) && !motions.empty()
                               ? leapOf(motions, stepsIn(*later, view) > stepsIn(world, shot.view))
                               : std::nullopt) {
        leap->line = read.cameraLine;
        findings.push_back(std::move(*leap));
    }
}

} // namespace frusta
