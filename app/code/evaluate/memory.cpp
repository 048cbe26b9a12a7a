#include "code/evaluate/memory.h"

#include "code/syntax/syntax.h"

#include <algorithm>
#include <cmath>

namespace frusta::code {
namespace {

constexpr int deepestValue = 8;

Number asWhole(Number number, Holds holds) {
    constexpr double half = 2'147'483'648;
    number.value = std::trunc(number.value);
    if (holds != Holds::Whole) {
        number.value =
            wrapped(number.value, holds == Holds::Unsigned8 ? 8 : (holds == Holds::Unsigned16 ? 16 : 32));
    } else if (number.isUnsigned && number.value >= half) {
        number.value -= 2 * half;
        number.truncation = 0;
    }
    number.integer = true;
    return number;
}

} // namespace

Holds holdsOfType(std::string_view type) {
    const int bytes = bytesOfType(type);
    if (!isIntegerType(type)) {
        return bytes > 0 ? Holds::Real : Holds::Anything;
    }
    const bool signless = type.starts_with('u') || type.starts_with("GLu");
    return !signless ? Holds::Whole
                     : (bytes == 1 ? Holds::Unsigned8 : (bytes == 2 ? Holds::Unsigned16 : Holds::Unsigned32));
}

double wrapped(double value, int bits) {
    const double span = std::ldexp(1.0, bits);
    return std::isfinite(value) ? value - span * std::floor(value / span) : value;
}

Value* Memory::slot(const Place& place) {
    if (place.list != nullptr) {
        return place.index < place.list->items.size() ? &place.list->items[place.index] : nullptr;
    }
    if (place.record == nullptr) {
        return nullptr;
    }
    const auto found = place.record->fields.find(place.key);
    return found == place.record->fields.end() ? nullptr : &found->second;
}

Place Memory::target(const Value& address, std::ptrdiff_t steps) {
    Place place{.taint = address.taint};
    if (const auto* reference = address.as<Reference>()) {
        const std::size_t index = reference->index + static_cast<std::size_t>(steps);
        if (reference->record != nullptr && index < reference->record->order.size()) {
            place.record = reference->record;
            place.key = reference->record->order[index];
        } else if (reference->variables != nullptr && steps == 0) {
            place.list = reference->variables;
            place.variable = true;
            place.index = index;
        }
        return place;
    }
    const Pointer pointer =
        address.as<Pointer>() != nullptr ? *address.as<Pointer>() : Pointer{address.to<List>()};
    if (pointer.list == nullptr || pointer.offset + steps < 0) {
        return place;
    }
    place.list = pointer.list;
    place.index = static_cast<std::size_t>(pointer.offset + steps);
    const List* first =
        pointer.flat && !pointer.list->items.empty() ? pointer.list->items[0].to<List>() : nullptr;
    if (first != nullptr && !first->items.empty()) {
        const std::size_t row = place.index / first->items.size();
        place.index %= first->items.size();
        place.list = row < pointer.list->items.size() ? pointer.list->items[row].to<List>() : nullptr;
    }
    return place;
}

Place Memory::resolved(Place place) {
    const Value* value = slot(place);
    if (value != nullptr && value->holds == Holds::Alias) {
        return target(*value);
    }
    return place;
}

std::optional<Value> Memory::addressOf(const Place& place) {
    if (place.list != nullptr) {
        return place.variable
                   ? Value{Reference{place.list, nullptr, place.index}}
                   : Value{Pointer{place.list, static_cast<std::ptrdiff_t>(place.index)}, place.taint};
    }
    constexpr std::size_t mostFields = 512;
    if (place.record == nullptr || place.record->order.size() > mostFields) {
        return std::nullopt;
    }
    std::vector<std::string>& order = place.record->order;
    const auto index = static_cast<std::size_t>(std::ranges::find(order, place.key) - order.begin());
    order.resize(std::max(order.size(), index + 1), place.key);
    return Value{Reference{nullptr, place.record, index}, place.taint};
}

Value Memory::read(const Place& place, const Span& span) {
    Value value;
    if (const Value* there = slot(place)) {
        value = *there;
    } else if (place.matrix != nullptr) {
        notebook_.spend(4 * place.matrix->factors.size());
        const dmat4 cells = productOf(place.matrix->factors);
        Taint taint = place.matrix->taint;
        for (const Factor& factor : place.matrix->factors) {
            taint.add(factor.taint);
        }
        const auto cell = [&](int step) {
            const int i = (static_cast<int>(place.index) + step * place.stride) % 16;
            return Value{Number{cells[i / 4][i % 4]}, taint};
        };
        value = place.stride == 0 ? cell(0) : notebook_.heap.list({cell(0), cell(1), cell(2), cell(3)});
    } else {
        value = place.absent ? *place.absent : Value{Open{notebook_.textOf(span)}};
    }
    // It may have been given a value since it was put there.
    if (const auto* unknown = value.as<Open>(); unknown != nullptr && !unknown->negated) {
        if (Value known = notebook_.open(unknown->name, span, unknown->integer);
            known.as<Open>() == nullptr || known.as<Open>()->name.size() != unknown->name.size()) {
            value.taint.add(known.taint);
            value.data = std::move(known.data);
        }
    }
    value.holds = Holds::Anything;
    value.taint.add(place.taint);
    return value;
}

Value Memory::held(Value value, Holds holds, bool copies) {
    if (isWhole(holds) || holds == Holds::Real) {
        if (auto* number = std::get_if<Number>(&value.data)) {
            *number = isWhole(holds) ? asWhole(*number, holds) : *number;
            number->integer = isWhole(holds) && notebook_.language != Language::JavaScript;
            number->isUnsigned = holds == Holds::Unsigned32 && notebook_.language == Language::C;
        } else if (auto* unknown = std::get_if<Open>(&value.data)) {
            unknown->integer = isWhole(holds);
        }
    } else if (auto* flag = holds == Holds::Truth ? std::get_if<Number>(&value.data) : nullptr) {
        *flag = {flag->value != 0 ? 1.0 : 0.0, true};
    } else if (holds == Holds::Anything && copies && notebook_.language == Language::C) {
        value = copied(std::move(value));
    }
    value.holds = holds;
    return value;
}

Value Memory::copied(Value value, int depth) {
    if (value.holds == Holds::Address || depth > deepestValue) {
        return value;
    }
    if (const Matrix* matrix = value.to<Matrix>()) {
        notebook_.spend(matrix->factors.size());
        value.data = notebook_.heap.matrix(*matrix).data;
    } else if (const List* list = value.to<List>()) {
        notebook_.spend(list->items.size());
        notebook_.heap.grow(list->items.size() * sizeof(Value));
        value.data = notebook_.heap.list({}).data;
        List& copy = *value.to<List>() = *list;
        for (Value& item : copy.items) {
            item = copied(std::move(item), depth + 1);
        }
    } else if (const Record* record = value.to<Record>();
               record != nullptr && (record->of != nullptr || record->type == "pair")) {
        notebook_.spend(2 * record->fields.size());
        notebook_.heap.grow(2 * record->fields.size() * sizeof(Value));
        value.data = notebook_.heap.record().data;
        Record& copy = *value.to<Record>() = *record;
        for (auto& [name, field] : copy.fields) {
            field = copied(std::move(field), depth + 1);
        }
    }
    return value;
}

Value Memory::write(const Place& place, Value value, const Span& span) {
    value.taint.add(notebook_.control);
    if (place.matrix != nullptr) {
        writeCells(place, value, span);
        return value;
    }
    if (place.lengthOf != nullptr) {
        const double wanted = notebook_.number(value).value;
        const auto length = static_cast<std::size_t>(wanted >= 0 && wanted <= longestList ? wanted : 0);
        notebook_.heap.grow((length - std::min(length, place.lengthOf->items.size())) * sizeof(Value));
        notebook_.spend(length / 4);
        place.lengthOf->items.resize(length, nothing(true));
        return value;
    }
    Value* there = slot(place);
    if (there == nullptr && place.record != nullptr) {
        notebook_.heap.grow(2 * sizeof(Value) + place.key.size());
        if (place.record->complete && place.record->of == nullptr) {
            place.record->order.push_back(place.key);
        }
        there = &place.record->fields[place.key];
    } else if (there == nullptr && place.list != nullptr && !place.variable && !place.list->typed &&
               place.index < longestList) {
        const std::size_t more = place.index + 1 - place.list->items.size();
        notebook_.heap.grow(2 * more * sizeof(Value));
        notebook_.spend(more);
        place.list->items.resize(place.index + 1, nothing(true));
        there = &place.list->items.back();
    }
    if (there == nullptr) {
        return value;
    }
    return *there = held(std::move(value), there->holds == Holds::Alias ? Holds::Anything : there->holds);
}

void Memory::writeCells(const Place& place, Value value, const Span& span) {
    Matrix& matrix = *place.matrix;
    notebook_.spend(4 * matrix.factors.size());
    dmat4 cells = productOf(matrix.factors);
    const dmat4 before = cells;
    std::vector<Value> given = flattened({&value, 1});
    if (place.stride != 0 && given.size() == 1) {
        given = notebook_.heap.vector(notebook_.vector(value), value.taint).to<List>()->items;
    }
    for (std::size_t step = 0; step < std::min<std::size_t>(given.size(), place.stride == 0 ? 1 : 4);
         ++step) {
        const int i = (static_cast<int>(place.index) + static_cast<int>(step) * place.stride) % 16;
        cells[i / 4][i % 4] = notebook_.number(given[step]).value;
        value.taint.add(given[step].taint);
    }
    matrix.unset.reset();
    if (matrix.factors.size() == 1 && std::holds_alternative<Projection>(matrix.factors[0].what) &&
        cells != before && cells == scaling({1, -1, 1}) * before) {
        matrix.factors[0].convention.flipY ^= true;
        return;
    }
    Factor factor{.what = cells,
                  .role = matrix.named,
                  .taint = value.taint,
                  .statement = span,
                  .id = notebook_.heap.newId()};
    for (const Factor& old : matrix.factors) {
        factor.taint.add(old.taint);
        factor.role = std::min(factor.role, old.role);
        factor.convention = old.role == Role::Projection ? old.convention : factor.convention;
    }
    matrix.factors = {factor};
}

void Memory::taintWithin(const Value& value, const Taint& taint, int depth) {
    const auto spoil = [&](Value& part) {
        notebook_.spend(1);
        part.taint.add(taint);
        if (depth < 2 && part.holds != Holds::Address) {
            taintWithin(part, taint, depth + 1);
        }
    };
    if (Matrix* matrix = value.to<Matrix>()) {
        matrix->unset.reset();
        matrix->taint.add(taint);
        for (Factor& factor : matrix->factors) {
            factor.taint.add(taint);
            factor.assumedNumbers.reset();
        }
    } else if (List* list = value.as<Pointer>() != nullptr ? value.as<Pointer>()->list : value.to<List>()) {
        std::ranges::for_each(list->items, spoil);
    } else if (Record* record = value.to<Record>();
               record != nullptr && (record->complete || record->of != nullptr || record->type == "pair")) {
        for (auto& [name, field] : record->fields) {
            spoil(field);
        }
    }
}

double Memory::bytesOf(const Value& value, int itemBytes, int depth) {
    notebook_.spend(1);
    if (value.holds == Holds::Address || value.as<Pointer>() != nullptr || depth > deepestValue) {
        return 8;
    }
    if (const List* list = value.to<List>()) {
        return list->items.empty() ? 0
                                   : static_cast<double>(list->items.size()) *
                                         bytesOf(list->items[0], list->itemBytes, depth + 1);
    }
    if (const Record* record = value.to<Record>()) {
        double sum = 0;
        for (const auto& [name, field] : record->fields) {
            sum += bytesOf(field, 4, depth + 1);
        }
        return sum;
    }
    return value.to<Matrix>() != nullptr ? 64 : itemBytes;
}

} // namespace frusta::code
