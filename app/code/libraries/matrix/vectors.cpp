#include "code/libraries/matrix/vectors.h"

#include <algorithm>

namespace frusta::code {
namespace {

/// Its items stay as they are, so that each keeps its own name or assumption.
Value constructedVector(std::span<const Value> inputs, std::size_t size, Notebook& notebook) {
    if (inputs.size() == 1 && inputs[0].as<Open>() != nullptr) {
        return inputs[0];
    }
    std::vector<Value> items = flattened(inputs);
    items.resize(size, items.size() == 1 ? Value(items[0]) : Value{Number()});
    for (Value& item : items) {
        if (auto* number = std::get_if<Number>(&item.data)) {
            number->integer = false;
        }
    }
    return notebook.heap.list(std::move(items));
}

struct VectorOperands {
    std::vector<dvec4> values; ///< A number is repeated in each component.
    std::size_t size = 3;
    Taint taint;
};

VectorOperands vectorOperandsOf(const Signature& form, std::vector<Value> inputs, Notebook& notebook) {
    std::string letters;
    std::ranges::copy_if(form.takes, std::back_inserter(letters),
                         [](char letter) { return letter != 'o' && letter != '|'; });
    if (letters.ends_with('x') && inputs.size() == letters.size() + 2) {
        const Value last = notebook.heap.list({inputs.end() - 3, inputs.end()});
        inputs.resize(letters.size());
        inputs.back() = last;
    }
    VectorOperands operands;
    for (std::size_t i = 0; i < inputs.size(); ++i) {
        Value& input = inputs[i];
        dvec4& value = operands.values.emplace_back(0);
        if (letters[i] == 'n') {
            value = dvec4(notebook.number(input).value);
        } else if (input.to<List>() == nullptr) {
            value = dvec4(
                notebook.vector(input, form.action >= Action::Normalize ? dvec3(0, 0, 1) : dvec3(0)), 0);
        } else {
            operands.size = input.to<List>()->items.size();
            for (std::size_t axis = 0; axis < operands.size; ++axis) {
                Value item = input.to<List>()->items[axis];
                value[static_cast<int>(axis)] = notebook.number(item).value;
                operands.taint.add(item.taint);
            }
        }
        operands.taint.add(input.taint);
    }
    operands.values.resize(3, dvec4(0));
    return operands;
}

} // namespace

Value vectorResult(const Signature& form, std::vector<Value> inputs, Notebook& notebook) {
    if (form.action == Action::Vector) {
        return constructedVector(inputs, form.recipe.size(), notebook);
    }
    if (form.action == Action::Dot && !form.recipe.empty()) {
        return flattened(inputs)[static_cast<std::size_t>(form.recipe[0] - 'x')];
    }
    auto [values, size, taint] = vectorOperandsOf(form, std::move(inputs), notebook);
    const dvec4 a = values[0];
    const dvec4 b = values[1];
    dvec4 result = -a;
    switch (form.action) {
    case Action::Add: result = a + b; break;
    case Action::Subtract: result = a - b; break;
    case Action::Times: result = a * b; break;
    case Action::Divide: result = a / b; break;
    case Action::AddScaled: result = a + b * values[2]; break;
    case Action::Mix: result = glm::mix(a, b, values[2]); break;
    case Action::Normalize:
        // MV.js leaves the last number out when it is told to.
        result = size == 4 && b.x == 0 && a != dvec4(0) ? glm::normalize(a) : dvec4(unitOr(a, dvec3(0)), a.w);
        break;
    case Action::Cross:
        result = dvec4(glm::cross(dvec3(a), dvec3(b)), 0);
        size = 3;
        break;
    case Action::Dot: return {Number{glm::dot(a, b)}, taint};
    case Action::Length: return {Number{glm::length(a)}, taint};
    case Action::Distance: return {Number{glm::distance(a, b)}, taint};
    case Action::Radians: return {Number{.value = glm::radians(a.x), .radians = true}, taint};
    default: break;
    }
    std::vector<Value> items(size);
    for (std::size_t axis = 0; axis < size; ++axis) {
        items[axis] = {Number{result[static_cast<int>(axis)] + 0.0}, taint};
    }
    return notebook.heap.list(std::move(items));
}

} // namespace frusta::code
