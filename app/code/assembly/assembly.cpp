#include "code/assembly.h"

#include "base/limits.h"
#include "base/numbers.h"
#include "code/assembly/objects.h"
#include "code/assembly/own_products.h"
#include "code/assembly/stand_in.h"
#include "code/matrices/pasted_matrix.h"
#include "code/refusal.h"
#include "scene/shot.h"

#include <algorithm>
#include <set>

namespace frusta::code {
namespace {

/// Typed numbers that amount to a call become that call, wherever they are used.
void recogniseTyped(std::vector<Sighting>& sightings, Notebook& notebook) {
    constexpr std::size_t mostChecked = 200;
    std::map<std::size_t, std::pair<dmat4, Factor>> checked;
    for (Sighting& sighting : sightings) {
        for (Factor& factor : sighting.factors) {
            if (factor.typed.empty()) {
                continue;
            }
            const dmat4 numbers = factor.matrix();
            if (const auto known = checked.find(factor.id);
                known != checked.end() && known->second.first == numbers) {
                factor = known->second.second;
            } else if (known == checked.end() && checked.size() < mostChecked) {
                checkTyped(factor, notebook);
                checked.emplace(factor.id, std::pair(numbers, factor));
            }
        }
    }
}

/// A camera whose variables are all still 0 is no fault where it draws nothing yet, or comes after one key.
void doubtWaitingCameras(std::vector<Sighting>& sightings, Notebook& notebook) {
    for (Sighting& sighting : sightings) {
        for (Factor& factor : sighting.factors) {
            const auto* pose = std::get_if<LookAt>(&factor.what);
            if (pose != nullptr && pose->eye == dvec3(0) && pose->center == dvec3(0) &&
                (sighting.later || (!sighting.drawn && notebook.wholeProgram))) {
                factor.assumedNumbers.reset();
                factor.taint.add(
                    notebook.assumption(factor.statement.line,
                                        "eye and center are still 0 here, and may be waiting for some input.",
                                        "Start them with values of their own."));
            }
        }
    }
}

dmat4 cameraProduct(Factors factors) {
    if (const auto product = soundProduct(factors)) {
        return *product;
    }
    throw Refusal(factors[0].statement.line,
                  fmt::format("the numbers of this matrix are not numbers, or pass the limit of {}.",
                              limits::magnitude));
}

bool statesViewport(const Pass& pass, const Notebook& notebook) {
    const std::optional<Viewport>& viewport = pass.sightings[0].viewport;
    return viewport ? viewport->stated : notebook.window.has_value();
}

View viewOf(const Pass& pass, const Notebook& notebook) {
    const Factors projection = pass.projection();
    const Factors camera = pass.camera();
    View view{.aspectMode = AspectMode::Letterbox};
    view.convention = projection.empty() ? Convention() : projection.back().convention;
    if (projection.size() == 1 && std::holds_alternative<Projection>(projection[0].what)) {
        view.projection = std::get<Projection>(projection[0].what);
    } else {
        view.projection = RawMatrix{cameraProduct(projection)};
        view.convention.flipY = false;
    }
    if (camera.size() == 1 && std::holds_alternative<LookAt>(camera[0].what) &&
        camera[0].convention.leftHanded() == view.convention.leftHanded()) {
        view.camera = std::get<LookAt>(camera[0].what);
    } else {
        const auto steps = asSteps(camera);
        view.camera = steps ? Camera(CameraSteps{*steps}) : RawMatrix{cameraProduct(camera)};
    }
    if (const std::optional<OpenCvCamera>& given = pass.sightings[0].openCv) {
        view.camera = *given;
    }
    const std::optional<Viewport>& viewport = pass.sightings[0].viewport;
    if (statesViewport(pass, notebook)) {
        view.aspectMode = AspectMode::Stretch;
        view.cellAspect = std::clamp(viewport ? viewport->rect.z / viewport->rect.w
                                              : notebook.window->x / notebook.window->y,
                                     0.01, 100.0);
    }
    return view;
}

std::string nameFor(const Pass& pass) {
    if (pass.sightings[0].later) {
        return pass.sightings[0].later->name;
    }
    if (!pass.sightings[0].name.empty()) {
        return pass.sightings[0].name;
    }
    const std::string_view kind = shotOf(pass.view, {{0, 0}, {100, 100}}).kind().name;
    return std::string(isConverging(pass.view.projection) ? "perspective" : (kind.empty() ? "view" : kind));
}

/// A bit for each number where the factors are one call, and otherwise all bits or none.
unsigned assumedIn(Factors factors, bool isOneCall, const Notebook& notebook) {
    if (isOneCall && factors[0].assumedNumbers.value_or(0) != 0) {
        return *factors[0].assumedNumbers;
    }
    return std::ranges::any_of(factors, [&](const Factor& any) { return isAssumed(any, notebook); }) ? ~0U
                                                                                                     : 0;
}

Certainty certaintyOf(const Pass& pass, const Notebook& notebook) {
    const Sighting& first = pass.sightings[0];
    const bool aims = typeOf(pass.view.camera) == CameraType::LookAt;
    Certainty certainty;
    certainty.assumedCamera = assumedIn(pass.camera(), aims, notebook);
    certainty.assumedProjection =
        pass.projectionAssumed
            ? ~0U
            : assumedIn(pass.projection(), typeOf(pass.view.projection) != ProjectionType::Matrix, notebook);
    // A camera that is not seen to draw may be meant for a viewport that is set later.
    certainty.viewportAssumed = !statesViewport(pass, notebook) || (!first.drawn && notebook.viewportChanges);
    certainty.offscreen = first.offscreen;
    certainty.aimed = aims && pass.camera()[0].assumedNumbers.has_value();
    certainty.conditional = restsOnMoreThanSize(pass.always(notebook), notebook) ||
                            (!first.drawn && restsOnMoreThanSize(first.taint, notebook)) ||
                            (!pass.projectionAssumed && notebook.restsOnGuess(pass.taint));
    if (pass.guessed()) {
        certainty.assumedCamera = certainty.assumedProjection = ~0U;
        certainty.conditional = true;
    }
    return certainty;
}

/// A product of calls is shown as a bare matrix, in which their own faults can no longer be seen.
void checkEachOf(Factors product, const Notebook& notebook, std::vector<Finding>& findings) {
    for (const Factor& factor : product) {
        const auto* projection = std::get_if<Projection>(&factor.what);
        if (product.size() > 1 && projection != nullptr && isConverging(*projection) &&
            volumeOf(*projection).zNear <= 0 && !isAssumed(factor, notebook)) {
            findings.push_back({"near-not-positive", Severity::Error,
                                fmt::format("near is {}, but a perspective needs it in front of the eye.",
                                            shortText(volumeOf(*projection).zNear)),
                                "Make near positive.", factor.statement.line});
        }
        const auto* pose = std::get_if<LookAt>(&factor.what);
        if (product.size() > 1 && pose != nullptr && faultOf(*pose) != LookAtFault::None &&
            !isAssumed(factor, notebook)) {
            const bool blind = faultOf(*pose) == LookAtFault::EyeAtCenter;
            findings.push_back(
                {blind ? "eye-at-center" : "up-parallel", Severity::Error,
                 fmt::format("{}, so this call has no matrix. It is left out here.",
                             blind ? "eye and center are one point"
                                   : "up is zero or lies along the line of sight"),
                 blind ? "Move the eye away from the center." : "Use an up across the line of sight.",
                 factor.statement.line});
        }
    }
}

ViewReading readingOf(const Pass& pass, Notebook& notebook, Reading& whole) {
    const Sighting& first = pass.sightings[0];
    ViewReading reading{.camera = pass.view.camera, .projection = pass.view.projection};
    reading.certainty = certaintyOf(pass, notebook);
    reading.drawsNothing = !first.drawn && !notebook.wholeProgram;
    reading.projectionLine = pass.projection().empty() ? first.projectionErasedAt.value_or(Span()).line
                                                       : pass.projection().back().statement.line;
    reading.cameraLine = pass.camera().empty() ? 0 : pass.camera().back().statement.line;
    const bool ofSteps = typeOf(pass.view.camera) == CameraType::Steps;
    for (const Factors call : {pass.camera().first(ofSteps ? std::min<std::size_t>(pass.camera().size(), 1)
                                                           : pass.camera().size()),
                               pass.projection()}) {
        if (call.size() == 1) {
            std::ranges::copy(call[0].arguments, std::back_inserter(reading.arguments));
        }
    }
    std::set<std::size_t> remarks;
    const auto gather = [&remarks](const Taint& taint) {
        remarks.insert(taint.remarks().begin(), taint.remarks().end());
    };
    gather(pass.taint);
    gather(pass.always(notebook));
    for (const Sighting& sighting : pass.sightings) {
        gather(sighting.taint);
        gather(sighting.geometryTaint);
        std::ranges::for_each(sighting.factors, gather, &Factor::taint);
    }
    // Past this many, more assumptions tell the reader nothing new. Faults are always told.
    constexpr std::size_t mostNotes = 40;
    for (const std::size_t index : remarks) {
        const Notebook::Remark& remark = notebook.remark(index);
        const std::size_t room = remark.finding.severity == Severity::Note ? mostNotes : 2 * mostNotes;
        if ((!remark.open || !remark.open->defined) && reading.findings.size() < room) {
            reading.findings.push_back(remark.finding);
        }
        if (remark.open && whole.openNames.size() < 2 * mostNotes &&
            std::ranges::count(whole.openNames, remark.open->name, &OpenName::name) == 0) {
            whole.openNames.push_back(*remark.open);
        }
    }
    checkEachOf(pass.projection(), notebook, reading.findings);
    checkEachOf(pass.camera(), notebook, reading.findings);
    for (Finding& finding : reading.findings) {
        finding.severity = pass.guessed() ? Severity::Note : finding.severity;
    }
    std::ranges::stable_sort(reading.findings, {}, &Finding::line);
    return reading;
}

/// A call whose matrix was not seen to reach a picture may still do so, and its arguments speak for
/// themselves.
std::vector<Finding> slipsOutside(const Reading& reading, const Notebook& notebook) {
    constexpr std::size_t most = 8;
    std::set<std::pair<int, std::string_view>> told;
    for (const auto& [name, view] : reading.views) {
        told.emplace(view.projectionLine, "near-not-positive");
        told.emplace(view.projectionLine, "beyond-far");
        for (const Finding& finding : view.findings) {
            told.emplace(finding.line, finding.id);
        }
    }
    std::vector<Finding> slips;
    for (std::size_t i = 0; i < notebook.remarkCount() && slips.size() < most; ++i) {
        const Finding& slip = notebook.remark(i).finding;
        if (Token{.text = slip.id}.isAnyOf({"degrees-as-radians", "radians-as-degrees", "swapped-arguments",
                                            "near-not-positive", "empty-volume", "fovy-out-of-range",
                                            "beyond-far"}) &&
            told.emplace(slip.line, slip.id).second) {
            slips.push_back(slip);
            slips.back().severity = Severity::Note;
            slips.back().message += " No picture shown here is known to depend on it.";
        }
    }
    return slips;
}

} // namespace

Assembly assembled(std::vector<Sighting> sightings, Notebook& notebook) {
    recogniseTyped(sightings, notebook);
    doubtWaitingCameras(sightings, notebook);
    std::vector<Pass> passes = passesOf(std::move(sightings), notebook);
    Assembly result{.reading = {notebook.language}};
    Scene& scene = result.scene;
    scene.layout = arrange(passes);
    for (Pass& pass : passes) {
        splitOwnProduct(pass, notebook);
        pass.view = viewOf(pass, notebook);
        if (pass.projection().empty()) {
            settleMissingProjection(pass, notebook);
        }
        pass.view.name = unusedName(scene, nameFor(pass));
        scene.views.push_back(pass.view);
    }
    addObjects(scene, result.reading, passes, notebook);
    result.reading.standsIn = std::ranges::any_of(scene.objects, &Object::assumed);
    if (passes.size() == 1 && passes[0].camera().empty() && scene.objects.size() == 1 &&
        scene.objects[0].assumed && scene.objects[0].transform.empty()) {
        placeStandIn(scene.objects[0], passes[0].view);
    }
    for (std::size_t i = 0; i < passes.size(); ++i) {
        scene.views[i] = passes[i].view;
        result.reading.views[passes[i].view.name] = readingOf(passes[i], notebook, result.reading);
    }
    for (Finding& slip : slipsOutside(result.reading, notebook)) {
        result.reading.views[passes[0].view.name].findings.push_back(std::move(slip));
    }
    std::ranges::stable_sort(result.reading.openNames, {}, &OpenName::line);
    return result;
}

} // namespace frusta::code
