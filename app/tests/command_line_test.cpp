#include "tests/image.h"
#include "tests/process.h"

#include <nlohmann/json.hpp>

namespace frusta::test {
namespace {

using Json = nlohmann::json;

dmat4 matrixIn(const Json& rows) {
    dmat4 matrix(0);
    for (int i = 0; i < 16; ++i) {
        matrix[i % 4][i / 4] = rows.at(i / 4).at(i % 4).get<double>();
    }
    return matrix;
}

Json report(const Folder& folder, Words arguments) {
    arguments.insert(arguments.begin(), {"inspect", "--json"});
    return Json::parse(runFrusta(folder, arguments).out);
}

TEST(CommandLine, TheReportHoldsTheSnowmansNumbers) {
    const Folder folder;
    folder.write("snowman.toml", snowman);
    const Json json = report(folder, {"snowman.toml", "--size", "600x400"});
    const Json& view = json["views"][0];
    EXPECT_EQ(view["viewport"], Json({0, 0, 600, 400}));
    EXPECT_TRUE(same(matrixIn(view["view"]), fromRows({0, -1, 0, 15}, {0, 0, -1, 0}, {1, 0, 0, -30})));
    EXPECT_TRUE(same(matrixIn(view["projection"]) * matrixIn(view["inverse_projection"]), dmat4(1)));
    EXPECT_TRUE(same(matrixIn(view["turntable"]), dmat4(1)));
    EXPECT_EQ(view["findings"], Json::array());
    EXPECT_TRUE(same(transformed(matrixIn(json["objects"][2]["matrix"]), {0, 0, 5}), {7.5, 25, 0}));
    EXPECT_EQ(json["objects"][2]["triangles"], 96);
    EXPECT_EQ(json["objects"][0]["bounds"], Json({{-10, 0, -10}, {10, 20, 10}}));
}

TEST(CommandLine, ViewsTileAnOddSizeExactly) {
    const Json views = report(Folder(), {"--size", "101x51"})["views"];
    EXPECT_EQ(views[0]["viewport"], Json({0, 25, 50, 26}));
    EXPECT_EQ(views[3]["viewport"], Json({50, 0, 51, 25}));
}

TEST(CommandLine, DegenerateCamerasRenderAndNeverPrintNan) {
    const Folder folder;
    for (const std::string setting :
         {"front.projection.left=3", "front.camera.up=0,0,1", "front.camera.eye=0,0,0",
          "perspective.projection.aspect=0", "perspective.projection.fovy=180"}) {
        const std::string view = setting.substr(0, setting.find('.'));
        const Json json = report(folder, {"--set", setting, "--view", view})["views"][0];
        EXPECT_TRUE(json["view"].is_null() || json["projection"].is_null()) << setting;
        EXPECT_EQ(json["findings"][0]["severity"], "error") << setting;
        const std::string text = runFrusta(folder, {"inspect", "--set", setting}).out;
        EXPECT_TRUE(holds(text, "does not exist"));
        EXPECT_FALSE(holds(text, "nan"));
        EXPECT_EQ(runFrusta(folder, {"render", "--set", setting, "--size", "320x200", "-o", "a.png"}).status,
                  0);
    }
}

TEST(CommandLine, TheBunnyIsFittedAndRenders) {
    const Folder folder;
    const Json object = report(folder, {STANFORD_BUNNY})["objects"][0];
    EXPECT_EQ(object["triangles"], 69666);
    const Json& high = object["bounds"][1];
    EXPECT_NEAR(glm::length(dvec3(high[0].get<double>(), high[1].get<double>(), high[2].get<double>())), 2.5,
                1e-5);
    EXPECT_EQ(runFrusta(folder, {"render", STANFORD_BUNNY, "-o", "B.PNG", "--view", "front", "--size",
                                 "400x300", "--bare", "--transparent"})
                  .status,
              0);
    const Image image = readPng(folder / "B.PNG");
    EXPECT_EQ(image.size, ivec2(400, 300));
    EXPECT_EQ(image.at({200, 130}).a, 255);
    EXPECT_EQ(image.at({20, 20}).a, 0);
}

TEST(CommandLine, APrintedSceneGivesTheSameReport) {
    const Folder folder;
    const Words changes{"--set",     "top.camera.type=euler", "--set", "title=a \"b\" \\ ü", "--set",
                        "layout=4x1"};
    Words print{"print", "--as", "toml"};
    print.insert(print.end(), changes.begin(), changes.end());
    folder.write("printed.toml", runFrusta(folder, print).out);
    EXPECT_EQ(report(folder, {"printed.toml"}), report(folder, changes));
}

TEST(CommandLine, BadUsageExitsWithTwoAndNamesTheCause) {
    const Folder folder;
    folder.write("bad.toml", "title = 'x'\n\n[[view]]\nprojection = { fov = 3 }");
    folder.write("old.png", "precious");
    std::vector<std::pair<Words, std::string>> cases{
        {{"rendr"}, "Did you mean \"render\"?"},
        {{"inspect", "--jsn"}, "Did you mean \"--json\"?"},
        {{"inspect", "--view", "frnt"}, "Did you mean \"front\"?"},
        {{"inspect", "--size", "16385x10"}, "16,384"},
        {{"inspect", "absent.obj"}, "absent.obj: no such file"},
        {{"inspect", "."}, "a folder"},
        {{"render"}, "-o"},
        {{"render", "-o", "a.jpg"}, ".png"},
        {{"render", "-o", "no/a.png"}, "folder does not exist"},
        {{"render", "bad.toml", "-o", "old.png"}, "bad.toml:4: \"fov\""},
        {{"print", "--as", "tom"}, "Did you mean \"toml\"?"}};
    if (programCommand().size() == 1) {
        cases.emplace_back(Words(), "frusta render"); // There is no display.
    }
    for (const auto& [arguments, message] : cases) {
        const Outcome outcome = runFrusta(folder, arguments);
        EXPECT_EQ(outcome.status, 2) << message;
        EXPECT_EQ(outcome.out, "");
        EXPECT_TRUE(holds(outcome.err, message));
    }
    EXPECT_EQ(folder.names(), Words({"bad.toml", "old.png"}));
    EXPECT_EQ(folder.read("old.png"), "precious");
}

TEST(CommandLine, HelpAndVersionNeedNoDisplay) {
    EXPECT_EQ(runFrusta(Folder(), {"--version"}).out, "frusta " FRUSTA_VERSION "\n");
    EXPECT_TRUE(holds(runFrusta(Folder(), {"render", "--help"}).out, "--transparent"));
}

} // namespace
} // namespace frusta::test
