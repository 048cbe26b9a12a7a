#pragma once

#include "scene/scene.h"

// Views that name other views. Each keeps its own copy of what it shares, so that nothing else in the program
// has to look anything up; `followLinks` brings the copies into line after a change.

namespace frusta {

/// Every key of a view that holds another view's name.
struct LinkKey {
    std::string_view key;
    std::string View::* name;
    bool shares; ///< Such links must not run in a circle.
};
inline constexpr std::array<LinkKey, 5> linkKeys{{{"observes", &View::observes, false},
                                                  {"compare", &View::compare, false},
                                                  {"camera_from", &View::cameraFrom, true},
                                                  {"projection_from", &View::projectionFrom, true},
                                                  {"size_from", &View::sizeFrom, true}}};

/// Carries what changed between the two scenes to all that depends on it: a new name or a removal to whatever
/// named it, and a shared camera, projection or size to the views that share it, whichever of them changed.
void followLinks(const Scene& before, Scene& after);

/// Throws a SceneFlaw for a link to nothing, to its own view, or in a circle.
void checkLinks(const Scene& scene);

/// What turns the scene for a view, outermost first. An observer looks at the world of the view that it
/// observes, so it has that view's turntables, inside its own.
[[nodiscard]] std::vector<Turntable> turntablesOf(const Scene& scene, std::size_t view);

} // namespace frusta
