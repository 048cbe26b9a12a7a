#include "base/expression.h"

#include "tests/support.h"

namespace frusta::test {
namespace {

TEST(Expression, FollowsTheUsualRules) {
    for (const auto& [text, value] : std::vector<std::pair<std::string, double>>{{"16/9", 16.0 / 9},
                                                                                 {"1,5", 1.5},
                                                                                 {"1 + 2*3", 7},
                                                                                 {"−(1+2) × 3", -9},
                                                                                 {"-2^2", -4},
                                                                                 {"2^3^2", 512},
                                                                                 {"8/4/2", 1},
                                                                                 {"2*-3", -6},
                                                                                 {"1e-3*2", 0.002},
                                                                                 {"800.0f / 600", 4.0 / 3},
                                                                                 {"70°/2", 35},
                                                                                 {"sqrt(16)", 4},
                                                                                 {"2*atan(1)", 90},
                                                                                 {"TAN(45)", 1}}) {
        EXPECT_NEAR(evaluated(text), value, 1e-12) << text;
    }
    EXPECT_EQ(evaluated("inf"), infinity);
}

TEST(Expression, NamesWhatIsWrong) {
    for (const auto& [text, cause] :
         std::vector<std::pair<std::string, std::string>>{{"", "a number is missing"},
                                                          {"1/0", "divides by zero"},
                                                          {"(1+2", "bracket"},
                                                          {"2 3", "operator"},
                                                          {"cos(pi/4)", "in degrees"},
                                                          {"sqrt(-1)", "no finite value"},
                                                          {"1.2.3+1", "\"1.2.3\""},
                                                          {std::string(201, '('), "limit of 200"}}) {
        EXPECT_TRUE(
            holds(errorOf([&expression = text] { static_cast<void>(evaluated(expression)); }), cause));
    }
}

} // namespace
} // namespace frusta::test
