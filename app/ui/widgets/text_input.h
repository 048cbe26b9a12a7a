#pragma once

#include "ui/context.h"

// Dear ImGui edits the text of a field. Where it cannot draw that text, it draws in no colour, and the
// letters, the caret and the selection are drawn and hit here.
namespace frusta::ui {

/// As ImGui::InputTextWithHint, in the skin's regular font, for any script.
bool lineInput(Context& ui, const char* label, std::string& text, ImGuiInputTextFlags flags = 0,
               const char* hint = "");

/// The field that is being typed into. Places are bytes of its text.
class Editing {
public:
    /// Nothing unless that field has the keyboard.
    [[nodiscard]] static std::optional<Editing> of(ImGuiID field, std::string_view text, ImFont* font);

    /// Follows a click or a drag of the mouse, given where the top left of the text is.
    void followMouse(ImVec2 origin);
    /// From the left end of its line.
    [[nodiscard]] float caretOffset() const;
    /// The selection and the caret.
    void draw(ImVec2 origin, const Palette& palette) const;

private:
    Editing(ImGuiID field, std::string_view text, ImFont* font) : field_(field), text_(text), font_(font) {}

    [[nodiscard]] std::size_t byteOfLetter(int letter) const;

    ImGuiID field_;
    std::string_view text_;
    ImFont* font_;
};

/// The place between two letters of `line` that is nearest to `x`, in bytes.
[[nodiscard]] std::size_t caretNear(std::string_view line, ImFont* font, float x);

} // namespace frusta::ui
