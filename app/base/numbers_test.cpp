#include "base/numbers.h"

#include <gtest/gtest.h>

namespace frusta {
namespace {

TEST(Numbers, AreReadAsPeopleTypeThem) {
    EXPECT_EQ(parseNumber("1,5"), 1.5);
    EXPECT_EQ(parseNumber(" −70.5° "), -70.5);
    EXPECT_EQ(parseNumber("inf"), infinity);
    for (const char* bad : {"", "nan", "1.5.2", "5 5", "five"}) {
        EXPECT_FALSE(parseNumber(bad)) << bad;
    }
}

TEST(Numbers, NeverPrintANegativeZeroNorHideASmallValue) {
    EXPECT_EQ(fixedText(-1e-17, 3, 1e-13), "0.000");
    EXPECT_EQ(fixedText(-0.0, 3), "0.000");
    EXPECT_EQ(fixedText(-0.0002, 3), "-2.0e-4");
    EXPECT_EQ(exactText(-0.0), "0");
    EXPECT_EQ(shortText(dvec3(-1e-17, 2.5, 1e7)), "(0, 2.5, 10000000)");
}

} // namespace
} // namespace frusta
