#include "ui/stage_bar.h"

#include "base/numbers.h"
#include "ui/widgets/widgets.h"

#include <algorithm>

namespace frusta::ui {
namespace {

constexpr double secondsPerStage = 2.4;
constexpr double lastStage = 4;

} // namespace

void StageBar::play(Context& ui, double& stage) {
    const double time = (ui.now - *startedAt_) / secondsPerStage;
    // It rests a moment at each whole stage.
    stage = std::min(std::floor(time) + rounded(glm::smoothstep(0.1, 0.9, glm::fract(time)), 1), lastStage);
    ui.holdGestureUntil = ui.now + 1;
    ui.wakeBy(ui.now);
    if (stage == lastStage) {
        startedAt_.reset();
    }
}

ImVec2 StageBar::draw(Context& ui, std::size_t view, ImVec2 low, ImVec2 high) {
    const ImVec2 size(std::min(high.x - low.x - ui.px(110), ui.px(400)), ui.px(46));
    if (size.x < ui.px(210) || high.y - low.y < ui.px(200)) {
        startedAt_.reset();
        return {};
    }
    const Scope scope(ui, "stage");
    double& stage = ui.draft.views[view].stage;
    const ImVec2 corner = high - size - ImVec2(ui.px(10), ui.px(10));
    ImGui::GetWindowDrawList()->AddRectFilled(corner, corner + size, packed(faded(ui.palette.surround, 0.94)),
                                              ui.px(8));
    ImGui::SetCursorScreenPos(corner + ImVec2(ui.px(8), ui.px(10)));
    if (iconButton(ui, startedAt_ ? Icon::Pause : Icon::Play,
                   "Carry the scene from object space to the window.")) {
        const double from = stage == 1 || stage == lastStage ? 0 : stage;
        startedAt_ = startedAt_ ? std::nullopt : std::optional(ui.now - from * secondsPerStage);
    }
    const float width = size.x - ui.px(66);
    ImGui::SetCursorScreenPos(corner + ImVec2(ui.px(44), ui.px(2)));
    if (const auto share = slider(ui, "slider", stage / lastStage, width,
                                  "Drag through the pipeline; it settles on the whole stages.")) {
        const double wanted = *share * lastStage;
        stage = std::abs(wanted - std::round(wanted)) < 0.08 ? std::round(wanted) : rounded(wanted, 1, 2);
        startedAt_.reset();
    }
    for (std::size_t i = 0; i < stageNames.size(); ++i) {
        const float x = ui.px(44) + ui.px(8) + (width - ui.px(16)) * static_cast<float>(i) / 4;
        const ImVec2 extent = sizeOf(stageNames[i], ui.skin.small);
        ImGui::SetCursorScreenPos(corner + ImVec2(x - extent.x / 2, ui.px(26)));
        if (pressable(ui, stageNames[i], extent)) {
            stage = static_cast<double>(i);
            startedAt_.reset();
        }
        describe(ui, stageNames[i], "Go to this stage of the pipeline.");
        drawText(stageNames[i], ui.skin.small,
                 stage == static_cast<double>(i)
                     ? ui.palette.accent
                     : (ImGui::IsItemHovered() ? ui.palette.ink : ui.palette.muted),
                 corner + ImVec2(x, ui.px(26)), {0.5, 0});
    }
    if (startedAt_) {
        play(ui, stage);
    }
    return high - corner;
}

} // namespace frusta::ui
