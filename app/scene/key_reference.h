#pragma once

#include <string>

namespace frusta {

/// Every key of a scene with its default and its meaning, as Markdown, made from the parameter table.
[[nodiscard]] std::string keyReference();

} // namespace frusta
