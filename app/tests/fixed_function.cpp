#include "tests/fixed_function.h"

#include <EGL/eglext.h>

namespace frusta::test {

FixedFunction::FixedFunction(ivec2 size)
    : size_(size), display_(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr)) {
    const std::array<EGLint, 9> wanted{EGL_SURFACE_TYPE,
                                       EGL_PBUFFER_BIT,
                                       EGL_RENDERABLE_TYPE,
                                       EGL_OPENGL_BIT,
                                       EGL_ALPHA_SIZE,
                                       8,
                                       EGL_DEPTH_SIZE,
                                       24,
                                       EGL_NONE};
    const std::array<EGLint, 5> extent{EGL_WIDTH, size.x, EGL_HEIGHT, size.y, EGL_NONE};
    EGLConfig config = nullptr;
    EGLint count = 0;
    eglInitialize(display_, nullptr, nullptr);
    eglBindAPI(EGL_OPENGL_API);
    eglChooseConfig(display_, wanted.data(), &config, 1, &count);
    surface_ = eglCreatePbufferSurface(display_, config, extent.data());
    context_ = eglCreateContext(display_, config, EGL_NO_CONTEXT, nullptr);
    if (context_ == EGL_NO_CONTEXT || eglMakeCurrent(display_, surface_, surface_, context_) != EGL_TRUE) {
        throw std::runtime_error("there is no compatibility profile to compare with");
    }
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

FixedFunction::~FixedFunction() {
    eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    eglDestroyContext(display_, context_);
    eglDestroySurface(display_, surface_);
}

dmat4 FixedFunction::matrixAfter(const std::function<void()>& calls) {
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    calls();
    dmat4 matrix(0);
    glGetDoublev(GL_MODELVIEW_MATRIX, &matrix[0][0]);
    return matrix;
}

Image FixedFunction::image() const {
    Image image{size_, std::vector<Color>(static_cast<std::size_t>(size_.x) * size_.y)};
    for (int y = 0; y < size_.y; ++y) {
        glReadPixels(0, size_.y - 1 - y, size_.x, 1, GL_RGBA, GL_UNSIGNED_BYTE,
                     &image.pixels[static_cast<std::size_t>(y) * size_.x]);
    }
    return image;
}

dvec3 gluProjected(const dvec3& point, const dmat4& modelView, const dmat4& projection,
                   const Rect& viewport) {
    const glm::ivec4 numbers(viewport.origin, viewport.size);
    dvec3 window(0);
    gluProject(point.x, point.y, point.z, &modelView[0][0], &projection[0][0], &numbers.x, &window.x,
               &window.y, &window.z);
    return window;
}

} // namespace frusta::test
