#pragma once

#include "scene/scene.h"

#include <functional>

// The parameter table: the one description of every key, from which come the file reader and writer,
// --set, the widgets and the reference page.
namespace frusta {

enum class Unit { None, Length, Direction, Ratio, Millimetres, Pixels, Degrees, DegreesPerSecond, Count };

struct Range {
    double low = -infinity;
    double high = infinity;
    /// A sensible range only guides dragging; typing may leave it, since wrong cameras are what is taught.
    bool enforced = false;
};

inline constexpr Range positive{.low = 0};

struct Parameter;
using Parameters = std::vector<Parameter>;

/// One of a list of words.
struct Choice {
    std::span<const std::string_view> names;
    std::size_t chosen; ///< Past the end where none is.
    std::function<void(std::size_t)> choose;
};

/// Text with a grammar of its own; `parse` throws an Error.
struct Phrase {
    std::string text;
    std::function<void(std::string_view)> parse;
};

/// A number that is not stored: setting it changes others.
struct Derived {
    double value;
    std::function<void(double)> set;
};

/// A short list of numbers; `set` throws an Error.
struct Numbers {
    std::vector<double> values;
    std::function<void(const std::vector<double>&)> set;
};

/// A list of words; `set` throws an Error.
struct WordList {
    std::vector<std::string> words;
    std::function<void(const std::vector<std::string>&)> set;
};

/// The name of a view, or nothing.
struct ViewName {
    std::string* name;
};

/// A table of further parameters. They are asked for anew after each change, since a `type` decides the rest.
using Group = std::function<Parameters()>;

/// Where a parameter's value lives. It points into the scene, and is good until the scene changes.
using Slot = std::variant<double*, bool*, dvec3*, dvec4*, dmat4*, std::string*, std::vector<Step>*,
                          std::vector<dvec3>*, Model*, Choice, Phrase, Derived, Numbers, WordList, Place*,
                          std::vector<Place>*, ViewName, Group>;

struct Parameter {
    std::string_view key;
    Slot slot;
    std::string_view help;
    Unit unit = Unit::None;
    Range range;
    bool mayBeInfinite = false;
    bool omitted = false; ///< True while the value is one that a file need not state.
};

[[nodiscard]] Parameter unlessDefault(bool isDefault, Parameter parameter);
/// Text that a file states only where there is some.
[[nodiscard]] Parameter words(std::string_view key, std::string& value, std::string_view help);
[[nodiscard]] Parameters joined(Parameters first, const Parameters& second);

/// The top-level keys.
[[nodiscard]] Parameters parametersOf(Scene& scene);
[[nodiscard]] Parameters parametersOf(Object& object);
[[nodiscard]] Parameters parametersOf(View& view, const std::vector<Object>& objects);

/// The keys of one shape, camera or projection type, without the key that chooses it.
[[nodiscard]] Parameters argumentsOf(Shape& shape);
[[nodiscard]] Parameters argumentsOf(Camera& camera);
[[nodiscard]] Parameters argumentsOf(Projection& projection);
[[nodiscard]] Parameters argumentsOf(Step& step);
/// The arguments, after any key that only sets them.
[[nodiscard]] Parameters keysOf(Projection& projection);

[[nodiscard]] const Parameter* findParameter(const Parameters& parameters, std::string_view key);
/// The parameter called `key`, which must exist.
[[nodiscard]] Parameter parameterNamed(const Parameters& parameters, std::string_view key);

/// Why `value` cannot go into `parameter`, or nothing if it can.
[[nodiscard]] std::optional<std::string> objectionTo(double value, const Parameter& parameter);

} // namespace frusta
