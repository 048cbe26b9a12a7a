#pragma once

#include "editor/editor.h"
#include "figure/figure.h"

// How the tests and the benchmark look into the window. Both are off unless a hidden option asks.

namespace frusta::ui {

/// Keeps a file of "NAME, tab, X Y WIDTH HEIGHT, tab, TEXT" lines up to date with the widgets on screen.
class WidgetMap {
public:
    explicit WidgetMap(Path file) : file_(std::move(file)) {}

    std::string lines; ///< Of the frame that is being drawn.

    long pauses = 0; ///< A test presses Pause, and waits for the count, to know that its events were taken.

    void notePicture(const Figure& figure, int viewsPainted, std::int64_t pixelsDrawn);
    void finishFrame(bool settled);

private:
    Path file_;
    long frames_ = 0;
    long viewsPainted_ = 0;
    std::int64_t pixelsDrawn_ = 0;
};

/// Turns or drags the selected view in every frame, then prints the mean milliseconds of a frame and quits.
class FrameTimer {
public:
    explicit FrameTimer(int frames) : frames_(frames) {}
    void beginFrame(Editor& editor, double now);

private:
    int frames_;
    int counted_ = 0;
    int moves_ = 0;
    std::optional<double> loadedAt_;
    double startedAt_ = 0;
};

} // namespace frusta::ui
