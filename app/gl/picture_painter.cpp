#include "gl/picture_painter.h"

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace frusta::gl {
namespace {

/// As the shaders number them.
enum Attribute : GLuint { Position, Normal, Tint, LineStyle };

struct StrokeVertex {
    glm::vec4 position;
    Color color;
    glm::vec2 style;
};

/// Clip space does not mind a common factor. A power of two brings any scale into float's range, exactly.
double factorToFit(double size) {
    return std::isnormal(size) ? std::ldexp(1.0, -std::ilogb(size)) : 1;
}

dmat4 fittedToFloat(const Solid& solid) {
    double largest = 0;
    for (const dvec3& corner : {solid.mesh->bounds.low, solid.mesh->bounds.high}) {
        largest = std::max(largest, glm::length(solid.clipFromMesh * dvec4(corner, 1)));
    }
    return solid.clipFromMesh * factorToFit(largest);
}

/// Nothing selects the colours of the bound mesh.
void setTint(const std::optional<Color>& color) {
    if (color) {
        const glm::vec4 unit = unitColor(*color);
        glDisableVertexAttribArray(Tint);
        glVertexAttrib4fv(Tint, &unit.x);
    } else {
        glEnableVertexAttribArray(Tint);
    }
}

void setLineWidth(double width) {
    glVertexAttrib2f(LineStyle, static_cast<float>(width), 0);
}

} // namespace

template <class Primitives>
void PicturePainter::Indices::fill(const Primitives& primitives, GLenum usage) {
    upload(buffer, GL_ELEMENT_ARRAY_BUFFER, primitives, usage);
    count = static_cast<GLsizei>(std::span(primitives).size_bytes() / sizeof(Index));
}

void PicturePainter::Indices::draw(GLenum mode) const {
    if (count > 0) {
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffer.name());
        glDrawElements(mode, count, GL_UNSIGNED_INT, nullptr);
    }
}

PicturePainter::PicturePainter()
    : surfaces_({"surface.vert", "surface.frag"}), lines_({"line.vert", "line.geom", "line.frag"}) {
    glBindVertexArray(strokeVertices_.name());
    glBindBuffer(GL_ARRAY_BUFFER, strokeBuffer_.name());
    setAttribute(Position, 4, GL_FLOAT, sizeof(StrokeVertex), offsetof(StrokeVertex, position));
    setAttribute(Tint, 4, GL_UNSIGNED_BYTE, sizeof(StrokeVertex), offsetof(StrokeVertex, color));
    setAttribute(LineStyle, 2, GL_FLOAT, sizeof(StrokeVertex), offsetof(StrokeVertex, style));
}

PicturePainter::UploadedMesh& PicturePainter::bind(const MeshPtr& mesh) {
    const auto [entry, isNew] = meshes_.try_emplace(mesh);
    UploadedMesh& uploaded = entry->second;
    glBindVertexArray(uploaded.vertices.name());
    if (isNew) {
        upload(uploaded.positions, GL_ARRAY_BUFFER, mesh->positions, GL_STATIC_DRAW);
        setAttribute(Position, 3, GL_FLOAT);
        upload(uploaded.normals, GL_ARRAY_BUFFER, mesh->normals, GL_STATIC_DRAW);
        setAttribute(Normal, 3, GL_FLOAT);
        if (!mesh->colors.empty()) {
            upload(uploaded.colors, GL_ARRAY_BUFFER, mesh->colors, GL_STATIC_DRAW);
            setAttribute(Tint, 4, GL_UNSIGNED_BYTE);
        }
        uploaded.triangles.fill(mesh->triangles);
        uploaded.lines.fill(mesh->lines);
        uploaded.creases.fill(mesh->creases);
    }
    return uploaded;
}

void PicturePainter::paintFaces(const Solid& solid) {
    const UploadedMesh& mesh = bind(solid.mesh);
    surfaces_.set("clipFromMesh", fittedToFloat(solid));
    surfaces_.set("eyeFromNormal", solid.eyeFromNormal);
    surfaces_.set("mirrored", solid.mirrored);
    setTint(solid.color);
    mesh.triangles.draw(GL_TRIANGLES);
}

void PicturePainter::paintLines(const Solid& solid) {
    UploadedMesh& mesh = bind(solid.mesh);
    lines_.set("clipFromMesh", fittedToFloat(solid));
    setTint(solid.color);
    setLineWidth(3 * solid.lineWidth);
    mesh.lines.draw(GL_LINES);
    if (!solid.edgeColor) {
        return;
    }
    setTint(solid.edgeColor);
    if (solid.wire) {
        if (!mesh.wire) {
            mesh.wire.emplace(Indices()).fill(wireOf(*solid.mesh));
        }
        setLineWidth(0.6 * solid.lineWidth);
        mesh.wire->draw(GL_LINES);
    }
    setLineWidth(solid.lineWidth);
    mesh.creases.draw(GL_LINES);
    outline_.fill(outlineOf(*solid.mesh, solid.clipFromMesh), GL_STREAM_DRAW);
    outline_.draw(GL_LINES);
}

void PicturePainter::paintStrokes(std::span<const Stroke> strokes) {
    std::vector<StrokeVertex> vertices;
    for (const Stroke& stroke : strokes) {
        const double factor = factorToFit(glm::length(stroke.from) + glm::length(stroke.to));
        const glm::vec2 style(stroke.width, stroke.dash);
        vertices.push_back({stroke.from * factor, stroke.fromColor, style});
        vertices.push_back({stroke.to * factor, stroke.toColor, style});
    }
    lines_.use();
    lines_.set("clipFromMesh", dmat4(1));
    glBindVertexArray(strokeVertices_.name());
    upload(strokeBuffer_, GL_ARRAY_BUFFER, vertices, GL_STREAM_DRAW);
    glDrawArrays(GL_LINES, 0, static_cast<GLsizei>(vertices.size()));
}

void PicturePainter::paint(const Picture& picture, const Rect& viewport, ivec2 targetSize) {
    std::erase_if(meshes_, [](const auto& entry) { return entry.first.expired(); });
    const dvec2 size(targetSize);
    for (const Program* program : {&surfaces_, &lines_}) {
        program->use();
        program->set("targetFromNdc",
                     dvec4(dvec2(viewport.size) / size, viewport.center() * 2.0 / size - 1.0));
        program->set("targetSize", size);
    }
    glEnable(GL_BLEND);
    glDisable(GL_DEPTH_TEST);
    paintStrokes(picture.backdrop);

    // With near = 0 every depth is 1, and "less or equal" lets the faces through in drawing order.
    glDisable(GL_BLEND);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    // Faces step back by what half a line's width makes on their slope, so that their edges show whole.
    glEnable(GL_POLYGON_OFFSET_FILL);
    surfaces_.use();
    for (const Solid& solid : picture.solids) {
        glPolygonOffset(solid.edgeColor ? static_cast<float>(solid.lineWidth / 2 + 1) : 0,
                        solid.edgeColor ? 4 : 0);
        if (!solid.wire) {
            paintFaces(solid);
        }
    }
    glDisable(GL_POLYGON_OFFSET_FILL);

    glEnable(GL_BLEND);
    glDepthMask(GL_FALSE);
    lines_.use();
    for (const Solid& solid : picture.solids) {
        paintLines(solid);
    }
    glDepthMask(GL_TRUE);
    glDisable(GL_DEPTH_TEST);
}

} // namespace frusta::gl
