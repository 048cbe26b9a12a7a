#include "code/libraries/factors.h"

#include "base/limits.h"
#include "base/numbers.h"
#include "code/libraries/matrix/slips.h"
#include "code/refusal.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace frusta::code {
namespace {

/// What an open name is taken for in each place.
std::vector<double> usualArguments(Action action, bool radians) {
    const double fovy = radians ? glm::radians(45.0) : 45;
    switch (action) {
    case Action::LookAt: return {0, 0, 5, 0, 0, 0, 0, 1, 0};
    case Action::LookTo: return {0, 0, 5, 0, 0, -1, 0, 1, 0};
    case Action::Perspective: return {fovy, 4.0 / 3, 0.1, 100};
    case Action::PerspectiveFov: return {fovy, 800, 600, 0.1, 100};
    case Action::InfinitePerspective: return {fovy, 4.0 / 3, 0.1};
    case Action::Frustum: return {-1, 1, -1, 1, 1, 100};
    case Action::SizedFrustum: return {2, 2, 1, 100};
    case Action::Ortho: return {-2, 2, -2, 2, 0.1, 100};
    case Action::SizedOrtho: return {4, 4, 0.1, 100};
    case Action::Ortho2d: return {-2, 2, -2, 2};
    case Action::Translate: return {0, 0, 0};
    case Action::Scale: return {1, 1, 1};
    case Action::Rotate: return {0, 0, 1, 0};
    default: return {0};
    }
}

/// For each number of the projection that a call makes, the bits of the arguments that it comes from.
std::vector<unsigned> sourcesOf(Action action) {
    switch (action) {
    case Action::PerspectiveFov: return {1, 2 | 4, 8, 16};
    case Action::SizedFrustum:
    case Action::SizedOrtho: return {1, 1, 2, 2, 4, 8};
    default: return {1, 2, 4, 8, 16, 32};
    }
}

bool isLiteral(std::string_view text) {
    return !text.empty() && text.front() != 'f' &&
           text.find_first_not_of("-.0123456789f") == std::string_view::npos;
}

class FactorMaker {
public:
    FactorMaker(const CallRow& row, const Call& call, Notebook& notebook)
        : row_(row), call_(call), notebook_(notebook),
          read_{.row = row, .call = call, .conditional = notebook.restsOnGuess(notebook.control)},
          usual_(usualArguments(row.action, row.radians)) {
        factor_.statement = call.statement;
        factor_.id = notebook.heap.newId();
        factor_.byRows = row.habits.keptByRows;
    }

    Factor make(std::vector<Value> arguments, const GlmOptions& configured) && {
        placeArguments(arguments);
        readNumbers(std::move(arguments));
        // The four-argument ortho has no depth to configure.
        const bool obeys = (row_.habits.isGlm || row_.qualifier == "-") && row_.action != Action::Ortho2d;
        const auto says = [this](std::string_view upper, std::string_view lower) {
            return call_.name.find(upper) != std::string_view::npos ||
                   call_.name.find(lower) != std::string_view::npos;
        };
        const bool leftHanded = says("LH", "_lh") || (obeys && configured.leftHanded && !says("RH", "_rh"));
        zeroToOne_ = says("ZO", "_zo") ||
                     ((row_.habits.zeroToOne || (obeys && configured.zeroToOne)) && !says("NO", "_no"));
        if (row_.makesCamera() && (leftHanded || (zeroToOne_ && !aims()))) {
            factor_.convention.api = leftHanded ? Api::Direct3d : Api::Vulkan;
        }
        factor_.assumedNumbers = read_.assumed;
        if (row_.makesCamera() && !aims()) {
            makeProjection();
        } else {
            makeMotion();
        }
        if (read_.conditional) {
            factor_.assumedNumbers.reset();
        }
        factor_.taint = read_.taint;
        return std::move(factor_);
    }

private:
    [[nodiscard]] bool aims() const { return row_.action == Action::LookAt || row_.action == Action::LookTo; }

    void placeArguments(const std::vector<Value>& arguments) {
        const bool moves = aims() || row_.action == Action::Translate;
        const bool vectors = moves && 3 * arguments.size() == usual_.size();
        // The vectors of three.js are set by other statements.
        if ((!moves && !row_.makesCamera()) ||
            (vectors ? row_.name.empty() : arguments.size() != usual_.size())) {
            return;
        }
        const std::vector<unsigned> sources = sourcesOf(row_.action);
        for (std::size_t i = 0; i < arguments.size(); ++i) {
            const Span& span = arguments[i].span;
            ArgumentText text{.begin = span.begin, .end = span.end, .first = i};
            bool direct = row_.action != Action::LookTo || i != 1;
            if (vectors) {
                text = {span.begin, span.end, 3 * i, 3, row_.habits.vector[0], row_.habits.vector[1]};
            } else if (!moves) {
                direct = std::ranges::count(sources, 1U << i) == 1;
                text.first =
                    9 + static_cast<std::size_t>(std::ranges::find(sources, 1U << i) - sources.begin());
                if (i == 0 && row_.radians && hasFovy()) {
                    // A plain number needs no brackets.
                    const std::size_t bracket = row_.habits.toRadians[0] == "(" ? 1 : 0;
                    text.opening = row_.habits.toRadians[0].substr(bracket);
                    text.closing = row_.habits.toRadians[1].substr(bracket);
                }
            }
            if (direct && span.end > span.begin) {
                factor_.arguments.push_back(text);
            }
        }
    }

    [[nodiscard]] bool hasFovy() const {
        return row_.action >= Action::Perspective && row_.action <= Action::InfinitePerspective;
    }

    /// Where the numbers come in threes, open names stand for vectors, and a fourth number is dropped.
    void openVectors(std::vector<Value>& arguments) {
        std::size_t place = 0;
        for (std::size_t i = 0; i < arguments.size() && place + 3 <= usual_.size(); ++i) {
            Value& argument = arguments[i];
            const List* list = argument.to<List>();
            const bool fits =
                (usual_.size() - place) % 3 == 0 && usual_.size() >= place + 3 + (arguments.size() - i - 1);
            if (fits && argument.as<Open>() != nullptr) {
                const dvec3 vector =
                    notebook_.vector(argument, {usual_[place], usual_[place + 1], usual_[place + 2]});
                argument.data = notebook_.heap.vector(vector).data;
            } else if (fits && list != nullptr && list->items.size() == 4) {
                argument.data = notebook_.heap.list({list->items.begin(), list->items.begin() + 3}).data;
            }
            place += argument.to<List>() != nullptr ? argument.to<List>()->items.size() : 1;
        }
    }

    void assume(std::size_t i, std::size_t remark) {
        read_.numbers[i] = usual_[i];
        read_.values[i] = {Number{.value = usual_[i], .radians = row_.radians}, {}, read_.values[i].span};
        read_.assumed |= 1U << i;
        read_.taint.add(remark);
    }

    void readNumbers(std::vector<Value> arguments) {
        if (row_.qualifier == "mat4" && row_.action == Action::Perspective && arguments.size() == 4 &&
            notebook_.textOf(arguments[3].span) == "null") {
            arguments[3].data = Number{infinity}; // gl-matrix's way to say that there is no far plane.
        }
        if (aims() || !row_.makesCamera()) {
            openVectors(arguments);
        }
        read_.values = flattened(arguments);
        read_.numbers.resize(usual_.size());
        if (read_.values.size() != usual_.size()) {
            const std::size_t remark =
                noteUnread(call_.span, "its arguments are not those that Frusta knows", notebook_);
            read_.values.assign(usual_.size(), {});
            factor_.arguments.clear();
            for (std::size_t i = 0; i < usual_.size(); ++i) {
                assume(i, remark);
            }
            return;
        }
        for (std::size_t i = 0; i < usual_.size(); ++i) {
            readNumber(i);
        }
    }

    void readNumber(std::size_t i) {
        Value& value = read_.values[i];
        const double number = read_.numbers[i] = notebook_.number(value, usual_[i]).value;
        Taint own;
        for (const std::size_t remark : value.taint.remarks()) {
            if (std::ranges::count(notebook_.control.remarks(), remark) == 0) {
                own.add(remark);
            }
        }
        // A condition may also be what the number was worked out from; a literal rules that out.
        const bool guessed = notebook_.restsOnGuess(own) ||
                             (notebook_.restsOnGuess(value.taint) && !value.as<Number>()->certain &&
                              !isLiteral(notebook_.textOf(value.span)));
        read_.assumed |= guessed ? 1U << i : 0;
        const bool isAspect = row_.makesCamera() && !aims() && (hasFovy() ? i == 1 : i < 4);
        for (const std::size_t remark : value.taint.remarks()) {
            if (isAspect || !notebook_.remark(remark).onlyAsAspect) {
                read_.taint.add(remark);
            }
        }
        if (std::abs(number) <= limits::magnitude ||
            (row_.action == Action::Perspective && i == 3 && number == infinity)) {
            return;
        }
        if (std::isfinite(number) && !guessed) {
            throw Refusal(call_.span.line,
                          fmt::format("{} in {} is {}, which passes the limit of 1e30.",
                                      row_.makesCamera() && !aims() && i + 1 == usual_.size() &&
                                              row_.action != Action::Ortho2d && usual_.size() > 3
                                          ? std::string("far")
                                          : fmt::format("number {}", i + 1),
                                      call_.name, shortText(number)));
        }
        assume(i, noteUnread(call_.span, fmt::format("its number {} is infinite or not a number", i + 1),
                             notebook_));
    }

    void makeMotion() {
        const std::vector<double>& n = read_.numbers;
        const auto vectorAt = [&n](std::size_t i) { return dvec3(n[i], n[i + 1], n[i + 2]); };
        switch (row_.action) {
        case Action::LookAt:
            factor_.what = LookAt{vectorAt(0), vectorAt(3), vectorAt(6)};
            if (vectorAt(0) == vectorAt(3) && noteGuardedLookAt(read_, notebook_)) {
                factor_.what = dmat4(1);
            }
            break;
        case Action::LookTo:
            factor_.what = LookAt{vectorAt(0), vectorAt(0) + vectorAt(3), vectorAt(6)};
            factor_.assumedNumbers = read_.assumed | ((read_.assumed & 0b111U) << 3U);
            break;
        case Action::Translate: factor_.what = translateStep(vectorAt(0)); break;
        case Action::Scale: factor_.what = scaleStep(vectorAt(0)); break;
        case Action::Rotate:
            factor_.what = rotateStep(degreesOf(read_, false, notebook_), vectorAt(1));
            noteZeroAxis(read_, notebook_);
            break;
        default:
            const int axis =
                std::clamp(static_cast<int>(row_.action) - static_cast<int>(Action::RotateX), 0, 2);
            factor_.what = rotateStep(degreesOf(read_, false, notebook_), dmat3(1)[axis]);
        }
        factor_.role = aims() ? Role::View : Role::None;
    }

    Projection projection() {
        const std::vector<double>& n = read_.numbers;
        switch (row_.action) {
        case Action::Frustum: return Frustum{{n[0], n[1], n[2], n[3], n[4], n[5]}};
        case Action::Ortho: return Ortho{{n[0], n[1], n[2], n[3], n[4], n[5]}};
        case Action::Ortho2d: return Ortho{{n[0], n[1], n[2], n[3], -1, 1}};
        case Action::SizedFrustum: return Frustum{{-n[0] / 2, n[0] / 2, -n[1] / 2, n[1] / 2, n[2], n[3]}};
        case Action::SizedOrtho: return Ortho{{-n[0] / 2, n[0] / 2, -n[1] / 2, n[1] / 2, n[2], n[3]}};
        case Action::PerspectiveFov:
            return Perspective{degreesOf(read_, true, notebook_),
                               n[2] != 0 ? std::clamp(n[1] / n[2], -1e9, 1e9) : 0, n[3], n[4]};
        default:
            return Perspective{noteSwapped(read_, notebook_) ? n[0] : degreesOf(read_, true, notebook_), n[1],
                               n[2], n.size() > 3 ? n[3] : infinity};
        }
    }

    void makeProjection() {
        Projection made = projection();
        // A guess that leaves no volume was a bad one.
        for (int round = 0; round < 3 && !read_.knows(faultyNumbers(read_, made)); ++round) {
            const unsigned guessed = faultyNumbers(read_, made) & read_.assumed;
            const std::size_t remark = notebook_.assumption(
                call_.span.line,
                fmt::format("The assumed values would leave {} no volume, so usual ones are taken there.",
                            call_.name),
                "Give the open names their values.");
            for (std::size_t i = 0; i < usual_.size(); ++i) {
                if ((guessed >> i & 1U) != 0) {
                    assume(i, remark);
                }
            }
            made = projection();
        }
        factor_.what = made;
        factor_.role = Role::Projection;
        unsigned assumed = 0;
        const std::vector<unsigned> sources = sourcesOf(row_.action);
        for (std::size_t i = 0; i < sources.size(); ++i) {
            assumed |= read_.knows(sources[i]) ? 0 : 1U << i;
        }
        factor_.assumedNumbers = assumed;
        noteNearAndFar(read_, made, notebook_);
        if (const auto whole = wholeMatrix(read_, made, factor_.convention, notebook_)) {
            factor_.what = *whole;
        } else if (noteRefused(read_, made, notebook_)) {
            factor_.what = dmat4(1);
        } else if (factor_.convention.leftHanded() && !zeroToOne_) {
            // Left-handed with OpenGL's depth is none of the three conventions.
            factor_.what = projectionMatrix(made).value_or(dmat4(1)) * scaling({1, 1, -1});
            factor_.convention = {};
        }
        if (row_.habits.zeroToOne && factor_.convention.api == Api::Vulkan) {
            read_.taint.add(notebook_.note(
                {.id = "recognised-matrix",
                 .severity = Severity::Note,
                 .message = fmt::format("{} is right-handed with depth from 0 to 1. Frusta shows that as "
                                        "Vulkan does, upside down from Direct3D and OpenGL.",
                                        call_.name),
                 .fix = "This is no fault of the code.",
                 .line = call_.span.line}));
        }
        if (std::holds_alternative<dmat4>(factor_.what)) {
            factor_.assumedNumbers.reset();
        }
    }

    const CallRow& row_;
    const Call& call_;
    Notebook& notebook_;
    NumberedCall read_;
    std::vector<double> usual_;
    Factor factor_;
    bool zeroToOne_ = false;
};

} // namespace

std::optional<Factor> factorOf(const CallRow& row, const Call& call, std::vector<Value> arguments,
                               const GlmOptions& configured, Notebook& notebook) {
    return FactorMaker(row, call, notebook).make(std::move(arguments), configured);
}

std::size_t noteUnread(const Span& call, std::string_view why, Notebook& notebook) {
    const std::size_t remark = notebook.note(
        {.id = "unread-call",
         .severity = Severity::Note,
         .message = fmt::format("{} was not understood: {}.", notebook.textOf(call), why),
         .fix = "Write it with one of the calls that Frusta reads, or print the matrix and paste that.",
         .line = call.line});
    notebook.always.add(remark);
    return remark;
}

Factor assumedFactor(Role role, const Span& call, std::string_view why, Notebook& notebook) {
    Factor factor{.what = dmat4(1), .role = role, .statement = call, .id = notebook.heap.newId()};
    if (role == Role::Projection) {
        factor.what = Projection(Perspective{45, 4.0 / 3, 0.1, 100});
    } else if (role == Role::View) {
        factor.what = LookAt();
    }
    factor.taint.add(noteUnread(call, why, notebook));
    return factor;
}

} // namespace frusta::code
