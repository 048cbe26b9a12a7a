#pragma once

#include "base/files.h"

#include <memory>

// Where the desktop keeps what belongs to a user. Host explains them.
namespace frusta {

[[nodiscard]] Path userSettingsFolder();
[[nodiscard]] Path userStateFolder();
[[nodiscard]] std::shared_ptr<void> lockedFile(const Path& file);

} // namespace frusta
