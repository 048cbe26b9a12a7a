#pragma once

#include "scene/scene.h"

// What follows the "#" in the address of the page. It comes from anyone, and has the limits of a file.
namespace frusta {

struct Link {
    std::optional<std::string> lesson;
    std::optional<std::string> scene; ///< The text of a scene file.
    /// For a page within another: the paths of the arguments to show, as --set has them.
    std::optional<std::vector<std::string>> embedded;

    bool operator==(const Link&) const = default;
};

/// It holds only characters that need no escaping in an address or in HTML, and "&". Throws an Error if it
/// would be longer than the limit.
[[nodiscard]] std::string fragmentOf(const Link& link);
/// Throws an Error that names the cause. Keys that it does not know are left alone.
[[nodiscard]] Link linkIn(std::string_view fragment);

/// Throws an Error for a scene with a model, which is a file of its own.
[[nodiscard]] std::string linkedText(const Scene& scene);

/// An element of HTML that shows `address` within a page.
[[nodiscard]] std::string frameFor(std::string_view address, std::string_view title);

} // namespace frusta
