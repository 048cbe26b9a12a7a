#include "code/text/references.h"

#include "base/text.h"

#include <algorithm>
#include <set>

namespace frusta::code {
namespace {

using TokenRun = std::span<const Token>;

constexpr std::size_t longestPath = 240;
constexpr std::size_t mostReferences = 2'000;

bool isAmong(std::string_view word, std::string_view words) {
    return !word.empty() && words.find(" " + std::string(word) + " ") != std::string_view::npos;
}

std::string endingIn(std::string_view path) {
    const std::size_t dot = path.rfind('.');
    return dot == std::string_view::npos ? "" : lowercase(path.substr(dot + 1));
}

std::string pathInQuotes(const Token& token) {
    if (token.kind != Token::Kind::Text || token.text.size() < 3 || token.text.size() > longestPath) {
        return "";
    }
    return replaced(replaced(token.text.substr(1, token.text.size() - 2), "\\\\", "/"), "\\", "/");
}

/// Reads "a, b as c" into pairs of the name here and the name there.
void readImportedNames(TokenRun words, NamedFile& reference) {
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (words[i].isName()) {
            const bool renamed = i + 2 < words.size() && words[i + 1].isAnyOf({"as", ":"});
            reference.names.emplace_back(words[renamed ? i + 2 : i].text, words[i].text);
            i += renamed ? 2 : 0;
        }
    }
}

/// `words` follow "import", "export" or "const", as far as the module's name.
NamedFile scriptImport(TokenRun words, const Token& name) {
    NamedFile reference{NamedFile::Kind::Module, pathInQuotes(name), name.span.begin};
    const auto brace = std::ranges::find(words, "{", &Token::text);
    if (words.size() > 2 && words[0].is("*")) {
        reference.qualifier = words[2].text;
    } else if (!words.empty() && words[0].isName()) {
        reference.names.emplace_back(words[0].text, "default");
    }
    readImportedNames({brace, std::find_if(brace, words.end(), [](const Token& any) { return any.is("}"); })},
                      reference);
    return reference;
}

/// `words` are one line that starts with "import" or "from".
void addPythonImports(TokenRun words, std::vector<NamedFile>& found) {
    std::size_t next = 1;
    const auto module = [&] {
        NamedFile reference{.kind = NamedFile::Kind::Module, .place = words[0].span.begin};
        for (; next < words.size() && !words[next].isAnyOf({"import", "as", ",", ";"}); ++next) {
            reference.qualifier += words[next].text;
        }
        const std::size_t dots =
            std::min(reference.qualifier.find_first_not_of('.'), reference.qualifier.size());
        reference.path = (dots > 1 ? "../" : "") + replaced(reference.qualifier.substr(dots), ".", "/");
        return reference;
    };
    while (words[0].is("import") && next < words.size()) {
        found.push_back(module());
        if (next + 1 < words.size() && words[next].is("as")) {
            found.back().qualifier = words[next + 1].text;
            next += 2;
        }
        ++next;
    }
    if (words[0].is("from")) {
        NamedFile from = module();
        from.qualifier.clear();
        if (from.path.size() > longestPath) {
            return;
        }
        readImportedNames(words.subspan(std::min(next + 1, words.size())), from);
        found.push_back(from);
        // What is taken from a package may be a module itself.
        const std::string folder =
            from.path.empty() || from.path.ends_with('/') ? from.path : from.path + "/";
        for (const auto& [here, there] : from.names) {
            found.push_back(
                {NamedFile::Kind::Module, folder + std::string(there), from.place, std::string(here)});
        }
    }
}

/// The tokens of the line that starts at `first`, and of those that a bracket joins to it.
TokenRun logicalLineAt(TokenRun tokens, std::size_t first) {
    constexpr std::size_t longest = 200;
    std::size_t end = first + 1;
    for (bool open = false;
         end + 1 < tokens.size() && end < first + longest && (open || !tokens[end].startsLine); ++end) {
        if (tokens[end].startsLine && tokens[end].isAnyOf({"import", "from", "#"})) {
            break;
        }
        open = tokens[end].is("(") || (open && !tokens[end].is(")"));
    }
    return tokens.subspan(first, end - first);
}

} // namespace

std::string includedPath(std::span<const Token> words) {
    if (words.empty() || !words[0].is("<")) {
        return words.empty() ? "" : pathInQuotes(words[0]);
    }
    std::string path;
    for (std::size_t i = 1; i < words.size() && !words[i].is(">"); ++i) {
        path += words[i].is("\\") ? "/" : words[i].text;
    }
    return path;
}

std::vector<NamedFile> referencesIn(const std::vector<Token>& tokens, const Unwrapped& wrapping,
                                    Language language) {
    using enum NamedFile::Kind;
    std::vector<NamedFile> found;
    for (const Unwrapped::Part& script : wrapping.scripts) {
        const std::string path = script.name.substr(0, script.name.find('?'));
        found.push_back({isShaderFile(path) ? Shader : Script, path, script.span.begin});
    }
    const bool byClass =
        language == Language::Java || language == Language::Kotlin || language == Language::CSharp;
    const bool script = language == Language::JavaScript;
    std::set<std::string_view> classes;
    std::size_t opener = tokens.size(); // The word that began the import under way.
    for (std::size_t i = 0; i + 1 < tokens.size() && found.size() < mostReferences; ++i) {
        const Token& token = tokens[i];
        const Token& next = tokens[i + 1];
        opener = token.isAnyOf({"import", "export"}) ? i : opener;
        if (const std::string path = pathInQuotes(token); isShaderFile(path)) {
            found.push_back({Shader, path, token.span.begin});
        } else if (language == Language::C && token.startsLine && token.is("#") &&
                   next.isAnyOf({"include", "import"}) && !next.startsLine) {
            found.push_back(
                {Header, includedPath(logicalLineAt(tokens, i + 1).subspan(1)), token.span.begin});
        } else if (language == Language::Python && token.startsLine && token.isAnyOf({"import", "from"})) {
            addPythonImports(logicalLineAt(tokens, i), found);
        } else if (script && token.isAnyOf({"from", "import"}) && next.kind == Token::Kind::Text &&
                   opener <= i) {
            found.push_back(
                scriptImport(TokenRun(tokens).subspan(opener + 1, i - opener - (i > opener ? 1 : 0)), next));
            opener = tokens.size();
        } else if (script && token.is("require") && next.is("(")) {
            found.push_back({Module, pathInQuotes(tokens[i + 2]), token.span.begin,
                             std::string(i > 1 && tokens[i - 2].isName() ? tokens[i - 2].text : "")});
        } else if (byClass && token.isName() && token.text[0] >= 'A' && token.text[0] <= 'Z' &&
                   classes.insert(token.text).second) {
            found.push_back({Class, std::string(token.text), token.span.begin});
        }
    }
    std::erase_if(found, [&](const NamedFile& reference) {
        // JavaScript's own modules are named by a path; a bare name is a package.
        const bool package = script && reference.kind == Module && !reference.path.starts_with('.') &&
                             !reference.path.starts_with('/');
        return reference.path.empty() || reference.path.size() > longestPath || package ||
               (reference.kind != Shader && reference.kind != Class && isLibraryFile(reference.path));
    });
    std::ranges::stable_sort(found, {}, &NamedFile::place);
    return found;
}

std::vector<std::string> spellingsOf(const NamedFile& reference, Language language) {
    const std::string& path = reference.path;
    if (reference.kind == NamedFile::Kind::Class) {
        return language == Language::CSharp ? std::vector{path + ".cs"}
                                            : std::vector{path + ".java", path + ".kt"};
    }
    if (reference.kind != NamedFile::Kind::Module) {
        return {path};
    }
    if (language == Language::Python) {
        return {path + ".py", path + "/__init__.py"};
    }
    if (isAmong(endingIn(path), " js mjs cjs jsx ts tsx ")) {
        return {path, path.substr(0, path.rfind('.')) + ".ts"};
    }
    return {path + ".js", path + ".ts", path + ".mjs", path + "/index.js", path + "/index.ts"};
}

bool isLibraryFile(std::string_view path) {
    constexpr std::string_view folders = " gl gles gles2 gles3 egl khr opengl glut glm cglm glad glfw sdl "
                                         "sdl2 sdl3 sfml assimp imgui stb freetype "
                                         "irrklang eigen boost sys x11 vulkan soil soil2 node_modules jsm "
                                         "three gl-matrix numpy pygame pyglet pyrr "
                                         "moderngl pil ";
    constexpr std::string_view stems =
        " math stdio stdlib string time assert ctype limits float stdarg stddef stdint stdbool errno signal "
        "unistd "
        "malloc memory windows os random ctypes gl glu glext glut freeglut glew glad glfw glfw3 glm cglm "
        "glui sdl "
        "soil soil2 ft2build lodepng tiny_obj_loader tiny_gltf json raylib raymath rlgl rcamera directxmath "
        "angel vmath "
        "gl-matrix gl-matrix-min glmatrix m4 twgl twgl-full mv mv2 mvnew mves6 three p5 webgl-utils "
        "webgl-debug "
        "webgl-debug-helper webgl-lessons-ui webgl-lessons-helper lessons-helper initshaders initshaders2 "
        "cuon-utils dat lil-gui stats tween require chroma orbitcontrols trackballcontrols flycontrols "
        "firstpersoncontrols pointerlockcontrols gltfloader mtlloader numpy pygame pyglet pyrr "
        "moderngl sys ";
    const std::string lower = lowercase(path);
    if (lower.find("//") != std::string::npos ||
        mentions(lower, {".min.", "-min.", "/examples/js/", "gl_core_"})) {
        return true;
    }
    std::string_view name = lower;
    for (std::size_t slash = name.find('/'); slash != std::string_view::npos; slash = name.find('/')) {
        if (isAmong(name.substr(0, slash), folders)) {
            return true;
        }
        name.remove_prefix(slash + 1);
    }
    const std::string_view stem = name.substr(0, name.find('.'));
    // A program's own "math.js" or "util/time.h" is not the system's.
    const bool own =
        (name.size() < lower.size() || name.ends_with("s")) && isAmong(stem, " math time string random ");
    const auto starts = [&](std::string_view start) { return stem.starts_with(start); };
    return !own &&
           (isAmong(stem, stems) || name == "objloader.js" ||
            std::ranges::any_of(std::array{"stb_", "imgui", "jquery", "glmatrix-", "gl-matrix-", "sdl_",
                                           "tinyxml", "tiny_obj", "rapidxml", "pugixml", "lodepng"},
                                starts));
}

bool isShaderFile(std::string_view path) {
    return path.find_first_of("\n:") == std::string_view::npos &&
           isAmong(endingIn(path),
                   " vs fs gs vert frag geom tese tes glsl vsh fsh vp fp vshader fshader shader "
                   "vertexshader fragmentshader vertex fragment glslv glslf ");
}

bool isCompiledFile(std::string_view path) {
    return isAmong(endingIn(path), " c cc cpp cxx ");
}

bool definesMain(std::span<const Token> tokens) {
    for (std::size_t i = 1; i + 1 < tokens.size(); ++i) {
        if (tokens[i].isAnyOf({"main", "WinMain", "wWinMain", "_tmain"}) && tokens[i + 1].is("(")) {
            return true;
        }
    }
    return false;
}

bool endsInPath(std::string_view path, std::string_view tail) {
    return path.ends_with(tail) && (path.size() == tail.size() || path[path.size() - tail.size() - 1] == '/');
}

std::string_view withoutAscent(std::string_view path) {
    while (path.starts_with('/') || path.starts_with("./") || path.starts_with("../")) {
        path.remove_prefix(path.find('/') + 1);
    }
    return path;
}

} // namespace frusta::code
