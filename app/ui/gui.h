#pragma once

#include "platform/platform.h"
#include "ui/damage.h"
#include "ui/finger_scroll.h"
#include "ui/lettering.h"
#include "ui/stand_in_letters.h"

namespace frusta::ui {

/// Dear ImGui, attached to a platform's window.
class Gui {
public:
    explicit Gui(Platform& platform);
    Gui(const Gui&) = delete;
    Gui& operator=(const Gui&) = delete;
    ~Gui();

    void beginFrame(ivec2 size, const FrameInput& input, double now);
    /// Returns the pixels that must be drawn again: where the interface changed, or all if `afresh`.
    [[nodiscard]] Region endFrame(bool afresh);
    /// Draws the interface over what the window holds in `damage`, and shows the window.
    void show(const Region& damage);

    /// That of the current Dear ImGui context.
    [[nodiscard]] static Gui& current();
    [[nodiscard]] Lettering& lettering() { return lettering_; }
    [[nodiscard]] StandInLetters& standIns() { return standIns_; }

private:
    Platform& platform_;
    Lettering lettering_;
    StandInLetters standIns_;
    FingerScroll fingerScroll_;
    std::string clipboard_;
    double lastTime_ = 0;
    std::optional<DamageFinder> damageFinder_; ///< Nothing where every frame is drawn whole.
    int wholeFramesOwed_ = 0;
};

/// Gives the keyboard to that field of text in the next frame. SetKeyboardFocusHere fails at this in
/// version 1.90 after Tab.
void beginTyping(unsigned id);

/// Takes the keyboard from the field that is being typed into, which keeps what it has.
void endTyping();

} // namespace frusta::ui
