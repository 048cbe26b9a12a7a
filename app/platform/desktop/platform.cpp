#include "platform/desktop/platform.h"

#include "base/error.h"
#include "gl/context.h"

#include <GLFW/glfw3.h>
#include <imgui_impl_glfw.h>
#include <imgui_impl_opengl3.h>

#include <algorithm>
#include <cmath>
#include <span>
#include <utility>

namespace frusta::ui {
namespace {

ivec2 sizeForMonitor() {
    const dvec2 wanted(1600, 900);
    GLFWmonitor* monitor = glfwGetPrimaryMonitor();
    if (monitor == nullptr) {
        return wanted;
    }
    ivec2 room(0);
    glm::vec2 scale(1);
    glfwGetMonitorWorkarea(monitor, nullptr, nullptr, &room.x, &room.y);
    glfwGetMonitorContentScale(monitor, &scale.x, &scale.y);
    return room.x > 0 ? glm::min(wanted * dvec2(scale), dvec2(room) * dvec2(1, 0.95)) : wanted;
}

} // namespace

Platform::Glfw::Glfw() {
    if (glfwInit() != GLFW_TRUE) {
        throw Error("there is no display to open a window on. To write a picture without one, run:\n"
                    "  frusta render [FILE] -o figure.png");
    }
}

Platform::Glfw::~Glfw() {
    glfwTerminate();
}

Platform::Platform(std::optional<ivec2> size) {
    const ivec2 chosen = size.value_or(sizeForMonitor());
    glfwWindowHintString(GLFW_X11_CLASS_NAME, "frusta");
    glfwWindowHintString(GLFW_X11_INSTANCE_NAME, "frusta");
    window_ = createGlWindow(chosen.x, chosen.y);
    glfwWindowHintString(GLFW_X11_CLASS_NAME, "offscreen");
    glfwSwapInterval(1);

    ImGui::CreateContext();
    ImGuiIO& io = ImGui::GetIO();
    io.IniFilename = nullptr;
    io.LogFilename = nullptr;
    io.ConfigInputTextCursorBlink = false; // A blinking caret would keep an idle window drawing.
    // The back end is kept for the clipboard, the cursors and the clock. Told that the pointer is inside, it
    // leaves the pointer's position to Input.
    ImGui_ImplGlfw_InitForOpenGL(window_, false);
    ImGui_ImplGlfw_CursorEnterCallback(window_, GLFW_TRUE);
    ImGui_ImplOpenGL3_Init("#version 330 core");
    input_ = std::make_unique<Input>(window_);
    glfwShowWindow(window_);
    if (keepsItsFrames(window_)) {
        damageFinder_.emplace();
    }
}

Platform::~Platform() {
    glfwHideWindow(window_);
    input_.reset();
    ImGui_ImplOpenGL3_Shutdown();
    ImGui_ImplGlfw_Shutdown();
    ImGui::DestroyContext();
}

ivec2 Platform::framebufferSize() const {
    ivec2 size(0);
    glfwGetFramebufferSize(window_, &size.x, &size.y);
    return glfwGetWindowAttrib(window_, GLFW_ICONIFIED) == GLFW_TRUE ? ivec2(0) : size;
}

double Platform::contentScale() const {
    float scale = 1;
    glfwGetWindowContentScale(window_, nullptr, &scale);
    // X11 derives it from a monitor's size in millimetres, which gives values such as 1.04.
    return std::max(1.0, std::round(scale * 4) / 4.0);
}

double Platform::now() {
    return glfwGetTime();
}

bool Platform::waitUntil(double deadline) {
    glfwPollEvents();
    while (!hasEvents()) {
        const double remaining = deadline - now();
        if (remaining <= 0) {
            return false;
        }
        std::isinf(remaining) ? glfwWaitEvents() : glfwWaitEventsTimeout(remaining);
    }
    return true;
}

FrameInput Platform::beginFrame(ivec2 size) {
    ImGui_ImplOpenGL3_NewFrame();
    ImGui_ImplGlfw_NewFrame();
    ImGuiIO& io = ImGui::GetIO();
    const ImVec2 pixelsPerUnit = std::exchange(io.DisplayFramebufferScale, {1, 1});
    io.DisplaySize = {static_cast<float>(size.x), static_cast<float>(size.y)};
    FrameInput input = input_->deliver(pixelsPerUnit);
    ImGui::NewFrame();
    return input;
}

Region Platform::endFrame(bool afresh) {
    ImGui::Render();
    const ImDrawData& frame = *ImGui::GetDrawData();
    const Region whole({{0, 0}, {frame.DisplaySize.x, frame.DisplaySize.y}});
    const Region changed = damageFinder_ ? damageFinder_->changesIn(frame) : whole;
    // The driver may learn of a new size a frame after the program does.
    wholeFramesOwed_ = afresh ? 2 : std::max(wholeFramesOwed_ - 1, 0);
    return wholeFramesOwed_ > 0 ? whole : changed;
}

void Platform::show(const Region& damage) {
    if (damageFinder_) {
        confine(*ImGui::GetDrawData(), damage);
    }
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
    glfwSwapBuffers(window_);
}

void Platform::setTitle(const std::string& title) {
    if (std::exchange(title_, title) != title) {
        glfwSetWindowTitle(window_, title.c_str());
    }
}

void Platform::setFullScreen(bool full) {
    if (full == windowed_.has_value()) {
        return;
    }
    if (!full) {
        const Rect place = *std::exchange(windowed_, std::nullopt);
        glfwSetWindowMonitor(window_, nullptr, place.origin.x, place.origin.y, place.size.x, place.size.y,
                             GLFW_DONT_CARE);
        return;
    }
    Rect& place = windowed_.emplace(Rect());
    glfwGetWindowPos(window_, &place.origin.x, &place.origin.y);
    glfwGetWindowSize(window_, &place.size.x, &place.size.y);
    int count = 0;
    GLFWmonitor** monitors = glfwGetMonitors(&count);
    GLFWmonitor* chosen = glfwGetPrimaryMonitor();
    for (GLFWmonitor* monitor : std::span(monitors, static_cast<std::size_t>(count))) {
        Rect area;
        glfwGetMonitorWorkarea(monitor, &area.origin.x, &area.origin.y, &area.size.x, &area.size.y);
        chosen = area.contains(place.center()) ? monitor : chosen;
    }
    if (const GLFWvidmode* mode = chosen != nullptr ? glfwGetVideoMode(chosen) : nullptr) {
        // A lecturer who clicks on the laptop's screen still wants the picture on the projector.
        glfwSetWindowAttrib(window_, GLFW_AUTO_ICONIFY, GLFW_FALSE);
        glfwSetWindowMonitor(window_, chosen, 0, 0, mode->width, mode->height, mode->refreshRate);
    }
}

ContextMaker Platform::spareContext() {
    auto spare = std::ranges::find(spares_, 1, [](const auto& any) { return any.use_count(); });
    if (spare == spares_.end()) {
        spare = spares_.insert(spare,
                               std::make_shared<GLFWwindow*>(glfwCreateWindow(1, 1, "", nullptr, nullptr)));
    }
    return [window = *spare] {
        if (*window == nullptr) {
            throw Error("the graphics driver gave no second OpenGL context to export with.");
        }
        glfwMakeContextCurrent(*window);
        return std::shared_ptr<void>(*window, [](void*) { glfwMakeContextCurrent(nullptr); });
    };
}

} // namespace frusta::ui
