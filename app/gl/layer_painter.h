#pragma once

#include "figure/figure.h"
#include "gl/context.h"
#include "gl/lines.h"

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
    struct UploadedMesh {
        VertexArray vertices;
        Buffer positions;
        Buffer normals;
        Buffer colors;
        Buffer triangles;
        std::optional<Lines> lines;
        std::optional<Lines> creases;
        std::optional<Lines> wire;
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
    /// Nothing selects the colours of the lines.
    void drawLines(const Lines& lines, const std::optional<Color>& color, double width, double dash = 0);
    void paintLines(const Solid& solid);
    void paintSheets(std::span<const Sheet> sheets);
    void paintStrokes(std::span<const Stroke> strokes, bool mayBeHidden);

    std::map<std::string_view, Program> surfaces_;
    Program lines_;
    Place place_{};
    Box withDepths_; ///< The pixels whose depth may have been written.
    dvec4 targetFromNdc_{0};
    bool hasClipDistances_ = !isOpenGlEs();
    VertexArray sheetVertices_;
    Buffer sheetBuffer_;
    LineCorners corners_;
    Lines passing_; ///< Those that are drawn once: an outline, or strokes.
    std::map<std::weak_ptr<const Mesh>, UploadedMesh, std::owner_less<>> meshes_;
};

} // namespace frusta::gl
