#pragma once

#include "ui/context.h"

namespace frusta::ui {

/// The code that the scene was read from, at the left of the views. Typing in it updates them.
class CodePane {
public:
    /// Of the room that it has together with the views.
    [[nodiscard]] float share() const { return share_; }
    void draw(Context& ui, ImVec2 position, ImVec2 size);

private:
    void header(Context& ui, Source& source);
    void editor(Context& ui, Source& source, float height);
    void openNames(Context& ui, Source& source);
    /// Reads the draft's code if it has changed. While that fails, the views stay as they are.
    void reread(Context& ui);

    float share_ = 0.5F;
    bool typing_ = false;
    std::optional<Source> refused_;
    std::string refusal_;
    int refusedLine_ = 0;
};

} // namespace frusta::ui
