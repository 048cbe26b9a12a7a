#include "scene/lessons.h"

#include "base/text.h"
#include "opening/opening.h"
#include "tests/real_window.h"

#include <gif_lib.h>

#include <csignal>

namespace frusta::test {
namespace {

Outcome render(const Folder& folder, const std::string& name, Words arguments) {
    arguments.insert(arguments.begin(), {"render", "-o", name});
    Outcome outcome = runFrusta(folder, arguments);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return outcome;
}

std::string tool(const Folder& folder, const Words& command) {
    const Outcome outcome = Process(command, folder.path()).wait();
    EXPECT_EQ(outcome.status, 0) << command[0] << ": " << outcome.err;
    EXPECT_EQ(outcome.err, "") << command[0];
    return outcome.out;
}

/// An eighth of the range, in any channel, counts as visible.
void expectVectorsLikePixels(const Folder& folder, Words arguments) {
    SCOPED_TRACE(arguments.back());
    arguments.insert(arguments.begin(), {"--size", "1280x720"});
    for (const char* name : {"a.png", "a.svg", "a.pdf"}) {
        render(folder, name, arguments);
    }
    tool(folder, {"rsvg-convert", "a.svg", "-o", "svg.png"});
    // Poppler moves each letter to a whole pixel, so it gets four times as many.
    tool(folder, {"pdftocairo", "-r", "144", "-png", "-singlefile", "a.pdf", "pdf"});
    const Image png = readPng(folder / "a.png");
    for (const char* name : {"svg.png", "pdf.png"}) {
        const Image read = readPng(folder / name);
        const Image other = read.size == png.size ? read : halved(read);
        EXPECT_LT(differingShare(png, other, 32), 0.01) << name;
        EXPECT_LT(differingPatches(png, other, 32), 20) << name;
    }
}

TEST(Vectors, EveryLessonLooksLikeItsPng) {
    const Folder folder;
    for (const Lesson& lesson : lessons()) {
        expectVectorsLikePixels(folder, {"--lesson", std::string(lesson.name)});
    }
}

TEST(Vectors, IntersectionsCyclesClippingAndStylesComeOutRight) {
    const Folder folder;
    std::string cycle;
    for (int i = 0; i < 3; ++i) {
        cycle += fmt::format("[[object]]\nshape = 'cube'\ncolor = '{}'\ntransform = [{{rotate=[{},0,0,1]}}, "
                             "{{translate=[0,1,0]}}, {{rotate=[15,0,1,0]}}, {{scale=[2.6,0.3,0.1]}}]\n",
                             std::array{"#f00", "#0f0", "#00f"}[i], 120 * i);
    }
    folder.write("cycle.toml", cycle + "[[view]]");
    folder.write("crossed.toml",
                 "[[object]]\nshape = 'torus'\ncolor = '#f80'\n[[object]]\nshape = "
                 "'teapot'\n[[view]]\ncamera = { eye = [2, 2, 3] }\nprojection = { near = 2.8, far = 5 }");

    expectVectorsLikePixels(folder, {"cycle.toml"});
    expectVectorsLikePixels(folder, {"--bare", "crossed.toml"});
    expectVectorsLikePixels(folder, {"crossed.toml", "--set", "drawing=lines", "--set", "theme=dark"});
    expectVectorsLikePixels(folder,
                            {"--lesson", "pipeline", "--set", "observer.stage=2.6", "--set", "theme=print"});
    const Image grey = readPng(folder / "a.png");
    EXPECT_EQ(
        grey.count([](Color color) { return std::abs(color.r - color.g) + std::abs(color.g - color.b) > 2; }),
        0);
}

TEST(Vectors, TheTeapotIsSmallPlainAndSeamless) {
    const Folder folder;
    render(folder, "a.svg", {"--set", "house.shape=teapot"});
    const std::string svg = folder.read("a.svg");
    EXPECT_LT(svg.size(), 1'500'000);
    for (const char* feature : {"<image", "<text", "<filter", "<mask", "<use", "Gradient"}) {
        EXPECT_FALSE(holds(svg, feature));
    }
    render(folder, "b.svg",
           {"--set", "house.shape=sphere", "--set", "house.radius=5", "--set", "front.camera.eye.z=9",
            "--view", "front", "--size", "400x400", "--bare", "--transparent"});
    tool(folder, {"rsvg-convert", "b.svg", "-o", "b.png"});
    EXPECT_EQ(readPng(folder / "b.png").count([](Color color) { return color.a < 235; }), 0);
}

TEST(Vectors, AVeryLargeModelAloneIsAnImageWithAMessage) {
    const Folder folder;
    constexpr int side = 360;
    std::string obj;
    for (int i = 0; i < side * side; ++i) {
        obj += fmt::format("v {} {} 0\n", i % side, i / side);
        obj += i % side > 0 && i >= side ? fmt::format("f -1 -2 -{} -{}\n", side + 2, side + 1) : "";
    }
    folder.write("big.obj", obj);
    EXPECT_TRUE(holds(render(folder, "a.svg", {"big.obj", "--view", "front", "--size", "400x300"}).err,
                      "250,000 triangles"));
    EXPECT_TRUE(holds(folder.read("a.svg"), "<image"));
    EXPECT_TRUE(holds(folder.read("a.svg"), "<path"));
}

TEST(Captions, StayTextWhateverTheyHold) {
    const Folder folder;
    const std::string caption = R"(Évariste Ωμέγα Жук </svg> <b>&amp; (x) \ %d ]]> %frusta-scene-begin)";
    for (const char* name : {"a.svg", "a.pdf"}) {
        render(folder, name, {"--set", "caption=" + caption});
        Progress progress;
        EXPECT_EQ(openScene({folder / name}, progress).caption, caption);
    }
    tool(folder, {"rsvg-convert", "a.svg", "-o", "a.png"});
    EXPECT_FALSE(holds(folder.read("a.svg"), "<b>"));
    EXPECT_TRUE(holds(tool(folder, {"pdftotext", "a.pdf", "-"}), caption));
    const std::string fonts = tool(folder, {"pdffonts", "a.pdf"});
    EXPECT_TRUE(holds(fonts, "Inter"));
    EXPECT_FALSE(holds(fonts, " no "));
}

TEST(Reopening, EachFormatGivesBackTheSceneUnlessItIsLeftOut) {
    const Folder folder;
    const std::string wanted = runFrusta(folder, {"inspect", "--json", "--lesson", "snowman", "--fit"}).out;
    for (const std::string name : {"a.png", "a.svg", "a.pdf"}) {
        render(folder, name, {"--lesson", "snowman", "--fit"});
        EXPECT_EQ(runFrusta(folder, {"inspect", "--json", name}).out, wanted);
        render(folder, name, {"--lesson", "snowman", "--no-scene", "--size", "200x100"});
        EXPECT_FALSE(holds(folder.read(name), "lookAt"));
        EXPECT_TRUE(holds(runFrusta(folder, {"inspect", name}).err, name + ": this figure carries no scene"));
    }
}

TEST(Reopening, HoldsNoAbsolutePathAndSurvivesAMissingModel) {
    const Folder folder;
    folder.write("models/m.obj", "v 0 0 0\nv 2 0 0\nv 0 1 0\nf 1 2 3\n");
    render(folder, "far.png", {STANFORD_BUNNY, "--size", "64x64"});
    EXPECT_FALSE(holds(folder.read("far.png"), "glmark2"));
    render(folder, "a.svg", {utf8Of(folder / "models/m.obj")});
    EXPECT_FALSE(holds(folder.read("a.svg"), utf8Of(folder.path().filename())));
    EXPECT_TRUE(holds(runFrusta(folder, {"inspect", "a.svg"}).out, "1 triangle"));
    std::filesystem::remove(folder / "models/m.obj");
    const Outcome outcome = runFrusta(folder, {"inspect", "a.svg"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_TRUE(holds(outcome.err, "models/m.obj"));
    EXPECT_TRUE(holds(outcome.out, "view \"front\""));
}

TEST(Pixels, ALargerFigureLooksTheSameAndPassesTheTileSize) {
    const Scene scene = lessonScene("look-at");
    const Image small = rendered(scene, {1280, 720});
    const Image large = rendered(scene, {2560, 1440});
    EXPECT_LT(differingShare(small, halved(large), 48), 0.005);
}

TEST(Animation, AGifLoopsWithOnePalette) {
    const Folder folder;
    render(folder, "a.gif",
           {"--animate", "perspective.turntable.angle=0:360", "--frames", "4", "--size", "320x240"});
    render(folder, "last.png", {"--set", "perspective.turntable.angle=270", "--size", "320x240"});
    EXPECT_TRUE(holds(folder.read("a.gif"), "NETSCAPE2.0"));
    GifFileType* gif = DGifOpenFileName((folder / "a.gif").c_str(), nullptr);
    ASSERT_EQ(DGifSlurp(gif), GIF_OK);
    EXPECT_EQ(gif->ImageCount, 4);
    Image shown{{320, 240}, std::vector<Color>(std::size_t{320} * 240)};
    for (const SavedImage& frame : std::span(gif->SavedImages, gif->ImageCount)) {
        EXPECT_EQ(frame.ImageDesc.ColorMap, nullptr);
        for (std::size_t i = 0; i < shown.pixels.size(); ++i) {
            const GifColorType color = gif->SColorMap->Colors[frame.RasterBits[i]];
            shown.pixels[i] =
                frame.RasterBits[i] == 255 ? shown.pixels[i] : Color{color.Red, color.Green, color.Blue};
        }
    }
    DGifCloseFile(gif, nullptr);
    EXPECT_LT(differingShare(shown, readPng(folder / "last.png"), 12), 0.002);
}

TEST(Animation, NumberedFilesEachCarryTheirFrame) {
    const Folder folder;
    render(folder, "%s-%02d.svg",
           {"--animate", "front.camera.eye=0,0,5:4,0,5", "--animate", "house.size=1:2", "--frames", "3"});
    EXPECT_EQ(folder.names(), Words({"%s-00.svg", "%s-01.svg", "%s-02.svg"}));
    EXPECT_TRUE(holds(runFrusta(folder, {"print", "%s-01.svg"}).out, "eye = [2, 0, 5]"));
    const std::vector<std::pair<Words, std::string>> refusals{
        {{"-o", "a.png", "--animate", "house.size=1:2"}, "step-%02d.png"},
        {{"-o", "a.gif", "--animate", "title=1:2"}, "not a number or a vector"},
        {{"-o", "a.gif", "--animate", "house.size=1:2", "--frames", "2001"}, "2000"},
        {{"-o", "a.gif", "--animate", "front.camera.eye=1:2"}, "3 numbers"}};
    for (auto [arguments, message] : refusals) {
        arguments.insert(arguments.begin(), "render");
        EXPECT_TRUE(holds(runFrusta(folder, arguments).err, message));
    }
}

TEST(Animation, CancellingLeavesNothingBehind) {
    const Folder folder;
    for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) {
        Process process(
            {FRUSTA_PROGRAM, "render", "-o", "%d.png", "--animate", "house.size=1:2", "--frames", "2000"},
            folder.path());
        ASSERT_TRUE(eventually([&] { return folder.names().size() > 1; }));
        kill(process.id(), number);
        EXPECT_EQ(process.wait().status, 2);
        EXPECT_EQ(folder.names(), Words());
    }
}

TEST(Window, TheExportDialogFollowsTheOpenScene) {
    const Folder folder;
    runFrusta(folder, {"render", "--lesson", "look-at", "-o", "old.pdf", "--size", "800x600", "--view",
                       "observer", "--transparent"});
    RealWindow window(folder, {"--set", "perspective.turntable.speed=0"});
    window.key("ctrl+e");
    window.click("dialog.Choose");
    window.click("dialog.Choose.turntable");
    window.enter("dialog.fps", "10");
    EXPECT_TRUE(holds(window.shown("dialog.command"), "angle=0:360 --frames 60 --fps 10"));
    EXPECT_FALSE(window.has("dialog.scene"));
    window.key("Escape");
    window.drop(folder / "old.pdf");
    ASSERT_TRUE(eventually([&] { return window.has("view.observer") && !window.has("dialog.title"); }));
    window.key("ctrl+e");
    EXPECT_TRUE(
        holds(window.shown("dialog.command"), "--size 800x600 --view observer --transparent -o old.pdf"));
    EXPECT_FALSE(window.has("view.camera"));
}

TEST(Window, TheExportDialogWritesWhatItsCommandWouldAndTheFigureReopens) {
    const Folder folder;
    RealWindow window(folder, {"--set", "perspective.turntable.speed=0"});
    window.enter("projection.fovy", "50");
    window.key("ctrl+e");
    const Image preview = window.pixelsOf("dialog.preview");
    window.click("dialog.matrices.numbers");
    EXPECT_GT(differingShare(preview, window.pixelsOf("dialog.preview"), 32), 0.05);
    window.click("dialog.caption");
    window.type("it's $(here)");
    window.click("dialog.square");
    const std::string command = window.shown("dialog.command");
    window.click("dialog.Export…");
    window.type("mine");
    window.key("Return");
    ASSERT_TRUE(eventually([&] { return std::filesystem::exists(folder / "mine.png"); }));
    tool(folder, {"sh", "-c", FRUSTA_PROGRAM + command.substr(6)});
    EXPECT_EQ(differingShare(readPng(folder / "mine.png"), readPng(folder / "figure.png"), 0), 0);
    window.key("ctrl+n");
    window.click("dialog.Discard");
    EXPECT_TRUE(eventually(
        [&] { return window.shown("projection.fovy") == "70.0°" && !window.has("dialog.title"); }));
    window.drop(folder / "mine.png");
    ASSERT_TRUE(eventually(
        [&] { return window.shown("projection.fovy") != "70.0°" && !window.has("dialog.title"); }));
    EXPECT_EQ(std::get<Perspective>(window.saved().views[3].projection).fovy, 50);
}

} // namespace
} // namespace frusta::test
