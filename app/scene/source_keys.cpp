#include "scene/source_keys.h"

#include "base/error.h"

#include <algorithm>

namespace frusta {
namespace {

/// Each line of a file is indented, so that none can be taken for a name.
std::string filesText(const std::vector<CarriedFile>& files) {
    std::string text;
    for (const CarriedFile& file : files) {
        text += file.name + '\n';
        for (const char c : file.text) {
            if (text.back() == '\n') {
                text += ' ';
            }
            text += c;
        }
        if (text.back() != '\n') {
            text += '\n';
        }
    }
    return text;
}

std::vector<CarriedFile> filesFrom(std::string_view text) {
    std::vector<CarriedFile> files;
    while (!text.empty()) {
        const std::string_view line = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(line.size() + 1, text.size()));
        if (line.starts_with(' ') && !files.empty()) {
            files.back().text.append(line.substr(1)) += '\n';
        } else if (line.empty() || line.starts_with(' ')) {
            throw Error(
                "files must give each file's name on a line, and then its lines, each after a space.");
        } else if (files.size() == mostCarriedFiles) {
            throw Error("files holds more than the limit of {} files.", mostCarriedFiles);
        } else {
            files.push_back({.name = std::string(line)});
        }
    }
    return files;
}

} // namespace

Parameters sourceParameters(std::optional<Source>& source) {
    Source& code = source ? *source : source.emplace();
    const Choice language{languageNames, static_cast<std::size_t>(code.language),
                          [&code](std::size_t index) { code.language = static_cast<Language>(index); }};
    const Phrase files{filesText(code.files),
                       [&code](std::string_view text) { code.files = filesFrom(text); }};
    return {{.key = "language",
             .slot = language,
             .help = "Whose arithmetic applies",
             .omitted = code.language == Language::Guessed},
            {.key = "defines",
             .slot = &code.defines,
             .help = "Values for its open names: NAME=VALUE, one a line",
             .omitted = code.defines.empty()},
            {.key = "text", .slot = &code.text, .help = "The code"},
            {.key = "files",
             .slot = files,
             .help =
                 "Its headers, modules and shaders: a name on a line, then that file's lines, each after a "
                 "space",
             .omitted = code.files.empty()}};
}

} // namespace frusta
