#include "code/write/changed_lines.h"

#include "base/text.h"

#include <algorithm>

namespace frusta::code {
namespace {

std::vector<std::string_view> trimmedLines(std::string_view text) {
    std::vector<std::string_view> lines;
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t end = std::min(text.find('\n', at), text.size());
        lines.push_back(trimmed(text.substr(at, end - at)));
        at = end + 1;
    }
    return lines;
}

void addChanges(std::string_view oldText, std::string_view newText, ChangedLines& changes) {
    const std::vector<std::string_view> before = trimmedLines(oldText);
    const std::vector<std::string_view> after = trimmedLines(newText);
    std::size_t i = 0;
    std::size_t j = 0;
    // A fix changes lines where they stand, and adds or removes a few.
    while (i < before.size() || j < after.size()) {
        const std::size_t oldLeft = before.size() - i;
        const std::size_t newLeft = after.size() - j;
        if (oldLeft > 0 && newLeft > 0 && before[i] == after[j]) {
            ++i;
            ++j;
            continue;
        }
        if (oldLeft >= newLeft) {
            changes.before.emplace_back(before[i++]);
        }
        if (newLeft >= oldLeft) {
            changes.after.emplace_back(after[j++]);
        }
    }
}

} // namespace

ChangedLines changedLines(const Source& before, const Source& after) {
    ChangedLines changes;
    addChanges(before.text, after.text, changes);
    for (std::size_t i = 0; i < std::min(before.files.size(), after.files.size()); ++i) {
        addChanges(before.files[i].text, after.files[i].text, changes);
    }
    return changes;
}

} // namespace frusta::code
