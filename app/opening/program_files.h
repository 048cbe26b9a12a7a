#pragma once

#include "opening/opening.h"

namespace frusta {

/// The headers, modules and shaders that `source` asks for, and those that they ask for. They come from the
/// folder of the request's file and from its `includes`, and from nowhere else, whatever a path or a link
/// says. Throws an Error if one of `includes` is no folder.
[[nodiscard]] std::vector<CarriedFile> filesOfProgram(const Source& source, const OpenRequest& request,
                                                      Progress& progress);

/// Where the carried file called `name` is, for a message; the request's own file if `name` is empty.
[[nodiscard]] Path pathOfCarried(const std::string& name, const OpenRequest& request);

} // namespace frusta
