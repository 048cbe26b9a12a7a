#pragma once

#include "editor/editor.h"

// Handing scenes on from a page in a browser. All of these need `Host::page`.
namespace frusta {

/// Puts the scene into the address, and that on the clipboard.
void copyLink(Editor& editor);

/// The arguments of the view under study, of which those of its projection are ticked.
void showEmbedSheet(Editor& editor);
/// Copies the HTML that shows the views and those arguments within another page. The scene's answer, its
/// tasks and its code stay out of it.
void copyFrame(Editor& editor, const std::vector<std::string>& paths);
/// From such a frame.
void openInWholeWindow(Editor& editor);

/// Of those with one name, only the open scene's neighbour or else the latest.
[[nodiscard]] std::vector<Path> scenesOnPage(Editor& editor);
/// The open scene, and the other scenes and the fonts that the page has been given.
void showPageSheet(Editor& editor);
/// Downloads a copy of the page that holds those, with their models. An empty path is the open scene.
void saveAsPage(Editor& editor, const std::vector<Path>& files);

} // namespace frusta
