#pragma once

#include "code/libraries/calls.h"

// How a matrix library is described. Each has a file of tables here, and a line in dialect.cpp.

namespace frusta::code {

/// One way of calling a function. Of those with the same name, the first that fits is taken.
struct Signature {
    std::string_view names; ///< With spaces between them, as in every list of words here.
    Action action;
    /// A letter for each argument; a method's receiver is the first.
    ///
    ///     m  a matrix                       n  a number
    ///     k  one that is known to be so     a  an angle, which is taken first wherever it stands
    ///     q  a quaternion                   t  top, where it stands before bottom
    ///     v  a vector                       x  a vector, or three numbers
    ///     p  a point to be transformed      e  the same, taken as three numbers
    ///     d  a direction, likewise          0  an offset into the array before it
    ///     o  where the result goes          _  something that does not matter
    ///     *  all the rest                   |  what follows may be left out
    ///
    /// A capital also receives the result, unless there is an o. A transform is multiplied onto the right of
    /// the matrix that it is given.
    std::string_view takes;
    /// For Steps, the factors from left to right, each a letter and the index of its number or vector: x, y
    /// or z for a turn, t to translate, s to scale, q for a quaternion. A capital goes the other way.
    /// For a Quaternion or a Vector, its components in the order of the arguments.
    std::string_view recipe{};
    bool onLeft = false; ///< It is multiplied onto the left instead.
};

/// A name with a value: the identity matrix if it has no numbers, an angle in radians if one, or a vector.
struct Constant {
    std::string_view names;
    std::size_t count = 0;
    std::array<double, 3> numbers{};
};

/// Calls that are written in the same way and share their habits.
struct Dialect {
    /// What stands before a name: "-" for nothing, "*" for anything, "." for an object that it is a method
    /// of.
    std::string_view qualifiers;
    std::string_view languages{}; ///< Any, if empty.
    std::string_view signs{};     ///< If there are any, the text must hold one of them.
    Habits habits{};
    std::span<const Signature> forms;
    std::span<const Constant> constants{};
    std::string_view identityTypes{}; ///< A variable of such a type starts as the identity.
    std::string_view keywords{};      ///< The names of parameters, in their order.
    Output output = Output::Returned; ///< Stack and WithOffsets bring rules of their own.
    bool superseded = false;          ///< An old version, which goes first once a call has fitted it alone.

    [[nodiscard]] bool speaks(Language language) const;
    [[nodiscard]] bool answersTo(std::string_view qualifier, Language language) const;
};

struct Listing {
    const Dialect* dialect;
    const Signature* form;
    CallRow row;
};

[[nodiscard]] std::vector<std::string_view> wordsIn(std::string_view list);
[[nodiscard]] bool isAmong(std::string_view word, std::string_view list);

/// In the order in which they are tried.
[[nodiscard]] std::span<const Dialect* const> allDialects();
/// Every form of that name, with or without suffixes such as f, RH_ZO or _lh.
[[nodiscard]] std::span<const Listing> listingsOf(std::string_view name);

[[nodiscard]] std::span<const Dialect> androidDialects();
[[nodiscard]] std::span<const Dialect> angelDialects();
[[nodiscard]] std::span<const Dialect> cglmDialects();
[[nodiscard]] std::span<const Dialect> cuonDialects();
[[nodiscard]] std::span<const Dialect> directXDialects();
[[nodiscard]] std::span<const Dialect> dotNetDialects();
[[nodiscard]] std::span<const Dialect> fixedFunctionDialects();
[[nodiscard]] std::span<const Dialect> glmDialects();
[[nodiscard]] std::span<const Dialect> glMatrixDialects();
[[nodiscard]] std::span<const Dialect> jomlDialects();
[[nodiscard]] std::span<const Dialect> m4Dialects();
[[nodiscard]] std::span<const Dialect> numPyDialects();
[[nodiscard]] std::span<const Dialect> pyrrDialects();
[[nodiscard]] std::span<const Dialect> qtDialects();
[[nodiscard]] std::span<const Dialect> vmathDialects();

} // namespace frusta::code
