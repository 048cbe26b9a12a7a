#pragma once

#include <functional>

struct GLFWwindow;

// Where the desktop's OpenGL contexts come from.
namespace frusta {

/// An OpenGL 3.3 core context that needs no display, current for as long as it lives.
class HeadlessContext {
public:
    HeadlessContext();
    HeadlessContext(const HeadlessContext&) = delete;
    HeadlessContext& operator=(const HeadlessContext&) = delete;
    ~HeadlessContext() { release_(); }

private:
    std::function<void()> release_;
};

/// Opens a hidden window with an OpenGL 3.3 core context and makes it current. GLFW must have been started.
[[nodiscard]] GLFWwindow* createGlWindow(int width, int height);

/// Whether the next frame of `window` starts from the last. OpenGL does not promise it, but a software
/// renderer has one buffer and only copies from it. Shows a few black frames to find out.
[[nodiscard]] bool keepsItsFrames(GLFWwindow* window);

} // namespace frusta
