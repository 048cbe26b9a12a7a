#pragma once

#include "code/evaluate/values.h"
#include "code/syntax/syntax.h"

namespace frusta::code {

struct Scope {
    List values;
    std::vector<std::size_t> symbols;
    std::unordered_map<std::size_t, std::size_t> places; ///< Only where there are many.
    Scope* parent = nullptr;
    bool kept = false;         ///< A closure refers to it.
    std::vector<Value> guards; ///< Its objects whose destructors have to do with the picture.

    // These are for the outermost scope of a call.
    const Node* function = nullptr;
    std::optional<Value> self;
    Class* owner = nullptr;
    std::vector<Value> arguments;
    std::vector<std::size_t> outer; ///< The symbols that Python has declared global.

    [[nodiscard]] std::optional<std::size_t> find(std::size_t symbol) const;
    /// The place of the variable, which may be there already.
    std::size_t add(std::size_t symbol);
};

/// A class or a struct that the text defines, or of which it shows some methods.
struct Class {
    std::string_view name;
    const Node* node = nullptr;
    Scope* scope = nullptr;
    Class* base = nullptr;
    const Node* foreignBase = nullptr; ///< The name of one that the text does not define.
    std::vector<const Node*> fields;   ///< With the blocks that every new object runs.
    std::vector<const Node*> staticFields;
    std::unordered_map<std::string_view, const Node*> overlays;
    std::unordered_map<std::string_view, std::vector<const Node*>> methods;
    std::unordered_map<std::string_view, const Node*> setters;
    std::vector<const Node*> constructors;
    Record* statics = nullptr;
    Closure* value = nullptr;
    bool prepared = false;
    std::optional<Value> instance; ///< The last that was made.
};

/// A function with what it can see, or a class.
struct Closure {
    const Node* function = nullptr;
    Scope* scope = nullptr;
    Class* owner = nullptr;
    std::optional<Value> self;
    Record* properties = nullptr;
};

/// Owns the scopes, and uses again those that nothing refers to.
class Scopes {
public:
    /// Makes a new scope the present one for as long as it lives.
    class Entry {
    public:
        Entry(Scopes& scopes, Scope* parent);
        Entry(const Entry&) = delete;
        Entry& operator=(const Entry&) = delete;
        ~Entry();

        /// Goes on with a copy of the variables, if a closure has kept the present ones.
        void renew();

    private:
        Scopes& scopes_;
        Scope* before_;
    };

    explicit Scopes(Heap& heap) : heap_(heap), present_(&all_.emplace_back()) {}

    [[nodiscard]] Scope& global() { return all_.front(); }
    [[nodiscard]] Scope& present() { return *present_; }
    /// That of the call which is being followed, or else the global one.
    [[nodiscard]] Scope& ofCall();
    /// The nearest that has a `this` or a class; nothing outside every method.
    [[nodiscard]] Scope* ofMethod();
    /// The present one, which from now on outlives its block.
    Scope* keep();

private:
    Heap& heap_;
    std::deque<Scope> all_;
    std::vector<Scope*> free_;
    Scope* present_;
};

} // namespace frusta::code
