#include "code/evaluate/interpreter.h"

#include "code/evaluate/arithmetic.h"
#include "code/evaluate/collections.h"

#include <algorithm>

// What is taken to happen in a call that neither the text nor a library defines.

namespace frusta::code {
namespace {

/// No key is pressed, and no event waits.
bool asksForInput(std::string_view name) {
    return mentions(name, {"getkey", "get_key", "keystate", "keydown", "pressed", "mousebutton",
                           "mouse_button", "buttondown", "pollevent", "peekmessage", "geterror",
                           "closerequested", "shouldclose", "should_close", "keyisdown"}) &&
           !mentions(name, {"callback", "set"});
}

/// Nobody has touched one of Dear ImGui's controls yet, so it changes nothing.
bool waitsForUser(std::string_view name) {
    return mentions(name, {"button", "slider", "drag", "input", "checkbox", "coloredit", "combo",
                           "selectable", "menuitem", "popup"}) ||
           name == "BeginMenu";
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

/// Something outside the text writes to `place`. A number that it had is the best guess, unless that is zero.
void Interpreter::leaveOpen(const Place& place, const Span& span, const Taint& taint) {
    Value* there = Memory::slot(place);
    if (there == nullptr) {
        return;
    }
    if (isZero(*there)) {
        const std::string name = notebook_.textOf(span);
        there->data = Open{name.substr(name.starts_with('&') ? 1 : 0), isWhole(there->holds), false, true};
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
    // Such as QueryFloatAttribute("x", &x).
    const bool asks = mentions(call.name, {"query", "get", "read", "scan"}) && !call.name.starts_with("gl") &&
                      std::ranges::any_of(arguments.values,
                                          [](const Value& any) { return any.as<Reference>() != nullptr; });
    if (onlyReads(call.name) && !asks) {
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
    if (statement && (record == nullptr || (record->of != nullptr ? record->of->methods.contains(call.name)
                                                                  : record->complete && python()))) {
        spoil(call.receiver, false);
    }
}

Value Interpreter::unknownCall(const Node& node, const Call& call, const Arguments& arguments) {
    graphics_.pass(call);
    if (call.qualifier == "ImGui" && waitsForUser(call.name)) {
        return {Number{0, true}};
    }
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
    if (call.name == "glfwSetWindowUserPointer" && count == 2) {
        userPointers_[graphics_.window()] = arguments.values[1];
        return Memory::nothing();
    }
    if (call.name == "glfwGetWindowUserPointer" && userPointers_.contains(graphics_.window())) {
        return userPointers_[graphics_.window()];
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
    if (mentions(call.name, {"keyboardstate", "get_pressed"})) {
        return newMap("bool", notebook_);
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

} // namespace frusta::code
