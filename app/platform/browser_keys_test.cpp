#include "tests/test_editor.h"

#include <set>

namespace frusta::test {
namespace {

TEST(BrowserKeys, InABrowserNoTwoCommandsShareTheirKeys) {
    const Folder folder;
    TestEditor test(folder);
    std::set<std::string> taken;
    for (const MenuCommand& command : commandsFor(test.editor, {})) {
        const std::string keys = Keyboard{.browser = true}.nameFor(command.chord);
        EXPECT_TRUE(keys.empty() || taken.insert(keys).second) << keys;
    }
    EXPECT_TRUE(taken.contains("Shift+E"));
    for (const char* browsers : {"Ctrl+T", "Ctrl+W", "Ctrl+N", "Ctrl+1", "Ctrl+Plus", "F5", "F12"}) {
        EXPECT_FALSE(taken.contains(browsers)) << browsers;
    }
}

TEST(BrowserKeys, ACapitalIsACommandOnlyInABrowserAndOutsideAField) {
    const Chord capital{.key = 'E', .shift = true};
    EXPECT_EQ(Keyboard{.browser = true}.meantBy(capital, false), (Chord{'E', true}));
    EXPECT_EQ(Keyboard{.browser = true}.meantBy(capital, true), capital);
    EXPECT_EQ(Keyboard().meantBy(capital, false), capital);
    EXPECT_EQ(Keyboard{.command = true}.nameFor({'Z', true, true}), "Cmd+Shift+Z");
}

} // namespace
} // namespace frusta::test
