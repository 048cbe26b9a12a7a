#pragma once

#include "code/evaluate/interpreter.h"
#include "code/syntax/macros.h"

#include <memory>

namespace frusta::code {

/// A program that has been followed up to a picture.
struct Run {
    Run(const Program& program, const Preprocessed& expanded, Notebook& notebook,
        std::optional<Detour> detour = {});

    Graphics graphics;
    Interpreter interpreter;
    std::vector<Sighting> sightings;
};

/// Such as gluLookAt or makePerspective, but not isOrtho or drawFrustum.
[[nodiscard]] bool isCameraCall(std::string_view name);

/// Its first frame; or the second, where the first is drawn before the camera is ready. A camera that is
/// made, but in neither, gets a note.
[[nodiscard]] std::unique_ptr<Run> firstPicture(const Program& program, const Preprocessed& expanded,
                                                Notebook& notebook);

} // namespace frusta::code
