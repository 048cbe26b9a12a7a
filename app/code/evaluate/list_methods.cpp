#include "code/evaluate/collections.h"

#include "code/evaluate/memory.h"
#include "code/syntax/syntax.h"

#include <algorithm>
#include <cmath>

namespace frusta::code {
namespace {

class ListCall {
public:
    ListCall(const Call& call, Notebook& notebook)
        : call_(call), name_{.text = call.name}, given_(call.arguments), list_(*call.receiver.to<List>()),
          items_(list_.items), notebook_(notebook) {}

    std::optional<Value> result() {
        for (const auto kind : {&ListCall::adding, &ListCall::removing, &ListCall::asking, &ListCall::copying,
                                &ListCall::visiting, &ListCall::searching}) {
            if (auto value = (this->*kind)()) {
                value->taint.add(call_.receiver.taint);
                return value;
            }
        }
        return std::nullopt;
    }

private:
    [[nodiscard]] Value count() const { return {Number{static_cast<double>(items_.size()), true}}; }

    /// The argument as a place in the list, counted from its end if it is negative.
    [[nodiscard]] std::ptrdiff_t placeAt(std::size_t index, std::ptrdiff_t usual) const {
        const auto* number = index < given_.size() ? given_[index].as<Number>() : nullptr;
        const auto size = static_cast<double>(items_.size());
        return number == nullptr || number->undefined || std::isnan(number->value)
                   ? usual
                   : static_cast<std::ptrdiff_t>(
                         std::clamp(number->value + (number->value < 0 ? size : 0), 0.0, size));
    }

    /// A large size that is only assumed, as an image's, is not worth its memory.
    [[nodiscard]] double longestResize() const {
        return notebook_.hasty || notebook_.restsOnGuess(given_[0].taint) ? 4096 : Memory::longestList;
    }

    [[nodiscard]] Value like(std::vector<Value> items) const {
        notebook_.spend(items.size() / 4);
        Value value = notebook_.heap.list(std::move(items));
        value.to<List>()->itemBytes = list_.itemBytes;
        value.to<List>()->typed = list_.typed;
        value.to<List>()->computes = list_.computes;
        return value;
    }

    void insert(std::ptrdiff_t place, std::vector<Value> more) {
        notebook_.heap.grow(2 * more.size() * sizeof(Value));
        notebook_.spend(more.size() + (items_.size() - static_cast<std::size_t>(place)) / 8);
        for (Value& item : more) {
            item = asItemOf(list_, std::move(item), notebook_);
        }
        items_.insert(items_.begin() + place, more.begin(), more.end());
    }

    std::optional<Value> adding() {
        // Java's vectors have an add too, and are made with their numbers.
        const bool adds = name_.isAnyOf({"add", "Add"}) && given_.size() == 1 &&
                          notebook_.language != Language::JavaScript && !list_.computes;
        if (name_.isAnyOf({"push", "push_back", "append", "unshift", "push_front"}) || adds ||
            (name_.isAnyOf({"emplace_back", "emplace"}) && given_.size() == 1)) {
            insert(name_.isAnyOf({"unshift", "push_front"}) ? 0 : std::ssize(items_), given_);
            return count();
        }
        if (name_.is("emplace_back")) {
            insert(std::ssize(items_), {notebook_.heap.list(given_)});
            return count();
        }
        if (name_.isAnyOf({"extend", "put", "addAll", "AddRange"}) && given_.size() == 1) {
            appendItems(items_, given_[0], notebook_);
            return call_.receiver;
        }
        if (name_.is("insert") && given_.size() == 2 && given_[0].as<Number>() != nullptr) {
            insert(placeAt(0, 0), {given_[1]});
            return count();
        }
        if (name_.is("set") && list_.typed && !given_.empty() && given_[0].to<List>() != nullptr) {
            std::vector<Value> more;
            appendItems(more, given_[0], notebook_);
            const std::ptrdiff_t start = placeAt(1, 0);
            std::copy_n(more.begin(), std::min(std::ssize(more), std::ssize(items_) - start),
                        items_.begin() + start);
            return count();
        }
        if (name_.is("fill") && !given_.empty()) {
            notebook_.spend(items_.size() / 4);
            std::fill(items_.begin() + placeAt(1, 0),
                      items_.begin() + std::max(placeAt(1, 0), placeAt(2, std::ssize(items_))),
                      asItemOf(list_, given_[0], notebook_));
            return call_.receiver;
        }
        if (const auto* size = name_.is("resize") && !given_.empty() ? given_[0].as<Number>() : nullptr;
            size != nullptr && size->value >= 0 && size->value <= longestResize()) {
            const auto wanted = static_cast<std::size_t>(size->value);
            const std::size_t axes = axesOfType(list_.element);
            const Value other =
                axes > 0 ? notebook_.heap.list(std::vector(axes, Value{Number()}))
                         : (list_.element == "vector" ? notebook_.heap.list({}) : notebook_.heap.record());
            items_.resize(std::min(wanted, items_.size()));
            if (bytesOfType(list_.element) > 0 || other.to<List>() != nullptr || given_.size() > 1) {
                insert(std::ssize(items_),
                       std::vector(wanted - items_.size(),
                                   given_.size() > 1
                                       ? given_[1]
                                       : (bytesOfType(list_.element) > 0 ? Value{Number()} : other)));
            }
            while (items_.size() < wanted) {
                insert(std::ssize(items_), {notebook_.heap.record()});
            }
            return count();
        }
        return std::nullopt;
    }

    std::optional<Value> removing() {
        if (name_.isAnyOf({"clear", "Clear"})) {
            items_.clear();
            return count();
        }
        if (!name_.isAnyOf({"pop", "pop_back", "pop_front", "shift", "splice"})) {
            return std::nullopt;
        }
        const std::ptrdiff_t start = name_.isAnyOf({"shift", "pop_front"})
                                         ? 0
                                         : placeAt(0, std::max<std::ptrdiff_t>(std::ssize(items_) - 1, 0));
        const std::ptrdiff_t length =
            std::min(name_.is("splice") ? placeAt(1, std::ssize(items_)) : 1, std::ssize(items_) - start);
        notebook_.spend((items_.size() - static_cast<std::size_t>(start)) / 8);
        std::vector<Value> taken(items_.begin() + start, items_.begin() + start + length);
        items_.erase(items_.begin() + start, items_.begin() + start + length);
        if (given_.size() > 2) {
            insert(start, {given_.begin() + 2, given_.end()});
        }
        return name_.is("splice") ? like(std::move(taken))
                                  : (taken.empty() ? Memory::nothing(true) : taken[0]);
    }

    std::optional<Value> asking() {
        if (name_.isAnyOf({"size", "capacity", "limit", "remaining"}) && given_.empty()) {
            return count();
        }
        if (name_.isAnyOf({"empty", "isEmpty"})) {
            return Value{Number{items_.empty() ? 1.0 : 0.0, true}};
        }
        if (name_.isAnyOf({"begin", "end"})) {
            return Value{Pointer{&list_, name_.is("end") ? std::ssize(items_) : 0}};
        }
        if (name_.isAnyOf({"rbegin", "rend"})) {
            return Value{Pointer{
                .list = &list_, .offset = name_.is("rend") ? -1 : std::ssize(items_) - 1, .backwards = true}};
        }
        if (name_.isAnyOf({"asFloatBuffer", "asShortBuffer", "asIntBuffer"})) {
            list_.itemBytes = name_.is("asShortBuffer") ? 2 : 4;
            return call_.receiver;
        }
        if (name_.isAnyOf({"data", "reserve", "order", "position", "flip", "rewind", "tobytes", "astype",
                           "tolist", "toArray", "ToArray", "toFloatArray"})) {
            return call_.receiver;
        }
        if (name_.isAnyOf({"front", "back", "top"}) ||
            (name_.isAnyOf({"at", "get"}) && given_.size() == 1 && given_[0].as<Number>() != nullptr)) {
            const std::ptrdiff_t place = placeAt(0, name_.is("front") ? 0 : std::ssize(items_) - 1);
            return place >= 0 && place < std::ssize(items_)
                       ? std::optional(items_[static_cast<std::size_t>(place)])
                       : std::nullopt;
        }
        return std::nullopt;
    }

    std::optional<Value> copying() {
        if (name_.isAnyOf({"slice", "subarray"}) || (name_.is("copy") && given_.empty())) {
            const std::ptrdiff_t start = placeAt(0, 0);
            if (name_.is("subarray")) {
                Taint taint;
                taint.add(notebook_.assumption(
                    call_.span.line, "A subarray shares its numbers with its array; it is taken as a copy.",
                    "Use slice, or the array itself."));
                Memory(notebook_).taintWithin(call_.receiver, taint);
            }
            return like(
                {items_.begin() + start, items_.begin() + std::max(start, placeAt(1, std::ssize(items_)))});
        }
        if (name_.isAnyOf({"concat", "flat", "flatten", "ravel"})) {
            std::vector<Value> all = name_.is("concat") ? items_ : std::vector<Value>();
            for (const Value& more : name_.is("concat") ? given_ : items_) {
                appendItems(all, more, notebook_);
            }
            return like(std::move(all));
        }
        if (name_.is("reverse")) {
            notebook_.spend(items_.size() / 4);
            std::ranges::reverse(items_);
            return call_.receiver;
        }
        if (name_.is("join")) {
            return textMethod(call_, notebook_);
        }
        return std::nullopt;
    }

    std::optional<Value> visiting() {
        if (!name_.isAnyOf({"forEach", "map", "filter", "flatMap", "reduce"}) || given_.empty() ||
            (given_[0].to<Closure>() == nullptr &&
             (given_[0].as<Open>() == nullptr || !name_.is("reduce")))) {
            return std::nullopt;
        }
        std::vector<Value> results;
        std::optional<Value> sum = given_.size() > 1 ? std::optional(given_[1]) : std::nullopt;
        for (std::size_t i = 0, size = items_.size(); i < std::min(size, items_.size()); ++i) {
            Value item = items_[i];
            item.taint.add(call_.receiver.taint);
            const Value index{Number{static_cast<double>(i), true}};
            if (name_.is("reduce")) {
                sum = sum ? call_.invoke(given_[0], {*sum, item, index}) : item;
                continue;
            }
            Value result = call_.invoke(given_[0], {item, index, call_.receiver});
            if (name_.is("flatMap")) {
                appendItems(results, result, notebook_);
            } else if (name_.is("map") || (name_.is("filter") && notebook_.truth(result, true))) {
                item.taint.add(result.taint);
                results.push_back(name_.is("map") ? result : item);
            }
        }
        return name_.is("reduce") ? sum : like(std::move(results));
    }

    std::optional<Value> searching() {
        const bool tests = name_.isAnyOf({"find", "findIndex", "some", "every"});
        if (given_.size() != 1 ||
            (tests ? given_[0].to<Closure>() == nullptr : !name_.isAnyOf({"indexOf", "includes"}))) {
            return std::nullopt;
        }
        Taint taint = given_[0].taint;
        std::optional<std::size_t> found;
        Value item;
        for (std::size_t i = 0; i < items_.size() && !found; ++i) {
            notebook_.spend(1);
            item = items_[i];
            const std::optional<bool> same = tests ? std::nullopt : areSame(item, given_[0]);
            if (!tests && !same) {
                return std::nullopt;
            }
            Value holds = tests ? call_.invoke(given_[0], {item, {Number{static_cast<double>(i), true}}})
                                : Value{Number{*same ? 1.0 : 0.0}, item.taint};
            found = notebook_.truth(holds, true) != name_.is("every") ? std::optional(i) : std::nullopt;
            taint.add(holds.taint);
        }
        if (name_.isAnyOf({"findIndex", "indexOf"})) {
            item = {Number{found ? static_cast<double>(*found) : -1, true}};
        } else if (!name_.is("find")) {
            item = {Number{found.has_value() != name_.is("every") ? 1.0 : 0.0, true}};
        } else if (!found) {
            item = Memory::nothing(true);
        }
        item.taint.add(taint);
        return item;
    }

    const Call& call_;
    Token name_;
    const std::vector<Value>& given_;
    List& list_;
    std::vector<Value>& items_;
    Notebook& notebook_;
};

} // namespace

void appendItems(std::vector<Value>& items, const Value& more, Notebook& notebook) {
    const List* list = more.to<List>();
    const std::size_t count = list != nullptr ? list->items.size() : 1;
    notebook.heap.grow(count * sizeof(Value));
    notebook.spend(1 + count / 4);
    for (std::size_t i = 0; i < count; ++i) {
        Value item = list != nullptr ? list->items[i] : more;
        item.taint.add(more.taint);
        item.holds = Holds::Anything;
        items.push_back(std::move(item));
    }
}

Value asItemOf(const List& list, Value item, Notebook& notebook) {
    item.taint.add(notebook.control);
    return Memory(notebook).held(std::move(item),
                                 list.element == "*" ? Holds::Address : holdsOfType(list.element));
}

std::optional<Value> propertyOf(const List& list, std::string_view name, Language language, double bytes) {
    const Token word{.text = name};
    if (word.is("size") && language == Language::Python) {
        return Value{Number{bytes / list.itemBytes, true}};
    }
    if (word.isAnyOf({"length", "size", "Length", "Count"})) {
        return Value{Number{static_cast<double>(list.items.size()), true}};
    }
    if (word.isAnyOf({"BYTES_PER_ELEMENT", "itemsize", "nbytes", "byteLength"})) {
        return Value{Number{word.isAnyOf({"nbytes", "byteLength"}) ? bytes : list.itemBytes, true}};
    }
    return std::nullopt;
}

std::optional<Value> listMethod(const Call& call, Notebook& notebook) {
    if (call.receiver.to<List>() == nullptr) {
        return textMethod(call, notebook);
    }
    if (call.receiver.to<List>()->keyed &&
        !Token{.text = call.name}.isAnyOf({"size", "empty", "clear", "begin", "end", "rbegin", "rend"})) {
        return mapMethod(call, notebook);
    }
    auto result = rangeCall(call, notebook);
    return result ? result : ListCall(call, notebook).result();
}

} // namespace frusta::code
