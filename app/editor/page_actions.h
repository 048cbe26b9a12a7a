#pragma once

#include "editor/editor.h"

// Going from page to page. None of it asks to save, since what is left waits on the shelf.
namespace frusta {

/// To the next lesson, or the next scene in the open one's folder; -1 goes back. Before the first lesson
/// comes the user's own scene.
void turnPage(Editor& editor, int step);

/// The lesson that is open already starts afresh.
void openLesson(Editor& editor, const std::string& name);

/// A presentation that ends among the lessons returns to the user's own scene, if it began from one.
void setPresenting(Editor& editor, bool on);

} // namespace frusta
