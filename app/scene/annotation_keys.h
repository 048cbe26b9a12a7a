#pragma once

#include "scene/parameters.h"

// The part of the parameter table that concerns annotations and labels.

namespace frusta {

[[nodiscard]] Parameters parametersOf(Annotation& annotation);

/// The scene's `names`.
[[nodiscard]] Parameter namesParameter(LabelNames& names);
/// A view's `label_offsets` and `hidden_labels`.
[[nodiscard]] Parameters labelParameters(LabelEdits& edits);
[[nodiscard]] Parameter offsetParameter(std::string_view key, std::optional<dvec2>& offset);

/// The key that holds one of an annotation's places.
[[nodiscard]] std::string_view placeKeyOf(AnnotationType type, std::size_t index);

} // namespace frusta
