#pragma once

#include "figure/figure.h"
#include "scene/cells.h"
#include "text/typefaces.h"

// What is wrong with the words of a scene.
namespace frusta {

struct FormulaMistake {
    std::string message; ///< Names the key, the place and the cause.
    bool inFigure;       ///< As against in the notes, or in a view that is not on show.
};

/// The first of each text.
[[nodiscard]] std::vector<FormulaMistake> formulaMistakesOf(const Scene& scene,
                                                            const Arrangement& arrangement);

/// A sentence that lists the letters which no font has, if there are any: of all that a scene says, or of
/// what a figure shows.
[[nodiscard]] std::optional<std::string> missingLettersOf(const Scene& scene, const Typefaces& typefaces);
[[nodiscard]] std::optional<std::string> missingLettersOf(const Figure& figure, const Typefaces& typefaces);

} // namespace frusta
