#pragma once

#include "code/libraries/opengl/arguments.h"
#include "code/sighting.h"

namespace frusta::code::opengl {

inline constexpr std::size_t mostVertices = 200'000;

/// What one call draws. With neither a shape nor vertices, that is not known.
struct Geometry {
    std::optional<Object> object;
    std::shared_ptr<Primitives> primitives;
    Taint taint;
    int line = 0;
};

/// Joins all the positions in the way of a mode such as GL_QUAD_STRIP. False for a mode that is not known.
bool connect(Primitives& primitives, int mode);

void addTo(Primitives& primitives, const Primitives& more);

[[nodiscard]] bool isShapeCall(std::string_view name);
/// For GLUT's shapes and GLU's quadrics.
[[nodiscard]] Geometry shapeDrawnBy(const Command& command, bool wireQuadric);

/// The vertices between glBegin and glEnd.
class Batch {
public:
    explicit Batch(const Command& begin);

    void add(const Command& vertex, std::optional<Color> color);
    /// One vertex from the arrays, in its own colour if it has one.
    void add(const Geometry& element, std::optional<Color> color, const Taint& control);
    void doubt(std::size_t remark) { geometry_.taint.add(remark); }
    [[nodiscard]] bool isDoubted(const Notebook& notebook) const {
        return notebook.restsOnGuess(geometry_.taint);
    }
    /// Whether it is known to draw nothing. A fragment may leave its vertices out.
    [[nodiscard]] bool isEmpty(const Notebook& notebook) const {
        return notebook.wholeProgram && !lost_ && geometry_.primitives->positions.empty() &&
               geometry_.taint.remarks().empty() && notebook.control.remarks().empty();
    }
    /// Something adds vertices that are not known.
    void lose() { lost_ = true; }
    [[nodiscard]] Geometry finished() &&;

private:
    void append(const dvec3& position, std::optional<Color> color);

    Geometry geometry_;
    std::optional<int> mode_;
    bool colored_ = false;
    bool lost_ = false;
};

/// For glRect.
[[nodiscard]] Geometry rectangleDrawnBy(const Command& command);
/// For glRasterPos.
[[nodiscard]] Geometry pointDrawnBy(const Command& command);

/// For glColor, or the colour of glMaterial. Nothing if it is not known.
[[nodiscard]] std::optional<Color> colorOf(const Command& command, std::size_t first);

} // namespace frusta::code::opengl
