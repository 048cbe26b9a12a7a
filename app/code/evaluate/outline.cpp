#include "code/evaluate/outline.h"

#include "code/libraries/calls.h"
#include "code/libraries/graphics.h"

#include <algorithm>

namespace frusta::code {

std::pair<std::string_view, std::string_view> calleeOf(const Node& call) {
    const Node& callee = call[0];
    const std::string_view qualifier = callee.kind == Node::Kind::Member ? callee[0].word : "";
    return {qualifier == "this" || qualifier == "self"
                ? ""
                : (qualifier.empty() && callee.kind == Node::Kind::Member ? "()" : qualifier),
            callee.word};
}

Outline::Duty Outline::dutyOf(std::string_view name) {
    if (name == "main" || name == "WinMain") {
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

void Outline::gather(const Node& node, const Node* caller, Language language) {
    // The parser uses some nodes twice, such as the subject of a switch.
    if (!node.parts.empty() && !gathered_.insert(&node).second) {
        return;
    }
    if (node.kind == Node::Kind::Function) {
        caller = &node;
        names_.try_emplace(caller, node.word);
    } else if ((node.kind == Node::Kind::Declare || node.kind == Node::Kind::Assign) && !node.parts.empty() &&
               node.parts.back()->kind == Node::Kind::Function) {
        names_[node.parts.back()] = node.kind == Node::Kind::Declare ? node.word : node[0].word;
    } else if (node.kind == Node::Kind::Call) {
        const auto [qualifier, name] = calleeOf(node);
        const bool graphics = Graphics::knows(qualifier, name, language);
        (graphics ? direct_ : others_[name]).push_back({name, node.span.begin, caller});
    }
    for (const Node* part : node.parts) {
        gather(*part, caller, language);
    }
}

Outline::Outline(const Program& program, Language language) {
    gather(*program.top, nullptr, language);
    std::unordered_set<const Node*> concerned;
    std::unordered_set<std::string_view> followed;
    for (std::vector<CallSite> pending = direct_; !pending.empty();) {
        const CallSite site = pending.back();
        pending.pop_back();
        places_.push_back(site.place);
        if (site.caller != nullptr && concerned.insert(site.caller).second &&
            followed.insert(names_[site.caller]).second) {
            const std::vector<CallSite>& callers = others_[names_[site.caller]];
            pending.insert(pending.end(), callers.begin(), callers.end());
        }
    }
    std::ranges::sort(places_);
    std::unordered_set<std::string_view> called;
    for (const auto& [name, sites] : others_) {
        if (!name.empty() && std::ranges::any_of(sites, [this](const CallSite& site) {
                return site.caller == nullptr || names_[site.caller] != site.name;
            })) {
            called.insert(name);
        }
    }
    for (const CallSite& site : direct_) {
        called.insert(site.name);
    }

    for (const Node* function : program.functions) {
        // A name with a capital, and no duty of its own, is a constructor's.
        const std::string_view name = names_[function];
        const Duty duty =
            dutyOf(name) == Duty::Other && !name.empty() && name[0] <= 'Z' ? Duty::SetUp : dutyOf(name);
        if ((concerned.contains(function) || duty <= Duty::Resize) && !called.contains(names_[function])) {
            entryPoints_.emplace_back(duty, function);
        }
    }
    std::ranges::stable_sort(entryPoints_, {}, &std::pair<Duty, const Node*>::first);
}

bool Outline::concernsGraphics(const Span& span) const {
    const auto place = std::ranges::lower_bound(places_, span.begin);
    return place != places_.end() && *place < span.end;
}

} // namespace frusta::code
