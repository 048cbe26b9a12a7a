#pragma once

#include "ui/panels/matrix_panel.h"
#include "ui/panels/task_panel.h"

namespace frusta::ui {

/// The panel at the right, or at the foot of an upright window, which edits the selected view.
class Inspector {
public:
    /// In pixels, leaving the views some room however narrow the window is.
    [[nodiscard]] float width(float unit, float windowWidth) const;
    void draw(Context& ui, ImVec2 position, ImVec2 size);

private:
    void tabs(Context& ui);

    void content(Context& ui);

    float width_ = 480;

    MatrixPanel matrices_;
    TaskPanel task_;
    bool movesCamera_ = false;
    std::optional<double> depthDistance_;
};

} // namespace frusta::ui
