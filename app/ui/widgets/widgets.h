#pragma once

#include "ui/context.h"
#include "ui/lettering.h"

#include <span>

// The small pieces that the panels are made of. Names go into the widget map after the current scope.
namespace frusta::ui {

inline ImVec2 operator+(ImVec2 a, ImVec2 b) {
    return {a.x + b.x, a.y + b.y};
}

inline ImVec2 operator-(ImVec2 a, ImVec2 b) {
    return {a.x - b.x, a.y - b.y};
}

/// While it lives, names and Dear ImGui's ids start with `name`.
class Scope {
public:
    Scope(Context& ui, std::string_view name);
    Scope(const Scope&) = delete;
    Scope& operator=(const Scope&) = delete;
    ~Scope();

private:
    Context& ui_;
    std::size_t length_;
};

/// Gives the last item a name, what it shows, and a hint for when it is hovered.
void describe(Context& ui, std::string_view name, std::string_view hint = {}, std::string_view shown = {});

/// Enters something that is no item into the widget map.
void mapWidget(Context& ui, std::string_view name, ImVec2 low, ImVec2 size, std::string_view shown = {});

/// Makes the last item a stop for the keyboard, and rings it while it has the focus.
Focus::Visit keyboardStop(Context& ui, ImGuiID id, Focus::Kind kind, bool chosen = false);
/// Before and after a field of text, so that the keyboard can reach it.
void beginTextStop(Context& ui, ImGuiID id);
void endTextStop(Context& ui, ImGuiID id, Focus::Kind kind);
/// An item with no look of its own. Returns whether it was pressed, by the mouse or from the keyboard.
bool pressable(Context& ui, std::string_view id, ImVec2 size, bool chosen = false);

/// Lines break at `room`.
[[nodiscard]] ImVec2 sizeOf(std::string_view text, ImFont* font, Markup markup = Markup::None,
                            float room = FLT_MAX);
/// Draws without taking room. `anchor` says which point of the text is at `position`, from (0, 0) to (1, 1).
void drawText(std::string_view text, ImFont* font, Color color, ImVec2 position, ImVec2 anchor = {0, 0},
              Markup markup = Markup::None, float room = FLT_MAX);

void text(std::string_view words, ImFont* font, Color color, Markup markup = Markup::None);
void paragraph(std::string_view words, ImFont* font, Color color, Markup markup = Markup::None);
/// A paragraph for each line of words with formulas, and none if there are no words.
void passage(std::string_view words, ImFont* font, Color color);
/// A caption to the left of the widgets that follow on its line, which start `width` further on.
void rowLabel(Context& ui, std::string_view words, float width);
/// A bold title, as high as a widget so that one can follow on its line.
void heading(Context& ui, std::string_view words, Markup markup = Markup::None);
/// A line across the panel, with room above and below.
void rule(Context& ui);
/// Continues the line so that something `width` wide ends at its right edge, or starts a new one if it is
/// full.
void alignRight(float width);

enum class Emphasis { Plain, Primary };
[[nodiscard]] float buttonWidth(Context& ui, std::string_view label);
bool button(Context& ui, std::string_view label, std::string_view hint = {},
            Emphasis emphasis = Emphasis::Plain);

/// Small words to press, no higher than a line of them.
bool link(Context& ui, std::string_view label, std::string_view hint);

enum class Icon { Up, Down, Remove, Play, Pause };
[[nodiscard]] float iconWidth(Context& ui);
bool iconButton(Context& ui, Icon icon, std::string_view hint, bool enabled = true);

bool checkbox(Context& ui, std::string_view name, std::string_view label, bool& value, std::string_view hint);

/// `share` is from 0 to 1. Returns the new one while it is dragged.
std::optional<double> slider(Context& ui, std::string_view name, double share, float width,
                             std::string_view hint);

/// A row of words of which one is chosen. Returns the one that was clicked.
[[nodiscard]] float segmentsWidth(Context& ui, std::span<const std::string_view> names);
std::optional<std::size_t> segments(Context& ui, std::span<const std::string_view> names, std::size_t chosen,
                                    std::string_view hint);

/// A last segment that opens a list of further names. It shows the chosen one, or else "more".
[[nodiscard]] float segmentMenuWidth(Context& ui, std::string_view shown);
std::optional<std::size_t> segmentMenu(Context& ui, std::span<const std::string_view> names,
                                       std::optional<std::size_t> chosen, std::string_view hint);
/// The same as a drop-down list, for when there are many.
std::optional<std::size_t> dropDown(Context& ui, std::span<const std::string_view> names, std::size_t chosen,
                                    float width, std::string_view hint);

/// A button that opens a list of `names`.
std::optional<std::size_t> menuButton(Context& ui, std::string_view label,
                                      std::span<const std::string_view> names, std::string_view hint);

/// One row of a list. The words may be the user's own: nothing in them is markup.
bool listRow(Context& ui, std::string_view words, bool selected, Color color, float indent = 0);

/// Changes `value` when the user has finished typing.
bool textField(Context& ui, std::string_view name, std::string& value, float width, std::string_view hint);

/// Starts a window without decoration that fills a fixed part of the screen. ImGui::End ends it.
void beginRegion(const char* name, ImVec2 position, ImVec2 size, ImVec2 padding, ImGuiWindowFlags flags = 0);

} // namespace frusta::ui
