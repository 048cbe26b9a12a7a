#include "base/region.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>

namespace frusta {
namespace {

TEST(Region, HoldsEachOfItsPixelsOnce) {
    std::mt19937 random(1);
    const auto anyRect = [&random] {
        return Rect{{random() % 12, random() % 12}, {random() % 12, random() % 12}};
    };
    for (int trial = 0; trial < 100; ++trial) {
        const std::array<Rect, 4> added{anyRect(), anyRect(), anyRect(), anyRect()};
        const Rect hole = anyRect();
        const Rect frame{{2, 3}, {15, 14}};
        Region region;
        for (const Rect& rect : added) {
            region.add(rect);
        }
        region = region.without(hole).within(frame);
        int area = 0;
        for (int i = 0; i < 24 * 24; ++i) {
            const dvec2 pixel(ivec2(i % 24, i / 24));
            const auto holds = [pixel](const Rect& rect) { return rect.contains(pixel); };
            const int expected = std::ranges::any_of(added, holds) && !holds(hole) && holds(frame) ? 1 : 0;
            ASSERT_EQ(std::ranges::count_if(region, holds), expected);
            area += expected;
        }
        EXPECT_EQ(region.area(), area);
    }
}

} // namespace
} // namespace frusta
