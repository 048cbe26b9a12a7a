#include "ui/probes.h"

#include "camera/navigation.h"
#include "editor/task_actions.h"
#include "gl/context.h"
#include "platform/system/console.h"

#include <fstream>
#include <utility>

namespace frusta::ui {

void WidgetMap::notePicture(const Figure& figure, int viewsPainted, std::int64_t pixelsDrawn) {
    viewsPainted_ += viewsPainted;
    pixelsDrawn_ += pixelsDrawn;
    double smallest = infinity;
    for (const Panel& panel : figure.panels) {
        for (const Mark& mark : panel.marks) {
            if (const auto* words = std::get_if<TextMark>(&mark)) {
                smallest = std::min(smallest, words->style.size);
            }
        }
    }
    lines += fmt::format("smallest text\t0 0 0 0\t{:.2f}\n", smallest);
    lines += fmt::format("arrangement\t0 0 0 0\t{}x{}\n", figure.size.x, figure.size.y);
}

void WidgetMap::finishFrame(bool settled) {
    checkGlErrors();
    const Path draft = Path(file_) += ".new";
    std::ofstream(draft, std::ios::binary)
        << std::exchange(lines, {}) << fmt::format("drawn\t0 0 0 0\t{}\n", pixelsDrawn_)
        << fmt::format("painted\t0 0 0 0\t{}\nframe\t0 0 0 0\t{}\nsettled\t0 0 0 0\t{}\n", viewsPainted_,
                       ++frames_, settled ? pauses : -1);
    std::filesystem::rename(draft, file_);
}

void FrameTimer::beginFrame(Editor& editor, double now) {
    // Until then, shaders are compiled, stand-ins made, and the views that stand still are smoothed.
    const double warming = editor.document().origin.file ? 8 : 1;
    if (editor.loader().busy()) {
        return;
    }
    loadedAt_ = loadedAt_.value_or(now);
    leaveTask(editor);
    if (!editor.turning()) {
        // It swings 10° to either side, so that the same pictures are timed however quick the warming was.
        Scene scene = editor.scene();
        scene.views[editor.selection().view].camera = orbited(
            scene.views[editor.selection().view].camera, {(moves_++ + 20) / 40 % 2 == 0 ? 0.5 : -0.5, 0});
        editor.accept(scene);
        editor.history().markSaved();
    }
    if (now < *loadedAt_ + warming) {
        return;
    }
    startedAt_ = counted_ == 0 ? now : startedAt_;
    if (counted_++ == frames_) {
        printOutput(fmt::format("{:.3f}\n", 1000 * (now - startedAt_) / frames_));
        editor.quit();
    }
}

} // namespace frusta::ui
