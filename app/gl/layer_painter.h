#pragma once

#include "figure/figure.h"
#include "gl/handles.h"

#include <map>

namespace frusta::gl {

/// Draws the three-dimensional part of a panel.
class LayerPainter {
public:
    LayerPainter();

    struct Place {
        Rect viewport; ///< It may reach outside the framebuffer.
        Rect scissor;
        ivec2 targetSize;
        bool holdsDepths; ///< False if its depth buffer is known to be clear.
    };

    /// Into the bound framebuffer, each over the last.
    void paint(std::span<const Layer> layers, const Place& place);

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
    /// Puts the variant of the surface program to use, compiling it if this is the first time.
    const Program& surfaces(std::string_view variant);
    void scissorAround(const Box& pixels) const;
    void paintFaces(const Solid& solid, std::string_view variant);
    void paintLayer(const Layer& layer);
    void eraseDepths();
    void paintAllFaces(const Layer& layer);
    void paintWithDepthBuffer(const Layer& layer);
    void paintLines(const Solid& solid);
    void paintSheets(std::span<const Sheet> sheets);
    void paintStrokes(std::span<const Stroke> strokes, bool mayBeHidden);

    std::map<std::string_view, Program> surfaces_;
    Program lines_;
    Place place_{};
    Box withDepths_; ///< The pixels whose depth may have been written.
    dvec4 targetFromNdc_{0};
    VertexArray strokeVertices_;
    Buffer strokeBuffer_;
    Indices outline_;
    std::map<std::weak_ptr<const Mesh>, UploadedMesh, std::owner_less<>> meshes_;
};

} // namespace frusta::gl
