#include "code/evaluate/scopes.h"

#include <algorithm>
#include <utility>

namespace frusta::code {

std::optional<std::size_t> Scope::find(std::size_t symbol) const {
    if (!places.empty()) {
        const auto found = places.find(symbol);
        return found == places.end() ? std::nullopt : std::optional(found->second);
    }
    const auto found = std::ranges::find(symbols, symbol);
    return found == symbols.end() ? std::nullopt
                                  : std::optional(static_cast<std::size_t>(found - symbols.begin()));
}

std::size_t Scope::add(std::size_t symbol) {
    constexpr std::size_t few = 16;
    if (const auto place = find(symbol)) {
        return *place;
    }
    symbols.push_back(symbol);
    values.items.emplace_back();
    for (std::size_t i = places.size(); symbols.size() > few && i < symbols.size(); ++i) {
        places[symbols[i]] = i;
    }
    return symbols.size() - 1;
}

Scopes::Entry::Entry(Scopes& scopes, Scope* parent) : scopes_(scopes), before_(scopes.present_) {
    if (scopes.free_.empty()) {
        scopes.heap_.grow(sizeof(Scope) + 4 * sizeof(Value));
        scopes.present_ = &scopes.all_.emplace_back();
    } else {
        scopes.present_ = scopes.free_.back();
        scopes.free_.pop_back();
    }
    scopes.present_->parent = parent;
}

Scopes::Entry::~Entry() {
    Scope& scope = *std::exchange(scopes_.present_, before_);
    if (scope.kept) {
        scopes_.heap_.grow((scope.symbols.size() + scope.arguments.size()) * sizeof(Value));
        return;
    }
    scope.values.items.clear();
    scope.symbols.clear();
    if (!scope.places.empty()) {
        scope.places = {};
    }
    scope.function = nullptr;
    scope.self.reset();
    scope.owner = nullptr;
    scope.arguments.clear();
    scope.outer.clear();
    scope.guards.clear();
    scopes_.free_.push_back(&scope);
}

void Scopes::Entry::renew() {
    if (scopes_.present_->kept) {
        scopes_.heap_.grow(sizeof(Scope) + scopes_.present_->symbols.size() * sizeof(Value));
        scopes_.present_ = &scopes_.all_.emplace_back(*scopes_.present_);
        scopes_.present_->kept = false;
    }
}

Scope& Scopes::ofCall() {
    Scope* scope = present_;
    while (scope->function == nullptr && scope->parent != nullptr) {
        scope = scope->parent;
    }
    return *scope;
}

Scope* Scopes::ofMethod() {
    Scope* scope = present_;
    while (scope != nullptr && !scope->self && scope->owner == nullptr) {
        scope = scope->parent;
    }
    return scope;
}

Scope* Scopes::keep() {
    for (Scope* scope = present_; scope != nullptr && !scope->kept; scope = scope->parent) {
        scope->kept = true;
    }
    return present_;
}

} // namespace frusta::code
