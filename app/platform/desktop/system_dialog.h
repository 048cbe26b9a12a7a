#pragma once

#include "platform/host.h"

struct GLFWwindow;

namespace frusta {

/// Windows' own file dialog, or that of a Unix desktop by way of its kdialog or zenity, so that no toolkit is
/// linked. Null outside a desktop session, or where neither is installed, as on macOS.
[[nodiscard]] std::unique_ptr<FileDialog> systemDialogFor(const FileRequest& request, GLFWwindow* owner);

} // namespace frusta
