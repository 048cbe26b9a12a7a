#pragma once

#include "base/error.h"
#include "scene/model_source.h"
#include "scene/parameters.h"

#include <toml++/toml.h>

// TOML values into parameters, for the scene reader and --set. Private to this folder: toml++ is heavy.
namespace frusta {

inline constexpr std::string_view backslashAdvice =
    R"(Write a path with /, or in single quotes, as in 'C:\models\bunny.obj'.)";

/// An Error that knows the line it comes from.
struct ErrorAtLine : Error {
    ErrorAtLine(std::size_t lineNumber, std::string_view message) : Error("{}", message), line(lineNumber) {}

    std::size_t line;
};

[[nodiscard]] ErrorAtLine errorAt(const toml::node& node, std::string_view message);

/// Throws ErrorAtLine for bad syntax and for nesting past the limit.
[[nodiscard]] toml::table parseToml(std::string_view text);

/// Such as "a list" or "the text \"five\"".
[[nodiscard]] std::string describe(const toml::node& node);

/// Throws ErrorAtLine unless it is text.
[[nodiscard]] const std::string& textFrom(const toml::node& node, std::string_view key);

/// The complaint about a key that `parameters` lack, suggesting the nearest. `owner` is such as "a view".
[[nodiscard]] std::string unknownKey(std::string_view key, const Parameters& parameters,
                                     std::string_view owner,
                                     std::span<const std::string_view> otherKeys = {});

void assign(const Parameter& parameter, const toml::node& value, ModelSource& models);

/// Assigns each key of `table` in the order of the group, so that `type` comes before the keys it selects.
/// `otherKeys` are the caller's to read.
void assignAll(const Group& group, const toml::table& table, std::string_view owner, ModelSource& models,
               std::span<const std::string_view> otherKeys = {});

} // namespace frusta
