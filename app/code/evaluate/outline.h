#pragma once

#include "code/syntax/syntax.h"

#include <unordered_map>
#include <unordered_set>

namespace frusta::code {

/// Which parts of a program have to do with cameras or drawing, and which functions nothing in it calls.
class Outline {
public:
    Outline(const Program& program, Language language);

    /// Whether a graphics call is in `span`, or in a function that is called there.
    [[nodiscard]] bool concernsGraphics(const Span& span) const;

    /// The kinds of function that a window system calls, in the order in which it would.
    enum class Duty { Main, SetUp, Resize, Other, Draw, Input };
    [[nodiscard]] static Duty dutyOf(std::string_view name);

    /// In that order.
    [[nodiscard]] const std::vector<std::pair<Duty, const Node*>>& entryPoints() const {
        return entryPoints_;
    }
    /// Its own, or that of the variable that it is assigned to.
    [[nodiscard]] std::string_view nameOf(const Node& function) const { return names_.at(&function); }

private:
    struct CallSite {
        std::string_view name;
        std::size_t place;
        const Node* caller;
    };

    void gather(const Node& node, const Node* caller, Language language);

    std::vector<CallSite> direct_;
    std::unordered_map<std::string_view, std::vector<CallSite>> others_;
    std::unordered_map<const Node*, std::string_view> names_;
    std::unordered_set<const Node*> gathered_;
    std::vector<std::size_t> places_;
    std::vector<std::pair<Duty, const Node*>> entryPoints_;
};

/// For "glm::perspective", "glm" and "perspective".
[[nodiscard]] std::pair<std::string_view, std::string_view> calleeOf(const Node& call);

} // namespace frusta::code
