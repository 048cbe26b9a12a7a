#include "platform/desktop/gl_window.h"

#include "base/error.h"
#include "gl/context.h"

#include <glad/gl.h>

#include <GLFW/glfw3.h>
#ifdef __linux__
#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>
#endif

#include <array>
#include <vector>

namespace frusta {
namespace {

Error noOpenGl() {
    return Error(
        "Frusta needs OpenGL 3.3, which the graphics driver does not offer. On Windows, install the driver "
        "from the graphics card's maker. On Linux, Mesa's software renderer will do: install it, and set "
        "LIBGL_ALWAYS_SOFTWARE=1.");
}

#ifdef __linux__
/// Mesa has the surfaceless platform; other drivers list their devices.
std::vector<EGLDisplay> candidateDisplays() {
    std::vector<EGLDisplay> displays{
        eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, nullptr)};
    const auto queryDevices =
        reinterpret_cast<PFNEGLQUERYDEVICESEXTPROC>(eglGetProcAddress("eglQueryDevicesEXT"));
    std::array<EGLDeviceEXT, 8> devices{};
    EGLint count = 0;
    if (queryDevices != nullptr && queryDevices(devices.size(), devices.data(), &count) == EGL_TRUE) {
        for (std::size_t i = 0; i < static_cast<std::size_t>(count); ++i) {
            displays.push_back(eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, devices[i], nullptr));
        }
    }
    return displays;
}

bool startContextOn(EGLDisplay display) {
    // These are all in EGL_KHR_create_context, so EGL 1.4 will do.
    constexpr std::array<EGLint, 7> attributes{EGL_CONTEXT_MAJOR_VERSION,
                                               3,
                                               EGL_CONTEXT_MINOR_VERSION,
                                               3,
                                               EGL_CONTEXT_OPENGL_PROFILE_MASK,
                                               EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
                                               EGL_NONE};
    if (display == EGL_NO_DISPLAY || eglInitialize(display, nullptr, nullptr) != EGL_TRUE ||
        eglBindAPI(EGL_OPENGL_API) != EGL_TRUE) {
        return false;
    }
    EGLContext context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, attributes.data());
    return context != EGL_NO_CONTEXT &&
           eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context) == EGL_TRUE &&
           gladLoadGL(eglGetProcAddress) != 0;
}
#endif

} // namespace

#ifdef __linux__
HeadlessContext::HeadlessContext() {
    for (EGLDisplay display : candidateDisplays()) {
        if (startContextOn(display)) {
            release_ = [display, context = eglGetCurrentContext()] {
                eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
                eglDestroyContext(display, context);
            };
            return;
        }
    }
    throw noOpenGl();
}
#else
HeadlessContext::HeadlessContext() : release_(glfwTerminate) {
    if (glfwInit() != GLFW_TRUE) {
        throw noOpenGl();
    }
    static_cast<void>(createGlWindow(1, 1));
}
#endif

GLFWwindow* createGlWindow(int width, int height) {
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE); // macOS gives no core context without it.
    glfwWindowHint(GLFW_DEPTH_BITS, 24);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    GLFWwindow* window = glfwCreateWindow(width, height, "Frusta", nullptr, nullptr);
    if (window == nullptr) {
        throw noOpenGl();
    }
    glfwMakeContextCurrent(window);
    if (gladLoadGL(glfwGetProcAddress) == 0) {
        throw noOpenGl();
    }
    return window;
}

bool keepsItsFrames(GLFWwindow* window) {
    bool kept = isSoftwareRenderer();
    for (GLubyte shade = 1; shade <= 3 && kept; ++shade) {
        glClearColor(0, 0, static_cast<float>(shade) / 255, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        glfwSwapBuffers(window);
        std::array<GLubyte, 4> pixel{};
        glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel.data());
        kept = pixel[2] == shade;
    }
    return kept;
}

} // namespace frusta
