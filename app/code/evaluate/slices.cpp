#include "code/evaluate/interpreter.h"

#include <cmath>

namespace frusta::code {

/// Nothing unless each bound is a number.
std::optional<std::vector<Axis>> Interpreter::axesOf(const Node& node, Taint& taint) {
    std::vector<Axis> axes;
    for (const Node* bounds : std::span(node.parts).subspan(1)) {
        std::array<std::optional<std::ptrdiff_t>, 3> numbers;
        for (std::size_t i = 0; i < std::min(bounds->parts.size(), numbers.size()); ++i) {
            if ((*bounds)[i].kind == Kind::Unknown && (*bounds)[i].span.end <= (*bounds)[i].span.begin) {
                continue;
            }
            const Value bound = evaluate((*bounds)[i]);
            if (bound.as<Number>() == nullptr || !(std::abs(bound.as<Number>()->value) < 1e9) ||
                bound.as<Number>()->null) {
                return std::nullopt;
            }
            taint.add(bound.taint);
            numbers[i] = static_cast<std::ptrdiff_t>(bound.as<Number>()->value);
        }
        axes.push_back({numbers[0], numbers[1], numbers[2].value_or(1), bounds->parts.size() == 1});
    }
    return axes;
}

Value Interpreter::slice(const Node& node) {
    const Value whole = asRows(evaluate(node[0]), notebook_);
    Taint taint;
    const auto axes = axesOf(node, taint);
    auto part = axes ? partOf(whole, *axes, notebook_) : std::nullopt;
    if (!part) {
        return notebook_.open(notebook_.textOf(node.span), node.span);
    }
    part->taint.add(taint);
    return std::move(*part);
}

/// Gives whether that could be followed.
bool Interpreter::assignSlice(const Node& node, const Value& value) {
    const Place place = locate(node[0]);
    const Value old = memory_.read(place, node[0].span);
    const Value whole = asRows(old, notebook_);
    Value given = asRows(value, notebook_);
    const auto axes = axesOf(node, given.taint);
    if (!axes || (old.to<Matrix>() != nullptr && old.to<Matrix>()->rowVectors) ||
        !assignPart(whole, *axes, given, notebook_)) {
        return false;
    }
    if (old.to<Matrix>() != nullptr) {
        memory_.write(place, whole, node.span);
    }
    return true;
}

} // namespace frusta::code
