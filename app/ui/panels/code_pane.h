#pragma once

#include "ui/widgets/code_field.h"
#include "ui/widgets/fix_previews.h"

namespace frusta::ui {

/// The code that the scene was read from, at the left of the views. Typing in it updates them.
class CodePane {
public:
    /// Of the room that it has together with the views.
    [[nodiscard]] float share() const { return share_; }
    void draw(Context& ui, ImVec2 position, ImVec2 size);

private:
    void header(Context& ui, Source& source);
    void fileChooser(Context& ui, const Source& source);
    void editor(Context& ui, Source& source, float height);
    void openNames(Context& ui, Source& source);
    /// Reads the draft's code if it has changed. While that fails, the views stay as they are.
    void reread(Context& ui);

    float share_ = 0.5F;
    std::string file_; ///< The carried file on show; empty for the main text.
    CodeField field_;
    FixPreviews previews_;
    std::optional<Source> refused_;
    std::string refusal_;
    int refusedLine_ = 0;
};

} // namespace frusta::ui
