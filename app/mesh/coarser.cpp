#include "mesh/coarser.h"

#include <meshoptimizer.h>

namespace frusta {

MeshPtr coarser(const Mesh& mesh, std::size_t most) {
    Geometry geometry{.origin = mesh.origin, .positions = mesh.positions, .colors = mesh.colors};
    if (!mesh.triangles.empty()) {
        geometry.triangles.resize(mesh.triangles.size());
        const std::size_t corners =
            meshopt_simplifySloppy(geometry.triangles[0].data(), mesh.triangles[0].data(),
                                   3 * mesh.triangles.size(), &mesh.positions[0].x, mesh.positions.size(),
                                   sizeof(glm::vec3), 3 * std::min(most, mesh.triangles.size()), 1, nullptr);
        geometry.triangles.resize(corners / 3);
        geometry.triangles.shrink_to_fit();
    }
    for (std::size_t i = 0; i < mesh.lines.size(); i += mesh.lines.size() / most + 1) {
        geometry.lines.push_back(mesh.lines[i]);
    }
    Mesh result = *buildMesh(std::move(geometry));
    // Coarsening makes sharp edges that the model does not have.
    if (mesh.creases.size() < result.creases.size() / 4) {
        result.creases.clear();
    }
    return std::make_shared<const Mesh>(std::move(result));
}

} // namespace frusta
