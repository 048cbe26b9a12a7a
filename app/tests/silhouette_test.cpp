#include "tests/real_window.h"

namespace frusta::test {
namespace {

constexpr ivec2 programsWindow{480, 320};

/// What the program draws when it is compiled and run: white on black, which becomes transparent.
Image realPictureOf(const Path& source, const char* library) {
    const Folder folder;
    const Outcome compiled =
        Process({CXX_COMPILER, source.string(), "-o", "main", library, "-lGLU", "-lGL"}, folder.path())
            .wait();
    EXPECT_EQ(compiled.status, 0) << compiled.err;
    const VirtualDisplay display;
    const std::string bytes = Process({"./main"}, folder.path(), {"DISPLAY=" + display.name()}).wait().out;
    Image image{programsWindow};
    for (int y = programsWindow.y - 1; y >= 0; --y) {
        for (int x = 0; x < programsWindow.x; ++x) {
            const bool lit = bytes.at(4 * static_cast<std::size_t>(y * programsWindow.x + x)) != 0;
            image.pixels.push_back(lit ? rgb(0xffffff) : Color{0, 0, 0, 0});
        }
    }
    return image;
}

TEST(Silhouette, FrustaDrawsWhatTheCompiledProgramDraws) {
    for (const auto& [name, library] : {std::pair{"glut.c", "-lglut"}, std::pair{"glfw.cpp", "-lglfw"}}) {
        const Folder folder;
        const Path source = Path(FRUSTA_SOURCE) / "app/tests/programs/running" / name;
        const Outcome drawn = runFrusta(folder, {"render", source.string(), "--bare", "--transparent",
                                                 "--size", "480x320", "-o", "read.png"});
        ASSERT_EQ(drawn.status, 0) << drawn.err;
        const double overlap =
            silhouetteOverlap(readPng(folder / "read.png"), realPictureOf(source, library));
        RecordProperty(name, fmt::format("{:.4f}", overlap));
        EXPECT_GT(overlap, 0.98) << name;
    }
}

} // namespace
} // namespace frusta::test
