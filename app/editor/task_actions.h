#pragma once

#include "editor/editor.h"
#include "exercises/pictures.h"

// Doing the tasks of a scene, and writing them.

namespace frusta {

/// Of one that cannot be set as it is, the Tasks tab says why.
void beginTask(Editor& editor, std::size_t index);
/// The first that is not solved, if the scene has tasks and the window has panels.
void beginFirstTask(Editor& editor);
/// To the scene as it was, with nothing hidden. The try waits.
void leaveTask(Editor& editor);

[[nodiscard]] bool isSolved(Editor& editor, std::size_t index);

/// These need an open task. One that is solved after its solution or the whole scene was seen is not
/// remembered.
void checkAnswer(Editor& editor, const PictureTaker& take);
void showSolution(Editor& editor);
/// Puts the camera back, as one undo step.
void restartTask(Editor& editor);
/// To the scene's next task, or after its last to the next page.
void goToNextTask(Editor& editor);

/// About the view under study. For a match, that becomes the target.
void addTask(Editor& editor, TaskType type);

} // namespace frusta
