#include "ui/view_area.h"

#include "camera/navigation.h"
#include "ui/widgets.h"

namespace frusta::ui {
namespace {

constexpr double degreesPerUnit = 0.4;
constexpr double wheelFactor = 1.1;
/// Turns of the wheel this close together are one undo step.
constexpr double wheelPause = 0.5;

void turnWheel(Context& ui, View& view) {
    const ImGuiIO& io = ImGui::GetIO();
    const double factor = std::pow(wheelFactor, -std::clamp(io.MouseWheel, -20.0F, 20.0F));
    if (io.KeyCtrl) {
        view.camera = dollied(view.camera, factor);
    } else {
        view.projection = zoomed(view.projection, factor);
    }
    ui.holdGestureUntil = ui.now + wheelPause;
}

void decorate(Context& ui, std::size_t view) {
    const ImVec2 low = ImGui::GetItemRectMin();
    const ImVec2 high = ImGui::GetItemRectMax();
    if (view == ui.editor.view && !ui.editor.maximised && ui.survey.shots.size() > 1) {
        const float inset = ui.px(2) / 2 - 0.5F;
        ImGui::GetWindowDrawList()->AddRect(low + ImVec2(inset, inset), high - ImVec2(inset, inset),
                                            packed(ui.palette.accent), 0, 0, ui.px(2));
    }
    std::string_view state = ui.editor.maximised ? "maximised · M shows all views" : "";
    if (ui.survey.shots[view].view.turntable.speed != 0 && !ui.editor.maximised) {
        state = ui.editor.paused ? "paused · Space turns" : "turning · Space pauses";
    }
    if (high.x - low.x >
        ui.px(250) * static_cast<float>(ui.draft.look.labelSize) + sizeOf(state, ui.skin.small).x) {
        drawText(state, ui.skin.small, ui.palette.muted, {high.x - ui.px(14), low.y + ui.px(14)}, {1, 0});
    }
}

} // namespace

void ViewArea::continueDrag(Context& ui, View& view, dvec2 pointer) {
    const dvec2 travel = pointer - drag_->pointer;
    drag_->moved = drag_->moved || glm::length(travel) > ui.px(3);
    if (!drag_->moved) {
        return;
    }
    const Shot& start = drag_->start;
    const dvec2 units = travel / static_cast<double>(ui.skin.unit);
    const dmat4 clipFromEye = start.clipFromEye.value_or(dmat4(1));
    switch (drag_->motion) {
    case Motion::Orbit: {
        // The scene follows the hand, in a mirrored picture too.
        const dvec2 sense = glm::sign(dvec2(clipFromEye[0][0], clipFromEye[1][1]));
        view.camera = orbited(start.view.camera, -units * sense * degreesPerUnit);
        break;
    }
    case Motion::Pan:
        view.camera =
            panned(start.view.camera, clipFromEye, 2.0 * travel / dvec2(glm::max(start.viewport.size, 1)));
        break;
    case Motion::Dolly: view.camera = dollied(start.view.camera, std::exp(-units.y / 200)); break;
    }
}

void ViewArea::interact(Context& ui, std::size_t view, dvec2 pointer) {
    const ImGuiIO& io = ImGui::GetIO();
    View& edited = ui.draft.views[view];
    if (ImGui::IsItemActivated()) {
        ui.editor.view = view;
        const bool pans = edited.locked || io.KeyShift || ImGui::IsMouseDown(ImGuiMouseButton_Middle);
        const Motion motion =
            ImGui::IsMouseDown(ImGuiMouseButton_Right) ? Motion::Dolly : (pans ? Motion::Pan : Motion::Orbit);
        drag_ = Drag{motion, ui.survey.shots[view], pointer};
        if (ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left)) {
            ui.editor.maximised = !ui.editor.maximised;
            drag_.reset();
        }
    } else if (ImGui::IsItemActive() && drag_) {
        continueDrag(ui, edited, pointer);
    } else if (ImGui::IsItemHovered() && io.MouseWheel != 0) {
        ui.editor.view = view;
        turnWheel(ui, edited);
    }
}

void ViewArea::draw(Context& ui, ImVec2 position) {
    const glm::vec2 size(ui.survey.arrangement.size);
    beginRegion("views", position, {size.x, size.y}, {0, 0},
                ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoScrollbar |
                    ImGuiWindowFlags_NoScrollWithMouse);
    const ImVec2 mouse = ImGui::GetMousePos() - position;
    const dvec2 pointer(mouse.x + 0.5, size.y - mouse.y - 0.5);
    for (std::size_t view = 0; view < ui.survey.shots.size(); ++view) {
        const Shot& shot = ui.survey.shots[view];
        if (!ui.survey.arrangement.shows(view) || shot.cell.empty()) {
            continue;
        }
        const glm::vec2 corner(shot.cell.origin.x, shot.cell.end().y);
        const glm::vec2 extent(shot.cell.size);
        ImGui::SetCursorScreenPos(position + ImVec2(corner.x, size.y - corner.y));
        ImGui::InvisibleButton(std::to_string(view).c_str(), {extent.x, extent.y},
                               ImGuiButtonFlags_MouseButtonLeft | ImGuiButtonFlags_MouseButtonRight |
                                   ImGuiButtonFlags_MouseButtonMiddle);
        describe(ui, "view." + shot.view.name,
                 shot.view.locked
                     ? "Drag pans (L unlocks orbiting) · wheel zooms · double-click maximises · R resets"
                     : "Drag orbits · Shift-drag pans · wheel zooms · right-drag moves the eye · R resets");
        interact(ui, view, pointer);
        decorate(ui, view);
    }
    ImGui::End();
}

} // namespace frusta::ui
