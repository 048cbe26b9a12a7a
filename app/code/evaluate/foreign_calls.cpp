#include "code/evaluate/interpreter.h"

#include "code/evaluate/arithmetic.h"
#include "code/evaluate/collections.h"
#include "code/libraries/matrix/dialect.h"

#include <algorithm>

// Calls of what the text does not define.

namespace frusta::code {
namespace {

/// No key is pressed, and no event waits.
bool asksForInput(std::string_view name) {
    return mentions(name, {"getkey", "get_key", "keystate", "keydown", "pressed", "mousebutton",
                           "mouse_button", "buttondown", "pollevent", "peekmessage", "geterror",
                           "closerequested", "shouldclose", "should_close", "keyisdown"}) &&
           !mentions(name, {"callback", "keyboardstate", "get_pressed", "set"});
}

bool readsClock(const Call& call, const Notebook& notebook) {
    if (call.name == "glutGet") {
        return mentions(notebook.textOf(call.span), {"elapsed_time"});
    }
    return Token{.text = call.name}.isAnyOf({"glfwGetTime", "get_time", "GetTime", "getTime", "time", "now",
                                             "clock", "timeGetTime", "GetTickCount", "SDL_GetTicks",
                                             "get_ticks", "millis", "uptimeMillis", "currentTimeMillis",
                                             "nanoTime", "getElapsedTime", "getDelta"});
}

bool onlyReads(std::string_view name) {
    return (name.starts_with("gl") && !mentions(name, {"glget", "glgen", "glm_", "project", "glfwget"})) ||
           mentions(name, {"print", "log", "uniform", "setmat", "set_mat", "setvec", "upload", "send", "draw",
                           "render", "buffer", "free", "assert", "write", "attrib", "glutinit"});
}

bool isZero(const Value& value) {
    return value.as<Number>() != nullptr && value.as<Number>()->value == 0;
}

/// Whether it is a zero, or an object with one, as what has not been given its value yet.
bool awaitsValue(const Value& value) {
    const Record* record = value.to<Record>();
    return isZero(value) ||
           (record != nullptr && record->of != nullptr &&
            std::ranges::any_of(record->fields, [](const auto& field) { return isZero(field.second); }));
}

/// Whether it is a zero, or a vector or an object that starts with nothing else.
bool isAllZeros(const Value& value) {
    const std::vector<Value> numbers = allItemsOf(value, 16);
    return !numbers.empty() && std::ranges::all_of(numbers, isZero);
}

bool readsSettings(std::string_view name) {
    return mentions(name, {"load", "read", "parse", "config", "input"}) &&
           !mentions(name, {"gl", "tex", "image", "bmp", "shader", "font", "sound", "thread", "identity"});
}

} // namespace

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

/// Something outside the text writes to `place`. A number that it had is the best guess, unless that is zero.
void Interpreter::leaveOpen(const Place& place, const Span& span, const Taint& taint) {
    Value* there = Memory::slot(place);
    if (there == nullptr) {
        return;
    }
    if (isZero(*there)) {
        const std::string name = notebook_.textOf(span);
        there->data =
            Open{name.substr(name.starts_with('&') ? 1 : 0), there->holds == Holds::Whole, false, true};
    } else if (auto* unknown = std::get_if<Open>(&there->data)) {
        unknown->result = true;
    } else {
        there->taint.add(taint);
    }
}

/// `stream >> target`
void Interpreter::readInto(const Node& target, const Value& stream) {
    const Place place = locate(target);
    const Value old = memory_.read(place, target.span);
    if (overloaded(">>", {stream, old})) {
        return;
    }
    Taint taint;
    taint.add(
        notebook_.assumption(target.span.line,
                             fmt::format("{} is read while the program runs; it is taken to stay as it is.",
                                         notebook_.textOf(target.span)),
                             "Assign it a number instead."));
    memory_.taintWithin(place.matrix != nullptr ? Value{place.matrix} : old, taint);
    leaveOpen(Memory::resolved(place), target.span, taint);
}

void Interpreter::mayHaveChanged(const Node& node, const Call& call, const Arguments& arguments) {
    if (onlyReads(call.name)) {
        return;
    }
    Taint taint;
    const auto spoil = [&](const Value& value, bool whole) {
        if (value.as<Number>() != nullptr ? !whole
                                          : value.as<Open>() != nullptr || value.to<Text>() != nullptr ||
                                                value.to<Closure>() != nullptr) {
            return;
        }
        taint.add(notebook_.assumption(
            node.span.line,
            fmt::format(
                "{} is not in the text, and may change what it is given; that is taken to stay as it is.",
                notebook_.textOf(call.callee)),
            "Add its definition."));
        memory_.taintWithin(value, taint);
    };
    const bool statement = discarded_ == &node;
    for (std::size_t i = 0; i < call.arguments.size(); ++i) {
        const bool byAddress = arguments.values[i].as<Reference>() != nullptr;
        const Value& value = call.arguments[i];
        if (byAddress ||
            (statement && call.receiver.as<Open>() != nullptr && !call.name.starts_with("set")) ||
            (cpp() && (arguments.values[i].as<Pointer>() != nullptr ||
                       (value.to<List>() != nullptr && value.to<List>()->items.size() == 16)))) {
            spoil(value, byAddress);
        }
        // A reference is not to be told from a value, but a variable without its value has likely come for
        // one.
        const Value* there = Memory::slot(arguments.places[i]);
        const bool byReference = cpp() && statement && there != nullptr && awaitsValue(*there) &&
                                 !mentions(call.name, {"gl", "set", "sleep", "srand"});
        if (byReference) {
            spoil(value, true);
        }
        if (byAddress || byReference) {
            leaveOpen(arguments.places[i], value.span, taint);
        }
    }
    const bool reads = readsSettings(call.name) && std::ranges::all_of(call.arguments, [](const Value& any) {
                           return any.to<Text>() != nullptr;
                       });
    // One that the text announces is the program's own, in a file that was not found.
    if (cpp() && statement && node[0].kind == Kind::Name && (reads || functions_.contains(call.name))) {
        taint.add(notebook_.assumption(
            node.span.line,
            fmt::format("{} is not in the text, and may set global variables that are still 0.", call.name),
            "Add its definition."));
        for (Value& global : scopes_.global().values.items) {
            notebook_.spend(1);
            if (isAllZeros(global) || (reads && awaitsValue(global))) {
                global.taint.add(taint);
                memory_.taintWithin(global, taint);
            }
        }
    }
    const Record* record = call.receiver.to<Record>();
    // A method that a framework's base class has does not know the text's fields.
    if (statement &&
        (record == nullptr || (record->of != nullptr && record->of->methods.contains(call.name)))) {
        spoil(call.receiver, false);
    }
}

Value Interpreter::unknownCall(const Node& node, const Call& call, const Arguments& arguments) {
    graphics_.pass(call);
    if (const auto own = functions_.find(call.name);
        own != functions_.end() && node[0].kind == Kind::Name &&
        std::ranges::any_of(own->second, [](const Node* any) { return (*any)[1].kind != Kind::Unknown; })) {
        notebook_.always.add(notebook_.assumption(
            node.span.line,
            fmt::format("No definition of {} in the text fits this call, so what it does is left out.",
                        call.name),
            "Give it the arguments that it is defined with."));
    }
    const std::size_t count = call.arguments.size();
    if (mentions(call.name,
                 {"getframebuffersize", "getwindowsize", "get_framebuffer_size", "get_window_size"}) &&
        notebook_.window) {
        const std::array<Value, 2> size{Value{Number{notebook_.window->x, true}},
                                        Value{Number{notebook_.window->y, true}}};
        for (std::size_t axis = 0; axis < 2 && count >= 2; ++axis) {
            call.store(count - 2 + axis, size[axis]);
        }
        return notebook_.heap.list({size[0], size[1]});
    }
    if (call.name == "glfwGetCursorPos" && count == 3) {
        const dvec2 middle = notebook_.window.value_or(dvec2(800, 600)) / 2.0;
        Taint taint;
        taint.add(notebook_.assumption(node.span.line,
                                       "The mouse is taken to rest in the middle of the window.",
                                       "Put numbers in the place of its position."));
        call.store(1, {Number{middle.x}, taint});
        call.store(2, {Number{middle.y}, taint});
        return Memory::nothing();
    }
    if (const auto* held = heldKey_ ? heldKey_->as<Number>() : nullptr;
        held != nullptr && call.name == "glfwGetKey" && count == 2 &&
        call.arguments[1].as<Number>() != nullptr && call.arguments[1].as<Number>()->value == held->value) {
        return {Number{1, true}};
    }
    if (asksForInput(call.name) || call.name == "glewInit") {
        return {Number{0, true}};
    }
    if (call.qualifier == "event" && call.name == "get") {
        return notebook_.heap.list({});
    }
    if (call.name == "eval" || call.name == "exit" || call.name == "quit") {
        return Memory::nothing();
    }
    if (auto time = readsClock(call, notebook_)
                        ? notebook_.clock(!dynamic() && !mentions(call.name, {"gettime"}))
                        : std::nullopt) {
        return std::move(*time);
    }
    mayHaveChanged(node, call, arguments);
    Value result = notebook_.open(notebook_.textOf(node.span), node.span, call.name == "glutGet");
    auto* unknown = std::get_if<Open>(&result.data);
    if (unknown == nullptr) {
        return result;
    }
    unknown->result = true;
    std::vector<Value> numbers = flattened(call.arguments);
    const bool makes =
        node.made || (!call.name.empty() && call.name[0] <= 'Z') || mentions(call.name, {"vec", "point"});
    if (!makes || discarded_ == &node || numbers.size() < 3 ||
        !std::ranges::all_of(std::span(numbers).first(3),
                             [](const Value& value) { return value.as<Number>() != nullptr; })) {
        return result;
    }
    const dvec3 point(numbers[0].as<Number>()->value, numbers[1].as<Number>()->value,
                      numbers[2].as<Number>()->value);
    if (count != 3 || numbers.size() != 3 || mentions(call.name, {"cam", "mat", "transl", "scal", "rot"})) {
        notebook_.madeAt[unknown->name] = point;
        return result;
    }
    Taint taint;
    taint.add(notebook_.assumption(
        node.span.line,
        fmt::format("{} is not in the text; its three numbers are taken as x, y and z.", call.name),
        "Add its definition."));
    for (Value& number : numbers) {
        number = castTo("float", number, notebook_);
        number.taint.add(taint);
    }
    return notebook_.heap.list(std::move(numbers));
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
    call.invoke = [this, &call](const Value& function, std::vector<Value> values) {
        // As in matrices.reduce(mult), where the function is a library's.
        const auto* unknown = values.size() >= 2 ? function.as<Open>() : nullptr;
        const auto symbol =
            unknown != nullptr ? program_.symbols.find(unknown->name) : program_.symbols.end();
        if (symbol != program_.symbols.end() && !listingsOf(symbol->first).empty()) {
            const Call inner{"",
                             symbol->first,
                             "",
                             {values[0], values[1]},
                             {},
                             function.span,
                             function.span,
                             call.statement,
                             [](std::size_t, const Value&) {},
                             {},
                             {"", ""}};
            if (auto result = graphics_.call(inner)) {
                return std::move(*result);
            }
        }
        return callValue(function, {std::move(values)});
    };
    call.keywords = arguments.keywords;
    call.arguments = arguments.values;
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
    const bool draws =
        name.starts_with("glDraw") || name.starts_with("glutSolid") || name.starts_with("glutWire") ||
        Token{.text = name}.isAnyOf({"glBegin", "glCallList", "drawArrays", "drawElements", "drawBufferInfo",
                                     "drawObjectList", "render", "DrawArrays", "DrawElements", "gluSphere",
                                     "gluCylinder", "glRectf", "EndMode3D"});
    draws_ += draws ? 1 : 0;
    // A program with a frame loop of its own takes its input between two turns of it.
    frames_ += showsFrame(qualifier, name) && (name.starts_with("glut") || !takeInput()) ? 1 : 0;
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
