#pragma once

#include "code/write/changed_lines.h"
#include "ui/context.h"

namespace frusta::ui {

/// What each fix would do to the code. Finding out may take reading the code again, so the answers are kept.
class FixPreviews {
public:
    /// Draws the lines before and after, if the fix changes any.
    void draw(Context& ui, std::size_t view, const Finding& finding);

private:
    std::shared_ptr<const Reading> reading_;
    std::map<std::pair<int, std::string>, code::ChangedLines> known_;
};

} // namespace frusta::ui
