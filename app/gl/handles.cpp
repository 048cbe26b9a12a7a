#include "gl/handles.h"

#include "base/error.h"
#include "base/resources.h"
#include "gl/context.h"

#include <string>

namespace frusta::gl {
namespace {

constexpr GLsizei logSize = 2048;

void attachShader(GLuint program, std::string_view file, std::string_view variant) {
    const GLenum stage = file.ends_with(".vert") ? GL_VERTEX_SHADER : GL_FRAGMENT_SHADER;
    std::string source(resource(fmt::format("shaders/{}", file)));
    source.replace(0, source.find('\n'),
                   fmt::format("{}\n{}{}\nprecision highp float;\nprecision highp int;", shaderVersion(),
                               variant.empty() ? "" : "#define ", variant));
    const GLchar* text = source.data();
    const auto length = static_cast<GLint>(source.size());
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &text, &length);
    glCompileShader(shader);
    GLint compiled = GL_FALSE;
    std::array<GLchar, logSize> log{};
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    glGetShaderInfoLog(shader, logSize, nullptr, log.data());
    glAttachShader(program, shader);
    glDeleteShader(shader);
    if (compiled != GL_TRUE) {
        throw Error("the graphics driver refused {}: {}", file, log.data());
    }
}

} // namespace

void setAttribute(GLuint location, GLint count, GLenum type, std::size_t stride, std::size_t offset) {
    glEnableVertexAttribArray(location);
    // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes the offset as a pointer.
    const auto* pointer = reinterpret_cast<const void*>(offset);
    glVertexAttribPointer(location, count, type, GL_TRUE, static_cast<GLsizei>(stride), pointer);
}

void allocate(const Texture& texture, ivec2 size, GLint internalFormat, GLenum format) {
    glBindTexture(GL_TEXTURE_2D, texture.name());
    glTexImage2D(GL_TEXTURE_2D, 0, internalFormat, size.x, size.y, 0, format, GL_UNSIGNED_BYTE, nullptr);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
}

void scissor(const Rect& rect) {
    glScissor(rect.origin.x, rect.origin.y, rect.size.x, rect.size.y);
}

void clearColor(Color color) {
    const glm::vec4 unit = unitColor(color);
    glClearColor(unit.r * unit.a, unit.g * unit.a, unit.b * unit.a, unit.a);
    glClear(GL_COLOR_BUFFER_BIT);
}

Program::Program(std::initializer_list<std::string_view> shaders, std::string_view variant)
    : name_(glCreateProgram()) {
    for (const std::string_view file : shaders) {
        attachShader(name_, file, variant);
    }
    glLinkProgram(name_);
    GLint linked = GL_FALSE;
    glGetProgramiv(name_, GL_LINK_STATUS, &linked);
    if (linked != GL_TRUE) {
        std::array<GLchar, logSize> log{};
        glGetProgramInfoLog(name_, logSize, nullptr, log.data());
        throw Error("the graphics driver cannot link {}: {}", *shaders.begin(), log.data());
    }
}

void Program::set(const char* uniform, bool value) const {
    glUniform1i(glGetUniformLocation(name_, uniform), value ? 1 : 0);
}

void Program::set(const char* uniform, double value) const {
    glUniform1f(glGetUniformLocation(name_, uniform), static_cast<float>(value));
}

void Program::set(const char* uniform, dvec2 value) const {
    const glm::vec2 narrow(value);
    glUniform2fv(glGetUniformLocation(name_, uniform), 1, &narrow.x);
}

void Program::set(const char* uniform, const dvec4& value) const {
    const glm::vec4 narrow(value);
    glUniform4fv(glGetUniformLocation(name_, uniform), 1, &narrow.x);
}

void Program::set(const char* uniform, const dmat3& value) const {
    const glm::mat3 narrow(value);
    glUniformMatrix3fv(glGetUniformLocation(name_, uniform), 1, GL_FALSE, &narrow[0].x);
}

void Program::set(const char* uniform, const dmat4& value) const {
    const glm::mat4 narrow(value);
    glUniformMatrix4fv(glGetUniformLocation(name_, uniform), 1, GL_FALSE, &narrow[0].x);
}

} // namespace frusta::gl
