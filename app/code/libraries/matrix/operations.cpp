#include "code/libraries/matrix/operations.h"

#include "code/libraries/factors.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace frusta::code {

Value MatrixOperations::operand(Value value, const Listing& listing, const Call& call) {
    const Habits& habits = listing.row.habits;
    List* list = value.to<List>();
    if (list != nullptr && !holdsMatrix(value)) {
        value.data = notebook_.heap.matrix(quaternionOf(flattened({&value, 1}), "xyzw", call)).data;
        return value;
    }
    if (list != nullptr && notebook_.language == Language::Python && list->items.size() == 4 &&
        (habits.typedByRows || habits.rowVectors)) {
        list->byRows = true;
        if (habits.rowVectors) {
            value.data = notebook_.heap.matrix(turnedOver(notebook_.matrix(value), false, notebook_)).data;
        }
    }
    Matrix matrix = notebook_.matrix(value);
    matrix.rowVectors = matrix.rowVectors || habits.rowVectors;
    // Java's arrays start as zeros.
    if (listing.row.output == Output::WithOffsets && matrix.factors.size() == 1 &&
        matrix.factors[0].matrix() == dmat4(0)) {
        const std::string name = notebook_.textOf(value.span);
        matrix = {.taint = wholeTaintOf(matrix), .named = roleOf(name)};
        if (!notebook_.restsOnGuess(matrix.taint)) {
            matrix.taint.add(notebook_.note(
                {.id = "uninitialised-matrix",
                 .severity = Severity::Warning,
                 .message =
                     fmt::format("{} is still all zeros when {} uses it, so nothing would be drawn. It is "
                                 "taken as the identity here.",
                                 name, call.name),
                 .fix = "Call Matrix.setIdentityM on it first.",
                 .line = call.span.line,
                 .edits = {notebook_.insertion(call.statement,
                                               fmt::format("Matrix.setIdentityM({}, 0);", name))}}));
        }
    }
    value.data = notebook_.heap.matrix(std::move(matrix)).data;
    return value;
}

Matrix MatrixOperations::single(CallRow row, Action action, const Call& call, std::vector<Value> inputs) {
    row.action = action;
    Matrix matrix;
    if (auto factor = factorOf(row, call, std::move(inputs), configured_, notebook_)) {
        matrix.factors.push_back(std::move(*factor));
    }
    return matrix;
}

Matrix MatrixOperations::quaternionOf(std::vector<Value> numbers, std::string_view order, const Call& call) {
    Factor factor{.statement = call.statement, .id = notebook_.heap.newId()};
    dvec4 q(0);
    for (std::size_t i = 0; i < 4; ++i) {
        q[static_cast<int>(std::string_view("xyzw").find(order[i]))] =
            notebook_.number(numbers[i], order[i] == 'w' ? 1 : 0).value;
        factor.taint.add(numbers[i].taint);
    }
    if (!(std::abs(glm::length(q) - 1) < 0.01)) {
        factor.taint.add(notebook_.assumption(
            call.span.line, "This quaternion's length is not 1; it is taken as a pure turn.",
            "Normalise it."));
        q = std::isfinite(glm::length(q)) ? q : dvec4(0, 0, 0, 1);
    }
    factor.what = rotateStep(glm::degrees(2 * std::atan2(glm::length(dvec3(q)), q.w)), unitOr(q, {0, 1, 0}));
    return {.factors = {factor}};
}

Matrix MatrixOperations::stepsOf(const Listing& listing, const Call& call, const std::vector<Value>& inputs) {
    const std::string_view recipe = listing.form->recipe;
    Matrix whole;
    for (std::size_t i = 0; i < recipe.size(); i += 2) {
        const Value& input = inputs[static_cast<std::size_t>(recipe[i + 1] - '0')];
        const std::size_t turn = std::string_view("xyzXYZ").find(recipe[i]);
        Matrix part;
        if (turn != std::string_view::npos) {
            part =
                single(listing.row, std::array{Action::RotateX, Action::RotateY, Action::RotateZ}[turn % 3],
                       call, {input});

        } else if (recipe[i] == 'q') {
            part = notebook_.matrix(operand(input, listing, call));
        } else {
            const bool uniform = input.as<Number>() != nullptr;
            part = single(listing.row, recipe[i] == 's' ? Action::Scale : Action::Translate, call,
                          std::vector(uniform ? 3 : 1, input));
        }
        if (recipe[i] < 'a') {
            part = turnedOver(std::move(part), true, notebook_);
        }
        append(whole.factors, part.factors, notebook_);
        whole.taint.add(part.taint);
    }
    return whole;
}

/// From another matrix, a number for the diagonal, four vectors or sixteen numbers.
Matrix MatrixOperations::constructed(const Listing& listing, const Call& call, std::vector<Value> inputs) {
    if (const auto* diagonal = inputs.size() == 1 ? inputs[0].as<Number>() : nullptr) {
        const Factor factor{
            .what = dmat4(diagonal->value), .statement = call.statement, .id = notebook_.heap.newId()};
        return {.factors = std::vector(diagonal->value == 1 ? 0 : 1, factor), .taint = inputs[0].taint};
    }
    if (inputs.size() == 1 && (inputs[0].to<List>() == nullptr || !listing.row.habits.typedByRows)) {
        return notebook_.matrix(inputs[0]);
    }
    std::vector<Value> cells = flattened(inputs);
    if (cells.size() == 9) {
        for (const int place : {3, 7, 11, 12, 13, 14, 15}) {
            cells.insert(cells.begin() + place, {Number{place == 15 ? 1.0 : 0.0}});
        }
    }
    if (cells.size() != 16) {
        return {.factors = {assumedFactor(Role::None, call.span, "it does not have 16 numbers", notebook_)}};
    }
    const bool complete = flattened(inputs).size() == 16;
    Value list = notebook_.heap.list(std::move(cells));
    list.span = call.span;
    list.to<List>()->byRows = listing.row.habits.typedByRows;
    Matrix matrix = notebook_.matrix(list);
    for (Factor& factor : matrix.factors) {
        // Typed rows would pass for rows in memory, as NumPy's are.
        if (!complete || listing.row.habits.keptByRows ||
            (factor.byRows && notebook_.language == Language::Python)) {
            factor.typed.clear();
            factor.byRows = listing.row.habits.keptByRows;
        }
    }
    return matrix;
}

/// It makes a rectangle of the viewport fill all of it.
Matrix MatrixOperations::picking(const Call& call, std::vector<Value> inputs) {
    Factor factor{.what = dmat4(1), .statement = call.statement, .id = notebook_.heap.newId()};
    std::vector<double> n;
    for (const Value& value : flattened(inputs)) {
        if (value.as<Number>() != nullptr && !notebook_.restsOnGuess(value.taint)) {
            n.push_back(value.as<Number>()->value);
        }
    }
    if (n.size() != 8) {
        factor.taint.add(notebook_.assumption(
            call.span.line, "The place that gluPickMatrix picks is not known; the whole view is shown.",
            "Give it numbers to see what it picks."));
    } else if (n[2] > 0 && n[3] > 0) {
        factor.what = translation({(n[6] - 2 * (n[0] - n[4])) / n[2], (n[7] - 2 * (n[1] - n[5])) / n[3], 0}) *
                      scaling({n[6] / n[2], n[7] / n[3], 1});
    }
    return {.factors = {factor}};
}

Matrix MatrixOperations::made(const Listing& listing, const Call& call, std::vector<Value> inputs) {
    switch (listing.form->action) {
    case Action::Identity: return {};
    case Action::Copy: return constructed(listing, call, std::move(inputs));
    case Action::Steps: return stepsOf(listing, call, inputs);
    case Action::Quaternion: return quaternionOf(std::move(inputs), listing.form->recipe, call);
    case Action::Pick: return picking(call, std::move(inputs));
    case Action::Pose: return turned(single(listing.row, Action::LookAt, call, std::move(inputs)), true);
    case Action::Unset:
        if (!listing.row.habits.isGlm || glmStartsAsIdentity_) {
            return {};
        }
        return {.unset = notebook_.note(
                    {.id = "uninitialised-matrix",
                     .severity = Severity::Warning,
                     .message = fmt::format(
                         "{} is all zeros since GLM 0.9.9, so nothing would be drawn. It is taken "
                         "as the identity here, as older versions had it.",
                         notebook_.textOf(call.span)),
                     .fix = fmt::format("Write glm::{}(1.0f).", call.name),
                     .line = call.span.line,
                     .edits = {{call.callee.end, call.span.end, "(1.0f)"}}})};
    default: return single(listing.row, listing.form->action, call, std::move(inputs));
    }
}

Matrix MatrixOperations::linearPartOf(Matrix matrix) {
    std::erase_if(matrix.factors, [](const Factor& factor) {
        return std::holds_alternative<Step>(factor.what) &&
               std::get<Step>(factor.what).kind == Step::Kind::Translate;
    });
    for (Factor& factor : matrix.factors) {
        if (auto* lookAt = std::get_if<LookAt>(&factor.what)) {
            *lookAt = {dvec3(0), lookAt->center - lookAt->eye, lookAt->up};
            factor.assumedNumbers.reset();
        } else if (!std::holds_alternative<Step>(factor.what)) {
            factor.what = dmat4(dmat3(factor.matrix()));
            factor.assumedNumbers.reset();
            factor.typed.clear();
        }
        factor.arguments.clear();
        factor.id = notebook_.heap.newId();
    }
    return matrix;
}

Matrix MatrixOperations::turned(Matrix matrix, bool inverse) {
    Matrix result{.taint = matrix.taint, .rowVectors = matrix.rowVectors};
    // An inverse is taken factor by factor, and a transpose of all at once.
    for (std::span<const Factor> rest = matrix.factors; !rest.empty();) {
        const std::span<const Factor> part = rest.last(inverse ? 1 : rest.size());
        rest = rest.first(rest.size() - part.size());
        const auto origin = part.size() == 1 ? origins_.find(part[0].id) : origins_.end();
        if (origin != origins_.end() && origin->second.inverse == inverse) {
            append(result.factors, origin->second.factors, notebook_);
            result.factors.back().taint.add(part[0].taint);
            continue;
        }
        const Matrix one = turnedOver({.factors = {part.begin(), part.end()}}, inverse, notebook_);
        append(result.factors, one.factors, notebook_);
        if (std::holds_alternative<dmat4>(one.factors[0].what)) {
            origins_[one.factors[0].id] = {.factors = {part.begin(), part.end()}, .inverse = inverse};
        }
    }
    return result;
}

void MatrixOperations::checkAliasing(const Call& call, const Binding& binding, Taint& taint) {
    const std::string name = notebook_.textOf(binding.target.span);
    if (std::ranges::none_of(binding.matrices,
                             [&](const Value& value) { return notebook_.textOf(value.span) == name; })) {
        return;
    }
    std::vector<TextEdit> edits;
    for (const Value& value : binding.matrices) {
        if (notebook_.textOf(value.span) == name) {
            edits.push_back({value.span.end, value.span.end, ".clone()"});
        }
    }
    taint.add(notebook_.note(
        {.id = "aliased-result",
         .severity = Severity::Warning,
         .message =
             fmt::format("{} is both the result of {} and one of its operands, and older versions of Android "
                         "leave that result undefined. The product that was meant is shown.",
                         name, call.name),
         .fix = "Multiply a copy, or put the result into another array.",
         .line = call.span.line,
         .edits = edits}));
}

Matrix MatrixOperations::result(const Listing& listing, const Call& call, Binding binding) {
    const Signature& form = *listing.form;
    Taint taint;
    if (binding.shifted) {
        taint.add(noteUnread(call.span, "only an offset of 0 is followed", notebook_));
    } else if (form.action == Action::Multiply && listing.row.output == Output::WithOffsets) {
        checkAliasing(call, binding, taint);
    }
    const auto* unknown = binding.matrices.empty() ? nullptr : binding.matrices[0].as<Open>();
    if (unknown != nullptr && listing.row.makesCamera()) {
        taint.add(notebook_.assumption(
            call.span.line,
            fmt::format("What \"{}\" holds before {} is not known; it is taken as the identity.",
                        unknown->name, call.name),
            "Add the lines that set it."));
        binding.matrices.clear();
    } else if (unknown != nullptr && form.action == Action::Inverse && mentions(unknown->name, {"cam"})) {
        // What is assumed for a camera's matrix is a view already.
        return notebook_.matrix(binding.matrices[0]);
    }
    for (Value& value : binding.matrices) {
        value = operand(value, listing, call);
    }
    Matrix matrix = binding.matrices.empty() ? Matrix() : notebook_.matrix(binding.matrices[0]);
    if (form.action == Action::Multiply) {
        if (form.onLeft) {
            std::ranges::reverse(binding.matrices);
        }
        matrix = productOf(binding.matrices, notebook_);
    } else if (call.name == "XMMatrixTranspose") {
        taint.add(notebook_.assumption(
            call.span.line,
            "XMMatrixTranspose is taken to be for HLSL, which reads a matrix by columns and so undoes it.",
            "Leave it out if the shader says row_major."));
    } else if (form.action == Action::Inverse || form.action == Action::Transpose) {
        matrix = turned(std::move(matrix), form.action == Action::Inverse);
        for (Factor& factor : matrix.factors) {
            if (listing.row.habits.keptByRows) {
                factor.typed.clear();
                factor.byRows = true;
            }
        }
    } else if (form.action == Action::Linear) {
        matrix = linearPartOf(std::move(matrix));
    } else if (binding.matrices.empty()) {
        matrix = made(listing, call, std::move(binding.inputs));
    } else if (form.action != Action::Copy) {
        Matrix own = made(listing, call, std::move(binding.inputs));
        taint.add(own.taint);
        if (form.onLeft) {
            std::swap(own.factors, matrix.factors);
        }
        append(matrix.factors, own.factors, notebook_);
    }
    matrix.taint.add(taint);
    matrix.rowVectors = matrix.rowVectors || listing.row.habits.rowVectors;
    return matrix;
}

} // namespace frusta::code
