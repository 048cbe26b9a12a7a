#pragma once

#include "base/geometry.h"

#include <cstdint>
#include <vector>

namespace frusta {

/// A set of pixels, as rectangles that do not overlap.
class Region {
public:
    Region() = default;
    explicit Region(const Rect& rect) { add(rect); }

    /// `rect` stays in one piece, and the parts that it overlaps give way.
    void add(const Rect& rect);
    [[nodiscard]] Region within(const Rect& rect) const;
    [[nodiscard]] Region without(const Rect& rect) const;
    [[nodiscard]] std::int64_t area() const;
    [[nodiscard]] auto begin() const { return parts_.begin(); }
    [[nodiscard]] auto end() const { return parts_.end(); }

private:
    void keep(const Rect& part);

    std::vector<Rect> parts_;
};

} // namespace frusta
