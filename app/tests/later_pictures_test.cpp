#include "tests/judging.h"

#include <glm/gtc/matrix_transform.hpp>

#include <algorithm>

namespace frusta::test {
namespace {

/// It opens on a menu. `input` is a function of that name, and `registration` is the call that is given it.
std::string gameWith(std::string_view lens, std::string_view registration, std::string_view input) {
    return fmt::format(R"(
        int state = 0; float eye = 0;
        void show() {{
            glMatrixMode(GL_PROJECTION); glLoadIdentity();
            if (state == 0) {{
                gluOrtho2D(-2, 2, -2, 2); glMatrixMode(GL_MODELVIEW); glLoadIdentity(); glRectf(0, 0, 1, 1);
                return;
            }}
            gluPerspective({});
            glMatrixMode(GL_MODELVIEW); glLoadIdentity(); gluLookAt(0, 0, eye, 0, 0, -1, 0, 1, 0);
            glutSolidCube(1);
        }}
        void input{}
        int main() {{
            glutInitWindowSize(500, 500); glutCreateWindow("game");
            glutDisplayFunc(show); {}(input); glutMainLoop();
        }})",
                       lens, input, registration);
}

constexpr std::string_view startKey = R"((unsigned char key, int x, int y) {
    switch (tolower(key)) { case 'q': exit(0); break; case 'r': eye = 900; break; case 'p': state = 1; eye = 8; break; } })";

TEST(LaterPictures, ACameraBehindAKeyIsJudgedWithWhatTheKeyDoes) {
    const std::string good = gameWith("60, 1, 1, 20", "glutKeyboardFunc", startKey);
    EXPECT_EQ(judgementOf(good, "later-picture unused-call"),
              "front: sound; after-key-p: sound note later-picture");
    EXPECT_TRUE(same(surveyOf(code::sceneFromCode({good, Language::C}), {}).shots.at(1).eyeFromWorld,
                     glm::lookAt(dvec3(0, 0, 8), dvec3(0), dvec3(0, 1, 0)), 1e-9));
    EXPECT_EQ(judgementOf(gameWith("60, 1, 1, 5", "glutKeyboardFunc", startKey), ""),
              "front: sound; after-key-p: faulty error beyond-far");
}

TEST(LaterPictures, SpecialKeysAndMenusLeadThereToo) {
    EXPECT_EQ(judgementOf(gameWith("60, 1, 1, 5", "glutSpecialFunc",
                                   "(int k, int x, int y) { if (k == GLUT_KEY_F1) eye = 3; "
                                   "else if (k == GLUT_KEY_F2) { state = 1; eye += 8; } }"),
                          ""),
              "front: sound; after-key-F2: faulty error beyond-far");
    EXPECT_EQ(judgementOf(gameWith("60, 1, 1, 5", "glutCreateMenu",
                                   "(int entry) { if (entry == 4) { state = 1; eye = 8; } }"),
                          ""),
              "front: sound; after-menu-4: faulty error beyond-far");
}

TEST(LaterPictures, AWayThatIsAssumedGivesOnlyNotes) {
    const char* click = "(int button, int down, int x, int y) { if (x > 100) { state = 1; eye = 8; } }";
    EXPECT_EQ(judgementOf(gameWith("60, 1, 0, 20", "glutMouseFunc", click), "near-not-positive"),
              "front: sound; later: undecided note near-not-positive");
    EXPECT_EQ(
        judgementOf(gameWith("60 * M_PI / 180, 1, 1, 20", "glutMouseFunc", click), "radians-as-degrees"),
        "front: sound; later: undecided note radians-as-degrees");
}

TEST(LaterPictures, TheFirstPictureIsJudgedAsIfItWereAlone) {
    std::string text = gameWith("60, 1, 1, 20", "glutKeyboardFunc", startKey);
    text.replace(text.find("-2, 2, -2, 2"), 12, "-4, 4, -2, 2");
    EXPECT_EQ(judgementOf(text, ""), "front: faulty warning distorted; after-key-p: sound");
}

TEST(LaterPictures, AFrameLoopTakesItsKeyBetweenTwoTurns) {
    const auto loopWith = [](std::string_view before, std::string_view within) {
        return fmt::format(R"(
            bool deep = false;
            void keys(GLFWwindow* w, int key, int code, int action, int mods) {{
                if (key == GLFW_KEY_V && action == GLFW_PRESS) deep = !deep;
            }}
            int main() {{
                GLFWwindow* w = glfwCreateWindow(500, 500, "", 0, 0); {}
                while (!glfwWindowShouldClose(w)) {{
                    {} glMatrixMode(GL_PROJECTION); glLoadIdentity();
                    if (deep) glFrustum(-1, 1, -1, 1, 1, 2); else glOrtho(-2, 2, -2, 2, 1, 9);
                    glMatrixMode(GL_MODELVIEW); glLoadIdentity(); glTranslatef(0, 0, -5); glRectf(0, 0, 1, 1);
                    glfwSwapBuffers(w); glfwPollEvents();
                }}
            }})",
                           before, within);
    };
    EXPECT_EQ(judgementOf(loopWith("glfwSetKeyCallback(w, keys);", ""), ""),
              "front: sound; after-key-V: faulty error beyond-far");
    EXPECT_EQ(judgementOf(loopWith("", "if (glfwGetKey(w, GLFW_KEY_2) == GLFW_PRESS) deep = true;"), ""),
              "front: sound; after-key-2: faulty error beyond-far");
    EXPECT_EQ(judgementOf(loopWith("", ""), "beyond-far"), "front: sound; later: undecided note beyond-far");
}

TEST(LaterPictures, ACallThatNothingReachesHasItsArgumentsChecked) {
    const auto with = [](std::string_view arguments) {
        return judgementOf(
            stillLifeWith(fmt::format("void spare(float a) {{ gluPerspective({}); }}", arguments), usualLens,
                          cubeAhead),
            "unused-call radians-as-degrees near-not-positive");
    };
    EXPECT_EQ(with("60, a, 1, 9"), "perspective: sound note unused-call");
    EXPECT_EQ(with("M_PI / 3, a, 1, 9"), "perspective: sound note unused-call note radians-as-degrees");
    EXPECT_EQ(with("60, a, 0, 9"), "perspective: sound note unused-call note near-not-positive");
}

TEST(LaterPictures, ANoteOnSuchACallHidesNoErrorOfItsKind) {
    EXPECT_EQ(judgementOf(stillLifeWith("void spare() { gluPerspective(60, 1, 1, 1.5); }",
                                        "gluPerspective(60, 1, 1, 3)", cubeAhead),
                          "beyond-far"),
              "perspective: faulty error beyond-far note beyond-far");
}

TEST(LaterPictures, OneThatOpensOnAnEmptyWindowIsNotRefused) {
    EXPECT_EQ(judgementOf(R"(
        int done = 0;
        void show() { if (done) { glMatrixMode(GL_PROJECTION); glLoadIdentity(); gluPerspective(60, 1, 0, 9); } }
        int main() { glutDisplayFunc(show); glutMainLoop(); })",
                          "near-not-positive"),
              "later: undecided note near-not-positive");
}

TEST(LikelyLosses, AFloorThatStillShowsDoesNotHideAWrongCamera) {
    const auto with = [](std::string_view lens, std::string_view center) {
        return judgementOf(
            stillLifeWith("", lens,
                          fmt::format("gluLookAt(0, 0, 8, {}, 0, 1, 0); glutSolidSphere(1, 20, 20); "
                                      "glRotatef(90, 1, 0, 0); glTranslatef(0, 0, 1); "
                                      "glRectf(-50, -50, 50, 50);",
                                      center)),
            "behind-camera beyond-far");
    };
    EXPECT_EQ(with(usualLens, "0, 0, 0"), "perspective: sound");
    EXPECT_EQ(with(usualLens, "0, 0, 16"), "perspective: undecided note behind-camera");
    EXPECT_EQ(with("gluPerspective(60, 1, 1, 4)", "0, 0, 0"), "perspective: undecided note beyond-far");
    EXPECT_EQ(with("glOrtho(-9, 9, -9, 9, -99, 99)", "0, 0, 0"), "front: sound");
    EXPECT_EQ(with("glOrtho(-9, 9, -9, 9, -99, 99)", "0, 0, 16"), "back: undecided note behind-camera");
}

TEST(LikelyLosses, AFineGridDoesNotOutweighAllThatIsBehindTheCamera) {
    const auto looking = [](int z) {
        return judgementOf(stillLifeWith("", usualLens,
                                         fmt::format(R"(gluLookAt(0, 1, 5, 0, 1, {}, 0, 1, 0);
            glBegin(GL_LINES);
            for (int i = -99; i < 99; ++i) {{ glVertex3f(i / 50.f, 0, -15); glVertex3f(i / 50.f, 0, 15); }}
            glEnd(); glTranslatef(0, 1, 0); glRectf(0, 0, 1, 1);)",
                                                     z)),
                           "behind-camera");
    };
    EXPECT_EQ(looking(0), "perspective: sound");
    EXPECT_EQ(looking(10), "perspective: undecided note behind-camera");
}

TEST(LikelyLosses, AnObjectWhoseStepsOverflowIsLeftOut) {
    Scene scene = code::sceneFromCode(
        {stillLifeWith("", usualLens, fmt::format("{} glTranslatef(0, 0, 9); glutSolidCube(1);", cubeAhead)),
         Language::C});
    scene.objects.at(1).transform.assign(40, {Step::Kind::Scale, dvec3(1e9)});
    const Survey survey = surveyOf(scene, {});
    ASSERT_FALSE(survey.world->instances.at(1).sceneFromObject);
    EXPECT_EQ(std::ranges::count(survey.diagnoses.at(0).findings, "behind-camera", &Finding::id), 0);
}

TEST(LikelyLosses, AThinVolumeIsToldWhereWhatItHoldsIsNotKnown) {
    const char* unknown = "glTranslatef(0, 0, -1.2); drawModel();";
    EXPECT_EQ(judgementOf(stillLifeWith("", "gluPerspective(60, 1, 1, 1.5)", unknown), "beyond-far"),
              "perspective: undecided note beyond-far");
    EXPECT_EQ(judgementOf(stillLifeWith("", usualLens, unknown), "beyond-far"), "perspective: undecided");
    EXPECT_EQ(judgementOf(stillLifeWith("", "gluPerspective(60, 1, 4, 6)", cubeAhead), "beyond-far"),
              "perspective: sound");
}

TEST(LikelyLosses, WhatIsNotKnownMayBeWhereTheCameraLooks) {
    const auto with = [](std::string_view lens) {
        return judgementOf(stillLifeWith("", lens, "gluLookAt(0, 0, 3, 0, 0, -9, 0, 1, 0); drawModel();"),
                           "beyond-far");
    };
    EXPECT_EQ(with(usualLens), "perspective: undecided");
    EXPECT_EQ(with("gluPerspective(60, 1, 1, 5)"), "perspective: undecided note beyond-far");
}

} // namespace
} // namespace frusta::test
