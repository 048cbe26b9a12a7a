#include "code/libraries/matrix_libraries.h"

#include "code/libraries/factors.h"

#include <glm/matrix.hpp>

#include <algorithm>

namespace frusta::code {
namespace {

bool isMatrix(const Value& value) {
    return value.to<Matrix>() != nullptr || flattened({&value, 1}).size() == 16;
}

std::size_t matrixInputsOf(Action action) {
    if (action == Action::Multiply) {
        return 2;
    }
    return action == Action::Copy || action == Action::Inverse || action == Action::Transpose ? 1 : 0;
}

/// Version 1 of gl-matrix had the output last, or worked in place.
bool isFirstVersion(const CallRow& row, const Call& call) {
    const std::vector<Value>& all = call.arguments;
    if (row.action == Action::LookAt) {
        return !isMatrix(all[0]) && (all[0].to<List>() != nullptr || Notebook::soundsLikeVector(all[0]));
    }
    if (row.makesCamera()) {
        return all[0].as<Number>() != nullptr || (!isMatrix(all[0]) && isMatrix(all.back()));
    }
    const bool transforms = row.action >= Action::Translate && row.action <= Action::Scale && !row.replaces;
    return transforms && all.size() > 1 && !isMatrix(all[1]) && all[1].as<Open>() == nullptr;
}

} // namespace

/// Java's arrays start as zeros.
Matrix MatrixLibraries::input(const Value& value, const CallRow& row, const Call& call) {
    Matrix matrix = notebook_.matrix(value);
    if (row.output == Output::WithOffsets && matrix.factors.size() == 1 &&
        matrix.factors[0].matrix() == dmat4(0)) {
        const std::string name = notebook_.textOf(value.span);
        matrix = {.named = roleOf(name)};
        matrix.taint.add(notebook_.note(
            {"uninitialised-matrix",
             Severity::Warning,
             fmt::format("{} is still all zeros when {} uses it, so nothing would be drawn. It is taken as "
                         "the identity here.",
                         name, call.name),
             "Call Matrix.setIdentityM on it first.",
             call.span.line,
             {notebook_.insertion(call.statement, fmt::format("Matrix.setIdentityM({}, 0);", name))}}));
    }
    return matrix;
}

std::optional<Matrix> MatrixLibraries::computed(const CallRow& row, const Call& call,
                                                std::vector<Value> arguments,
                                                const std::optional<Value>& output) {
    if (row.action == Action::Identity || (row.action == Action::Copy && arguments.empty())) {
        return Matrix();
    }
    if (row.action == Action::Copy &&
        !(arguments.size() == 1 && (isMatrix(arguments[0]) || arguments[0].as<Open>() != nullptr))) {
        if (const auto* diagonal = arguments.size() == 1 ? arguments[0].as<Number>() : nullptr) {
            return diagonal->value == 1 ? Matrix()
                                        : Matrix{{{.what = dmat4(diagonal->value),
                                                   .statement = call.statement,
                                                   .id = notebook_.heap.newId()}}};
        }
        Value cells = notebook_.heap.list(arguments);
        cells.span = call.span;
        return notebook_.matrix(cells);
    }
    if (const std::size_t inputs = matrixInputsOf(row.action); inputs > 0) {
        if (arguments.size() < inputs) {
            return std::nullopt;
        }
        for (Value& argument : std::span(arguments).first(inputs)) {
            argument.data = notebook_.heap.matrix(input(argument, row, call)).data;
        }
        const Matrix product = productOf(std::span(arguments).first(inputs), notebook_);
        return row.action == Action::Inverse || row.action == Action::Transpose
                   ? turnedOver(product, row.action == Action::Inverse, notebook_)
                   : product;
    }
    Matrix result;
    if (!row.makesCamera() && row.output != Output::Stack && !row.replaces) {
        const std::size_t own = row.action == Action::Rotate ? 2 : 1;
        const bool hasBase =
            !arguments.empty() &&
            (isMatrix(arguments[0]) || (arguments[0].as<Open>() != nullptr && arguments.size() == own + 1));
        if (hasBase || output) {
            result = input(hasBase ? arguments[0] : *output, row, call);
        }
        arguments.erase(arguments.begin(), arguments.begin() + (hasBase ? 1 : 0));
    }
    if (const auto factor = factorOf(row, call, std::move(arguments), configured_, notebook_)) {
        append(result.factors, {&*factor, 1}, notebook_);
    }
    return result;
}

Value MatrixLibraries::matrixCall(const CallRow& listed, const Call& call) {
    CallRow row = listed;
    std::vector<Value> arguments = call.arguments;
    std::optional<std::size_t> place;
    if ((row.output == Output::First || row.output == Output::WithOffsets) && !arguments.empty()) {
        const bool old = row.output == Output::First && isFirstVersion(row, call);
        row.radians = row.radians && !(old && row.action == Action::Perspective);
        const std::size_t own =
            row.action == Action::LookAt ? 3 : (row.action == Action::Perspective ? 4 : 6);
        place = old && row.makesCamera() ? (arguments.size() > own ? std::optional(own) : std::nullopt) : 0;
        if (place) {
            arguments.erase(arguments.begin() + static_cast<std::ptrdiff_t>(*place));
        }
    }
    if (row.output == Output::WithOffsets) {
        // The output's offset, and that of each array among the rest.
        const std::size_t arrays =
            matrixInputsOf(row.action) +
            (!row.makesCamera() && arguments.size() > 5 && matrixInputsOf(row.action) == 0 ? 1 : 0);
        for (std::size_t i = 0; i <= arrays && i < arguments.size(); ++i) {
            arguments.erase(arguments.begin() + static_cast<std::ptrdiff_t>(i));
        }
    }
    const auto result =
        computed(row, call, arguments, place ? std::optional(call.arguments[*place]) : std::nullopt);
    if (!result) {
        noteUnread(call.span, "arguments are missing", notebook_);
    }
    if (row.output == Output::Stack) {
        outlets_.multiplyOntoStack(result.value_or(Matrix()), call);
        return {Number()};
    }
    Value value = notebook_.heap.matrix(result.value_or(Matrix()));
    if (place || row.output == Output::Receiver) {
        call.store(place.value_or(call.arguments.size()), value);
    } else if (row.makesCamera()) {
        outlets_.unnamed(*value.to<Matrix>(), call);
    }
    return value;
}

/// The methods of the matrix classes of three.js and of WebGL courses.
std::optional<Value> MatrixLibraries::matrixMethod(const Call& call) {
    Matrix result;
    std::vector<Value> arguments = call.arguments;
    const bool makes =
        (call.name == "makePerspective" || call.name == "makeOrthographic") && arguments.size() >= 6;
    if (call.name == "set" || call.name == "fromArray" || call.name == "copy") {
        Value cells = arguments.size() == 1 ? arguments[0] : notebook_.heap.list(arguments);
        if (arguments.size() != 1) {
            cells.span = call.span;
            cells.to<List>()->byRows = true;
        }
        result = notebook_.matrix(cells);
    } else if (call.name == "invert" || call.name == "transpose") {
        result = turnedOver(notebook_.matrix(call.receiver), call.name == "invert", notebook_);
    } else if (call.name == "multiply" && arguments.size() == 1) {
        result = productOf(std::array{call.receiver, arguments[0]}, notebook_);
    } else if (const CallRow* row = findCall("",
                                             makes ? (call.name == "makePerspective" ? "frustum" : "ortho")
                                                   : (call.name == "scale" ? "scalem" : call.name),
                                             Language::JavaScript);
               row != nullptr && row->qualifier.empty() && row->action <= Action::Scale) {
        if (makes) {
            std::swap(arguments[2], arguments[3]);
            arguments.resize(6);
        }
        // JOML, in Java, has the same names with radians.
        CallRow used = *row;
        used.radians = notebook_.language == Language::Java || notebook_.language == Language::Kotlin;
        result = makes ? Matrix() : notebook_.matrix(call.receiver);
        if (const auto factor = factorOf(used, call, arguments, {}, notebook_)) {
            append(result.factors, {&*factor, 1}, notebook_);
        }
        sawCamera_ = sawCamera_ || row->makesCamera();
    } else {
        return std::nullopt;
    }
    call.store(call.arguments.size(), notebook_.heap.matrix(result));
    return call.receiver;
}

MatrixLibraries::MatrixLibraries(Notebook& notebook, const std::set<std::string_view>& macros,
                                 Outlets outlets)
    : notebook_(notebook), outlets_(std::move(outlets)),
      configured_{macros.contains("GLM_FORCE_LEFT_HANDED"), macros.contains("GLM_FORCE_DEPTH_ZERO_TO_ONE")},
      glmStartsAsIdentity_(macros.contains("GLM_FORCE_CTOR_INIT")) {}

bool MatrixLibraries::knows(std::string_view qualifier, std::string_view name, Language language) {
    const CallRow* row = findCall(qualifier, name, language);
    return row != nullptr && row->action < Action::Load;
}

std::optional<Value> MatrixLibraries::call(const Call& call) {
    if (auto result = call.receiver.to<Matrix>() != nullptr ? matrixMethod(call) : std::nullopt) {
        return result;
    }
    const CallRow* row = findCall(call.qualifier, call.name, notebook_.language);
    if (row == nullptr || row->action >= Action::Load || row->action == Action::ThreePerspective ||
        row->action == Action::ThreeOrtho) {
        return std::nullopt;
    }
    sawCamera_ = sawCamera_ || row->makesCamera();
    return matrixCall(*row, call);
}

} // namespace frusta::code
