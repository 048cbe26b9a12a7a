#pragma once

#include "platform/host.h"
#include "platform/input.h"

namespace frusta {

/// What a platform runs.
class FrameLoop {
public:
    virtual ~FrameLoop() = default;

    /// Draws one frame, and returns when the next is due if no event comes first; that may be infinite.
    virtual double frame() = 0;
    [[nodiscard]] virtual bool finished() const = 0;
    /// Whether some task may have a file half written.
    [[nodiscard]] virtual bool working() const = 0;
    /// The program is being ended from outside: stop all tasks, and keep what is unsaved.
    virtual void abandon() = 0;
    /// The OpenGL context is about to be replaced, or the fonts have changed. The next frame starts afresh.
    virtual void forgetPictures() = 0;
};

struct WindowWish {
    std::optional<ivec2> pixels;     ///< Exactly this, whatever the monitor.
    std::optional<ivec2> remembered; ///< From `Platform::windowSize`, as far as the monitor has room.
    bool synchronised = true;        ///< Frames wait for the monitor.
};

enum class Cursor { Arrow, Text, Sideways, Hand };

/// A window with an OpenGL context. Everything above it counts in framebuffer pixels, so the difference
/// between systems that scale the framebuffer and systems that do not ends here.
class Platform : public Host {
public:
    /// Throws an Error if there is no display. Only tasks, folders and locks work before it.
    virtual void openWindow(const WindowWish& wish) = 0;
    /// A desktop returns when the loop has finished; a browser returns at once, and keeps it.
    virtual void run(std::unique_ptr<FrameLoop> loop) = 0;

    [[nodiscard]] virtual double now() const = 0;
    [[nodiscard]] virtual InputQueue& input() = 0;

    /// Zero while minimised. It asks the display server, which may be across a network.
    [[nodiscard]] virtual ivec2 framebufferSize() const = 0;
    [[nodiscard]] virtual double contentScale() const = 0;
    /// At a content scale of 1; nothing until the user has resized it.
    [[nodiscard]] virtual std::optional<ivec2> windowSize() const = 0;
    /// Whether a frame starts from the pixels of the last.
    [[nodiscard]] virtual bool keepsFrames() const = 0;

    virtual void showFrame() = 0;
    virtual void setTitle(const std::string& title) = 0;
    virtual void setCursor(Cursor cursor) = 0;
    /// Whether a field has the keyboard, for a system that must bring one up.
    virtual void setTyping(bool /*typing*/) {}
    /// On the monitor that the window is on.
    virtual void setFullScreen(bool full) = 0;
};

} // namespace frusta
