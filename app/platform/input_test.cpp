#include "platform/input.h"

#include <gtest/gtest.h>

namespace frusta::test {
namespace {

using event::Action;

FrameInput lastAfter(InputQueue& queue, const std::vector<Event>& events) {
    for (const Event& event : events) {
        queue.push(event);
    }
    FrameInput input;
    while (queue.pending()) {
        input = queue.take();
    }
    return input;
}

TEST(Input, CapsLockAsCtrlMakesChordsAndDoesNotStick) {
    constexpr int capsLock = 280;
    InputQueue queue;
    EXPECT_EQ(lastAfter(queue,
                        {event::Key{capsLock, Action::Press}, event::Key{'Z', Action::Press, modifier::ctrl}})
                  .chord,
              (Chord{'Z', true}));
    EXPECT_EQ(lastAfter(queue, {event::Key{'Z', Action::Release, modifier::ctrl}}).modifiers, modifier::ctrl);
    EXPECT_EQ(lastAfter(queue, {event::Key{capsLock, Action::Release, modifier::ctrl}}).modifiers, 0);
}

TEST(Input, OneShiftOutlastsTheOther) {
    InputQueue queue;
    const int left = key::firstModifier;
    EXPECT_EQ(lastAfter(queue, {event::Key{left, Action::Press},
                                event::Key{left + 4, Action::Press, modifier::shift},
                                event::Key{left, Action::Release, modifier::shift}})
                  .modifiers,
              modifier::shift);
    EXPECT_EQ(lastAfter(queue, {event::Key{left + 4, Action::Release, modifier::shift}}).modifiers, 0);
}

TEST(Input, AModifierFromAnotherWindowLastsForItsDragAlone) {
    InputQueue queue;
    EXPECT_EQ(lastAfter(queue, {event::Button{0, true, modifier::shift}, event::Move{dvec2(5)}}).modifiers,
              modifier::shift);
    EXPECT_EQ(lastAfter(queue, {event::Button{0, false, modifier::shift}}).modifiers, 0);
    EXPECT_EQ(
        lastAfter(queue, {event::Key{key::firstModifier + 1, Action::Press}, event::FocusLost()}).modifiers,
        0);
}

TEST(Input, ADoubleClickIsJudgedByWhenTheClicksMayHaveCome) {
    const auto isDouble = [](double earliest, double latest, dvec2 place) {
        InputQueue queue;
        return lastAfter(queue,
                         {event::Move{dvec2(0)}, event::Button{0, true, 0, 1, 1}, event::Button{0, false},
                          event::Move{place}, event::Button{0, true, 0, earliest, latest}})
            .doubleClick;
    };
    EXPECT_TRUE(isDouble(1.1, 1.1, {1, 1}));
    EXPECT_TRUE(isDouble(1, 3, {1, 1})) << "during a frame of two seconds";
    EXPECT_FALSE(isDouble(1.5, 1.5, {1, 1}));
    EXPECT_FALSE(isDouble(1.1, 1.1, {20, 1}));
}

TEST(Input, TypingWaitsForItsFieldWhileAReleaseGoesOn) {
    InputQueue queue;
    for (const Event& event : std::vector<Event>{event::Key{key::enter, Action::Release},
                                                 event::Character{'1'}, event::Character{'2'}}) {
        queue.push(event);
    }
    EXPECT_TRUE(queue.take(true).key);
    EXPECT_TRUE(queue.take(true).characters.empty());
    EXPECT_TRUE(queue.take().characters == U"12");
}

} // namespace
} // namespace frusta::test
