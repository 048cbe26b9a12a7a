#pragma once

#include "figure/figure.h"
#include "gl/handles.h"

#include <map>

namespace frusta::gl {

/// Draws the three-dimensional part of a panel.
class PicturePainter {
public:
    PicturePainter();

    /// Into the bound framebuffer, whose depth is clear. `viewport` may reach outside it.
    void paint(const Picture& picture, const Rect& viewport, ivec2 targetSize);

private:
    struct Indices {
        Buffer buffer;
        GLsizei count = 0;

        template <class Primitives>
        void fill(const Primitives& primitives, GLenum usage = GL_STATIC_DRAW);
        void draw(GLenum mode) const;
    };

    struct UploadedMesh {
        VertexArray vertices;
        Buffer positions;
        Buffer normals;
        Buffer colors;
        Indices triangles;
        Indices lines;
        Indices creases;
        std::optional<Indices> wire;
    };

    UploadedMesh& bind(const MeshPtr& mesh);
    void paintFaces(const Solid& solid);
    void paintLines(const Solid& solid);
    void paintStrokes(std::span<const Stroke> strokes);

    Program surfaces_;
    Program lines_;
    VertexArray strokeVertices_;
    Buffer strokeBuffer_;
    Indices outline_;
    std::map<std::weak_ptr<const Mesh>, UploadedMesh, std::owner_less<>> meshes_;
};

} // namespace frusta::gl
