#pragma once

#include "code/libraries/calls.h"

// OpenGL's functions and constants, however a binding spells them.

namespace frusta::code::opengl {

enum Constant : int {
    Points = 0,
    Lines,
    LineLoop,
    LineStrip,
    Triangles,
    TriangleStrip,
    TriangleFan,
    Quads,
    QuadStrip,
    PolygonMode,
    ViewportBit = 0x800,
    TransformBit = 0x1000,
    ViewportRect = 0xBA2,
    ModelViewMatrix = 0xBA6,
    ProjectionMatrix = 0xBA7,
    Diffuse = 0x1201,
    AmbientAndDiffuse = 0x1602,
    CompileAndExecute = 0x1301,
    Byte = 0x1400,
    UnsignedByte,
    Short,
    UnsignedShort,
    Int,
    UnsignedInt,
    Float,
    Double = 0x140A,
    ModelViewStack = 0x1700,
    ProjectionStack,
    TextureStack,
    RenderMode = 0x1C00,
    VertexArray = 0x8074,
    ColorArray = 0x8076,
    ArrayBuffer = 0x8892,
    ElementBuffer,
    UniformBuffer = 0x8A11,
    CompileStatus = 0x8B81,
    LinkStatus,
    ValidateStatus,
    ReadFramebuffer = 0x8CA8,
    FramebufferComplete = 0x8CD5,
    GeometryShader = 0x8DD9,
    TessellationShader = 0x8E87,
    GluLine = 100011,
    GluFill = 100012,
    GlutWindowWidth = 102,
    GlutWindowHeight = 103
};

/// For "GL_LINE_LOOP", "GL11.GL_LINE_LOOP", "gl.LINE_LOOP" or "PrimitiveType.LineLoop".
[[nodiscard]] std::optional<int> constantNamed(std::string_view name);
/// Gives a WebGL context its constants.
void addConstants(Record& context);

/// "DrawArrays" for glDrawArrays, glDrawArraysEXT, gl.drawArrays and GL.DrawArrays. The names of GLU, GLUT
/// and GLFW stay as they are. Empty for what is none of these.
[[nodiscard]] std::string functionNamed(std::string_view qualifier, std::string_view name);

/// The same for a call, whose receiver may be a WebGL context under any name.
[[nodiscard]] std::string functionOf(const Call& call);

inline constexpr std::string_view contextType = "WebGLRenderingContext";

[[nodiscard]] inline bool among(std::string_view name, std::initializer_list<std::string_view> names) {
    return Token{.text = name}.isAnyOf(names);
}

/// Whether `name` is `stem` and a suffix for the count and type of its numbers, as in "Vertex3fv".
[[nodiscard]] bool isForm(std::string_view name, std::string_view stem);

} // namespace frusta::code::opengl
