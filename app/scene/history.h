#pragma once

#include "scene/scene.h"

#include <deque>

namespace frusta {

/// The current scene, with the ones before and after it.
class History {
public:
    explicit History(Scene scene) : now_{std::move(scene)} {}

    [[nodiscard]] const Scene& scene() const { return now_.scene; }

    /// Makes `edited` current, if it differs. Edits are one undo step until `endGesture`.
    void edit(Scene edited);
    void endGesture() { inGesture_ = false; }

    /// Lets the turntables run. This is no edit: it is not undone, and it is not unsaved work.
    void advance(double seconds);

    [[nodiscard]] bool canUndo() const { return !past_.empty(); }
    [[nodiscard]] bool canRedo() const { return !future_.empty(); }
    void undo() { step(past_, future_); }
    void redo() { step(future_, past_); }

    /// Differs after each edit, undo and redo.
    [[nodiscard]] std::size_t revision() const { return now_.revision; }
    [[nodiscard]] bool unsaved() const { return now_.revision != savedRevision_; }
    void markUnsaved() { savedRevision_ = ~std::size_t{0}; }
    void markSaved() { savedRevision_ = now_.revision; }

private:
    struct State {
        Scene scene;
        std::size_t revision = 0;
        double clock = 0; ///< Seconds that the turntables had run.
    };

    void step(std::deque<State>& from, std::deque<State>& to);

    State now_;
    std::deque<State> past_;
    std::deque<State> future_;
    std::size_t lastRevision_ = 0;
    std::size_t savedRevision_ = 0;
    bool inGesture_ = false;
};

} // namespace frusta
