#pragma once

#include "scene/parameters.h"
#include "ui/context.h"

// Widgets made from the parameter table.
namespace frusta::ui {

/// The width of the captions to the left of a row.
[[nodiscard]] float captionWidth(const Context& ui);

/// The width of each of `count` fields that share the rest of the line, less `reserved`.
[[nodiscard]] float fieldWidth(const Context& ui, std::size_t count, float reserved = 0);
/// Continues the line with the next of those fields.
void nextField(const Context& ui);

/// Three fields named NAME.x, NAME.y and NAME.z.
void vectorFields(Context& ui, std::string_view name, dvec3& vector, const Parameter& parameter, float width);

/// A caption and whatever edits that kind of parameter. Returns true if it changed which parameters there
/// are.
bool parameterRow(Context& ui, const Parameter& parameter);

/// A row for each of these keys of the selected view.
void viewRows(Context& ui, std::initializer_list<std::string_view> keys);

/// A title, with the choice that `parameter` holds at the right of its line.
void headingWithChoice(Context& ui, std::string_view title, const Parameter& parameter);

/// Numbers side by side after `caption`, each with its key above it.
void numberStrip(Context& ui, std::string_view caption, float indent, const Parameters& numbers,
                 float reserved = 0);

} // namespace frusta::ui
