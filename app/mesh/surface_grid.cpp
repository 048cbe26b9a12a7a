#include "mesh/surface_grid.h"

namespace frusta {
namespace {

void addTriangle(Geometry& geometry, Index a, Index b, Index c) {
    const dvec3 start(geometry.positions[a]);
    const dvec3 area = glm::cross(dvec3(geometry.positions[b]) - start, dvec3(geometry.positions[c]) - start);
    if (area != dvec3(0)) {
        const bool agrees =
            glm::dot(area, dvec3(geometry.normals[a] + geometry.normals[b] + geometry.normals[c])) >= 0;
        geometry.triangles.push_back(agrees ? Triangle{a, b, c} : Triangle{a, c, b});
    }
}

} // namespace

void addGrid(Geometry& geometry, const GridOptions& options,
             const std::function<SurfacePoint(double, double)>& surface) {
    const ivec2 cells = options.cells;
    const auto base = static_cast<Index>(geometry.positions.size());
    const auto at = [&](int i, int j) { return base + static_cast<Index>(j * (cells.x + 1) + i); };
    const auto isWire = [](int line, int every) { return every > 0 && line % every == 0; };
    for (int j = 0; j <= cells.y; ++j) {
        for (int i = 0; i <= cells.x; ++i) {
            const SurfacePoint point =
                surface(static_cast<double>(i) / cells.x, static_cast<double>(j) / cells.y);
            geometry.positions.emplace_back(point.position);
            geometry.normals.emplace_back(point.normal);
            if (i > 0 && j > 0) {
                addTriangle(geometry, at(i - 1, j - 1), at(i, j - 1), at(i, j));
                addTriangle(geometry, at(i - 1, j - 1), at(i, j), at(i - 1, j));
            }
            if (j > 0 && isWire(i, options.wireEvery.x)) {
                geometry.wire.push_back({at(i, j - 1), at(i, j)});
            }
            if (i > 0 && isWire(j, options.wireEvery.y)) {
                geometry.wire.push_back({at(i - 1, j), at(i, j)});
            }
        }
    }
}

} // namespace frusta
