#include "code/libraries/calls.h"

namespace frusta::code {

bool soundsLikeCamera(std::string_view name) {
    return mentions(name, {"lookat", "look_at", "perspective", "frustum", "ortho"}) &&
           !mentions(name, {"orthon", "cull", "intersect", "enable", "toggle", "helper"});
}

} // namespace frusta::code
