#include "code/evaluate/interpreter.h"

#include "base/text.h"
#include "code/evaluate/arithmetic.h"
#include "code/evaluate/collections.h"

#include <algorithm>
#include <cmath>

namespace frusta::code {

Value Interpreter::evaluate(const Node& node) {
    const Notebook::Step step(notebook_, node.span);
    Value value = valueOf(node);
    value.span = node.span;
    value.holds = Holds::Anything;
    return value;
}

Value Interpreter::valueOf(const Node& node) {
    switch (node.kind) {
    case Kind::Number: {
        if (cpp() && node.word.find('_') != std::string_view::npos) {
            return notebook_.open(std::string(node.word), node.span); // Its suffix is a function's.
        }
        const auto [known, isNew] = constants_.try_emplace(&node);
        return isNew ? known->second = literalValue(node.word, notebook_.language) : known->second;
    }
    case Kind::Text: {
        auto letter = dynamic() || !node.parts.empty() ? std::nullopt : letterIn(node.word);
        return letter ? std::move(*letter) : textIn(node);
    }
    case Kind::Name: return memory_.read(named(node, false), node.span);
    case Kind::Member:
    case Kind::Index: return memory_.read(locate(node), node.span);
    case Kind::Slice: return slice(node);
    case Kind::Call: return callOf(node);
    case Kind::Unary: return unary(node);
    case Kind::Binary: return binary(node);
    case Kind::Assign: return assignment(node);
    case Kind::Cast: return castOf(node.word, node.pointers, node[0]);
    case Kind::Choice: return choice(node);
    case Kind::List: return listOf(node);
    case Kind::Record: return recordOf(node);
    case Kind::If: branch(node); return returned_;
    case Kind::Function: return closureOf(node, node.pattern != nullptr ? capturedBy(node) : scopes_.keep());
    case Kind::Class: return {define(node).value};
    case Kind::Declare:
        if (node.made) {
            return initial(node, true);
        }
        return node.parts.empty() ? Value{Number()} : evaluate(node[0]);
    case Kind::Comprehension: {
        std::vector<Value> items;
        gatherItems(node[0], items);
        Value list = notebook_.heap.list(std::move(items));
        list.to<List>()->computes = false;
        return list;
    }
    default: return notebook_.open(notebook_.textOf(node.span), node.span);
    }
}

Value Interpreter::textIn(const Node& node) {
    if (const auto known = constants_.find(&node); known != constants_.end()) {
        return known->second;
    }
    if (!node.parts.empty()) {
        Text whole = *textIn(node[0]).to<Text>();
        for (const Node* piece : std::span(node.parts).subspan(1)) {
            whole.content += textIn(*piece).to<Text>()->content;
        }
        return constants_[&node] = notebook_.heap.text(std::move(whole.content), whole.span);
    }
    Text text = unquoted(node.word, node.span, node.type == "r" || node.type == "@");
    const bool fills = node.word.starts_with('`') || node.type == "f" || node.type == "$";
    const std::string_view opener = node.word.starts_with('`') ? "${" : "{";
    if (!fills || text.content.find(opener) == std::string::npos) {
        return constants_[&node] = notebook_.heap.text(std::move(text.content), text.span);
    }
    // Of a template's gaps, those that hold one name are filled.
    notebook_.spend(text.content.size() / 8);
    const std::string_view pattern = text.content;
    std::string filled;
    for (std::size_t from = 0; from < pattern.size();) {
        const std::size_t start = std::min(pattern.find(opener, from), pattern.size());
        const std::size_t end = std::min(pattern.find('}', start), pattern.size() - 1) + 1;
        const std::string_view gap = pattern.substr(start, end - start);
        const auto symbol = program_.symbols.find(
            gap.size() > opener.size() ? trimmed(gap.substr(opener.size(), gap.size() - opener.size() - 1))
                                       : "");
        const auto place = symbol != program_.symbols.end() && symbol->second != 0
                               ? variable({.word = symbol->first, .symbol = symbol->second})
                               : std::nullopt;
        const std::string words = place ? wordsOf(memory_.read(*place, node.span)) : std::string(gap);
        notebook_.spend(words.size() / 8);
        filled.append(pattern.substr(from, start - from)).append(words);
        from = end;
    }
    return notebook_.heap.text(std::move(filled), text.span);
}

Value Interpreter::listOf(const Node& node) {
    if (cpp() && !node.parts.empty() && node[0].kind == Kind::Declare) {
        return recordOf(node);
    }
    std::vector<Value> items;
    items.reserve(node.parts.size());
    for (const Node* part : node.parts) {
        Value item = evaluate(*part);
        if (const List* more = item.to<List>(); more != nullptr && part->kind == Kind::Unary &&
                                                (part->word == "..." || (python() && part->word == "*"))) {
            appendItems(items, item, notebook_);
        } else {
            items.push_back(cpp() && part->kind < Kind::Call && item.to<List>() != nullptr &&
                                    item.to<List>()->items.size() <= 4
                                ? memory_.copied(std::move(item))
                                : std::move(item));
        }
    }
    Value list = notebook_.heap.list(std::move(items));
    list.to<List>()->computes = !python();
    return list;
}

Value Interpreter::recordOf(const Node& node) {
    Value whole = notebook_.heap.record();
    Record& record = *whole.to<Record>();
    record.complete = true;
    for (const Node* part : node.parts) {
        Value field = evaluate(*part);
        notebook_.heap.grow(2 * sizeof(Value));
        if (part->kind == Kind::Declare || part->kind == Kind::Name) {
            if (field.to<Matrix>() != nullptr && part->kind == Kind::Declare) {
                graphics_.assigned(std::string(part->word), field);
            }
            const bool sets = !part->parts.empty() && (*part)[0].setter;
            const std::string key = sets ? setterKey(part->word) : std::string(part->word);
            if (record.fields.insert_or_assign(key, std::move(field)).second) {
                record.order.push_back(key);
            }
        } else if (const Record* other = field.to<Record>()) {
            notebook_.heap.grow(2 * sizeof(Value) * other->fields.size());
            for (const auto& [key, value] : other->fields) {
                record.fields[key] = value;
            }
        } else {
            record.complete = false;
        }
    }
    return whole;
}

Value Interpreter::castOf(std::string_view name, int pointers, const Node& operand) {
    const Type type = typeNamed(name, {.pointers = pointers});
    const Node& inner = operand.kind == Kind::Unary && operand.word == "(" ? operand[0] : operand;
    // Casting a finished quotient to a float shows that its open names were whole numbers.
    if (type.holds == Holds::Real && inner.kind == Kind::Binary && inner.word == "/") {
        std::array<Value, 2> sides{evaluate(inner[0]), evaluate(inner[1])};
        for (std::size_t i = 0; i < 2; ++i) {
            const bool undeclared =
                inner[i].kind == Kind::Name && sides[i].as<Open>() != nullptr && !variable(inner[i]);
            sides[i] = undeclared ? castTo("int", sides[i], notebook_) : sides[i];
        }
        return memory_.held(operate("/", sides[0], sides[1], inner.span), Holds::Real);
    }
    Value value = evaluate(operand);
    if (operand.kind == Kind::List) {
        return pointers > 0 ? value : converted(std::move(value), type, 0, true);
    }
    if (List* list = value.to<List>();
        list != nullptr && list->items.empty() && pointers == 1 && list->allotted > 0) {
        // Memory from malloc gets its shape.
        const Value one = blank(typeNamed(name, {}), 0, "", operand.span, true);
        const double each = std::max(1.0, memory_.bytesOf(one, type.bytes > 0 ? type.bytes : 4));
        const double count = static_cast<double>(std::exchange(list->allotted, 0)) / each;
        list->itemBytes = type.bytes > 0 ? type.bytes : 4;
        for (std::size_t i = 0; static_cast<double>(i) < count && count <= (notebook_.hasty ? 256 : 65'536) &&
                                one.as<Open>() == nullptr;
             ++i) {
            notebook_.heap.grow(sizeof(Value));
            notebook_.spend(1);
            list->items.push_back(memory_.copied(one));
        }
        return {Pointer{list}};
    }
    return type.holds == Holds::Anything ? value
                                         : converted(std::move(value), type, type.extents.size(), false);
}

Value Interpreter::sizeOf(const Node& operand) {
    double bytes = 0;
    const bool names = operand.kind == Kind::Name
                           ? !variable(operand)
                           : operand.kind == Kind::Member && axesOfType(operand.word) > 0;
    if (operand.word == "mat4" && !variable(operand) && !classes_.contains(operand.word)) {
        bytes = 64;
    } else if (names && axesOfType(operand.word) > 0 && !classes_.contains(operand.word)) {
        bytes = 4.0 * static_cast<double>(axesOfType(operand.word));
    } else if (const Type type = names ? typeNamed(operand.word, {}) : Type();
               type.bytes > 0 || type.own != nullptr || axesOfType(type.name) > 0) {
        bytes = memory_.bytesOf(blank(type, 0, "", operand.span, true), type.bytes > 0 ? type.bytes : 4);
    } else {
        const Place place = locate(operand);
        const Value value =
            Memory::slot(place) != nullptr ? *Memory::slot(place) : memory_.read(place, operand.span);
        if (value.as<Open>() != nullptr && value.holds == Holds::Anything) {
            return notebook_.open(fmt::format("sizeof({})", notebook_.textOf(operand.span)), operand.span,
                                  true);
        }
        if (const List* list = value.to<List>();
            list != nullptr && !list->element.empty() && value.holds != Holds::Address) {
            Value size{Number{24, true}};
            size.taint.add(notebook_.assumption(
                operand.span.line,
                fmt::format(
                    "sizeof({}) is the size of the container itself, and not of its items. That depends "
                    "on the compiler; it is taken as 24.",
                    notebook_.textOf(operand.span)),
                "For the items, multiply size() by the size of one."));
            return size;
        }
        bytes = memory_.bytesOf(value, place.list != nullptr && !place.variable ? place.list->itemBytes : 4);
    }
    return {Number{bytes, true}};
}

Value Interpreter::offsetOf(const Node& call) {
    const Type type = typeNamed(call[1].word, {});
    const Value sample = type.own != nullptr ? construct(type, {}, true) : Value();
    double bytes = 0;
    for (const std::string& key :
         type.own != nullptr ? sample.to<Record>()->order : std::vector<std::string>()) {
        if (key == call[2].word) {
            return {Number{bytes, true}};
        }
        bytes += memory_.bytesOf(sample.to<Record>()->fields[key]);
    }
    return notebook_.open(notebook_.textOf(call.span), call.span, true);
}

} // namespace frusta::code
