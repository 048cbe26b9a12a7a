#pragma once

#include "figure/figure.h"

#include <future>
#include <map>

namespace frusta::gl {

/// Coarse copies of large meshes, for a picture that is moving. Each is made on another thread, where
/// there are threads, from the moment that its mesh is first seen.
class StandIns {
public:
    /// Meshes of more than twice `triangles` get a stand-in of that many. A mesh's own drafts are used
    /// where they are wrong by less than `tolerance` pixels.
    StandIns(std::size_t triangles, double tolerance) : triangles_(triangles), tolerance_(tolerance) {}

    /// Puts in those that are ready.
    void substitute(Panel& panel);

private:
    std::size_t triangles_;
    double tolerance_;
    std::map<std::weak_ptr<const Mesh>, std::shared_future<MeshPtr>, std::owner_less<>> made_;
};

} // namespace frusta::gl
