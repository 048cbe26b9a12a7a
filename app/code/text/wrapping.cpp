#include "code/text/wrapping.h"

#include "base/numbers.h"
#include "base/text.h"
#include "code/text/languages.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

namespace frusta::code {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

std::vector<Span> linesOfText(std::string_view text) {
    std::vector<Span> lines;
    for (std::size_t at = 0; at < text.size(); at = lines.back().end + 1) {
        lines.push_back({at, std::min(text.find('\n', at), text.size()), static_cast<int>(lines.size()) + 1});
    }
    return lines;
}

std::string_view pieceOf(std::string_view text, const Span& span) {
    return text.substr(span.begin, span.end - span.begin);
}

void blankOut(std::string& code, std::size_t begin, std::size_t end) {
    for (std::size_t i = begin; i < end; ++i) {
        code[i] = code[i] == '\n' || code[i] == '\r' ? code[i] : ' ';
    }
}

/// `lower` is the tag in lower case.
std::string_view attributeOf(std::string_view tag, std::string_view lower, std::string_view name) {
    for (std::size_t at = lower.find(name); at != nowhere; at = lower.find(name, at + 1)) {
        const std::size_t equals = lower.find_first_not_of(" \t\r\n", at + name.size());
        if (at == 0 || lower[at - 1] > ' ' || equals == nowhere || lower[equals] != '=') {
            continue;
        }
        const std::string_view rest = trimmed(tag.substr(equals + 1));
        const bool quoted = rest.starts_with('"') || rest.starts_with('\'');
        return quoted ? rest.substr(1, rest.find(rest[0], 1) - 1)
                      : rest.substr(0, rest.find_first_of(" \t\r\n>"));
    }
    return {};
}

std::optional<dvec2> canvasSizeIn(std::string_view tag, std::string_view lower) {
    const auto side = [&](std::string_view name) {
        return parseNumber(replaced(attributeOf(tag, lower, name), "px", "")).value_or(0);
    };
    const dvec2 size(side("width"), side("height"));
    const bool sound = size.x >= 1 && size.y >= 1 && size.x <= 1e5 && size.y <= 1e5;
    return sound ? std::optional(size) : std::nullopt;
}

void unwrapPage(std::string_view text, const Span& page, Unwrapped& result) {
    const std::string_view own = pieceOf(text, page);
    const std::string lower = lowercase(own);
    const auto find = [&lower](std::string_view word, std::size_t from) {
        return std::min(lower.find(word, from), lower.size());
    };
    result.page = true;
    result.language = Language::JavaScript;
    std::size_t kept = 0;
    Span counted{.line = page.line};
    for (std::size_t at = find("<", 0); at < own.size(); at = find("<", at)) {
        const std::string_view rest = std::string_view(lower).substr(at);
        if (!rest.starts_with("<script") && !rest.starts_with("<canvas")) {
            at = rest.starts_with("<!--") ? find("-->", at) : at + 1;
            continue;
        }
        const std::size_t begin = std::min(find(">", at) + 1, own.size());
        const std::string_view tag = own.substr(at, begin - at);
        const std::string_view lowerTag = rest.substr(0, tag.size());
        at = begin;
        if (rest.starts_with("<canvas")) {
            result.canvas = result.canvas ? result.canvas : canvasSizeIn(tag, lowerTag);
            continue;
        }
        at = find("</script", begin);
        counted.line += lineBreaksIn(own.substr(counted.end, begin - counted.end));
        counted.end = begin;
        const Span body{page.begin + begin, page.begin + at, counted.line};
        const std::string type = lowercase(attributeOf(tag, lowerTag, "type"));
        const std::string_view id = attributeOf(tag, lowerTag, "id");
        const bool runs = type.empty() || type == "module" ||
                          (mentions(type, {"javascript", "ecmascript", "babel"}) && !mentions(type, {"not"}));
        if (const std::string_view src = attributeOf(tag, lowerTag, "src"); !src.empty()) {
            result.scripts.push_back({std::string(src), body});
        } else if (runs) {
            blankOut(result.code, page.begin + kept, body.begin);
            kept = at;
        } else if (mentions(type, {"shader", "glsl"}) || pieceOf(text, body).find("main") != nowhere) {
            result.shaders.push_back(
                {id.empty() ? fmt::format("shader {}", body.line) : std::string(id), body});
        }
    }
    blankOut(result.code, page.begin + kept, page.end);
}

bool isPage(std::string_view text) {
    const std::string_view start = trimmed(text);
    return start.starts_with('<') &&
           (lowercase(text).find("<script") != nowhere || mentions(start, {"<html"}));
}

struct Fence {
    std::string name;
    Span body;
};

std::vector<Fence> fencesIn(std::string_view text, Language stated) {
    std::vector<Fence> fences;
    std::size_t firstMark = 0;
    bool open = false;
    for (const Span& line : linesOfText(text)) {
        const std::string_view words = trimmed(pieceOf(text, line));
        const bool onOneLine =
            !open && words.size() > 6 && words.starts_with("```") && words.ends_with("```");
        const bool mark = !onOneLine && (words.starts_with("```") || words.starts_with("~~~"));
        if (open && (mark || words.ends_with("```"))) {
            fences.back().body.end = mark ? line.begin : text.rfind("```", line.end);
            open = false;
        } else if (const std::size_t past = words.find_first_not_of("`~ {."); mark) {
            const std::string_view name = past == nowhere ? "" : words.substr(past);
            firstMark = fences.empty() ? text.find(words[0], line.begin) : firstMark;
            fences.push_back({lowercase(name.substr(0, name.find_first_of(" ,:}"))),
                              {std::min(line.end + 1, text.size()), text.size(), line.line + 1}});
            open = true;
        } else if (onOneLine) {
            const std::size_t begin = text.find('`', line.begin);
            firstMark = fences.empty() ? begin : firstMark;
            fences.push_back({"", {begin + 3, begin + words.size() - 3, line.line}});
        }
    }
    if (fences.empty()) {
        return fences;
    }
    // A fence in a comment, or in Python's long quotes, belongs to the program.
    const bool python =
        stated == Language::Python || (stated == Language::Guessed && text.find(R"(""")") < firstMark);
    const bool bare = std::ranges::any_of(tokensOf(text, python ? Language::Python : Language::C),
                                          [&](const Token& token) { return token.span.begin == firstMark; });
    return bare ? fences : std::vector<Fence>();
}

bool isShaderListing(const Fence& fence, std::string_view body) {
    if (Token{.text = fence.name}.isAnyOf({"glsl", "vert", "frag", "vs", "fs", "hlsl", "shader"})) {
        return true;
    }
    const std::size_t output =
        std::min({body.find("gl_Position"), body.find("gl_FragColor"), body.find("#version")});
    return output != nowhere && body.find_first_of("\"`<") > output;
}

void unwrapFences(std::string_view text, const std::vector<Fence>& fences, Unwrapped& result) {
    std::size_t kept = 0;
    for (const Fence& fence : fences) {
        const std::string_view body = pieceOf(text, fence.body);
        const bool otherKind =
            !foreignLanguageNamed(fence.name).empty() ||
            Token{.text = fence.name}.isAnyOf({"sh", "bash", "shell", "console", "powershell", "cmake",
                                               "make", "makefile", "json", "yaml", "toml", "xml", "css",
                                               "diff", "math", "latex", "output"});
        const bool plain =
            !otherKind && languageOfFence(fence.name).value_or(Language::Guessed) == Language::Guessed;
        const auto language = plain ? Language::Guessed : languageOfFence(fence.name);
        if (isShaderListing(fence, body)) {
            result.shaders.push_back({fmt::format("shader {}", fence.body.line), fence.body});
        } else if (!language) {
            result.foreign = result.foreign.empty() ? foreignLanguageNamed(fence.name) : result.foreign;
        } else if (plain || result.language == Language::Guessed || result.language == *language) {
            result.language = plain ? result.language : *language;
            blankOut(result.code, kept, fence.body.begin);
            kept = fence.body.end;
            if (isPage(body)) {
                unwrapPage(text, fence.body, result);
            }
        }
    }
    blankOut(result.code, kept, text.size());
    // The fences may hold only a message or a shader, or be a stray mark after the code.
    if (result.code.find_first_of("(0123456789") == nowhere && result.foreign.empty()) {
        result.code = replaced(text, "```", "   ");
        for (const Fence& fence : fences) {
            blankOut(result.code, fence.body.begin, fence.body.end);
        }
    }
    result.foreign = result.language == Language::Guessed ? result.foreign : "";
}

/// Nearly every line of a listing starts with the number after that of the line before.
void dropLineNumbers(std::string& code) {
    std::vector<Span> numbers;
    std::size_t others = 0;
    std::size_t inTurn = 0;
    std::size_t widest = 0;
    unsigned last = 0;
    for (const Span& line : linesOfText(code)) {
        const std::string_view words = pieceOf(code, line);
        const std::size_t start = words.find_first_not_of(" \t\r");
        if (start == nowhere) {
            continue;
        }
        unsigned number = 0;
        const char* past = std::from_chars(words.data() + start, words.data() + words.size(), number).ptr;
        auto end = static_cast<std::size_t>(past - words.data());
        if (end == start) {
            ++others;
            continue;
        }
        end += words.substr(end).starts_with(" |")
                   ? 2
                   : (words.substr(end, 1).find_first_of(":.|)") == 0 ? 1 : 0);
        inTurn += number == last + 1 || numbers.empty() ? 1 : 0;
        last = number;
        widest = std::max(widest, end);
        numbers.push_back({line.begin, line.begin + end});
    }
    if (numbers.size() < 2 || 5 * inTurn < 4 * (numbers.size() + others) || code.find(')') == nowhere) {
        return;
    }
    const bool aligned = std::ranges::all_of(numbers, [&](const Span& number) {
        const std::size_t next = code.find_first_not_of(" \t", number.end);
        return next == nowhere || code[next] < ' ' || next > number.begin + widest;
    });
    for (const Span& number : numbers) {
        blankOut(code, number.begin, number.end);
        code[number.end - 1] = aligned ? ' ' : marginMark;
    }
}

} // namespace

Unwrapped unwrapped(std::string_view text, Language stated) {
    Unwrapped result{.code = std::string(text)};
    if (isPage(text)) {
        unwrapPage(text, {0, text.size(), 1}, result);
        return result;
    }
    if (const std::vector<Fence> fences = fencesIn(text, stated); !fences.empty()) {
        unwrapFences(text, fences, result);
    }
    dropLineNumbers(result.code);
    return result;
}

} // namespace frusta::code
