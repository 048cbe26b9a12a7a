#include "base/region.h"

namespace frusta {

void Region::keep(const Rect& part) {
    if (!part.empty()) {
        parts_.push_back(part);
    }
}

void Region::add(const Rect& rect) {
    if (!rect.empty()) {
        *this = without(rect);
        parts_.push_back(rect);
    }
}

std::int64_t Region::area() const {
    std::int64_t sum = 0;
    for (const Rect& part : parts_) {
        sum += std::int64_t{part.size.x} * part.size.y;
    }
    return sum;
}

Region Region::within(const Rect& rect) const {
    Region result;
    for (const Rect& part : parts_) {
        result.keep(intersection(part, rect));
    }
    return result;
}

Region Region::without(const Rect& rect) const {
    Region result;
    for (const Rect& part : parts_) {
        const Rect hole = intersection(part, rect);
        if (hole.empty()) {
            result.keep(part);
            continue;
        }
        const ivec2 before = hole.origin - part.origin;
        const ivec2 after = part.end() - hole.end();
        result.keep({part.origin, {part.size.x, before.y}});
        result.keep({{part.origin.x, hole.end().y}, {part.size.x, after.y}});
        result.keep({{part.origin.x, hole.origin.y}, {before.x, hole.size.y}});
        result.keep({{hole.end().x, hole.origin.y}, {after.x, hole.size.y}});
    }
    return result;
}

} // namespace frusta
