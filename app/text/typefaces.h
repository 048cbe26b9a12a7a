#pragma once

#include "text/fonts.h"
#include "text/set_text.h"

#include <unordered_map>

namespace frusta {

/// Sets text, in any script and with its formulas, and remembers what it has set. For one thread at a time.
class Typefaces {
public:
    explicit Typefaces(Fallback fallback = Fallback::System) : fonts_(fallback) {}
    Typefaces(const Typefaces&) = delete;
    Typefaces& operator=(const Typefaces&) = delete;

    /// As one line, in ems. Its faces last as long as this does.
    [[nodiscard]] std::shared_ptr<const SetText> set(std::string_view text, const TextStyle& style) const;
    [[nodiscard]] const Face& face(Font font) const { return fonts_.embedded(font); }

    /// In pixels. The ascent is at least that of a capital, so that short labels share a baseline.
    [[nodiscard]] Extent extent(std::string_view text, const TextStyle& style) const;
    [[nodiscard]] double width(std::string_view text, const TextStyle& style) const;
    /// The height of a capital letter.
    [[nodiscard]] static double capHeight(const TextStyle& style) { return 0.73 * style.size; }

    /// `text`, cut short with an ellipsis if it is wider than `room`.
    [[nodiscard]] std::string fitted(std::string_view text, const TextStyle& style, double room) const;
    /// `text` broken into lines no wider than `room`. A formula is never broken.
    [[nodiscard]] std::vector<std::string> wrapped(std::string_view text, const TextStyle& style,
                                                   double room) const;

private:
    mutable Fonts fonts_;
    mutable std::unordered_map<std::string, std::shared_ptr<const SetText>> known_;
    mutable std::size_t knownBytes_ = 0;
};

} // namespace frusta
