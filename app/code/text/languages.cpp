#include "code/text/languages.h"

#include "base/text.h"

#include <fmt/format.h>

#include <algorithm>

namespace frusta::code {
namespace {

struct ForeignLanguage {
    std::string_view name;
    std::string_view ending;
    std::string_view printing;
};

constexpr std::array<ForeignLanguage, 20> foreignLanguages{
    {{"Rust", "rs", R"(println!("{:?}", m))"},
     {"Go", "go", "fmt.Println(m)"},
     {"Swift", "swift", "print(m)"},
     {"Haskell", "hs", "print m"},
     {"Lua", "lua", R"(print(table.concat(m, " ")))"},
     {"Ruby", "rb", "p m"},
     {"Julia", "jl", "display(m)"},
     {"Zig", "zig", R"(std.debug.print("{any}", .{m}))"},
     {"Dart", "dart", "print(m.storage)"},
     {"Scala", "scala", "println(m)"},
     {"Nim", "nim", "echo m"},
     {"Odin", "odin", "fmt.println(m)"},
     {"GDScript", "gd", "print(m)"},
     {"Clojure", "clj", "(println m)"},
     {"Lisp", "lisp", "(print m)"},
     {"Racket", "rkt", "(print m)"},
     {"Elm", "elm", R"(Debug.log "m" m)"},
     {"Fortran", "f90", "print *, m"},
     {"OCaml", "ml", R"(Array.iter (Printf.printf "%f ") m)"},
     {"Pascal", "pas", "for x in m do WriteLn(x)"}}};

/// The language that the line starting at `line` can only be in. Four tokens must follow.
std::string_view languageOfLine(const Token* line) {
    const Token& first = line[0];
    const bool declares = line[1].isName() && line[2].isAnyOf({"(", "<"});
    if ((first.is("fn") && declares) || (first.is("pub") && line[1].is("fn")) ||
        (first.is("let") && (line[1].is("mut") || (line[2].is("=") && line[4].is("::"))) &&
         !line[2].is(";")) ||
        (first.is("use") && line[2].is("::"))) {
        return "Rust";
    }
    if ((first.is("package") && line[1].is("main") && !line[2].isAnyOf({";", "."}) &&
         !(line[2].is("import") && line[3].isName())) ||
        (first.isName() && line[1].is(":") && line[2].is("="))) {
        return "Go";
    }
    if ((first.is("import") && line[1].isAnyOf({"simd", "MetalKit", "GLKit", "SceneKit", "UIKit"})) ||
        (first.is("func") && declares && (line[4].is(":") || line[3].is("_")))) {
        return "Swift";
    }
    if ((first.is("import") && line[1].isAnyOf({"qualified", "Graphics"}) && !line[2].is("from")) ||
        (line[1].is("::") && line[2].is("IO") && line[3].is("("))) {
        return "Haskell";
    }
    return first.is("local") && line[1].isName() && (line[2].is("=") || line[1].is("function")) ? "Lua" : "";
}

} // namespace

std::optional<Language> languageOfEnding(std::string_view ending) {
    const std::array<std::initializer_list<std::string_view>, languageNames.size()> endings{
        {{".txt", ".log", ".md"},
         {".c", ".cc", ".cpp", ".cxx", ".c++", ".h", ".hh", ".hpp", ".hxx", ".m", ".mm"},
         {".java"},
         {".kt", ".kts"},
         {".js", ".mjs", ".cjs", ".jsx", ".ts", ".tsx", ".html", ".htm"},
         {".py", ".pyw"},
         {".cs"}}};
    const auto found =
        std::ranges::find_if(endings, [&](const auto& list) { return Token{.text = ending}.isAnyOf(list); });
    return found == endings.end() ? std::nullopt
                                  : std::optional(static_cast<Language>(found - endings.begin()));
}

std::optional<Language> languageOfFence(std::string_view name) {
    if (const auto found = std::ranges::find(languageNames, name); found != languageNames.end()) {
        return static_cast<Language>(found - languageNames.begin());
    }
    const std::map<std::string_view, std::string_view> others{{"csharp", "cs"},     {"typescript", "ts"},
                                                              {"python3", "py"},    {"objc", "m"},
                                                              {"objective-c", "m"}, {"lang-cpp", "cpp"}};
    return languageOfEnding(fmt::format(".{}", others.contains(name) ? others.at(name) : name));
}

std::string_view foreignLanguageNamed(std::string_view word) {
    const auto found = std::ranges::find_if(foreignLanguages, [&](const ForeignLanguage& language) {
        return word == language.ending || word == lowercase(language.name);
    });
    return found == foreignLanguages.end() ? "" : found->name;
}

std::string_view foreignLanguageOf(std::string_view text) {
    std::vector<Token> tokens = tokensOf(text, Language::JavaScript);
    tokens.resize(tokens.size() + 4);
    for (const Token& token : tokens) {
        if (token.startsLine && token.isName() && !languageOfLine(&token).empty()) {
            return languageOfLine(&token);
        }
    }
    return "";
}

std::string adviceForForeign(std::string_view language) {
    const auto found = std::ranges::find(foreignLanguages, language, &ForeignLanguage::name);
    return fmt::format(
        "this seems to be {}, which Frusta cannot read. Have the program print its projection or "
        "view matrix m, as with {}, and paste the 16 numbers of one matrix at a time, or pipe "
        "them into \"frusta check -\".",
        language, found == foreignLanguages.end() ? "print(m)" : found->printing);
}

} // namespace frusta::code
