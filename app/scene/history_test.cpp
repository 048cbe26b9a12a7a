#include "scene/history.h"

#include <gtest/gtest.h>

namespace frusta {
namespace {

void retitle(History& history, const char* title) {
    Scene scene = history.scene();
    scene.title = title;
    history.edit(scene);
}

TEST(History, AGestureIsOneStepAndUndoingItLeavesNothingUnsaved) {
    History history(defaultScene());
    retitle(history, "a");
    retitle(history, "ab");
    EXPECT_TRUE(history.unsaved());
    history.undo();
    EXPECT_EQ(history.scene(), defaultScene());
    EXPECT_FALSE(history.unsaved());
    history.redo();
    EXPECT_EQ(history.scene().title, "ab");
}

TEST(History, TurningIsNoEditAndIsNotUndone) {
    History history(defaultScene());
    history.advance(1);
    EXPECT_FALSE(history.unsaved());
    retitle(history, "a");
    history.advance(1);
    history.undo();
    EXPECT_EQ(history.scene().views[3].turntable.angle, 40);
}

} // namespace
} // namespace frusta
