#include "tests/judging.h"

#include <glm/gtc/matrix_transform.hpp>

#include <algorithm>

namespace frusta::test {
namespace {

TEST(StudentsCode, ARefusedFrustumIsNotBlamedOnTheIdentitysFar) {
    EXPECT_TRUE(judgementOf(stillLifeWith("", "glFrustum(-1, 1, -1, 1, 0, 9)", cubeAhead), "beyond-far")
                    .ends_with(": faulty error near-not-positive"));
}

TEST(StudentsCode, ARefusedCallIsOnlyAWarningWhereAllStillShows) {
    EXPECT_EQ(judgementOf(stillLifeWith("", "gluPerspective(0, 1, 1, 20)", "glRectf(0, 0, 0.5, 0.5);"), ""),
              "front: faulty warning fovy-out-of-range");
    EXPECT_EQ(judgementOf(stillLifeWith("", "gluPerspective(0, 1, 1, 20)", cubeAhead), ""),
              "front: faulty error fovy-out-of-range");
}

// MV.js and gl-matrix both return early for such arguments; m4 does not.
TEST(StudentsCode, SomeLookAtsGiveTheIdentityForAnEyeAtItsCenter) {
    const auto judge = [](std::string_view call, int z) {
        return judgementOf(
            fmt::format(R"(const gl = canvas.getContext('webgl'); const o = [1, 2, 3], up = [0, 1, 0];
            gl.uniformMatrix4fv(projection, false, mat4.perspective([], 1, 1, 1, 20));
            gl.uniformMatrix4fv(view, false, {0}); gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
            gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([0, 0, {1}, 1, 0, {1}, 0, 1, {1}]), gl.STATIC_DRAW);
            gl.vertexAttribPointer(0, 3, gl.FLOAT, false, 0, 0); gl.drawArrays(gl.TRIANGLES, 0, 3);)",
                        call, z),
            "eye-at-center", Language::JavaScript);
    };
    for (const char* call : {"flatten(lookAt(o, o, up))", "mat4.lookAt([], o, o, up)"}) {
        EXPECT_EQ(judge(call, -5), "perspective: sound note eye-at-center");
        EXPECT_EQ(judge(call, 5), "perspective: faulty error behind-camera warning eye-at-center");
    }
    EXPECT_TRUE(holds(judge("m4.inverse(m4.lookAt(o, o, up))", -5), "error eye-at-center"));
}

TEST(StudentsCode, AnOrthoThatChangesNothingMayBeRepeated) {
    const auto judge = [](int size) {
        return judgementOf(
            fmt::format("void show() {{ glOrtho(-{0}, {0}, -{0}, {0}, -1, 1); glRectf(0, 0, 0.5, 0.5); }}"
                        "int main() {{ glutDisplayFunc(show); glutMainLoop(); }}",
                        size),
            "");
    };
    EXPECT_EQ(judge(1), "front: sound");
    EXPECT_EQ(judge(2), "front: faulty warning missing-load-identity");
}

TEST(StudentsCode, OnlyAMatrixThatPlacesTheVertexIsMissed) {
    const auto judge = [](std::string_view position) {
        return judgementOf(fmt::format(R"(
            const gl = canvas.getContext('webgl'); const program = gl.createProgram(); const s = gl.createShader(gl.VERTEX_SHADER);
            gl.shaderSource(s, `attribute vec4 a; uniform mat4 P; uniform mat4 N;
                void main() {{ vec4 n = N * a; gl_Position = P * {}; }}`);
            gl.attachShader(program, s); gl.linkProgram(program); gl.useProgram(program);
            gl.uniformMatrix4fv(gl.getUniformLocation(program, 'P'), false, mat4.perspective([], 1, 1, 1, 20));
            gl.drawArrays(gl.TRIANGLES, 0, 3);)",
                                       position),
                           "", Language::JavaScript);
    };
    EXPECT_EQ(judge("a"), "perspective: undecided");
    EXPECT_EQ(judge("n"), "perspective: faulty warning uninitialised-matrix");
}

TEST(StudentsCode, ASkyMayHaveANearOfZero) {
    const auto judge = [](std::string_view position) {
        return judgementOf(fmt::format(R"(int main() {{
            const char* source = "in vec4 a; uniform mat4 P; void main() {{ vec4 p = P * a; gl_Position = {}; }}";
            GLuint program = glCreateProgram(), s = glCreateShader(GL_VERTEX_SHADER);
            glShaderSource(s, 1, &source, 0); glAttachShader(program, s); glLinkProgram(program); glUseProgram(program);
            for (float zNear : {{1.f, 0.f}}) {{
                glm::mat4 p = glm::perspective(1.f, 1.f, zNear, 20.f);
                glUniformMatrix4fv(glGetUniformLocation(program, "P"), 1, GL_FALSE, &p[0][0]); glDrawArrays(GL_TRIANGLES, 0, 3);
            }} }})",
                                       position),
                           "near-not-positive");
    };
    EXPECT_TRUE(holds(judge("p.xyww"), "note near-not-positive"));
    EXPECT_TRUE(holds(judge("p"), "error near-not-positive"));
}

TEST(StudentsCode, ACameraThatIsSwitchedOffIsNotSaidToBeAbsent) {
    EXPECT_TRUE(
        holds(errorOf([] { judgementOf("#if 0\nint main() { gluOrtho2D(0, 1, 0, 1); }\n#endif", ""); }),
              "this gluOrtho2D is switched off by #if"));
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

TEST(StudentsCode, AnAttributeThatIsAskedForIsNotKnown) {
    EXPECT_EQ(judgementOf(R"(float fov; int main() { element->QueryFloatAttribute("fov", &fov);
        glMatrixMode(GL_PROJECTION); gluPerspective(fov, 1, 1, 20); glTranslatef(0, 0, -5); glutSolidCube(1); })",
                          ""),
              "perspective: undecided");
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
          "std::max(numeric_limits<double>::lowest(), 5.0)", "toupper(102) - tolower(65) + 32",
          "toupper('f') == 'F' ? 5 : 9", "GLUT_KEY_F5", "GLFW_KEY_F - GLFW_KEY_A", "HIWORD(327689)"}) {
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

/// A page with its own perspective, whose y is scaled by `cotangent`.
std::string ownLensWith(std::string_view cotangent, std::string_view fovy) {
    return fmt::format(
        R"(function lens(fovy) {{ const f = {}; return [f, 0, 0, 0, 0, f, 0, 0, 0, 0, -1.1, -1, 0, 0, -2.1, 0]; }}
        gl.uniformMatrix4fv(projection, false, lens({}));)",
        cotangent, fovy);
}

TEST(StudentsCode, AWrongUnitIsFoundHoweverTheCotangentIsWritten) {
    const auto judge = [](std::string_view cotangent, std::string_view fovy) {
        return judgementOf(ownLensWith(cotangent, fovy), "", Language::JavaScript);
    };
    const char* quotient = "Math.cos(fovy * Math.PI / 360) / Math.sin(fovy * Math.PI / 360)";
    EXPECT_EQ(judge(quotient, "60"), "perspective: undecided");
    EXPECT_EQ(judge(quotient, "Math.PI / 3"), "perspective: faulty warning radians-as-degrees");
    EXPECT_EQ(judge("Math.tan(Math.PI / 2 - fovy / 2)", "Math.PI / 3"), "perspective: undecided");
    EXPECT_TRUE(holds(judge("Math.tan(Math.PI / 2 - fovy / 2)", "60"), "error degrees-as-radians"));
    // 45 acts as 58°, which still makes a picture.
    EXPECT_EQ(judge("1 / Math.tan(fovy / 2)", "45"), "perspective: faulty warning degrees-as-radians");
}

TEST(StudentsCode, TheZoomOfAMissingCameraClassIsLikelyInDegrees) {
    const auto judge = [](std::string_view angle) {
        return judgementOf(fmt::format("glm::mat4 p = glm::perspective({}, 1.f, 1.f, 90.f);", angle),
                           "degrees-as-radians");
    };
    EXPECT_EQ(judge("camera.Zoom"), "perspective: undecided note degrees-as-radians");
    EXPECT_EQ(judge("glm::radians(camera.Zoom)"), "perspective: undecided");
}

TEST(StudentsCode, AConversionToRadiansIsSuspectWhateverIsConverted) {
    const auto judge = [](std::string_view angle) {
        return judgementOf(fmt::format("gluPerspective({}, 1, 1, 90);", angle), "radians-as-degrees");
    };
    EXPECT_EQ(judge("settings.fovy * M_PI / 180"), "perspective: undecided note radians-as-degrees");
    EXPECT_EQ(judge("settings.fovy"), "perspective: undecided");
    EXPECT_EQ(judge("2 * atan(size / distance) * 180 / M_PI"), "perspective: undecided");
}

TEST(StudentsCode, MemoryMayBeClearedPastTheEndOfAnEmptyList) {
    EXPECT_EQ(judgementOf(stillLifeWith("std::vector<float> none;", usualLens,
                                        fmt::format("memset(none.begin() + 1, 0, 4); {}", cubeAhead)),
                          ""),
              "perspective: sound");
}

TEST(StudentsCode, ADrawPastTheEndOfItsBufferShowsWhatIsThere) {
    for (const char* draw : {"glDrawArrays(GL_TRIANGLES, 0, sizeof(v));",
                             "glDrawElements(GL_TRIANGLES, sizeof(e), GL_UNSIGNED_INT, 0);"}) {
        const std::string text = stillLifeWith(
            "float v[] = {0, 0, -5, 1, 0, -5, 0, 1, -5}; unsigned e[] = {0, 1, 2};", usualLens,
            fmt::format(
                R"(glBindBuffer(GL_ARRAY_BUFFER, 1); glBufferData(GL_ARRAY_BUFFER, sizeof(v), v, GL_STATIC_DRAW);
            glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 2); glBufferData(GL_ELEMENT_ARRAY_BUFFER, sizeof(e), e, GL_STATIC_DRAW);
            glVertexPointer(3, GL_FLOAT, 0, 0); {})",
                draw));
        const Survey survey = surveyOf(code::sceneFromCode({text, Language::C}), {});
        EXPECT_FALSE(survey.world->instances.at(0).object.assumed);
        EXPECT_EQ(survey.world->instances.at(0).body.mesh->positions.size(), 3U);
        EXPECT_EQ(judgementOf(text, "assumed-value"), "perspective: undecided note assumed-value");
    }
}

TEST(StudentsCode, LargeTablesLeaveTheCameraToBeJudged) {
    for (const char* form : {"short t{}[20160][18];", "short t{}[20160][18] = {{{{0}}}};",
                             "char t{}[900000];", "signed char t{}[24 * 20160] = {{0}};"}) {
        std::string tables;
        for (int i = 0; i < 30; ++i) {
            tables += fmt::format(fmt::runtime(form), i);
        }
        EXPECT_EQ(
            judgementOf(stillLifeWith(tables + "float z[3] = {0, 0, -5};", "gluPerspective(60, 1, 1, 3)",
                                      "glTranslatef(z[0], z[1], z[2]); glutSolidCube(1);"),
                        ""),
            "perspective: faulty error beyond-far")
            << form;
    }
}

TEST(StudentsCode, SoDoTablesOfTablesOfObjects) {
    EXPECT_EQ(judgementOf(
                  stillLifeWith("struct Edge { float x; }; struct Row { Edge edges[9000]; }; Row rows[800];",
                                usualLens, cubeAhead),
                  ""),
              "perspective: sound");
}

TEST(StudentsCode, ATableIsZerosOrElseUnknown) {
    const auto with = [](std::string_view table) {
        return judgementOf(
            stillLifeWith("int a[900000] = {7}, b[900000], c[900000], d[900000], e[900000];", usualLens,
                          fmt::format("glTranslatef(0, 0, {}[800000] + 5); glutSolidCube(1);", table)),
            "");
    };
    EXPECT_EQ(with("a"), "perspective: faulty error behind-camera");
    EXPECT_EQ(with("e"), "perspective: undecided");
}

TEST(StudentsCode, ABarePerspectiveHasTheUnitOfItsGlm) {
    const auto slipWith = [](int patch) {
        const std::string text = stillLifeWith(
            fmt::format("#define GLM_VERSION_MAJOR 0\n#define GLM_VERSION_MINOR 9\n"
                        "#define GLM_VERSION_PATCH {}\nusing namespace glm;",
                        patch),
            "glLoadMatrixf(value_ptr(perspective(radians(45.0f), 1.0f, 1.0f, 20.0f)))", cubeAhead);
        const Survey survey = surveyOf(code::sceneFromCode({text, Language::C}), {});
        const auto& findings = survey.diagnoses.at(0).findings;
        const auto slip = std::ranges::find(findings, "radians-as-degrees", &Finding::id);
        return slip != findings.end() ? slip->message : "";
    };
    EXPECT_TRUE(holds(slipWith(4), "own GLM, which is older than 0.9.6"));
    EXPECT_EQ(slipWith(6), "");
}

TEST(StudentsCode, ARefusalDoesNotDenyACameraCallInAnotherFile) {
    const Source page{.text = "<html><script src=\"main.js\"></script></html>",
                      .files = {{"main.js", "function lookAt(eye) { return eye; }\nlookAt(1);\n"}}};
    EXPECT_TRUE(holds(errorOf([&page] { static_cast<void>(code::sceneFromCode(page)); }),
                      "main.js:1: Frusta found no picture that comes of this lookAt"));
}

TEST(StudentsCode, AVertexThatIsNotFollowedStillHasItsSide) {
    const auto with = [](std::string_view position, std::string_view flag) {
        return judgementOf(fmt::format(R"(
            const char* source = "in vec3 a; uniform mat4 MVP; uniform int k; "
                                 "void main() {{ vec3 p[2]; p[0] = a; gl_Position = {}; }}";
            int main() {{
                GLuint shader = glCreateShader(GL_VERTEX_SHADER), program = glCreateProgram();
                glShaderSource(shader, 1, &source, NULL); glAttachShader(program, shader);
                glLinkProgram(program); glUseProgram(program);
                glm::mat4 mvp = glm::perspective(1.0f, 1.0f, 1.0f, 20.0f) *
                                glm::lookAt(glm::vec3(0, 0, 5), glm::vec3(0), glm::vec3(0, 1, 0));
                glUniformMatrix4fv(glGetUniformLocation(program, "MVP"), 1, {}, glm::value_ptr(mvp));
                glDrawArrays(GL_TRIANGLES, 0, 3);
            }})",
                                       position, flag),
                           "");
    };
    EXPECT_TRUE(with("vec4(p[k], 1) * MVP", "GL_TRUE").ends_with(": undecided"));
    EXPECT_TRUE(holds(with("vec4(p[k], 1) * MVP", "GL_FALSE"), "warning product-order"));
    EXPECT_TRUE(with("MVP * vec4(p[k], 1)", "GL_FALSE").ends_with(": undecided"));
    EXPECT_TRUE(holds(with("MVP * vec4(p[k], 1)", "GL_TRUE"), "warning transposed"));
    for (const char* flag : {"GL_TRUE", "GL_FALSE"}) {
        EXPECT_TRUE(with("placed(k)", flag).ends_with(": undecided")) << flag;
        EXPECT_TRUE(with("left(k) * MVP * right(k)", flag).ends_with(": undecided")) << flag;
    }
}

TEST(StudentsCode, AModeThatNamesNoStackChangesNothing) {
    const auto with = [](int zFar) {
        return judgementOf(fmt::format(R"(
            int main() {{
                glMatrixMode(GL_PROJECTION_MATRIX); glLoadIdentity(); gluPerspective(60, 1, 1, {});
                glMatrixMode(GL_MODELVIEW_MATRIX); {}
            }})",
                                       zFar, cubeAhead),
                           "");
    };
    EXPECT_EQ(with(20), "perspective: sound");
    EXPECT_EQ(with(3), "perspective: faulty error beyond-far");
}

TEST(StudentsCode, ASketchIsNotCalledMirrored) {
    EXPECT_FALSE(
        holds(judgementOf("function setup() { createCanvas(600, 300, WEBGL); } function draw() { box(20); }",
                          "mirrored", Language::JavaScript),
              "mirrored"));
}

} // namespace
} // namespace frusta::test
