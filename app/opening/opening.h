#pragma once

#include "base/progress.h"
#include "scene/carried_scene.h"

namespace frusta {

/// What the command line or the window asks to open.
struct OpenRequest {
    std::optional<Path> file; ///< A scene, a model, a figure or source code; nothing for the default scene.
    bool zUp = false;         ///< Stand the models upright.
    std::vector<std::string> settings;
    std::optional<std::string> lesson; ///< In place of the default scene.
    std::vector<std::string> defines;  ///< NAME=VALUE, for source code.
    std::optional<dvec3> point;        ///< Of the world, to trace.
    std::vector<Path> includes;        ///< Where else a program's own files are.
    bool cameras = false;              ///< A model's own cameras are the views.
    std::optional<Path> wording;       ///< For a lesson that is an exercise.
};

/// Whether `path` is "-".
[[nodiscard]] bool isStandardInput(const Path& path);
[[nodiscard]] bool isSceneFile(const Path& path);
[[nodiscard]] bool isFigureFile(const Path& path);

/// Throws an Error that names the file, the line and the cause, or Cancelled.
[[nodiscard]] Scene openScene(const OpenRequest& request, Progress& progress);

/// How the figure that `request` names was exported; nothing for any other file.
[[nodiscard]] std::optional<CarriedChoices> choicesBehind(const OpenRequest& request);

/// An object for the model, centred and scaled to a bounding radius of 2.5 by its transform steps, and
/// upright if its file says that z is up.
[[nodiscard]] Object fittedObject(const Model& model);

/// The switch for Z-up files is a visible step too: a quarter turn about x.
[[nodiscard]] bool isZUp(const Object& object);
void setZUp(Object& object, bool zUp);
/// Switches it on for a model, unless its reader has turned it already.
void standUpright(Object& object);

} // namespace frusta
