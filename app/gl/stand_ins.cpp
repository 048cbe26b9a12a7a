#include "gl/stand_ins.h"

#include "gl/footprint.h"
#include "mesh/coarser.h"
#include "platform/system/worker.h"

#include <cmath>
#include <utility>

namespace frusta::gl {

namespace {

MeshPtr draftFor(const Solid& solid, const Rect& viewport, double tolerance) {
    MeshPtr chosen = solid.mesh;
    if (const auto pixels = chosen->drafts.empty() ? std::nullopt : footprintOf(solid, viewport)) {
        // Exact for a cube seen face on, and too large from any other side.
        const double pixelsPerUnit = pixels->radius() / chosen->bounds.radius() * std::sqrt(1.5);
        for (const Draft& draft : solid.mesh->drafts) {
            chosen = draft.error * pixelsPerUnit < tolerance ? draft.mesh : chosen;
        }
    }
    return chosen;
}

} // namespace

void StandIns::substitute(Panel& panel) {
    std::erase_if(made_, [](const auto& entry) { return entry.first.expired(); });

    for (Layer& layer : panel.layers) {
        for (Solid& solid : layer.solids) {
            solid.mesh = draftFor(solid, panel.viewport, layer.depthBuffer ? 0 : tolerance_);
            if (solid.mesh->triangles.size() + solid.mesh->lines.size() <= 2 * triangles_) {
                continue;
            }
            std::shared_future<MeshPtr>& future = made_[solid.mesh];
            if (!future.valid()) {
                future = std::async(hasThreads() ? std::launch::async : std::launch::deferred,
                                    [mesh = solid.mesh, most = triangles_]() mutable {
                                        return coarser(*std::exchange(mesh, nullptr),
                                                       most); // The future must not keep it alive.
                                    });
            }
            if (future.wait_for(std::chrono::seconds(0)) != std::future_status::timeout) {
                solid.mesh = future.get();
            }
        }
    }
}

} // namespace frusta::gl
