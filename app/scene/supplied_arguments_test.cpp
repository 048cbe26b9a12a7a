#include "scene/supplied_arguments.h"

#include "scene/parameters.h"
#include "tests/generators.h"

namespace frusta::test {
namespace {

TEST(SuppliedArguments, WhatIsEnteredIsWhatIsUsed) {
    forAll([] {
        View view{.projection = anyProjection()};
        const Rect cell{{0, 0}, {anyWhole(100, 900), anyWhole(100, 900)}};
        const Shot before = shotOf(view, cell);
        Projection edited = before.used;
        const Parameters arguments = argumentsOf(edited);
        const int which = anyWhole(0, static_cast<int>(arguments.size()) - 1);
        double& number = *std::get<double*>(arguments[which].slot);
        number *= anyNumber(0.3, 0.95);
        editInUse(view, before, edited);
        Projection used = shotOf(view, cell).used;
        return same(dvec3(*std::get<double*>(argumentsOf(used)[which].slot)), dvec3(number));
    });
}

TEST(SuppliedArguments, OnlyASuppliedOneTakesOverAndItCanBeHandedBack) {
    const Rect cell{{0, 0}, {600, 400}};
    View view;
    editInUse(view, shotOf(view, cell), Perspective{.fovy = 50, .aspect = 1.5});
    EXPECT_EQ(view, View{.projection = Perspective{.fovy = 50}});
    for (const double aspect : {0.3, 3.0}) {
        const Perspective typed{.fovy = 50, .aspect = aspect};
        editInUse(view, shotOf(view, cell), typed);
        EXPECT_EQ(shotOf(view, cell).used, Projection(typed));
        EXPECT_EQ(shotOf(view, cell).viewport, cell);
        EXPECT_EQ(diagnose({}, shotOf(view, cell)).findings.at(0).id, "distorted");
        handBack(view, shotOf(view, cell));
        EXPECT_EQ(view, View{.projection = Perspective{.fovy = 50}});
    }
}

} // namespace
} // namespace frusta::test
