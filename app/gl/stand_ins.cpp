#include "gl/stand_ins.h"

#include "mesh/coarser.h"
#include <utility>

namespace frusta::gl {

void StandIns::substitute(Panel& panel) {
    std::erase_if(made_, [](const auto& entry) { return entry.first.expired(); });

    for (Layer& layer : panel.layers) {
        for (Solid& solid : layer.solids) {
            if (solid.mesh->triangles.size() + solid.mesh->lines.size() <= 2 * triangles_) {
                continue;
            }
            std::shared_future<MeshPtr>& future = made_[solid.mesh];
            if (!future.valid()) {
                future = std::async(std::launch::async, [mesh = solid.mesh, most = triangles_]() mutable {
                    return coarser(*std::exchange(mesh, nullptr), most); // The future must not keep it alive.
                });
            }
            if (future.wait_for(std::chrono::seconds(0)) == std::future_status::ready) {
                solid.mesh = future.get();
            }
        }
    }
}

} // namespace frusta::gl
