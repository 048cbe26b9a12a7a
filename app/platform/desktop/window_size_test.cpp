#include "platform/desktop/window_size.h"

#include <gtest/gtest.h>

namespace frusta::test {
namespace {

TEST(WindowSize, IsScaledOnceAndFitsTheScreen) {
    EXPECT_EQ(openingSizeOn({.room = {3840, 2160}, .scale = 2}, {}), ivec2(3200, 1800));
    const Screen wayland{.room = {1920, 1048}, .scale = 2, .scalesFramebuffer = true};
    EXPECT_EQ(openingSizeOn(wayland, {}), ivec2(1600, 900));
    EXPECT_EQ(openingSizeOn(wayland, {.pixels = ivec2(1600, 1000)}), ivec2(800, 500));
    EXPECT_EQ(openingSizeOn({.room = {1366, 740}}, {.remembered = ivec2(1000, 2000)}), ivec2(1000, 703));
    EXPECT_EQ(openingSizeOn({.room = {1366, 740}}, {.pixels = ivec2(10, 10)}), smallestWindow);
}

} // namespace
} // namespace frusta::test
