#include "platform/desktop/desktop.h"

#include "base/error.h"
#include "base/interruption.h"
#include "platform/desktop/gl_window.h"
#include "platform/desktop/glfw_events.h"
#include "platform/desktop/monitors.h"
#include "platform/desktop/system_dialog.h"
#include "platform/system/console.h"

#include <GLFW/glfw3.h>

#include <algorithm>
#include <cmath>
#include <future>
#include <utility>

namespace frusta {
namespace {

#ifdef __APPLE__
constexpr Modifiers commandModifier = modifier::super;
#else
constexpr Modifiers commandModifier = modifier::ctrl;
#endif

#ifdef _WIN32
constexpr bool onWindows = true;
#else
constexpr bool onWindows = false;
#endif

class ThreadTask : public BackgroundTask {
public:
    explicit ThreadTask(std::function<void()> work)
        : done_(std::async(std::launch::async, std::move(work))) {}

    bool wait(double seconds) override {
        return done_.wait_for(std::chrono::duration<double>(seconds)) == std::future_status::ready;
    }

private:
    std::future<void> done_;
};

class Desktop : public Platform {
public:
    Desktop() = default;
    Desktop(const Desktop&) = delete;
    Desktop& operator=(const Desktop&) = delete;

    ~Desktop() override {
        events_.reset();
        glfwTerminate();
    }

    std::unique_ptr<BackgroundTask> start(std::function<void()> work) override {
        return std::make_unique<ThreadTask>(std::move(work));
    }

    /// A hidden window's. GLFW makes windows on this thread only.
    ContextMaker spareContext() override {
        auto spare = std::ranges::find(spares_, 1, [](const auto& any) { return any.use_count(); });
        if (spare == spares_.end()) {
            spare = spares_.insert(
                spare, std::make_shared<GLFWwindow*>(glfwCreateWindow(1, 1, "", nullptr, nullptr)));
        }
        return [window = *spare] {
            if (*window == nullptr) {
                throw Error("the graphics driver gave no second OpenGL context to export with.");
            }
            glfwMakeContextCurrent(*window);
            return std::shared_ptr<void>(*window, [](void*) { glfwMakeContextCurrent(nullptr); });
        };
    }

    std::unique_ptr<FileDialog> askForFile(const FileRequest& request) override {
        return windowed_ ? nullptr : systemDialogFor(request, window_); // It would open behind a full screen.
    }

    [[nodiscard]] Keyboard keyboard() const override {
        return {.command = commandModifier == modifier::super};
    }

    std::string clipboard() override {
        const char* text = glfwGetClipboardString(nullptr);
        return text != nullptr ? text : "";
    }

    void setClipboard(const std::string& text) override { glfwSetClipboardString(nullptr, text.c_str()); }
    [[nodiscard]] Path settingsFolder() const override { return userSettingsFolder(); }
    [[nodiscard]] Path stateFolder() const override { return userStateFolder(); }
    std::shared_ptr<void> lock(const Path& file) override { return lockedFile(file); }

    void openWindow(const WindowWish& wish) override {
        if (glfwInit() != GLFW_TRUE) {
            throw Error("there is no display to open a window on. To write a picture without one, run:\n"
                        "  frusta render [FILE] -o figure.png");
        }
        glfwWindowHintString(GLFW_X11_CLASS_NAME, "frusta");
        glfwWindowHintString(GLFW_X11_INSTANCE_NAME, "frusta");
#ifdef GLFW_WAYLAND_APP_ID
        glfwWindowHintString(GLFW_WAYLAND_APP_ID, "frusta");
#endif
        screen_ = openingScreen();
        openingSize_ = openingSizeOn(screen_, wish);
        // Only Windows both sizes windows in pixels and gives each monitor a scale of its own. With this hint
        // the window grows and shrinks as it goes between them, and also as it is made.
        glfwWindowHint(GLFW_SCALE_TO_MONITOR, onWindows ? GLFW_TRUE : GLFW_FALSE);
        window_ = createGlWindow(openingSize_.x, openingSize_.y);
        if (onWindows) {
            glfwSetWindowSize(window_, openingSize_.x, openingSize_.y);
        }
        glfwWindowHintString(GLFW_X11_CLASS_NAME, "offscreen");
        const ivec2 least = leastSizeOn(screen_);
        glfwSetWindowSizeLimits(window_, least.x, least.y, GLFW_DONT_CARE, GLFW_DONT_CARE);
        glfwSwapInterval(wish.synchronised ? 1 : 0);
        events_.emplace(window_, input_);
        glfwShowWindow(window_);
        keepsFrames_ = keepsItsFrames(window_);
        leaveConsole();
    }

    void run(std::unique_ptr<FrameLoop> loop) override {
        constexpr double glance = 0.1;
        // While it sleeps with nothing under way, a signal may end it on the spot.
        std::optional<Interruption> interruption;
        for (double deadline = 0; !loop->finished();) {
            std::exception_ptr failure; // It must not pass through the system's own code.
            const auto drawMeanwhile = [&] {
                try {
                    loop->frame();
                    input_.push(event::Redraw());
                } catch (...) {
                    failure = std::current_exception();
                }
            };
            events_->waitUntil(interruption ? std::min(deadline, now() + glance) : deadline,
                               onWindows ? drawMeanwhile : std::function<void()>());
            if (failure) {
                std::rethrow_exception(failure);
            }
            if (!interruption) {
                interruption.emplace();
            }
            deadline = loop->frame();
            if (!loop->working()) {
                interruption.reset();
            }
            if (Interruption::requested()) {
                loop->abandon();
                Interruption::obey();
            }
        }
    }

    [[nodiscard]] double now() const override { return glfwGetTime(); }
    InputQueue& input() override { return input_; }

    [[nodiscard]] ivec2 framebufferSize() const override {
        ivec2 size(0);
        glfwGetFramebufferSize(window_, &size.x, &size.y);
        return glfwGetWindowAttrib(window_, GLFW_ICONIFIED) == GLFW_TRUE ? ivec2(0) : size;
    }

    [[nodiscard]] double contentScale() const override {
        float scale = 1;
        glfwGetWindowContentScale(window_, nullptr, &scale);
        // X11 derives it from a monitor's size in millimetres, which gives values such as 1.04.
        return std::max(1.0, std::round(scale * 4) / 4.0);
    }

    [[nodiscard]] std::optional<ivec2> windowSize() const override {
        const ivec2 size = windowed_ ? windowed_->size : place().size;
        const double scale = onWindows ? contentScale() : screen_.coordinatesPerUnit();
        return size != openingSize_ ? std::optional(ivec2(glm::round(dvec2(size) / scale))) : std::nullopt;
    }

    [[nodiscard]] bool keepsFrames() const override { return keepsFrames_; }
    void showFrame() override { glfwSwapBuffers(window_); }

    void setTitle(const std::string& title) override {
        if (std::exchange(title_, title) != title) {
            glfwSetWindowTitle(window_, title.c_str());
        }
    }

    void setCursor(Cursor cursor) override {
        constexpr std::array shapes{GLFW_ARROW_CURSOR, GLFW_IBEAM_CURSOR, GLFW_HRESIZE_CURSOR,
                                    GLFW_HAND_CURSOR};
        if (std::exchange(cursor_, cursor) != cursor) {
            const auto index = static_cast<std::size_t>(cursor);
            cursors_[index] =
                cursors_[index] != nullptr ? cursors_[index] : glfwCreateStandardCursor(shapes[index]);
            glfwSetCursor(window_, cursors_[index]);
        }
    }

    void setFullScreen(bool full) override {
        if (full == windowed_.has_value()) {
            return;
        }
        if (!full) {
            const Rect back = *std::exchange(windowed_, std::nullopt);
            glfwSetWindowMonitor(window_, nullptr, back.origin.x, back.origin.y, back.size.x, back.size.y,
                                 GLFW_DONT_CARE);
            return;
        }
        windowed_ = place();
        GLFWmonitor* monitor = monitorUnder(window_);
        if (const GLFWvidmode* mode = monitor != nullptr ? glfwGetVideoMode(monitor) : nullptr) {
            // A lecturer who clicks on the laptop's screen still wants the picture on the projector.
            glfwSetWindowAttrib(window_, GLFW_AUTO_ICONIFY, GLFW_FALSE);
            glfwSetWindowMonitor(window_, monitor, 0, 0, mode->width, mode->height, mode->refreshRate);
        }
    }

private:
    [[nodiscard]] Rect place() const {
        Rect rect;
        glfwGetWindowPos(window_, &rect.origin.x, &rect.origin.y);
        glfwGetWindowSize(window_, &rect.size.x, &rect.size.y);
        return rect;
    }

    GLFWwindow* window_ = nullptr;
    InputQueue input_{commandModifier};
    std::optional<GlfwEvents> events_;
    Screen screen_;
    ivec2 openingSize_{0};
    bool keepsFrames_ = false;
    std::string title_;
    Cursor cursor_ = Cursor::Arrow;
    std::array<GLFWcursor*, 4> cursors_{};
    std::vector<std::shared_ptr<GLFWwindow*>> spares_; ///< One that only this list holds is free.
    std::optional<Rect> windowed_;                     ///< Where to go back to, while it fills the screen.
};

} // namespace

std::unique_ptr<Platform> desktopPlatform() {
    return std::make_unique<Desktop>();
}

} // namespace frusta
