#include "code/syntax/parser.h"

namespace frusta::code {

std::optional<std::size_t> Parser::declaredName(bool parameter) const {
    constexpr int longestHead = 24;
    std::optional<std::size_t> name;
    int words = 0;
    bool joined = false;
    std::size_t place = next_;
    for (int i = 0; i < longestHead; ++i) {
        const Token& token = at(place);
        // Old C has a function's type on a line of its own.
        const bool mayWrap =
            typesLead() && (bytesOfType(at(place - 1).text) > 0 ||
                            at(place - 1).isAnyOf({"void", "*", "static", "inline", "const"}) ||
                            (at(place + 1).is("(") && at(past(place + 1)).is("{")));
        if (i > 0 && !parameter && token.startsLine && !mayWrap) {
            break;
        }
        if (token.isName() &&
            !token.isAnyOf({"new", "await", "delete", "else", "not", "typeof", "instanceof"}) &&
            !(i > 0 && !cpp() && token.isAnyOf({"in", "of", "as", "until"}))) {
            words += joined ? 0 : 1;
            name = place;
        } else if (pastTemplate(place) > place && name) {
            place = pastTemplate(place) - 1;
        } else if (name && token.is("[") && at(place + 1).isAnyOf({"]", ","}) &&
                   (at(past(place)).isName() || (!cpp() && at(past(place)).is("[")))) {
            place = past(place) - 1;
        } else if (i == 0 && token.is("~") && !className_.empty() && at(place + 1).is(className_)) {
            words = 1; // A destructor.
        } else if (!name || !(token.isAnyOf({"::", ".", "~", "..."}) ||
                              (cpp() && token.isAnyOf({"*", "&", "&&", "**"})))) {
            break;
        }
        joined = token.isAnyOf({"::", "."});
        ++place;
    }
    if (!name || *name + 1 != place) {
        return std::nullopt;
    }
    // A constructor, or a method of JavaScript, has no type before it.
    const bool typeless = at(place).is("(") && !kotlin() && !python() &&
                          (at(past(place)).is("{") || (at(past(place)).is(":") && !script()) ||
                           (!className_.empty() && at(*name).is(className_)));
    return words > 1 || parameter || typeless ? name : std::nullopt;
}

Node Parser::head(std::size_t name) {
    Node type;
    std::size_t last = name;
    if (name >= next_ + 2 && at(name - 1).is("::")) {
        type.owner = at(name - 2).text;
        last = name - 2;
    }
    for (std::size_t i = next_; i < last; i = past(i)) {
        const Token& token = at(i);
        if (pastTemplate(i) > i) {
            const std::size_t after = pastTemplate(i);
            for (++i; i + 1 < after; ++i) {
                // The numbers of a std::array<float, 16>, and the lists within a list.
                if (at(i).kind == Token::Kind::Number && type.type == "array") {
                    type.extents.push_back(make(Kind::Number, i, {}, at(i).text));
                }
                const bool settled = Token{.text = type.element}.isAnyOf({"vector", "*"});
                const std::string_view word = isSmartPointer(at(i).text) ? "*" : at(i).text;
                type.element = !settled && (at(i).isName() || at(i).is("*")) ? word : type.element;
            }
        } else if (token.isName() && !token.isAnyOf({"const", "static", "extern", "inline", "ref", "out"})) {
            const bool goesOn = type.type == "unsigned" || (token.is("int") && isIntegerType(type.type));
            type.type = !goesOn ? token.text : (token.is("int") ? type.type : unsignedType(token.text));
            type.typeSpan = {goesOn ? type.typeSpan.begin : token.span.begin, token.span.end,
                             token.span.line};
        } else if (token.is("[")) {
            type.extents.push_back(make(Kind::Unknown, i));
        }
        type.isStatic =
            type.isStatic || token.is("static") || (token.is("const") && language_ == Language::CSharp);
        type.isExtern = type.isExtern || token.is("extern");
        type.pointers += token.is("*") ? 1 : (token.is("**") ? 2 : 0);
        type.reference = type.reference || token.isAnyOf({"&", "&&", "ref", "out"});
        type.moves = type.moves || token.is("&&");
        type.rest = type.rest || token.isAnyOf({"...", "params", "vararg"});
    }
    if (type.type == "array" && !type.extents.empty()) {
        type.type = type.element;
        type.wrapped = true;
    } else if (isSmartPointer(type.type) && cpp()) {
        type.type = std::exchange(type.element, "");
        type.smart = true;
        ++type.pointers;
    }
    next_ = name;
    return type;
}

Node* Parser::declarator(const Node& type) {
    Node shape = type;
    for (; peek().isAnyOf({"*", "**", "&", "..."}); ++next_) {
        shape.pointers += cpp() && !peek().is("&") ? 1 : 0;
        shape.reference = shape.reference || peek().is("&");
        shape.rest = !cpp();
    }
    const std::size_t first = next_;
    const std::string_view name = peek().isName() ? peek().text : "";
    if (peek().isAnyOf({"[", "{"})) {
        shape.pattern = bracketed();
    } else {
        next_ = past(next_);
    }
    if (!typesLead() && take(":")) {
        shape.type = python() ? "" : peek().text;
        shape.typeSpan = peek().span;
        do {
            next_ = pastTemplate(past(next_));
        } while (take(".") || take("|"));
        take("?");
    }
    while (peek().is("[") && !peek().startsLine) {
        shape.extents.push_back(inside([this] { return expression(); }));
    }
    Nodes value;
    if (language_ == Language::CSharp && peek().is("{")) {
        next_ = past(next_); // A property's accessors.
    }
    if (take("=")) {
        value = {expression()};
    } else if (type.smart && peek().isAnyOf({"(", "{"})) {
        value = inside([this] { return items(); });
    } else if (cpp() && peek().is("{")) {
        value = {bracketed()};
    } else if (cpp() && peek().is("(") && !peek().startsLine) {
        Node* made = call(make(Kind::Name, first, {}, type.type), first);
        made->type = type.element;
        value = {made};
    }
    if (type.wrapped && value.size() == 1 && value[0]->kind == Kind::List && value[0]->parts.size() == 1 &&
        (*value[0])[0].kind == Kind::List) {
        value = value[0]->parts;
    }
    Node* declared = make(Kind::Declare, first, value, name);
    shape.kind = Kind::Declare;
    shape.span = declared->span;
    shape.word = name;
    shape.symbol = declared->symbol;
    shape.depth = declared->depth;
    shape.parts = std::move(value);
    *declared = std::move(shape);
    return declared;
}

Parser::Nodes Parser::declarators(Node type) {
    Nodes declared;
    do {
        declared.push_back(declarator(type));
        type.pointers = type.smart ? 1 : 0;
        type.reference = false;
    } while (take(","));
    take(";");
    return declared;
}

const Node* Parser::functionPointer() {
    const std::size_t first = next_;
    const std::size_t bracket = first + (peek().isAnyOf({"static", "const"}) ? 2 : 1);
    if (!cpp() || !at(bracket - 1).isName() || !at(bracket).is("(") || !at(bracket + 1).is("*") ||
        !at(bracket + 2).isName() || !at(bracket + 3).is(")") || !at(bracket + 4).is("(")) {
        return nullptr;
    }
    next_ = past(bracket + 4);
    Node* declared =
        make(Kind::Declare, first, take("=") ? Nodes{expression()} : Nodes(), at(bracket + 2).text);
    declared->pointers = 1;
    declared->isStatic = at(first).is("static");
    return declared;
}

const Node* Parser::parameters() {
    const std::size_t first = next_;
    const auto list = [this] {
        Nodes found;
        while (!done() && !(peek().isAnyOf({"void", "GLvoid", "VOID"}) && next_ + 1 == end_)) {
            if (const Node* pointer = functionPointer()) {
                found.push_back(pointer);
            } else {
                const auto name = declaredName(true);
                found.push_back(name || !typesLead() ? declarator(name ? head(*name) : Node())
                                                     : make(Kind::Declare, next_));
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

const Node* Parser::initialisers() {
    const std::size_t first = next_;
    Nodes calls;
    // The first C declares its parameters' types here.
    const bool oldStyle = cpp() && peek().isName() && !peek().isAnyOf({"const", "override", "noexcept"});
    while (!done() && !peek().isAnyOf({"{", "=", "=>"}) && (oldStyle || !peek().is(";")) &&
           !(kotlin() && peek().startsLine)) {
        const std::size_t start = next_++;
        if (typesLead() && at(start).isName() && (peek().is("(") || (peek().is("{") && cpp())) &&
            at(start - 1).isAnyOf({":", ",", "::"}) && at(first).is(":")) {
            calls.push_back(call(make(Kind::Name, start, {}, at(start).text), start));
        } else {
            next_ = past(start);
        }
    }
    return make(Kind::Block, first, calls);
}

/// From its parameters on.
Node* Parser::function(std::size_t first, std::string_view name) {
    const Level level(*this);
    const Node* declared = parameters();
    const bool arrow = !cpp() && !python() && (take("=>") || take("->"));
    const Node* initial = python() || arrow ? make(Kind::Block, next_) : initialisers();
    const bool wasInside = std::exchange(inBrackets_, inBrackets_ && !peek().is("{"));
    const std::string_view outer = std::exchange(className_, "");
    const Node* steps = nullptr;
    if (python() || peek().is("{")) {
        steps = body(first);
    } else if (arrow || take("=") || take("=>")) {
        const std::size_t start = next_;
        steps = make(Kind::Return, start, {expression()});
    } else {
        steps = make(Kind::Unknown, next_); // It is only announced.
    }
    className_ = outer;
    inBrackets_ = wasInside;
    Node* found = make(Kind::Function, first, {declared, steps, initial}, name);
    if (steps->kind != Kind::Unknown) {
        program_.functions.push_back(found);
    }
    return found;
}

const Node* Parser::declarationOrFunction() {
    const std::size_t first = next_;
    if ((script() || cpp()) && peek().isAnyOf({"var", "let", "const", "auto"}) &&
        peek(1).isAnyOf({"[", "{"})) {
        return make(Kind::Group, first, declarators(head(next_ + 1)));
    }
    if (const Node* pointer = functionPointer()) {
        take(";");
        return pointer;
    }
    const bool renames = cpp() && take("typedef");
    const auto name = python() && !peek().isAnyOf({"def", "async"}) ? std::nullopt : declaredName(false);
    if (!name || at(*name).is("function")) {
        return nullptr;
    }
    const Node type = head(*name);
    const Token& after = at(past(*name + 1));
    const bool oldStyle = cpp() && peek(2).isName() && peek(3).isAnyOf({",", ")"}) &&
                          (bytesOfType(after.text) > 0 || after.is("register"));
    const bool announced =
        typesLead() && after.isAnyOf({";", "="}) &&
        (!cpp() || !className_.empty() || type.type == "void" || peek(2).isAnyOf({")", "void", "const"}) ||
         (peek(2).isName() && peek(3).isName() && !peek(2).is("new")) ||
         (bytesOfType(peek(2).text) > 0 && !peek(3).is("(")));
    const bool property = language_ == Language::CSharp && peek(1).is("=>");
    if (property ||
        (peek(1).is("(") &&
         (!typesLead() || oldStyle || announced || after.isAnyOf({"{", ":", "throws", "->", "=>"}) ||
          (after.isAnyOf({"const", "override", "noexcept"}) && !after.startsLine)))) {
        ++next_;
        Node* found = function(first, at(*name - 1).is("~") ? "~" : at(*name).text);
        found->type = type.type;
        found->owner = type.owner.empty() && at(*name - 1).is("~") ? at(*name).text : type.owner;
        found->pointers = type.pointers;
        found->reference = type.reference;
        found->isStatic = type.isStatic || (python() && at(first - 1).is("staticmethod"));
        found->classMethod = python() && at(first - 1).is("classmethod");
        found->getter = property || (python() && at(first - 1).is("property"));
        found->setter = python() && at(first - 1).is("setter");
        program_.hasSetters = program_.hasSetters || found->setter;
        return found;
    }
    Nodes declared = declarators(type);
    for (const Node*& each : declared) {
        each = renames ? make(Kind::Alias, first, {each}, each->word) : each;
    }
    return make(Kind::Group, first, declared);
}

} // namespace frusta::code
