#include "ui/drawing_tools.h"

#include "base/limits.h"
#include "scene/anchors.h"
#include "ui/widgets/widgets.h"

#include <algorithm>
#include <utility>

namespace frusta::ui {
namespace {

constexpr float snapReach = 9;
constexpr float lineReach = 5;
/// In the order of AnnotationType.
constexpr std::array<std::string_view, annotationTypeNames.size()> toolHints{
    "Click where the words go",
    "Click where the point goes",
    "Drag from one end to the other",
    "Drag from the tail to the tip",
    "Drag from one end to the other",
    "Click on one arm, then the vertex, then the other arm",
    "Click each corner, then the first again"};

bool drawsNow(const Context& ui) {
    return ui.editor.selection().tab == Tab::Draw && ui.editor.display().showsInspector();
}

/// Pixels for each unit of an offset.
double penScale(const Context& ui) {
    return scaleInWindow(ui.draft.look, ui.survey.arrangement.size, ui.skin.labelUnit);
}

std::optional<dvec3> pointOf(const Context& ui, std::size_t view, const Place& place) {
    return Locator(ui.editor.scene(), *ui.survey.worlds[view], ui.survey.shots).find(place);
}

double distanceToSegment(dvec2 point, dvec2 from, dvec2 to) {
    const dvec2 way = to - from;
    const double share = glm::dot(point - from, way) / std::max(glm::dot(way, way), 1e-9);
    return glm::distance(point, from + way * std::clamp(share, 0.0, 1.0));
}

/// How good a claim `handle` has to the pointer: the less the better, and infinity for none.
double claimOf(const Context& ui, const Handle& handle, const ViewPointer& pointer) {
    if (handle.onCamera() || !exists(ui.draft, handle.author)) {
        return infinity;
    }
    const bool chosen = ui.editor.selection().drawn == handle.author;
    const double distance = glm::distance(handle.pixel, pointer.pixel);
    if (handle.grip == Grip::Label) {
        const bool inside = glm::all(glm::lessThanEqual(glm::abs(pointer.pixel - handle.pixel), handle.half));
        return inside && !pointer.onCamera ? 100 : infinity;
    }
    // Outside the Draw tab a drag over a diagram's lines still orbits.
    if (!drawsNow(ui)) {
        return infinity;
    }
    if (handle.grip == Grip::Line) {
        const double off = distanceToSegment(pointer.pixel, handle.pixel, handle.other);
        return off < ui.px(lineReach) && !pointer.onCamera ? 300 + off : infinity;
    }
    const Annotation& annotation = ui.draft.annotations[handle.author.index];
    if (distance > ui.px(snapReach) ||
        (annotation.type == AnnotationType::Text && !annotation.offset && !annotation.text.empty())) {
        return infinity;
    }
    if (chosen) {
        return distance;
    }
    return annotation.type == AnnotationType::Point && !pointer.onCamera ? 50 + distance : infinity;
}

const Handle* drawnUnder(const Context& ui, const ViewPointer& pointer) {
    const auto claim = [&](const Handle& any) { return claimOf(ui, any, pointer); };
    const auto best = std::ranges::min_element(pointer.handles, {}, claim);
    return best != pointer.handles.end() && claim(*best) < infinity ? &*best : nullptr;
}

std::string widgetNameOf(const Handle& handle) {
    const Author& author = handle.author;
    const std::string owner =
        author.kind == Author::Kind::Annotation ? std::to_string(author.index) : author.name;
    return fmt::format("{}.{}{}", gripNames[static_cast<std::size_t>(handle.grip)], owner,
                       handle.grip == Grip::Place ? fmt::format(".{}", handle.which) : "");
}

/// Frames what is chosen, and what the pointer is on.
void markDrawn(Context& ui, const ViewPointer& pointer, const Handle* under) {
    const Scope scope(ui, ui.survey.shots[pointer.view].view.name);
    const Selection& selection = ui.editor.selection();
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const ImU32 accent = packed(ui.palette.accent);
    for (const Handle& handle : pointer.handles) {
        if (handle.onCamera()) {
            continue;
        }
        const bool chosen =
            drawsNow(ui) && selection.drawn == handle.author && selection.view == pointer.view;
        const ImVec2 at = pointer.inWindow(handle.pixel);
        const ImVec2 half = handle.grip == Grip::Label
                                ? ImVec2(static_cast<float>(handle.half.x), static_cast<float>(handle.half.y))
                                : ImVec2(ui.px(4), ui.px(4));
        if (handle.grip == Grip::Line) {
            if (&handle == under) {
                list.AddLine(at, pointer.inWindow(handle.other), packed(faded(ui.palette.accent, 0.25)),
                             ui.px(6));
            }
        } else if (chosen || &handle == under) {
            list.AddRect(at - half, at + half, chosen ? accent : packed(ui.palette.faint), ui.px(2), 0,
                         ui.px(handle.grip == Grip::Label ? 1 : 2));
        }
        if (ui.widgetMap != nullptr) {
            mapWidget(ui, widgetNameOf(handle),
                      handle.grip == Grip::Line ? pointer.inWindow(glm::mix(handle.pixel, handle.other, 0.25))
                                                : at,
                      {0, 0});
        }
    }
}

} // namespace

Snap DrawingTools::aim(Context& ui, const ViewPointer& pointer, bool inCell,
                       std::optional<dvec3> beside) const {
    const Shot& shot = ui.survey.shots[pointer.view];
    const ImGuiIO& io = ImGui::GetIO();
    const auto held = hold_ ? std::optional(hold_->handle.author.index) : std::nullopt;
    const std::vector<Snap> snaps = io.KeyCtrl ? std::vector<Snap>()
                                               : snapsIn(ui.editor.scene(), *ui.survey.worlds[pointer.view],
                                                         ui.survey.shots, pointer.view, held);
    ImDrawList& list = *ImGui::GetWindowDrawList();
    for (const Snap& snap : snaps) {
        list.AddCircleFilled(pointer.inWindow(snap.pixel), ui.px(3), packed(faded(ui.palette.accent, 0.5)));
        if (ui.widgetMap != nullptr) {
            mapWidget(ui, "anchor." + placeText(snap.place), pointer.inWindow(snap.pixel), {0, 0});
        }
    }
    if (const Snap* snap = snapAt(snaps, pointer.pixel, ui.px(snapReach))) {
        list.AddCircle(pointer.inWindow(snap->pixel), ui.px(8), packed(ui.palette.highlight), 0, ui.px(2));
        ui.hint = fmt::format("On {}, which it will follow · Ctrl leaves the anchors alone",
                              placeText(snap->place));
        return *snap;
    }
    return {inCell != io.KeyShift ? cellPlaceAt(shot, pointer.pixel)
                                  : scenePlaceAt(shot, pointer.pixel, beside),
            pointer.pixel};
}

void DrawingTools::finish(Context& ui, AnnotationType type) {
    Annotation annotation{.type = type, .view = ui.survey.shots[placedIn_].view.name, .places = {}};
    std::ranges::transform(placed_, std::back_inserter(annotation.places), &Snap::place);
    Selection& selection = ui.editor.selection();
    // A figure's annotations mostly come in runs of one colour.
    if (const auto& all = ui.draft.annotations; !all.empty()) {
        annotation.color = all.back().color;
    }
    if (type == AnnotationType::Text) {
        annotation.text = "text";
        if (const Place& at = annotation.places[0]; !at.plain() && at.kind != Place::Kind::Cell) {
            annotation.offset = dvec2(0, annotation.size);
        }
    }
    selection.drawn = Author{.kind = Author::Kind::Annotation, .index = ui.draft.annotations.size()};
    selection.tool.reset();
    selection.wordsWanted = type <= AnnotationType::Point;
    ui.draft.annotations.push_back(std::move(annotation));
    placed_.clear();
    pressTaken_ = true;
}

void DrawingTools::useTool(Context& ui, const ViewPointer& pointer, AnnotationType type) {
    const bool here = !placed_.empty() && placedIn_ == pointer.view;
    const bool inCell = here ? placed_.back().place.kind == Place::Kind::Cell && !ImGui::GetIO().KeyShift
                             : type == AnnotationType::Text;
    ui.hint = fmt::format("{} · Shift puts it {} · Escape stops", toolHints[static_cast<std::size_t>(type)],
                          inCell ? "in the world" : "on the page");
    const Snap target =
        aim(ui, pointer, inCell, here ? pointOf(ui, pointer.view, placed_.back().place) : std::nullopt);
    for (std::size_t i = 0; here && i < placed_.size(); ++i) {
        ImGui::GetWindowDrawList()->AddLine(
            pointer.inWindow(placed_[i].pixel),
            pointer.inWindow(i + 1 < placed_.size() ? placed_[i + 1].pixel : target.pixel),
            packed(ui.palette.highlight), ui.px(2));
    }
    const auto isOn = [&](const Snap& snap) {
        return glm::distance(snap.pixel, target.pixel) < ui.px(snapReach);
    };
    const bool pressed = ImGui::IsItemActivated();
    if (!pressed && !(here && ImGui::IsItemDeactivated())) {
        return;
    }
    if (!here) {
        placed_.clear();
    }
    const bool open = type == AnnotationType::Polygon;
    const bool closes = open && pressed && placed_.size() >= placeCountOf(type) &&
                        (isOn(placed_.front()) || isOn(placed_.back()));
    if (!closes && (placed_.empty() || !isOn(placed_.back()))) {
        placed_.push_back(target);
    }
    placedIn_ = ui.editor.selection().view = pointer.view;
    if (closes || placed_.size() == (open ? limits::annotationPoints : placeCountOf(type))) {
        finish(ui, type);
    }
}

void DrawingTools::grab(Context& ui, const ViewPointer& pointer, const Handle& handle) {
    hold_ = Hold{handle, pointer.pixel};
    if (handle.author.kind == Author::Kind::Annotation) {
        hold_->annotation = ui.draft.annotations[handle.author.index];
        hold_->point = pointOf(ui, pointer.view, hold_->annotation.places[handle.which]);
    }
    Selection& selection = ui.editor.selection();
    selection.view = pointer.view;
    selection.drawn = handle.author;
    if (handle.grip == Grip::Label && ui.input.doubleClick && !ui.editor.display().presenting()) {
        selection.tab = Tab::Draw;
        selection.wordsWanted = true;
        Display& display = ui.editor.display();
        display.inspectorWanted = display.showsInspector() ? display.inspectorWanted : true;
        hold_.reset();
        pressTaken_ = true;
    }
}

void DrawingTools::drag(Context& ui, const ViewPointer& pointer) {
    const dvec2 travel = pointer.pixel - hold_->start;
    const Handle& handle = hold_->handle;
    hold_->moved = hold_->moved || glm::length(travel) > ui.px(3);
    if (!hold_->moved || !exists(ui.draft, handle.author)) {
        return;
    }
    const Annotation& old = hold_->annotation;
    const bool ours = handle.author.kind == Author::Kind::Annotation;
    const bool loose = ours && old.type == AnnotationType::Text && !old.offset &&
                       (old.places[0].plain() || old.places[0].kind == Place::Kind::Cell);
    if (handle.grip == Grip::Label && !loose) {
        moveLabel(ui.draft, pointer.view, handle.author,
                  (handle.pixel + travel - handle.other) / penScale(ui));
        return;
    }
    Annotation& annotation = ui.draft.annotations[handle.author.index];
    if (handle.grip == Grip::Place) {
        annotation.places[handle.which] =
            aim(ui, pointer, old.places[handle.which].kind == Place::Kind::Cell, hold_->point).place;
    } else if (old.type == AnnotationType::Dimension) {
        const dvec2 way = glm::normalize(handle.other - handle.pixel);
        const double shift = old.shift + glm::dot(travel, dvec2(-way.y, way.x)) / penScale(ui);
        annotation.shift = std::clamp(std::round(shift), -limits::labelOffset, limits::labelOffset) + 0.0;
    } else {
        annotation = carried(old, ui.survey.shots[pointer.view], travel);
    }
}

void DrawingTools::beginFrame(const Context& ui) {
    Selection& selection = ui.editor.selection();
    if (!drawsNow(ui)) {
        selection.tool.reset();
    }
    if (std::exchange(placedFor_, selection.tool) != selection.tool || placedIn_ >= ui.survey.shots.size()) {
        placed_.clear();
    }
    if (!ImGui::IsAnyMouseDown()) {
        hold_.reset();
        pressTaken_ = false;
    }
    aiming_ = false;
}

bool DrawingTools::interact(Context& ui, const ViewPointer& pointer) {
    const ImGuiIO& io = ImGui::GetIO();
    const bool active = ImGui::IsItemActive();
    const bool over = ImGui::IsItemHovered() || active || ImGui::IsItemDeactivated();
    // The wheel and the other buttons still move the camera.
    const bool free = io.MouseWheel == 0 && !io.MouseDown[ImGuiMouseButton_Right] &&
                      !io.MouseDown[ImGuiMouseButton_Middle] &&
                      !ImGui::IsMouseReleased(ImGuiMouseButton_Right) &&
                      !ImGui::IsMouseReleased(ImGuiMouseButton_Middle);
    const auto tool = ui.editor.selection().tool;
    const bool seeks =
        over && free && !tool && !hold_ && !pressTaken_ && (!active || ImGui::IsItemActivated());
    const Handle* under = seeks ? drawnUnder(ui, pointer) : nullptr;
    markDrawn(ui, pointer, under);
    if (active && pressTaken_) {
        return true;
    }
    if (tool && over && free) {
        aiming_ = true;
        if (ui.survey.shots[pointer.view].view.card == CellCard::None) {
            useTool(ui, pointer, *tool);
        } else {
            ui.hint = "A matrix's cell takes no annotations.";
        }
        return true;
    }
    if (hold_ && active) {
        drag(ui, pointer);
        return true;
    }
    if (under == nullptr) {
        return false;
    }
    ui.hint = under->grip == Grip::Label ? "Drag moves these words · double-click edits them"
                                         : "Click chooses it · drag moves it";
    ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
    if (ImGui::IsItemActivated()) {
        grab(ui, pointer, *under);
    }
    return active;
}

} // namespace frusta::ui
