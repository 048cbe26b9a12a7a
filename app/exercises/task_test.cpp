#include "base/text.h"
#include "exercises/by_hand.h"
#include "exercises/pictures.h"
#include "exercises/rules.h"
#include "exercises/working.h"
#include "scene/lessons.h"
#include "scene/links.h"
#include "scene/scene_file.h"
#include "tests/image.h"
#include "tests/support.h"
#include "text/formula.h"

namespace frusta::test {
namespace {

/// With each reply as the words of its cells, or as the place of its choice.
Marking triedWith(const Scene& scene, const std::vector<std::vector<std::string>>& cells,
                  std::size_t task = 0) {
    const Wording wording;
    std::vector<Reply> replies =
        blankReplies(answersOf(scene.tasks[task], situationOf(scene, scene.tasks[task]), wording));
    for (std::size_t i = 0; i < cells.size(); ++i) {
        replies[i] = replies[i].cells.empty() ? Reply{.choice = std::stoul(cells[i][0])} : Reply{cells[i]};
    }
    return markedWork(scene, scene.tasks[task], replies, wording);
}

TEST(Tasks, TheLessonsTakeTheCoursesAnswers) {
    EXPECT_TRUE(triedWith(lessonScene("triangle"), {{"-1", "2", "-3", "1"}}, 1).solved);
    EXPECT_TRUE(triedWith(lessonScene("snowman"), {{"30"}, {"90"}, {"0"}, {"-90"}}).solved);
    EXPECT_TRUE(triedWith(lessonScene("snowman"), {{"100", "200"}, {"1/8"}}, 1).solved);
    const Marking partly = triedWith(lessonScene("triangle"), {{"1", "0", "0"}, {"0", "", ""}});
    EXPECT_FALSE(partly.solved);
    EXPECT_TRUE(partly.parts[0].right);
    EXPECT_TRUE(holds(partly.message, "Right so far"));
}

TEST(Tasks, AnAuthorsOwnAnswerHasItsTolerance) {
    const Scene scene = sceneOf("[[task]]\nvalue = 1.5\ntolerance = 0.1\nhint = 'Halve it.'\n"
                                "[[task]]\nchoices = ['up', 'down, then left']\nright = 'down, then left'\n"
                                "[[task]]\nvalue = [1, 2, 3, 4, 5, 6, 7, 8, 9]");
    EXPECT_EQ(sceneOf(sceneText(scene, {})), scene);
    for (const char* typed : {"1,4", "1.6", " 3/2 ", "sqrt(2)"}) {
        EXPECT_TRUE(triedWith(scene, {{typed}}).solved) << typed;
    }
    EXPECT_TRUE(holds(triedWith(scene, {{"1.61"}}).message, "Halve it."));
    EXPECT_EQ(triedWith(scene, {{"-1.5"}}).cause, "sign");
    EXPECT_TRUE(triedWith(scene, {{"2√(1/2)"}}).solved && triedWith(scene, {{"0.5 sqrt(9)"}}).solved);
    EXPECT_TRUE(holds(triedWith(scene, {{"$x"}}).message, R"("\$x" is not a number)"));
    EXPECT_FALSE(triedWith(scene, {{"inf"}}).solved);
    EXPECT_FALSE(triedWith(scene, {{""}}).solved);
    EXPECT_TRUE(triedWith(scene, {{"1"}}, 1).solved);
    EXPECT_FALSE(triedWith(scene, {{"0"}}, 1).solved);
    EXPECT_EQ(triedWith(scene, {{"1", "4", "7", "2", "5", "8", "3", "6", "9"}}, 2).cause, "transposed");
}

TEST(Tasks, ASmallNumberIsNotZero) {
    const Scene scene = sceneOf("view = [{ projection = { fovy = 90, near = 0.004 } }]\ntask = [{ ask = "
                                "'top' }, { value = [0.002, 0] }]");
    EXPECT_TRUE(triedWith(scene, {{"0.004"}}).solved);
    EXPECT_FALSE(triedWith(scene, {{"0"}}).solved);
    EXPECT_FALSE(triedWith(scene, {{"0.002", "0.002"}}, 1).solved);
}

TEST(Tasks, AnotherConventionIsStatedAndCountsItsOwnPixels) {
    const Scene scene = sceneOf(
        "trace = { point = [0, 1.25, 0] }\nview = [{ convention = 'vulkan', projection = { fovy = 90 } }]\n"
        "task = [{ ask = 'point.pixel', window = [400, 400] }]");
    EXPECT_TRUE(
        holds(givenText(scene.tasks[0], situationOf(scene, scene.tasks[0]), Wording()), "from the top left"));
    EXPECT_TRUE(triedWith(scene, {{"200", "250"}}).solved);
    EXPECT_EQ(triedWith(scene, {{"200", "150"}}).cause, "y-down");
}

TEST(Tasks, AWrongAnswerThatNoSlipGivesIsNotBlamedOnOne) {
    const Marking marking = triedWith(lessonScene("triangle"), {{"0.3", "7", "2"}});
    EXPECT_EQ(marking.cause, "");
    EXPECT_EQ(marking.parts[0].wrongCells, std::vector({true, true, true}));
}

TEST(Tasks, AWrongMatrixIsNotBlamedOnceTheNumbersBeforeAreRight) {
    const Scene scene = sceneOf("trace = { point = [1, 1, 0] }\nview = [{ projection = { fovy = 60 } }]\n"
                                "task = [{ ask = ['point.clip', 'point.ndc'] }]");
    const std::vector<std::string> slipped{"1/tan(60)/5", "1/tan(60)/5", "0.633"};
    EXPECT_EQ(triedWith(scene, {{"", "", "", ""}, slipped}).cause, "fovy-not-halved");
    EXPECT_EQ(triedWith(scene, {{"1.732", "1.732", "3.163", "5"}, slipped}).cause, "");
}

TEST(Tasks, EveryQuantityOfEveryLessonIsEitherRefusedOrHasSoundSteps) {
    const Wording wording;
    for (const Lesson& lesson : lessons()) {
        Scene scene = lessonScene(lesson.name);
        scene.trace = scene.trace.value_or(Trace{.point = {0.5, 0.25, -1}});
        const WorldPtr world = worldOf(scene.objects);
        for (std::size_t i = 0; i < quantityNames.size(); ++i) {
            const Task task{.view = scene.views[i % scene.views.size()].name,
                            .ask = {static_cast<Quantity>(i)}};
            if (!flawOf(scene, task, world)) {
                const Situation situation = situationOf(scene, task, world);
                const std::string all =
                    workingFor(task.ask, situation, wording) + answersOf(task, situation, wording)[0].line();
                EXPECT_EQ(mistakeIn(all), std::nullopt) << lesson.name;
                EXPECT_FALSE(holds(all, "nan")) << lesson.name;
            }
        }
    }
}

TEST(Tasks, BadKeysAreRefusedWithTheirLine) {
    const auto refusal = [](const std::string& keys) {
        return errorOf([&] { sceneOf("[[task]]\n" + keys); });
    };
    EXPECT_TRUE(holds(refusal("ask = ['fov']"), ":2: ask cannot hold \"fov\". Did you mean \"fovy\""));
    EXPECT_TRUE(holds(refusal("ask = ['u', 'u']"), "twice"));
    EXPECT_TRUE(holds(refusal("view = 'frnt'"), ":2: view: there is no view called \"frnt\""));
    EXPECT_TRUE(holds(refusal("type = 'mend'\nfree = ['eyes']"), "\"eye\""));
    EXPECT_TRUE(holds(refusal("type = 'mend'\nask = ['u']"), "not a key of a task whose type is mend"));
    EXPECT_TRUE(holds(refusal("value = [1, 2, 3, 4, 5]"), "not 5"));
    EXPECT_TRUE(holds(refusal("window = [800]"), "two whole numbers"));
    EXPECT_TRUE(holds(refusal("question = '" + std::string(10'001, 'a') + "'"), "limit of 10,000"));
}

TEST(Tasks, OneThatCannotBeSetSaysWhy) {
    const auto flaw = [](const std::string& keys) {
        const Scene scene = sceneOf("[[task]]\n" + keys);
        return flawOf(scene, scene.tasks[0]).value_or("");
    };
    EXPECT_TRUE(holds(flaw(""), "asks for nothing"));
    EXPECT_TRUE(holds(flaw("ask = 'fovy'"), "\"top\" does not have"));
    EXPECT_TRUE(holds(flaw("ask = 'point.ndc'"), "no traced point"));
    EXPECT_TRUE(holds(flaw("ask = 'u'\ngiven = 'point'"), "gives point"));
    EXPECT_TRUE(holds(flaw("choices = ['a']"), "right must be"));
    EXPECT_TRUE(holds(flaw("type = 'match'"), "target"));
    EXPECT_TRUE(holds(flaw("type = 'match'\ntarget = 'front'\nfree = 'fovy'"), "no argument"));
    EXPECT_TRUE(holds(flaw("type = 'mend'"), "nothing is wrong"));
    EXPECT_EQ(flaw("type = 'match'\ntarget = 'front'"), "");
}

TEST(Tasks, TheyFollowTheNamesOfTheirViews) {
    EXPECT_EQ(sceneOf("[[task]]\nview = 'front'", {"front.name=mine", "task.0.ask=u"}).tasks[0],
              (Task{.view = "mine", .ask = {Quantity::U}}));
}

TEST(Tasks, NoNumberOfTheAnswerIsLeftInTheViews) {
    const Scene scene = sceneOf(R"(
        matrices = "numbers"
        calls = true
        trace_table = true
        trace = { point = [0.77, 0, 0] }
        view = [{ name = "a", camera = { eye = [7.7, 0, 0] }, projection = { fovy = 37, near = 3.7, far = 17 }, framing = true },
                { name = "b", observes = "a", camera = { eye = [0, 9, 40] } },
                { name = "c", card = "P", projection_from = "a" }]
        annotation = [{ type = "point", at = "a.eye", value = true }]
        task = [{ ask = ["V", "P", "point.ndc"] }])");
    const auto wordsOf = [](const Scene& shown) {
        std::string words;
        for (const Panel& panel : figureFor(shown, {1600, 900}).panels) {
            for (const Mark& mark : panel.marks) {
                words += std::holds_alternative<TextMark>(mark) ? std::get<TextMark>(mark).text + " " : "";
            }
        }
        return words;
    };
    EXPECT_TRUE(holds(wordsOf(posedFor(scene, scene.tasks[0])), "7.7"));
    const std::string concealed = wordsOf(concealedFor(scene, scene.tasks[0]));
    EXPECT_EQ(concealed.find_first_of("0123456789"), std::string::npos) << concealed;
}

constexpr std::string_view matchScene = R"(
    object = [{ name = "it", shape = "house" }]
    view = [{ name = "mine", camera = { eye = [4, 3, 6] }, projection = { fovy = 40, aspect = 1.5, near = 1, far = 50 } },
            { name = "goal", camera = { eye = [4, 3, 6] }, projection = { fovy = 40, aspect = 1.5, near = 1, far = 50 } }]
    task = [{ type = "match", target = "goal", free = ["eye", "fovy"] }])";

/// "right", or the cause that is named.
std::string matchedAfter(const std::vector<std::string>& settings) {
    const Scene scene = sceneOf(matchScene, settings);
    const PictureTaker take = [](const Scene& shown, std::size_t view, ivec2 size) {
        static const Typefaces typefaces;
        return painted(figureOf(shown, surveyOf(shown, {.size = size, .only = view, .margins = false}),
                                {.bare = true, .transparent = true}, typefaces))
            .pixels;
    };
    const Marking marking = markedMatch(scene, scene.tasks[0], take, Wording());
    return marking.solved ? "right" : marking.cause;
}

TEST(Tasks, AnyCameraThatGivesThePictureMatches) {
    EXPECT_EQ(matchedAfter({"mine.camera.center=2,1.5,3", "mine.camera.up=4,9,6", "mine.projection.near=3",
                            "mine.projection.far=11"}),
              "right");
    EXPECT_EQ(matchedAfter({"mine.projection.type=frustum", "mine.camera.type=euler"}), "right");
    EXPECT_EQ(matchedAfter({"mine.camera.eye=4.05,3,6"}), "right");
    EXPECT_EQ(matchedAfter({"it.shape=cube", "mine.camera.eye=-6,3,4"}), "right");
    EXPECT_EQ(matchedAfter({"goal.preset=isometric", "mine.preset=isometric", "mine.camera.eye=9,9,9"}),
              "right");
}

TEST(Tasks, APictureThatDiffersIsToldHow) {
    EXPECT_EQ(matchedAfter({"mine.camera.eye=-4,3,-6"}), "direction"); // The outline is the same.
    EXPECT_EQ(matchedAfter({"mine.camera.eye=4.7,3,5.5"}), "direction");
    EXPECT_EQ(matchedAfter({"mine.projection.fovy=46"}), "small");
    EXPECT_EQ(matchedAfter({"mine.camera.eye=3.6,2.7,5.4"}), "large");
    EXPECT_EQ(matchedAfter({"mine.camera.center=0,0.4,0"}), "low");
    EXPECT_EQ(matchedAfter({"mine.camera.center=0.4,0,-0.3"}), "left");
    EXPECT_EQ(matchedAfter({"mine.camera.up=0.3,1,0"}), "roll");
    EXPECT_EQ(matchedAfter({"mine.projection.aspect=1.2"}), "stretched");
    EXPECT_EQ(matchedAfter({"mine.projection.aspect=-1.5"}), "mirrored");
    EXPECT_EQ(matchedAfter({"mine.projection.near=6.8"}), "planes");
    EXPECT_EQ(matchedAfter({"mine.projection.far=3"}), "blank");
    EXPECT_EQ(matchedAfter({"mine.camera.up=4,3,6"}), "blank");
}

TEST(Tasks, AMatchThatTheFreeArgumentsDoNotReachIsDoubted) {
    const auto doubted = [](const std::vector<std::string>& settings) {
        const Scene scene = sceneOf(matchScene, settings);
        return doubtAbout(scene, scene.tasks[0]).has_value();
    };
    EXPECT_FALSE(doubted({"mine.camera.eye.x=1", "mine.projection.far=20", "goal.projection.type=frustum"}));
    EXPECT_TRUE(doubted({"mine.camera.center.x=1"}));
}

TEST(Tasks, OnlyTheFreeArgumentsMayChange) {
    const Scene before = sceneOf(matchScene);
    const auto allowed = [&before](const char* setting) {
        return keepsToRules(before, sceneOf(matchScene, {setting}), before.tasks[0]);
    };
    EXPECT_TRUE(allowed("mine.camera.eye.x=1"));
    EXPECT_TRUE(allowed("mine.projection.fovy=20"));
    for (const char* setting : {"mine.camera.center.x=1", "mine.projection.type=frustum",
                                "goal.camera.eye.x=1", "it.size=1", "calls=true"}) {
        EXPECT_FALSE(allowed(setting)) << setting;
    }
}

TEST(ByHand, NumbersAreExactWhereTheyCanBe) {
    EXPECT_EQ(byHand(dvec3(-2.0 / 3, 0.25, -1e-17)), "$(-2/3, 0.25, 0)$");
    EXPECT_EQ(byHand(dvec3(2 / std::sqrt(3.0), -std::sqrt(2.0), std::acos(-1.0))),
              R"($(2\sqrt{3}/3, -\sqrt{2}, 3.142)$)");
    EXPECT_EQ(byHand(1600.0 / 3), "$533.333$");
    EXPECT_EQ(byHand(0.0001), "$0.0001$");
}

TEST(Wording, AFileReplacesWhatItNamesAndLeavesTheRest) {
    const Wording own("[frustum]\nhint = 'Cerca @near@, $2 \\cdot @(far)@$; a@b.es, \\$5'", "es.toml");
    EXPECT_EQ(own("frustum.hint", {{"near", "$2$"}, {"far", "$-3$"}}),
              R"(Cerca $2$, $2 \cdot {(-3)}$; a@b.es, \$5)");
    EXPECT_EQ(own("frustum.title"), "From perspective to frustum");
    EXPECT_EQ(Wording(builtInWordingText(), "copy")("label.u"), R"($\mathbf{u}$)");
}

TEST(Wording, MistakesAreRefusedWithTheirLine) {
    const auto refusal = [](const std::string& toml) { return errorOf([&] { Wording(toml, "es.toml"); }); };
    EXPECT_TRUE(holds(refusal("[uvn]\nquestoin = 'a'"),
                      "es.toml:2: there is no text called \"uvn.questoin\". Did you mean \"uvn.question\"?"));
    EXPECT_TRUE(holds(refusal("[uvn]\nquestion = '@V@'"), "has no @V@"));
    EXPECT_TRUE(holds(refusal("[uvn]\nquestion = '$\\input{a}$'"), "unknown command"));
    EXPECT_TRUE(holds(refusal("[uvn]\nquestion = '@eye@ @center@'"), "lacks @up@"));
    EXPECT_TRUE(holds(refusal("uvn.title = '@eye@'"), "takes no names"));
    EXPECT_TRUE(holds(refusal("[uvn]\nquestion = '5 $'"), "never closed"));
    EXPECT_TRUE(holds(refusal("[uvn]\nquestion = 5"), "must be text"));
    EXPECT_TRUE(holds(refusal("[uvn"), "es.toml:1: this is not valid TOML"));
    EXPECT_TRUE(holds(refusal("uvn.hint = '" + std::string(2'501, 'a') + "'"), "limit of 2,500"));
}

} // namespace
} // namespace frusta::test
