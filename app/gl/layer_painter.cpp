#include "gl/layer_painter.h"

#include "gl/culling.h"
#include "gl/footprint.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace frusta::gl {
namespace {

/// As the shaders number them.
enum Attribute : GLuint { Position, Normal, Tint };

const Box everywhere{dvec3(-infinity), dvec3(infinity)};

/// Clip space does not mind a common factor. A power of two brings any scale into float's range, exactly.
double factorToFit(double size) {
    return std::isnormal(size) ? std::ldexp(1.0, -std::ilogb(size)) : 1;
}

double factorToFit(const dmat4& clipFromMesh, const Box& bounds) {
    return factorToFit(std::max(glm::length(clipFromMesh * dvec4(bounds.low, 1)),
                                glm::length(clipFromMesh * dvec4(bounds.high, 1))));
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

void fillWith(Lines& lines, const Mesh& mesh, std::span<const Segment> segments) {
    const auto colorOf = [&mesh](Index end) { return mesh.colors.empty() ? Color() : mesh.colors[end]; };
    lines.fill(segments.size(), [&](std::size_t i) {
        const auto [from, to] = segments[i];
        return Line{{mesh.positions[from], 1}, {mesh.positions[to], 1}, colorOf(from), colorOf(to), {0, 0}};
    });
}

const Lines& keptLines(std::optional<Lines>& kept, const Mesh& mesh, std::span<const Segment> segments) {
    if (!kept) {
        fillWith(kept.emplace(), mesh, segments);
    }
    return *kept;
}

void setCrop(const Program& program, const std::optional<Crop>& crop, const Box& bounds) {
    const Crop used = crop.value_or(Crop{.fade = 0});
    program.set("volumeFromMesh", used.volumeFromMesh * factorToFit(used.volumeFromMesh, bounds));
    program.set("keep", used.keep * factorToFit(glm::length(used.keep)));
    program.set("fade", used.fade);
    program.set("paper", dvec4(unitColor(used.paper)));
}

void setClipPlanes(bool enabled) {
    for (GLenum plane = GL_CLIP_DISTANCE0; plane <= GL_CLIP_DISTANCE6; ++plane) {
        enabled ? glEnable(plane) : glDisable(plane);
    }
}

void writeColor(bool enabled) {
    const GLboolean flag = enabled ? GL_TRUE : GL_FALSE;
    glColorMask(flag, flag, flag, flag);
}

void clearDepth(double depth) {
    glDepthMask(GL_TRUE);
    glClearDepth(depth);
    glClear(GL_DEPTH_BUFFER_BIT);
}

bool isTranslucent(const Solid& solid) {
    return solid.fill == Fill::Flat && solid.color && solid.color->a < 255;
}

} // namespace

LayerPainter::LayerPainter() : lines_({"line.vert", "line.frag"}) {
    glBindVertexArray(sheetVertices_.name());
    glBindBuffer(GL_ARRAY_BUFFER, sheetBuffer_.name());
    setAttribute(Position, 4, GL_FLOAT);
}

LayerPainter::UploadedMesh& LayerPainter::bind(const MeshPtr& mesh) {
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
        upload(uploaded.triangles, GL_ELEMENT_ARRAY_BUFFER, mesh->triangles, GL_STATIC_DRAW);
    }
    return uploaded;
}

const Program& LayerPainter::surfaces(std::string_view variant) {
    const std::initializer_list<std::string_view> shaders{"surface.vert", "surface.frag"};
    const Program& program = surfaces_.try_emplace(variant, shaders, variant).first->second;
    program.use();
    program.set("targetFromNdc", targetFromNdc_);
    return program;
}

void LayerPainter::scissorAround(const Box& pixels) const {
    const auto within = [this](const dvec3& pixel) {
        return ivec2(glm::clamp(dvec2(pixel), dvec2(place_.scissor.origin), dvec2(place_.scissor.end())));
    };
    const ivec2 low = within(pixels.low - 2.0);
    scissor({low, within(pixels.high + 3.0) - low});
}

void LayerPainter::paintFaces(const Solid& solid, std::string_view variant) {
    if (solid.fill == Fill::None || solid.mesh->triangles.empty()) {
        return;
    }
    const Program& program = surfaces(variant);
    bind(solid.mesh);
    const auto drawTriangles = [count = static_cast<GLsizei>(3 * solid.mesh->triangles.size())] {
        glDrawElements(GL_TRIANGLES, count, GL_UNSIGNED_INT, nullptr);
    };
    const double factor = factorToFit(solid.clipFromMesh, solid.mesh->bounds);
    program.set("clipFromMesh", solid.clipFromMesh * factor);
    program.set("depthFromMesh", solid.depthFromMesh * factor);
    program.set("eyeFromNormal", solid.eyeFromNormal);
    program.set("mirrored", solid.mirrored);
    program.set("grey", solid.grey);
    program.set("lit", solid.fill == Fill::Lit);
    program.set("opacity", isTranslucent(solid) ? solid.color->a / 255.0 : 1.0);
    if (solid.crop) {
        setCrop(program, solid.crop, solid.mesh->bounds);
    }
    const bool clips = solid.crop && hasClipDistances_;
    if (clips) {
        setClipPlanes(true);
    }
    setTint(solid.color);
    // Faces step back by what half a line's width makes on their slope, so that their edges show whole.
    // A mask steps forward, to win over a sheet in its own plane.
    const double slopes = solid.edgeColor ? solid.lineWidth / 2 + 1 : (solid.fill == Fill::Mask ? -0.5 : 0);
    glPolygonOffset(static_cast<float>(slopes), slopes < 0 ? -16 : 0);
    const HiddenFaces hidden = variant == "DEPTH" ? HiddenFaces() : hiddenFacesOf(solid);
    if (hidden.winding != Winding::Unknown) {
        glEnable(GL_CULL_FACE);
        glCullFace(hidden.winding == Winding::Clockwise ? GL_BACK : GL_FRONT);
    }
    drawTriangles();
    if (!hidden.opening.empty()) {
        const dvec3 middle(place_.viewport.center(), 0);
        const dvec3 half(dvec2(place_.viewport.size) / 2.0, 0);
        scissorAround({middle + hidden.opening.low * half, middle + hidden.opening.high * half});
        glCullFace(hidden.winding == Winding::Clockwise ? GL_FRONT : GL_BACK);
        drawTriangles();
        scissor(place_.scissor);
    }
    glDisable(GL_CULL_FACE);
    if (clips) {
        setClipPlanes(false);
    }
}

void LayerPainter::paintWithDepthBuffer(const Layer& layer) {
    const DepthBuffer& buffer = *layer.depthBuffer;
    constexpr std::array<double, 3> levels{0xFFFF, 0xFFFFFF, 0};
    const Program& program = surfaces("DEPTH");
    program.set("levels", levels[static_cast<std::size_t>(buffer.format)]);
    program.set("showDepth", buffer.shown);
    if (buffer.reversed) {
        scissorAround(withDepths_);
        clearDepth(0);
        scissor(place_.scissor);
    }
    glDepthFunc(buffer.reversed ? GL_GEQUAL : GL_LEQUAL);
    for (const Solid& solid : layer.solids) {
        writeColor(solid.fill != Fill::Mask);
        paintFaces(solid, "DEPTH");
    }
}

/// A software renderer clears part of a buffer by drawing over it, so no more is cleared than need be.
void LayerPainter::eraseDepths() {
    glDepthMask(GL_TRUE);
    if (const Box written = std::exchange(withDepths_, {}); !written.empty()) {
        scissorAround(written);
        clearDepth(1);
        scissor(place_.scissor);
    }
}

void LayerPainter::paintAllFaces(const Layer& layer) {
    glDisable(GL_BLEND);
    eraseDepths();
    Box covered;
    for (const Solid& solid : layer.solids) {
        const Box pixels = footprintOf(solid, place_.viewport).value_or(everywhere);
        covered.include(pixels.low);
        covered.include(pixels.high);
    }
    withDepths_ = covered;
    if (layer.depthBuffer) {
        paintWithDepthBuffer(layer);
        eraseDepths();
        withDepths_ = covered;
    }
    // With near = 0 every depth is 1, and "less or equal" lets the faces through in drawing order.
    glDepthFunc(GL_LEQUAL);
    glEnable(GL_POLYGON_OFFSET_FILL);
    const auto onlyHides = [&layer](const Solid& solid) {
        return layer.depthBuffer || solid.fill == Fill::Mask || isTranslucent(solid);
    };
    for (const bool hiding : {true, false}) {
        writeColor(!hiding);
        for (const Solid& solid : layer.solids) {
            if (onlyHides(solid) == hiding) {
                paintFaces(solid, solid.crop ? (solid.crop->fade < 1 ? "FADE" : "CUT") : "");
            }
        }
    }
    glEnable(GL_BLEND);
    for (const Solid& solid : layer.solids) {
        if (isTranslucent(solid)) {
            paintFaces(solid, "");
        }
    }
    glDisable(GL_POLYGON_OFFSET_FILL);
}

void LayerPainter::drawLines(const Lines& lines, const std::optional<Color>& color, double width,
                             double dash) {
    lines_.set("tinted", color.has_value());
    lines_.set("tint", dvec4(unitColor(color.value_or(Color()))));
    lines_.set("style", dvec2(width, dash));
    corners_.draw(lines);
}

void LayerPainter::paintLines(const Solid& solid) {
    const Mesh& mesh = *solid.mesh;
    const bool ownLines = !mesh.lines.empty() && (solid.fill != Fill::Mask || solid.edgeColor);
    if (!ownLines && !solid.edgeColor) {
        return;
    }
    UploadedMesh& uploaded = bind(solid.mesh);
    lines_.set("clipFromMesh", solid.clipFromMesh * factorToFit(solid.clipFromMesh, mesh.bounds));
    setCrop(lines_, solid.crop, mesh.bounds);
    if (ownLines) {
        drawLines(keptLines(uploaded.lines, mesh, mesh.lines),
                  solid.fill == Fill::Lit || solid.wire ? solid.color : solid.edgeColor, 3 * solid.lineWidth);
    }
    if (!solid.edgeColor) {
        return;
    }
    fillWith(passing_, mesh, outlineOf(mesh, solid.clipFromMesh));
    const auto drawEdges = [&](const std::optional<Color>& color, double width, double dash) {
        drawLines(keptLines(uploaded.creases, mesh, mesh.creases), color, width, dash);
        corners_.draw(passing_);
    };
    if (solid.hiddenColor) {
        glDepthFunc(GL_GREATER);
        drawEdges(solid.hiddenColor, 0.6 * solid.lineWidth, solid.hiddenDash());
        glDepthFunc(GL_LEQUAL);
    }
    drawEdges(solid.edgeColor, solid.lineWidth, 0);
    if (solid.wire) {
        if (!uploaded.wire) {
            fillWith(uploaded.wire.emplace(), mesh, wireOf(mesh));
        }
        drawLines(*uploaded.wire, solid.edgeColor, 0.6 * solid.lineWidth);
    }
}

void LayerPainter::paintSheets(std::span<const Sheet> sheets) {
    for (const Sheet& sheet : sheets) {
        const Program& program = surfaces("");
        program.set("clipFromMesh", dmat4(1));
        program.set("lit", false);
        program.set("opacity", sheet.color.a / 255.0);
        std::vector<glm::vec4> corners;
        corners.reserve(sheet.corners.size());
        for (const dvec4& corner : sheet.corners) {
            corners.emplace_back(corner / corner.w);
        }
        glBindVertexArray(sheetVertices_.name());
        setTint(sheet.color);
        upload(sheetBuffer_, GL_ARRAY_BUFFER, corners, GL_STREAM_DRAW);
        glDrawArrays(GL_TRIANGLE_FAN, 0, static_cast<GLsizei>(corners.size()));
    }
}

void LayerPainter::paintStrokes(std::span<const Stroke> strokes, bool mayBeHidden) {
    passing_.fill(strokes.size(), [strokes](std::size_t i) {
        const Stroke& stroke = strokes[i];
        const double factor = factorToFit(glm::length(stroke.from) + glm::length(stroke.to));
        return Line{stroke.from * factor,
                    stroke.to * factor,
                    stroke.fromColor,
                    stroke.toColor,
                    {stroke.width, stroke.dash}};
    });
    lines_.use();
    lines_.set("clipFromMesh", dmat4(1));
    setCrop(lines_, std::nullopt, {dvec3(0), dvec3(0)});
    drawLines(passing_, std::nullopt, 0);
    if (mayBeHidden) {
        glDepthFunc(GL_GREATER);
        lines_.set("opacity", Layer::hiddenOpacity);
        corners_.draw(passing_);
    }
}

void LayerPainter::paint(std::span<const Layer> layers, const Place& place) {
    std::erase_if(meshes_, [](const auto& entry) { return entry.first.expired(); });
    const dvec2 size(place.targetSize);
    place_ = place;
    withDepths_ = place.holdsDepths ? everywhere : Box();
    targetFromNdc_ = dvec4(dvec2(place.viewport.size) / size, place.viewport.center() * 2.0 / size - 1.0);
    for (const Layer& layer : layers) {
        paintLayer(layer);
    }
}

void LayerPainter::paintLayer(const Layer& layer) {
    if (!layer.solids.empty()) {
        glEnable(GL_DEPTH_TEST);
        paintAllFaces(layer);
    }
    glEnable(GL_BLEND);
    glDepthMask(GL_FALSE);
    lines_.use();
    lines_.set("targetFromNdc", targetFromNdc_);
    lines_.set("targetSize", dvec2(place_.targetSize));
    lines_.set("opacity", 1.0);
    for (const Solid& solid : layer.solids) {
        paintLines(solid);
    }
    paintSheets(layer.sheets);
    paintStrokes(layer.strokes, !layer.solids.empty());
    glDisable(GL_DEPTH_TEST);
}

} // namespace frusta::gl
