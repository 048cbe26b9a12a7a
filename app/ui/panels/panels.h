#pragma once

#include "scene/trace.h"
#include "ui/context.h"

// The contents of the inspector's tabs.
namespace frusta::ui {

/// The selected view's camera and projection, laid out as the calls that they are arguments of.
/// `movesCamera` is how steps are read.
void argumentsPanel(Context& ui, bool& movesCamera);
/// All its other keys.
void viewOptionsPanel(Context& ui);

void tracePanel(Context& ui);
/// What that tab holds while a pixel is picked.
void rayPanel(Context& ui);
/// The rows of either, with their matrices. `model` is the caption of M.
void stepsTable(Context& ui, const std::vector<TraceRow>& rows, const std::string& model);
/// Where the traced point ends, in one row. It has no height without such a point.
[[nodiscard]] float tracedPixelHeight(const Context& ui);
void tracedPixel(Context& ui);
void comparePanel(Context& ui);
/// Without a chosen distance, it measures in the middle of the scene.
void depthPanel(Context& ui, std::optional<double>& chosenDistance);
void objectsPanel(Context& ui);
/// The one whose M is on show; null in an empty scene.
[[nodiscard]] const Object* selectedObject(const Context& ui);
void stylePanel(Context& ui);
/// The tools for annotations, and the keys of the chosen annotation or label.
void drawPanel(Context& ui);

/// The scene's tasks, and the keys of the chosen one.
void tasksPanel(Context& ui);
/// In the order of TaskType.
inline constexpr std::array<std::string_view, taskTypeNames.size()> taskTitles{
    "Work it out", "Match the picture", "Mend it"};

} // namespace frusta::ui
