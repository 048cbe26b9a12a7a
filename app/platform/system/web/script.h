#pragma once

#include "platform/system/system_files.h"

#include <nlohmann/json.hpp>

// The way from the program to the page's script. Bytes go by way of files.
namespace frusta::web {

using Json = nlohmann::json;

/// All that the user has given the page or saved from it.
inline constexpr std::string_view filesFolder = "/files";

/// Calls that method of the script's `host`, and returns its result.
Json ask(const char* method, const Json& arguments = Json::array());

/// The text stays valid until the next call.
[[nodiscard]] const char* textForScript(const Json& value);

} // namespace frusta::web
