#pragma once

#include "code/libraries/opengl/geometry.h"

namespace frusta::code::opengl {

/// The sightings so far, within the limits on objects and vertices.
class Sightings {
public:
    explicit Sightings(Notebook& notebook) : notebook_(notebook) {}

    void add(Sighting sighting);
    /// Vertices that follow others under the same matrices become one object with them.
    void addJoining(Sighting sighting);

    void forget();

    [[nodiscard]] std::vector<Sighting>& all() { return all_; }

private:
    void countVertices(Sighting& sighting);
    void keep(Sighting sighting);

    Notebook& notebook_;
    std::vector<Sighting> all_;
    std::shared_ptr<Primitives> growing_; ///< The last sighting's, once it is a copy of its own.
    std::size_t vertices_ = 0;
    bool full_ = false;
};

} // namespace frusta::code::opengl
