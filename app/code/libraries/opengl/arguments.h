#pragma once

#include "code/evaluate/notebook.h"
#include "code/libraries/opengl/names.h"

namespace frusta::code::opengl {

/// The numbers of an array as they lie in memory. One that is not known is NaN.
struct Cells {
    std::vector<double> numbers;
    Taint taint;
    int itemBytes = 4;
    bool positionsOnly = false; ///< They were picked from structs, three from each, so no stride applies.
};

/// Nothing for what is no array.
[[nodiscard]] std::optional<Cells> cellsOf(const Value& value, std::size_t most);

/// What tells one object of OpenGL from another, even where the text gives it only a name. Empty for none.
[[nodiscard]] std::string keyOf(const Value& value);

[[nodiscard]] inline Value whole(std::size_t number) {
    return {Number{static_cast<double>(number), true}};
}

/// A call of OpenGL. Arguments that are missing are unknown.
struct Command {
    const Call& call;
    std::string name; ///< As `functionOf` gives it.
    Notebook& notebook;

    [[nodiscard]] bool is(std::initializer_list<std::string_view> names) const { return among(name, names); }
    [[nodiscard]] std::size_t count() const { return call.arguments.size(); }
    [[nodiscard]] Value operator[](std::size_t i) const;
    /// A whole number or a constant; a null pointer is 0. Nothing is assumed.
    [[nodiscard]] std::optional<int> integer(std::size_t i) const;
    /// Assumes a value if there is none.
    [[nodiscard]] double number(std::size_t i, Taint& taint, std::optional<double> usual = {}) const;
    [[nodiscard]] std::string key(std::size_t i) const { return keyOf((*this)[i]); }
    /// Writes where the argument points.
    void output(std::size_t i, const std::vector<Value>& values) const;
    /// A new object: a number, or in JavaScript something that fields can be hung on.
    [[nodiscard]] Value newObject() const;
};

} // namespace frusta::code::opengl
