#include "ui/panels/worksheet_dialog.h"

#include "base/limits.h"
#include "base/text.h"
#include "exercises/exercise.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/parameter_widgets.h"
#include "ui/widgets/widgets.h"

#include <cmath>

namespace frusta::ui {
namespace {

constexpr std::array<std::string_view, 4> sheetFormats{"PDF", "LaTeX", "Moodle", "JSON"};
constexpr std::array<std::string_view, 4> sheetEndings{".pdf", ".tex", ".xml", ".json"};
constexpr std::array<std::string_view, 4> sheetFormatNotes{
    "Ready to print, with room to work. The sheet holds no answers.",
    "To edit further. Each figure is a PDF beside it.",
    "For the question bank. It holds the answers, and Moodle marks them.",
    "For your own scripts. It holds the answers and the scenes."};
constexpr std::array<std::string_view, 2> paperLabels{"A4", "Letter"};

} // namespace

void WorksheetDialog::topicBoxes(Context& ui) {
    const std::vector<std::string_view> topics = paperTopics();
    const float start = ImGui::GetCursorPosX();
    const float half = ImGui::GetContentRegionAvail().x / 2;
    heading(ui, "Topics");
    const char* all = leftOut_.empty() ? "None" : "All";
    ImGui::SameLine();
    if (button(ui, all)) {
        leftOut_ = leftOut_.empty() ? std::set(topics.begin(), topics.end()) : std::set<std::string_view>();
    }
    for (std::size_t i = 0; i < topics.size(); ++i) {
        if (i % 2 == 1 && half > ui.px(240) && ImGui::GetItemRectSize().x < half) {
            ImGui::SameLine(start + half);
        }
        if (bool on = !leftOut_.contains(topics[i]); checkbox(
                ui, topics[i], ui.editor.study().wording()(fmt::format("{}.title", topics[i])), on, {})) {
            on ? static_cast<void>(leftOut_.erase(topics[i])) : static_cast<void>(leftOut_.insert(topics[i]));
        }
    }
}

void WorksheetDialog::draw(Context& ui) {
    topicBoxes(ui);
    rule(ui);
    const double most = std::floor(limits::exercises / static_cast<double>(paperTopics().size()));
    rowLabel(ui, "of each", captionWidth(ui));
    numberField(ui, "each", each_,
                {"of each", &each_, "How many exercises of each topic", Unit::Count, {1, most, true}},
                ui.px(100));
    each_ = std::round(each_);
    ImGui::SameLine();
    rowLabel(ui,
             counted(static_cast<std::size_t>(each_) * (paperTopics().size() - leftOut_.size()), "exercise") +
                 " in all",
             ui.px(140));
    ImGui::NewLine();
    rowLabel(ui, "seed", captionWidth(ui));
    numberField(
        ui, "seed", seed_,
        {"seed", &seed_, "The same seed gives the same exercises", Unit::Count, {0, limits::seed, true}},
        ui.px(100));
    seed_ = std::round(seed_);
    ImGui::SameLine();
    seed_ = button(ui, "Another", "Other numbers in the same topics.") ? freshSeed() : seed_;
    rowLabel(ui, "title", captionWidth(ui));
    textField(ui, "heading", title_, ImGui::GetContentRegionAvail().x,
              fmt::format("Without one, it is \"{}\".", ui.editor.study().wording()("sheet.title")));
    rowLabel(ui, "format", captionWidth(ui));
    format_ = segments(ui, sheetFormats, format_, {}).value_or(format_);
    rowLabel(ui, "", captionWidth(ui));
    paragraph(sheetFormatNotes[format_], ui.skin.small, ui.palette.muted);
    rowLabel(ui, "paper", captionWidth(ui));
    paper_ = segments(ui, paperLabels, paper_, {}).value_or(paper_);
    rowLabel(ui, "key", captionWidth(ui));
    checkbox(ui, "key", "in a file of its own, with the steps", withKey_,
             "Its name is the sheet's, with -key.");
}

std::optional<WorksheetRequest> WorksheetDialog::request() const {
    WorksheetRequest request{.output = fmt::format("worksheet{}", sheetEndings[format_]),
                             .key =
                                 withKey_ ? (sheetFormats[format_] == "LaTeX" ? "key.tex" : "key.pdf") : "",
                             .seed = static_cast<std::uint32_t>(seed_),
                             .paper = static_cast<Paper>(paper_),
                             .title = title_};
    for (const std::string_view topic : paperTopics()) {
        if (!leftOut_.contains(topic)) {
            request.topics.emplace_back(topic);
        }
    }
    request.count = static_cast<int>(each_) * static_cast<int>(request.topics.size());
    return request.topics.empty() ? std::nullopt : std::optional(request);
}

} // namespace frusta::ui
