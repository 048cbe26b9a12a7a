#include "code/libraries/factors.h"

#include "base/limits.h"
#include "base/numbers.h"
#include "camera/camera_conversion.h"

#include <fmt/core.h>
#include <glm/matrix.hpp>

#include <algorithm>
#include <cmath>

namespace frusta::code {
namespace {

/// What an open name is taken for in each place.
std::vector<double> usualArguments(Action action, std::size_t count, bool radians) {
    const double fovy = radians ? 0.785398163 : 45;
    switch (action) {
    case Action::LookAt: return {0, 0, 5, 0, 0, 0, 0, 1, 0};
    case Action::Perspective: return {fovy, 4.0 / 3, 0.1, 100};
    case Action::PerspectiveFov: return {fovy, 800, 600, 0.1, 100};
    case Action::InfinitePerspective: return {fovy, 4.0 / 3, 0.1};
    case Action::Frustum: return {-1, 1, -1, 1, 1, 100};
    case Action::Ortho:
        return count == 4 ? std::vector<double>{-2, 2, -2, 2} : std::vector<double>{-2, 2, -2, 2, 0.1, 100};
    case Action::Ortho2d: return {-2, 2, -2, 2};
    case Action::Translate: return {0, 0, 0};
    case Action::Scale: return {1, 1, 1};
    case Action::Rotate: return {0, 0, 1, 0};
    default: return {0};
    }
}

class FactorMaker {
public:
    FactorMaker(const CallRow& row, const Call& call, Notebook& notebook)
        : row_(row), call_(call), notebook_(notebook) {
        factor_.statement = call.statement;
        factor_.id = notebook.heap.newId();
    }

    std::optional<Factor> make(std::vector<Value> arguments, const GlmOptions& configured) && {
        if (row_.makesCamera() || row_.action == Action::Translate) {
            placeArguments(arguments);
        }
        if (!readNumbers(std::move(arguments))) {
            return std::nullopt;
        }
        const std::vector<double>& n = numbers_;
        const auto vectorAt = [&n](std::size_t i) { return dvec3(n[i], n[i + 1], n[i + 2]); };
        const bool glm = row_.qualifier == "glm";
        const auto says = [this](std::string_view suffix) {
            return call_.name.find(suffix) != std::string_view::npos;
        };
        const bool leftHanded = glm && (says("LH") || (configured.leftHanded && !says("RH")));
        zeroToOne_ = (says("ZO") || (glm && configured.zeroToOne && !says("NO")));
        factor_.convention.api =
            leftHanded ? Api::Direct3d
                       : (zeroToOne_ && row_.action != Action::LookAt ? Api::Vulkan : Api::OpenGl);
        switch (row_.action) {
        case Action::LookAt:
            factor_.what = LookAt{vectorAt(0), vectorAt(3), vectorAt(6)};
            factor_.role = Role::View;
            return factor_;
        case Action::Translate: factor_.what = translateStep(vectorAt(0)); return factor_;
        case Action::Scale: factor_.what = scaleStep(vectorAt(0)); return factor_;
        case Action::Rotate: factor_.what = rotateStep(degrees(false), vectorAt(1)); return factor_;
        case Action::RotateX:
        case Action::RotateY:
        case Action::RotateZ:
            factor_.what = rotateStep(
                degrees(false), dmat3(1)[static_cast<int>(row_.action) - static_cast<int>(Action::RotateX)]);
            return factor_;
        default: return asProjection();
        }
    }

private:
    void placeArguments(const std::vector<Value>& arguments) {
        const bool glm = row_.qualifier == "glm";
        const bool cpp = notebook_.language == Language::C;
        const bool aims = row_.action == Action::LookAt || row_.action == Action::Translate;
        const bool vectors = aims && arguments.size() == (row_.action == Action::LookAt ? 3 : 1);
        for (std::size_t i = 0; i < arguments.size(); ++i) {
            const Span& span = arguments[i].span;
            ArgumentText text{span.begin, span.end, aims ? i : 9 + i};
            if (vectors) {
                const char* opening = row_.qualifier.empty() ? "vec3(" : (cpp ? "glm::vec3(" : "glm.vec3(");
                const bool list = !glm && !row_.qualifier.empty();
                text = {span.begin, span.end, 3 * i, 3, list ? "[" : opening, list ? "]" : ")"};
            } else if (i == 0 && row_.radians) {
                text.opening = glm ? (cpp ? "glm::radians(" : "glm.radians(") : "";
                text.closing = glm ? ")" : " * Math.PI / 180";
            }
            // The vectors of three.js are set by other statements.
            if (span.end > span.begin && (!vectors || !row_.name.empty())) {
                factor_.arguments.push_back(text);
            }
        }
    }

    bool readNumbers(std::vector<Value> arguments) {
        const std::vector<double> usual = usualArguments(row_.action, arguments.size(), row_.radians);
        if (row_.qualifier == "mat4" && row_.action == Action::Perspective && arguments.size() == 4 &&
            notebook_.textOf(arguments[3].span) == "null") {
            arguments[3].data = Number{infinity}; // gl-matrix's way to say that there is no far plane.
        }
        // Where the numbers come in threes, open names stand for vectors.
        const bool inThrees =
            row_.action == Action::LookAt || (row_.action >= Action::Translate && usual.size() >= 3);
        std::size_t place = 0;
        for (std::size_t i = 0; i < arguments.size() && inThrees; ++i) {
            Value& argument = arguments[i];
            const bool whole = argument.to<List>() != nullptr ||
                               (argument.as<Open>() != nullptr && (usual.size() - place) % 3 == 0 &&
                                usual.size() >= place + 3 + (arguments.size() - i - 1));
            if (whole && place + 3 <= usual.size() && flattened({&argument, 1}).size() <= 4 &&
                (place > 0 || usual.size() != 4)) {
                const dvec3 vector =
                    notebook_.vector(argument, {usual[place], usual[place + 1], usual[place + 2]});
                argument = notebook_.heap.vector(vector, argument.taint);
            }
            place += whole ? 3 : 1;
        }
        values_ = flattened(arguments);
        if (values_.size() != usual.size()) {
            noteUnread(call_.span,
                       fmt::format("it has {} numbers where {} belong", values_.size(), usual.size()),
                       notebook_);
            return false;
        }
        factor_.assumedNumbers = 0;
        for (std::size_t i = 0; i < usual.size(); ++i) {
            numbers_.push_back(notebook_.number(values_[i], usual[i]).value);
            *factor_.assumedNumbers |= notebook_.restsOnGuess(values_[i].taint) ? 1U << i : 0;
            const bool isAspect = row_.makesCamera() && row_.action != Action::LookAt &&
                                  (usual.size() == 6 || row_.action == Action::Ortho2d ? i < 4 : i == 1);
            for (const std::size_t remark : values_[i].taint.remarks()) {
                if (isAspect || !notebook_.remark(remark).onlyAsAspect) {
                    factor_.taint.add(remark);
                }
            }
            if (!(std::abs(numbers_[i]) <= limits::magnitude) &&
                !(row_.action == Action::Perspective && i == 3 && numbers_[i] == infinity)) {
                notebook_.always.add(factor_.taint);
                noteUnread(call_.span, fmt::format("its argument {} is infinite or not a number", i + 1),
                           notebook_);
                return false;
            }
        }
        return true;
    }

    void remark(std::string_view id, Severity severity, const std::string& message, const std::string& fix,
                std::vector<TextEdit> edits) {
        factor_.taint.add(notebook_.note({id, severity, message, fix, call_.span.line, std::move(edits)}));
    }

    [[nodiscard]] std::vector<TextEdit> wrapped(const std::string& before, const std::string& after) const {
        const Span& span = values_[0].span;
        return {{span.begin, span.begin, before}, {span.end, span.end, after}};
    }

    /// C++'s takes no whole numbers.
    [[nodiscard]] std::string glmRadians(const Number& angle) const {
        if (notebook_.language != Language::C) {
            return "glm.radians(";
        }
        return angle.integer ? "glm::radians<float>(" : "glm::radians(";
    }

    /// The first argument as an angle. It is the argument that is judged, since the picture may happen to
    /// look right.
    double degrees(bool isFovy) {
        const Number angle = *values_[0].as<Number>();
        const double size = std::abs(angle.value);
        const std::string suffix =
            notebook_.language == Language::JavaScript || notebook_.language == Language::Python ? "" : "f";
        if (!row_.radians) {
            const auto near = [size](double known) { return std::abs(glm::radians(known) - size) < 0.004; };
            const bool looksLikeRadians =
                angle.radians ||
                (isFovy && std::ranges::any_of(std::array{30.0, 45.0, 60.0, 75.0, 90.0}, near));
            if (looksLikeRadians && size > 0 && size < (isFovy ? 3.15 : 6.3)) {
                remark("radians-as-degrees", Severity::Warning,
                       fmt::format("{} takes degrees, but {} looks like radians: the angle is {}°, not {}°.",
                                   call_.name, notebook_.textOf(values_[0].span), shortText(angle.value, 3),
                                   shortText(glm::degrees(angle.value), 3)),
                       fmt::format("Pass {}.", shortText(glm::degrees(angle.value), 3)),
                       {{values_[0].span.begin, values_[0].span.end,
                         fmt::format("{:#.4g}{}", glm::degrees(angle.value), suffix)}});
            }
            return angle.value;
        }
        const double meant = rounded(glm::degrees(angle.value), 100, 11);
        if (!angle.radians && (isFovy ? size > 3.15 : size >= 10 && std::fmod(size, 5) == 0)) {
            remark("degrees-as-radians", Severity::Error,
                   fmt::format("{} takes radians, but {} looks like degrees: it acts as {}°.", call_.name,
                               shortText(angle.value), shortText(std::remainder(meant, 360), 3)),
                   "Convert it to radians.",
                   row_.qualifier == "glm" ? wrapped(glmRadians(angle), ")")
                                           : wrapped("(", ") * Math.PI / 180"));
        }
        return isFovy && std::abs(meant) > 360 ? std::remainder(glm::degrees(angle.value), 360) : meant;
    }

    /// GLM deduces a matrix of int, and every quotient in it is cut to a whole number.
    void makeWhole(const Projection& projection) {
        dmat4 cells = projectionMatrix(projection, factor_.convention).value_or(dmat4(0));
        for (int column = 0; column < 4; ++column) {
            cells[column] = glm::trunc(cells[column] * (1 + 1e-12)) + 0.0;
        }
        factor_.what = cells;
        remark("integer-arguments", Severity::Error,
               fmt::format("All the arguments of {} are whole numbers, so GLM builds a matrix of int, in "
                           "which {} becomes {}.",
                           call_.name, shortText(projectionMatrix(projection).value_or(dmat4(0))[0][0], 3),
                           shortText(cells[0][0])),
               fmt::format("Write {}<float>, or give the numbers a decimal point.", call_.name),
               {{call_.callee.end, call_.callee.end, "<float>"}});
    }

    /// OpenGL and GLU leave the matrix alone when they dislike the arguments.
    bool isRefused(const Projection& projection) {
        const Volume volume = volumeOf(projection);
        const bool behind = row_.action == Action::Frustum && (volume.zNear <= 0 || volume.zFar <= 0);
        const ProjectionFault fault = faultOf(projection);
        if (row_.output != Output::Stack ||
            (!behind &&
             (fault == ProjectionFault::None || (fault == ProjectionFault::FlatFovy && numbers_[0] != 0)))) {
            return false;
        }
        std::vector<TextEdit> edits;
        const auto set = [&](std::size_t i, double value) {
            edits.push_back({values_[i].span.begin, values_[i].span.end, shortText(value)});
        };
        const std::size_t last = values_.size() - 1;
        constexpr std::array<const char*, 6> causes{"",
                                                    "left and right are equal",
                                                    "bottom and top are equal",
                                                    "near and far are equal",
                                                    "aspect is 0",
                                                    "fovy is 0"};
        if (behind) {
            set(last - 1, volume.zNear > 0 ? volume.zNear : 1);
            set(last,
                volume.zFar > std::max(volume.zNear, 1.0) ? volume.zFar : 100 * std::max(volume.zNear, 1.0));
        } else if (fault == ProjectionFault::NoWidth || fault == ProjectionFault::NoHeight) {
            const std::size_t high = fault == ProjectionFault::NoWidth ? 1 : 3;
            set(high, numbers_[high] + std::max(std::abs(volume.size().x + volume.size().y), 1.0));
        } else {
            fault == ProjectionFault::NoDepth
                ? set(last, 100 * std::max(std::abs(volume.zNear), 1.0))
                : (fault == ProjectionFault::ZeroAspect ? set(1, 1.333) : set(0, 45));
        }
        remark(behind ? "near-not-positive"
                      : (fault == ProjectionFault::FlatFovy ? "fovy-out-of-range" : "empty-volume"),
               Severity::Error,
               fmt::format("{}, so {} {} and leaves the matrix as it was.",
                           behind ? fmt::format("near is {} and far is {}", shortText(volume.zNear),
                                                shortText(volume.zFar))
                                  : causes[static_cast<std::size_t>(fault)],
                           call_.name,
                           row_.action == Action::Perspective ? "silently does nothing"
                                                              : "raises GL_INVALID_VALUE"),
               behind ? "Make near and far positive." : "Give the volume a size in every direction.", edits);
        factor_.what = dmat4(1);
        return true;
    }

    Factor asProjection() {
        const std::vector<double>& n = numbers_;
        Projection projection;
        if (row_.action == Action::Frustum || row_.action == Action::Ortho ||
            row_.action == Action::Ortho2d) {
            const Volume volume{n[0], n[1], n[2], n[3], n.size() > 4 ? n[4] : -1, n.size() > 4 ? n[5] : 1};
            projection = row_.action == Action::Frustum ? Projection(Frustum{volume}) : Ortho{volume};
        } else if (row_.action == Action::PerspectiveFov) {
            projection =
                Perspective{degrees(true), n[2] != 0 ? std::clamp(n[1] / n[2], -1e9, 1e9) : 0, n[3], n[4]};
        } else if (n[0] > 0.2 && n[0] < 4 && n[1] >= 15 && n[1] < 180 && !row_.radians) {
            projection = Perspective{n[0], n[1], n[2], n.size() > 3 ? n[3] : infinity};
            remark("swapped-arguments", Severity::Warning,
                   fmt::format("fovy is {} and aspect is {}, which look swapped.", shortText(n[0]),
                               shortText(n[1])),
                   "Give the angle first.", notebook_.swapping(values_[0].span, values_[1].span));
        } else {
            projection = Perspective{degrees(true), n[1], n[2], n.size() > 3 ? n[3] : infinity};
        }
        factor_.what = projection;
        factor_.role = Role::Projection;
        const bool allWhole =
            std::ranges::all_of(values_, [](const Value& value) { return value.as<Number>()->integer; });
        if (row_.qualifier == "glm" && notebook_.language == Language::C && allWhole &&
            call_.templateArgument.empty()) {
            makeWhole(projection);
        } else if (!isRefused(projection) && factor_.convention.leftHanded() && !zeroToOne_) {
            // Left-handed with OpenGL's depth is none of the three conventions.
            factor_.what = projectionMatrix(projection).value_or(dmat4(1)) * scaling({1, 1, -1});
            factor_.convention = {};
        }
        return factor_;
    }

    const CallRow& row_;
    const Call& call_;
    Notebook& notebook_;
    Factor factor_;
    std::vector<Value> values_;
    std::vector<double> numbers_;
    bool zeroToOne_ = false;
};

Role firstRoleOf(const Matrix& matrix) {
    Role first = matrix.factors.empty() ? matrix.named : Role::None;
    for (const Factor& factor : matrix.factors) {
        first = std::min(first, factor.role);
    }
    return first;
}

} // namespace

std::optional<Factor> factorOf(const CallRow& row, const Call& call, std::vector<Value> arguments,
                               const GlmOptions& configured, Notebook& notebook) {
    return FactorMaker(row, call, notebook).make(std::move(arguments), configured);
}

void noteUnread(const Span& call, std::string_view why, Notebook& notebook) {
    notebook.always.add(
        notebook.note({"unread-call", Severity::Warning,
                       fmt::format("{} was not understood: {}. It is left out.", notebook.textOf(call), why),
                       "Write it with one of the calls that Frusta reads.", call.line}));
}

void append(std::vector<Factor>& factors, std::span<const Factor> more, Notebook& notebook) {
    constexpr std::size_t longest = 48;
    notebook.spend(factors.size() + more.size());
    factors.insert(factors.end(), more.begin(), more.end());
    if (factors.size() > longest) {
        // The camera is at the front, and the rest need not be told apart.
        const std::span<const Factor> tail = std::span(factors).subspan(longest / 2);
        Factor merged{productOf(tail), Role::Model};
        merged.id = notebook.heap.newId();
        for (const Factor& factor : tail) {
            merged.taint.add(factor.taint);
        }
        factors.resize(longest / 2);
        factors.push_back(merged);
    }
}

Matrix productOf(std::span<const Value> operands, Notebook& notebook) {
    Matrix product;
    std::vector<std::pair<Role, Span>> ranked;
    for (const Value& operand : operands) {
        const Matrix matrix = notebook.matrix(operand);
        append(product.factors, matrix.factors, notebook);
        product.taint.add(matrix.taint);
        if (firstRoleOf(matrix) != Role::None) {
            ranked.emplace_back(firstRoleOf(matrix), operand.span);
        }
    }
    auto sorted = ranked;
    std::ranges::stable_sort(sorted, {}, &std::pair<Role, Span>::first);
    if (!std::ranges::is_sorted(ranked, {}, &std::pair<Role, Span>::first)) {
        std::vector<TextEdit> edits;
        std::string order;
        for (std::size_t i = 0; i < ranked.size(); ++i) {
            edits.push_back(notebook.swapping(ranked[i].second, sorted[i].second)[0]);
            order += (i == 0 ? "" : " * ") + notebook.textOf(sorted[i].second);
        }
        product.taint.add(notebook.note(
            {"product-order", Severity::Warning,
             fmt::format("{} stands to the left of {}, so it acts after it: a vertex meets the matrices from "
                         "right to left.",
                         notebook.textOf(ranked.front().second), notebook.textOf(ranked.back().second)),
             fmt::format("Multiply {}.", order), ranked[0].second.line, edits}));
    }
    return product;
}

Matrix turnedOver(Matrix matrix, bool inverse, Notebook& notebook) {
    Factor result;
    const dmat4 product = productOf(matrix.factors);
    result.what = inverse ? inverseOf(product).value_or(dmat4(1)) : glm::transpose(product);
    result.id = notebook.heap.newId();
    for (const Factor& factor : matrix.factors) {
        result.taint.add(factor.taint);
        result.statement = factor.statement;
    }
    if (!inverse && matrix.factors.size() == 1 && !matrix.factors[0].typed.empty()) {
        result.typed = matrix.factors[0].typed;
        result.role = matrix.factors[0].role;
        result.byRows = !matrix.factors[0].byRows;
    }
    return {{result}, matrix.taint};
}

} // namespace frusta::code
