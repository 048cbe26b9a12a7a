#pragma once

#include "base/color.h"
#include "base/geometry.h"

#include <glad/gl.h>

#include <initializer_list>
#include <span>
#include <string_view>
#include <utility>

// Move-only owners of OpenGL objects. Private to this folder.
namespace frusta::gl {

/// `Generate` and `Delete` are the addresses of glad's function pointers.
template <auto* Generate, auto* Delete>
class Handle {
public:
    Handle() { (*Generate)(1, &name_); }
    Handle(Handle&& other) noexcept : name_(std::exchange(other.name_, 0)) {}
    Handle& operator=(Handle&& other) noexcept {
        std::swap(name_, other.name_);
        return *this;
    }
    ~Handle() { (*Delete)(1, &name_); }

    [[nodiscard]] GLuint name() const { return name_; }

private:
    GLuint name_ = 0;
};

using Buffer = Handle<&glGenBuffers, &glDeleteBuffers>;
using VertexArray = Handle<&glGenVertexArrays, &glDeleteVertexArrays>;
using Texture = Handle<&glGenTextures, &glDeleteTextures>;
using Renderbuffer = Handle<&glGenRenderbuffers, &glDeleteRenderbuffers>;
using Framebuffer = Handle<&glGenFramebuffers, &glDeleteFramebuffers>;

/// Binds `buffer` to `target` and replaces its content.
template <class Items>
void upload(const Buffer& buffer, GLenum target, const Items& items, GLenum usage) {
    glBindBuffer(target, buffer.name());
    glBufferData(target, static_cast<GLsizeiptr>(std::span(items).size_bytes()), items.data(), usage);
}

/// Feeds an attribute from the bound buffer. Bytes arrive as 0 to 1.
void setAttribute(GLuint location, GLint count, GLenum type, std::size_t stride = 0, std::size_t offset = 0);

/// Binds `texture` and gives it empty storage without mipmaps.
void allocate(const Texture& texture, ivec2 size, GLint internalFormat, GLenum format);

void scissor(const Rect& rect);
/// Fills the scissor rectangle, premultiplied.
void clearColor(Color color);

[[nodiscard]] inline glm::vec4 unitColor(Color color) {
    return glm::vec4(color.r, color.g, color.b, color.a) / 255.0F;
}

class Program {
public:
    /// From embedded files, such as "line.vert", with the macro `variant` defined.
    Program(std::initializer_list<std::string_view> shaders, std::string_view variant = {});
    Program(const Program&) = delete;
    Program& operator=(const Program&) = delete;
    ~Program() { glDeleteProgram(name_); }

    void use() const { glUseProgram(name_); }

    /// These narrow to float. The program must be in use.
    void set(const char* uniform, bool value) const;
    void set(const char* uniform, double value) const;
    void set(const char* uniform, dvec2 value) const;
    void set(const char* uniform, const dvec4& value) const;
    void set(const char* uniform, const dmat3& value) const;
    void set(const char* uniform, const dmat4& value) const;

private:
    GLuint name_;
};

} // namespace frusta::gl
