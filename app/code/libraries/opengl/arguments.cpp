#include "code/libraries/opengl/arguments.h"

#include "base/limits.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace frusta::code::opengl {
namespace {

constexpr double notKnown = std::numeric_limits<double>::quiet_NaN();

void gather(const Value& value, int depth, std::size_t& room, Cells& cells);

void gatherFields(const Record& record, int depth, std::size_t& room, Cells& cells) {
    if (record.fields.size() == 1) {
        gather(record.fields.begin()->second, depth + 1, room, cells);
        return;
    }
    const auto position = std::ranges::find_if(
        record.fields, [](const auto& field) { return mentions(field.first, {"pos", "xyz"}); });
    const std::size_t start = cells.numbers.size();
    if (position != record.fields.end()) {
        gather(position->second, depth + 1, room, cells);
    } else {
        for (const char* axis : {"x", "y", "z"}) {
            if (const auto field = record.fields.find(axis); field != record.fields.end()) {
                gather(field->second, depth + 1, room, cells);
            }
        }
    }
    const std::size_t found = cells.numbers.size() - start;
    if (found != record.fields.size() || position != record.fields.end()) {
        cells.positionsOnly = true;
        cells.numbers.resize(start + 3, found >= 2 ? 0 : notKnown);
    }
}

void gather(const Value& value, int depth, std::size_t& room, Cells& cells) {
    constexpr int deepest = 5;
    if (room == 0) {
        return;
    }
    --room;
    cells.taint.add(value.taint);
    if (const List* list = value.to<List>(); list != nullptr && depth < deepest) {
        for (std::size_t i = 0; i < list->items.size() && room > 0; ++i) {
            gather(list->items[i], depth + 1, room, cells);
        }
    } else if (const Record* record = value.to<Record>(); record != nullptr && depth < deepest) {
        gatherFields(*record, depth, room, cells);
    } else if (const auto* number = value.as<Number>()) {
        cells.numbers.push_back(std::abs(number->value) <= limits::magnitude ? number->value : notKnown);
    } else {
        // It may be a whole vector, so the places of all that follow are unknown too.
        cells.numbers.push_back(notKnown);
        room = 0;
    }
}

Pointer placeOf(const Value& value) {
    const auto* pointer = value.as<Pointer>();
    return pointer != nullptr ? *pointer : Pointer{value.to<List>()};
}

} // namespace

std::optional<Cells> cellsOf(const Value& value, std::size_t most) {
    const Pointer place = placeOf(value);
    List* list = place.list;
    const std::ptrdiff_t offset = place.offset;
    if (list == nullptr || offset < 0) {
        return std::nullopt;
    }
    Cells cells{.taint = value.taint, .itemBytes = std::clamp(list->itemBytes, 1, 8)};
    for (auto i = static_cast<std::size_t>(offset); i < list->items.size() && most > 0; ++i) {
        gather(list->items[i], 1, most, cells);
    }
    return cells;
}

std::string keyOf(const Value& value) {
    if (const auto* number = value.as<Number>()) {
        return number->value == 0 ? "" : fmt::format("{}", number->value);
    }
    if (const auto* unknown = value.as<Open>()) {
        return among(unknown->name, {"null", "NULL", "nullptr", "None", "undefined"}) ? "" : unknown->name;
    }
    if (const Record* record = value.to<Record>()) {
        return record->type == "GLObject" ? fmt::format("{}", record->handle)
                                          : fmt::format("{}", fmt::ptr(record));
    }
    return "?";
}

Value Command::operator[](std::size_t i) const {
    return i < count() ? call.arguments[i] : Value{Open{"a missing argument"}, {}, call.span};
}

std::optional<int> Command::integer(std::size_t i) const {
    const Value value = (*this)[i];
    if (const auto* number = value.as<Number>()) {
        return std::abs(number->value) < 2e9 ? std::optional(static_cast<int>(number->value)) : std::nullopt;
    }
    const auto* unknown = value.as<Open>();
    if (unknown == nullptr) {
        return std::nullopt;
    }
    // Offsets into buffers come dressed as pointers.
    const std::string& spelt = unknown->name;
    if (keyOf(value).empty() || (mentions(spelt, {"offset(", "void_p("}) && spelt.ends_with("(0)"))) {
        return 0;
    }
    return constantNamed(spelt);
}

double Command::number(std::size_t i, Taint& taint, std::optional<double> usual) const {
    Value value = (*this)[i];
    const double result = notebook.number(value, usual).value;
    taint.add(value.taint);
    if (std::abs(result) <= limits::magnitude) {
        return result;
    }
    taint.add(notebook.assumption(
        call.span.line, fmt::format("An argument of {} is not a finite number; it is taken as 0.", call.name),
        "Look for a division by zero."));
    return 0;
}

void Command::output(std::size_t i, const std::vector<Value>& values) const {
    if (i >= count() || values.empty() || call.arguments[i].to<Matrix>() != nullptr) {
        return;
    }
    const Pointer place = placeOf(call.arguments[i]);
    List* list = place.list;
    const std::ptrdiff_t offset = place.offset;
    if (list == nullptr) {
        call.store(i, values.size() == 1 ? values[0] : notebook.heap.list(values));
    } else if (offset >= 0 && offset <= std::ssize(list->items)) {
        list->items.resize(std::max(list->items.size(), static_cast<std::size_t>(offset) + values.size()));
        std::ranges::copy(values, list->items.begin() + offset);
    }
}

Value Command::newObject() const {
    // Far from the numbers that programs choose for themselves.
    const std::size_t handle = 10'000 + notebook.heap.newId();
    if (notebook.language != Language::JavaScript) {
        return whole(handle);
    }
    Value object = notebook.heap.record();
    object.to<Record>()->type = "GLObject";
    object.to<Record>()->handle = handle;
    return object;
}

} // namespace frusta::code::opengl
