#include "code/syntax/parser.h"

namespace frusta::code {

/// A Declare for each, which has no name for a bare "=" or "&".
const Node* Parser::captures() {
    const std::size_t first = next_;
    const auto list = [this] {
        Nodes found;
        while (!done()) {
            const std::size_t start = next_;
            const bool shared = take("&");
            const std::string_view name = peek().isName() ? tokens_[next_++].text : "";
            Node* capture =
                make(Kind::Declare, start, !name.empty() && take("=") ? Nodes{expression()} : Nodes(), name);
            capture->reference = shared;
            found.push_back(capture);
            while (!done() && !take(",")) {
                next_ = past(next_);
            }
        }
        return found;
    };
    return make(Kind::List, first, inside(list));
}

const Node* Parser::lambda() {
    const std::size_t first = next_;
    if (script()) {
        next_ += peek().is("async") && !peek(1).is("=>") ? 1 : 0;
        if (take("function")) {
            take("*");
            const std::string_view name = peek().isName() ? tokens_[next_++].text : "";
            return function(first, name);
        }
    }
    Node* found = nullptr;
    if (cpp() && peek().is("[") && at(past(next_)).isAnyOf({"(", "{"})) {
        const Node* taken = captures();
        found = function(first, "");
        found->pattern = taken;
    } else if (python() && take("lambda")) {
        Nodes names;
        for (; !done() && !take(":"); next_ = past(next_)) {
            if (peek().isName()) {
                names.push_back(make(Kind::Declare, next_, {}, peek().text));
            }
        }
        const Node* result = make(Kind::Return, first, {expression()});
        found =
            make(Kind::Function, first, {make(Kind::Block, first, names), result, make(Kind::Block, first)});
        program_.functions.push_back(found);
    } else if ((peek().is("(") || peek().isName()) &&
               at(past(next_)).is(language_ == Language::Java ? "->" : "=>")) {
        found = function(first, "");
    }
    if (found != nullptr) {
        found->arrow = true;
    }
    return found;
}

/// Kotlin's "{ a, b -> ... }", whose value is that of its last statement.
const Node* Parser::trailingLambda() {
    const std::size_t first = next_;
    Nodes names;
    Nodes steps = inside([&] {
        for (; peek().isName() && peek(1).isAnyOf({",", "->"}); next_ += 2) {
            names.push_back(make(Kind::Declare, next_, {}, peek().text));
        }
        return statements();
    });
    if (names.empty()) {
        names.push_back(make(Kind::Declare, first, {}, "it"));
    }
    if (!steps.empty() && steps.back()->kind < Kind::Block) {
        steps.back() = make(Kind::Return, first, {steps.back()});
    }
    Node* found =
        make(Kind::Function, first,
             {make(Kind::Block, first, names), make(Kind::Block, first, steps), make(Kind::Block, first)});
    found->arrow = true;
    return program_.functions.emplace_back(found);
}

/// What follows `new`. An array is a Declare without a name.
const Node* Parser::creation() {
    const std::size_t first = next_;
    const Node* type = make(Kind::Name, first, {}, peek().isName() ? tokens_[next_++].text : "");
    while ((peek().isAnyOf({".", "::"}) && peek(1).isName()) ||
           (cpp() && peek().isName() && !peek().startsLine)) {
        next_ += peek().isName() ? 1 : 2;
        type = make(Kind::Member, first, {type}, at(next_ - 1).text);
    }
    const std::string_view element = pastTemplate(next_) > next_ ? at(pastTemplate(next_) - 2).text : "";
    next_ = pastTemplate(next_);
    const int pointers = cpp() && take("*") ? 1 : 0;
    if (peek().is("[")) {
        Nodes extents;
        while (peek().is("[")) {
            const Nodes more = inside([this] { return items(); });
            extents.insert(extents.end(), more.begin(), more.end());
            extents.resize(extents.size() + (more.empty() ? 1 : 0), make(Kind::Unknown, next_));
        }
        Node* array = make(Kind::Declare, first, peek().is("{") ? Nodes{bracketed()} : Nodes());
        array->type = type->word;
        array->extents = std::move(extents);
        array->pointers = pointers;
        array->made = true;
        return array;
    }
    Node* made =
        peek().is("(") || (cpp() && peek().is("{")) ? call(type, first) : make(Kind::Call, first, {type});
    made->made = true;
    made->type = element;
    if (language_ == Language::Java && peek().is("{")) {
        const Node* members = make(Kind::Group, first, inside([this] { return statements(); }));
        made->parts[0] = make(Kind::Class, first, {make(Kind::List, first, {type}), members});
    } else if (language_ == Language::CSharp && peek().is("{")) {
        made->pattern = bracketed();
    }
    return made;
}

/// Texts that stand side by side are one.
const Node* Parser::text() {
    const std::size_t first = next_;
    Nodes pieces;
    do {
        const std::size_t start = next_;
        const std::string_view prefix = peek().kind == Token::Kind::Text ? "" : tokens_[next_++].text;
        ++next_;
        Node* piece = make(Kind::Text, start, {}, at(next_ - 1).text);
        piece->type = prefix;
        pieces.push_back(piece);
    } while (peek().kind == Token::Kind::Text && (cpp() || (python() && inBrackets_)));
    return pieces.size() == 1 ? pieces[0] : make(Kind::Text, first, pieces);
}

const Node* Parser::primary() {
    const std::size_t first = next_;
    const bool global = cpp() && take("::");
    const Token& token = peek();
    if (kotlin() && token.is("{")) {
        return trailingLambda();
    }
    if (token.isAnyOf({"(", "[", "{"})) {
        return bracketed();
    }
    if (done() || token.isAnyOf({";", ",", ":"})) {
        return make(Kind::Unknown, first);
    }
    if (token.kind == Token::Kind::Text ||
        (peek(1).kind == Token::Kind::Text && token.isAnyOf({"f", "r", "b", "u", "L", "u8", "$", "@"}))) {
        return text();
    }
    if (const Node* found = script() && token.is("class") ? typeDefinition() : nullptr) {
        return found;
    }
    ++next_;
    if (token.is("new") && !python() && !peek().is("new") &&
        (peek().isName() || (language_ == Language::CSharp && peek().isAnyOf({"(", "["})))) {
        return creation();
    }
    Node* found =
        make(token.isName() ? Kind::Name : (token.kind == Token::Kind::Number ? Kind::Number : Kind::Unknown),
             first, {}, token.text);
    found->isExtern = global;
    return found;
}

const Node* Parser::bracketed() {
    const std::size_t first = next_;
    const bool round = peek().is("(");
    const bool record = peek().is("{") && (script() || (python() && (peek(2).is(":") || peek(1).is("}"))));
    const bool trailingComma = at(past(first) - 2).is(",");
    Nodes parts = inside([&] {
        inBrackets_ = true;
        return items(record);
    });
    if (parts.size() == 1 && parts[0]->kind == Kind::Comprehension) {
        return parts[0];
    }
    if (round && !parts.empty() && (!python() || (parts.size() == 1 && !trailingComma))) {
        return make(Kind::Unary, first, parts, "(");
    }
    return make(record ? Kind::Record : Kind::List, first, parts);
}

const Node* Parser::tuple(int leastPower) {
    const std::size_t first = next_;
    Nodes parts{expression(leastPower)};
    while (python() && take(",") && (inBrackets_ || !peek().startsLine)) {
        parts.push_back(expression(leastPower));
    }
    return parts.size() == 1 ? parts[0] : make(Kind::List, first, parts);
}

const Node* Parser::comprehension(const Node* value, std::size_t first) {
    const Level level(*this);
    if (take("if")) {
        const Node* test = expression(2);
        return make(Kind::If, first, {test, comprehension(value, first)});
    }
    if (!take("for")) {
        return make(Kind::Return, first, {value});
    }
    std::string_view word;
    Nodes parts = forHeader(word);
    parts.push_back(comprehension(value, first));
    return make(Kind::ForEach, first, parts);
}

/// One that has a name, as "fov: 45", ".fov = 45" or Python's "fov=45", is a Declare.
const Node* Parser::item(bool inRecord) {
    const std::size_t first = next_;
    const bool designated = cpp() && peek().is(".") && peek(2).is("=");
    next_ += designated ? 1 : 0;
    if (peek(1).is(":") || (peek(1).is("=") && (designated || python() || kotlin()))) {
        const Token& key = peek();
        next_ += 2;
        const Node* value = expression();
        const bool quoted = key.kind == Token::Kind::Text && key.text.size() > 1;
        return make(Kind::Declare, first, {value},
                    quoted ? key.text.substr(1, key.text.size() - 2) : key.text);
    }
    if (const Node* method = inRecord && script() && !peek(1).is("=") ? scriptMember() : nullptr) {
        return make(Kind::Declare, first, {method}, method->word);
    }
    const Node* value = expression();
    return python() && peek().is("for") ? make(Kind::Comprehension, first, {comprehension(value, first)})
                                        : value;
}

/// Values with commas between them.
Parser::Nodes Parser::items(bool inRecord) {
    Nodes found;
    while (!done()) {
        const std::size_t first = next_;
        found.push_back(item(inRecord));
        if (!done() && !peek().is(",")) {
            while (!done() && !peek().is(",")) {
                next_ = past(next_);
            }
            found.back() = make(Kind::Unknown, first);
        }
        take(",");
    }
    return found;
}

} // namespace frusta::code
