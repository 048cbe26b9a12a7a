#include "code/evaluate/notebook.h"

#include "code/evaluate/tangents.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

// What a value comes to where a matrix is needed.

namespace frusta::code {

Factor Notebook::typedFactor(const Value& value, std::vector<Value> cells) {
    List* list = value.to<List>();
    Factor factor{.what = dmat4(0), .statement = value.span, .id = heap.newId()};
    factor.byRows = list != nullptr && list->byRows;
    dmat4& numbers = std::get<dmat4>(factor.what);
    Taint ofHeight; // Of the rows that make y and w.
    for (int i = 0; i < 16; ++i) {
        Value& cell = cells[static_cast<std::size_t>(i)];
        (factor.byRows ? numbers[i % 4][i / 4] : numbers[i / 4][i % 4]) =
            number(cell, i % 5 == 0 ? 1 : 0).value;
        factor.taint.add(cell.taint);
        factor.typed.push_back(cell.span);
        ofHeight.add((factor.byRows ? i / 4 : i) % 2 == 1 ? cell.taint : Taint());
    }
    const bool told = hasFinding(ofHeight, "radians-as-degrees");
    if (const auto slip =
            told || restsOnGuess(ofHeight) ? std::nullopt : checkLens(numbers, value.span.line, *this)) {
        factor.taint.add(*slip);
    }
    if (dvec3(rowOf(numbers, 3)) != dvec3(0) && numbers[3][3] == 0) {
        factor.role = Role::Projection;
        if (const std::uint32_t lost = cells[0].as<Number>()->truncation; lost != 0) {
            factor.taint.add(lost);
        }
    }
    if (list != nullptr) {
        factor.id = list->id = list->id != 0 ? list->id : factor.id;
        factor.role = factor.role == Role::None ? list->role : factor.role;
    }
    return factor;
}

const Factor& Notebook::assumedFactor(const std::string& name, const Span& span) {
    const auto [entry, isNew] = assumedFactors_.try_emplace(name);
    Factor& factor = entry->second;
    if (!isNew) {
        return factor;
    }
    heap.grow(sizeof(Factor));
    // In "camera.projection()" it is the last part that tells.
    const std::string_view path = std::string_view(name).substr(0, name.find('('));
    const Role role = roleOf(path.substr(path.find_last_of(".>") + 1));
    factor = {.what = dmat4(1), .role = role, .statement = span, .id = heap.newId()};
    std::string taken = "the identity";
    if (role == Role::View) {
        const auto made = madeAt.find(path.substr(0, path.find_first_of(".-")));
        const dvec3 eye = made != madeAt.end() ? made->second : dvec3(0, 0, 5);
        factor.what = LookAt{eye, eye - dvec3(0, 0, std::max(eye.z, 1.0))};
        taken = fmt::format("a camera at ({}, {}, {}) that looks down -z", eye.x, eye.y, eye.z);
    } else if (role == Role::Projection) {
        const dvec2 size = window.value_or(dvec2(800, 600));
        factor.what = Projection(Perspective{45, size.x / size.y, 0.1, 100});
        taken = "a perspective of 45° from 0.1 to 100";
    }
    factor.taint.add(assumption(
        span.line, fmt::format("The matrix \"{}\" has no value in the text; it is taken as {}.", name, taken),
        "Add the lines that set it."));
    return factor;
}

Matrix Notebook::matrix(const Value& value) {
    Matrix result;
    std::vector<Value> cells = flattened({&value, 1});
    // A pointer may lead into a longer array, and an object may hold nothing but a library's matrix.
    cells.resize(value.as<Pointer>() != nullptr ? std::min<std::size_t>(cells.size(), 16) : cells.size());
    if (cells.size() == 1 && cells[0].to<Matrix>() != nullptr) {
        result = *cells[0].to<Matrix>();
        result.taint.add(cells[0].taint);
    } else if (cells.size() == 16) {
        result.factors = {typedFactor(value, std::move(cells))};
    } else {
        result.factors = {assumedFactor(
            value.as<Open>() != nullptr ? value.as<Open>()->name : textOf(value.span), value.span)};
        result.named = result.factors[0].role;
        result.taint = result.factors[0].taint;
    }
    result.taint.add(value.taint);
    if (result.unset) {
        result.taint.add(*std::exchange(result.unset, std::nullopt));
    }
    return result;
}

} // namespace frusta::code
