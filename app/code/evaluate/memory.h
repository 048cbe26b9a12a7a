#pragma once

#include "code/evaluate/notebook.h"

namespace frusta::code {

/// Where a value is kept: an item of a list, a field, or cells of a matrix. With none, it is kept nowhere.
struct Place {
    List* list = nullptr;
    bool variable = false; ///< The list is a scope's.
    Record* record = nullptr;
    std::string key;
    List* lengthOf = nullptr; ///< JavaScript's, which can be set.
    Matrix* matrix = nullptr;
    int stride = 0; ///< Between the four cells of a column or a row; 0 for one cell.
    std::size_t index = 0;
    Taint taint;                 ///< Of the way to it.
    std::optional<Value> absent; ///< What is read if nothing is there.
};

/// What a type of number does to its values; Anything for another type.
[[nodiscard]] Holds holdsOfType(std::string_view type);
/// What is left of a whole number in so many bits without a sign.
[[nodiscard]] double wrapped(double value, int bits);

/// Reads, writes and copies values, as each language does.
class Memory {
public:
    static constexpr std::size_t longestList = 1'000'000;

    explicit Memory(Notebook& notebook) : notebook_(notebook) {}

    /// Nothing if nothing is there. It is valid until the next statement is followed.
    [[nodiscard]] static Value* slot(const Place& place);
    /// What a pointer or a reference leads to, `steps` items on.
    [[nodiscard]] static Place target(const Value& address, std::ptrdiff_t steps = 0);
    /// The variable that a C++ reference stands for; any other place as it is.
    [[nodiscard]] static Place resolved(Place place);
    [[nodiscard]] static std::optional<Value> addressOf(const Place& place);
    [[nodiscard]] static Value nothing(bool undefined = false) {
        return {Number{0, true, false, true, undefined}};
    }

    Value read(const Place& place, const Span& span);
    /// Gives the value as the place now holds it.
    Value write(const Place& place, Value value, const Span& span);
    /// As a place of that kind would hold it. C++ copies where the other languages share.
    Value held(Value value, Holds holds, bool copies = true);
    Value copied(Value value, int depth = 0);
    /// Taints the value itself and not only one of its names.
    void taintWithin(const Value& value, const Taint& taint, int depth = 0);
    [[nodiscard]] double bytesOf(const Value& value, int itemBytes = 4, int depth = 0);

private:
    void writeCells(const Place& place, Value value, const Span& span);

    Notebook& notebook_;
};

} // namespace frusta::code
