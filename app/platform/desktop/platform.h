#pragma once

#include "base/geometry.h"
#include "export/export.h"
#include "platform/desktop/input.h"
#include "ui/damage.h"

#include <memory>

namespace frusta::ui {

/// The GLFW window with Dear ImGui attached. Everything above it counts in framebuffer pixels, so the
/// difference between systems that scale the framebuffer and systems that do not ends here.
class Platform {
public:
    /// Without a size, the window fits the monitor.
    explicit Platform(std::optional<ivec2> size);
    Platform(const Platform&) = delete;
    Platform& operator=(const Platform&) = delete;
    ~Platform();

    /// Zero while minimised. It asks the display server, which may be across a network.
    [[nodiscard]] ivec2 framebufferSize() const;
    [[nodiscard]] double contentScale() const;
    [[nodiscard]] static double now();

    /// Sleeps until there is an event, or until `deadline`, which may be infinite. Returns whether there is
    /// one.
    bool waitUntil(double deadline);
    [[nodiscard]] bool hasEvents() const { return input_->pending(); }

    [[nodiscard]] FrameInput beginFrame(ivec2 size);
    /// Returns the pixels that must be drawn again: where the interface changed, or all if `afresh`.
    [[nodiscard]] Region endFrame(bool afresh);
    /// Draws the interface over what the window holds in `damage`, and shows the window.
    void show(const Region& damage);

    void setTitle(const std::string& title);
    /// On the monitor that holds the middle of the window.
    void setFullScreen(bool full);
    /// A hidden window's context, for another thread to draw with. GLFW makes windows on this thread only.
    [[nodiscard]] ContextMaker spareContext();

private:
    struct Glfw {
        Glfw();
        Glfw(const Glfw&) = delete;
        Glfw& operator=(const Glfw&) = delete;
        ~Glfw();
    };

    Glfw glfw_;
    GLFWwindow* window_ = nullptr;
    std::unique_ptr<Input> input_;
    std::string title_;
    std::optional<DamageFinder> damageFinder_; ///< Nothing where every frame is drawn whole.
    int wholeFramesOwed_ = 0;
    std::vector<std::shared_ptr<GLFWwindow*>> spares_; ///< One that only this list holds is free.
    std::optional<Rect> windowed_;                     ///< Where to go back to, while it fills the screen.
};

} // namespace frusta::ui
