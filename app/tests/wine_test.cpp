#include "base/text.h"
#include "tests/real_window.h"

#include <fmt/ranges.h>

// ./run windows test runs these, and the CommandLine tests, on frusta.exe.
namespace frusta::test {
namespace {

/// It overflows the stack of Assimp's reader.
std::string endlesslyNestedModel() {
    constexpr std::size_t depth = 300'000;
    return fmt::format(R"(<COLLADA version="1.4.1"><library_visual_scenes><visual_scene id="s">{}{})"
                       "</visual_scene></library_visual_scenes></COLLADA>",
                       fmt::join(Words(depth, "<node>"), ""), fmt::join(Words(depth, "</node>"), ""));
}

constexpr std::string_view triangleAsX =
    "xof 0302txt 0032\nMesh { 3; 0;0;0;, 1;0;0;, 0;1;0;; 1; 3;0,1,2;; }\n";

TEST(UnderWine, ItIsAWindowProgramWithAnIconThatNeedsOnlyWindowsOwnLibraries) {
    const std::string program = programCommand().back();
    const std::string headers = Process({"x86_64-w64-mingw32-objdump", "-p", program}).wait().out;
    EXPECT_TRUE(holds(headers, "(Windows GUI)"));
    EXPECT_TRUE(holds(headers, "DLL Name: KERNEL32.dll"));
    EXPECT_FALSE(holds(headers, "DLL Name: lib"));
    const std::string resources = Process({"wrestool", "--list", program}).wait().out;
    EXPECT_TRUE(holds(resources, "GLFW_ICON"));
    EXPECT_TRUE(holds(resources, "--type=24"));
}

TEST(UnderWine, AnyLettersMayBeInAPath) {
    const Folder folder;
    folder.write("Zoë 李/модель 🙂.x", triangleAsX);
    folder.write("Zoë 李/café.toml", "title = 'ü'\n[[object]]\nshape = 'model'\npath = 'модель 🙂.x'");
    const Outcome drawn = runFrusta(folder, {"render", "Zoë 李\\café.toml", "-o", "Zoë 李/图.pdf"});
    EXPECT_EQ(drawn.status, 0) << drawn.err;
    const Outcome reopened = runFrusta(folder, {"print", "Zoë 李/图.pdf"});
    EXPECT_TRUE(holds(reopened.out, "title = \"ü\"\n"));
    EXPECT_TRUE(holds(reopened.out, "Zoë 李/модель 🙂.x"));
    EXPECT_EQ(reopened.err, "");
    EXPECT_TRUE(holds(runFrusta(folder, {"check", "无.cpp"}).err, "无.cpp: no such file"));
}

TEST(UnderWine, WindowsFontsStandInForOtherScripts) {
    const Path font = Path(std::getenv("WINEPREFIX")) / "drive_c/windows/Fonts/chinese.ttc";
    const Words arguments{"render", "--set", "caption=相机", "-o", "a.pdf"};
    const Folder folder;
    remove(font);
    EXPECT_TRUE(holds(runFrusta(folder, arguments).err, "no installed font"));
    copy_file("/usr/share/fonts/truetype/wqy/wqy-microhei.ttc", font);
    EXPECT_EQ(runFrusta(folder, arguments).err, "");
    EXPECT_TRUE(holds(Process({"pdftotext", "a.pdf", "-"}, folder.path()).wait().out, "相机"));
}

TEST(UnderWine, FilesMayBeOnAServer) {
    const Folder folder;
    folder.write("share/course/triangle.x", triangleAsX);
    folder.write("share/course/a.toml", "[[object]]\nshape = 'model'\npath = 'triangle.x'");
    // Wine looks here for the names of servers.
    const Path server = Path(std::getenv("WINEPREFIX")) / "dosdevices/unc" / folder.path().filename();
    create_directories(server.parent_path());
    create_directory_symlink(folder.path(), server);
    const std::string course = fmt::format(R"(\\{}\share\course\)", utf8Of(server.filename()));
    const Outcome drawn = runFrusta(Folder(), {"render", course + "a.toml", "-o", course + "a.svg"});
    const Outcome reopened = runFrusta(Folder(), {"inspect", course + "a.svg"});
    folder.write("other/b.toml", fmt::format("[[object]]\nshape = 'model'\npath = '{}triangle.x'", course));
    const Outcome apart = runFrusta(
        folder, {"render", "other/b.toml", "-o", replaced(course, "share\\course", "other") + "b.svg"});
    const Outcome found = runFrusta(folder, {"inspect", "other/b.svg"});
    remove(server);
    EXPECT_EQ(apart.status, 0) << apart.err;
    EXPECT_EQ(found.err, "");
    EXPECT_EQ(drawn.status, 0) << drawn.err;
    EXPECT_TRUE(holds(folder.read("share/course/a.svg"), "triangle.x"));
    EXPECT_EQ(reopened.err, "");
}

TEST(UnderWine, TheWindowOpensEditsSavesAndSurvivesItsReader) {
    const Folder folder;
    folder.write("nested.dae", endlesslyNestedModel());
    RealWindow window(folder, {"--", "--size", "1280x720", "--lesson", "near-far"});
    window.enter("projection.far", "17");
    window.answerSystemDialog("ctrl+s", "Save the scene", "saved");
    ASSERT_TRUE(eventually([&] { return exists(folder / "saved.toml"); }));
    EXPECT_TRUE(holds(folder.read("saved.toml"), "far = 17"));

    window.answerSystemDialog("ctrl+o", "Open a scene", "nested.dae");
    EXPECT_TRUE(holds(window.shown("dialog.message"), "crashed"));
    window.key("Return");
    window.drag("projection.fovy", {40, 0});
    window.key("ctrl+s");
    EXPECT_TRUE(holds(folder.read("saved.toml"), "fovy = 60"));
    window.xdotool({"key", "ctrl+q"});
    EXPECT_EQ(window.process().wait().status, 0);
}

} // namespace
} // namespace frusta::test
