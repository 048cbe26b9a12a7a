#pragma once

#include "base/files.h"

#include <map>

namespace frusta {

/// What each @name@ of a template stands for: words, or a formula with its dollar signs.
using Fillers = std::map<std::string, std::string, std::less<>>;

/// All that exercises and worksheets say: the templates of wording.toml, with a lecturer's own over them.
class Wording {
public:
    /// The built-in one.
    Wording();
    /// Throws an Error that names `source`, the line and the cause.
    Wording(std::string_view toml, std::string_view source);

    /// The template called `key`, such as "uvn.question", filled in. Formulas are between dollar signs.
    [[nodiscard]] std::string operator()(std::string_view key, const Fillers& fillers = {}) const;

private:
    std::map<std::string, std::string, std::less<>> templates_;
};

[[nodiscard]] std::string_view builtInWordingText();
/// The built-in one where there is no file.
[[nodiscard]] Wording wordingIn(const std::optional<Path>& file);

/// The user's own words as a filler, in which a dollar sign is text.
[[nodiscard]] std::string asWords(std::string_view text);

} // namespace frusta
