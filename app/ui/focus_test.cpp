#include "ui/focus.h"

#include <gtest/gtest.h>

namespace frusta::test {
namespace {

using ui::Focus;

/// Numbers 1 and 2 over buttons 3 and 4, button 5 in another region, and perhaps a list of 6, 7 and 8.
struct Form {
    Focus focus;
    bool listOpen = false;
    Focus::Id held = 0;
    Focus::Visit visit;

    Form() { frame({}); }

    bool frame(std::optional<Chord> chord, bool clicked = false) {
        const bool taken = focus.beginFrame(chord, false, clicked);
        held = 0;
        const auto stop = [this](Focus::Id id, ivec2 place) {
            focus.addStop(id, {place * 30, {25, 25}}, id <= 2 ? Focus::Kind::Number : Focus::Kind::Button,
                          id == 7);
            if (focus.visit(id).held) {
                held = id;
                visit = focus.visit(id);
            }
        };
        for (int i = 0; i < 4; ++i) {
            stop(i + 1, {i % 2, i / 2});
        }
        focus.nextRegion();
        stop(5, {0, 9});
        if (listOpen) {
            const Focus::Layer layer(focus, true);
            for (int i = 6; i <= 8; ++i) {
                stop(i, {0, i});
            }
        }
        focus.endFrame();
        return taken;
    }

    Focus::Id after(Chord chord) {
        frame(chord);
        return held;
    }
};

TEST(Focus, LeavesTheKeysToTheViewsUntilItIsCalled) {
    Form form;
    EXPECT_FALSE(form.frame(Chord{key::tab}));
    EXPECT_EQ(form.after({key::function(6)}), 1);
    EXPECT_FALSE(form.frame(Chord{' '})) << "Space still pauses";
    EXPECT_EQ(form.after({key::function(6)}), 5);
    EXPECT_EQ(form.after({key::function(6)}), 0);
    EXPECT_EQ(form.after({.key = key::function(6), .shift = true}), 5);
    form.frame({}, true);
    EXPECT_EQ(form.held, 0);
}

TEST(Focus, MovesInOrderAndInSpace) {
    Form form;
    form.after({key::function(6)});
    EXPECT_EQ(form.after({key::right}), 1);
    EXPECT_EQ(form.visit.nudge, 1);
    EXPECT_EQ(form.after({key::tab}), 2);
    form.frame({});
    EXPECT_TRUE(form.visit.tabbedTo);
    EXPECT_EQ(form.after({key::down}), 4);
    EXPECT_EQ(form.after({key::down}), 4);
    EXPECT_EQ(form.after({key::left}), 3);
    EXPECT_EQ(form.after({key::enter}), 3);
    EXPECT_TRUE(form.visit.pressed);
    EXPECT_EQ(form.after({key::escape}), 0);
}

TEST(Focus, AListStartsAtItsChoiceAndGivesTheFocusBack) {
    Form form;
    form.after({key::function(6)});
    form.listOpen = true;
    form.frame({});
    EXPECT_EQ(form.after({key::down}), 8);
    EXPECT_EQ(form.after({key::down}), 6);
    form.listOpen = false;
    form.frame({});
    form.frame({});
    EXPECT_EQ(form.held, 1);
}

} // namespace
} // namespace frusta::test
