#include "code/evaluate/interpreter.h"

#include "code/evaluate/arithmetic.h"
#include "code/evaluate/collections.h"
#include "code/libraries/matrix/dialect.h"

#include <algorithm>

// Calls of what the text does not define.

namespace frusta::code {

/// Libraries are given what an address leads to; `place` becomes where that is.
Value Interpreter::forLibrary(Value value, Place& place) {
    const Span span = value.span;
    const auto* pointer = value.as<Pointer>();
    if (value.as<Reference>() != nullptr) {
        place = Memory::target(value);
        const bool within = place.record != nullptr && place.record->of != nullptr &&
                            Memory::slot(place) != nullptr && Memory::slot(place)->as<Number>() != nullptr &&
                            place.key == "x";
        value = within ? Value{place.record} : memory_.read(place, span);
    } else if (pointer != nullptr && pointer->offset == 0) {
        value.data = pointer->list;
    } else if (pointer != nullptr && pointer->flat) {
        const std::ptrdiff_t offset = pointer->offset;
        value.data = Pointer{notebook_.heap.list(allItemsOf({pointer->list})).to<List>(), offset};
    } else if (const auto* number = value.as<Number>(); number != nullptr && number->undefined) {
        value.data = notebook_.open(notebook_.textOf(span), span).data;
    }
    // The cells of an object of an unknown class may all have been assigned.
    if (const auto* unknown = value.as<Open>(); unknown != nullptr && !unknowns_.fields.empty()) {
        const bool nested = unknowns_.fields.contains(unknown->name + "[0][0]");
        std::vector<Value> cells;
        for (int i = 0; i < 16 && (nested || unknowns_.fields.contains(unknown->name + "[15]") ||
                                   unknowns_.fields.contains(unknown->name + "[14]"));
             ++i) {
            const std::string key = nested ? fmt::format("{}[{}][{}]", unknown->name, i / 4, i % 4)
                                           : fmt::format("{}[{}]", unknown->name, i);
            cells.push_back(unknowns_.fields.contains(key) ? unknowns_.fields[key]
                                                           : notebook_.open(key, span));
        }
        value.data = cells.empty() ? value.data : notebook_.heap.list(std::move(cells)).data;
    }
    value.span = span;
    if (auto* number = std::get_if<Number>(&value.data)) {
        number->certain = !notebook_.restsOnGuess(value.taint);
    }
    value.taint.add(notebook_.control);
    return value;
}

/// All who share the matrix or the array that a library fills see the change.
void Interpreter::store(const Place& place, const Value& given, const Value& value) {
    const std::string name =
        notebook_.textOf(given.span).substr(notebook_.textOf(given.span).starts_with('&') ? 1 : 0);
    const std::string last = name.substr(name.find_last_of(".>") + 1);
    const bool ofCamera = place.record != nullptr && place.record->camera;
    List* list = given.as<Pointer>() != nullptr ? given.as<Pointer>()->list : given.to<List>();
    if (Matrix* shared = given.to<Matrix>(); shared != nullptr && value.to<Matrix>() != nullptr) {
        const bool flat = shared->flat;
        *shared = *value.to<Matrix>();
        shared->flat = flat;
        shared->taint.add(notebook_.control);
        notebook_.heap.grow(sizeof(Factor));
        if (!ofCamera) {
            graphics_.assigned(last, given);
        }
        return;
    }
    const bool reachable = Memory::slot(place) != nullptr || place.record != nullptr || !place.key.empty();
    if (list != nullptr && (value.to<Matrix>() == nullptr || !reachable || given.as<Pointer>() != nullptr)) {
        std::vector<Value> items = value.to<List>() != nullptr ? value.to<List>()->items : std::vector{value};
        for (std::size_t i = 0; value.to<Matrix>() != nullptr && i < 16; ++i) {
            items.resize(16);
            items[i] = memory_.read({.matrix = value.to<Matrix>(), .index = i}, given.span);
        }
        for (std::size_t i = 0; i < items.size(); ++i) {
            items[i].taint.add(value.taint);
            memory_.write(Memory::target(given, static_cast<std::ptrdiff_t>(i)), items[i], given.span);
        }
        return;
    }
    if (list != nullptr) {
        // Whoever else holds the array sees its numbers, though not the calls that made them.
        const bool nested = list->items.size() == 4 && list->items[0].to<List>() != nullptr;
        for (std::size_t i = 0; i < 16 && (nested || list->items.size() == 16); ++i) {
            memory_.write(Memory::target({Pointer{list, 0, nested}}, static_cast<std::ptrdiff_t>(i)),
                          memory_.read({.matrix = value.to<Matrix>(), .index = i}, given.span), given.span);
        }
    }
    Place target = place;
    if (place.list == nullptr && place.record == nullptr && !place.key.empty()) {
        target = {
            .list = &scopes_.global().values, .variable = true, .index = scopes_.global().add(place.index)};
    }
    const Value stored = memory_.write(target, value, given.span);
    if (Matrix* matrix = stored.to<Matrix>(); matrix != nullptr && list != nullptr) {
        matrix->flat = list->items.size() == 16;
    }
    if (reachable && !ofCamera && value.as<Number>() == nullptr) {
        graphics_.assigned(last, stored);
    }
}

namespace {

/// As in matrices.reduce(mult); nothing unless the function is a matrix library's.
std::optional<Value> reducedByLibrary(const Value& function, const std::vector<Value>& values,
                                      const Span& statement, const Program& program, Graphics& graphics) {
    const auto* unknown = values.size() >= 2 ? function.as<Open>() : nullptr;
    const auto symbol = unknown != nullptr ? program.symbols.find(unknown->name) : program.symbols.end();
    if (symbol == program.symbols.end() || listingsOf(symbol->first).empty()) {
        return std::nullopt;
    }
    return graphics.call({.name = symbol->first,
                          .arguments = {values[0], values[1]},
                          .span = function.span,
                          .callee = function.span,
                          .statement = statement,
                          .store = [](std::size_t, const Value&) {},
                          .keywords = {"", ""}});
}

bool isDrawName(std::string_view name) {
    return name.starts_with("glDraw") || name.starts_with("glutSolid") || name.starts_with("glutWire") ||
           Token{.text = name}.isAnyOf({"glBegin", "glCallList", "drawArrays", "drawElements",
                                        "drawBufferInfo", "drawObjectList", "render", "DrawArrays",
                                        "DrawElements", "gluSphere", "gluCylinder", "glRectf", "EndMode3D"});
}

} // namespace

/// Kotlin's apply, run, also and let, and the calls within the first two that are their receiver's.
std::optional<Value> Interpreter::callInScope(const Call& call) {
    const Token name{.text = call.name};
    const Closure* block = call.arguments.size() == 1 ? call.arguments[0].to<Closure>() : nullptr;
    if (block == nullptr || block->function == nullptr || call.qualifier.empty() ||
        !name.isAnyOf({"apply", "run", "also", "let"})) {
        Call method = call;
        method.receiver = scopeReceiver_;
        return call.qualifier.empty() && scopeReceiver_.to<List>() != nullptr ? listMethod(method, notebook_)
                                                                              : std::nullopt;
    }
    const bool enters = name.isAnyOf({"apply", "run"});
    const Scopes::Entry entry(scopes_, block->scope);
    if (enters && isOwnObject(call.receiver)) {
        scopes_.present().self = call.receiver;
        scopes_.present().owner = call.receiver.to<Record>()->of;
    }
    const Value outer = std::exchange(scopeReceiver_, enters ? call.receiver : scopeReceiver_);
    Value result = invoke({block->function, &scopes_.present()}, {{call.receiver}});
    scopeReceiver_ = outer;
    return name.isAnyOf({"apply", "also"}) ? call.receiver : result;
}

Value Interpreter::callForeign(const Node& node, const Node& callee, Arguments arguments,
                               const Place& receiverPlace, const Value& receiver) {
    auto [qualifier, name] = calleeOf({.parts = {&callee}});
    const auto alias = callee.kind == Kind::Name ? variable(callee) : std::nullopt;
    const Value* original = alias ? Memory::slot(*alias) : nullptr;
    if (const auto* unknown = original != nullptr ? original->as<Open>() : nullptr;
        unknown != nullptr && !unknown->result) {
        const auto symbol =
            program_.symbols.find(std::string_view(unknown->name).substr(unknown->name.rfind('.') + 1));
        name = symbol != program_.symbols.end() ? symbol->first : name;
    } else if (callee.kind == Kind::Name && aliases_.contains(name)) {
        name = typeNamed(name, {}).name;
    }
    Call call{qualifier, name, node.type, {}, receiver, node.span, callee.span, statement_};
    call.invoke = [this](const Value& function, std::vector<Value> values) {
        auto result = reducedByLibrary(function, values, statement_, program_, graphics_);
        return result ? std::move(*result) : callValue(function, {std::move(values)});
    };
    call.keywords = arguments.keywords;
    call.arguments = arguments.values;
    if (auto result = arrayCall(call, notebook_)) {
        return std::move(*result);
    }
    if (auto result = notebook_.language == Language::Kotlin ? callInScope(call) : std::nullopt) {
        return std::move(*result);
    }
    if (auto result = receiver.to<List>() != nullptr || receiver.to<Text>() != nullptr
                          ? listMethod(call, notebook_)
                          : listFunction(call, notebook_)) {
        return std::move(*result);
    }
    // The angle is what it is, whether or not the branch around it is taken.
    if (auto angle = name == "radians" && cpp() ? mathematics(call, notebook_) : std::nullopt) {
        return std::move(*angle);
    }
    arguments.places.resize(arguments.values.size());
    const bool projects = call.arguments.size() > 2 && mentions(name, {"perspective", "frustum", "ortho"});
    for (std::size_t i = 0; i < call.arguments.size(); ++i) {
        Value& value = call.arguments[i] = forLibrary(std::move(call.arguments[i]), arguments.places[i]);
        if (projects && value.as<Number>() != nullptr && value.as<Number>()->truncation != 0) {
            value.taint.add(value.as<Number>()->truncation);
        }
    }
    if (!call.keywords.empty() && call.keywords.back() == "dtype") {
        call.arguments.pop_back();
        call.keywords.pop_back();
    }
    call.store = [&](std::size_t index, const Value& value) {
        const bool own = index >= call.arguments.size();
        store(own ? receiverPlace : arguments.places[index], own ? receiver : call.arguments[index], value);
    };
    // Mathematics is asked for far too often to go past every library first; only p5 has its own.
    if (auto result = qualifier == "Math" || qualifier == "math" || cpp() ? mathematics(call, notebook_)
                                                                          : std::nullopt) {
        return std::move(*result);
    }
    draws_ += isDrawName(name) ? 1 : 0;
    // A program with a frame loop of its own takes its input between two turns of it.
    frames_ += showsFrame(qualifier, name) && (name.starts_with("glut") || !takeInput()) ? 1 : 0;
    animates_ = animates_ || (name == "glutPostRedisplay" && draws_ > 0);
    sendMessagesFor(name);
    const bool handsOver = std::ranges::any_of(
        call.arguments, [](const Value& value) { return value.to<Closure>() != nullptr; });
    if (name == "glutMainLoop") {
        runCallbacks();
        drawAfterInput();
        halted_ = true;
        return Memory::nothing();
    }
    // A library that takes a callback for a loader or a list calls it by itself.
    const bool later = handsOver &&
                       Schedule::occasionOf(name, "", notebook_.language) >= Schedule::Occasion::Resized &&
                       handOver(name, call.arguments);
    bool invoked = later;
    call.invoke = [&](const Value& function, std::vector<Value> values) {
        invoked = true;
        return later ? Memory::nothing() : callValue(function, {std::move(values)});
    };
    auto result = graphics_.call(call);
    if (handsOver && !invoked) {
        handOver(name, call.arguments);
    }
    result = result ? result : vectorMethod(call, notebook_);
    result = result ? result : builtIn(call, notebook_);
    return result ? std::move(*result) : unknownCall(node, call, arguments);
}

} // namespace frusta::code
