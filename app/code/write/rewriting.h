#pragma once

#include "scene/scene.h"

// Changes to the user's code.
namespace frusta::code {

/// `source` with `name` defined as `value`, in place of any earlier value.
[[nodiscard]] Source withDefine(Source source, std::string_view name, std::string_view value);

/// `source` with the fix of a finding of its reading carried out.
[[nodiscard]] Source withFix(Source source, const Finding& finding);

/// `source` with the arguments in which `wanted` differs from the view of its name written anew. Nothing
/// where no such change makes the code give that camera and projection.
[[nodiscard]] std::optional<Source> withArgumentsOf(const View& wanted, const Source& source);

} // namespace frusta::code
