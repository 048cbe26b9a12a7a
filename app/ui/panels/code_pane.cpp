#include "ui/panels/code_pane.h"

#include "base/text.h"
#include "code/reader.h"
#include "code/write/rewriting.h"
#include "editor/file_actions.h"
#include "ui/widgets/findings_list.h"
#include "ui/widgets/splitter.h"
#include "ui/widgets/widgets.h"

#include <algorithm>
#include <map>

namespace frusta::ui {

namespace {

/// Says where the picture is not the code's own.
void caveats(Context& ui, const Source& source) {
    if (!source.reading) {
        return;
    }
    const auto strays = [&views = source.reading->views](const View& view) {
        const auto read = views.find(view.name);
        return read != views.end() &&
               (view.camera != read->second.camera || view.projection != read->second.projection);
    };
    if (std::ranges::any_of(ui.draft.views, strays)) {
        paragraph("The views have been changed, and the code has not: what follows judges the views. The "
                  "Edit menu copies their calls.",
                  ui.skin.small, ui.palette.highlight);
        describe(ui, "strayed");
    }
    if (std::ranges::any_of(ui.draft.objects, &Object::assumed)) {
        paragraph("A cube stands in for what Frusta could not follow.", ui.skin.small, ui.palette.muted);
        describe(ui, "stand-in");
        if (button(ui, "Use a model…", "Put a model file in the stand-in's place.")) {
            ui.action = [&editor = ui.editor] { askToReplaceStandIns(editor); };
        }
    }
}

} // namespace

void CodePane::header(Context& ui, Source& source) {
    heading(ui, "Code");
    alignRight(ui.px(116) + buttonWidth(ui, "Close") + ImGui::GetStyle().ItemSpacing.x);
    const Language shown =
        source.language == Language::Guessed && source.reading ? source.reading->language : source.language;
    if (const auto picked = dropDown(ui, languageNames, static_cast<std::size_t>(shown), ui.px(116),
                                     "The language decides how whole numbers divide.")) {
        source.language = static_cast<Language>(*picked);
    }
    ImGui::SameLine();
    if (button(ui, "Close", "Keep the views, and drop the code.")) {
        ui.action = [&editor = ui.editor] { editor.change([](Scene& scene) { scene.source.reset(); }); };
    }
}

void CodePane::fileChooser(Context& ui, const Source& source) {
    std::vector<std::string_view> names{"The main text"};
    std::ranges::transform(source.files, std::back_inserter(names), &CarriedFile::name);
    const auto chosen =
        static_cast<std::size_t>(std::find(names.begin() + 1, names.end(), file_) - names.begin());
    const Scope scope(ui, "file");
    if (const auto picked = dropDown(
            ui, names, chosen % names.size(), ImGui::GetContentRegionAvail().x,
            "The files that were read with it. Changes go to the scene's copy, and not to the disk.")) {
        file_ = *picked == 0 ? "" : names[*picked];
        field_.show(1);
    }
}

void CodePane::editor(Context& ui, Source& source, float height) {
    const auto file = std::ranges::find(source.files, file_, &CarriedFile::name);
    file_ = file == source.files.end() ? "" : file_;
    std::map<int, Severity> marked{{source.reading || !file_.empty() ? 0 : refusedLine_, Severity::Error}};
    for (const auto& [view, finding] : allFindings(ui.survey)) {
        marked.try_emplace(finding->file == file_ ? finding->line : 0, finding->severity);
    }
    field_.draw(ui, file == source.files.end() ? source.text : file->text, marked, height);
}

void CodePane::openNames(Context& ui, Source& source) {
    const std::shared_ptr<const Reading> reading = source.reading;
    if (!reading || reading->openNames.empty()) {
        return;
    }
    const Scope scope(ui, "open");
    heading(ui, "Left open by the code");
    for (const OpenName& open : reading->openNames) {
        std::string value = open.value;
        if (textField(ui, open.name, value, ui.px(110), "A number, x,y,z, true or false.")) {
            source = code::withDefine(source, open.name, value);
        }
        ImGui::SameLine();
        Finding place{.line = open.line};
        locate(place, reading->fileStarts);
        paragraph(fmt::format("{}  ({}{})", open.name, placeInCode(place), open.defined ? "" : ", assumed"),
                  ui.skin.small, open.defined ? ui.palette.ink : ui.palette.highlight);
    }
    rule(ui);
}

void CodePane::reread(Context& ui) {
    Source& source = *ui.draft.source;
    const Source& before = *ui.editor.scene().source;
    if ((source == before && source.reading) || source == refused_) {
        return;
    }
    try {
        code::reread(ui.draft);
    } catch (const code::Refusal& refusal) {
        // A bad value for an open name is dropped, or its field would go with the reading.
        if (source.defines != before.defines) {
            source = before;
            ui.editor.complain(refusal.what());
            return;
        }
        source.reading = nullptr;
        refused_ = source;
        refusedLine_ = refusal.line;
        refusal_ = refusal.line > 0 ? fmt::format("Line {}: {}", refusal.line, refusal.what())
                                    : capitalised(refusal.what());
    }
}

void CodePane::draw(Context& ui, ImVec2 position, ImVec2 size) {
    const Scope scope(ui, "code");
    Source& source = *ui.draft.source;
    beginRegion("code", position, size, {ui.px(12), ui.px(8)},
                ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoScrollbar |
                    ImGuiWindowFlags_NoScrollWithMouse);
    header(ui, source);
    if (!source.files.empty()) {
        fileChooser(ui, source);
    }
    editor(ui, source, std::max(std::floor(ImGui::GetContentRegionAvail().y * 0.5F), 1.0F));
    ImGui::BeginChild("remarks");
    if (!source.reading) {
        paragraph(refusal_, ui.skin.regular, ui.palette.error);
        describe(ui, "refusal", {}, refusal_);
    }
    caveats(ui, source);
    // A preview reads the code again, which would slow down typing in a long program.
    constexpr std::size_t longText = 20'000;
    FixPreviews* previews = field_.typing() && source.text.size() > longText ? nullptr : &previews_;
    // While the text cannot be read, the findings would be about an older one.
    if (const Finding* clicked = source.reading ? findingsBesideCode(ui, previews) : nullptr) {
        file_ = clicked->file;
        field_.show(clicked->line);
        ui.wakeBy(ui.now);
    }
    rule(ui);
    openNames(ui, source);
    ImGui::EndChild();
    const bool besideViews = size.x < ImGui::GetIO().DisplaySize.x;
    if (const auto x = besideViews
                           ? splitter(ui, position + ImVec2(size.x - ui.px(splitterWidth), 0), size.y, true)
                           : std::nullopt) {
        share_ = std::clamp(*x / (size.x + static_cast<float>(ui.editor.display().size.x)), 0.25F, 0.8F);
    }
    ImGui::End();
    reread(ui);
}

} // namespace frusta::ui
