#include "code/reader.h"
#include "diagnose/survey.h"
#include "tests/support.h"

#include <glm/gtc/matrix_transform.hpp>

namespace frusta::test {
namespace {

/// Such as "front: sound; after-key-p: faulty error beyond-far", with each finding that `ids` names.
std::string judgementOf(const std::string& text, std::string_view ids, Language language = Language::C) {
    const Survey survey = surveyOf(code::sceneFromCode({text, language}), {});
    std::string words;
    for (std::size_t i = 0; i < survey.shots.size(); ++i) {
        words += fmt::format("{}{}: {}", i > 0 ? "; " : "", survey.shots[i].view.name,
                             verdictNames[static_cast<std::size_t>(survey.diagnoses[i].verdict)]);
        for (const Finding& finding : survey.diagnoses[i].findings) {
            if (finding.severity != Severity::Note || ids.find(finding.id) != std::string_view::npos) {
                words += fmt::format(" {} {}", nameOf(finding.severity), finding.id);
            }
        }
    }
    return words;
}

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
    switch (key) { case 'q': exit(0); break; case 'r': eye = 900; break; case 'p': state = 1; eye = 8; break; } })";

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

std::string stillLifeWith(std::string_view more, std::string_view lens, std::string_view statements) {
    return fmt::format(
        "{}\nint main() {{ glMatrixMode(GL_PROJECTION); {}; glMatrixMode(GL_MODELVIEW);\n{} }}", more, lens,
        statements);
}

constexpr std::string_view usualLens = "gluPerspective(60, 1, 1, 20)";
constexpr std::string_view cubeAhead = "glTranslatef(0, 0, -5); glutSolidCube(1);";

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

TEST(LikelyLosses, WhatIsNotKnownMayBeWhereTheCameraLooks) {
    const auto with = [](std::string_view lens) {
        return judgementOf(stillLifeWith("", lens, "gluLookAt(0, 0, 3, 0, 0, -9, 0, 1, 0); drawModel();"),
                           "beyond-far");
    };
    EXPECT_EQ(with(usualLens), "perspective: undecided");
    EXPECT_EQ(with("gluPerspective(60, 1, 1, 5)"), "perspective: undecided note beyond-far");
}

TEST(StudentsCode, ARefusedFrustumIsNotBlamedOnTheIdentitysFar) {
    EXPECT_TRUE(judgementOf(stillLifeWith("", "glFrustum(-1, 1, -1, 1, 0, 9)", cubeAhead), "beyond-far")
                    .ends_with(": faulty error near-not-positive"));
}

TEST(StudentsCode, ALookAtWithoutAMatrixIsToldWithinAProduct) {
    EXPECT_EQ(
        judgementOf(
            stillLifeWith("", usualLens,
                          "glTranslatef(0, 0, -5); gluLookAt(0, 0, 0, 0, 0, 0, 0, 1, 0); glutSolidCube(1);"),
            ""),
        "perspective: faulty error eye-at-center");
}

TEST(StudentsCode, AFunctionThatIsOnlyAnnouncedMaySetTheCamera) {
    const auto with = [](std::string_view body) {
        return judgementOf(
            stillLifeWith(fmt::format("glm::vec3 eye(0, 0, 0); void prepare(){}", body), usualLens,
                          "prepare(); gluLookAt(eye.x, eye.y, eye.z, 0, 0, 0, 0, 1, 0); glutSolidCube(1);"),
            "");
    };
    EXPECT_EQ(with(" {}"), "perspective: faulty error eye-at-center");
    EXPECT_EQ(with(";"), "perspective: undecided");
}

TEST(StudentsCode, OneThatAsksForArgumentsIsGivenThem) {
    EXPECT_EQ(judgementOf(R"(
        int main(int count, char** words) {
            if (count != 2) { puts("usage: show FILE"); return 0; }
            glMatrixMode(GL_PROJECTION); gluPerspective(60, 1, 1, 3);
            glMatrixMode(GL_MODELVIEW); glTranslatef(0, 0, -5); glutSolidCube(1);
        })",
                          ""),
              "perspective: faulty error beyond-far");
}

TEST(StudentsCode, TheseAllComeToFive) {
    for (const char* five :
         {"(p[1]) - (2.0)", "std::make_pair(2, 5).second", "pair<float, float>(5, 2).first",
          "std::min(std::numeric_limits<float>::max(), 5.0f)",
          "std::max(numeric_limits<double>::lowest(), 5.0)", "GLUT_KEY_F5", "GLFW_KEY_F - GLFW_KEY_A",
          "HIWORD(327689)"}) {
        const Survey survey = surveyOf(
            code::sceneFromCode(
                {stillLifeWith("float p[] = {1, 7}, image[900][900][30] = {};", usualLens,
                               fmt::format("gluLookAt(0, 0, {}, 0, 0, 0, 0, 1, 0); glutSolidCube(1);", five)),
                 Language::C}),
            {});
        EXPECT_NEAR(survey.shots.at(0).eyeFromWorld.value()[3].z, -5, 1e-9) << five;
        EXPECT_EQ(survey.diagnoses.at(0).verdict, Verdict::Sound) << five;
    }
}

TEST(StudentsCode, ArrayElementsCostNoMoreInALargeArray) {
    const Scene scene = code::sceneFromCode({stillLifeWith("float v[6000][3];", usualLens, R"(
        for (int i = 0; i < 6000; i++) { v[i][0] = i; v[i][1] = i % 2; v[i][2] = -5; }
        glVertexPointer(3, GL_FLOAT, 0, v);
        glBegin(GL_POINTS); for (int i = 10; i < 6000; i++) glArrayElement(i); glEnd();)"),
                                             Language::C});
    const Box bounds = worldOf(scene.objects)->bounds;
    EXPECT_TRUE(same(bounds.low, dvec3(10, 0, -5), 1e-6));
    EXPECT_TRUE(same(bounds.high, dvec3(5999, 1, -5), 1e-6));
}

TEST(StudentsCode, AWindowProcedureIsToldOfItsSizeAndFocus) {
    EXPECT_EQ(judgementOf(R"(
        bool active = false, done = false;
        void resize(int width, int height) {
            glMatrixMode(GL_PROJECTION); glLoadIdentity(); gluPerspective(45, (float)width / height, 1, 3);
            glMatrixMode(GL_MODELVIEW);
        }
        LRESULT CALLBACK receive(HWND window, UINT message, WPARAM w, LPARAM l) {
            switch (message) {
            case WM_CLOSE: done = true; break;
            case WM_ACTIVATE: active = !HIWORD(w); break;
            case WM_SIZE: resize(LOWORD(l), HIWORD(l)); break;
            }
            return 0;
        }
        int WINAPI WinMain(HINSTANCE a, HINSTANCE b, LPSTR c, int d) {
            WNDCLASS kind; kind.lpfnWndProc = receive; MSG message;
            while (!done) {
                if (PeekMessage(&message, NULL, 0, 0, PM_REMOVE)) DispatchMessage(&message);
                else if (active) { glLoadIdentity(); glTranslatef(0, 0, -6); glRectf(0, 0, 1, 1); SwapBuffers(dc); }
            }
        })",
                          ""),
              "perspective: faulty error beyond-far");
}

TEST(StudentsCode, AFrameLoopThatWaitsForTheClockGetsItsTurn) {
    const Scene scene = code::sceneFromCode({stillLifeWith("", usualLens, R"(
        double last = glfwGetTime();
        while (!glfwWindowShouldClose(w)) {
            if (glfwGetTime() - last > 0.02) { glTranslatef(0, 0, -5); glRectf(0, 0, 1, 1); glfwSwapBuffers(w); }
        })"),
                                             Language::C});
    EXPECT_FALSE(scene.objects.at(0).assumed);
}

TEST(StudentsCode, VmathTakesDegreesAndALibrarysProductCanBeReduced) {
    const dmat4 lens = glm::perspective(glm::radians(50.0), 1.5, 1.0, 20.0);
    for (const Source& source : {Source{"using namespace vmath; mat4 projection = mat4::identity() * "
                                        "perspective(50.0f, 1.5f, 1.0f, 20.0f);",
                                        Language::C},
                                 Source{"gl.uniformMatrix4fv(at, false, flatten([perspective(50, 1.5, 1, "
                                        "20), translate(0, 0, -4)].reduce(mult)));"
                                        "gl.drawArrays(gl.TRIANGLES, 0, 3);",
                                        Language::JavaScript}}) {
        EXPECT_TRUE(same(surveyOf(code::sceneFromCode(source), {}).shots.at(0).clipFromEye, lens, 1e-6))
            << source.text;
    }
}

TEST(StudentsCode, AnAngleConvertedTwiceIsFoundThroughAProductMadeByHand) {
    const auto with = [](std::string_view fovy) {
        return judgementOf(fmt::format(R"(
            void lens(float* m, float fovy) {{
                float f = 1 / tan(fovy * M_PI / 360);
                m[0] = f; m[5] = f; m[10] = -1.2; m[11] = -1; m[14] = -2.2;
            }}
            int main() {{
                float p[16] = {{}}, v[16] = {{1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, -5, 1}}, pv[16] = {{}};
                lens(p, {});
                for (int i = 0; i < 16; i++) for (int k = 0; k < 4; k++) pv[i] += p[4 * k + i % 4] * v[i / 4 * 4 + k];
                glMatrixMode(GL_PROJECTION); glLoadMatrixf(pv); glRectf(0, 0, 1, 1);
            }})",
                                       fovy),
                           "");
    };
    EXPECT_TRUE(holds(with("M_PI / 3"), "warning radians-as-degrees"));
    EXPECT_FALSE(holds(with("60"), "radians-as-degrees"));
}

TEST(StudentsCode, ASketchIsNotCalledMirrored) {
    EXPECT_FALSE(
        holds(judgementOf("function setup() { createCanvas(600, 300, WEBGL); } function draw() { box(20); }",
                          "mirrored", Language::JavaScript),
              "mirrored"));
}

} // namespace
} // namespace frusta::test
