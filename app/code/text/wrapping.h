#pragma once

#include "code/syntax/tokens.h"

namespace frusta::code {

/// What stands around code: a page, the prose between fences, or a listing's line numbers.
struct Unwrapped {
    /// A name that the page gives, and the place of what it names.
    struct Part {
        std::string name;
        Span span;
    };

    std::string code; ///< As long as the text and with the same lines, but blank wherever it is not code.
    Language language = Language::Guessed; ///< What the wrapping says.
    std::string foreign;                   ///< The name on the fences, if none can be read.
    bool page = false;
    std::vector<Part> shaders;
    std::vector<Part> scripts; ///< Each `<script src>`.
    std::optional<dvec2> canvas;
};

/// `stated` is the language that the file's ending or the user gives.
[[nodiscard]] Unwrapped unwrapped(std::string_view text, Language stated);

} // namespace frusta::code
