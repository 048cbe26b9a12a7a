#include "code/evaluate/collections.h"

#include "base/numbers.h"
#include "base/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace frusta::code {
namespace {

Value truthValue(bool holds) {
    return {Number{holds ? 1.0 : 0.0, true}};
}

Value letterValue(int code) {
    return {Number{.value = static_cast<double>(code), .integer = true, .letter = true}};
}

bool isConstantName(std::string_view name) {
    const std::string_view last = name.substr(name.rfind('.') + 1);
    return (last.starts_with("GL") || name.starts_with("gl.")) && std::ranges::all_of(last, [](char c) {
               return (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
           });
}

std::optional<Value> equality(bool equal, const Value& a, const Value& b) {
    if (const auto same = areSame(a, b)) {
        return truthValue(*same == equal);
    }
    // A result that is compared with null, false or success is tested for its truth.
    const auto* unknown = a.as<Open>() != nullptr ? a.as<Open>() : b.as<Open>();
    const auto* number = a.as<Open>() != nullptr ? b.as<Number>() : a.as<Number>();
    if (number != nullptr && number->null) {
        return Value{Open{unknown->name, false, unknown->negated != equal, unknown->result}};
    }
    return std::nullopt;
}

/// JavaScript's loose comparison of a text and a number, in either order. Nothing for other values.
std::optional<bool> spellsNumber(const Value& a, const Value& b) {
    const Text* text = a.to<Text>() != nullptr ? a.to<Text>() : b.to<Text>();
    const auto* number = a.as<Number>() != nullptr ? a.as<Number>() : b.as<Number>();
    if (text == nullptr || number == nullptr || number->null || text->content.size() > 64) {
        return std::nullopt;
    }
    return (text->content.empty() ? 0.0 : parseNumber(text->content)) == number->value;
}

std::optional<Value> ofAddresses(std::string_view sign, const Value& a, const Value& b) {
    const auto* steps = b.as<Number>();
    if (const auto* other = b.as<Pointer>(); other != nullptr && a.as<Pointer>() != nullptr) {
        const std::ptrdiff_t gap = (a.as<Pointer>()->offset - other->offset) * (other->backwards ? -1 : 1);
        return sign == "-" ? Value{Number{static_cast<double>(gap), true}}
                           : truthValue((sign.starts_with('<') ? gap < 0 : gap > 0) ||
                                        (sign.size() == 2 && gap == 0));
    }
    if (steps == nullptr || (sign != "+" && sign != "-") || !(std::abs(steps->value) < 1e9)) {
        return std::nullopt;
    }
    const auto offset = static_cast<std::ptrdiff_t>(sign == "+" ? steps->value : -steps->value);
    if (const auto* reference = a.as<Reference>()) {
        return reference->record != nullptr
                   ? std::optional(Value{Reference{nullptr, reference->record,
                                                   reference->index + static_cast<std::size_t>(offset)}})
                   : std::nullopt;
    }
    Pointer pointer = a.as<Pointer>() != nullptr ? *a.as<Pointer>() : Pointer{a.to<List>()};
    pointer.offset += pointer.backwards ? -offset : offset;
    return pointer.list != nullptr && (steps->integer || a.as<Pointer>() != nullptr)
               ? std::optional(Value{pointer})
               : std::nullopt;
}

} // namespace

std::optional<bool> areSame(const Value& a, const Value& b) {
    const auto* first = a.as<Open>();
    const auto* second = b.as<Open>();
    if (first != nullptr && second != nullptr &&
        (first->name == second->name || (isConstantName(first->name) && isConstantName(second->name)))) {
        return first->name == second->name;
    }
    if (first != nullptr || second != nullptr) {
        return std::nullopt;
    }
    if (a.as<Number>() != nullptr && b.as<Number>() != nullptr) {
        return a.as<Number>()->value == b.as<Number>()->value && a.as<Number>()->null == b.as<Number>()->null;
    }
    if (a.to<Text>() != nullptr && b.to<Text>() != nullptr) {
        return a.to<Text>()->content == b.to<Text>()->content;
    }
    if (a.as<Pointer>() != nullptr && b.as<Pointer>() != nullptr) {
        return a.as<Pointer>()->list == b.as<Pointer>()->list &&
               a.as<Pointer>()->offset == b.as<Pointer>()->offset;
    }
    if (a.as<Reference>() != nullptr && b.as<Reference>() != nullptr) {
        return *a.as<Reference>() == *b.as<Reference>();
    }
    return a.data.index() == b.data.index() && a.to<List>() == b.to<List>() &&
           a.to<Record>() == b.to<Record>() && a.to<Matrix>() == b.to<Matrix>() &&
           a.to<Closure>() == b.to<Closure>();
}

Text unquoted(std::string_view literal, const Span& span, bool raw) {
    std::size_t opening =
        literal.starts_with("\"\"\"") || literal.starts_with("'''") || literal.starts_with('\xE2') ? 3 : 1;
    std::size_t closing = opening;
    if (literal.starts_with("R\"")) {
        opening = literal.find('(') + 1;
        closing = opening - std::min<std::size_t>(opening, 1);
        raw = true;
    }
    if (literal.size() < opening + closing) {
        return {"", span};
    }
    const std::string_view inner = literal.substr(opening, literal.size() - opening - closing);
    const bool inPlace = span.end - span.begin >= literal.size();
    Text text{"", inPlace ? Span{span.end - closing - inner.size(), span.end - closing, span.line} : span};
    for (std::size_t i = 0; i < inner.size(); ++i) {
        const bool escaped = !raw && inner[i] == '\\' && i + 1 < inner.size();
        const std::size_t known =
            escaped ? std::string_view("ntr0\n").find(inner[++i]) : std::string_view::npos;
        if (known == std::string_view::npos) {
            text.content += inner[i];
        } else if (known < 3) {
            text.content += "\n\t\r"[known];
        }
    }
    return text;
}

std::optional<Value> letterIn(std::string_view literal) {
    if (literal.size() < 3 || !literal.starts_with('\'') || !literal.ends_with('\'')) {
        return std::nullopt;
    }
    const std::string_view inner = literal.substr(1, literal.size() - 2);
    if (inner[0] != '\\' || inner.size() == 1) {
        return inner.size() == 1 ? std::optional(letterValue(inner[0])) : std::nullopt;
    }
    const bool hex = inner[1] == 'x' || inner[1] == 'u';
    const std::string digits(inner.substr(hex ? 2 : 1));
    int code = 0;
    if (std::from_chars(digits.data(), digits.data() + digits.size(), code, hex ? 16 : 8).ec == std::errc()) {
        return letterValue(code);
    }
    const std::size_t named = std::string_view("abfnrtv").find(inner[1]);
    return letterValue(named == std::string_view::npos ? inner[1] : "\a\b\f\n\r\t\v"[named]);
}

Value letterOf(const Text& text, std::size_t index) {
    return letterValue(index < text.content.size() ? text.content[index] : 0);
}

Value lettersOf(const Value& text, Notebook& notebook) {
    const Text& whole = *text.to<Text>();
    const bool asTexts = notebook.language == Language::Python || notebook.language == Language::JavaScript;
    notebook.spend(whole.content.size());
    std::vector<Value> letters;
    letters.reserve(whole.content.size());
    for (const char letter : whole.content) {
        letters.push_back(asTexts ? notebook.heap.text(std::string(1, letter)) : letterValue(letter));
    }
    Value list = notebook.heap.list(std::move(letters));
    list.taint = text.taint;
    return list;
}

std::string wordsOf(const Value& value) {
    if (const Text* text = value.to<Text>()) {
        return text->content;
    }
    if (const auto* number = value.as<Number>()) {
        return number->letter && number->value > 0 && number->value < 128
                   ? std::string(1, static_cast<char>(number->value))
                   : fmt::format("{}", number->value);
    }
    return value.as<Open>() != nullptr ? fmt::format("${{{}}}", value.as<Open>()->name) : "object";
}

Value typeNameOf(const Value& value, Notebook& notebook) {
    if (const auto* unknown = value.as<Open>()) {
        // A page has no system of modules.
        return Token{.text = unknown->name}.isAnyOf({"define", "module", "exports", "require"})
                   ? notebook.heap.text("undefined")
                   : Value{Open{"typeof " + unknown->name.substr(0, 80)}};
    }
    if (const auto* number = value.as<Number>()) {
        return notebook.heap.text(number->undefined ? "undefined" : (number->null ? "object" : "number"));
    }
    return notebook.heap.text(
        value.to<Text>() != nullptr ? "string" : (value.to<Closure>() != nullptr ? "function" : "object"));
}

std::optional<Value> textMethod(const Call& call, Notebook& notebook) {
    const Token name{.text = call.name};
    const Text* text = call.receiver.to<Text>();
    const Value other = call.arguments.empty() ? notebook.heap.text(",") : call.arguments[0];
    const List* pieces = text != nullptr ? other.to<List>() : call.receiver.to<List>();
    if (name.is("join") && pieces != nullptr) {
        const std::string between = wordsOf(text != nullptr ? call.receiver : other);
        Text whole;
        for (const Value& piece : pieces->items) {
            const std::string words = (&piece == pieces->items.data() ? "" : between) + wordsOf(piece);
            notebook.spend(1 + words.size() / 8);
            whole.content += words;
            whole.span =
                whole.span.line == 0 && piece.to<Text>() != nullptr ? piece.to<Text>()->span : whole.span;
        }
        return notebook.heap.text(std::move(whole.content), whole.span);
    }
    if (text == nullptr) {
        return std::nullopt;
    }
    if (name.isAnyOf(
            {"c_str", "data", "str", "trim", "strip", "encode", "toString", "trimIndent", "trimMargin"})) {
        return call.receiver;
    }
    if (name.isAnyOf({"size", "length"})) {
        return Value{Number{static_cast<double>(text->content.size()), true}, call.receiver.taint};
    }
    if (name.isAnyOf({"empty", "isEmpty"})) {
        return Value{truthValue(text->content.empty()).data, call.receiver.taint};
    }
    return name.is("equals") && other.to<Text>() != nullptr ? equality(true, call.receiver, other)
                                                            : std::nullopt;
}

std::optional<Value> combinedCollections(std::string_view sign, const Value& a, const Value& b,
                                         const Span& span, Notebook& notebook) {
    const List* left = a.to<List>();
    const List* right = b.to<List>();
    if (const auto same = notebook.language == Language::JavaScript && (sign == "==" || sign == "!=")
                              ? spellsNumber(a, b)
                              : std::nullopt) {
        return truthValue(*same == (sign == "=="));
    }
    if (sign.starts_with("==") || sign.starts_with("!=")) {
        const bool changedText = notebook.language == Language::C && (left != nullptr || right != nullptr) &&
                                 (a.to<Text>() != nullptr || b.to<Text>() != nullptr);
        const bool byValue =
            changedText || (left != nullptr && right != nullptr && notebook.language != Language::JavaScript);
        notebook.spend(a.to<Text>() != nullptr ? a.to<Text>()->content.size() / 64 : 0);
        return byValue ? notebook.open(notebook.textOf(span), span) : equality(sign[0] == '=', a, b);
    }
    if (sign == "in" || sign == "not in") {
        const Record* record = b.to<Record>();
        if (auto has = right != nullptr && notebook.language == Language::Python
                           ? listMethod({.name = "includes", .arguments = {a}, .receiver = b}, notebook)
                           : std::nullopt) {
            return Value{truthValue((has->as<Number>()->value != 0) == (sign == "in")).data, has->taint};
        }
        return record != nullptr && record->complete && a.to<Text>() != nullptr
                   ? truthValue(record->fields.contains(a.to<Text>()->content) == (sign == "in"))
                   : notebook.open(notebook.textOf(span), span);
    }
    if (const Text* text = a.to<Text>() != nullptr ? a.to<Text>() : b.to<Text>()) {
        notebook.spend(text->content.size() / 64);
        // C steps through a text with a pointer.
        if (const auto* steps = b.as<Number>(); steps != nullptr && !steps->letter && sign == "+" &&
                                                notebook.language == Language::C && steps->value >= 0) {
            const double start = std::min(steps->value, static_cast<double>(text->content.size()));
            return notebook.heap.text(text->content.substr(static_cast<std::size_t>(start)), text->span);
        }
        return sign == "+" ? notebook.heap.text(wordsOf(a) + wordsOf(b), text->span)
                           : notebook.open(notebook.textOf(span), span);
    }
    if (notebook.language == Language::C) {
        return sign == "<<" && a.as<Open>() != nullptr &&
                       mentions(a.as<Open>()->name, {"cout", "cerr", "stream"})
                   ? a
                   : ofAddresses(sign, a, b);
    }
    const auto* times = b.as<Number>();
    if (notebook.language != Language::Python || left == nullptr || left->computes ||
        !(sign == "+" ? right != nullptr && !right->computes
                      : sign == "*" && times != nullptr && times->value < 1e6)) {
        return std::nullopt;
    }
    Value joined = notebook.heap.list({});
    joined.to<List>()->computes = false;
    for (int i = 0; i < (sign == "+" ? 2 : times->value); ++i) {
        appendItems(joined.to<List>()->items, sign == "+" && i == 1 ? b : a, notebook);
    }
    return joined;
}

} // namespace frusta::code
