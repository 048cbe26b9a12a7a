#include "gl/context.h"

#include "base/error.h"

#include <glad/gl.h>

#include <algorithm>
#include <array>

namespace frusta {

bool isSoftwareRenderer() {
    const std::string_view name = reinterpret_cast<const char*>(glGetString(GL_RENDERER));
    return std::ranges::any_of(
        std::array{"llvmpipe", "softpipe", "Software", "SwiftShader", "Basic Render"},
        [name](const char* part) { return name.find(part) != std::string_view::npos; });
}

bool isOpenGlEs() {
    return std::string_view(reinterpret_cast<const char*>(glGetString(GL_VERSION))).starts_with("OpenGL ES");
}

const char* shaderVersion() {
    return isOpenGlEs() ? "#version 300 es" : "#version 330 core";
}

void checkGlErrors() {
    const GLenum error = glGetError();
    if (error == GL_OUT_OF_MEMORY) {
        throw Error("the graphics driver ran out of memory.");
    }
    if (error != GL_NO_ERROR) {
        throw Error("OpenGL reported error 0x{:04x}.", error);
    }
}

} // namespace frusta
