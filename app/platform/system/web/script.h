#pragma once

#include "platform/system/system_files.h"

#include <nlohmann/json.hpp>

// The way from the program to the page's script. Bytes go by way of files.
namespace frusta::web {

using Json = nlohmann::json;

/// All that the user has given the page or saved from it.
inline constexpr std::string_view filesFolder = "/files";

/// Files that came with the page, and folders of those that came with a link, are in it under these names.
inline constexpr std::string_view heldName = "page";
inline constexpr std::string_view linkName = "link";

/// The folders that files were given or saved into, the latest first, and then the page's own.
[[nodiscard]] std::vector<Path> givenFolders();

/// Calls that method of the script's `host`, and returns its result.
Json ask(const char* method, const Json& arguments = Json::array());

/// The text stays valid until the next call.
[[nodiscard]] const char* textForScript(const Json& value);

} // namespace frusta::web
