#pragma once

#include "code/syntax/syntax.h"

#include <utility>

namespace frusta::code {

/// What can be told of a program's parts without following them.
class Outline {
public:
    Outline(const Program& program, Language language);

    struct Traits {
        bool graphics = false; ///< A graphics call is in it, or in a function that is called there.
        bool leaves = false;   ///< It returns, breaks or continues.
        bool quits = false;    ///< It ends the program, throws, or returns a sign of failure.
        bool changes = false;  ///< It assigns, or calls one of the text's functions.
        bool shows = false;    ///< It ends a frame, or calls a function that does.
    };
    const Traits& traitsOf(const Node& node);
    /// What is assigned to in `node`, and the objects whose methods are called there.
    const std::vector<const Node*>& targetsIn(const Node& node);

    /// The kinds of function that a window system calls, in the order in which it would.
    enum class Duty { Main, SetUp, Resize, Other, Draw, Input };
    [[nodiscard]] static Duty dutyOf(std::string_view name);
    /// For the methods that Android, JOGL, Qt and their like call.
    [[nodiscard]] static std::optional<Duty> frameworkDutyOf(std::string_view name);

    /// The functions with a name that nothing calls, in that order.
    [[nodiscard]] const std::vector<std::pair<Duty, const Node*>>& entryPoints() const {
        return entryPoints_;
    }
    /// Its own, or that of the variable that it is assigned to.
    [[nodiscard]] std::string_view nameOf(const Node& function) const;
    /// It has a main, or makes its own window.
    [[nodiscard]] bool isWhole() const { return whole_; }
    /// The work that has been done since this was last asked.
    std::size_t takeWork() { return std::exchange(work_, 0); }

private:
    void gather(const Node& node, const Node* caller);
    void gatherTargets(const Node& node, int calls, std::vector<const Node*>& found);

    Language language_;
    std::vector<const Node*> concerned_;
    std::unordered_map<std::string_view, std::vector<const Node*>> callers_;
    std::unordered_map<const Node*, std::string_view> names_;
    std::unordered_map<std::string_view, const Node*> functions_;
    std::unordered_map<std::string_view, bool> known_;
    std::unordered_set<const Node*> graphicsCalls_;
    std::unordered_set<std::string_view> drawing_;
    std::unordered_set<std::string_view> showing_;
    std::unordered_map<const Node*, Traits> traits_;
    std::unordered_map<const Node*, std::vector<const Node*>> targets_;
    std::vector<std::pair<Duty, const Node*>> entryPoints_;
    bool whole_ = false;
    std::size_t work_ = 0;
};

/// Whether a call of that name ends a frame.
[[nodiscard]] bool showsFrame(std::string_view qualifier, std::string_view name);

/// For "glm::perspective", "glm" and "perspective".
[[nodiscard]] std::pair<std::string_view, std::string_view> calleeOf(const Node& call);

} // namespace frusta::code
