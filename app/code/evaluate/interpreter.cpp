#include "code/evaluate/interpreter.h"

#include "base/text.h"

#include <algorithm>

// Where a program starts, and what its window system calls afterwards.

namespace frusta::code {

Interpreter::Interpreter(const Program& program, Notebook& notebook, Graphics& graphics,
                         std::optional<Detour> detour)
    : program_(program), notebook_(notebook), graphics_(graphics), outline_(program, notebook.language),
      memory_(notebook), scopes_(notebook.heap), detour_(detour) {
    notebook.wholeProgram = outline_.isWhole();
}

void Interpreter::run() {
    try {
        hoist(*program_.top);
        for (const Node* statement : program_.top->parts) {
            // A fragment may hold a return of a function that was left out.
            execute(*statement);
            jump_ = nullptr;
        }
        for (const auto& [duty, function] : outline_.entryPoints()) {
            if (duty == Outline::Duty::Main && !(dynamic() && draws_ > 0)) {
                runCallbacks();
                enter(*function, duty);
            }
        }
        runCallbacks();
        runFrameworks();
        drawAfterInput();
        if (!notebook_.wholeProgram || (draws_ == 0 && !(halted_ && graphics_.sawCamera()))) {
            guessEntryPoints();
            drawAfterInput();
        }
    } catch (const Exhausted& end) {
        if (draws_ == 0 && (!graphics_.sawCamera() || (!notebook_.hasty && !detour_))) {
            throw;
        }
        notebook_.drawOnReserve();
        notebook_.wholeProgram = false;
        notebook_.always.add(notebook_.assumption(
            end.line, "The code takes too many steps to follow, so what comes after this line is left out.",
            "Make its loops shorter to see all that it draws."));
    }
    notebook_.control = {};
}

bool Interpreter::passedOver(std::size_t place) const {
    const auto after = passedOver_.upper_bound(place);
    return after != passedOver_.begin() && place < std::prev(after)->second;
}

/// Makes known the functions and types that may be used before the statement that defines them.
void Interpreter::hoist(const Node& node, std::string_view space) {
    constexpr std::size_t mostOverloads = 32;
    for (const Node* part : node.parts) {
        notebook_.spend(1);
        if (part->kind == Kind::Group) {
            hoist(*part, part->owner.empty() ? space : part->owner);
        } else if (part->kind == Kind::Declare && cpp()) {
            noteSpace(*part, space);
        } else if (part->kind == Kind::Alias) {
            aliases_[part->word] = part->parts[0];
        } else if (part->kind == Kind::Class && !dynamic()) {
            define(*part);
        } else if (part->kind == Kind::Enum && !cpp()) {
            enumerate(*part);
        } else if (part->kind != Kind::Function || python()) {
            continue;
        } else if (script()) {
            bind(*part, closureOf(*part, scopes_.keep()), scopes_.present());
        } else if (const auto owner = classes_.find(part->owner);
                   program_.namespaces.contains(part->owner) && !part->owner.empty()
                       ? owner != classes_.end() &&
                             (part->word == part->owner || owner->second->methods.contains(part->word))
                       : !part->owner.empty()) {
            addMethod(classNamed(part->owner), *part);
        } else if (Nodes& overloads = functions_[part->word]; overloads.size() < mostOverloads) {
            overloads.push_back(part);
            spaces_[part] = part->owner.empty() ? space : part->owner;
        }
    }
}

/// All globals share one scope, so those of one name in several namespaces cannot be told apart.
void Interpreter::noteSpace(const Node& declared, std::string_view space) {
    if (declared.owner.empty() &&
        variableSpaces_.try_emplace(declared.symbol, space).first->second != space) {
        ambiguous_.insert(declared.symbol);
    }
}

Interpreter::Callee Interpreter::calleeIn(const Closure& closure) const {
    return {closure.function, closure.scope, closure.owner, closure.self};
}

/// Gives whether the call was one that takes a callback, and nothing else needs to know of it.
bool Interpreter::handOver(std::string_view name, const std::vector<Value>& arguments) {
    using Occasion = Schedule::Occasion;
    const auto given = std::ranges::find_if(arguments, [](const Value& value) {
        return value.to<Closure>() != nullptr && value.to<Closure>()->function != nullptr;
    });
    if (given == arguments.end()) {
        return false;
    }
    const Text* event = arguments[0].to<Text>();
    const Occasion occasion =
        Schedule::occasionOf(name, event != nullptr ? event->content : "", notebook_.language);
    const Callee callee = calleeIn(*given->to<Closure>());
    // GLFW 3 calls it only when the size changes.
    if (occasion == Occasion::Resized && mentions(name, {"callback"}) && arguments.size() == 2 &&
        notebook_.wholeProgram && !notebook_.resizesFirst) {
        passOver(*callee.function);
        unsizedBy_ = callee.function;
        return true;
    }
    // GLUT calls its callbacks once main has set everything up; the others may be drawing by then.
    if (occasion == Occasion::Now || (occasion == Occasion::Resized && !name.ends_with("ReshapeFunc"))) {
        callBack(callee, occasion == Occasion::Now ? Outline::Duty::Other : Outline::Duty::Resize,
                 notebook_.window);
    } else if (occasion == Occasion::Never) {
        listen(name, *given);
    } else {
        animates_ = animates_ || name == "setInterval" || name == "setAnimationLoop" ||
                    name.ends_with("IdleFunc") || name == "glutTimerFunc" ||
                    (occasion != Occasion::Loaded && running_.contains(callee.function));
        schedule_.add({occasion, *given, graphics_.window(), notebook_.window},
                      name == "glutDisplayFunc" || name == "glutReshapeFunc");
    }
    return occasion != Occasion::Never;
}

void Interpreter::runCallbacks() {
    using Occasion = Schedule::Occasion;
    std::set<std::pair<const Node*, std::size_t>> done;
    while (const auto callback = schedule_.next()) {
        const Callee callee = calleeIn(*callback->function.to<Closure>());
        const bool frame = callback->occasion == Occasion::Shown || callback->occasion == Occasion::Idle;
        // One frame is enough, and a timer matters only if nothing else draws.
        if ((frame && script() && drawers_.contains(callee.function)) ||
            (callback->occasion == Occasion::Idle && draws_ > 0) ||
            (frame && !done.emplace(callee.function, callback->window).second)) {
            continue;
        }
        graphics_.selectWindow(callback->window);
        notebook_.window = callback->size && !script() ? callback->size : notebook_.window;
        callBack(
            callee,
            frame ? Outline::Duty::Draw
                  : (callback->occasion == Occasion::Resized ? Outline::Duty::Resize : Outline::Duty::Other),
            notebook_.window);
    }
}

/// The methods that a base class or an interface of a framework calls.
void Interpreter::runFrameworks() {
    std::vector<std::pair<Outline::Duty, const Node*>> found;
    for (const Node* function : draws_ == 0 ? program_.functions : Nodes()) {
        const auto duty = Outline::frameworkDutyOf(function->word);
        const auto owner = owners_.find(function);
        const bool sketch = script() && owner == owners_.end() &&
                            Token{.text = function->word}.isAnyOf({"preload", "setup", "draw"}) &&
                            program_.symbols.contains("createCanvas");
        if (duty && (sketch || function->word == "on_draw" || function->word == "on_resize" ||
                     (owner != owners_.end() && owner->second->foreignBase != nullptr))) {
            found.emplace_back(*duty, function);
        }
    }
    std::ranges::stable_sort(found, {}, &std::pair<Outline::Duty, const Node*>::first);
    for (const auto& [duty, function] : found) {
        enter(*function, duty);
    }
    runCallbacks();
}

void Interpreter::guessEntryPoints() {
    // What a program's main does not reach may rest on anything that was missed on the way.
    notebook_.wholeProgram = notebook_.wholeProgram && dynamic();
    const bool drawn = draws_ > 0;
    for (const auto& [duty, function] : outline_.entryPoints()) {
        if (!(graphics_.sawCamera() && (drawn || duty == Outline::Duty::Input)) &&
            !(notebook_.wholeProgram && draws_ > 0)) {
            enter(*function, duty);
            runCallbacks();
        }
    }
}

void Interpreter::enter(const Node& function, Outline::Duty duty) {
    if (entered_.contains(&function)) {
        return;
    }
    Callee callee{&function, &scopes_.global()};
    if (const auto closure = lastClosures_.find(&function); closure != lastClosures_.end()) {
        callee = calleeIn(*closure->second);
    }
    if (const auto owner = owners_.find(&function); owner != owners_.end()) {
        Class& of = *owner->second;
        prepare(of);
        if (!function.isStatic && !of.instance) {
            Arguments unknown;
            for (const Node* parameter : of.constructors.empty() ? Nodes() : (*of.constructors[0])[0].parts) {
                if (parameter->word != "self" && parameter->parts.empty()) {
                    unknown.values.push_back(notebook_.open(std::string(parameter->word), parameter->span));
                }
            }
            construct({.own = &of}, std::move(unknown));
        }
        callee = {&function, of.scope, &of, function.isStatic ? std::nullopt : of.instance};
    }
    if (!entered_.contains(&function)) {
        callBack(callee, duty, notebook_.window);
    }
}

void Interpreter::callBack(const Callee& callee, Outline::Duty duty, const std::optional<dvec2>& size) {
    if (duty == Outline::Duty::Resize || duty == Outline::Duty::Draw) {
        graphics_.expectRepeats();
    }
    Arguments arguments;
    const Nodes& parameters = (*callee.function)[0].parts;
    for (std::size_t i = python() && callee.self ? 1 : 0; i < parameters.size(); ++i) {
        const Node& parameter = *parameters[i];
        const bool integer = isIntegerType(parameter.type);
        const bool isSize =
            duty == Outline::Duty::Resize && i + 2 >= parameters.size() && parameters.size() >= 2;
        const int axis = i + 1 == parameters.size() ? 1 : 0;
        Value value = notebook_.open(std::string(parameter.word), parameter.span, integer);
        if (value.as<Open>() == nullptr) {
            // The user has given it a value.
        } else if (isSize && size) {
            value.data = Number{(*size)[axis], integer || python()};
        } else if (isSize && !notebook_.isGuessable(value)) {
            static_cast<void>(notebook_.number(value, axis == 0 ? 800 : 600));
        } else if (duty == Outline::Duty::Main && i == 0 && (integer || !cpp())) {
            value = cpp() ? Value{Number{1, true}} : notebook_.heap.list({});
        } else if (duty == Outline::Duty::Draw && i == 0 && script() &&
                   mentions(parameter.word, {"time", "now"})) {
            value = notebook_.clock(false).value_or(value);
        } else if (!parameter.parts.empty()) {
            value = evaluate(parameter[0]);
        }
        arguments.values.push_back(std::move(value));
    }
    const bool halted = std::exchange(halted_, false);
    invoke(callee, std::move(arguments));
    halted_ = halted_ || halted;
}

} // namespace frusta::code
