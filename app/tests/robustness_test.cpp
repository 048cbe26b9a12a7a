#include "tests/real_window.h"

#include "base/text.h"
#include "platform/system/own_process.h"

#include <csignal>
#include <random>

namespace frusta::test {
namespace {

/// Runs the program after some shell commands, such as ulimit.
Outcome runAfter(const Folder& folder, const std::string& shell, Words arguments) {
    arguments.insert(arguments.begin(), {"sh", "-c", shell + R"(; exec "$0" "$@")", FRUSTA_PROGRAM});
    return Process(arguments, folder.path()).wait();
}

TEST(Robustness, ScenesAndCodeReadTheSameInEveryEncoding) {
    const Folder folder;
    for (const auto& [ending, text] :
         {std::pair<std::string, std::string>{".TOML", "# é\n[[view]]\nname = \"café\"\n"},
          {".CPP", "// é\ngluPerspective(45, 2, 1, 9);\n"}}) {
        std::string utf16 = "\xFF\xFE";
        for (const char c : replaced(text, "é", "\xE9")) {
            utf16 += {c, '\0'};
        }
        folder.write("plain" + ending, text);
        const std::string wanted = runFrusta(folder, {"inspect", "plain" + ending}).out;
        EXPECT_TRUE(holds(wanted, "P * V"));
        for (const std::string& bytes :
             {"\xEF\xBB\xBF" + text, replaced(text, "\n", "\r\n"), replaced(text, "é", "\xE9"), utf16}) {
            folder.write("mes fichiers/é" + ending, bytes);
            EXPECT_EQ(runFrusta(folder, {"inspect", "mes fichiers/é" + ending}).out, wanted);
        }
    }
}

TEST(Robustness, EachLimitIsRefusedUnderAMemoryCap) {
    const Folder folder;
    std::string objects;
    std::string tori;
    for (int i = 0; i <= 10'000; ++i) {
        objects += "[[object]]\n";
        tori += i < 6000 ? "[[object]]\nshape = 'torus'\n" : "";
    }
    folder.write("objects.toml", objects);
    folder.write("tori.toml", tori);
    std::filesystem::resize_file(folder.write("long.toml", "#"), (4 << 20) + 1);
    std::filesystem::resize_file(folder.write("long.cpp", "/"), (4 << 20) + 1);
    std::filesystem::resize_file(folder.write("huge.obj", "#"), (std::uintmax_t{2} << 30) + 1);
    const std::uint32_t count = 20'000'001;
    std::filesystem::resize_file(
        folder.write("many.stl", std::string(80, ' ').append(reinterpret_cast<const char*>(&count), 4)),
        84 + std::uintmax_t{50} * count);
    folder.write(
        "liar.ply",
        "ply\nformat binary_little_endian 1.0\nelement vertex 4000000000\nproperty float x\nend_header\n");
    folder.write("liar.off", "OFF\n2000000000 1 0\n0 0 0\n");
    const std::vector<std::pair<std::string, std::string>> cases{{"objects.toml", "10,000 objects"},
                                                                 {"tori.toml", "20,000,000 triangles"},
                                                                 {"long.toml", "4 MB"},
                                                                 {"long.cpp", "4 MB"},
                                                                 {"huge.obj", "2 GB"},
                                                                 {"many.stl", "20,000,000 triangles"},
                                                                 {"liar.ply", "promises more"},
                                                                 {"liar.off", "promises more"}};
    for (const auto& [name, message] : cases) {
        const Outcome outcome =
            runAfter(folder, FRUSTA_SANITIZED ? ":" : "ulimit -v 600000", {"inspect", name});
        EXPECT_EQ(outcome.status, 2) << name;
        EXPECT_TRUE(holds(outcome.err, message));
    }
}

TEST(Robustness, AFullDiskLeavesTheOldFileWhole) {
    const Folder folder;
    for (const std::string name : {"a.png", "a.svg", "a.pdf", "a.gif"}) {
        folder.write(name, "old");
        const Outcome outcome =
            runAfter(folder, "ulimit -f 4; export MESA_SHADER_CACHE_DISABLE=true", {"render", "-o", name});
        EXPECT_EQ(outcome.status, 2);
        EXPECT_TRUE(holds(outcome.err, name + ": cannot write the file"));
        EXPECT_EQ(folder.read(name), "old");
    }
    EXPECT_EQ(folder.names().size(), 4);
}

TEST(Robustness, AnOldDriverGetsASentence) {
    const VirtualDisplay display;
    for (const Words& arguments : {Words{"render", "-o", "a.png"}, Words{}}) {
        const Outcome outcome =
            runAfter(Folder(), "export MESA_GL_VERSION_OVERRIDE=2.1 DISPLAY=" + display.name(), arguments);
        EXPECT_EQ(outcome.status, 2);
        EXPECT_TRUE(holds(outcome.err, "needs OpenGL 3.3"));
    }
}

TEST(Robustness, ADriverWithEgl14Renders) {
    const Folder folder;
    const Outcome outcome = runAfter(folder, "export GALLIUM_DRIVER=softpipe",
                                     {"render", "--view", "top", "--size", "120x120", "-o", "a.png"});
    ASSERT_EQ(outcome.status, 0) << outcome.err;
    EXPECT_GT(readPng(folder / "a.png").count([](Color color) { return color.r > color.b + 60; }), 2000);
}

TEST(Robustness, ACrashOfTheModelLibraryIsAnError) {
    Progress progress;
    const auto crash = [](const Path&, Progress&) {
        std::raise(SIGKILL);
        return std::string();
    };
    EXPECT_TRUE(holds(errorOf([&] { static_cast<void>(readInOwnProcess(crash, "", progress)); }), "crashed"));
}

TEST(Window, UnsavedWorkIsOfferedBackAfterAKill) {
    const Folder folder;
    {
        RealWindow window(folder);
        EXPECT_EQ(folder.names(), Words());
        window.enter("projection.far", "17");
        const Path state = folder / ".state/frusta";
        ASSERT_TRUE(eventually([&] {
            return exists(state) &&
                   std::ranges::any_of(std::filesystem::directory_iterator(state),
                                       [](const auto& entry) { return endingOf(entry.path()) == ".toml"; });
        }));
        RealWindow second(folder);
        second.key("F2");
        EXPECT_FALSE(second.has("dialog.title"));
        kill(window.process().id(), SIGKILL);
    }
    RealWindow window(folder);
    window.click("dialog.Recover");
    EXPECT_TRUE(eventually([&] { return window.shown("projection.far") == "17.00"; }));
    window.key("ctrl+q");
    window.click("dialog.Discard");
    EXPECT_EQ(window.process().wait().status, 0);
    EXPECT_TRUE(is_empty(folder / ".state/frusta"));
}

/// One random action, as arguments for xdotool. Most aim at a widget, or few would hit one.
void addRandomAction(Words& chain, std::mt19937& random, const std::vector<ivec2>& targets) {
    const auto below = [&random](std::size_t count) { return random() % count; };
    const auto number = [&](int low, int high) {
        return std::to_string(low + static_cast<int>(below(high - low)));
    };
    const ivec2 place =
        below(4) > 0 && !targets.empty() ? targets[below(targets.size())] : ivec2(below(1280), below(720));
    const Words keys{"space",  "Tab",    "m",         "l",      "r",      "d",         "f",
                     "o",      "c",      "k",         "n",      "a",      "Escape",    "Escape",
                     "Escape", "Return", "Next",      "Next",   "Prior",  "ctrl+z",    "ctrl+shift+z",
                     "ctrl+t", "ctrl+d", "ctrl+w",    "ctrl+c", "ctrl+v", "ctrl+plus", "ctrl+minus",
                     "ctrl+e", "F1",     "BackSpace", "F6",     "Down",   "Down",      "Up",
                     "Left",   "Right",  "shift+Tab", "i",      "alt+v",  "ctrl+Tab",  "7"};
    const Words values{"0", "-1", "1e30", "-1e30", "1e-30", "inf", "180", "0,5", "x", "90"};
    Words action{"mousemove", std::to_string(std::max(place.x, 0)), std::to_string(std::max(place.y, 0))};
    const std::size_t kind = below(100);
    const std::string button = below(4) > 0 ? "1" : number(2, 4);
    Words more{"click", kind < 45 ? "1" : number(4, 6)};
    if (kind >= 52 && kind < 70) {
        more = {"mousedown", button, "mousemove_relative", "--", number(-300, 300), number(-300, 300),
                "mouseup",   button};
    } else if (kind >= 70 && kind < 80) {
        more = {"click",
                "--repeat",
                "2",
                "--delay",
                "1",
                "1",
                "type",
                "--args",
                "1",
                "--delay",
                "1",
                "--",
                values[below(values.size())],
                "key",
                "Return"};
    } else if (kind >= 80) {
        more = {"key", keys[below(keys.size())]};
    }
    chain.insert(chain.end(), action.begin(), action.end());
    chain.insert(chain.end(), more.begin(), more.end());
}

/// FRUSTA_STRESS sets the number of actions, and FRUSTA_SEED the seed. The window checks for GL errors in
/// each frame.
TEST(Window, SurvivesRandomUse) {
    const auto setting = [](const char* name, int usual) {
        return std::getenv(name) != nullptr ? std::stoi(std::getenv(name)) : usual;
    };
    const Folder folder;
    std::mt19937 random(setting("FRUSTA_SEED", 1));
    RealWindow window(folder);
    window.resize({1280, 720});
    for (int done = 1; done <= setting("FRUSTA_STRESS", 150); ++done) {
        if (done % 50 == 0) {
            window.resize(done % 100 == 0 ? ivec2(1, 1) : ivec2(1 + random() % 900, 1 + random() % 600));
            window.key("Tab");
            window.setMinimised(true);
            window.setMinimised(false);
            window.resize({1280, 720});
        }
        Words chain;
        // It neither quits nor leaves its folder, and a presentation would hide every widget.
        if (window.has("dialog.name") || window.has("menu.Quit") || !window.has("status")) {
            chain = {"key", "Escape"};
        } else {
            addRandomAction(chain, random, window.middles());
        }
        ASSERT_NO_THROW(window.xdotool(chain)) << "action " << done << ": " << testing::PrintToString(chain);
        ASSERT_TRUE(window.process().running()) << "action " << done << ": " << window.process().wait().err;
    }
    window.key("Escape");
    EXPECT_TRUE(window.has("frame"));
}

} // namespace
} // namespace frusta::test
