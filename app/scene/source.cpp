#include "scene/source.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

namespace frusta {
namespace {

/// Null for a line of the main text.
const FileStart* fileHolding(int line, const std::vector<FileStart>& starts) {
    const auto after = std::ranges::upper_bound(starts, line, {}, &FileStart::line);
    return after == starts.begin() ? nullptr : &*std::prev(after);
}

void locateIn(std::string& words, const std::vector<FileStart>& starts) {
    constexpr std::string_view mark = "ine "; // Of "line" and "Line".
    for (std::size_t at = words.find(mark); at != std::string::npos; at = words.find(mark, at)) {
        const bool isLine = at > 0 && (words[at - 1] == 'l' || words[at - 1] == 'L');
        at += mark.size();
        int line = 0;
        const char* digits = words.data() + at;
        const auto length =
            static_cast<std::size_t>(std::from_chars(digits, words.data() + words.size(), line).ptr - digits);
        if (const FileStart* file = fileHolding(line, starts);
            isLine && file != nullptr && words.compare(at + length, 4, " of ") != 0) {
            const std::string place = fmt::format("{} of {}", line - file->line + 1, file->name);
            words.replace(at, length, place);
            at += place.size();
        }
    }
}

} // namespace

void locate(Finding& finding, const std::vector<FileStart>& starts) {
    locateIn(finding.message, starts);
    locateIn(finding.fix, starts);
    if (const FileStart* file = fileHolding(finding.line, starts); file != nullptr && finding.file.empty()) {
        finding.file = file->name;
        finding.line -= file->line - 1;
    }
}

} // namespace frusta
