#pragma once

#include "code/syntax/tokens.h"

#include <deque>
#include <span>

// What expressions come to. A matrix remembers the calls that made it, so that they can become a scene.

namespace frusta::code {

/// The remarks of the notebook that a value depends on. Only those that reach a camera are reported.
class Taint {
public:
    /// The notebook's first remark. It is an assumption that stands for all that a full taint has no room
    /// for.
    static constexpr std::size_t overflow = 0;

    void add(std::size_t remark);
    void add(const Taint& other);
    [[nodiscard]] const std::vector<std::size_t>& remarks() const { return remarks_; }

private:
    std::vector<std::size_t> remarks_;
};

/// A name, or a condition, without a value. It is given one when something needs it.
struct Open {
    std::string name;
    bool integer = false;
    bool negated = false;  ///< For a condition.
    bool result = false;   ///< It comes from a function that the text does not define.
    bool succeeds = false; ///< It is false only after an error, as a file's stream is.
};

struct Number {
    double value = 0;
    bool integer = false;
    bool radians = false; ///< It came from pi, or from a conversion to radians.
    bool null = false;    ///< It is no number but null, None or undefined.
    bool undefined = false;
    /// As a library's argument: it rests on no assumption but those under which the call is reached.
    bool certain = false;
    bool isUnsigned = false; ///< Of 32 bits, so that it wraps round.
    bool letter = false;     ///< It is a char, and joins a text as one.
    /// The remark on a fraction or a sign that was lost on the way, or 0. It matters only in a projection.
    std::uint32_t truncation = 0;
};

struct List;
struct Matrix;
struct Record;
struct Closure;
struct Class;

/// The place of an item in a list, as C has it.
struct Pointer {
    List* list = nullptr;
    std::ptrdiff_t offset = 0;
    bool flat = false; ///< It counts the numbers of the lists within the list. Libraries are given none such.
    bool backwards = false; ///< A reverse iterator.
};

/// The place of a variable or of a field. Libraries are given what is there instead.
struct Reference {
    List* variables = nullptr;
    Record* record = nullptr;
    std::size_t index = 0; ///< Among the variables, or in the record's order.

    bool operator==(const Reference&) const = default;
};

/// What the type of a variable, a field or an item does to the values that it is given.
enum class Holds : std::uint8_t {
    Anything,
    Whole,
    Unsigned8,
    Unsigned16,
    Unsigned32,
    Real,
    Truth,
    Address,
    Alias
};

[[nodiscard]] inline bool isWhole(Holds holds) {
    return holds >= Holds::Whole && holds <= Holds::Unsigned32;
}

struct Text {
    std::string content;
    Span span; ///< Of the content in the source; of the first piece, for one that was joined.
};

struct Value {
    std::variant<Open, Number, List*, Matrix*, Record*, Text*, Closure*, Pointer, Reference> data;
    Taint taint;
    Span span;
    Holds holds = Holds::Anything;

    template <class Type>
    [[nodiscard]] const Type* as() const {
        return std::get_if<Type>(&data);
    }
    template <class Type>
    [[nodiscard]] Type* to() const {
        return as<Type*>() != nullptr ? *as<Type*>() : nullptr;
    }
};

/// In the order in which they belong in a product.
enum class Role { Projection, View, Model, None };

struct List {
    std::vector<Value> items;
    bool byRows = false;    ///< As NumPy keeps a matrix.
    Role role = Role::None; ///< These two are for when it is used as one.
    std::size_t id = 0;
    int itemBytes = 4;            ///< Of each number in it, for sizeof and for buffers.
    bool typed = false;           ///< It is one of JavaScript's typed arrays, which do not grow.
    Record* properties = nullptr; ///< Those that JavaScript has hung on it.
    bool computes = true;         ///< It is added to number by number, and not item after item.
    std::size_t allotted = 0;     ///< The bytes that malloc gave it, until it has a type.
    std::string_view element;     ///< The type of what a std::vector holds.
    bool keyed = false;           ///< A map, whose items are pairs.
};

/// What a variable's name says that it holds.
[[nodiscard]] Role roleOf(std::string_view name);

/// The macros that change what GLM computes.
struct GlmOptions {
    bool leftHanded = false;
    bool zeroToOne = false;
};

struct Factor {
    std::variant<Projection, LookAt, Step, dmat4> what;
    Role role = Role::None;
    Convention convention;
    Taint taint;
    Span statement;
    std::vector<Span> typed; ///< Where the 16 numbers of a typed matrix stand.
    std::size_t id = 0;      ///< The same in every product that it is part of.

    bool byRows = false; ///< The order of `typed`.
    std::vector<ArgumentText> arguments;
    /// A bit for each number of a call that rests on an assumption, in the order of `what`'s own numbers; a
    /// rotation has its angle first. Nothing where that is not known, and `taint` speaks for them all.
    std::optional<unsigned> assumedNumbers;

    /// The identity for a call that has no matrix.
    [[nodiscard]] dmat4 matrix() const;
};

[[nodiscard]] dmat4 productOf(std::span<const Factor> factors);

struct Matrix {
    std::vector<Factor> factors;
    Taint taint;
    Role named = Role::None;
    std::optional<std::size_t> unset; ///< The remark to make if it is used before it is given a value.
    bool rowVectors =
        false; ///< Its library writes products from left to right. The factors are in our order.

    bool flat = false; ///< It stands for an array of 16 numbers, so that one index gives one cell.

    bool nested = false; ///< It is an array of rows, as MV.js's are until they are flattened.

    [[nodiscard]] bool has(Role role) const;
};

struct Record {
    std::map<std::string, Value, std::less<>> fields;
    std::optional<std::size_t> camera; ///< Which of three.js's it is.
    std::string_view type;             ///< Its class, or what a library made it as.
    std::size_t handle = 0;            ///< For that library's own use.

    Class* of = nullptr;            ///< If the text defines its class.
    std::string_view argument;      ///< The type of number that its class's template was given.
    Record* prototype = nullptr;    ///< Where JavaScript looks for what it lacks.
    std::vector<std::string> order; ///< Of the fields, as they were declared.
    bool complete = false;          ///< The text made it, so a field that it lacks is undefined.
};

/// Whether it is an object of one of the text's own classes.
[[nodiscard]] inline bool isOwnObject(const Value& value) {
    return value.to<Record>() != nullptr && value.to<Record>()->of != nullptr;
}

/// Owns what values point to, so that they can refer to each other in any way and still be freed.
class Heap {
public:
    Value list(std::vector<Value> items);
    Value vector(const dvec3& v, const Taint& taint = {});
    Value matrix(Matrix content = {});
    Value text(std::string content, const Span& span = {});
    Value record();
    /// Counts memory that something in the heap has grown by.
    void grow(std::size_t bytes) { bytes_ += bytes; }
    /// Roughly.
    [[nodiscard]] std::size_t bytes() const { return bytes_; }
    std::size_t newId() { return ++ids_; }

private:
    std::deque<List> lists_;
    std::deque<Matrix> matrices_;
    std::deque<Record> records_;
    std::deque<Text> texts_;
    std::size_t ids_ = 0;
    std::size_t bytes_ = 0;
};

/// A library's matrix, or a list of 16 numbers.
[[nodiscard]] bool isMatrix(const Value& value);

/// The items of a list, or the fields of an object in their order.
[[nodiscard]] std::vector<Value> fieldsOf(const Value& value);

/// The items of lists within lists, in order, each with the taints of those around it. At most 17 are given.
[[nodiscard]] std::vector<Value> flattened(std::span<const Value> values);

/// The same without that limit, for vertices: of a list, of what follows a pointer, or of the text's own
/// structs, whose fields come in their declared order. The caller pays for them with `Notebook::spend`.
[[nodiscard]] std::vector<Value> allItemsOf(const Value& value, std::size_t most = 1'000'000);

} // namespace frusta::code
