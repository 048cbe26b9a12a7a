#pragma once

#include "editor/commands.h"
#include "ui/context.h"

namespace frusta::ui {

void menuBar(Context& ui, const std::vector<Command>& commands, ImVec2 size);

/// The scene's title, notes and answer, above the views. Its height is 0 where there is nothing to say.
[[nodiscard]] float notesHeight(const Editor& editor, const Skin& skin, ImVec2 room);
void notesBanner(Context& ui, ImVec2 position, ImVec2 size);

/// The latest notice or what the views show, and the hint for what is hovered. Draw it after all that hints.
void statusLine(Context& ui, ImVec2 position, ImVec2 size);

} // namespace frusta::ui
