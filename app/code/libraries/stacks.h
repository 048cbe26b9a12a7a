#pragma once

#include "code/evaluate/notebook.h"
#include "code/libraries/calls.h"
#include "code/sighting.h"

namespace frusta::code {

/// The matrix stacks of fixed-function OpenGL.
class Stacks {
public:
    explicit Stacks(Notebook& notebook) : notebook_(notebook) {}

    /// 0 for the projection, 1 for the modelview, and 2 for any other.
    void setMode(std::size_t mode) { mode_ = mode; }
    [[nodiscard]] std::size_t mode() const { return mode_; }
    void push();
    void pop();
    void clear(const Call& call, const Taint& taint);
    /// Back to the state of a new context.
    void forget() {
        stacks_ = {};
        mode_ = 1;
    }
    /// The current matrix, and perhaps the projection, may have been changed in a way that is not known.
    void doubt(std::size_t remark, bool projectionToo);
    void multiply(Matrix matrix, const Call& call);

    /// A function starts that is called again and again, so whatever is on the stacks now will be there
    /// twice.
    void expectRepeats();

    [[nodiscard]] bool used() const { return used_; }
    /// Whether a camera has been set up and nothing has been drawn with it yet.
    [[nodiscard]] bool hasFreshCamera() const;
    /// Whether clearing or popping now would lose part of such a camera.
    [[nodiscard]] bool wouldLoseCamera() const;
    [[nodiscard]] bool doubtsProjection() const;
    /// The product of the top matrices of the stacks that are asked for.
    [[nodiscard]] Matrix top(bool projection, bool modelView) const;
    [[nodiscard]] Sighting sight();

private:
    struct Stack {
        std::vector<Matrix> levels{1};
        bool stale = false;
        std::optional<Span> clearedAt;
    };

    [[nodiscard]] Stack& current() { return stacks_[mode_]; }
    void checkCamera(Factor& factor, const Call& call);
    [[nodiscard]] Finding onProjectionStack(const Factor& lookAt) const;

    Notebook& notebook_;
    std::array<Stack, 3> stacks_; ///< Projection, modelview, and any other.
    std::size_t mode_ = 1;
    std::size_t lastSeen_ = 0; ///< The newest factor that has been in a sighting.
    bool modelViewTouched_ = false;
    bool used_ = false;
    std::optional<Span> erased_; ///< The statement that erased a projection, until another is set.
    std::string prefix_;         ///< What stands before the names of calls, such as "gl.".
};

} // namespace frusta::code
