#include "diagnose/judgement.h"

#include "base/numbers.h"
#include "base/text.h"
#include "diagnose/knowledge.h"
#include "diagnose/likely_losses.h"
#include "diagnose/next_frame.h"

#include <algorithm>

namespace frusta {
namespace {

using FindingList = std::vector<Finding>;

bool isOneOf(std::string_view id, std::initializer_list<std::string_view> ids) {
    return std::ranges::count(ids, id) > 0;
}

/// For a picture that is lost only if what was assumed is so.
Finding asCondition(Finding finding, const World& world) {
    const char* fate = finding.id == "behind-camera" ? "behind the camera"
                       : finding.id == "before-near" ? "before near"
                       : finding.id == "beyond-far"  ? "beyond far"
                                                     : "outside the view volume";
    const bool standIns =
        std::ranges::all_of(world.instances, [](const Instance& any) { return any.object.assumed; });
    finding.severity = Severity::Note;
    if (!losesPicture(finding)) {
        finding.message = "With the values assumed, " + finding.message;
    } else if (standIns) {
        const dvec3 place = world.bounds.center();
        finding.message = fmt::format("Anything at {} would be {}. What is really drawn is not known.",
                                      glm::length(place) < 1e-9 ? "the origin" : shortText(place, 3), fate);
    } else {
        finding.message = fmt::format("If the assumed values are right, all that is shown here is {}.", fate);
    }
    finding.fix = "If so: " + finding.fix;
    return finding;
}

/// A fragment that draws nothing means to show the point that it looks at.
std::optional<Finding> centerBeyondFar(const Shot& shot, const Knowledge& known) {
    const auto* pose = std::get_if<LookAt>(&shot.view.camera);
    const Volume volume = volumeOf(shot.plain);
    if (pose == nullptr || !known.certainty().aimed || !known.knowsCamera() || !known.knowsFar() ||
        known.certainty().conditional || !shot.clipFromScene() || volume.zNear > volume.zFar ||
        pose->distance() <= volume.zFar) {
        return std::nullopt;
    }
    return Finding{"beyond-far", Severity::Error,
                   fmt::format("The point that the camera looks at is {} units away, but far is {}.",
                               shortText(pose->distance(), 3), shortText(volume.zFar)),
                   fmt::format("Make far larger than {}.", shortText(pose->distance(), 3))};
}

/// Where all else seems lost too, the objects that are known are enough to tell that far is too short.
std::optional<Finding> knownPartBeyondFar(const Shot& shot, const Knowledge& known) {
    const WorldPtr part = known.knownPart();
    const FindingList findings =
        part->bounds.empty() || !known.knowsFar() ? FindingList() : diagnose(*part, shot).findings;
    const auto lost = std::ranges::find(findings, "beyond-far", &Finding::id);
    if (lost == findings.end() || volumeOf(shot.plain).zNear > volumeOf(shot.plain).zFar) {
        return std::nullopt;
    }
    return Finding{lost->id, Severity::Warning,
                   "Every object whose shape and place are known is lost. " + lost->message, lost->fix};
}

/// A picture that is lost in the same way at every time, and with all random numbers, that are tried.
std::optional<Finding> lostInEveryTrial(std::string_view id, const Shot& shot, const Reading& reading) {
    const ViewReading& read = reading.views.at(shot.view.name);
    if (id == "outside-sides" || shot.view.camera != read.camera || shot.view.projection != read.projection) {
        return std::nullopt;
    }
    std::optional<Finding> first;
    for (const auto& trial : reading.trials) {
        const std::shared_ptr<const Scene> scene = trial();
        const auto index = scene ? findView(*scene, shot.view.name) : std::nullopt;
        if (!index) {
            return std::nullopt;
        }
        const View& view = scene->views[*index];
        const FindingList findings = judged(partIn(worldOf(scene->objects), view), shotOf(view, shot.cell),
                                            scene->source->reading.get())
                                         .findings;
        const auto lost = std::ranges::find(findings, id, &Finding::id);
        if (lost == findings.end() || lost->severity == Severity::Note) {
            return std::nullopt;
        }
        first = first.value_or(Finding{
            lost->id, Severity::Warning,
            fmt::format("{} It is lost so in each of {} runs, at other times and with other random numbers.",
                        lost->message, reading.trials.size()),
            lost->fix});
    }
    return first;
}

/// A warning in the place of `finding`, which rests on an assumption, if one can be had that does not.
std::optional<Finding> shownOtherwise(const Finding& finding, const Shot& shot, const Knowledge& known,
                                      const Reading& reading) {
    const auto ofPart = finding.id == "beyond-far" ? knownPartBeyondFar(shot, known) : std::nullopt;
    return ofPart || !losesPicture(finding) ? ofPart : lostInEveryTrial(finding.id, shot, reading);
}

bool isLater(const ViewReading& read) {
    return std::ranges::count(read.findings, "later-picture", &Finding::id) > 0;
}

/// One that is known as a sky has been left out of `world`. Another gives itself away by surrounding the eye.
bool showsOnlySky(const World& world, const Shot& shot) {
    const dvec3 eye(shot.sceneFromSight()[3]);
    return world.instances.size() <= 1 && std::ranges::all_of(world.instances, [&eye](const Instance& only) {
               return !only.object.assumed && !only.bounds.empty() &&
                      glm::clamp(eye, only.bounds.low, only.bounds.high) == eye;
           });
}

/// Programs do on purpose some of what would be a fault in a scene: they stand in rooms, stretch an overlay
/// over the window, and draw passes that need not hold anything.
bool isOftenMeant(const Finding& finding, const Shot& shot, const Knowledge& known, const Reading& reading) {
    // Only the passes with a new camera are shown of a later picture, so any of them may be one of several.
    const bool several =
        isLater(reading.views.at(shot.view.name)) ||
        std::ranges::count_if(reading.views, [](const auto& any) { return !isLater(any.second); }) > 1;
    const bool overlay = several && !isConverging(shot.plain);
    if (finding.id == "eye-inside-object") {
        return known.judged()->instances.size() > 1 || known.certainty().offscreen;
    }
    const FindingList& ofCode = reading.views.at(shot.view.name).findings;
    if (finding.id == "too-small" && std::ranges::count(ofCode, "text-as-point", &Finding::id) > 0) {
        return true; // The text may be what is meant to be seen.
    }
    if (finding.id == "near-not-positive") {
        return several && volumeOf(shot.plain).zNear == 0 && showsOnlySky(*known.judged(), shot);
    }
    if (finding.id == "distorted") {
        return overlay || known.certainty().offscreen || typeOf(shot.used) == ProjectionType::Matrix;
    }
    if (finding.id == "outside-sides" && several && volumeOf(shot.plain).center() != dvec2(0)) {
        return true; // One tile of a larger picture.
    }
    // A program that shows its picture only through a texture has its main camera off the screen.
    const bool main =
        isConverging(shot.plain) && std::ranges::count_if(reading.views, [](const auto& any) {
                                        return isConverging(any.second.projection) && !isLater(any.second);
                                    }) == 1;
    return (losesPicture(finding) || isOneOf(finding.id, {"too-small", "depth-precision"})) &&
           (overlay || (known.certainty().offscreen && !(main && losesPicture(finding))));
}

void keepWhatHolds(Diagnosis& diagnosis, const Shot& shot, const Knowledge& known, const Reading* reading) {
    const bool read = reading != nullptr && reading->views.contains(shot.view.name);
    FindingList kept;
    for (Finding& finding : diagnosis.findings) {
        const bool meant = read && isOftenMeant(finding, shot, known, *reading);
        if (known.supports(finding.id)) {
            finding.severity = meant ? Severity::Note : finding.severity;
            kept.push_back(std::move(finding));
        } else if (auto other =
                       read && !meant ? shownOtherwise(finding, shot, known, *reading) : std::nullopt) {
            kept.push_back(std::move(*other));
        } else if (finding.severity == Severity::Error) {
            kept.push_back(asCondition(std::move(finding), *known.judged()));
        }
    }
    diagnosis.findings = std::move(kept);
}

/// The line of the call that is to blame.
int lineFor(const Finding& finding, const ViewReading& read) {
    const bool camera = isOneOf(
        finding.id, {"eye-at-center", "up-parallel", "behind-camera", "outside-sides", "eye-inside-object"});
    return read.projectionLine == 0 || (camera && read.cameraLine > 0) ? read.cameraLine
                                                                       : read.projectionLine;
}

/// The identity is a projection that suits many programs. It is a fault where it loses the picture.
void settleNoProjection(FindingList& ofCode, const Diagnosis& diagnosis, const Shot& shot,
                        const Knowledge& known) {
    const auto* pose = std::get_if<LookAt>(&shot.view.camera);
    const bool lost = std::ranges::any_of(diagnosis.findings, [](const Finding& any) {
        return losesPicture(any) && any.severity == Severity::Error;
    });
    const bool outOfReach = !known.knowsObjects() && pose != nullptr && known.knowsCamera() &&
                            pose->distance() > 2 && !known.certainty().conditional;
    std::erase_if(ofCode, [&](const Finding& any) {
        return any.id == "no-projection" && any.severity != Severity::Note && !lost && !outOfReach;
    });
}

/// A call that OpenGL refuses leaves the identity, whose near and far are not those in the code.
bool isRefusal(const Finding& finding, const ViewReading& read) {
    return read.projection == Projection(RawMatrix{dmat4(1)}) && finding.severity == Severity::Error &&
           isOneOf(finding.id, {"near-not-positive", "empty-volume", "fovy-out-of-range"});
}

/// Some programs work with the identity that a faulty call leaves.
void softenWhatStillShows(FindingList& ofCode, const Diagnosis& diagnosis, const ViewReading& read) {
    const auto has = [&](std::string_view id) {
        return std::ranges::count(diagnosis.findings, id, &Finding::id) > 0;
    };
    for (Finding& finding : ofCode) {
        if (isRefusal(finding, read) && !has("partly-clipped")) {
            finding.severity = Severity::Warning;
        } else if (finding.id == "eye-at-center" && finding.severity == Severity::Warning &&
                   !has("eye-inside-object")) {
            finding.severity = Severity::Note;
        }
    }
}

void dropWhatMisleads(FindingList& ofView, const Shot& shot, const Reading& reading) {
    const ViewReading& read = reading.views.at(shot.view.name);
    const bool refused =
        std::ranges::any_of(read.findings, [&](const Finding& any) { return isRefusal(any, read); });
    // p5.js turns y down by itself.
    const bool sketch = reading.language == Language::JavaScript && shot.view.convention.flipY;
    std::erase_if(ofView, [&](const Finding& any) {
        return shot.view.projection == read.projection &&
               ((refused && (losesPicture(any) || any.id == "partly-clipped")) ||
                (sketch && any.id == "mirrored"));
    });
}

void addReading(Diagnosis& diagnosis, const Shot& shot, const Knowledge& known, const Reading& reading) {
    const ViewReading& read = reading.views.at(shot.view.name);
    FindingList findings = read.findings;
    settleNoProjection(findings, diagnosis, shot, known);
    if (known.knowsObjects() && !known.judged()->instances.empty() && !diagnosis.blank) {
        softenWhatStillShows(findings, diagnosis, read);
    }
    dropWhatMisleads(diagnosis.findings, shot, reading);
    const std::size_t ofCode = findings.size();
    const auto garbling = std::ranges::find_if(read.findings, [&read](const Finding& any) {
        const bool unsetLens =
            any.id == "uninitialised-matrix" && read.projection == Projection(RawMatrix{dmat4(1)});
        return (unsetLens || isOneOf(any.id, {"product-order", "transposed"})) &&
               any.severity != Severity::Note;
    });
    const bool asRead = read.describes(shot.view.camera, shot.view.projection);
    const int firstDraw = known.judged()->instances.empty() ||
                                  !reading.objects.contains(known.judged()->instances[0].object.name)
                              ? 0
                              : reading.objects.at(known.judged()->instances[0].object.name).line;
    for (Finding finding : diagnosis.findings) {
        finding.line = !asRead ? 0 : (lineFor(finding, read) > 0 ? lineFor(finding, read) : firstDraw);
        if (garbling != read.findings.end() && asRead) {
            // What else is seen through such a matrix is noise, and only a lost picture is worth telling.
            if (diagnosis.blank && finding.severity == Severity::Error && findings.size() == ofCode) {
                const char* cause =
                    garbling->id == "transposed"
                        ? "a matrix is transposed"
                        : (garbling->id == "product-order" ? "the matrices are multiplied in the wrong order"
                                                           : "a matrix has not been given its value");
                findings.push_back({finding.id, Severity::Error,
                                    fmt::format("Nothing is visible, because {}.", cause), garbling->fix,
                                    garbling->line, garbling->edits});
            }
        } else if (std::ranges::none_of(read.findings, [&](const Finding& any) {
                       return any.id == finding.id && any.severity <= finding.severity;
                   })) {
            // Among the notes, the reason for a blank view comes first.
            findings.insert(finding.severity == Severity::Note && diagnosis.blank ? findings.begin()
                                                                                  : findings.end(),
                            std::move(finding));
        }
    }
    diagnosis.findings = std::move(findings);
}

void noteStandIns(FindingList& findings, const World& world, const Reading* reading) {
    const auto isStandIn = [](const Instance& any) { return any.object.assumed; };
    const auto first = std::ranges::find_if(world.instances, isStandIn);
    if (first == world.instances.end()) {
        return;
    }
    const std::string& name = first->object.name;
    const auto count = static_cast<std::size_t>(std::ranges::count_if(world.instances, isStandIn));
    findings.push_back(
        {.id = "assumed-value",
         .severity = Severity::Note,
         .message = fmt::format("What is drawn is not known, so {} in for it.",
                                count == 1 ? "a cube stands" : counted(count, "cube") + " stand"),
         .fix = "Add the lines that hold its vertices, or put a model in its place.",
         .line = reading != nullptr && reading->objects.contains(name) ? reading->objects.at(name).line : 0});
}

void putInOrder(FindingList& findings) {
    std::ranges::stable_sort(findings, {}, &Finding::severity);
    // No angle hides what lies at the wrong distance, so that stays the reason for a blank view.
    const auto reason = std::ranges::find_if(findings, [](const Finding& any) {
        return any.severity == Severity::Error &&
               isOneOf(any.id, {"behind-camera", "before-near", "beyond-far"});
    });
    if (reason != findings.end() && findings[0].id == "degrees-as-radians") {
        std::rotate(findings.begin(), reason, reason + 1);
    }
}

Verdict verdictFrom(const Diagnosis& diagnosis, const Knowledge& known) {
    const FindingList& findings = diagnosis.findings;
    if (!findings.empty() && findings[0].severity != Severity::Note) {
        return Verdict::Faulty;
    }
    const bool assumes = std::ranges::any_of(findings, [](const Finding& any) {
        return isOneOf(any.id, {"assumed-value", "unread-call", "unsent-matrix", "second-frame-differs"}) ||
               losesPicture(any);
    });
    return known.complete() && !assumes && !diagnosis.blank ? Verdict::Sound : Verdict::Undecided;
}

} // namespace

bool losesPicture(const Finding& finding) {
    return isOneOf(finding.id, {"behind-camera", "before-near", "beyond-far", "outside-sides"});
}

Diagnosis judged(const WorldPtr& world, const Shot& shot, const Reading* reading) {
    const Knowledge known(world, shot, reading);
    Diagnosis diagnosis = diagnose(*known.judged(), shot);
    keepWhatHolds(diagnosis, shot, known, reading);
    if (reading != nullptr && reading->views.contains(shot.view.name)) {
        if (const auto lost = reading->views.at(shot.view.name).drawsNothing && !known.knowsObjects()
                                  ? centerBeyondFar(shot, known)
                                  : std::nullopt) {
            std::erase_if(diagnosis.findings, losesPicture);
            diagnosis.findings.insert(diagnosis.findings.begin(), *lost);
        }
        if (auto likely = likelyLoss(shot, known, diagnosis.blank);
            likely && std::ranges::count(diagnosis.findings, likely->id, &Finding::id) == 0 &&
            std::ranges::count(diagnosis.findings, Severity::Error, &Finding::severity) == 0) {
            diagnosis.findings.insert(diagnosis.findings.begin(), std::move(*likely));
        }
        addReading(diagnosis, shot, known, *reading);
        weighNextFrame(diagnosis.findings, *world, shot, known, *reading);
    }
    if (shot.view.observes.empty()) {
        noteStandIns(diagnosis.findings, *world, reading);
    }
    putInOrder(diagnosis.findings);
    for (Finding& finding : diagnosis.findings) {
        if (reading != nullptr) {
            locate(finding, reading->fileStarts);
        }
    }
    diagnosis.verdict = verdictFrom(diagnosis, known);
    return diagnosis;
}

} // namespace frusta
