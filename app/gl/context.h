#pragma once

#include <functional>
#include <memory>
#include <string>

struct GLFWwindow;

namespace frusta {

/// Makes an OpenGL context current on the calling thread, for as long as its result lives.
using ContextMaker = std::function<std::shared_ptr<void>()>;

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

/// Whether the current context draws on the processor, where multisampling costs too much for a moving
/// picture.
[[nodiscard]] bool isSoftwareRenderer();

/// Whether the next frame of `window` starts from the last. OpenGL does not promise it, but a software
/// renderer has one buffer and only copies from it. Shows a few black frames to find out.
[[nodiscard]] bool keepsItsFrames(GLFWwindow* window);

/// Throws an Error if OpenGL has recorded one.
void checkGlErrors();

} // namespace frusta
