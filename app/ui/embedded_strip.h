#pragma once

#include "ui/context.h"

namespace frusta::ui {

/// The chosen arguments, under the views of a page that stands within another.
class EmbeddedStrip {
public:
    /// What it needed in the last frame.
    [[nodiscard]] float height() const { return height_; }
    void draw(Context& ui, ImVec2 position, ImVec2 size);

private:
    float height_ = 40;
};

} // namespace frusta::ui
