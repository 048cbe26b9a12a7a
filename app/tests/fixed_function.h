#pragma once

#include "tests/image.h"

#include <EGL/egl.h>
#include <GL/glu.h>

namespace frusta::test {

/// Mesa's compatibility profile, current for as long as this lives: the reference that is not our code.
class FixedFunction {
public:
    explicit FixedFunction(ivec2 size = {1, 1});
    FixedFunction(const FixedFunction&) = delete;
    FixedFunction& operator=(const FixedFunction&) = delete;
    ~FixedFunction();

    /// What `calls` make of the identity.
    static dmat4 matrixAfter(const std::function<void()>& calls);
    [[nodiscard]] Image image() const;

private:
    ivec2 size_;
    EGLDisplay display_;
    EGLSurface surface_;
    EGLContext context_;
};

dvec3 gluProjected(const dvec3& point, const dmat4& modelView, const dmat4& projection, const Rect& viewport);

} // namespace frusta::test
