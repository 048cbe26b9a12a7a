#pragma once

#include "base/color.h"
#include "base/geometry.h"
#include "text/style.h"

#include <string>
#include <variant>

// Flat things drawn over a picture, in pixels with y upwards.
namespace frusta {

/// With round ends; one of no length is a dot.
struct LineMark {
    dvec2 from;
    dvec2 to;
    double width;
    Color color;

    bool operator==(const LineMark&) const = default;
};

struct BoxMark {
    dvec2 low;
    dvec2 high;
    double cornerRadius;
    Color color;

    bool operator==(const BoxMark&) const = default;
};

/// A filled arrowhead.
struct HeadMark {
    dvec2 tip;
    dvec2 base;
    double halfWidth;
    Color color;

    bool operator==(const HeadMark&) const = default;
};

struct TextMark {
    std::string text;
    dvec2 start; ///< The left end of the baseline.
    TextStyle style;

    bool operator==(const TextMark&) const = default;
};

using Mark = std::variant<LineMark, BoxMark, HeadMark, TextMark>;

} // namespace frusta
