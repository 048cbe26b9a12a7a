#pragma once

#include "platform/host.h"

namespace frusta {

/// The file dialog of a Unix desktop, by way of its kdialog or zenity, so that no toolkit is linked.
/// Null outside a desktop session, or where neither is installed.
[[nodiscard]] std::unique_ptr<FileDialog> systemDialogFor(const FileRequest& request);

} // namespace frusta
