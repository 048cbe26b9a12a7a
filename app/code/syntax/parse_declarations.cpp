#include "code/syntax/parser.h"

namespace frusta::code {

std::optional<std::size_t> Parser::declaredName(bool parameter) const {
    constexpr int longestHead = 24;
    std::optional<std::size_t> name;
    int words = 0;
    bool joined = false;
    std::size_t place = next_;
    for (int i = 0; i < longestHead && (i == 0 || parameter || !at(place).startsLine); ++i) {
        const Token& token = at(place);
        if (token.isName() && !token.isAnyOf({"new", "await", "in", "delete", "else", "not"})) {
            words += joined ? 0 : 1;
            name = place;
        } else if (pastTemplate(place) > place && name) {
            place = pastTemplate(place) - 1;
        } else if (token.is("[") && at(place + 1).is("]") && at(place + 2).isName()) {
            ++place;
        } else if (!name || !token.isAnyOf({"::", ".", "*", "&", "&&", "~", "**"})) {
            break;
        }
        joined = token.isAnyOf({"::", "."});
        ++place;
    }
    if (!name || *name + 1 != place) {
        return std::nullopt;
    }
    // A constructor or a method of JavaScript has no type before it.
    const bool typeless = at(place).is("(") && at(past(place)).isAnyOf({"{", ":"}) &&
                          language_ != Language::Kotlin && !python() &&
                          (at(past(place)).is("{") || language_ == Language::C);
    return words > 1 || parameter || typeless ? name : std::nullopt;
}

const Node* Parser::declarator(const Token& type) {
    while (peek().isAnyOf({"*", "&"})) {
        ++next_;
    }
    const std::size_t first = next_;
    const Token& name = peek();
    next_ = past(next_);
    Token declaredType = type;
    if (take(":")) {
        declaredType = peek();
        next_ = pastTemplate(past(next_));
        take("?");
    }
    Nodes value;
    while (peek().is("[") && !peek().startsLine) {
        Nodes length = inside([this] { return items(); });
        length.insert(length.begin(), make(Kind::Name, first, {}, "[]"));
        value = {make(Kind::Call, first, length)};
    }
    if (take("=")) {
        value = {expression()};
    } else if (peek().isAnyOf({"(", "{"}) && !peek().startsLine) {
        Nodes arguments = inside([this] { return items(); });
        arguments.insert(arguments.begin(), make(Kind::Name, first, {}, type.text));
        value = {make(Kind::Call, first, arguments)};
    }
    Node* declared = make(Kind::Declare, first, value, name.text);
    declared->type = declaredType.text;
    declared->typeSpan = declaredType.span;
    return declared;
}

const Node* Parser::parameters() {
    const std::size_t first = next_;
    const auto list = [this] {
        Nodes found;
        while (!done()) {
            if (const auto name = declaredName(true); name && !at(*name).is("self")) {
                const Token& type = at(*name > next_ ? *name - 1 : end_);
                next_ = *name;
                found.push_back(declarator(type));
            } else if (!name) {
                found.push_back(make(Kind::Declare, next_));
            }
            while (!done() && !take(",")) {
                next_ = past(next_);
            }
        }
        return found;
    };
    if (peek().isName()) {
        ++next_;
        return make(Kind::Block, first, {make(Kind::Declare, first, {}, at(first).text)});
    }
    return make(Kind::Block, first, peek().is("(") ? inside(list) : Nodes());
}

/// From its parameters on.
const Node* Parser::function(std::size_t first, std::string_view name) {
    const Level level(*this);
    const Node* declared = parameters();
    Nodes steps;
    const bool arrow = language_ != Language::C && !python() && (take("=>") || take("->"));
    while (!python() && !arrow && !done() && !peek().isAnyOf({"{", "=", ";"})) {
        const std::size_t start = next_;
        if (language_ == Language::C && peek().isName() && peek(1).isAnyOf({"(", "{"}) &&
            tokens_[next_ - 1].isAnyOf({":", ","})) {
            ++next_; // A member's initialiser.
            const Node* value = bracketed();
            const Node* member =
                make(Kind::Member, start, {make(Kind::Name, start, {}, "this")}, at(start).text);
            steps.push_back(make(Kind::Assign, start, {member, value}, "="));
        } else {
            next_ = past(next_);
        }
    }
    const bool wasInside = std::exchange(inBrackets_, inBrackets_ && !peek().is("{"));
    if (python() || peek().is("{")) {
        steps.push_back(body(first));
    } else {
        take("=");
        const std::size_t start = next_;
        const Node* value = expression();
        steps.push_back(make(Kind::Return, start, {value}));
    }
    inBrackets_ = wasInside;
    const Node* whole = make(Kind::Block, first, steps);
    return program_.functions.emplace_back(make(Kind::Function, first, {declared, whole}, name));
}

const Node* Parser::declarationOrFunction() {
    const std::size_t first = next_;
    const auto name = python() && !peek().isAnyOf({"def", "async"}) ? std::nullopt : declaredName(false);
    if (!name) {
        return nullptr;
    }
    std::size_t typeAt = *name;
    while (typeAt > first && (typeAt == *name || !at(typeAt).isName() || at(typeAt).is("const"))) {
        --typeAt;
    }
    next_ = *name;
    const Token& after = at(past(*name + 1));
    if (peek(1).is("(") && (python() || at(typeAt).is("fun") || after.isAnyOf({"{", ":", "throws", "->"}) ||
                            (after.isAnyOf({"const", "override", "noexcept"}) && !after.startsLine))) {
        ++next_;
        return function(first, at(*name).isAnyOf({"__init__", "constructor"}) && !className_.empty()
                                   ? className_
                                   : at(*name).text);
    }
    Nodes declared;
    do {
        declared.push_back(declarator(at(typeAt)));
    } while (take(","));
    take(";");
    return make(Kind::Block, first, declared);
}

} // namespace frusta::code
