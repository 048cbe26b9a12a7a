#include "base/progress.h"
#include "code/reader.h"
#include "diagnose/survey.h"
#include "opening/opening.h"
#include "scene/scene_file.h"
#include "tests/support.h"

#include <glm/gtc/matrix_transform.hpp>

namespace frusta::test {
namespace {

TEST(WholePrograms, ADestructorAPrototypeAndAMatrixReadBackAreFollowed) {
    const Scene scene = code::sceneFromCode({R"(
        class Rig { public: Rig() { distance = 6; } ~Rig() { distance = 0; } float distance; };
        Rig rig, spare[100000];
        GLvoid show(GLvoid);
        int main() { glutDisplayFunc(show); glutMainLoop(); }
        GLvoid show() {
            float turn[16] = {};
            glPushMatrix(); glRotatef(90, 0, 1, 0); glGetFloatv(GL_MODELVIEW_MATRIX, turn); glPopMatrix();
            glMatrixMode(GL_PROJECTION); glLoadIdentity(); gluPerspective(50, 1, 1, 20);
            glMatrixMode(GL_MODELVIEW); glLoadIdentity();
            gluLookAt(0, 0, -turn[2] * rig.distance, 0, 0, 0, 0, 1, 0);
            glutSolidCube(1);
        })",
                                             Language::C});
    const Survey survey = surveyOf(scene, {});
    EXPECT_TRUE(
        same(survey.shots.at(0).eyeFromWorld, glm::lookAt(dvec3(0, 0, 6), dvec3(0), dvec3(0, 1, 0)), 1e-9));
    EXPECT_EQ(survey.diagnoses.at(0).verdict, Verdict::Sound);
}

/// The verdict on a cube seen from p.z, with far at 20.
Verdict verdictFromHeight(std::string_view types, std::string_view statements) {
    const std::string text = fmt::format("{}\nint main() {{ glMatrixMode(GL_PROJECTION); gluPerspective(45, "
                                         "1, 1, 20); glMatrixMode(GL_MODELVIEW);\n"
                                         "{} gluLookAt(0, 0, p.z, 0, 0, 0, 0, 1, 0); glutSolidCube(1); }}",
                                         types, statements);
    return surveyOf(code::sceneFromCode({text, Language::C}), {}).diagnoses.at(0).verdict;
}

TEST(WholePrograms, TheNamesOfAUnionAreOneSetOfNumbers) {
    for (const char* type : {"struct V { union { struct { float x, y, z; }; float all[3]; }; };",
                             "struct V { union { float all[3]; struct { float x, y, z; }; }; };",
                             "union V { struct { float x, y, z; }; float all[3]; };"}) {
        EXPECT_EQ(verdictFromHeight(type, "V p; p.z = 50; p.all[2] = 5;"), Verdict::Sound) << type;
        EXPECT_EQ(verdictFromHeight(type, "V p; p.z = 5; p.all[2] = 50;"), Verdict::Faulty) << type;
        EXPECT_EQ(verdictFromHeight(type, "V q = {0, 0, 5}; V p = q; q.z = 50;"), Verdict::Sound) << type;
    }
    EXPECT_EQ(verdictFromHeight("struct V { union { float z, b; }; };", "V p; p.z = 5; p.b = 50;"),
              Verdict::Faulty);
    // The bits of a float are not followed.
    EXPECT_EQ(verdictFromHeight("struct V { union { float z; int bits; }; };", "V p; p.z = 5; p.bits = 7;"),
              Verdict::Undecided);
}

TEST(WholePrograms, AnOwnFunctionIsFollowedOrItsLossIsSaid) {
    const auto verdictWith = [](std::string_view parameters) {
        return verdictFromHeight(
            fmt::format("struct V {{ float z = 5; }} p;\nvoid init({}) {{ p.z = 50; }}", parameters),
            "init();");
    };
    for (const char* nothing : {"", "void", "GLvoid"}) {
        EXPECT_EQ(verdictWith(nothing), Verdict::Faulty) << nothing;
    }
    EXPECT_EQ(verdictWith("NOTHING"), Verdict::Undecided);
}

TEST(WholePrograms, ACallCanBeAssignedToInAnUndecidedBranch) {
    EXPECT_EQ(
        verdictFromHeight("struct V { float z = 5; } p;", "if (pressed) { cells(1, 2) = 3; use(&cell(1)); }"),
        Verdict::Sound);
}

TEST(WholePrograms, AnAliasOfATemplateIsItsClass) {
    EXPECT_EQ(verdictFromHeight(R"(
        template <class T> struct V {
            union { T all[3]; struct { T x, y, z; }; };
            V(T a, T b, T c) : x(a), y(b), z(c) {}
            void shrink() { z /= 10; }
        };
        using Vec = V<float>;)",
                                "Vec p(0, 0, 50); p.shrink();"),
              Verdict::Sound);
}

TEST(WholePrograms, AGlmThatComesWithItDecidesTheUnits) {
    const Folder folder;
    std::filesystem::create_directories(folder / "include/glm/core");
    const auto fovyWith = [&folder](int patch, std::string_view macro) {
        folder.write("include/glm/core/setup.hpp",
                     fmt::format("#define GLM_VERSION_MAJOR\t0\n#define GLM_VERSION_MINOR\t9\n"
                                 "#define GLM_VERSION_PATCH\t{}\n",
                                 patch));
        folder.write("main.cpp", fmt::format("{}\n#include <glm/glm.hpp>\n"
                                             "glm::mat4 p = glm::perspective(7.0f, 1.5f, 1.0f, 9.0f);",
                                             macro));
        Progress progress;
        const Scene saved = sceneOf(sceneText(openScene({.file = folder / "main.cpp"}, progress), {}));
        return 2 * std::atan(1 / surveyOf(saved, {}).shots.at(0).clipFromEye.value()[1][1]);
    };
    EXPECT_NEAR(fovyWith(4, ""), glm::radians(7.0), 1e-6);
    EXPECT_NEAR(fovyWith(4, "#define GLM_FORCE_RADIANS"), 7 - glm::radians(360.0), 1e-6);
    EXPECT_NEAR(fovyWith(6, ""), 7 - glm::radians(360.0), 1e-6);
}

TEST(WholePrograms, OneThatErasesItsCameraAndDrawsTheUnknownIsNotRefused) {
    const Scene scene = code::sceneFromCode({R"(
        int main() { glOrtho(-1, 1, -1, 1, -1, 1); glLoadIdentity(); glDrawArrays(GL_POINTS, 0, count); })",
                                             Language::C});
    EXPECT_EQ(surveyOf(scene, {}).diagnoses.at(0).verdict, Verdict::Undecided);
}

TEST(WholePrograms, WhatIsReadWhileItRunsIsNotKnown) {
    const auto verdictAfter = [](const std::string& reading) {
        const std::string text = R"(
            struct Lens { double fovy, aspect; } lens;
            double depths[2];
            istream& operator>>(istream& in, Lens& l) { return in >> l.fovy >> l.aspect; }
            void readLens(double& fovy, double& aspect) { cin >> fovy >> aspect; }
            int main() {
                depths[0] = 1; depths[1] = 9; )" +
                                 reading + R"(
                glMatrixMode(GL_PROJECTION); gluPerspective(lens.fovy, lens.aspect, depths[0], depths[1]);
                glMatrixMode(GL_MODELVIEW); glTranslatef(0, 0, -5); glutSolidCube(1);
            })";
        return surveyOf(code::sceneFromCode({text, Language::C}), {}).diagnoses.at(0).verdict;
    };
    EXPECT_EQ(verdictAfter(""), Verdict::Faulty);
    EXPECT_EQ(verdictAfter("lens = {60, 1}; int shift = 1; lens.fovy = 120 >> shift;"), Verdict::Sound);
    for (const char* reading :
         {"std::cin >> lens.fovy >> lens.aspect;", "ifstream in; in.open(\"a\"); in >> lens;",
          "ifstream in(\"a\"); if (!(in >> lens.fovy >> lens.aspect)) {}",
          "readLens(lens.fovy, lens.aspect);",
          "istringstream words(line); double* p = &lens.fovy; words >> *p >> lens.aspect;",
          "scanf(\"%lf %lf\", &lens.fovy, &lens.aspect);", "fread(&lens, sizeof lens, 1, file);",
          "fetchLens(lens.fovy, lens.aspect);", "fetchLens(lens);", "loadConfiguration();",
          "lens = {60, 1}; depths[1] = 2; cin >> depths[1];"}) {
        EXPECT_EQ(verdictAfter(reading), Verdict::Undecided) << reading;
    }
}

TEST(WholePrograms, AFileBesideItIsLinkedIfItAloneDefinesWhatIsCalled) {
    const Folder folder;
    const auto carried = [&folder] {
        Progress progress;
        std::string names;
        const Scene scene = openScene({.file = folder / "main.c"}, progress);
        for (const CarriedFile& file : scene.source->files) {
            names += file.name + " ";
        }
        return names + (scene.objects.at(0).assumed ? "stand-in" : "own");
    };
    writeWhole(folder / "main.c", "int main() { gluOrtho2D(-2, 2, -2, 2); drawAll(); }");
    writeWhole(folder / "all.c", "void drawAll(void) { drawOne(); }");
    writeWhole(folder / "one.c", "void drawOne(void) { glRectf(0, 0, 1, 1); }");
    writeWhole(folder / "private.c", "void unused(void) {}");
    writeWhole(folder / "other.c", "void drawAll(void) {} int main() {}");
    EXPECT_EQ(carried(), "all.c one.c own");
    writeWhole(folder / "old.c", "void drawAll(void) {}");
    EXPECT_EQ(carried(), "stand-in");
}

TEST(WholePrograms, AParserThatComesWithItIsNotFollowedToAnEmptyResult) {
    const Folder folder;
    folder.write("tinyxml2.h", "struct Document { float fovy() { return 0; } };");
    folder.write("main.cpp",
                 "#include \"tinyxml2.h\"\nint main() { Document d; gluPerspective(d.fovy(), 1, 1, 9); }");
    Progress progress;
    EXPECT_EQ(verdictOf(surveyOf(openScene({.file = folder / "main.cpp"}, progress), {})),
              Verdict::Undecided);
}

TEST(WholePrograms, ShadersOfOneNameAreToldApartByTheirFolders) {
    const Folder folder;
    for (const auto& [name, position] : {std::pair("flat", "a"), std::pair("scene", "P * a")}) {
        std::filesystem::create_directory(folder / name);
        folder.write(fmt::format("{}/main.vert", name),
                     fmt::format("in vec4 a; uniform mat4 P; void main() {{ gl_Position = {}; }}", position));
    }
    folder.write("main.cpp", R"(int main() {
        Shader flat("flat/main.vert"); Shader scene("scene/main.vert"); scene.use();
        scene.setMat4("P", glm::perspective(1.f, 1.f, 1.f, 42.f)); glDrawArrays(GL_TRIANGLES, 0, 3); })");
    Progress progress;
    EXPECT_EQ(volumeOf(openScene({.file = folder / "main.cpp"}, progress).views.at(0).projection).zFar, 42);
}

// The bounds are those of the arrays that twgl.js itself returns.
TEST(WholePrograms, TwglsShapesHaveTheirRealBounds) {
    const std::vector<std::tuple<std::string_view, dvec3, dvec3>> rows{
        {"CubeBufferInfo(gl, 3)", dvec3(-1.5), dvec3(1.5)},
        {"PlaneBufferInfo(gl, 4, 6)", {-2, 0, -3}, {2, 0, 3}},
        {"XYQuadBufferInfo(gl, 4, 1, 2)", {-1, 0, 0}, {3, 4, 0}},
        {"SphereBufferInfo(gl, 2, 5, 3)", {-1.401, -2, -1.647}, {1.732, 2, 1.647}},
        {"TruncatedConeBufferInfo(gl, 2, 1, 6, 5, 1)", {-1.902, -3, -1.618}, {1.902, 3, 2}},
        {"CylinderBufferInfo(gl, 2, 6, 3, 1)", {-1.732, -3, -1}, {1.732, 3, 2}},
        {"TorusBufferInfo(gl, 3, 1, 5, 3)", {-3.677, -0.5, -3.128}, {3.677, 1, 3.866}},
        {"DiscBufferInfo(gl, 2, 5)", {-1.618, 0, -1.902}, {2, 0, 1.902}}};
    for (const auto& [call, low, high] : rows) {
        const Scene scene = code::sceneFromCode(
            {fmt::format(
                 "const info = twgl.primitives.create{}; twgl.setBuffersAndAttributes(gl, program, info);\n"
                 "twgl.setUniforms(program, {{u_projection: twgl.m4.ortho(-9, 9, -9, 9, -9, 9)}}); "
                 "twgl.drawBufferInfo(gl, info);",
                 call),
             Language::JavaScript});
        const Box bounds = worldOf(scene.objects)->bounds;
        EXPECT_LT(glm::distance(bounds.low, low) + glm::distance(bounds.high, high), 2e-3) << call;
    }
}

TEST(WholePrograms, ASketchsFrameStartsWithoutTheTransformsOfItsSetup) {
    const Scene scene =
        code::sceneFromCode({"function setup() { createCanvas(600, 300, WEBGL); translate(70, 0); }\n"
                             "function draw() { box(20); }",
                             Language::JavaScript});
    EXPECT_TRUE(same(worldOf(scene.objects)->bounds.high, dvec3(10), 1e-5));
}

} // namespace
} // namespace frusta::test
