#include "code/syntax/parser.h"

namespace frusta::code {

const Node* Parser::enumeration(std::size_t first, std::string_view name) {
    const Nodes constants = inside([this] {
        Nodes found;
        while (peek().isName()) {
            const std::size_t start = next_++;
            found.push_back(
                make(Kind::Declare, start, take("=") ? Nodes{expression()} : Nodes(), at(start).text));
            while (!done() && !peek().is(";") && !take(",")) {
                next_ = past(next_);
            }
        }
        return found;
    });
    return make(Kind::Enum, first, constants, name);
}

/// A method or a field of a class of JavaScript; nothing if it is neither.
const Node* Parser::scriptMember() {
    const std::size_t first = next_;
    std::size_t name = next_;
    while (name < first + 4 &&
           at(name).isAnyOf({"static", "async", "get", "set", "public", "private", "readonly"}) &&
           at(name + 1).isName()) {
        ++name;
    }
    const bool method = at(name + 1).is("(") && at(past(name + 1)).isAnyOf({"{", ":"});
    if (!at(name).isName() || !(method || at(name + 1).isAnyOf({"=", ":"}))) {
        return nullptr;
    }
    next_ = name + (method ? 1 : 0);
    Node* member = method ? function(first, at(name).text) : declarator({});
    member->setter = name > first && at(name - 1).is("set");
    program_.hasSetters = program_.hasSetters || member->setter;
    member->isStatic = at(first).is("static");
    member->getter = name > first && at(name - 1).is("get");
    return member;
}

/// Its name is the sign, or "operator" for a conversion, whose type is the last word of what it gives.
/// Nothing if none starts here.
const Node* Parser::operatorFunction() {
    constexpr std::size_t longestHead = 12;
    const std::size_t first = next_;
    std::size_t keyword = first;
    while (keyword < first + longestHead && !at(keyword).is("operator") &&
           (at(keyword).isName() || at(keyword).isAnyOf({"::", "&", "*", "<", ">"}))) {
        ++keyword;
    }
    std::size_t bracket = past(keyword + 1);
    while (bracket < keyword + longestHead && !at(bracket).is("(")) {
        ++bracket;
    }
    if (!at(keyword).is("operator") || !at(bracket).is("(")) {
        return nullptr;
    }
    const Node type = head(keyword);
    next_ = bracket;
    Node* found = function(first, at(keyword + 1).isName() ? "operator" : at(keyword + 1).text);
    found->type = at(keyword + 1).isName() ? at(bracket - 1).text : type.type;
    found->owner = type.owner;
    found->reference = type.reference;
    found->isStatic = type.isStatic || at(first).is("friend");
    return found;
}

/// The last of a template's arguments, which end before `after`.
std::string_view Parser::typeArgumentBefore(std::size_t after) const {
    return at(after - 3).is("unsigned") ? unsignedType(at(after - 2).text) : at(after - 2).text;
}

/// A function such as "template <> void Layout::push<float>(int count)". Nothing if none starts here.
const Node* Parser::specialisation() {
    constexpr std::size_t longestHead = 12;
    const std::size_t first = next_ + 3;
    for (std::size_t name = first + 1;
         peek(2).is(">") && name < first + longestHead && at(name).kind != Token::Kind::Text &&
         !at(name).isAnyOf({"(", "{", ";"});
         ++name) {
        if (const std::size_t after = pastTemplate(name + 1);
            at(name).isName() && after > name + 1 && at(after).is("(")) {
            next_ = first;
            const Node type = head(name);
            next_ = after;
            Node* found = function(first, at(name).text);
            found->type = type.type;
            found->owner = type.owner;
            found->pointers = type.pointers;
            found->reference = type.reference;
            found->isStatic = type.isStatic;
            found->element = typeArgumentBefore(after);
            return found;
        }
    }
    return nullptr;
}

const Node* Parser::pythonClass() {
    const std::size_t first = next_++;
    const std::string_view name = peek().text;
    next_ = past(next_);
    const Node* bases =
        make(Kind::List, first, peek().is("(") ? inside([this] { return items(); }) : Nodes());
    const Node* members = body(first);
    Node* found = make(Kind::Class, first, {bases, make(Kind::Group, first, members->parts)}, name);
    found->dataClass = !bases->parts.empty() && (*bases)[0].word == "NamedTuple";
    for (std::size_t back = 1; back <= std::min<std::size_t>(first, 16) && !found->dataClass; ++back) {
        found->dataClass = at(first - back).is("dataclass") && at(first - back - 1).isAnyOf({"@", "."}) &&
                           at(first - back).span.line + 2 >= at(first).span.line;
    }
    return found;
}

/// The T of a "template <class T>" that ends before `place`; empty unless it is the only type there.
std::string_view Parser::typeParameterBefore(std::size_t place) const {
    constexpr std::size_t longest = 16;
    std::vector<std::string_view> names;
    for (std::size_t back = 2; at(place - 1).is(">") && back <= std::min(place, longest); ++back) {
        const Token& token = at(place - back);
        if (token.is("template")) {
            return names.size() == 1 ? names[0] : "";
        }
        names.insert(names.end(), token.isAnyOf({"class", "typename"}) ? 1 : 0, at(place - back + 1).text);
    }
    return "";
}

const Node* Parser::classDefinition(std::size_t first, std::size_t keyword, std::size_t brace) {
    std::string_view name =
        at(keyword + 1).isName() && !at(keyword + 1).is("extends") ? at(keyword + 1).text : "";
    if (name.empty() && cpp() && at(past(brace)).isName()) {
        name = at(past(brace)).text;
    }
    Nodes bases;
    Nodes members;
    next_ = std::min(keyword + 2, brace);
    if (kotlin() && peek().is("(")) {
        // Its parameters are seen by the fields' values, so they are taken for fields themselves.
        const Node* declared = parameters();
        Node* primary =
            make(Kind::Function, first, {declared, make(Kind::Block, first), make(Kind::Block, first)}, name);
        primary->made = true;
        members.push_back(primary);
    }
    for (std::size_t i = next_; i < brace; i = pastTemplate(past(i))) {
        if (at(i).isName() && !at(i + 1).isAnyOf({".", "::"}) &&
            !at(i).isAnyOf({"public", "private", "protected", "virtual", "final", "extends", "implements"})) {
            bases.push_back(make(Kind::Name, i, {}, at(i).text));
        }
    }
    next_ = brace;
    const std::string_view outer = std::exchange(className_, name.empty() ? "class" : name);
    Nodes more = inside([this] { return statements(); });
    more = at(keyword).is("union") ? overlaid(more, first) : more;
    className_ = outer;
    members.insert(members.end(), more.begin(), more.end());
    Node* found =
        make(Kind::Class, first, {make(Kind::List, first, bases), make(Kind::Group, first, members)}, name);
    found->element = typeParameterBefore(first);
    return found;
}

/// A class, an enumeration or a namespace, with what is declared after it. Nothing if no body follows.
const Node* Parser::typeDefinition() {
    constexpr int longestHead = 32;
    const std::size_t first = next_;
    std::size_t place = next_;
    std::optional<std::size_t> keyword;
    for (int i = 0; i < longestHead && place < end_ && !at(place).isAnyOf({"{", ";", "="});
         ++i, place = past(place)) {
        if (keyword ? at(place).is("(") && !kotlin()
                    : !at(place).isName() || (i > 0 && at(place).startsLine)) {
            return nullptr;
        }
        if (!keyword &&
            (at(place).isAnyOf({"class", "struct", "union", "namespace", "interface", "enum", "extern"}) ||
             (kotlin() && at(place).is("object")))) {
            keyword = at(place).is("extern") && at(place + 1).isName() ? std::nullopt : std::optional(place);
        }
    }
    if (!keyword || !at(place).is("{")) {
        return nullptr;
    }
    const Token& word = at(*keyword);
    const bool nameless =
        *keyword + 1 == place && at(past(place)).is(";") && !className_.empty() && !word.is("enum");
    next_ = place;
    if (word.isAnyOf({"namespace", "extern", "object"}) || nameless) {
        program_.namespaces.insert(at(place - 1).text);
        Nodes members = inside([this] { return statements(); });
        Node* group = make(Kind::Group, first, word.is("union") ? overlaid(members, first) : members);
        group->word = word.text;
        group->owner = word.is("namespace") && *keyword + 1 < place ? at(place - 1).text : "";
        return group;
    }
    const Token& name = at(*keyword + (at(*keyword + 1).isAnyOf({"class", "struct"}) ? 2 : 1));
    const Node* defined = word.is("enum") ? enumeration(first, name.isName() ? name.text : "")
                                          : classDefinition(first, *keyword, place);
    const bool declares =
        cpp() && (peek().isName() || peek().is("*")) && (!peek().startsLine || peek(1).is(";"));
    if (!declares) {
        return defined;
    }
    Nodes all{defined};
    for (const Node* each : declarators({.type = word.is("enum") ? "int" : defined->word})) {
        all.push_back(at(first).is("typedef") ? make(Kind::Alias, first, {each}, each->word) : each);
    }
    return make(Kind::Group, first, all);
}

} // namespace frusta::code
