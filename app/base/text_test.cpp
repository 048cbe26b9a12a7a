#include "base/text.h"

#include <gtest/gtest.h>

#include <array>

namespace frusta {
namespace {

using namespace std::string_literals;

TEST(Text, EveryEncodingGivesTheSameText) {
    for (const std::string& bytes : {"café"s,
                                     "\xEF\xBB\xBF"
                                     "café"s,
                                     "caf\xE9"s,
                                     "\xFF\xFE"
                                     "c\0a\0f\0\xE9\0"s,
                                     "\xFE\xFF\0c\0a\0f\0\xE9"s, "c\0a\0f\0\xE9\0"s}) {
        EXPECT_EQ(decodedText(bytes), "café");
    }
}

TEST(Text, ASuggestionIsTheNearestWordOrAllOfThem) {
    constexpr std::array<std::string_view, 3> words{"near", "far", "lookAt"};
    EXPECT_EQ(suggestion("naer", words), "Did you mean \"near\"?");
    EXPECT_EQ(suggestion("LOOKAT", words), "Did you mean \"lookAt\"?");
    EXPECT_EQ(suggestion("banana", words), "Use near, far or lookAt.");
}

} // namespace
} // namespace frusta
