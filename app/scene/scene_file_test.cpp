#include "scene/scene_file.h"

#include "base/text.h"
#include "camera/camera_conversion.h"
#include "opening/opening.h"
#include "tests/generators.h"

namespace frusta::test {
namespace {

TEST(SceneFile, SavingThenLoadingIsTheIdentity) {
    forAll(
        [] {
            Scene scene{.title = "\"Quoted\" \\ \t\n\x01 Ωж ''' #",
                        .look = {.theme = Theme::Dark, .grid = anyWhole(0, 1) == 0}};
            for (int i = anyWhole(0, 3); i > 0; --i) {
                scene.objects.push_back({fmt::format("o.{}", i), defaultShape(anyWhole(0, 11)),
                                         rgb(anyWhole(0, 0xffffff)), Style::Wire, anySteps()});
            }
            for (int i = anyWhole(1, 5); i > 0; --i) {
                scene.views.push_back(
                    {.name = fmt::format("v {}", i),
                     .camera = converted(anyLookAt(), static_cast<CameraType>(anyWhole(0, 3))),
                     .projection = anyProjection(),
                     .aspectMode = static_cast<AspectMode>(anyWhole(0, 2)),
                     .viewport = {anyVector(1), 1},
                     .turntable = {anyNumber(-90, 90), 1e-300, 0}});
            }
            const std::string text = sceneText(scene, std::nullopt);
            return testing::AssertionResult(sceneOf(text) == scene) << text;
        },
        50);
}

TEST(SceneFile, AnEmptyOneIsTheDefaultScene) {
    const Scene scene = sceneOf("");
    EXPECT_EQ(scene, defaultScene());
    EXPECT_EQ(scene.views[0].camera, Camera(LookAt{{0, 5, 0}, {0, 0, 0}, {0, 0, -1}}));
    EXPECT_EQ(scene.views[3].projection, Projection(Perspective{70, 1, 1, 50}));
}

TEST(SceneFile, FaultsNameTheirLineAndCause) {
    std::string views;
    for (int i = 0; i < 17; ++i) {
        views += "[[view]]\n";
    }
    const std::vector<std::pair<std::string, std::string>> cases{
        {"format = 2", "test.toml:1: this scene has format 2"},
        {"\ntitel = 'a'", "test.toml:2: \"titel\" is not a key of a scene. Did you mean \"title\"?"},
        {"[[object]]\nshape = 'cub'", ":2: \"cub\" is not a shape. Did you mean \"cube\"?"},
        {"[[object]]\nshape = 'sphere'\nradius = nan", ":3: radius must be a number, not nan"},
        {"[[object]]\nshape = 'sphere'\nradius = 0,5", ":3: a number here has a decimal comma"},
        {"[[object]]\nshape = 'model'", "needs a path"},
        {"[[object]]\nshape = 'model'\npath = 'gone.obj'", ":3: gone.obj: no such file"},
        {"[[view]]\ncamera = { eye = 'here' }", ":2: eye must be a list of 3 numbers"},
        {"[[view]]\nname = 'a'\n[[view]]\nname = 'a'", ":4: the name \"a\" is used twice"},
        {"layout = '1x1'", "too small for 4 views"},
        {"[view]", "double brackets"},
        {views, ":17: this is past the limit of 16 views"},
        {"a = " + std::string(100'000, '['), "200 levels"}};
    for (const auto& entry : cases) {
        EXPECT_TRUE(holds(errorOf([&] { sceneOf(entry.first); }), entry.second));
    }
}

TEST(SceneFile, ModelPathsAreRelativeSoThatAFolderCanMove) {
    const Folder folder;
    Progress progress;
    const Path model = folder.write("course/models/a.obj", "v 0 0 0\nv 2 0 0\nv 0 0 4\nf 1 2 3\n");
    saveScene(openScene({.file = model, .zUp = true}, progress), folder / "course/a.toml");
    std::filesystem::rename(folder / "course", folder / "moved");
    const Box bounds = worldOf(openScene({folder / "moved/a.toml"}, progress).objects)->bounds;
    EXPECT_TRUE(same(bounds.high, dvec3(1, 2, 0) * 2.5 / std::sqrt(5), 1e-6));
}

TEST(Settings, TakeBareWordsVectorsAndTablesInOrder) {
    const Scene scene =
        sceneOf("", {"front.name=a.b", "a.b.camera.eye=1,2,3", "a.b.camera.eye.y=7", "layout=4x1",
                     "house.color=#102030", "title=12", "top.turntable={tilt=5}"});
    EXPECT_EQ(lookAtOf(scene.views[2].camera).eye, dvec3(1, 7, 3));
    EXPECT_EQ(scene.layout, ivec2(4, 1));
    EXPECT_EQ(scene.objects[0].color, rgb(0x102030));
    EXPECT_EQ(scene.title, "12");
    EXPECT_EQ(scene.views[0].turntable.tilt, 5);
}

TEST(Settings, ATypeConvertsTheParameters) {
    const View view =
        sceneOf("", {"perspective.projection.type=ortho", "perspective.camera.type=euler"}).views[3];
    EXPECT_NEAR(std::get<Ortho>(view.projection).top, 3.501038, 1e-6);
    EXPECT_EQ(view.camera, Camera(Euler()));
}

TEST(Settings, MistakesSuggestTheNearestName) {
    EXPECT_TRUE(holds(errorOf([] { sceneOf("", {"frnt.camera.eye=1,2,3"}); }), "Did you mean \"front\"?"));
    EXPECT_TRUE(holds(errorOf([] { sceneOf("", {"front.projection.naer=1"}); }), "Did you mean \"near\"?"));
    EXPECT_TRUE(holds(errorOf([] { sceneOf("", {"front.projection.near=0,5"}); }), "decimal comma"));
    EXPECT_TRUE(holds(errorOf([] { sceneOf("", {"front.projection.far=inf"}); }), "must be finite"));
}

} // namespace
} // namespace frusta::test
