#include "code/evaluate/interpreter.h"

#include <algorithm>

// Going on past the first picture: with one input, or down the branches that lead to what was not reached.

namespace frusta::code {

void Interpreter::listen(std::string_view registration, const Value& function) {
    constexpr std::size_t most = 64;
    const Node* node = function.to<Closure>()->function;
    if (node != nullptr && listeners_.size() < most &&
        std::ranges::count(listeners_, node, &Listener::function) == 0) {
        listeners_.push_back({Listener::kindFor(registration), node});
        listenerCalls_.push_back({Schedule::Occasion::Never, function, graphics_.window()});
    }
}

void Interpreter::moveCursor(const Callee& callee) {
    const std::size_t remark = notebook_.assumption(
        callee.function->span.line,
        "The camera has no matrix, so nothing shows, until the mouse moves and this function is called. The "
        "mouse is taken to have come to the middle of the window.",
        "Give the camera's direction and up their first values before the first frame.");
    notebook_.always.add(remark);
    const dvec2 middle = glm::floor(notebook_.window.value_or(dvec2(800, 600)) / 2.0);
    const Nodes& parameters = (*callee.function)[0].parts;
    Arguments arguments;
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        const Node& parameter = *parameters[i];
        Value value =
            i + 2 < parameters.size()
                ? notebook_.open(std::string(parameter.word), parameter.span)
                : Value{Number{middle[i + 1 == parameters.size() ? 1 : 0], isIntegerType(parameter.type)}};
        value.taint.add(remark);
        arguments.values.push_back(std::move(value));
    }
    invoke(callee, std::move(arguments));
}

void Interpreter::tell(const Listener& listener, const Callee& callee) {
    if (detour_ && detour_->cursorMoves) {
        moveCursor(callee);
        return;
    }
    if (!detour_ || !detour_->input) {
        callBack(callee, Outline::Duty::Input, {});
        return;
    }
    Arguments arguments;
    for (const Node* parameter : (*listener.function)[0].parts) {
        const std::size_t place = arguments.values.size();
        // GLFW's fourth and fifth say that the key went down, and with no other key held.
        arguments.values.push_back(place == listener.subject() ? evaluate(*detour_->input->label)
                                   : listener.kind == Listener::Kind::GlfwKey && place >= 3
                                       ? Value{Number{place == 3 ? 1.0 : 0.0, true}}
                                       : notebook_.open(std::string(parameter->word), parameter->span, true));
    }
    invoke(callee, std::move(arguments));
}

/// Between two frames. Gives whether there was any, in which case the first frame is forgotten.
bool Interpreter::takeInput() {
    if (!detour_ || inputTaken_) {
        return false;
    }
    const Detour detour = *detour_;
    const auto isTold = [&detour](const Listener& listener) {
        if (detour.cursorMoves) {
            return listener.kind == Listener::Kind::Cursor;
        }
        return detour.input ? detour.input->listener.function == listener.function
                            : detour.route != nullptr && detour.route->leads(*listener.function);
    };
    const bool polled = detour.input && detour.input->listener.function == nullptr;
    if (!polled && detour.route != nullptr && std::ranges::none_of(listeners_, isTold)) {
        return false;
    }
    inputTaken_ = true;
    steered_.clear();
    graphics_.forgetPicture();
    const std::size_t frames = frames_;
    heldKey_ = polled ? std::optional(evaluate(*detour.input->label)) : std::nullopt;
    for (std::size_t i = 0, count = listeners_.size(); i < count; ++i) {
        if (const Listener listener = listeners_[i]; isTold(listener)) {
            graphics_.selectWindow(listenerCalls_[i].window);
            tell(listener, calleeIn(*listenerCalls_[i].function.to<Closure>()));
        }
    }
    frames_ = frames;
    return true;
}

/// Where the window system has the loop: the input, the timers, and the next frame.
void Interpreter::drawAfterInput() {
    const bool unasked = detour_ && detour_->route == nullptr && !detour_->cursorMoves;
    if ((unasked && (!animates_ || draws_ == 0)) || !takeInput()) {
        return;
    }
    for (const Schedule::Occasion occasion : {Schedule::Occasion::Idle, Schedule::Occasion::Shown}) {
        const std::vector<Schedule::Callback> callbacks = schedule_.standing(occasion);
        if (occasion == Schedule::Occasion::Shown && !callbacks.empty()) {
            graphics_.forgetPicture();
        }
        for (const Schedule::Callback& callback : callbacks) {
            graphics_.selectWindow(callback.window);
            callBack(calleeIn(*callback.function.to<Closure>()), Outline::Duty::Draw, notebook_.window);
        }
    }
}

/// Sets the variable that a simple condition asks about, so that later branches agree with this one.
void Interpreter::impose(const Node& condition, bool holds, const Taint& guess) {
    const std::string_view sign = condition.word;
    if (condition.kind == Kind::Unary && (sign == "!" || sign == "not" || sign == "(")) {
        impose(*condition.parts.back(), holds == (sign == "("), guess);
    } else if (condition.kind != Kind::Binary) {
        imposeValue(condition, {Number{holds ? 1.0 : 0.0, true}}, guess);
    } else if (holds ? sign == "&&" || sign == "and" : sign == "||" || sign == "or") {
        impose(condition[0], holds, guess);
        impose(condition[1], holds, guess);
    } else if (holds ? sign == "==" || sign == "===" : sign == "!=" || sign == "!==") {
        imposeValue(condition[0], evaluate(condition[1]), guess);
    } else if (sign == "==" && Token{.text = condition[1].word}.isAnyOf({"true", "false"})) {
        imposeValue(condition[0], {Number{condition[1].word == "true" ? 0.0 : 1.0, true}}, guess);
    }
}

void Interpreter::imposeValue(const Node& target, Value value, const Taint& guess) {
    if (target.kind != Kind::Name && target.kind != Kind::Member) {
        return;
    }
    const Place place = locate(target);
    const Value* there = Memory::slot(place);
    if (there != nullptr && (there->as<Number>() != nullptr || there->to<Text>() != nullptr)) {
        value.taint.add(guess);
        memory_.write(place, std::move(value), target.span);
    }
}

std::size_t Interpreter::assumeCondition(const Node& node, const std::string& condition) {
    const std::size_t remark = notebook_.assumption(
        node.span.line,
        fmt::format("This picture comes when {}. What else has changed by then is not known.", condition),
        "To have it judged, make the program start that way.");
    notebook_.always.add(remark);
    return remark;
}

/// A program that only tells its usage without arguments is taken to have been given them.
const Node* Interpreter::withArguments(const Node& node, const Node* chosen, Taint& guess) {
    const Node* function = scopes_.ofCall().function;
    if (chosen == nullptr || node.parts.size() > 3 || function == nullptr || !cpp() ||
        function->word != "main" || (*function)[0].parts.empty() || node[0].kind != Kind::Binary ||
        node[0][0].word != (*function)[0][0].word) {
        return chosen;
    }
    const Node* other =
        chosen != node.parts[1] ? node.parts[1] : (node.parts.size() == 3 ? node.parts[2] : nullptr);
    const Outline::Traits traits = outline_.traitsOf(*chosen);
    if (traits.graphics || !(traits.leaves || (other != nullptr && outline_.traitsOf(*other).graphics))) {
        return chosen;
    }
    guess.add(notebook_.assumption(node.span.line,
                                   "The program is taken to be given the arguments that it asks for.",
                                   "Put the values that they stand for in their place."));
    return other;
}

/// The arm of an If to follow in the place of `chosen`, or null for none.
const Node* Interpreter::steer(const Node& node, const Node* chosen, Taint& guess) {
    const Route* route = detour_ && !detour_->input ? detour_->route : nullptr;
    // A frame loop that has drawn nothing for some turns is waiting for a flag or for the clock.
    const auto isWanted = [&](const Node& arm) {
        return (route != nullptr && route->leads(arm)) || (waiting_ && outline_.traitsOf(arm).shows);
    };
    if ((route == nullptr && !waiting_) || (chosen != nullptr && isWanted(*chosen)) ||
        steered_.contains(&node)) {
        return chosen;
    }
    const auto take = [&](std::size_t condition, bool holds) {
        steered_.insert(&node);
        guess.add(assumeCondition(
            node[condition], fmt::format("\"{}\" is {}", notebook_.textOf(node[condition].span), holds)));
        for (std::size_t i = 0; i <= condition; i += 2) {
            impose(node[i], holds && i == condition, guess);
        }
    };
    for (std::size_t i = 0; i < node.parts.size(); i += 2) {
        const bool last = i + 1 == node.parts.size();
        if (const Node* arm = node.parts[last ? i : i + 1]; i + (last ? 0 : 1) > 0 && isWanted(*arm)) {
            take(last ? i - 2 : i, !last);
            return arm;
        }
    }
    if (route != nullptr && chosen != nullptr && node.parts.size() == 2 && route->leadsOnFrom(node)) {
        take(0, false);
        return nullptr;
    }
    return chosen;
}

/// The place in a Switch at which to start, in the place of `start`.
std::size_t Interpreter::steerCase(const Node& node, std::size_t start, Taint& guess) {
    if (!detour_ || detour_->input || detour_->route == nullptr || !detour_->route->leads(node) ||
        steered_.contains(&node)) {
        return start;
    }
    const Route& route = *detour_->route;
    for (std::size_t i = start; i < node.parts.size() && node[i].kind != Kind::Break; ++i) {
        if (route.leads(node[i])) {
            return start;
        }
    }
    std::size_t label = 0;
    for (std::size_t i = 1; i < node.parts.size(); ++i) {
        label = node[i].kind == Kind::Case ? i : label;
        if (label != 0 && !node[label].parts.empty() && route.leads(node[i])) {
            steered_.insert(&node);
            guess.add(assumeCondition(node[label], fmt::format("\"{}\" is {}", notebook_.textOf(node[0].span),
                                                               notebook_.textOf(node[label][0].span))));
            imposeValue(node[0], evaluate(node[label][0]), guess);
            return label;
        }
    }
    return start;
}

void Interpreter::tryAlone(const Node& call) {
    halted_ = false;
    statement_ = call.span;
    evaluate(call);
}

} // namespace frusta::code
