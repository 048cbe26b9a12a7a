#pragma once

#include "exercises/marking.h"
#include "scene/history.h"

namespace frusta {

/// A task that the user is working on. It has a scene and an undo of its own, so that a try never changes
/// the document, and there is nothing to save.
struct OpenTask {
    std::size_t index;
    History history;

    std::string given;
    std::vector<Answer> answers; ///< Of a task to work out.
    std::vector<Reply> replies;

    Marking marking;                     ///< Of the last try.
    std::optional<std::string> solution; ///< Once it has been asked for.
    bool solved = false;

    [[nodiscard]] const Task& task() const { return history.scene().tasks[index]; }
    [[nodiscard]] bool concealed() const { return !solved && !solution; }
};

} // namespace frusta
