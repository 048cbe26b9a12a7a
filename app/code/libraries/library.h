#pragma once

#include "code/libraries/calls.h"

namespace frusta::code {

/// A variable that is being declared with a type which the text does not define.
struct Declaration {
    std::string_view type;
    std::string_view name;
    std::optional<Value> initial;
    Span span;
};

/// What the interpreter asks of a library. Each answer is nothing where the thing is not the library's.
class Library {
public:
    virtual ~Library() = default;

    /// A function, a constructor, or a method of the call's receiver.
    virtual std::optional<Value> call(const Call& call) = 0;
    /// A name that the text gives no value, with its dots, such as "Vector3.UnitY" or "GL_TRIANGLES".
    virtual std::optional<Value> constant(std::string_view /*name*/) { return std::nullopt; }
    virtual std::optional<Value> declared(const Declaration& /*declaration*/) { return std::nullopt; }
};

} // namespace frusta::code
