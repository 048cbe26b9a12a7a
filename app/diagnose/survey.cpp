#include "diagnose/survey.h"

#include "base/numbers.h"
#include "base/text.h"
#include "diagnose/argument_findings.h"
#include "diagnose/coverage.h"
#include "diagnose/judgement.h"
#include "diagnose/optics_findings.h"
#include "diagnose/picture_findings.h"

#include <algorithm>

namespace frusta {
namespace {

std::string subjectOf(const World& world) {
    return world.instances.size() == 1 ? fmt::format("\"{}\"", world.instances[0].object.name) : "The scene";
}

std::string rangeText(double low, double high) {
    const std::string from = shortText(low, 3);
    const std::string to = shortText(high, 3);
    return from == to ? from : fmt::format("{} to {}", from, to);
}

Finding whyNothingShows(const World& world, const Shot& shot, const Coverage& coverage) {
    const Volume volume = volumeOf(shot.plain);
    const bool reversed = volume.zNear > volume.zFar;
    const bool typed = typeOf(shot.used) == ProjectionType::Matrix;
    const double first = std::min(volume.zNear, volume.zFar);
    const double last = std::max(volume.zNear, volume.zFar);
    const std::string subject = subjectOf(world);
    const std::string away =
        fmt::format("{} is {} units away", subject, rangeText(coverage.nearest, coverage.farthest));
    const std::string aim =
        startsWithTranslation(shot.view.camera)
            ? fmt::format("The camera looks along {0}z, and a translation moves the scene, not the camera: "
                          "move the scene that way.",
                          shot.view.convention.leftHanded() ? "+" : "-")
            : fmt::format("Point the camera at {}.",
                          shortText(transformed(shot.turntable, world.bounds.center()), 3));
    if (typed && !inverseOf(*shot.clipFromEye) && coverage.cutting == bitOf(Plane::Near)) {
        return {"before-near", Severity::Error,
                fmt::format("This matrix gives every point the depth {}, and OpenGL keeps only -1 to 1.",
                            shortText(transformed(*shot.drawnFromScene(), world.bounds.center()).z)),
                "Make its third row zero, or use a projection that keeps depth."};
    }
    if (coverage.farthest <= 0 && (coverage.farthest < first || isConverging(shot.plain))) {
        return {"behind-camera", Severity::Error,
                fmt::format("{} is {} units behind the camera.", subject,
                            rangeText(-coverage.farthest, -coverage.nearest)),
                aim};
    }
    if (coverage.farthest < first) {
        const char* key = reversed ? "far" : "near";
        return {"before-near", Severity::Error, fmt::format("{}, but {} is {}.", away, key, shortText(first)),
                fmt::format("Make {} smaller, or move the eye back.", key)};
    }
    if (coverage.nearest > last) {
        const char* key = reversed && !typed ? "near" : "far";
        return {"beyond-far", Severity::Error, fmt::format("{}, but {} is {}.", away, key, shortText(last)),
                fmt::format("Make {} larger than {}.", key, shortText(coverage.farthest, 3))};
    }
    // A floor reaches past every side, and what lies ahead of the camera may still be beyond far.
    if (!typed && !reversed && coverage.farthest > last) {
        View deeper = shot.view;
        deeper.projection = withDepthRange(deeper.projection, first, 2 * coverage.farthest - first);
        if (const Shot other = shotOf(deeper, shot.cell, shot.turntables);
            other.clipFromScene() && coverageOf(world, other).anyVisible) {
            return {"beyond-far", Severity::Error,
                    fmt::format("All of {} that is within the sides is farther away than far, which is {}.",
                                world.instances.size() == 1 ? subject : "the scene", shortText(last)),
                    fmt::format("Make far larger than {}.", shortText(coverage.farthest, 3))};
        }
    }
    return {"outside-sides", Severity::Error,
            fmt::format("{} misses the view volume: it lies past the {} plane.", subject,
                        listed(namesOf(coverage.cutting), "or")),
            aim};
}

Finding partlyClipped(const World& world, PlaneSet cutting) {
    const std::vector<std::string_view> planes = namesOf(cutting);
    return {"partly-clipped", Severity::Note,
            fmt::format("{} is cut by the {} {}.", subjectOf(world), listed(planes, "and"),
                        planes.size() == 1 ? "plane" : "planes"),
            "If that is not meant, enlarge the view volume there."};
}

} // namespace

Diagnosis diagnose(const World& world, const Shot& shot) {
    Diagnosis diagnosis{argumentFindings(shot)};
    std::vector<Finding>& findings = diagnosis.findings;
    const auto clipFromScene = shot.clipFromScene();
    const bool collapsed = clipFromScene && centreOfProjection(*shot.clipFromEye) == dvec4(0);
    if (!clipFromScene || collapsed || intersection(shot.viewport, shot.cell).empty()) {
        diagnosis.blank = true;
    } else if (!world.bounds.empty()) {
        const Coverage coverage = coverageOf(world, shot);
        const bool depthsAreSound = std::ranges::count(findings, "near-not-positive", &Finding::id) == 0;
        // At another stage of the pipeline, an observer's objects are not where the world has them.
        if (!shot.view.observes.empty() && shot.view.stage != 1) {
            return diagnosis;
        }
        diagnosis.blank = !coverage.anyVisible;
        // A near of 0 cuts nothing off, so a picture that is lost with it has a second fault.
        if (diagnosis.blank &&
            (depthsAreSound || coverage.farthest <= 0 || volumeOf(shot.plain).zNear == 0)) {
            findings.insert(findings.begin(), whyNothingShows(world, shot, coverage));
        } else if (coverage.cutting != 0 && depthsAreSound) {
            findings.push_back(partlyClipped(world, coverage.cutting));
        }
        if (const auto optical = opticsFindingAbout(world, shot, coverage)) {
            findings.push_back(*optical);
        }
        if (const auto inside = eyeInsideObject(world, shot)) {
            findings.push_back(*inside);
        }
        if (!diagnosis.blank && depthsAreSound) {
            std::ranges::copy(pictureFindings(world, shot, coverage), std::back_inserter(findings));
        }
    }
    std::ranges::stable_sort(findings, {}, &Finding::severity);
    return diagnosis;
}

Survey surveyOf(const Scene& scene, const Arrangement& arrangement, const Survey& previous) {
    Survey survey{.arrangement = arrangement,
                  .world = worldOf(scene.objects, previous.world),
                  .shots = shotsOf(scene, arrangement),
                  .reading = scene.source ? scene.source->reading : nullptr};
    for (std::size_t i = 0; i < survey.shots.size(); ++i) {
        const Shot& shot = survey.shots[i];
        const bool unchanged = survey.world == previous.world && survey.reading == previous.reading &&
                               i < previous.shots.size() && previous.shots[i] == shot;
        survey.worlds.push_back(unchanged ? previous.worlds[i] : partIn(survey.world, shot.view));
        survey.diagnoses.push_back(unchanged ? previous.diagnoses[i]
                                             : judged(survey.worlds[i], shot, survey.reading.get()));
        if (Verdict& verdict = survey.diagnoses.back().verdict;
            scene.source && !survey.reading && verdict == Verdict::Sound) {
            verdict = Verdict::Undecided;
        }
    }
    return survey;
}

Verdict verdictOf(const Survey& survey) {
    Verdict verdict = Verdict::Sound;
    for (std::size_t i = 0; i < survey.diagnoses.size(); ++i) {
        const Verdict own = survey.arrangement.shows(i) ? survey.diagnoses[i].verdict : Verdict::Sound;
        verdict = verdict == Verdict::Faulty || own == Verdict::Sound ? verdict : own;
    }
    return verdict;
}

std::vector<PlacedFinding> allFindings(const Survey& survey) {
    std::vector<PlacedFinding> all;
    for (std::size_t view = 0; view < survey.shots.size(); ++view) {
        for (const Finding& finding : survey.diagnoses[view].findings) {
            const auto repeats = [&](const PlacedFinding& other) {
                return finding.line > 0 && other.finding->line == finding.line &&
                       other.finding->file == finding.file && other.finding->message == finding.message;
            };
            if (survey.arrangement.shows(view) && std::ranges::none_of(all, repeats)) {
                all.push_back({view, &finding});
            }
        }
    }
    std::ranges::stable_sort(all, {}, [](const PlacedFinding& placed) { return placed.finding->severity; });
    return all;
}

bool hasFix(const Finding& finding) {
    // No change to a view clears these, so they have a fix only where they bring an edit.
    constexpr auto onlyTold = std::to_array<std::string_view>(
        {"text-as-point",        "refused-call",       "not-a-number",   "not-a-product",
         "second-frame-differs", "left-out",           "transposed",     "product-order",
         "degrees-as-radians",   "radians-as-degrees", "aliased-result", "uninitialised-matrix",
         "assumed-value",        "unread-call",        "unused-call",    "recognised-matrix",
         "matrix-slip",          "later-picture",      "second-frame",   "unsent-matrix",
         "missing-load-identity"});
    return !finding.edits.empty() || !finding.define.empty() || std::ranges::count(onlyTold, finding.id) == 0;
}

} // namespace frusta
