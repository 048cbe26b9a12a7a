#include "code/libraries/opengl/names.h"

#include "base/text.h"

#include <algorithm>

namespace frusta::code::opengl {
namespace {

// clang-format off
constexpr auto constants = std::to_array<std::pair<std::string_view, int>>({
    {"FALSE", 0}, {"TRUE", 1}, {"NO_ERROR", 0}, {"NONE", 0},
    {"POINTS", Points}, {"LINES", Lines}, {"LINE_LOOP", LineLoop}, {"LINE_STRIP", LineStrip},
    {"TRIANGLES", Triangles}, {"TRIANGLE_STRIP", TriangleStrip}, {"TRIANGLE_FAN", TriangleFan},
    {"QUADS", Quads}, {"QUAD_STRIP", QuadStrip}, {"POLYGON", PolygonMode}, {"PATCHES", 14},
    {"DEPTH_BUFFER_BIT", 0x100}, {"STENCIL_BUFFER_BIT", 0x400}, {"COLOR_BUFFER_BIT", 0x4000},
    {"VIEWPORT_BIT", ViewportBit}, {"TRANSFORM_BIT", TransformBit}, {"ALL_ATTRIB_BITS", 0xFFFFF},
    {"CURRENT_BIT", 1}, {"LIGHTING_BIT", 0x40}, {"ENABLE_BIT", 0x2000},
    {"VIEWPORT", ViewportRect}, {"MODELVIEW_MATRIX", ModelViewMatrix}, {"PROJECTION_MATRIX", ProjectionMatrix},
    {"DIFFUSE", Diffuse}, {"AMBIENT_AND_DIFFUSE", AmbientAndDiffuse},
    {"COMPILE", 0x1300}, {"COMPILE_AND_EXECUTE", CompileAndExecute},
    {"BYTE", Byte}, {"UNSIGNED_BYTE", UnsignedByte}, {"SHORT", Short}, {"UNSIGNED_SHORT", UnsignedShort},
    {"INT", Int}, {"UNSIGNED_INT", UnsignedInt}, {"FLOAT", Float}, {"DOUBLE", Double},
    {"MODELVIEW", ModelViewStack}, {"PROJECTION", ProjectionStack}, {"TEXTURE", TextureStack}, {"COLOR", 0x1800},
    {"POINT", 0x1B00}, {"LINE", 0x1B01}, {"FILL", 0x1B02},
    {"RENDER", RenderMode}, {"FEEDBACK", 0x1C01}, {"SELECT", 0x1C02},
    {"VERTEX_ARRAY", VertexArray}, {"NORMAL_ARRAY", 0x8075}, {"COLOR_ARRAY", ColorArray},
    {"ARRAY_BUFFER", ArrayBuffer}, {"ELEMENT_ARRAY_BUFFER", ElementBuffer}, {"UNIFORM_BUFFER", UniformBuffer},
    {"STREAM_DRAW", 0x88E0}, {"STATIC_DRAW", 0x88E4}, {"DYNAMIC_DRAW", 0x88E8},
    {"FRAGMENT_SHADER", 0x8B30}, {"VERTEX_SHADER", 0x8B31}, {"GEOMETRY_SHADER", GeometryShader},
    {"TESS_EVALUATION_SHADER", TessellationShader}, {"TESS_CONTROL_SHADER", 0x8E88},
    {"COMPILE_STATUS", CompileStatus}, {"LINK_STATUS", LinkStatus}, {"VALIDATE_STATUS", ValidateStatus},
    {"INFO_LOG_LENGTH", 0x8B84}, {"FRAMEBUFFER", 0x8D40}, {"READ_FRAMEBUFFER", ReadFramebuffer},
    {"DRAW_FRAMEBUFFER", 0x8CA9}, {"FRAMEBUFFER_COMPLETE", FramebufferComplete},
    {"GLU_POINT", 100010}, {"GLU_LINE", GluLine}, {"GLU_FILL", GluFill}, {"GLU_SILHOUETTE", 100013},
    {"GLUT_WINDOW_WIDTH", GlutWindowWidth}, {"GLUT_WINDOW_HEIGHT", GlutWindowHeight},
    {"GLEW_OK", 0}, {"GLFW_TRUE", 1}, {"GLFW_FALSE", 0}});
// clang-format on

bool isUpper(char c) {
    return c >= 'A' && c <= 'Z';
}

std::string_view withoutVendor(std::string_view name) {
    for (const std::string_view vendor : {"ARB", "EXT", "OES", "ANGLE", "APPLE"}) {
        if (name.ends_with(vendor)) {
            name.remove_suffix(vendor.size());
            name.remove_suffix(name.ends_with('_') ? 1 : 0);
        }
    }
    return name;
}

bool isContextName(std::string_view name) {
    const std::string lower = lowercase(name);
    return among(lower, {"gl", "_gl", "gl2", "gl_", "webgl", "glcontext"});
}

std::string shouted(std::string_view camelCase) {
    std::string result;
    for (const char c : camelCase) {
        result += isUpper(c) && !result.empty() ? "_" : "";
        result += c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
    }
    return result;
}

} // namespace

std::optional<int> constantNamed(std::string_view name) {
    const std::size_t dot = name.rfind('.');
    std::string_view owner = name.substr(0, dot == std::string_view::npos ? 0 : dot);
    owner = owner.substr(owner.rfind('.') + 1);
    std::string last(withoutVendor(name.substr(dot + 1)));
    if (last.starts_with("GL_")) {
        last.erase(0, 3);
    } else if (among(owner, {"PrimitiveType", "BeginMode", "MatrixMode", "BufferTarget", "DrawElementsType",
                             "VertexAttribPointerType", "VertexPointerType", "ColorPointerType", "ArrayCap",
                             "FramebufferTarget", "ShaderType", "ListMode"})) {
        last = shouted(last);
    } else if (!last.starts_with("GL") && !isContextName(owner)) {
        return std::nullopt;
    }
    const auto found = std::ranges::find(constants, last, &std::pair<std::string_view, int>::first);
    return found == constants.end() ? std::nullopt : std::optional(found->second);
}

void addConstants(Record& context) {
    for (const auto& [name, number] : constants) {
        context.fields[std::string(name)] = {Number{static_cast<double>(number), true}};
    }
}

std::string functionNamed(std::string_view qualifier, std::string_view name) {
    name = withoutVendor(name);
    if (name.size() > 2 && name.starts_with("gl") && isUpper(name[2])) {
        return std::string(name.substr(2));
    }
    if (name.starts_with("glu") || name.starts_with("glfw")) {
        return std::string(name);
    }
    const bool onlyGl = !qualifier.empty() &&
                        among(name, {"drawArrays", "drawElements", "uniformMatrix4fv", "bindVertexArray",
                                     "createVertexArray", "drawArraysInstanced", "drawElementsInstanced"});
    return isContextName(qualifier) || onlyGl ? capitalised(name) : "";
}

std::string functionOf(const Call& call) {
    const Record* receiver = call.receiver.to<Record>();
    return functionNamed(receiver != nullptr && receiver->type == contextType ? "gl" : call.qualifier,
                         call.name);
}

bool isForm(std::string_view name, std::string_view stem) {
    return name.starts_with(stem) && name.size() <= stem.size() + 4 &&
           name.find_first_not_of("1234fdisubxv", stem.size()) == std::string_view::npos;
}

} // namespace frusta::code::opengl
