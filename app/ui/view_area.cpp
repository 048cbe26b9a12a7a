#include "ui/view_area.h"

#include "camera/navigation.h"
#include "editor/view_actions.h"
#include "scene/picking.h"
#include "scene/ray.h"
#include "scene/view_edits.h"
#include "ui/widgets/findings_list.h"
#include "ui/widgets/widgets.h"
#include <algorithm>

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
        setCamera(view, dollied(rightHandedCamera(view), factor), typeOf(view.camera));
    } else {
        view.projection = zoomed(view.projection, factor);
    }
    ui.holdGestureUntil = ui.now + wheelPause;
}

void decorate(Context& ui, std::size_t view) {
    const ImVec2 low = ImGui::GetItemRectMin();
    const ImVec2 high = ImGui::GetItemRectMax();
    if (ui.editor.display().presenting() || ui.editor.display().embedded) {
        return;
    }
    if (view == ui.editor.selection().view && !ui.editor.selection().maximised &&
        ui.survey.shots.size() > 1) {
        const float inset = ui.px(2) / 2 - 0.5F;
        ImGui::GetWindowDrawList()->AddRect(low + ImVec2(inset, inset), high - ImVec2(inset, inset),
                                            packed(ui.palette.accent), 0, 0, ui.px(2));
    }
    std::string_view state = ui.editor.selection().maximised ? "maximised · M shows all views" : "";
    if (ui.survey.shots[view].view.turntable.speed != 0 && !ui.editor.task() &&
        !ui.editor.selection().maximised) {
        state = ui.editor.display().paused ? "paused · Space turns" : "turning · Space pauses";
    }
    if (ui.survey.shots[view].view.stage == 1 &&
        high.x - low.x >
            ui.px(345) * static_cast<float>(ui.draft.look.labelSize) + sizeOf(state, ui.skin.small).x) {
        drawText(state, ui.skin.small, ui.palette.muted, {high.x - ui.px(14), low.y + ui.px(14)}, {1, 0});
    }
}

/// Under the sentence that says why a view is blank.
void offerHelp(Context& ui, std::size_t view, ImVec2 middle) {
    const Diagnosis& diagnosis = ui.survey.diagnoses[view];
    const Shot& shot = ui.survey.shots[view];
    const glm::vec2 size(shot.cell.size);
    if (ui.editor.task() || !diagnosis.blank || diagnosis.findings.empty() || size.x < ui.px(230) ||
        size.y < ui.px(230)) {
        return;
    }
    const Scope scope(ui, "blank." + shot.view.name);
    const float width =
        buttonWidth(ui, "Fix") + buttonWidth(ui, "Show me why") + ImGui::GetStyle().ItemSpacing.x;
    ImGui::SetCursorScreenPos(
        middle + ImVec2(-width / 2, std::min(ui.px(size.x < ui.px(400) ? 100 : 76), size.y / 2 - ui.px(32))));
    fixButton(ui, view, diagnosis.findings[0]);
    ImGui::SameLine();
    if (button(ui, "Show me why", "See from outside where this camera points and where the scene is.")) {
        ui.action = [&editor = ui.editor, view] {
            editor.selection().view = view;
            observeSelectedView(editor);
        };
    }
}

std::string hintFor(const Context& ui, const View& view) {
    if (ui.input.touch) {
        return "Pinch zooms · two fingers pan · double tap maximises";
    }
    if (const std::optional<OpenTask>& open = ui.editor.task()) {
        return view.observes.empty() &&
                       (open->task().type == TaskType::Work || view.name != open->task().view)
                   ? "Double-click maximises"
                   : "Drag orbits · Shift-drag pans · wheel zooms · Ctrl+wheel moves the eye";
    }
    return fmt::format("{} · wheel zooms · click {} · double-click maximises",
                       view.locked ? "Drag pans (L unlocks orbiting)" : "Drag orbits · Shift-drag pans",
                       picksRays(ui.draft) && view.observes.empty() ? "picks a pixel" : "traces a point");
}

/// The selected observer, or else the first one of the selected view.
std::optional<std::size_t> stagedView(const Context& ui) {
    const std::vector<Shot>& shots = ui.survey.shots;
    for (std::size_t i = 0; i < shots.size() && !ui.editor.task(); ++i) {
        const std::size_t view = (ui.editor.selection().view + i) % shots.size();
        const View& any = shots[view].view;
        const bool concerned =
            i == 0 || (any.observes == shots[ui.editor.selection().view].view.name && !any.locked);
        if (concerned && !any.observes.empty() && ui.survey.arrangement.shows(view)) {
            return view;
        }
    }
    return std::nullopt;
}

} // namespace

void ViewArea::continueDrag(Context& ui, std::size_t view, dvec2 pointer) {
    const dvec2 travel = pointer - drag_->pointer;
    drag_->moved = drag_->moved || glm::length(travel) > ui.px(3);
    if (!drag_->moved) {
        return;
    }
    const Shot& start = drag_->start;
    if (drag_->motion == Motion::Handle) {
        const View moved = dragged(drag_->observed, start, drag_->handle, travel);
        View& observed = ui.draft.views[viewNamed(ui.draft, moved.name)];
        observed.camera = moved.camera;
        observed.projection = moved.projection;
        ui.hoveredName = gripNames[static_cast<std::size_t>(drag_->handle.grip)];
        return;
    }
    const dvec2 units = travel / static_cast<double>(ui.skin.unit);
    // With left-handed axes the camera's right is the other way round.
    const dmat4 drawnFromEye = start.drawnFromSight().value_or(dmat4(1)) *
                               scaling({start.view.convention.leftHanded() ? -1 : 1, 1, 1});
    Camera camera = rightHandedCamera(start.view);
    if (drag_->motion == Motion::Orbit) {
        // The scene follows the hand, in a mirrored picture too.
        camera = orbited(camera,
                         -units * glm::sign(dvec2(drawnFromEye[0][0], drawnFromEye[1][1])) * degreesPerUnit);
    } else if (drag_->motion == Motion::Pan) {
        camera = panned(camera, drawnFromEye, 2.0 * travel / dvec2(glm::max(start.viewport.size, 1)));
    } else {
        camera = dollied(camera, std::exp(-units.y / 200));
    }
    setCamera(ui.draft.views[view], camera, typeOf(start.view.camera));
}

void ViewArea::begin(Context& ui, std::size_t view, dvec2 pointer, const Handle* handle) {
    const Shot& shot = ui.survey.shots[view];
    const auto observed = findView(ui.editor.scene(), shot.view.observes);
    if (handle != nullptr && observed && ImGui::IsMouseDown(ImGuiMouseButton_Left)) {
        drag_ = Drag{Motion::Handle, shot, pointer, false, *handle, ui.survey.shots[*observed]};
        ui.editor.selection().view = ui.editor.selection().maximised ? view : *observed;
        return;
    }
    ui.editor.selection().view = view;
    const bool pans =
        shot.view.locked || ImGui::GetIO().KeyShift || ImGui::IsMouseDown(ImGuiMouseButton_Middle);
    drag_ = Drag{ImGui::IsMouseDown(ImGuiMouseButton_Right) ? Motion::Dolly
                                                            : (pans ? Motion::Pan : Motion::Orbit),
                 shot, pointer};
    if (ui.input.doubleClick) {
        ui.editor.selection().maximised = !ui.editor.selection().maximised;
        drag_.reset();
        pick_.reset();
    }
}

void ViewArea::interact(Context& ui, std::size_t view, dvec2 pointer, const Handle* handle) {
    if (ImGui::IsItemActivated()) {
        begin(ui, view, pointer, handle);
    } else if (ImGui::IsItemActive() && drag_) {
        continueDrag(ui, view, pointer);
    } else if (ImGui::IsItemDeactivated() && drag_) {
        const bool clicked = !ui.editor.task() && !drag_->moved && drag_->motion != Motion::Handle &&
                             ImGui::IsMouseReleased(ImGuiMouseButton_Left);
        if (clicked && ui.editor.selection().tab == Tab::Draw && ui.editor.display().showsInspector()) {
            ui.editor.selection().drawn.reset();
        } else if (clicked && picksRays(ui.draft) && drag_->start.view.observes.empty()) {
            if (const Shot& shot = drag_->start; shot.viewport.contains(drag_->pointer)) {
                pickPixel(ui.draft, shot, drag_->pointer,
                          depthUnder(*ui.survey.worlds[view], shot, drag_->pointer));
            }
        } else if (clicked && (drag_->start.view.observes.empty() || drag_->start.view.stage == 1)) {
            if (const auto picked = pick(*ui.survey.worlds[view], drag_->start, drag_->pointer, ui.px(10))) {
                pick_ = Pick{*picked, ui.now + doubleClickSeconds};
            }
        }
        drag_.reset();
    } else if (ImGui::IsItemHovered() && ImGui::GetIO().MouseWheel != 0) {
        ui.editor.selection().view = view;
        turnWheel(ui, ui.draft.views[view]);
    }
}

void ViewArea::finishPick(Context& ui) {
    if (pick_ && (ui.now < pick_->due || ui.input.more)) {
        ui.wakeBy(pick_->due);
    } else if (pick_) {
        if (const auto object = findObject(ui.draft, pick_->trace.object)) {
            ui.editor.selection().object = *object;
            ui.draft.trace = pick_->trace;
            ui.editor.notify("The Trace tab follows this point to its pixel. Escape clears it.");
        }
        pick_.reset();
    }
}

const Handle* ViewArea::drawHandles(Context& ui, const std::vector<Handle>& handles, ImVec2 bottomLeft,
                                    dvec2 pointer) {
    const auto distanceOf = [pointer](const Handle& any) {
        return any.onCamera() ? glm::distance(any.pixel, pointer) : infinity;
    };
    const auto nearest = std::ranges::min_element(handles, {}, distanceOf);
    const bool hovered = ImGui::IsItemHovered() && !drag_;
    const Handle* under =
        hovered && nearest != handles.end() && distanceOf(*nearest) < ui.px(10) ? &*nearest : nullptr;
    for (const Handle& handle : handles) {
        if (!handle.onCamera()) {
            continue;
        }
        const std::string_view name = gripNames[static_cast<std::size_t>(handle.grip)];
        const bool lit = &handle == under || (drag_ && drag_->motion == Motion::Handle &&
                                              drag_->handle.grip == handle.grip && ImGui::IsItemActive());
        const ImVec2 center =
            bottomLeft + ImVec2(static_cast<float>(handle.pixel.x), static_cast<float>(-handle.pixel.y));
        if (hovered || lit) {
            ImGui::GetWindowDrawList()->AddCircleFilled(
                center, ui.px(lit ? 7 : 5), packed(lit ? ui.palette.highlight : ui.palette.accent));
            ImGui::GetWindowDrawList()->AddCircleFilled(center, ui.px(lit ? 4 : 3), packed(ui.palette.paper));
        }
        if (lit) {
            ui.hint = fmt::format("Drag to move {}.", name);
            ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
        }
        mapWidget(ui, fmt::format("handle.{}", name), center, {0, 0});
    }
    return under;
}

void ViewArea::draw(Context& ui, ImVec2 position, const std::vector<std::vector<Handle>>& handles) {
    const glm::vec2 size(ui.survey.arrangement.size);
    beginRegion("views", position, {size.x, size.y}, {0, 0},
                ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoScrollbar |
                    ImGuiWindowFlags_NoScrollWithMouse);
    const ImVec2 mouse = ImGui::GetMousePos() - position;
    const dvec2 pointer(mouse.x + 0.5, size.y - mouse.y - 0.5);
    const ImVec2 bottomLeft = position + ImVec2(0, size.y);
    const auto cornerOf = [bottomLeft](int x, int y) {
        return bottomLeft + ImVec2(static_cast<float>(x), static_cast<float>(-y));
    };
    covered_ = {};
    tools_.beginFrame(ui);
    if (const auto staged = stagedView(ui)) {
        const Rect& cell = ui.survey.shots[*staged].cell;
        const ImVec2 reach = stageBar_.draw(ui, *staged, cornerOf(cell.origin.x, cell.end().y),
                                            cornerOf(cell.end().x, cell.origin.y));
        covered_ = {{cell.end().x - static_cast<int>(reach.x), cell.origin.y}, {reach.x, reach.y}};
    }
    for (std::size_t view = 0; view < ui.survey.shots.size(); ++view) {
        const Shot& shot = ui.survey.shots[view];
        if (!ui.survey.arrangement.shows(view) || shot.cell.empty()) {
            continue;
        }
        const ivec2 middle(shot.cell.center());
        offerHelp(ui, view, cornerOf(middle.x, middle.y));
        const glm::vec2 extent(shot.cell.size);
        ImGui::SetCursorScreenPos(cornerOf(shot.cell.origin.x, shot.cell.end().y));
        ImGui::InvisibleButton(std::to_string(view).c_str(), {extent.x, extent.y},
                               ImGuiButtonFlags_MouseButtonLeft | ImGuiButtonFlags_MouseButtonRight |
                                   ImGuiButtonFlags_MouseButtonMiddle);
        describe(ui, "view." + shot.view.name, hintFor(ui, shot.view));
        const std::vector<Handle> none;
        const std::vector<Handle>& own = view < handles.size() ? handles[view] : none;
        const bool fixed = ui.editor.task() && ui.editor.task()->task().type == TaskType::Work;
        const Handle* handle =
            ui.editor.selection().tool || fixed ? nullptr : drawHandles(ui, own, bottomLeft, pointer);
        if (ui.editor.task() || !tools_.interact(ui, {view, pointer, bottomLeft, own, handle != nullptr})) {
            interact(ui, view, pointer, handle);
        }
        decorate(ui, view);
    }
    if (!ImGui::IsAnyMouseDown()) {
        drag_.reset();
    }
    finishPick(ui);
    ImGui::End();
}

} // namespace frusta::ui
