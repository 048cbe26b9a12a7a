#include "code/evaluate/outline.h"

#include "code/libraries/calls.h"
#include "code/libraries/graphics.h"

#include <algorithm>
#include <span>

namespace frusta::code {

std::pair<std::string_view, std::string_view> calleeOf(const Node& call) {
    const Node& callee = call[0];
    const std::string_view qualifier = callee.kind == Node::Kind::Member ? callee[0].word : "";
    return {qualifier == "this" || qualifier == "self"
                ? ""
                : (qualifier.empty() && callee.kind == Node::Kind::Member ? "()" : qualifier),
            callee.word};
}

bool showsFrame(std::string_view qualifier, std::string_view name) {
    return name.ends_with("SwapBuffers") || (qualifier == "display" && name == "flip") ||
           (qualifier == "Display" && name == "update") ||
           Token{.text = name}.isAnyOf(
               {"swap_buffers", "swapBuffers", "SDL_GL_SwapWindow", "EndDrawing", "Present", "display"});
}

Outline::Duty Outline::dutyOf(std::string_view name) {
    if (Token{.text = name}.isAnyOf({"main", "Main", "WinMain", "wWinMain", "_tmain", "_tWinMain"})) {
        return Duty::Main;
    }
    if (mentions(name, {"reshape", "size", "changed"})) {
        return Duty::Resize;
    }
    if (mentions(name, {"key", "mouse", "click", "scroll", "wheel", "menu", "motion", "idle", "timer",
                        "touch", "special", "drag", "input"})) {
        return Duty::Input;
    }
    if (mentions(name, {"init", "setup", "create", "start", "construct", "load"})) {
        return Duty::SetUp;
    }
    return mentions(name, {"display", "draw", "render", "paint", "animate", "frame"}) ? Duty::Draw
                                                                                      : Duty::Other;
}

std::optional<Outline::Duty> Outline::frameworkDutyOf(std::string_view name) {
    const Token word{.text = name};
    if (word.isAnyOf(
            {"onSurfaceCreated", "initializeGL", "init", "OnLoad", "InitGL", "setup", "preload", "create"})) {
        return Duty::SetUp;
    }
    if (word.isAnyOf({"onSurfaceChanged", "resizeGL", "reshape", "OnResize", "on_resize", "resize"})) {
        return Duty::Resize;
    }
    if (word.isAnyOf({"OnUpdateFrame"})) {
        return Duty::Other;
    }
    return word.isAnyOf(
               {"onDrawFrame", "paintGL", "display", "OnRenderFrame", "on_draw", "OnDraw", "draw", "render"})
               ? std::optional(Duty::Draw)
               : std::nullopt;
}

std::string_view Outline::nameOf(const Node& function) const {
    const auto found = names_.find(&function);
    return found == names_.end() ? function.word : found->second;
}

void Outline::gather(const Node& node, const Node* caller) {
    using Kind = Node::Kind;
    if (node.kind == Kind::Function && node[1].kind != Kind::Unknown) {
        // What a function without a name does counts for the one that it stands in.
        caller = nameOf(node).empty() ? caller : &node;
        functions_.try_emplace(nameOf(node), &node);
        whole_ = whole_ || (dutyOf(node.word) == Duty::Main && language_ != Language::JavaScript);
    } else if ((node.kind == Kind::Declare || node.kind == Kind::Assign) && !node.parts.empty() &&
               node.parts.back()->kind == Kind::Function) {
        names_[node.parts.back()] = node.kind == Kind::Declare ? node.word : node[0].word;
    } else if (node.kind == Kind::Call) {
        const auto [qualifier, name] = calleeOf(node);
        const bool own = node[0].kind == Kind::Name;
        const auto known = own ? known_.find(name) : known_.end();
        const bool graphics =
            known != known_.end()
                ? known->second
                : Graphics::knows(qualifier, name, language_) || name.starts_with("glVertex") ||
                      name == "render" ||
                      mentions(name, {"swapbuffers", "mainloop", "displayfunc", "animationframe"});
        if (own) {
            known_[name] = graphics;
        }
        if (graphics) {
            graphicsCalls_.insert(&node);
            concerned_.push_back(caller);
        }
        callers_[name].push_back(caller);
        whole_ = whole_ || Token{.text = name}.isAnyOf({"glutMainLoop", "getContext", "setupWebGL",
                                                        "WebGLRenderer", "createCanvas", "set_mode",
                                                        "create_window", "getWebGLContext"});
    }
    for (const Node* part : node.parts) {
        gather(*part, caller);
    }
}

Outline::Outline(const Program& program, Language language) : language_(language) {
    gather(*program.top, nullptr);
    std::unordered_set<const Node*> concerned;
    while (!concerned_.empty()) {
        const Node* function = concerned_.back();
        concerned_.pop_back();
        if (function != nullptr && concerned.insert(function).second &&
            drawing_.insert(nameOf(*function)).second) {
            const std::vector<const Node*>& callers = callers_[nameOf(*function)];
            concerned_.insert(concerned_.end(), callers.begin(), callers.end());
        }
    }
    std::vector<std::string_view> shows{"SwapBuffers", "glfwSwapBuffers", "glXSwapBuffers",
                                        "SDL_GL_SwapWindow"};
    while (!shows.empty()) {
        const std::string_view name = shows.back();
        shows.pop_back();
        const auto callers = showing_.insert(name).second ? callers_.find(name) : callers_.end();
        for (const Node* caller :
             callers != callers_.end() ? std::span(callers->second) : std::span<const Node*>()) {
            shows.insert(shows.end(), caller != nullptr ? 1 : 0, caller != nullptr ? nameOf(*caller) : "");
        }
    }
    std::unordered_set<std::string_view> called;
    for (const auto& [name, callers] : callers_) {
        for (const Node* caller : callers) {
            if (caller == nullptr || nameOf(*caller) != name) {
                called.insert(name);
            }
        }
    }
    for (const Node* function : program.functions) {
        // A name with a capital, and no duty of its own, is a constructor's.
        const std::string_view name = nameOf(*function);
        const Duty duty =
            dutyOf(name) == Duty::Other && !name.empty() && name[0] <= 'Z' ? Duty::SetUp : dutyOf(name);
        if (!name.empty() && (concerned.contains(function) || duty <= Duty::Resize) &&
            (!called.contains(name) || duty == Duty::Main)) {
            entryPoints_.emplace_back(duty, function);
        }
    }
    std::ranges::stable_sort(entryPoints_, {}, &std::pair<Duty, const Node*>::first);
}

const Outline::Traits& Outline::traitsOf(const Node& node) {
    using Kind = Node::Kind;
    if (const auto known = traits_.find(&node); known != traits_.end()) {
        return known->second;
    }
    Traits traits;
    for (const Node* part : node.parts) {
        const Traits& inner = traitsOf(*part);
        const bool within = node.kind != Kind::Function;
        traits = {traits.graphics || inner.graphics, traits.leaves || (within && inner.leaves),
                  traits.quits || (within && inner.quits), traits.changes || inner.changes,
                  traits.shows || inner.shows};
    }
    if (node.kind == Kind::Call) {
        const std::string_view name = node[0].word;
        const bool fatal = Token{.text = name}.isAnyOf({"exit", "_exit", "abort", "quit", "Exit"}) ||
                           mentions(name, {"fatal"});
        traits.graphics = traits.graphics || graphicsCalls_.contains(&node) || drawing_.contains(name);
        traits.quits = traits.quits || fatal;
        traits.shows = traits.shows || showing_.contains(name);
        traits.changes =
            traits.changes || (!fatal && functions_.contains(name)) ||
            (node[0].kind == Kind::Member && !mentions(name, {"log", "print", "error", "warn", "write"}));
    } else if (node.kind == Kind::Return) {
        const Token given{.text = node.parts.empty() ? "" : node[0].word};
        traits.leaves = true;
        traits.quits = traits.quits || node.word == "throw" ||
                       given.isAnyOf({"EXIT_FAILURE", "null", "NULL", "nullptr", "FALSE"}) ||
                       (given.is("-") && node[0].kind == Kind::Unary && node[0][0].word == "1");
    }
    traits.leaves = traits.leaves || node.kind == Kind::Break || node.kind == Kind::Continue;
    traits.changes = traits.changes || node.kind == Kind::Assign ||
                     (node.kind == Kind::Unary && (node.word == "++" || node.word == "--"));
    return traits_[&node] = traits;
}

void Outline::gatherTargets(const Node& node, int calls, std::vector<const Node*>& found) {
    using Kind = Node::Kind;
    constexpr std::size_t mostWork = 20'000;
    if (++work_ > mostWork) {
        return;
    }
    const Node* target = nullptr;
    if (node.kind == Kind::Assign ||
        (node.kind == Kind::Unary && Token{.text = node.word}.isAnyOf({"++", "--", "&"}))) {
        target = node.parts[0];
    } else if (node.kind == Kind::Call) {
        target = node[0].kind == Kind::Member ? &node : nullptr;
        if (const auto own = functions_.find(node[0].word); own != functions_.end() && calls < 2) {
            gatherTargets((*own->second)[1], calls + 1, found);
        }
    }
    if (target != nullptr) {
        found.push_back(target);
    }
    for (const Node* part : node.parts) {
        gatherTargets(*part, calls, found);
    }
}

const std::vector<const Node*>& Outline::targetsIn(const Node& node) {
    const auto [entry, isNew] = targets_.try_emplace(&node);
    if (isNew) {
        gatherTargets(node, 0, entry->second);
    }
    return entry->second;
}

} // namespace frusta::code
