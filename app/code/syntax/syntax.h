#pragma once

#include "code/syntax/tokens.h"

#include <deque>

namespace frusta::code {

/// One shape of tree for all the languages. Whatever cannot be parsed is an Unknown.
struct Node {
    enum class Kind {
        Unknown,
        Number,
        Text,
        Name,
        Member, ///< `word` of the part.
        Index,
        Call, ///< The callee, then the arguments. `type` is a template argument.
        Unary,
        Binary,
        Assign, ///< `word` is =, += and so on.
        Choice, ///< A condition and two values.
        Cast,
        List,
        Record, ///< Each part is a Declare.
        Block,
        Declare, ///< `word` of `type`, with a value or without.
        If,      ///< Conditions and bodies in turn, and perhaps a last body.
        Loop,    ///< A start, a condition, a step and a body.
        Once,    ///< A body that `break` leaves.
        Return,
        Break,
        Continue,
        Function ///< A Block of Declares for the parameters, and a body.
    };

    Kind kind = Kind::Unknown;
    Span span;
    std::string_view word;
    std::string_view type;
    Span typeSpan;
    std::vector<const Node*> parts;
    int depth = 0;

    [[nodiscard]] const Node& operator[](std::size_t index) const { return *parts[index]; }
};

struct Program {
    std::deque<Node> nodes; ///< Each after its parts.
    const Node* top = nullptr;
    std::vector<const Node*> functions;
};

/// Never gives up on what it does not know, but throws a Refusal for nesting past the limit.
[[nodiscard]] Program parsed(const std::vector<Token>& tokens, Language language);

/// Such as "float", "GLint" or "Double".
[[nodiscard]] bool isIntegerType(std::string_view type);
[[nodiscard]] bool isRealType(std::string_view type);

} // namespace frusta::code
