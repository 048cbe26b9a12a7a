#pragma once

#include "exercises/marking.h"
#include "scene/history.h"

namespace frusta {

/// A task that the user is working on. It has a scene and an undo of its own, so that a try never changes
/// the document, and there is nothing to save.
struct OpenTask {
    std::size_t index;
    Scene start;
    History history;

    std::string given;
    std::vector<Answer> answers; ///< Of a task to work out.
    std::vector<Reply> replies;

    Marking marking;                     ///< Of the last try.
    std::optional<std::string> solution; ///< Once it has been asked for.
    bool solved = false;
    bool explored = false;       ///< It was left for the whole scene, which shows the answer.
    bool othersUnsolved = false; ///< Then the views must not give those away either.

    [[nodiscard]] const Task& task() const { return history.scene().tasks[index]; }
    [[nodiscard]] bool concealed() const { return !solved && !solution; }
    [[nodiscard]] bool viewsConcealed() const { return concealed() || othersUnsolved; }
};

} // namespace frusta
