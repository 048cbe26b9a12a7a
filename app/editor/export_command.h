#pragma once

#include "editor/editor.h"
#include "export/export.h"

namespace frusta {

/// The command line, for a POSIX shell, that writes the same figure.
[[nodiscard]] std::string exportCommand(const Editor& editor, const ExportRequest& request);

} // namespace frusta
