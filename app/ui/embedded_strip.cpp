#include "ui/embedded_strip.h"

#include "editor/sharing.h"
#include "scene/settings.h"
#include "scene/supplied_arguments.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/parameter_widgets.h"
#include "ui/widgets/widgets.h"

namespace frusta::ui {
namespace {

/// Goes on with the line if `width` still fits in it.
void flow(const Context& ui, float width) {
    ImGui::SameLine(0, ImGui::GetItemRectSize().x > 0 ? ui.px(12) : 0);
    if (ImGui::GetContentRegionAvail().x < width) {
        ImGui::NewLine();
    }
}

void labelledFields(Context& ui, const std::string& path, const std::string& label,
                    const Parameter& parameter) {
    auto* const* number = std::get_if<double*>(&parameter.slot);
    auto* const* vector = std::get_if<dvec3*>(&parameter.slot);
    if (number == nullptr && vector == nullptr) {
        throw Error("it is neither a number nor a vector.");
    }
    const float field = ui.px(60);
    const float caption = sizeOf(label, ui.skin.regular).x + ui.px(8);
    flow(ui, caption + (number != nullptr ? field : 3 * field + ui.px(8)));
    ImGui::BeginGroup();
    ImGui::AlignTextToFramePadding();
    text(label, ui.skin.regular, ui.palette.ink);
    ImGui::SameLine(0, ui.px(8));
    if (number != nullptr) {
        numberField(ui, path, **number, parameter, field);
    } else {
        vectorFields(ui, path, **vector, parameter, field);
    }
    ImGui::EndGroup();
}

/// The arguments of a projection are those that P is built from, as in the inspector.
void embeddedArgument(Context& ui, const std::string& path, const std::string& label) {
    for (std::size_t i = 0; i < ui.draft.views.size(); ++i) {
        View& view = ui.draft.views[i];
        const std::string start = view.name + ".projection.";
        if (!path.starts_with(start)) {
            continue;
        }
        const Shot shot = shotOf(view, ui.survey.shots[i].cell);
        Projection used = shot.used;
        const Parameters arguments = argumentsOf(used);
        if (const Parameter* argument =
                findParameter(arguments, std::string_view(path).substr(start.size()))) {
            ui.supplied = suppliedIn(used, view.projection);
            labelledFields(ui, path, label, *argument);
            ui.supplied.clear();
            if (used != shot.used) {
                editInUse(view, shot, used);
            }
            return;
        }
    }
    labelledFields(ui, path, label, parameterAt(ui.draft, path));
}

/// "eye" for "top.camera.eye", and "top: eye" among the arguments of several views.
std::string labelAmong(const std::vector<std::string>& paths, const std::string& path) {
    const std::string owner = path.substr(0, path.find('.'));
    const std::size_t last = path.rfind('.');
    const bool component = last != std::string::npos && last > 0 && last + 2 == path.size();
    const std::string key = path.substr((component ? path.rfind('.', last - 1) : last) + 1);
    const auto isOurs = [&owner](const std::string& any) { return any.starts_with(owner + "."); };
    return std::ranges::all_of(paths, isOurs) || key == path ? key : owner + ": " + key;
}

} // namespace

void EmbeddedStrip::draw(Context& ui, ImVec2 position, ImVec2 size) {
    Editor& editor = ui.editor;
    const Scope scope(ui, "embedded");
    beginRegion("embedded", position, size, {ui.px(12), ui.px(8)}, ImGuiWindowFlags_NoBackground);
    ImGui::GetWindowDrawList()->PushClipRectFullScreen();
    ImGui::GetWindowDrawList()->AddRectFilled(position, position + ImVec2(size.x, 1),
                                              packed(ui.palette.rule));
    ImGui::GetWindowDrawList()->PopClipRect();
    ImGui::Dummy({0, 0});
    const std::vector<std::string>& paths = *editor.display().embedded;
    std::string mistakes;
    for (const std::string& path : paths) {
        try {
            embeddedArgument(ui, path, labelAmong(paths, path));
        } catch (const Error& error) {
            mistakes +=
                fmt::format("{}The link names {}, but {}", mistakes.empty() ? "" : "\n", path, error.what());
        }
    }
    alignRight(buttonWidth(ui, "Reset") + buttonWidth(ui, "Open in Frusta") +
               ImGui::GetStyle().ItemSpacing.x);
    if (button(ui, "Reset")) {
        ui.draft = editor.document().opened;
    }
    ImGui::SameLine();
    if (button(ui, "Open in Frusta")) {
        ui.action = [&editor] { openInWholeWindow(editor); };
    }
    if (!mistakes.empty() && !editor.loader().busy()) {
        paragraph(mistakes, ui.skin.small, ui.palette.error);
        describe(ui, "mistakes", {}, mistakes);
    }
    height_ = std::round(ImGui::GetCursorPosY() - ImGui::GetStyle().ItemSpacing.y + ui.px(8));
    ImGui::End();
}

} // namespace frusta::ui
