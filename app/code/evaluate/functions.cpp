#include "code/evaluate/interpreter.h"

#include "code/evaluate/collections.h"

#include <algorithm>

// Calling the text's own functions.

namespace frusta::code {

Interpreter::Arguments Interpreter::argumentsOf(const Node& call) {
    Arguments arguments;
    const bool wanted = std::exchange(wantsVectors_, call.parts.size() <= 5 && call.parts.size() > 3 &&
                                                         mentions(call[0].word, {"lookat"}));
    for (const Node* part : std::span(call.parts).subspan(1)) {
        // Where a matrix is wanted, its first column stands for it.
        if (cpp() && part->kind == Kind::Index && (*part)[1].word == "0" && part == call.parts.back() &&
            mentions(call[0].word, {"gluniformmatrix4", "glloadmatrix", "glmultmatrix"}) &&
            ((*part)[0].kind == Kind::Name || (*part)[0].kind == Kind::Member) &&
            isMatrix(evaluate((*part)[0]))) {
            part = part->parts[0];
        }
        const bool isPlace = (namesPlace(*part) && (cpp() || part->kind != Kind::Unary)) ||
                             (cpp() && part->kind == Kind::Call);
        Place place = isPlace ? locate(*part) : Place();
        Value value = isPlace ? memory_.read(place, part->span) : evaluate(*part);
        value.span =
            part->kind == Kind::Declare && !part->parts.empty() && !part->made ? (*part)[0].span : part->span;
        if (part->kind == Kind::Name && place.list == nullptr && place.record == nullptr &&
            value.as<Open>() != nullptr) {
            place.key = part->word; // A library may yet store something under that name.
            place.index = part->symbol;
        }
        if (value.to<List>() != nullptr && part->kind == Kind::Unary &&
            (part->word == "..." || (python() && part->word == "*"))) {
            appendItems(arguments.values, value, notebook_);
        } else {
            arguments.values.push_back(std::move(value));
            arguments.places.push_back(std::move(place));
            arguments.keywords.push_back(part->kind == Kind::Declare ? part->word : "");
        }
        arguments.places.resize(arguments.values.size());
        arguments.keywords.resize(arguments.values.size());
    }
    wantsVectors_ = wanted;
    return arguments;
}

/// One with a body before one that is only announced; nothing if none can take these values.
const Node* Interpreter::fitting(const Nodes& overloads, const std::vector<Value>& values) {
    if (dynamic()) {
        return overloads.empty() ? nullptr : overloads.back();
    }
    constexpr int impossible = -1'000'000;
    const auto suits = [&](const Node& parameter, const Value& value) {
        const Type& type = typeOf(parameter);
        const bool plain = type.pointers == 0 && type.extents.empty();
        if (const auto* number = value.as<Number>()) {
            return type.bytes > 0 && plain ? (number->integer == isWhole(type.holds) ? 4 : 3)
                                           : (type.own != nullptr && plain ? -2 : 0);
        }
        if (value.as<Open>() != nullptr || (parameter.reference && value.as<Reference>() != nullptr)) {
            return 0;
        }
        if (type.bytes > 0 && plain) {
            return impossible;
        }
        const Record* record = value.to<Record>();
        if (type.own != nullptr && plain) {
            return record != nullptr && record->of == type.own
                       ? 4
                       : (value.to<Matrix>() != nullptr ? impossible : -1);
        }
        const bool ofMatrix = mentions(type.name, {"mat"}) && type.name.find('4') != std::string_view::npos;
        if (value.to<Matrix>() != nullptr) {
            return axesOfType(type.name) > 0 || isListType(type.name) ? impossible : (ofMatrix ? 3 : 1);
        }
        const List* list = value.to<List>();
        if (list == nullptr) {
            return 1;
        }
        const bool fits =
            list->element.empty() ? axesOfType(type.name) == list->items.size() : isListType(type.name);
        return fits ? 3 : (ofMatrix && list->items.size() < 4 ? -1 : 1);
    };
    const Node* best = nullptr;
    int bestScore = impossible / 2;
    for (const Node* function : overloads) {
        const Nodes& parameters = (*function)[0].parts;
        notebook_.spend(1 + parameters.size());
        const auto twin = std::ranges::find_if(overloads, [&](const Node* other) {
            return (*other)[1].kind == Kind::Unknown && (*other)[0].parts.size() == parameters.size();
        });
        const Nodes& defaults = twin != overloads.end() ? (**twin)[0].parts : parameters;
        const bool open = !parameters.empty() && (parameters.back()->rest || parameters.back()->word.empty());
        int score = values.size() > parameters.size() && !open ? impossible : 0;
        for (std::size_t i = 0; i < parameters.size() && score > impossible; ++i) {
            const bool optional = !parameters[i]->parts.empty() || !defaults[i]->parts.empty() ||
                                  (open && i + 1 == parameters.size());
            score += i < values.size() ? (parameters[i]->rest ? 0 : 2 * suits(*parameters[i], values[i]))
                                       : (optional ? 0 : impossible);
        }
        if (!function->element.empty() && !typeArgument_.empty()) {
            const std::string_view own = typeNamed(function->element, {}).name;
            const std::string_view wanted = typeNamed(typeArgument_, {}).name;
            const bool same =
                own == wanted || (bytesOfType(own) > 0 && bytesOfType(own) == bytesOfType(wanted) &&
                                  holdsOfType(own) == holdsOfType(wanted));
            score += same ? 2 : impossible;
        }
        // To copy is never wrong, and to move is for what has no name.
        score +=
            (*function)[1].kind != Kind::Unknown && std::ranges::none_of(parameters, &Node::moves) ? 1 : 0;
        if (twin != overloads.end()) {
            announcements_[function] = *twin;
        }
        if (score > bestScore) {
            best = function;
            bestScore = score;
        }
    }
    return best;
}

std::optional<Interpreter::Callee> Interpreter::method(Class* owner, std::string_view name,
                                                       const std::vector<Value>& values,
                                                       const std::optional<Value>& self) {
    for (; owner != nullptr; owner = owner->base) {
        prepare(*owner);
        const auto found = owner->methods.find(name);
        const Node* function = found != owner->methods.end() ? fitting(found->second, values) : nullptr;
        if (function != nullptr && (*function)[1].kind != Kind::Unknown) {
            const bool ofClass = function->classMethod || (function->isStatic && script());
            return Callee{function, owner->scope, owner,
                          ofClass ? Value{owner->value} : (function->isStatic ? std::nullopt : self)};
        }
    }
    return std::nullopt;
}

void Interpreter::bindParameters(const Callee& callee, Arguments& arguments) {
    Scope& scope = scopes_.present();
    const Nodes& parameters = (*callee.function)[0].parts;
    const auto announced = announcements_.find(callee.function);
    const auto keywordAt = [&](std::size_t i) {
        return i < arguments.keywords.size() ? arguments.keywords[i] : "";
    };
    std::size_t next = 0;
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        const Node& parameter = *parameters[i];
        notebook_.spend(1 + arguments.keywords.size() / 8);
        const Node& fallback = announced != announcements_.end() && parameter.parts.empty()
                                   ? (*announced->second)[0][i]
                                   : parameter;
        const auto keyword = parameter.word.empty() ? arguments.keywords.end()
                                                    : std::ranges::find(arguments.keywords, parameter.word);
        std::size_t given = keyword != arguments.keywords.end()
                                ? static_cast<std::size_t>(keyword - arguments.keywords.begin())
                                : arguments.values.size();
        Value value = script() ? Memory::nothing(true) : Value{Open{std::string(parameter.word)}};
        if (python() && i == 0 && callee.self && callee.owner != nullptr) {
            scope.values.items[scope.add(parameter.symbol)] = *callee.self;
            continue;
        }
        if (parameter.rest) {
            const auto rest =
                std::span(arguments.values).subspan(std::exchange(next, arguments.values.size()));
            bind(parameter, notebook_.heap.list({rest.begin(), rest.end()}), scope);
            continue;
        }
        given = given == arguments.values.size() && next < given && keywordAt(next).empty() ? next++ : given;
        if (given < arguments.values.size()) {
            value = renamed(arguments.values[given], parameter.word, parameter.span);
        }
        if (!fallback.parts.empty() && (given == arguments.values.size() ||
                                        (value.as<Number>() != nullptr && value.as<Number>()->undefined))) {
            value = evaluate(fallback[0]);
        }
        const Type& type = typeOf(parameter);
        const bool placed = given < arguments.places.size() &&
                            Memory::slot(arguments.places[given]) != nullptr &&
                            arguments.places[given].record != &unknowns_;
        const bool converts = type.own != nullptr && type.pointers == 0 && value.to<Record>() == nullptr;
        const auto address =
            parameter.reference && placed && !converts &&
                    (type.bytes == 0 || Memory::slot(arguments.places[given])->holds == type.holds)
                ? Memory::addressOf(arguments.places[given])
                : std::nullopt;
        if (address || (parameter.reference && value.as<Reference>() != nullptr && !cpp())) {
            value = memory_.held(address.value_or(value), Holds::Alias);
        } else if (!dynamic() && !(parameter.reference && !converts && type.bytes == 0)) {
            value = placed && type.pointers == 0 && !parameter.reference ? copyOf(std::move(value)) : value;
            value = converted(std::move(value), type, 0, converts && !placed && type.extents.empty());
        }
        if (parameter.pattern != nullptr) {
            bind(parameter, std::move(value), scope);
        } else {
            scope.values.items[scope.add(parameter.symbol)] = std::move(value);
        }
    }
}

Value Interpreter::invoke(const Callee& callee, Arguments arguments) {
    constexpr int deepestRecursion = 32;
    constexpr int deepestStep = 500;
    const Node& function = *callee.function;
    const Notebook::Step step(notebook_, function.span);
    int& running = running_[&function];
    // Recursion that rests on a guess has no known end.
    const bool blind = running > 1 && (notebook_.runsLow() || !returnGuess_.remarks().empty() ||
                                       !notebook_.control.remarks().empty());
    if (running == deepestRecursion || notebook_.depth() > deepestStep || blind) {
        Value result{Open{fmt::format("{}()", outline_.nameOf(function))}};
        result.taint.add(notebook_.assumption(
            function.span.line,
            fmt::format("The calls of {} go deeper than was followed.", outline_.nameOf(function)),
            "Make the recursion shallower."));
        settle(function[1], result.taint);
        return result;
    }
    entered_.insert(&function);
    typeArgument_ = {};
    ++running;
    const Scopes::Entry entry(scopes_, callee.scope);
    Scope& scope = scopes_.present();
    scope.function = &function;
    scope.self = function.arrow ? std::nullopt : callee.self;
    scope.owner = callee.owner;
    const Span statement = statement_;
    const Taint outerGuess = std::exchange(returnGuess_, {});
    const std::size_t draws = draws_;
    bindParameters(callee, arguments);
    if (script()) {
        scope.arguments = std::move(arguments.values);
    }
    const bool constructs = callee.owner != nullptr && callee.self && callee.self->to<Record>() != nullptr &&
                            std::ranges::count(callee.owner->constructors, &function) > 0;
    if (constructs) {
        runInitialisers(callee);
    }
    Flow flow = execute(function[1]);
    if (const Node* lost = std::exchange(jump_, nullptr)) {
        flow = Flow::On;
        notebook_.always.add(notebook_.assumption(
            lost->span.line,
            fmt::format("The jump to {} is not followed; the function is taken to end here.", lost->type),
            "Put the label in a block around this statement."));
    }
    if (!function.reference || flow != Flow::Return) {
        returnedPlace_ = {};
    }
    Value result = flow == Flow::Return ? returned_ : Memory::nothing(true);
    result = constructs ? *scope.self : result;
    if (!dynamic() && !constructs && !function.reference && flow == Flow::Return && !function.type.empty()) {
        const Type& type = typeOf(function);
        const bool braced = type.own != nullptr && result.to<List>() != nullptr;
        result = type.holds != Holds::Anything || braced
                     ? converted(std::move(result), type, type.extents.size(), braced)
                     : result;
    }
    result.holds = Holds::Anything;
    returnedPlace_.taint.add(returnGuess_);
    result.taint.add(std::exchange(returnGuess_, outerGuess));
    if (draws_ > draws) {
        drawers_.insert(&function);
    }
    statement_ = statement;
    if (--running == 0) {
        running_.erase(&function);
    }
    return result;
}

Value Interpreter::callValue(const Value& function, Arguments arguments, const std::optional<Value>& self,
                             bool made) {
    Closure* closure = function.to<Closure>();
    if (closure == nullptr) {
        return {Open{fmt::format("{}()", notebook_.textOf(function.span))}};
    }
    if (closure->function == nullptr) {
        return construct({.own = closure->owner}, std::move(arguments));
    }
    Callee callee = calleeIn(*closure);
    if (!made || !script()) {
        callee.self = callee.self ? callee.self : self;
        return invoke(callee, std::move(arguments));
    }
    const Value object = notebook_.heap.record();
    object.to<Record>()->prototype = &prototypeOf(*closure);
    object.to<Record>()->complete = true;
    callee.self = object;
    const Value result = invoke(callee, std::move(arguments));
    return result.as<Number>() != nullptr ? object : result;
}

} // namespace frusta::code
