#include "code/evaluate/arrays.h"

#include "code/evaluate/collections.h"
#include "code/libraries/factors.h"

#include <algorithm>

namespace frusta::code {
namespace {

std::optional<std::vector<std::size_t>> indicesOf(const Axis& axis, const List& list) {
    const std::ptrdiff_t size = std::ssize(list.items);
    const auto from = [size](std::ptrdiff_t bound) { return bound < 0 ? bound + size : bound; };
    if (axis.single) {
        const std::ptrdiff_t index = from(axis.start.value_or(size));
        return index >= 0 && index < size ? std::optional(std::vector{static_cast<std::size_t>(index)})
                                          : std::nullopt;
    }
    if (axis.step == 0) {
        return std::nullopt;
    }
    const bool up = axis.step > 0;
    const auto within = [&](std::ptrdiff_t bound) {
        return std::clamp<std::ptrdiff_t>(from(bound), up ? 0 : -1, up ? size : size - 1);
    };
    const std::ptrdiff_t end = axis.end ? within(*axis.end) : (up ? size : -1);
    std::vector<std::size_t> indices;
    for (std::ptrdiff_t i = axis.start ? within(*axis.start) : (up ? 0 : size - 1); up ? i < end : i > end;
         i += axis.step) {
        indices.push_back(static_cast<std::size_t>(i));
    }
    return indices;
}

Value arrayLike(const List& model, std::vector<Value> items, Notebook& notebook) {
    notebook.spend(1 + items.size() / 4);
    const bool ofRows = model.computes && !items.empty() && items[0].to<List>() != nullptr;
    Value array = notebook.heap.list(std::move(items));
    array.to<List>()->byRows = ofRows;
    array.to<List>()->itemBytes = model.itemBytes;
    array.to<List>()->computes = model.computes;
    return array;
}

Value inRows(const List& model, std::span<const Value> numbers, std::size_t width, Notebook& notebook) {
    std::vector<Value> rows;
    for (std::size_t i = 0; i + width <= numbers.size(); i += width) {
        const auto row = numbers.subspan(i, width);
        rows.push_back(arrayLike(model, {row.begin(), row.end()}, notebook));
    }
    return arrayLike(model, std::move(rows), notebook);
}

std::optional<Value> reshaped(const Value& array, std::span<const Value> given, Notebook& notebook) {
    const std::vector<Value> shape = flattened(given);
    const std::vector<Value> numbers = allItemsOf(array);
    notebook.spend(numbers.size() / 4);
    if (shape.empty() || shape.size() > 2 ||
        std::ranges::any_of(shape, [](const Value& any) { return any.as<Number>() == nullptr; })) {
        return std::nullopt;
    }
    const auto count = static_cast<double>(numbers.size());
    const double last = shape.back().as<Number>()->value;
    const double width = last < 0 ? count / shape[0].as<Number>()->value : last;
    if (shape.size() == 1) {
        return arrayLike(*array.to<List>(), numbers, notebook);
    }
    return width >= 1 && width <= count && numbers.size() % static_cast<std::size_t>(width) == 0
               ? std::optional(inRows(*array.to<List>(), numbers, static_cast<std::size_t>(width), notebook))
               : std::nullopt;
}

} // namespace

bool isNumPyMatrix(const Value& value, const Notebook& notebook) {
    if (notebook.language != Language::Python) {
        return false;
    }
    const List* list = value.to<List>();
    return list != nullptr
               ? list->byRows && list->items.size() == 4 && flattened({&value, 1}).size() == 16
               : value.to<Matrix>() != nullptr && liesByRows(*value.to<Matrix>(), notebook.language);
}

Value asRows(Value value, Notebook& notebook) {
    const Matrix* matrix = value.to<Matrix>();
    if (matrix == nullptr ||
        !(isNumPyMatrix(value, notebook) || (matrix->rowVectors && notebook.language == Language::Python))) {
        return value;
    }
    std::vector<Value> cells;
    for (std::size_t i = 0; i < 16; ++i) {
        cells.push_back(Memory(notebook).read(
            {.matrix = value.to<Matrix>(), .index = matrix->rowVectors ? i : i % 4 * 4 + i / 4}, value.span));
        cells.back().span = value.span;
    }
    value.data = inRows({}, cells, 4, notebook).data;
    return value;
}

std::optional<Value> partOf(const Value& whole, std::span<const Axis> axes, Notebook& notebook) {
    if (axes.empty()) {
        return whole;
    }
    const List* list = whole.to<List>();
    const auto indices = list != nullptr && axes.size() <= 3 ? indicesOf(axes[0], *list) : std::nullopt;
    if (!indices) {
        return std::nullopt;
    }
    std::vector<Value> items;
    for (const std::size_t index : *indices) {
        auto item = partOf(list->items[index], axes.subspan(1), notebook);
        if (!item) {
            return std::nullopt;
        }
        item->taint.add(whole.taint);
        items.push_back(std::move(*item));
    }
    return axes[0].single ? items[0] : arrayLike(*list, std::move(items), notebook);
}

bool assignPart(const Value& whole, std::span<const Axis> axes, const Value& value, Notebook& notebook) {
    const Notebook::Step step(notebook, value.span);
    List* list = whole.to<List>();
    const auto indices = list != nullptr ? indicesOf(axes.empty() ? Axis() : axes[0], *list) : std::nullopt;
    if (!indices || (value.as<Number>() == nullptr && value.to<List>() == nullptr)) {
        return false;
    }
    const bool single = !axes.empty() && axes[0].single;
    const auto rest = axes.subspan(axes.empty() ? 0 : 1);
    const std::vector<Value> given = fieldsOf(value);
    const bool row = !rest.empty() && !rest[0].single && !given.empty() && given[0].to<List>() == nullptr;
    const bool spread = single || row || value.as<Number>() != nullptr;
    if (!spread && given.size() != indices->size()) {
        return false;
    }
    notebook.spend(indices->size());
    for (std::size_t i = 0; i < indices->size(); ++i) {
        Value item = spread ? value : given[i];
        item.taint.add(value.taint);
        const std::size_t index = (*indices)[i];
        if (!rest.empty() || (list->computes && list->items[index].to<List>() != nullptr)) {
            if (!assignPart(Value(list->items[index]), rest, item, notebook)) {
                return false;
            }
        } else {
            Memory(notebook).write({.list = list, .index = index}, std::move(item), value.span);
        }
    }
    return true;
}

std::optional<Value> transposedRows(const Value& rows, Notebook& notebook) {
    const List* list = rows.to<List>();
    const List* first = list != nullptr && !list->items.empty() ? list->items[0].to<List>() : nullptr;
    if (first == nullptr) {
        return std::nullopt;
    }
    std::vector<Value> columns;
    for (std::ptrdiff_t i = 0; i < std::ssize(first->items); ++i) {
        auto column = partOf(rows, std::array{Axis(), Axis{.start = i, .single = true}}, notebook);
        if (!column) {
            return std::nullopt;
        }
        columns.push_back(std::move(*column));
    }
    return arrayLike(*list, std::move(columns), notebook);
}

std::optional<Value> arrayCall(const Call& call, Notebook& notebook) {
    const Token name{.text = call.name};
    const std::vector<Value>& given = call.arguments;
    if (notebook.language != Language::Python) {
        return std::nullopt;
    }
    if (name.isAnyOf({"astype", "copy"}) && call.receiver.to<Matrix>() != nullptr) {
        return notebook.heap.matrix(notebook.matrix(call.receiver));
    }
    if (name.is("diag") && given.size() == 1 && fieldsOf(given[0]).size() == 4 &&
        flattened(given).size() == 4) {
        std::vector<Value> cells(16, Value{Number(), {}, call.span});
        for (std::size_t i = 0; i < 4; ++i) {
            cells[5 * i] = flattened(given)[i];
        }
        return inRows({}, cells, 4, notebook);
    }
    if (!name.isAnyOf({"flatten", "ravel", "reshape", "copy"})) {
        return std::nullopt;
    }
    std::optional<Value> array = asRows(call.receiver, notebook);
    if (array->to<List>() == nullptr || !array->to<List>()->byRows) {
        return name.is("reshape") && array->to<List>() != nullptr ? reshaped(*array, given, notebook)
                                                                  : std::nullopt;
    }
    if (name.is("copy")) {
        return partOf(*array, std::array<Axis, 2>(), notebook);
    }
    if (name.is("reshape")) {
        return reshaped(*array, given, notebook);
    }
    if (!given.empty() && wordsOf(given[0]) == "F") {
        array = transposedRows(*array, notebook);
    }
    return array ? reshaped(*array, std::array{Value{Number{-1}}}, notebook) : std::nullopt;
}

} // namespace frusta::code
