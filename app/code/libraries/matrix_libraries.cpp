#include "code/libraries/matrix_libraries.h"

#include "base/text.h"
#include "code/libraries/factors.h"
#include "code/libraries/matrix/vectors.h"
#include "code/text/glm_version.h"

#include <fmt/format.h>

#include <algorithm>

namespace frusta::code {
namespace {

/// Nobody throws away a library's matrix, so a bare call that does is to a function of the user's own.
bool isDiscarded(const Listing& listing, const Call& call, const Binding& binding, std::string_view text) {
    const std::size_t reach = std::min<std::size_t>(call.span.begin, 40);
    const std::string_view before = trimmed(text.substr(call.span.begin - reach, reach));
    // In `mat4 m(1)`, what stands before the bracket is the variable's name.
    return text.substr(call.span.begin).starts_with(call.name) && !before.ends_with("=>") &&
           !before.ends_with('=') && call.qualifier.empty() && !listing.row.makesCamera() &&
           !binding.output && listing.row.output != Output::Stack &&
           call.span.begin == call.statement.begin && call.span.end + 1 >= call.statement.end;
}

/// As rows that can be assigned to.
Value numPyIdentity(const Span& span, Notebook& notebook) {
    std::vector<Value> rows;
    for (std::size_t i = 0; i < 4; ++i) {
        std::vector<Value> row(4, {Number(), {}, span});
        row[i].data = Number{1};
        rows.push_back(notebook.heap.list(std::move(row)));
    }
    Value value = notebook.heap.list(std::move(rows));
    value.to<List>()->byRows = true;
    return value;
}

/// JavaScript's {x, y, z}.
bool isPlainPoint(const Value& value) {
    const Record* record = value.to<Record>();
    return record != nullptr && record->complete && record->of == nullptr && record->fields.contains("x") &&
           !record->fields.contains("0");
}

bool isGlmBefore(int version, std::string_view text) {
    return glmVersionIn(text).value_or(version) < version;
}

} // namespace

MatrixLibraries::MatrixLibraries(Notebook& notebook, const std::set<std::string_view>& macros,
                                 Outlets outlets)
    : notebook_(notebook), outlets_(std::move(outlets)),
      glmStartsAsIdentity_(macros.contains("GLM_FORCE_CTOR_INIT") || isGlmBefore(99, notebook.text)),
      glmTakesDegrees_(!macros.contains("GLM_FORCE_RADIANS") && isGlmBefore(96, notebook.text)),
      operations_(notebook,
                  {.leftHanded =
                       macros.contains("GLM_FORCE_LEFT_HANDED") || macros.contains("CGLM_FORCE_LEFT_HANDED"),
                   .zeroToOne = macros.contains("GLM_FORCE_DEPTH_ZERO_TO_ONE") ||
                                macros.contains("CGLM_FORCE_DEPTH_ZERO_TO_ONE")},
                  glmStartsAsIdentity_) {
    const auto occurs = [&](std::string_view sign) {
        return notebook.text.find(sign) != std::string_view::npos;
    };
    usesMv_ = notebook.language == Language::JavaScript && (occurs("MV.js") || occurs("MVnew.js"));
    usesCglm_ = occurs("cglm") || occurs("glm_perspective") || occurs("glm_translate");
    for (const Dialect* dialect : allDialects()) {
        if (!dialect->signs.empty() && std::ranges::none_of(wordsIn(dialect->signs), occurs)) {
            absent_.insert(dialect);
        }
    }
}

bool MatrixLibraries::knows(std::string_view qualifier, std::string_view name, Language language) {
    return std::ranges::any_of(listingsOf(name), [&](const Listing& listing) {
        const bool telling = listing.row.action < Action::Vector && !listing.form->takes.starts_with('k');
        return (telling && listing.dialect->answersTo(qualifier, language)) ||
               (!qualifier.empty() && listing.dialect->qualifiers == "." &&
                listing.dialect->speaks(language) && listing.row.action <= Action::Scale);
    });
}

std::optional<Value> MatrixLibraries::constant(std::string_view name) {
    for (const Dialect* dialect : allDialects()) {
        for (const auto& [names, count, n] : dialect->constants) {
            if (!isAmong(name, names)) {
                continue;
            }
            if (count == 0) {
                return notebook_.heap.matrix();
            }
            return count == 1 ? Value{Number{.value = n[0], .radians = true}}
                              : notebook_.heap.vector({n[0], n[1], n[2]});
        }
    }
    return std::nullopt;
}

std::optional<Value> MatrixLibraries::declared(const Declaration& declaration) {
    if (!declaration.initial && std::ranges::any_of(allDialects(), [&](const Dialect* dialect) {
            return isAmong(declaration.type, dialect->identityTypes) && isInUse(*dialect);
        })) {
        return notebook_.heap.matrix();
    }
    if (!declaration.initial && declaration.type == "mat4" && usesCglm_) {
        const Span& span = declaration.span;
        return notebook_.heap.matrix(
            {.unset = notebook_.note(
                 {.id = "uninitialised-matrix",
                  .severity = Severity::Warning,
                  .message =
                      fmt::format("{} is used before it is given a value. It is taken as the identity here.",
                                  declaration.name),
                  .fix = "Start it as GLM_MAT4_IDENTITY_INIT.",
                  .line = span.line,
                  .edits = {{span.end, span.end, " = GLM_MAT4_IDENTITY_INIT"}}})});
    }
    return std::nullopt;
}

Value MatrixLibraries::delivered(Matrix matrix, const Listing& listing, const Call& call,
                                 const Binding& binding) {
    if (listing.row.output == Output::Stack) {
        outlets_.multiplyOntoStack(std::move(matrix), call);
        return {Number()};
    }
    matrix.nested = usesMv_ && listing.row.habits.typedByRows && call.qualifier.empty();
    Value value = notebook_.heap.matrix(std::move(matrix));
    if (!binding.output) {
        if (listing.row.makesCamera()) {
            outlets_.unnamed(*value.to<Matrix>(), call);
        }
        return value;
    }
    Matrix* shared = binding.target.to<Matrix>();
    if (shared != nullptr) {
        // The object may be the result of an earlier call in a chain, which has no name to store to.
        Matrix& made = *value.to<Matrix>();
        made.named = shared->named;
        const bool moves = !made.has(Role::Projection) &&
                           (made.named == Role::View || (made.named == Role::Model && !made.has(Role::View)));
        for (Factor& factor : made.factors) {
            factor.role = moves && factor.role == Role::None ? made.named : factor.role;
        }
        *shared = made;
    }
    call.store(*binding.output, value);
    return shared != nullptr ? Value{shared} : value;
}

Value MatrixLibraries::delivered(const Value& vector, const Call& call, const Binding& binding) {
    if (!binding.output) {
        return vector;
    }
    Value given = vector;
    if (given.to<List>() == nullptr) {
        const dvec3 assumed = notebook_.vector(given);
        given = notebook_.heap.vector(assumed, given.taint);
    }
    List* shared = binding.target.to<List>();
    if (shared == nullptr) {
        call.store(*binding.output, given);
        return given;
    }
    given.taint.add(notebook_.control);
    const std::vector<Value> items = flattened({&given, 1});
    shared->items.resize(std::max(shared->items.size(), items.size()));
    std::ranges::copy(items, shared->items.begin());
    return {shared};
}

std::optional<Value> MatrixLibraries::answer(const Listing& listing, const Call& call, Binding binding) {
    const Action action = listing.form->action;
    if (isDiscarded(listing, call, binding, notebook_.text)) {
        return std::nullopt;
    }
    if (action >= Action::Vector) {
        return delivered(vectorResult(*listing.form, binding.inputs, notebook_), call, binding);
    }
    if (action == Action::Origin) {
        const Matrix matrix = notebook_.matrix(binding.matrices[0]);
        return delivered(transformedBy(matrix, notebook_.heap.vector(dvec3(0)), false, notebook_), call,
                         binding);
    }
    if (action == Action::Identity && !binding.inputs.empty()) {
        const auto* size = binding.inputs[0].as<Number>();
        return size != nullptr && size->value == 4 ? std::optional(numPyIdentity(call.span, notebook_))
                                                   : std::nullopt;
    }
    sawCamera_ = sawCamera_ || listing.row.makesCamera() || action == Action::Pose;
    sawOldVersion_ = sawOldVersion_ || listing.dialect->superseded;
    if (const auto point = std::ranges::find_if(call.arguments, isPlainPoint);
        point != call.arguments.end() && (call.qualifier == "mat4" || call.qualifier == "m4")) {
        notebook_.always.add(
            notebook_.fault({"not-a-number", Severity::Warning,
                             fmt::format("{} takes arrays, so {} gives NaN, and nothing is drawn with it.",
                                         call.name, notebook_.textOf(point->span)),
                             "Write the point as [x, y, z].", call.span.line}));
    }
    Listing meant = listing;
    if (glmTakesDegrees_ && listing.row.habits.isGlm &&
        (listing.row.makesCamera() || action == Action::Rotate)) {
        meant.row.radians = false;
    }
    Matrix matrix = operations_.result(meant, call, binding);
    if (binding.point) {
        return delivered(transformedBy(matrix, *binding.point, binding.direction, notebook_), call, binding);
    }
    return delivered(std::move(matrix), listing, call, binding);
}

/// A library's call whose arguments fit none of its forms still gives, or changes, a matrix.
std::optional<Value> MatrixLibraries::misfit(const Listing& listing, const Call& call) {
    const Action action = listing.row.action;
    const std::string_view takes = listing.form->takes;
    const bool method = listing.dialect->qualifiers == ".";
    const bool mayBeOwn =
        method ? call.receiver.to<Matrix>() == nullptr
               : call.qualifier.empty() && call.name.find_first_of("_M") == std::string_view::npos;
    if (mayBeOwn || action >= Action::Origin || takes.find_first_of("kpdPD") != std::string_view::npos) {
        return std::nullopt;
    }
    Binding binding;
    if (const std::size_t place = takes.find_first_of("oM");
        place == 0 && (method || !call.arguments.empty())) {
        binding.output = method ? call.arguments.size() : 0;
    } else if (place != std::string_view::npos && !call.arguments.empty() &&
               holdsMatrix(call.arguments.back())) {
        binding.output = call.arguments.size() - 1;
    }
    Matrix matrix;
    if (method ? takes[0] != 'o' : takes.starts_with('M') || takes.starts_with('m')) {
        const Value& base = method || call.arguments.empty() ? call.receiver : call.arguments[0];
        matrix = holdsMatrix(base) ? notebook_.matrix(base) : Matrix();
    }
    const Role ofCamera =
        action == Action::LookAt || action == Action::LookTo ? Role::View : Role::Projection;
    const Factor factor = assumedFactor(listing.row.makesCamera() ? ofCamera : Role::None, call.span,
                                        "its arguments are not those that Frusta knows", notebook_);
    append(matrix.factors, {&factor, 1}, notebook_);
    sawCamera_ = sawCamera_ || listing.row.makesCamera();
    return delivered(std::move(matrix), listing, call, binding);
}

std::optional<Value> MatrixLibraries::call(const Call& call) {
    std::vector<const Listing*> listings;
    for (const Listing& listing : listingsOf(call.name)) {
        if (isInUse(*listing.dialect) && isAddressedTo(listing, call, notebook_.language)) {
            listings.push_back(&listing);
        }
    }
    if (sawOldVersion_) {
        std::ranges::stable_partition(listings,
                                      [](const Listing* listing) { return listing->dialect->superseded; });
    }
    for (const Listing* listing : listings) {
        if (auto binding = bindingOf(*listing, call, notebook_)) {
            return answer(*listing, call, std::move(*binding));
        }
    }
    return listings.empty() ? std::nullopt : misfit(*listings[0], call);
}

} // namespace frusta::code
