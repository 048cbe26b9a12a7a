#include "code/libraries/opengl/shader.h"

#include "base/error.h"
#include "base/numbers.h"
#include "base/text.h"

#include <algorithm>

namespace frusta::code::opengl {

bool isVertexShader(std::string_view text) {
    return text.find("gl_Position") != std::string_view::npos && text.find("gl_in") == std::string_view::npos;
}

Shader::Shader(const Text& text) : span_(text.span) {
    constexpr std::size_t longest = 64'000;
    source_ = replaced(std::string_view(text.content).substr(0, longest), "\\n", " \n");
    // One file may hold both stages, each after a line such as "#shader vertex".
    source_.resize(std::min(source_.size(), source_.find("#version", source_.find("gl_Position"))));
    const std::size_t mainAt = source_.find("void main");
    for (std::size_t at = source_.find('#'); at != std::string::npos; at = source_.find('#', at)) {
        const std::size_t length = std::min(source_.find('\n', at), source_.size()) - at;
        conditional = conditional || (at > mainAt && source_.compare(at, 3, "#if") == 0);
        source_.replace(at, length, length, ' ');
    }
    try {
        tokens = tokensOf(source_, Language::C);
    } catch (const Error&) {
        tokens = {Token()};
    }
    std::size_t start = 0;
    int depth = 0;
    bool inBlock = false;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        if (tokens[i].is("{") && depth++ == 0) {
            const auto head = std::span(tokens).subspan(start, i - start);
            body = head.size() > 2 && head[1].is("main") ? i + 1 : body;
            inBlock = head.size() >= 2 && head[head.size() - 2].is("uniform");
            blockOffset_ = 0;
        } else if (tokens[i].is("}")) {
            depth = std::max(depth - 1, 0);
            inBlock = false;
        } else if (tokens[i].is(";") && (depth == 0 || inBlock)) {
            declare(start, i, inBlock);
        }
        start = tokens[i].isAnyOf({"{", "}", ";"}) ? i + 1 : start;
    }
}

void Shader::declare(std::size_t first, std::size_t end, bool inBlock) {
    Variable variable{.uniform = inBlock, .inBlock = inBlock};
    bool input = inBlock;
    int depth = 0;
    for (std::size_t i = first; i < end && !(depth == 0 && tokens[i].is("=")); ++i) {
        const Token& token = tokens[i];
        depth += token.isAnyOf({"(", "["}) ? 1 : (token.isAnyOf({")", "]"}) ? -1 : 0);
        if (token.is("location") && depth > 0 && i + 2 < end) {
            const double location = parseNumber(tokens[i + 2].text).value_or(-1);
            variable.location =
                location >= 0 && location < 1e4 ? std::optional(static_cast<int>(location)) : std::nullopt;
        } else if (token.isAnyOf({"uniform", "in", "attribute"}) && depth == 0) {
            input = true;
            variable.uniform = token.is("uniform");
        } else if (input && depth == 0 && token.isName() && !token.isAnyOf({"highp", "mediump", "lowp"})) {
            if (variable.type.empty()) {
                variable.type = token.text;
            } else {
                const bool plain = variable.type == "mat4" && !tokens[i + 1].is("[");
                variable.offset = inBlock && plain ? blockOffset_ : std::nullopt;
                blockOffset_ = variable.offset ? std::optional(*variable.offset + 64) : std::nullopt;
                variable.initialised = tokens[i + 1].is("=");
                variable.startsAsIdentity = variable.initialised && i + 6 == end &&
                                            tokens[i + 2].is("mat4") &&
                                            tokens[i + 4].isAnyOf({"1", "1.", "1.0", "1.0f", "1.f"});
                variables[token.text] = variable;
            }
        }
    }
}

Span Shader::placeOf(std::size_t first, std::size_t last, std::string_view program) const {
    const std::size_t from = std::min(span_.begin, program.size());
    const std::string_view stretch = program.substr(from, 2 * source_.size() + 200);
    // The whole line is looked for, since a name alone stands in its declaration too.
    const std::size_t begin = tokens[first].span.begin;
    const std::size_t lineStart = source_.find_first_not_of(" \t", source_.rfind('\n', begin) + 1);
    const std::size_t end = tokens[last].span.end;
    const std::size_t found = lineStart <= begin && begin < end
                                  ? stretch.find(std::string_view(source_).substr(lineStart, end - lineStart))
                                  : std::string_view::npos;
    if (found == std::string_view::npos) {
        return {.line = span_.line};
    }
    return {from + found + begin - lineStart, from + found + end - lineStart,
            span_.line + static_cast<int>(std::ranges::count(stretch.substr(0, found), '\n'))};
}

Attribute Shader::colorAttribute() const {
    const auto found = std::ranges::find_if(variables, [](const auto& entry) {
        return !entry.second.uniform && mentions(entry.first, {"color", "colour"});
    });
    return found == variables.end() ? Attribute()
                                    : Attribute{std::string(found->first), found->second.location};
}

} // namespace frusta::code::opengl
