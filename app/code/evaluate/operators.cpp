#include "code/evaluate/interpreter.h"

#include "code/evaluate/arithmetic.h"
#include "code/evaluate/collections.h"
#include "code/libraries/factors.h"

#include <algorithm>
#include <ranges>

namespace frusta::code {
namespace {

bool isComparison(const Node& node) {
    return node.kind == Node::Kind::Binary &&
           Token{.text = node.word}.isAnyOf({"<", ">", "<=", ">=", "==", "!="});
}

std::string_view pythonNameOf(std::string_view sign, bool unary) {
    static const std::map<std::string_view, std::string_view> names{
        {"+", "__add__"}, {"-", "__sub__"}, {"*", "__mul__"}, {"/", "__truediv__"}, {"@", "__matmul__"}};
    const auto found = names.find(sign);
    return unary ? "__neg__" : (found != names.end() ? found->second : sign);
}

} // namespace

std::optional<Value> Interpreter::overloaded(std::string_view sign, std::vector<Value> operands) {
    if (script() || std::ranges::none_of(operands, isOwnObject)) {
        return std::nullopt;
    }
    if (isOwnObject(operands[0])) {
        std::vector<Value> rest(operands.begin() + 1, operands.end());
        if (const auto callee =
                method(operands[0].to<Record>()->of, python() ? pythonNameOf(sign, rest.empty()) : sign, rest,
                       operands[0])) {
            return invoke(*callee, {std::move(rest)});
        }
    }
    const auto free = functions_.find(sign);
    const Node* function = free != functions_.end() ? fitting(free->second, operands) : nullptr;
    return function != nullptr && (*function)[1].kind != Kind::Unknown
               ? std::optional(invoke({function, &scopes_.global()}, {std::move(operands)}))
               : std::nullopt;
}

Value Interpreter::addressOf(const Node& operand) {
    const auto isFirst = [](const Node& node) {
        return (node.kind == Kind::Index && node[1].kind == Kind::Number && node[1].word == "0") ||
               (node.kind == Kind::Member && node.word == "x");
    };
    // The address of the first number of a matrix, or of an array of arrays, stands for the whole.
    if (isFirst(operand) && isFirst(operand[0])) {
        Value whole = evaluate(operand[0][0]);
        if (List* list = whole.to<List>()) {
            whole.data = Pointer{list, 0, true};
        }
        return whole;
    }
    if (operand.kind == Kind::Index && isFirst(operand)) {
        return evaluate(operand[0]);
    }
    const Place place = locate(operand, operand.kind == Kind::Name && !variable(operand) &&
                                            !functions_.contains(operand.word));
    const auto address = place.record != &unknowns_ && Memory::slot(place) != nullptr
                             ? Memory::addressOf(place)
                             : std::nullopt;
    return address ? *address : memory_.read(place, operand.span);
}

Value Interpreter::unary(const Node& node) {
    if (node.word == "(") {
        for (const Node* part : std::span(node.parts).first(node.parts.size() - 1)) {
            evaluate(*part);
        }
        return evaluate(*node.parts.back());
    }
    if (node.word == "&") {
        return addressOf(node[0]);
    }
    if (node.word == "delete") {
        remove(node[0]);
        return {Number{1, true}};
    }
    if (node.word == "sizeof") {
        return sizeOf(node[0]);
    }
    if (node.word == "*" && cpp()) {
        return memory_.read(locate(node), node.span);
    }
    if (node.word == "++" || node.word == "--") {
        const Place place = locate(node[0]);
        Value old = memory_.read(place, node[0].span);
        old.span = node[0].span;
        if (auto own = cpp() && isOwnObject(old)
                           ? overloaded(node.word,
                                        node.postfix ? std::vector{old, {Number{0, true}}} : std::vector{old})
                           : std::nullopt) {
            return std::move(*own);
        }
        Value now = operate(node.word.substr(1), old, {Number{1, true}}, node.span);
        now = callSetter(place, now) ? now : memory_.write(place, now, node.span);
        return node.postfix ? old : now;
    }
    Value value = evaluate(node[0]);
    if (node.word == "typeof") {
        return typeNameOf(value, notebook_);
    }
    if (node.word == "!" || node.word == "not") {
        if (auto* unknown = std::get_if<Open>(&value.data)) {
            unknown->negated = !unknown->negated;
        } else {
            value.data = Number{decide(value, true).holds ? 0.0 : 1.0, true};
        }
    } else if (auto* number = std::get_if<Number>(&value.data); number != nullptr && node.word == "-") {
        if (number->isUnsigned) {
            return operate("-", {Number{0, true}}, std::move(value), node.span);
        }
        number->value = 0.0 - number->value;
    } else if (node.word == "-" || node.word == "~") {
        auto own = overloaded(node.word, {value});
        return own ? std::move(*own)
                   : operate(node.word == "-" ? "*" : "^", std::move(value), {Number{-1, true}}, node.span);
    }
    return value;
}

Value Interpreter::operate(std::string_view sign, Value a, Value b, const Span& span) {
    if (a.as<Number>() != nullptr && b.as<Number>() != nullptr) {
        return combined(sign, std::move(a), std::move(b), span, false, notebook_);
    }
    if (auto own = isOwnObject(a) || isOwnObject(b) ? overloaded(sign, {a, b}) : std::nullopt) {
        return std::move(*own);
    }
    if (auto result = combinedCollections(sign, a, b, span, notebook_)) {
        result->taint.add(a.taint);
        result->taint.add(b.taint);
        return std::move(*result);
    }
    const auto hasSixteen = [](const Value& value) {
        return value.to<Matrix>() != nullptr || flattened({&value, 1}).size() == 16;
    };
    if ((sign == "*" || sign == "@") && (hasSixteen(a) || hasSixteen(b))) {
        return multiplied(std::array{std::move(a), std::move(b)}, notebook_);
    }
    if ((sign == "+" || sign == "-") && a.to<Matrix>() != nullptr && b.to<Matrix>() != nullptr) {
        return notebook_.heap.matrix(
            sumOf(notebook_.matrix(a), notebook_.matrix(b), sign == "+" ? 1 : -1, notebook_));
    }
    return combined(sign, std::move(a), std::move(b), span, wantsVectors_, notebook_);
}

/// In JavaScript and in NumPy, * does not multiply matrices. The result is what was meant, with a warning.
std::optional<Value> Interpreter::starredWrongly(const Node& node, std::span<const Value> operands) {
    const auto isMeant = [this](const Value& value) {
        return script() ? value.to<Matrix>() != nullptr : isNumPyMatrix(value, notebook_);
    };
    if (!dynamic() || std::ranges::count_if(operands, isMeant) < 2) {
        return std::nullopt;
    }
    std::vector<TextEdit> edits;
    for (std::size_t i = 1; i < operands.size() && python() && std::ranges::all_of(operands, isMeant); ++i) {
        edits.push_back({operands[i - 1].span.end, operands[i].span.begin, " @ "});
    }
    Value meant = multiplied(operands, notebook_);
    meant.taint.add(notebook_.fault(
        {"not-a-product", Severity::Warning,
         fmt::format("{} {}. It is shown as the product that was meant.", notebook_.textOf(node.span),
                     script() ? "is NaN, since * takes only numbers"
                              : "multiplies cell by cell, as * does in NumPy"),
         script() ? "Use the library's function that multiplies matrices." : "Write @ for *.", node.span.line,
         edits}));
    return meant;
}

/// A whole chain at once, since the order of matrices is judged on all of it.
Value Interpreter::product(const Node& node) {
    Nodes nodes{&node};
    while (nodes.back()->kind == Kind::Binary && nodes.back()->word == node.word) {
        const Node& last = *nodes.back();
        nodes.back() = last.parts[1];
        nodes.push_back(last.parts[0]);
    }
    std::vector<Value> operands;
    operands.reserve(nodes.size());
    std::for_each(nodes.rbegin(), nodes.rend(),
                  [&](const Node* operand) { operands.push_back(evaluate(*operand)); });
    const auto soundsLikeMatrix = [](const Value& value) {
        return value.as<Open>() != nullptr && roleOf(value.as<Open>()->name) != Role::None;
    };
    if (auto wrong = node.word == "*" ? starredWrongly(node, operands) : std::nullopt) {
        return std::move(*wrong);
    }
    if (std::ranges::none_of(operands, isOwnObject) &&
        (std::ranges::any_of(operands, isMatrix) || std::ranges::all_of(operands, soundsLikeMatrix))) {
        return multiplied(operands, notebook_);
    }
    Value result = std::move(operands[0]);
    for (Value& operand : std::span(operands).subspan(1)) {
        result = operate(node.word, std::move(result), std::move(operand), node.span);
    }
    return result;
}

Value Interpreter::binary(const Node& node) {
    const std::string_view sign = node.word;
    if (sign == "&&" || sign == "||" || sign == "and" || sign == "or" || sign == "??") {
        return logical(node);
    }
    if (sign == "@" || (sign == "*" && (node[0].kind == Kind::Binary || node[1].kind != Kind::Number))) {
        return product(node);
    }
    if (python() && node[0].word == "__name__") {
        return {Number{1}};
    }
    if (python() && isComparison(node) && isComparison(node[0])) {
        return comparisons(node);
    }
    Value left = evaluate(node[0]);
    const bool intoPlace = node[1].kind == Kind::Name || node[1].kind == Kind::Member ||
                           node[1].kind == Kind::Index ||
                           (node[1].kind == Kind::Unary && node[1].word == "*");
    if (const auto* stream = left.as<Open>();
        cpp() && sign == ">>" && intoPlace && stream != nullptr && !stream->integer) {
        readInto(node[1], left);
        return left;
    }
    Value right = evaluate(node[1]);
    if (sign == ".." || sign == "until" || sign == "downTo" || sign == "step") {
        return kotlinRange(sign, std::move(left), std::move(right), notebook_);
    }
    return sign == "instanceof" ? instanceOf(node, left, right)
                                : operate(sign, std::move(left), std::move(right), node.span);
}

/// Python's "a < b < c".
Value Interpreter::comparisons(const Node& node) {
    Nodes links{&node};
    while (isComparison((*links.back())[0])) {
        links.push_back(links.back()->parts[0]);
    }
    Value left = evaluate((*links.back())[0]);
    Taint taint;
    for (const Node* link : std::views::reverse(links)) {
        Value right = evaluate((*link)[1]);
        Value holds = operate(link->word, std::exchange(left, right), right, link->span);
        const bool fails = !decide(holds, true).holds;
        taint.add(holds.taint);
        if (fails) {
            return {Number{0, true}, taint};
        }
    }
    return {Number{1, true}, taint};
}

Value Interpreter::instanceOf(const Node& node, const Value& object, const Value& type) {
    constexpr int longestChain = 32;
    Closure* closure = type.to<Closure>();
    if (object.as<Open>() != nullptr || (closure == nullptr && !node[1].word.ends_with("Array"))) {
        return notebook_.open(notebook_.textOf(node.span), node.span);
    }
    const List* list = object.to<List>();
    const Record* record = object.to<Record>();
    bool holds = closure == nullptr && list != nullptr && list->typed == (node[1].word != "Array");
    if (closure != nullptr && record != nullptr) {
        for (const Class* own = record->of; own != nullptr; own = own->base) {
            holds = holds || own->value == closure;
        }
        for (int i = 0; record != nullptr && i < longestChain; ++i, record = record->prototype) {
            holds = holds || record->prototype == &prototypeOf(*closure);
        }
    }
    return {Number{holds ? 1.0 : 0.0, true}, object.taint};
}

} // namespace frusta::code
