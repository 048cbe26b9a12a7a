#include "tests/real_window.h"

#include "base/text.h"
#include "scene/annotation.h"

#include <fstream>
#include <sstream>

namespace frusta::test {
namespace {

/// The example of the manual's page: a flag, a camera and its observer, with two annotations.
std::string manualsScene() {
    std::ostringstream page;
    page << std::ifstream(FRUSTA_SOURCE "/docs/annotations.md").rdbuf();
    const std::string text = page.str();
    const std::size_t start = text.find("```toml\n") + 8;
    return text.substr(start, text.find("```", start) - start);
}

void writeWords(RealWindow& window, const std::string& words) {
    window.type(words);
    window.key("Return");
}

/// Anchors are on offer while the pointer is over the view.
ivec2 anchorIn(RealWindow& window, const std::string& view, const std::string& anchor) {
    window.hover("view." + view);
    return window.middleOf("anchor." + anchor);
}

TEST(Drawing, TheFigureOfProjectorsIsMadeWithTheMouse) {
    const Folder folder;
    RealWindow window(folder, {"--size", "1366x768"});
    for (const std::string view : {"top", "right", "perspective"}) {
        window.drag("view." + view, {8, 0});
        window.click("menu.Layout");
        window.click("menu.Remove view");
    }
    for (const char* widget : {"tab.Objects", "objects.Remove", "objects.Add", "objects.Add.polygon",
                               "objects.object.letters", "objects.object.color.#e8833a", "tab.Style",
                               "style.grid", "style.axes", "tab.Camera", "projection.type.perspective"}) {
        window.click(widget);
    }
    window.drag("projection.near", {150, 0});
    window.drag("projection.fovy", {-36, 0});
    window.click("tools.Observe");
    window.click("view.observer", 2);
    for (const char* widget : {"tab.View", "dimensions.none", "volume.window", "observer.frame",
                               "observer.sight", "observer.projectors", "title"}) {
        window.click(widget);
    }
    writeWords(window, "Projectors");
    const Rect cell = window.placeOf("view.observer");
    window.dragFrom(cell.origin + ivec2(500, 100), {-280, 0});
    window.click("menu.View");
    window.click("menu.Fit the scene");

    window.click("observer.label.eye", 2);
    writeWords(window, "COP");
    for (int corner = 0; corner < 3; ++corner) {
        const char letter = "ABC"[corner];
        window.click(fmt::format("observer.label.{}", letter), 2);
        writeWords(window, fmt::format("${}$", letter));
        window.click("draw.tool.Text");
        window.clickAt(anchorIn(window, "observer", fmt::format("front.image(polygon.corner({}))", corner)) +
                       ivec2(2, -2));
        writeWords(window, fmt::format("${}'$", letter));
    }
    window.drag("observer.label.0", {-16, 6});
    window.drag("observer.label.1", {14, 28});

    const Scene scene = window.saved();
    const View& observer = scene.views.at(1);
    EXPECT_EQ(observer.title, "Projectors");
    EXPECT_EQ(observer.observer, (Observer{.dimensions = Dimensions::None,
                                           .frame = false,
                                           .sight = false,
                                           .volume = VolumeShown::Window,
                                           .projectors = true}));
    EXPECT_TRUE(allFindings(surveyOf(scene, {})).empty());
    EXPECT_EQ(scene.names, (LabelNames{{"eye", "COP"}, {"A", "$A$"}, {"B", "$B$"}, {"C", "$C$"}}));
    ASSERT_EQ(scene.annotations.size(), 3);
    EXPECT_EQ(scene.annotations[1].text, "$B'$");
    EXPECT_EQ(scene.annotations[1].offset, dvec2(14, -11));
    EXPECT_EQ(placeText(scene.annotations[2].places[0]), "front.image(polygon.corner(2))");
    // As in the textbooks: the centre of projection, then the image, then the triangle.
    EXPECT_LT(window.middleOf("observer.label.eye").x + 100, window.middleOf("observer.label.2").x);
    EXPECT_LT(window.middleOf("observer.label.2").x + 100, window.middleOf("observer.label.C").x);
    EXPECT_GT(
        window.pixelsOf("view.observer").count([](Color c) { return c.r > c.g + 50 && c.b > c.g + 30; }),
        600);
}

TEST(Drawing, EachToolPlacesAndEachDragIsOneUndoStep) {
    const Folder folder;
    folder.write("saved.toml", manualsScene());
    RealWindow window(folder, {"--size", "1366x768", "saved.toml"});
    const Scene start = window.saved();
    const ivec2 corner = window.placeOf("view.outside").origin;
    window.click("tab.Draw");
    window.click("draw.tool.Arrow");
    const ivec2 eye = anchorIn(window, "outside", "camera.eye");
    window.dragFrom(eye, corner + ivec2(60, 560) - eye);
    window.click("draw.chosen.color.green");
    window.click("draw.chosen.dashed");
    const Scene drawn = window.saved();
    EXPECT_EQ(drawn.views, start.views);
    const Annotation& arrow = drawn.annotations.at(2);
    EXPECT_EQ(placeText(arrow.places[0]), "camera.eye");
    EXPECT_TRUE(arrow.places[1].plain() && arrow.dashed && arrow.color == Tint(Hue::Green));
    EXPECT_LE(glm::distance(dvec2(window.middleOf("outside.place.2.1")), dvec2(corner + ivec2(60, 560))), 2);

    window.drag("outside.place.2.1", {60, 20});
    EXPECT_NE(window.saved(), drawn);
    window.key("ctrl+z");
    window.drag("outside.label.center", {40, 70});
    EXPECT_TRUE(window.saved().views[1].labels.offsets.contains("center"));
    window.key("Delete");
    EXPECT_FALSE(window.has("outside.label.center"));
    window.click("draw.hidden.center");
    EXPECT_TRUE(window.has("outside.label.center"));
    for (int step = 0; step < 3; ++step) {
        window.key("ctrl+z");
    }
    EXPECT_EQ(window.saved(), drawn);

    const auto clickAll = [&](const std::string& tool, std::initializer_list<ivec2> places) {
        window.click("draw.tool." + tool);
        for (const ivec2 place : places) {
            window.clickAt(corner + place);
        }
    };
    clickAll("Polygon", {{200, 80}, {300, 80}, {300, 150}, {230, 160}, {200, 80}});
    clickAll("Angle", {{400, 80}, {340, 120}, {400, 160}});
    clickAll("Dimension", {{160, 600}, {400, 600}});
    window.drag("outside.line.5", {0, -30});
    clickAll("Line", {{200, 550}});
    window.key("Escape");
    window.drag("outside.label.1", {44, 0});
    const Scene all = window.saved();
    ASSERT_EQ(all.annotations.size(), 6);
    EXPECT_EQ(all.annotations[3].places.size(), 4);
    EXPECT_EQ(all.annotations[4].type, AnnotationType::Angle);
    EXPECT_EQ(all.annotations[5].shift, 30);
    EXPECT_NEAR(all.annotations[1].places[0].numbers.x, 0.3, 0.003);
    window.key("Delete");
    EXPECT_EQ(window.saved().annotations.size(), 5);
}

TEST(Drawing, AnnotationsAgreeBetweenPngSvgAndPdf) {
    const Folder folder;
    // Each has a colour of its own, by which it is found in each picture.
    const std::vector<std::pair<Color, std::string>> drawn{
        {rgb(0xff0000),
         "type = 'text'\nat = 'cell(0.2, 0.9)'\ntext = 'Near $\\sqrt{x^2}$'\nsize = 60\nbold = true"},
        {rgb(0x00ff00), "type = 'point'\nat = 'perspective.eye(2, 2, -5)'"},
        {rgb(0x0000ff), "type = 'line'\nfrom = [-4, 0, 0]\nto = [-3, 2, 0]\nwidth = 4\ndashed = true"},
        {rgb(0xff00ff), "type = 'arrow'\nfrom = 'house.center'\nto = [4, 1, 0]\nwidth = 4"},
        {rgb(0x00ffff), "type = 'dimension'\nfrom = [-3, -2, 0]\nto = [3, -2, 0]\nshift = -30\nwidth = 4"},
        {rgb(0xffff00),
         "type = 'angle'\nfrom = [-5, -2, 0]\nat = [-4, -2, 0]\nto = [-5, -1, 0]\nwidth = 4\nradius = 70"},
        {rgb(0x008000), "type = 'polygon'\npoints = [[3, -1, 0], [5, -1, 0], [4, -0.5, 0], [5, 0.5, "
                        "0]]\nopacity = 0.5\nwidth = 0"}};
    std::string scene = "labels = false\ngrid = false\naxes = false\n[[view]]\nname = 'perspective'\n";
    for (const auto& [color, keys] : drawn) {
        scene += fmt::format("[[annotation]]\ncolor = '{}'\n{}\n", hexText(color), keys);
    }
    folder.write("a.toml", scene);
    for (const char* name : {"a.png", "a.svg", "a.pdf"}) {
        ASSERT_EQ(runFrusta(folder, {"render", "a.toml", "--size", "1280x720", "-o", name}).status, 0);
    }
    ASSERT_EQ(Process({"rsvg-convert", "a.svg", "-o", "svg.png"}, folder.path()).wait().status, 0);
    ASSERT_EQ(Process({"pdftocairo", "-r", "144", "-png", "-singlefile", "a.pdf", "pdf"}, folder.path())
                  .wait()
                  .status,
              0);
    EXPECT_TRUE(holds(Process({"pdftotext", "a.pdf", "-"}, folder.path()).wait().out, "Near"));
    const Image png = readPng(folder / "a.png");
    for (const Image& other : {readPng(folder / "svg.png"), halved(readPng(folder / "pdf.png"))}) {
        ASSERT_EQ(other.size, png.size);
        for (const auto& [color, keys] : drawn) {
            // Thin things are mostly edge. The area's tint has to be exact, or grey edges would pass for it.
            const bool area = keys.find("opacity") != std::string::npos;
            const auto isIt = [area, shown = area ? mixed(color, rgb(0xffffff), 0.5) : color](Color any) {
                return difference(any, shown) < (area ? 4 : 60);
            };
            const auto count = static_cast<double>(png.count(isIt));
            EXPECT_GT(count, 30) << keys;
            EXPECT_NEAR(static_cast<double>(other.count(isIt)) / count, 1, 0.15) << keys;
            EXPECT_LT(glm::distance(other.middleOf(isIt), png.middleOf(isIt)), 3) << keys;
        }
    }
}

} // namespace
} // namespace frusta::test
