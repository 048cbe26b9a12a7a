#include "ui/widgets/fix_previews.h"

#include "code/write/rewriting.h"
#include "diagnose/fixes.h"
#include "ui/widgets/widgets.h"

namespace frusta::ui {
namespace {

code::ChangedLines changesOfFix(const Context& ui, const Shot& shot, const Finding& finding) {
    const Source& source = *ui.editor.scene().source;
    if (!finding.edits.empty()) {
        return code::changedLines(source, code::withFix(source, finding));
    }
    for (const View& better : mendings(finding.id, *partIn(ui.survey.world, shot.view), shot)) {
        if (const auto rewritten = code::withArgumentsOf(better, source)) {
            return code::changedLines(source, *rewritten);
        }
    }
    return {};
}

void drawLines(Context& ui, std::string_view name, const std::vector<std::string>& lines, char sign,
               Color color) {
    constexpr std::size_t mostLines = 4;
    constexpr std::size_t longest = 400;
    std::string shown;
    for (std::size_t i = 0; i < std::min(lines.size(), mostLines + 1); ++i) {
        const bool whole = i < mostLines && lines[i].size() <= longest;
        shown += fmt::format("{}{} {}", i > 0 ? "\n" : "", sign, whole ? lines[i] : "…");
    }
    if (!shown.empty()) {
        paragraph(shown, ui.skin.mono, color);
        describe(ui, name, {}, shown);
    }
}

} // namespace

void FixPreviews::draw(Context& ui, std::size_t view, const Finding& finding) {
    constexpr std::size_t mostKept = 8;
    if (reading_ != ui.survey.reading) {
        reading_ = ui.survey.reading;
        known_.clear();
    }
    if (!reading_ || !ui.editor.scene().source || !hasFix(finding) || !finding.define.empty()) {
        return;
    }
    const Shot& shot = ui.survey.shots[view];
    const View& own = ui.editor.scene().views[view];
    const auto read = reading_->views.find(own.name);
    const bool asRead = read != reading_->views.end() && read->second.describes(own.camera, own.projection);
    if (finding.edits.empty() && !asRead) {
        return;
    }
    const std::pair key(finding.line, finding.message);
    if (!known_.contains(key) && known_.size() < mostKept) {
        known_[key] = changesOfFix(ui, shot, finding);
    }
    if (const auto found = known_.find(key); found != known_.end()) {
        drawLines(ui, "before", found->second.before, '-', ui.palette.muted);
        drawLines(ui, "after", found->second.after, '+', ui.palette.accent);
    }
}

} // namespace frusta::ui
