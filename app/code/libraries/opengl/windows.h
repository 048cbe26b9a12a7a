#pragma once

#include "code/libraries/opengl/arguments.h"
#include "code/libraries/stacks.h"

namespace frusta::code::opengl {

/// What each window keeps for itself.
struct Context {
    /// What glPushAttrib saves.
    struct Attributes {
        std::optional<Viewport> viewport;
        Taint viewportTaint;
        std::optional<Color> color;
    };

    Stacks stacks;
    std::optional<dvec2> size;
    Attributes now;
    std::vector<std::tuple<int, Attributes, std::size_t>> saved; ///< With the mask and the matrix mode.
    std::string framebuffer;
    bool selecting = false;
};

/// The program's windows, and which of them calls go to.
class Windows {
public:
    explicit Windows(Notebook& notebook) : notebook_(notebook) { contexts_.push_back({Stacks(notebook)}); }

    /// For the calls of GLUT, GLFW and their like that make, choose, size or measure a window.
    std::optional<Value> call(const Command& command);

    [[nodiscard]] Context& current() { return contexts_[current_]; }
    [[nodiscard]] std::size_t index() const { return current_; }
    [[nodiscard]] std::size_t count() const { return contexts_.size(); }
    void select(std::size_t index);

    /// Says where a sighting is drawn to.
    void place(Sighting& sighting);

private:
    [[nodiscard]] std::optional<dvec2> sizeAt(const Command& command, std::size_t first) const;
    void open();
    Value create(std::optional<dvec2> size);
    void resize(std::optional<dvec2> size);

    Notebook& notebook_;
    std::deque<Context> contexts_;
    std::size_t current_ = 0;
    std::size_t created_ = 0;
    bool opened_ = false;
    std::optional<dvec2> nextSize_;
    std::map<std::tuple<std::size_t, std::string, bool>, std::size_t> passes_{{{0, "", false}, 0}};
};

} // namespace frusta::code::opengl
