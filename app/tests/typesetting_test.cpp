#include "base/text.h"
#include "tests/real_window.h"

#include <gif_lib.h>

namespace frusta::test {
namespace {

std::string outputOf(const Folder& folder, const Words& command) {
    const Outcome outcome = Process(command, folder.path()).wait();
    EXPECT_EQ(outcome.status, 0) << command[0] << ": " << outcome.err;
    EXPECT_EQ(outcome.err, "") << command[0];
    return outcome.out;
}

void draw(const Folder& folder, const std::string& name, Words arguments) {
    arguments.insert(arguments.begin(), {FRUSTA_PROGRAM, "render", "-o", name});
    outputOf(folder, arguments);
}

/// The PNG, and then the SVG and the PDF as other programs draw them.
std::array<Image, 3> inEachFormat(const Folder& folder, const Words& arguments) {
    for (const char* name : {"a.png", "a.svg", "a.pdf"}) {
        draw(folder, name, arguments);
    }
    outputOf(folder, {"rsvg-convert", "a.svg", "-o", "svg.png"});
    outputOf(folder, {"pdftoppm", "-r", "288", "-png", "-singlefile", "a.pdf", "pdf"});
    return {readPng(folder / "a.png"), readPng(folder / "svg.png"),
            halved(halved(readPng(folder / "pdf.png")))};
}

bool isInk(Color color) {
    return color.g < 200;
}

TEST(Typesetting, AgreesBetweenPngSvgAndPdf) {
    const Folder folder;
    for (
        const std::string caption :
        {R"($\sqrt[3]{x^2 + y_i'} = \sum_{i=0}^n \hat{n} \cdot \vec{v} \left(\frac{\alpha}{\tan\theta}\right)^2$)",
         R"($\begin{bmatrix} \frac{2n}{r-l} & 0 \\ 0 & 1 \\ a & b \end{bmatrix} \underbrace{P\,V\,M}_{\text{all}}$)",
         "透视投影 הטלה פרספקטיבית الإسقاط المنظوري परिप्रेक्ष्य"}) {
        SCOPED_TRACE(caption);
        folder.write("s.toml",
                     fmt::format("math = true\nlabel_size = 2\nlabels = false\naxes = false\ngrid = false\n"
                                 "[[view]]\ncaption = '''{}'''",
                                 caption));
        const auto [png, svg, pdf] = inEachFormat(folder, {"s.toml", "--size", "800x400"});
        const double ink = static_cast<double>(png.count(isInk)) / (800 * 400);
        ASSERT_GT(ink, 0.004);
        // There are some thirty letters, and one out of place would differ by twice its ink.
        EXPECT_LT(differingShare(png, svg, 110), ink / 50);
        EXPECT_LT(differingShare(png, pdf, 110), ink / 30);
    }
    EXPECT_TRUE(holds(outputOf(folder, {"pdftotext", "a.pdf", "-"}), "透视投影"));
}

TEST(Typesetting, AMistakeStopsAFigureThatWouldShowIt) {
    const Folder folder;
    const Outcome shown =
        runFrusta(folder, {"render", "-o", "a.png", "--set", "math=true", "--set", "caption='a $b^{2$'"});
    EXPECT_EQ(shown.status, 2);
    EXPECT_TRUE(holds(shown.err, "in the caption has a mistake at character 6"));
    EXPECT_EQ(folder.names(), Words());
    const Outcome unseen =
        runFrusta(folder, {"render", "-o", "a.svg", "--set", "math=true", "--set", "notes='$5'"});
    EXPECT_EQ(unseen.status, 0);
    EXPECT_TRUE(holds(unseen.err, "in the notes"));
    draw(folder, "a.svg", {"--set", "caption='a $b^{2$'"});
    folder.write("s.toml", "[[annotation]]\ntype = 'text'\nat = [0, 0, 0]\ntext = '$\\alhpa$'");
    EXPECT_TRUE(holds(runFrusta(folder, {"render", "s.toml", "-o", "b.svg"}).err, "of annotation 1"));
}

TEST(Typesetting, ALetterThatNoFontHasGivesAWarning) {
    const Folder folder;
    const Outcome outcome = runFrusta(folder, {"render", "-o", "a.pdf", "--set", "caption='a\U000E1234'"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_TRUE(holds(outcome.err, "U+E1234"));
}

TEST(Cropping, LeavesASmallMarginInEveryFormat) {
    const Folder folder;
    const Words scene{"--size", "1280x720", "--view", "front", "--bare"};
    draw(folder, "whole.png", scene);
    Words cropped = scene;
    cropped.emplace_back("--crop");
    const auto [png, svg, pdf] = inEachFormat(folder, cropped);
    const auto isDrawn = [](Color color) { return difference(color, rgb(0xffffff)) > 3; };
    EXPECT_NEAR(png.count(isDrawn), readPng(folder / "whole.png").count(isDrawn), 20);
    ivec2 low = png.size;
    ivec2 high(0);
    for (int i = 0; i < png.size.x * png.size.y; ++i) {
        if (const ivec2 pixel(i % png.size.x, i / png.size.x); isDrawn(png.at(pixel))) {
            low = glm::min(low, pixel);
            high = glm::max(high, pixel + 1);
        }
    }
    EXPECT_EQ(low, ivec2(8));
    EXPECT_EQ(png.size - high, ivec2(8));
    for (const Image* other : {&svg, &pdf}) {
        ASSERT_EQ(other->size, png.size);
        EXPECT_LT(differingShare(png, *other, 48), 0.02);
    }
}

TEST(Cropping, AnAnimationHasOneSizeThatHoldsEveryFrame) {
    const Folder folder;
    const Words arguments{"--size", "400x300", "--view", "front", "--bare", "--crop", "--transparent"};
    draw(folder, "still.png", arguments);
    Words moving = arguments;
    moving.insert(moving.end(), {"--frames", "2", "--animate", "front.turntable.angle=0:45"});
    draw(folder, "%d.png", moving);
    EXPECT_EQ(readPng(folder / "0.png").size, readPng(folder / "1.png").size);
    EXPECT_GT(readPng(folder / "0.png").size.x, readPng(folder / "still.png").size.x);
}

TEST(Animation, AGifBouncesAtTheRateAskedFor) {
    const Folder folder;
    draw(folder, "a.gif",
         {"--animate", "perspective.turntable.angle=0:90", "--frames", "7", "--fps", "30", "--bounce",
          "--transparent", "--size", "80x60", "--view", "perspective", "--bare"});
    GifFileType* gif = DGifOpenFileName((folder / "a.gif").c_str(), nullptr);
    ASSERT_EQ(DGifSlurp(gif), GIF_OK);
    int hundredths = 0;
    std::vector<std::vector<GifByteType>> frames;
    for (int i = 0; i < gif->ImageCount; ++i) {
        GraphicsControlBlock control{};
        DGifSavedExtensionToGCB(gif, i, &control);
        hundredths += control.DelayTime;
        frames.emplace_back(gif->SavedImages[i].RasterBits,
                            gif->SavedImages[i].RasterBits + std::size_t{80} * 60);
    }
    DGifCloseFile(gif, nullptr);
    ASSERT_EQ(frames.size(), 12);
    EXPECT_EQ(hundredths, 40);
    for (std::size_t i = 1; i < 6; ++i) {
        EXPECT_TRUE(frames[i] == frames[12 - i] && frames[i] != frames[i - 1]) << i;
    }
    EXPECT_TRUE(holds(runFrusta(folder, {"render", "-o", "a.png", "--bounce"}).err, "--bounce needs"));
}

TEST(Reopening, SurvivesQpdfAndAnEditorsEntities) {
    const Folder folder;
    const Words settings{"--size", "400x300", "--set", "title=\"it's \\\"透视\\\" (a) & <b>\""};
    draw(folder, "a.pdf", settings);
    draw(folder, "a.svg", settings);
    const std::string scene = outputOf(folder, {FRUSTA_PROGRAM, "print", "a.pdf"});
    ASSERT_TRUE(holds(scene, "透视"));
    outputOf(folder, {"qpdf", "--check", "a.pdf"});
    for (const char* option : {"--compress-streams=y", "--linearize", "--qdf", "--object-streams=generate"}) {
        outputOf(folder, {"qpdf", option, "a.pdf", "b.pdf"});
        EXPECT_EQ(outputOf(folder, {FRUSTA_PROGRAM, "print", "b.pdf"}), scene) << option;
    }
    // As Inkscape writes it.
    const std::string svg = folder.read("a.svg");
    const std::size_t start = svg.find("<metadata>");
    const std::size_t end = svg.find("</metadata>");
    folder.write("b.svg", svg.substr(0, start) + replaced(svg.substr(start, end - start), "\"", "&quot;") +
                              svg.substr(end));
    EXPECT_EQ(outputOf(folder, {FRUSTA_PROGRAM, "print", "b.svg"}), scene);
}

TEST(Window, AFieldShowsAndKeepsAnyScript) {
    const Folder folder;
    RealWindow window(folder, {"--set", "perspective.turntable.speed=0"});
    window.click("tab.Style");
    const auto enter = [&window](const std::string& text) {
        window.setClipboard(text);
        window.click("style.caption");
        window.key("ctrl+a");
        window.key("ctrl+v");
        window.key("Return");
        return window.pixelsOf("style.caption");
    };
    // Dear ImGui alone would draw the same question marks for both.
    EXPECT_GT(differingShare(enter("透视投影"), enter("正交相机"), 60), 0.01);

    const std::string hebrew = "\u05D0\u05D1\u05D2";
    enter(hebrew + "\U0002000B");
    EXPECT_EQ(window.saved().caption, hebrew + "\U0002000B");

    // Left of a Hebrew word is its end.
    enter(hebrew);
    window.click("style.caption");
    const Rect field = window.placeOf("style.caption");
    window.clickAt({field.origin.x + 7, field.center().y});
    window.type("x");
    window.key("Return");
    EXPECT_EQ(window.shown("style.caption"), hebrew + "x");
}

} // namespace
} // namespace frusta::test
