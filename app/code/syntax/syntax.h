#pragma once

#include "code/syntax/tokens.h"

#include <deque>
#include <unordered_map>
#include <unordered_set>

namespace frusta::code {

/// One shape of tree for all the languages. Whatever cannot be parsed is an Unknown.
struct Node {
    enum class Kind {
        Unknown,
        Number,
        Text,   ///< `word` with its quotes; `type` is a prefix such as Python's f.
        Name,   ///< `isExtern` after C++'s "::".
        Member, ///< `word` of the part. `type` is the sign between them.
        Index,
        Slice, ///< A list, and a List for each axis: an index, or a start, an end and perhaps a step.
        Call,  ///< The callee, then the arguments. `type` is a template argument.
        Unary,
        Binary,
        Assign, ///< `word` is =, += and so on.
        Choice, ///< A condition and two values.
        Cast,   ///< To `word`.
        List,
        Record,        ///< Each part is a Declare, or something that is spread.
        Comprehension, ///< A ForEach, in which each Return gives an item.
        Block,
        Group,   ///< Statements without a scope of their own. `owner` is a namespace's name.
        Label,   ///< `word`, with the statement that a break may name by it.
        Declare, ///< `word` of `type`, with a value or without.
        If,      ///< Conditions and bodies in turn, and perhaps a last body.
        Loop,    ///< A start, a condition, a step and a body. `word` is for, while or do.
        ForEach, ///< A Declare, what it goes through, and a body. `word` is "in" for JavaScript's keys.
        Switch,  ///< A subject, then Cases and statements.
        Case,    ///< With its values; with none it is the default.
        Return,  ///< `word` is return or throw.
        Break,   ///< `word` is break or goto, and `type` a label.
        Continue,
        Global,   ///< Python's: Names that are not local.
        Function, ///< A Block of Declares for the parameters, a body, and a Block of Calls that initialise.
        Class,    ///< A List of the Names of its bases, and a Group of members.
        Enum,     ///< A Declare for each constant.
        Overlay,  ///< `word` is a union's other name for the part: a Declare, or a Group of them that it
                  ///< cannot be matched to.
        Alias     ///< `word` is another name for the type of the Declare that is the part.
    };

    Kind kind = Kind::Unknown;
    Span span;
    std::string_view word;
    std::string_view type;
    Span typeSpan;
    std::vector<const Node*> parts;
    int depth = 0;
    std::size_t symbol = 0; ///< The same for the same `word`, and quicker to compare.

    std::string_view element; ///< The last template argument of `type`; a Class's one type parameter; what a
                              ///< Function is specialised for.
    std::string_view owner;   ///< The class in "Camera::look".
    std::vector<const Node*> extents; ///< Of an array that is declared or made.
    const Node* pattern =
        nullptr; ///< A List or a Record that takes the declared value apart; a lambda's captures.
    int pointers = 0;
    int item = -1; ///< In an Overlay: a place in the array, or -1 for a field that is none.
    bool reference = false;
    bool moves = false; ///< The reference is C++'s &&.
    bool isStatic = false;
    bool isExtern = false;
    bool rest = false;        ///< A parameter that takes all further arguments.
    bool made = false;        ///< A Call after `new`, or one that constructs a variable.
    bool postfix = false;     ///< As in i++.
    bool getter = false;      ///< A Function that is called by naming it.
    bool setter = false;      ///< A Function that is called by assigning to its name.
    bool wrapped = false;     ///< The array is a std::array, which takes one more pair of braces.
    bool smart = false;       ///< The pointer is one of C++'s smart ones.
    bool classMethod = false; ///< A Function of Python whose first parameter is its class.
    bool dataClass = false;   ///< A Class of Python that is made from the values of its fields.
    bool arrow = false;       ///< A Function that has no `this` of its own.
    bool declares = false;    ///< A Block that needs a scope.

    [[nodiscard]] const Node& operator[](std::size_t index) const { return *parts[index]; }
};

struct Program {
    std::deque<Node> nodes; ///< Each after its parts.
    const Node* top = nullptr;
    std::vector<const Node*> functions;
    std::unordered_map<std::string_view, std::size_t> symbols{{"", 0}};
    std::unordered_set<std::string_view> namespaces;
    bool hasSetters = false;
};

/// Never gives up on what it does not know, but throws a Refusal for nesting past the limit.
[[nodiscard]] Program parsed(const std::vector<Token>& tokens, Language language);

/// The one word that stands for "unsigned" and `type`.
[[nodiscard]] std::string_view unsignedType(std::string_view type);
/// Such as "float", "GLint" or "Double".
[[nodiscard]] bool isIntegerType(std::string_view type);
[[nodiscard]] bool isRealType(std::string_view type);
[[nodiscard]] bool isSmartPointer(std::string_view type);
/// 0 for a type that is no number.
[[nodiscard]] int bytesOfType(std::string_view type);

} // namespace frusta::code
