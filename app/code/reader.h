#pragma once

#include "base/files.h"
#include "code/refusal.h"
#include "scene/scene.h"

namespace frusta::code {

/// The language that a file's ending names; Guessed for .txt, and nothing for an ending that is no code's.
[[nodiscard]] std::optional<Language> languageOfFile(const Path& path);

/// The scene that the code or the pasted matrix describes, with `source` in it. The code is never run.
/// Throws a Refusal.
[[nodiscard]] Scene sceneFromCode(Source source);

/// Reads `scene.source` again, and replaces the layout, the objects and the views with what it describes.
/// Observers are kept. Throws a Refusal, and then leaves the scene as it was.
void reread(Scene& scene);

} // namespace frusta::code
