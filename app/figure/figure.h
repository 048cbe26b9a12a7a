#pragma once

#include "figure/marks.h"
#include "mesh/mesh.h"

// All that is drawn in the views, as a value that knows nothing of OpenGL. The window and every export
// paint the same Figure. Lengths are pixels, from the bottom left of the whole figure.
namespace frusta {

/// A straight line between two points of clip space.
struct Stroke {
    dvec4 from;
    dvec4 to;
    Color fromColor;
    Color toColor;
    double width = 1;
    double dash = 0; ///< The length of a dash with its gap; 0 for a whole line.

    bool operator==(const Stroke&) const = default;
};

/// A mesh as one view sees it.
struct Solid {
    MeshPtr mesh;
    dmat4 clipFromMesh{1};
    dmat3 eyeFromNormal{1};     ///< Not to scale: normals are normalised after it.
    bool mirrored = false;      ///< Faces that look towards the viewer run clockwise.
    std::optional<Color> color; ///< Nothing for the mesh's own.
    bool wire = false;
    std::optional<Color> edgeColor; ///< Of outlines and creases, and of the wire; nothing for no edges.
    double lineWidth = 1;

    bool operator==(const Solid&) const = default;
};

/// What a camera sees, in the order of painting.
struct Picture {
    std::vector<Stroke> backdrop; ///< Behind all else.
    std::vector<Solid> solids;

    bool operator==(const Picture&) const = default;
};

/// One cell of the layout. Nothing that it holds is drawn outside it, so it can be painted alone.
struct Panel {
    Rect cell;
    Rect viewport;
    Color surround;   ///< The cell outside the viewport.
    Color background; ///< The viewport.
    Picture picture;
    std::vector<Mark> marks;

    bool operator==(const Panel&) const = default;
};

/// The panels tile the size exactly.
struct Figure {
    ivec2 size{0};
    std::vector<Panel> panels;
};

} // namespace frusta
