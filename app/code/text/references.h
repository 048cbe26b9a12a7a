#pragma once

#include "code/text/wrapping.h"

#include <span>

// The other files that a text asks for.
namespace frusta::code {

struct NamedFile {
    enum class Kind { Header, Script, Module, Class, Shader };

    Kind kind = Kind::Header;
    /// As written, but for a Python module, whose dots are slashes. A module or class may lack its ending.
    std::string path;
    std::size_t place = 0;
    /// The name that stands for a whole module; Python's may have dots.
    std::string qualifier;
    /// What is taken from a module: the name here, and the name there, which may be "default".
    std::vector<std::pair<std::string_view, std::string_view>> names;
};

/// In the order of the text, and without the libraries that Frusta models or has no need of.
[[nodiscard]] std::vector<NamedFile> referencesIn(const std::vector<Token>& tokens, const Unwrapped& wrapping,
                                                  Language language);

/// The names that the file may have.
[[nodiscard]] std::vector<std::string> spellingsOf(const NamedFile& reference, Language language);

/// The file that an #include names; `words` follow that word on its line.
[[nodiscard]] std::string includedPath(std::span<const Token> words);

[[nodiscard]] bool isLibraryFile(std::string_view path);
[[nodiscard]] bool isShaderFile(std::string_view path);
[[nodiscard]] bool isCompiledFile(std::string_view path); ///< C or C++, and no header.
[[nodiscard]] bool definesMain(std::span<const Token> tokens);

/// Whether `path` is `tail`, or ends with a slash and `tail`.
[[nodiscard]] bool endsInPath(std::string_view path, std::string_view tail);
/// Without the "/", "./" and "../" that it starts with.
[[nodiscard]] std::string_view withoutAscent(std::string_view path);

} // namespace frusta::code
