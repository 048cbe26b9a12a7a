#include "code/libraries/scenes/drawing.h"

#include "code/libraries/factors.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace frusta::code::scenes {
namespace {

bool isNeutral(const Step& step) {
    return step.kind == Step::Kind::Rotate ? step.angle == 0
                                           : step.vector == dvec3(step.kind == Step::Kind::Scale ? 1 : 0);
}

std::shared_ptr<const Primitives> painted(const std::shared_ptr<const Primitives>& plain,
                                          const Paint& paint) {
    if (!paint.wire && (!paint.color || !plain->colors.empty())) {
        return plain;
    }
    Primitives result = paint.wire ? edgesOf(*plain) : *plain;
    if (paint.color && result.colors.empty()) {
        result.colors.assign(result.positions.size(), *paint.color);
    }
    return std::make_shared<const Primitives>(std::move(result));
}

} // namespace

double Reader::number(Value value, double usual) {
    // Far below the limit of a scene, since these are multiplied down a chain of parents.
    constexpr double largest = 1e15;
    const double read = notebook_.number(value, usual).value;
    taint.add(value.taint);
    if (std::abs(read) <= largest) {
        return read;
    }
    taint.add(notebook_.assumption(
        value.span.line, fmt::format("A value here is too large or not a number; it is taken as {}.", usual),
        "Check what it is computed from."));
    return usual;
}

dvec3 Reader::vector(Value value, const dvec3& usual) {
    if (value.as<Open>() != nullptr) {
        static_cast<void>(notebook_.vector(value, usual));
    }
    taint.add(value.taint);
    const List* list = value.to<List>();
    const Record* record = value.to<Record>();
    if (list == nullptr && record == nullptr) {
        return dvec3(number(value, usual.x));
    }
    if (record != nullptr && fieldOf(record, "x") == nullptr && fieldOf(record, "y") == nullptr &&
        fieldOf(record, "z") == nullptr) {
        return vector(notebook_.open(notebook_.textOf(value.span) + " as a vector", value.span), usual);
    }
    dvec3 result(0);
    for (std::size_t i = 0; i < 3; ++i) {
        const Value* item = list != nullptr ? (i < list->items.size() ? &list->items[i] : nullptr)
                                            : fieldOf(record, std::string_view("xyz").substr(i, 1));
        const int axis = static_cast<int>(i);
        result[axis] = item != nullptr ? number(*item, usual[axis]) : 0;
    }
    return result;
}

double Reader::at(std::size_t place, double usual) {
    return place < arguments_.size() ? number(arguments_[place], usual) : usual;
}

dvec3 Reader::vectorAt(std::size_t place, const dvec3& usual) {
    return place < arguments_.size() ? vector(arguments_[place], usual) : usual;
}

int Reader::segments(std::size_t place, int usual, int least) {
    return static_cast<int>(std::clamp<double>(at(place, usual), least, 64));
}

const Value* fieldOf(const Record* record, std::string_view name) {
    if (record == nullptr) {
        return nullptr;
    }
    const auto found = record->fields.find(name);
    return found == record->fields.end() ? nullptr : &found->second;
}

std::optional<double> numberIn(const Value* value) {
    const Number* number = value != nullptr ? value->as<Number>() : nullptr;
    return number != nullptr ? std::optional(number->value) : std::nullopt;
}

Value argumentOf(const Call& call, std::size_t place) {
    return place < call.arguments.size() ? call.arguments[place] : Value{Number(), {}, call.span};
}

void noteNotANumber(const Call& call, std::string_view wants, Notebook& notebook) {
    notebook.always.add(
        notebook.fault({"not-a-number", Severity::Warning,
                        fmt::format("{} takes {}, so this gives NaN, and nothing is drawn with it.",
                                    notebook.textOf(call.callee), wants),
                        fmt::format("Give it {}.", wants), call.span.line}));
}

std::size_t unfollowed(const Call& call, Notebook& notebook) {
    return notebook.assumption(
        call.span.line,
        fmt::format("Frusta does not follow {}; it is taken to move nothing.", notebook.textOf(call.span)),
        "Set the values that it gives directly.");
}

void addStep(std::vector<Factor>& factors, const Step& step, const Taint& taint, Notebook& notebook) {
    constexpr std::size_t longest = 40;
    if (isNeutral(step) && !notebook.restsOnGuess(taint)) {
        return;
    }
    Factor factor{.what = step, .role = Role::Model, .taint = taint, .id = notebook.heap.newId()};
    if (factors.size() >= longest) {
        factor.what = factors.back().matrix() * factor.matrix();
        factor.taint.add(factors.back().taint);
        factors.pop_back();
    }
    factors.push_back(std::move(factor));
}

Factor viewFactor(const LookAt& lookAt, const std::array<Taint, 3>& taints, const Span& statement,
                  Notebook& notebook) {
    Factor factor{.what = lookAt, .role = Role::View, .statement = statement, .id = notebook.heap.newId()};
    unsigned assumed = 0;
    for (std::size_t i = 0; i < 3; ++i) {
        factor.taint.add(taints[i]);
        assumed |= notebook.restsOnGuess(taints[i]) ? 7U << (3 * i) : 0;
    }
    factor.assumedNumbers = assumed;
    return factor;
}

Factor projectionFactor(Action action, bool radians, const Call& call, std::vector<Value> arguments,
                        Notebook& notebook) {
    const CallRow row{.action = action, .output = Output::Returned, .radians = radians};
    if (auto factor = factorOf(row, call, std::move(arguments), {}, notebook)) {
        return *factor;
    }
    Factor assumed{.what = Projection(Perspective{45, 4.0 / 3, 0.1, 1000}),
                   .role = Role::Projection,
                   .statement = call.statement,
                   .id = notebook.heap.newId()};
    assumed.taint.add(notebook.assumption(call.span.line,
                                          "This projection cannot be worked out; a usual one stands for it.",
                                          "Give its arguments as numbers."));
    return assumed;
}

Sighting sightingOf(Sighting placed, const Solid& solid, const Paint& paint, int line, Notebook& notebook) {
    for (const Step& step : solid.transform) {
        addStep(placed.factors, step, {}, notebook);
    }
    // White was meant for a black window.
    const Paint shown{paint.color == rgb(0xffffff) ? std::nullopt : paint.color, paint.wire};
    if (solid.shape) {
        placed.object = Object{
            .shape = *solid.shape, .color = shown.color, .style = shown.wire ? Style::Wire : Style::Solid};
    } else if (solid.primitives) {
        placed.primitives = painted(solid.primitives, shown);
    }
    placed.geometryTaint.add(solid.taint);
    placed.line = line;
    placed.drawn = true;
    return placed;
}

Solid unknownSolid(int line, std::string_view what, Notebook& notebook) {
    Solid solid;
    solid.taint.add(notebook.assumption(line, fmt::format("The shape and size of {} are not known.", what),
                                        "Put a box of the same size in its place to have it judged."));
    return solid;
}

void Canvas::draw(const Sighting& placed, const Solid& solid, const Paint& paint, int line) {
    notebook_.spend(placed.factors.size() + solid.cost());
    if (sightings.size() <= mostDrawn) {
        sightings.push_back(sightingOf(
            placed,
            sightings.size() < mostDrawn
                ? solid
                : unknownSolid(line, fmt::format("what is drawn after the first {} objects", mostDrawn),
                               notebook_),
            paint, line, notebook_));
        sightings.back().taint.add(notebook_.control);
    }
}

} // namespace frusta::code::scenes
