#include "code/matrices/matrix_analysis.h"

#include "base/limits.h"
#include "base/numbers.h"
#include "camera/camera_conversion.h"
#include "camera/recognition.h"
#include "scene/parameters.h"

#include <glm/matrix.hpp>

#include <algorithm>
#include <cmath>
#include <utility>

namespace frusta::code {
namespace {

constexpr int mostDigits = 8;

bool agrees(const std::optional<dmat4>& built, const dmat4& matrix, double error) {
    for (int i = 0; i < 16 && built; ++i) {
        const double cell = matrix[i / 4][i % 4];
        if (!(std::abs((*built)[i / 4][i % 4] - cell) <= 2.02 * error + 3e-7 * std::abs(cell))) {
            return false;
        }
    }
    return built.has_value();
}

/// Gives `number` the fewest digits with which `fits` holds, and returns how many that is.
int shorten(double& number, double scale, const std::function<bool()>& fits) {
    const double exact = number;
    for (int digits = 0; digits < mostDigits; ++digits) {
        number = rounded(exact, scale, digits);
        if (fits()) {
            return digits + 1;
        }
    }
    number = exact;
    return mostDigits;
}

struct Candidate {
    Projection projection;
    Convention convention;
    std::map<std::string_view, int> digits;

    [[nodiscard]] int cost() const {
        return digits.at("near") + digits.at("far") + (convention == Convention() ? 0 : 2);
    }
};

std::optional<Candidate> asCallOf(const dmat4& matrix, const Convention& convention, double error) {
    Candidate candidate{recognised(matrix, convention, 1e-4).value_or(nearestProjection(matrix, convention)),
                        convention};
    const auto fits = [&] {
        return agrees(projectionMatrix(candidate.projection, convention), matrix, error);
    };
    const Volume volume = volumeOf(candidate.projection);
    if (!fits() || volume.zNear > volume.zFar || (isConverging(candidate.projection) && volume.zNear <= 0)) {
        return std::nullopt;
    }
    Parameters arguments = argumentsOf(candidate.projection);
    std::stable_partition(arguments.begin(), arguments.end(),
                          [](const Parameter& argument) { return argument.key == "near"; });
    for (const Parameter& argument : arguments) {
        double& number = *std::get<double*>(argument.slot);
        if (objectionTo(number, argument)) {
            return std::nullopt;
        }
        const double exact = number;
        for (const double usual : {0.0, 4.0 / 3, 16.0 / 9}) {
            number = number == exact ? usual : number;
            number = fits() ? number : exact;
        }
        // A frustum's sides follow its near plane.
        const Projection before = candidate.projection;
        const auto fitsWithSides = [&] {
            const double zNear = number;
            candidate.projection =
                argument.key == "near" ? withPlanesAt(before, zNear, volume.zFar) : candidate.projection;
            return fits();
        };
        candidate.digits[argument.key] =
            number != exact || number == 0 || std::isinf(number) ? 1 : shorten(number, number, fitsWithSides);
    }
    return candidate;
}

Finding slip(Severity severity, std::string message, std::string fix) {
    return {"matrix-slip", severity, std::move(message), std::move(fix)};
}

/// Whether element 5 is what a usual angle gives when its degrees go to tan as they are.
bool checkRadians(Analysis& analysis, const dmat4& matrix, double error) {
    const double focal = matrix[1][1];
    const double fovy = 2 * glm::degrees(std::atan(1 / focal));
    if (rowOf(matrix, 3) != dvec4(0, 0, -1, 0) || error > 1e-5 ||
        std::abs(fovy * 10 - std::round(fovy * 10)) < 0.01) {
        return false;
    }
    for (int degrees = 10; degrees <= 120; degrees += 5) {
        if (std::abs(1 / std::tan(degrees / 2.0) - focal) < 2 * error + 1e-5 * std::abs(focal)) {
            analysis.slips.push_back({"degrees-as-radians", Severity::Error,
                                      fmt::format("Element 5 is 1/tan({0}/2) with {0} taken as radians, so "
                                                  "the angle is {1}° and not {0}°{2}.",
                                                  degrees, shortText(std::abs(fovy)),
                                                  focal < 0 ? ", and the picture is upside down" : ""),
                                      "Multiply the angle by π/180 before taking its tangent."});
            const double growth = 1 / std::tan(glm::radians(degrees / 2.0)) / focal;
            analysis.corrected = scaling({growth, growth, 1}) * matrix;
            return true;
        }
    }
    return false;
}

void checkPerspective(Analysis& analysis, const Candidate& call, const dmat4& matrix) {
    const auto& [fovy, aspect, zNear, zFar] = std::get<Perspective>(call.projection);
    Perspective meant = std::get<Perspective>(call.projection);
    const double fovx = 2 * glm::degrees(std::atan(1 / matrix[0][0]));
    if (std::isinf(zFar) && call.digits.at("near") > 2 && !call.convention.reversedZ) {
        // Element 14 is still -2fn/(f - n), whose half is a little more than near.
        meant.zNear = rounded(zNear, zNear, 0) < zNear ? rounded(zNear, zNear, 0) : zNear * 0.99;
        meant.zFar = 1 / (1 / meant.zNear - 1 / zNear);
        meant.zFar = rounded(meant.zFar, meant.zFar, 2);
        analysis.slips.push_back(slip(
            Severity::Warning,
            fmt::format("Element 10 is exactly -1, which is (n - f)/(f - n), while element 14 has a finite "
                        "far plane: nothing is ever beyond far. Near {} and far {} would explain element 14.",
                        shortText(meant.zNear), shortText(meant.zFar)),
            "Write it as -(f + n)/(f - n)."));
    } else if (call.digits.at("fovy") > 3 && std::abs(fovx - 5 * std::round(fovx / 5)) < 0.02) {
        meant.fovy = std::round(fovx);
        analysis.slips.push_back(slip(
            Severity::Note,
            fmt::format("The horizontal angle is {0}° and fovy is {1}°. If a fovy of {0}° was meant, it has "
                        "been taken for the horizontal angle.",
                        shortText(meant.fovy), shortText(fovy)),
            "Put 1/tan(fovy/2) in element 5, and divide it by the aspect for element 0."));
    } else if (fovy >= 100 && std::fmod(fovy, 10) == 0) {
        meant.fovy = fovy / 2;
        analysis.slips.push_back(
            slip(Severity::Note,
                 fmt::format(
                     "The angle is {}°. If {}° was meant, element 5 is 1/tan(fovy) instead of 1/tan(fovy/2).",
                     shortText(fovy), shortText(meant.fovy)),
                 "Halve the angle before taking its tangent."));
    } else {
        return;
    }
    analysis.corrected = projectionMatrix(meant, call.convention);
}

void analyseProjection(Analysis& analysis, const dmat4& matrix, double error,
                       std::optional<Convention> convention) {
    std::optional<Candidate> best = convention ? asCallOf(matrix, *convention, error) : std::nullopt;
    for (int i = 0; i < 6 && !convention; ++i) {
        const auto api = static_cast<Api>(i % 3);
        const auto candidate = asCallOf(
            matrix, {api, i >= 3, api == Api::Vulkan && matrix[1][1] < 0 && matrix[0][0] > 0}, error);
        if (candidate && (!best || candidate->cost() < best->cost())) {
            best = candidate;
        }
    }
    const bool inDegrees = checkRadians(analysis, matrix, error);
    if (best) {
        analysis.projection = best->projection;
        analysis.convention = best->convention;
        if (!inDegrees && typeOf(best->projection) == ProjectionType::Perspective) {
            checkPerspective(analysis, *best, matrix);
        }
    }
}

bool isRound(const dvec3& vector, double error) {
    return glm::distance(vector, rounded(vector, 1, 1)) < 8 * error * (1 + glm::length(vector)) + 1e-5;
}

void analyseView(Analysis& analysis, const dmat4& matrix, double error) {
    const dvec3 u(rowOf(matrix, 0));
    const dvec3 v(rowOf(matrix, 1));
    const dvec3 n(rowOf(matrix, 2));
    const double slack = 6 * error + 1e-6;
    const bool square =
        std::max({std::abs(glm::dot(u, v)), std::abs(glm::dot(u, n)), std::abs(glm::dot(v, n))}) < slack;
    if (!square || std::abs(glm::length(n) - 1) > slack || !(glm::dot(glm::cross(u, v), n) > slack)) {
        return;
    }
    LookAt pose = lookAtOf(RawMatrix{matrix});
    const dvec3 shift(matrix[3]);
    if (std::abs(glm::length(u) - 1) > slack) {
        if (dmat3(matrix) != dmat3(scaling({u.x, v.y, n.z}))) {
            analysis.slips.push_back(
                slip(Severity::Warning,
                     fmt::format("u is {} long instead of 1, so the picture is the wrong size: up × n was "
                                 "not normalised, or was divided by the length of up.",
                                 shortText(glm::length(u))),
                     "Normalise up × n itself."));
            analysis.corrected = viewMatrix(pose);
        }
        return;
    }
    if (std::abs(glm::length(v) - 1) > slack) {
        return;
    }
    const bool looksAtOrigin = glm::length(dvec2(shift)) < slack * glm::length(shift);
    if (!looksAtOrigin && glm::distance(unitOr(-shift, dvec3(0)), n) < slack) {
        analysis.slips.push_back(slip(Severity::Warning,
                                      fmt::format("The last column is minus the eye, {}, itself: this is "
                                                  "T·R, and the world is turned before it is moved.",
                                                  shortText(-shift)),
                                      "Multiply R·T, so that the column holds -u·eye, -v·eye and -n·eye."));
        analysis.corrected = viewMatrix(LookAt{-shift, dvec3(0), v});
    }
    const auto fits = [&] { return agrees(viewMatrix(pose), matrix, 2 * error * (1 + glm::length(shift))); };
    for (const dvec3& usual : {dvec3(0, 1, 0), dvec3(0, 0, 1)}) {
        const dvec3 exact = std::exchange(pose.up, usual);
        if (fits()) {
            break;
        }
        pose.up = exact;
    }
    for (int i = 0; i < 6; ++i) {
        shorten((i < 3 ? pose.center : pose.eye)[i % 3], pose.distance(), fits);
    }
    if (analysis.slips.empty() && isRound(shift, error) && !isRound(pose.eye, error) && !looksAtOrigin &&
        error < 1e-3) {
        analysis.slips.push_back(slip(Severity::Note,
                                      fmt::format("The last column is round but the eye is not. If the eye "
                                                  "was meant to be {}, this is T·R instead of R·T.",
                                                  shortText(-shift)),
                                      "Multiply R·T, so that the column holds -u·eye, -v·eye and -n·eye."));
        analysis.corrected = dmat4(dmat3(matrix)) * translation(shift);
    }
    analysis.lookAt = pose;
}

} // namespace

Analysis analysed(const dmat4& matrix, double error, std::optional<Convention> convention) {
    Analysis analysis;
    for (int column = 0; column < 4; ++column) {
        if (!(glm::length(matrix[column]) < limits::magnitude)) {
            return analysis;
        }
    }
    analysis.affine = rowOf(matrix, 3) == dvec4(0, 0, 0, 1);
    if (analysis.affine) {
        analyseView(analysis, matrix, error);
    }
    if (!analysis.lookAt && analysis.slips.empty()) {
        analyseProjection(analysis, matrix, error, convention);
    }
    return analysis;
}

std::optional<Product> asProduct(const dmat4& matrix, double error) {
    // The last row of P picks out the third of V, and each of the others is one row of V and some of that.
    const dvec4 last = rowOf(matrix, 3);
    if (!(std::abs(glm::length(dvec3(last)) - 1) < 4 * error + 1e-6) ||
        !(std::abs(last.w) < limits::magnitude)) {
        return std::nullopt;
    }
    const dvec4 back = -last / glm::length(dvec3(last));
    dmat4 rows(1);
    for (int i = 0; i < 2; ++i) {
        const double lean = glm::dot(dvec3(rowOf(matrix, i)), dvec3(back));
        const dvec4 across = rowOf(matrix, i) - (std::abs(lean) > 4 * error + 1e-6 ? lean : 0) * back;
        if (!(glm::length(dvec3(across)) > 1e-3 && glm::length(across) < limits::magnitude)) {
            return std::nullopt;
        }
        rows[i] = across / glm::length(dvec3(across));
    }
    rows[2] = glm::dot(glm::cross(dvec3(rows[0]), dvec3(rows[1])), dvec3(back)) > 0 ? back : -back;
    const dmat4 view = glm::transpose(rows);
    const auto pose = analysed(view, 2 * error).lookAt;
    if (!pose) {
        return std::nullopt;
    }
    dmat4 lens = matrix * glm::inverse(view);
    const double spread = (error + 1e-7) * (2 + glm::length(dvec3(view[3])));
    for (int i = 0; i < 16; ++i) {
        double& cell = lens[i / 4][i % 4];
        cell =
            std::abs(cell - std::round(cell)) < 4 * spread && (i % 4 == 3 || std::abs(cell) < 0.5) && i != 14
                ? std::round(cell)
                : cell;
    }
    Analysis projection = analysed(lens, spread);
    return projection.projection && isConverging(*projection.projection) && view != dmat4(1)
               ? std::optional(Product{std::move(projection), *pose})
               : std::nullopt;
}

} // namespace frusta::code
