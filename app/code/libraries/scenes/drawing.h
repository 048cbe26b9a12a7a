#pragma once

#include "code/evaluate/notebook.h"
#include "code/libraries/calls.h"
#include "code/libraries/scenes/solids.h"
#include "code/sighting.h"

// What the libraries that draw by themselves have in common: reading arguments, and making sightings.

namespace frusta::code::scenes {

/// Of one picture. What lies beyond is one sighting of unknown geometry.
inline constexpr std::size_t mostDrawn = 2'000;

[[nodiscard]] inline bool isOneOf(std::string_view name, std::initializer_list<std::string_view> names) {
    return Token{.text = name}.isAnyOf(names);
}

/// Turns values into numbers of a usable size, and gathers what they rest on.
class Reader {
public:
    explicit Reader(Notebook& notebook, std::span<const Value> arguments = {})
        : notebook_(notebook), arguments_(arguments) {}

    /// `usual` stands for what is open.
    double number(Value value, double usual = 0);
    /// A list, or a record with x, y and z.
    dvec3 vector(Value value, const dvec3& usual = dvec3(0));
    /// An argument; `usual` stands for one that is left out, too.
    double at(std::size_t place, double usual = 0);
    dvec3 vectorAt(std::size_t place, const dvec3& usual = dvec3(0));
    /// A count of segments. More than 64 look no different.
    int segments(std::size_t place, int usual, int least);

    Taint taint;

private:
    Notebook& notebook_;
    std::span<const Value> arguments_;
};

/// Null if `record` is, or lacks the field.
[[nodiscard]] const Value* fieldOf(const Record* record, std::string_view name);
/// Nothing unless it is a number already.
[[nodiscard]] std::optional<double> numberIn(const Value* value);
[[nodiscard]] Value argumentOf(const Call& call, std::size_t place);

/// The assumption that a call which is not followed changes nothing.
[[nodiscard]] std::size_t unfollowed(const Call& call, Notebook& notebook);

/// Multiplies a model's step on the right, unless it is known to change nothing.
void addStep(std::vector<Factor>& factors, const Step& step, const Taint& taint, Notebook& notebook);

[[nodiscard]] Factor viewFactor(const LookAt& lookAt, const std::array<Taint, 3>& taints,
                                const Span& statement, Notebook& notebook);
/// Arguments that cannot be read give an assumed projection.
[[nodiscard]] Factor projectionFactor(Action action, bool radians, const Call& call,
                                      std::vector<Value> arguments, Notebook& notebook);

struct Paint {
    std::optional<Color> color;
    bool wire = false;
};

/// `placed` has the camera and the model's own transforms.
[[nodiscard]] Sighting sightingOf(Sighting placed, const Solid& solid, const Paint& paint, int line,
                                  Notebook& notebook);
/// Geometry that is not known, for the reason that `what` gives.
[[nodiscard]] Solid unknownSolid(int line, std::string_view what, Notebook& notebook);

/// For the libraries that draw at each call, under a stack of transforms.
class Canvas {
public:
    explicit Canvas(Notebook& notebook) : notebook_(notebook) {}

    void draw(const Sighting& placed, const Solid& solid, const Paint& paint, int line);

    std::vector<Sighting> sightings;

private:
    Notebook& notebook_;
};

/// For a call of three.js that is given something other than it `wants`.
void noteNotANumber(const Call& call, std::string_view wants, Notebook& notebook);

} // namespace frusta::code::scenes
