#include "ui/panels/panels.h"

#include "base/text.h"
#include "figure/annotation_marks.h"
#include "scene/annotation_edits.h"
#include "scene/annotation_keys.h"
#include "ui/gui.h"
#include "ui/widgets/parameter_widgets.h"
#include "ui/widgets/widgets.h"

#include <algorithm>
#include <utility>

namespace frusta::ui {
namespace {

/// Continues the line if a button fits there.
void flowBefore(Context& ui, std::string_view label) {
    ImGui::SameLine(0, ui.px(4));
    if (ImGui::GetContentRegionAvail().x < buttonWidth(ui, label)) {
        ImGui::NewLine();
    }
}

void toolButtons(Context& ui) {
    const Scope scope(ui, "tool");
    std::optional<AnnotationType>& tool = ui.editor.selection().tool;
    const auto emphasisFor = [](bool on) { return on ? Emphasis::Primary : Emphasis::Plain; };
    if (button(ui, "Select", "Click an annotation or a label to edit it, and drag to move it.",
               emphasisFor(!tool))) {
        tool.reset();
    }
    for (std::size_t i = 0; i < annotationTypeNames.size(); ++i) {
        const std::string label = capitalised(annotationTypeNames[i]);
        const auto type = static_cast<AnnotationType>(i);
        flowBefore(ui, label);
        if (button(ui, label, "Then place it in a view. Dropped on a blue anchor, it follows that.",
                   emphasisFor(tool == type))) {
            tool = type;
        }
    }
}

/// A field that takes the keyboard when the mouse has asked for the words.
bool wordsRow(Context& ui, std::string_view name, std::string& words) {
    rowLabel(ui, name, captionWidth(ui));
    if (bool& wanted = ui.editor.selection().wordsWanted; wanted) {
        ui.awaitsTyping = true;
        if (!ImGui::IsAnyMouseDown()) {
            ImGui::PushID(name.data(), name.data() + name.size());
            beginTyping(ImGui::GetID("##"));
            ImGui::PopID();
            wanted = false;
        }
    }
    return textField(ui, name, words, std::max(ImGui::GetContentRegionAvail().x, 1.0F),
                     R"(Mathematics goes between dollar signs, as in $\frac{y}{-z}$.)");
}

void hueChoices(Context& ui, Tint& tint) {
    const Scope scope(ui, "color");
    const float side = ImGui::GetFrameHeight();
    for (std::size_t i = 0; i < hueNames.size(); ++i) {
        const Tint hue = static_cast<Hue>(i);
        ImGui::SameLine(0, i == 0 ? ui.px(4) : 0);
        if (ImGui::GetContentRegionAvail().x < side) {
            ImGui::NewLine();
        }
        if (pressable(ui, hueNames[i], {side, side})) {
            tint = hue;
        }
        describe(ui, hueNames[i], fmt::format("The theme's {}.", hueNames[i]));
        const ImVec2 center = ImGui::GetItemRectMin() + ImVec2(side / 2, side / 2);
        ImGui::GetWindowDrawList()->AddCircleFilled(center, side * 0.32F, packed(colorOf(hue, ui.palette)));
        if (tint == hue || ImGui::IsItemHovered()) {
            ImGui::GetWindowDrawList()->AddCircle(center, side * 0.45F, packed(ui.palette.accent), 0,
                                                  1.5F * ui.skin.unit);
        }
    }
}

void viewRow(Context& ui, std::string& name) {
    const Scope scope(ui, "view");
    rowLabel(ui, "view", captionWidth(ui));
    std::vector<std::string_view> names{"(every view)"};
    std::ranges::transform(ui.draft.views, std::back_inserter(names), &View::name);
    const auto found = findView(ui.draft, name);
    if (const auto picked =
            dropDown(ui, names, found ? *found + 1 : 0,
                     std::min(ImGui::GetContentRegionAvail().x, ui.px(200)), "The view that draws it.")) {
        name = *picked == 0 ? "" : names[*picked];
    }
}

void annotationDetails(Context& ui, Annotation& annotation) {
    wordsRow(ui, "text", annotation.text);
    Parameters parameters = parametersOf(annotation);
    // Where it is comes last: the mouse sets that.
    const auto isPlace = [](const Parameter& any) {
        return std::holds_alternative<Place*>(any.slot) ||
               std::holds_alternative<std::vector<Place>*>(any.slot) || any.key == "offset" ||
               any.key == "view";
    };
    std::ranges::stable_partition(parameters, std::not_fn(isPlace));
    for (const Parameter& parameter : parameters) {
        if (parameter.key == "view") {
            viewRow(ui, annotation.view);
        } else if (parameter.key != "text" && parameter.key != "type") {
            parameterRow(ui, parameter);
        }
        if (parameter.key == "color") {
            hueChoices(ui, annotation.color);
        }
    }
}

void ownLabelDetails(Context& ui, const std::string& key) {
    const Parameter names = namesParameter(ui.draft.names);
    const Phrase phrase = std::get<Phrase>(parameterNamed(std::get<Group>(names.slot)(), key).slot);
    if (std::string name = phrase.text; wordsRow(ui, "name", name)) {
        phrase.parse(name);
    }
    paragraph("Every view uses this name.", ui.skin.small, ui.palette.muted);
}

void chosenDetails(Context& ui, const Author& author) {
    const Scope scope(ui, "chosen");
    const std::size_t view = std::min(ui.editor.selection().view, ui.draft.views.size() - 1);
    const bool own = author.kind == Author::Kind::Frusta;
    const bool ours = author.kind == Author::Kind::Annotation;
    heading(ui,
            ours ? capitalised(
                       annotationTypeNames[static_cast<std::size_t>(ui.draft.annotations[author.index].type)])
                 : "Label");
    const char* remove = own ? "Hide" : "Remove";
    alignRight(buttonWidth(ui, "Put back") + buttonWidth(ui, remove) + ImGui::GetStyle().ItemSpacing.x);
    if (button(ui, "Put back", "Let the words find a clear spot by themselves.")) {
        moveLabel(ui.draft, view, author, std::nullopt);
    }
    ImGui::SameLine();
    if (button(ui, remove, own ? "Leave it out of this view (Delete)." : "Remove it (Delete).")) {
        removeDrawn(ui.draft, view, author);
        ui.editor.selection().drawn.reset();
        return;
    }
    // Half-typed text belongs to one label, and must not land in the next.
    ImGui::PushID(fmt::format("{} {}", author.index, author.name).c_str());
    if (ours) {
        annotationDetails(ui, ui.draft.annotations[author.index]);
    } else if (own) {
        ownLabelDetails(ui, author.name);
    } else {
        wordsRow(ui, "text", ui.draft.objects[findObject(ui.draft, author.name).value()].label);
    }
    ImGui::PopID();
}

void annotationList(Context& ui) {
    const Scope scope(ui, "list");
    Selection& selection = ui.editor.selection();
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
    for (std::size_t i = 0; i < ui.draft.annotations.size(); ++i) {
        const Annotation& annotation = ui.draft.annotations[i];
        if (!annotation.view.empty() && annotation.view != ui.view().name) {
            continue;
        }
        const Author author{.kind = Author::Kind::Annotation, .index = i};
        const std::string words =
            annotation.text.empty() ? placeText(annotation.places[0]) : replaced(annotation.text, "\n", " ");
        if (listRow(ui,
                    fmt::format("{}  {}  {}", i,
                                annotationTypeNames[static_cast<std::size_t>(annotation.type)], words),
                    selection.drawn == author, ui.palette.ink)) {
            selection.drawn = author;
        }
    }
    ImGui::PopStyleVar();
}

/// Those that this view leaves out, and those that the scene gives no words.
void hiddenLabels(Context& ui) {
    const Scope scope(ui, "hidden");
    auto& hidden = ui.view().labels.hidden;
    bool first = true;
    for (const std::string_view key : labelKeys()) {
        const auto name = ui.draft.names.find(key);
        const bool nameless = name != ui.draft.names.end() && name->second.empty();
        if (!nameless && !hidden.contains(key)) {
            continue;
        }
        if (std::exchange(first, false)) {
            rule(ui);
            heading(ui, "Hidden labels");
        } else {
            flowBefore(ui, key);
        }
        if (button(ui, key, "Show it again.")) {
            hidden.erase(std::string(key));
            if (nameless) {
                ui.draft.names.erase(name);
            }
        }
    }
}

} // namespace

void drawPanel(Context& ui) {
    const Scope scope(ui, "draw");
    toolButtons(ui);
    rule(ui);
    if (const std::optional<Author> chosen = ui.editor.selection().drawn;
        chosen && exists(ui.draft, *chosen)) {
        chosenDetails(ui, *chosen);
    } else {
        ui.editor.selection().wordsWanted = false;
        paragraph("Choose a tool, and place it in a view. Click any label to rename or hide it, and drag to "
                  "move it.",
                  ui.skin.regular, ui.palette.muted);
    }
    hiddenLabels(ui);
    if (std::ranges::any_of(ui.draft.annotations, [&ui](const Annotation& any) {
            return any.view.empty() || any.view == ui.view().name;
        })) {
        rule(ui);
        heading(ui, "In this view");
        annotationList(ui);
    }
}

} // namespace frusta::ui
