#include "code/reader.h"

#include "code/text/dossier.h"
#include "code/write/changed_lines.h"
#include "code/write/rewriting.h"
#include "tests/support.h"

#include <algorithm>

namespace frusta::test {
namespace {

double farOfSource(const Source& source) {
    return volumeOf(code::sceneFromCode(source).views[0].projection).zFar;
}

TEST(Wrapping, OnlyTheCodeIsRead) {
    for (const char* text :
         {"It's like gluPerspective(1, 1, 1, 2):\n```cpp\nfloat f = 7;\n```\nThen (it's done)\n```sh\nf = "
          "3\n```\n"
          "```cpp\ngluPerspective(45, 1, 1, f);\n```\nWhy?",
          "```gluPerspective(45, 1, 1, 7);```", "gluPerspective(45, 1, 1, 7);\n```",
          "```opengl\ngluPerspective(45, 1, 1, 7);\n```",
          "~~~python\ngluPerspective(45, 1, 1, 14 * (1 / 2))\n~~~",
          "/*\n```\nglOrtho(0, 1, 0, 1, 0, 1);\n```\n*/\ngluPerspective(45, 1, 1, 7);",
          " 9: float f = 7;\n10:\n11: gluPerspective(45, 1,\n12:     1, f);",
          "8 def lens():\n9     f = 7\n10     gluPerspective(45, 1, 1, f)\n11 lens()",
          "<p>f = 1;</p><SCRIPT>var f = 7;</SCRIPT><!-- <script>f = 2;</script> -->"
          "<script type=importmap>f = 3</script><script>mat4.perspective(p, 1, 1, 1, f);</script>"}) {
        EXPECT_EQ(farOfSource({text}), 7) << text;
    }
}

TEST(Wrapping, APageGivesItsCanvasAndItsShaders) {
    const code::Dossier page({"<canvas id=c data-width=1 width='640' height=\"360px\"></canvas>\n"
                              "<script id=\"vs\" type=\"x-shader/x-vertex\">void main() {}</script>"});
    EXPECT_EQ(page.main().wrapping.canvas, dvec2(640, 360));
    const auto& [name, span] = page.main().wrapping.shaders.at(0);
    EXPECT_EQ(name, "vs");
    EXPECT_EQ(span.line, 2);
    EXPECT_EQ(page.text().substr(span.begin, span.end - span.begin), "void main() {}");
}

TEST(Wrapping, AnotherLanguageIsNamedWithAWayOut) {
    for (const auto& [language, text] :
         std::map<std::string, std::string>{{"Rust", "let p = Mat4::perspective_rh(1.0, 1.5, 0.1, 9.0);"},
                                            {"Go", "p := mgl32.Perspective(1, 1.5, 0.1, 9)"},
                                            {"Lua", "local p = mat4.from_perspective(45, 1.5, 0.1, 9)"},
                                            {"Swift", "```swift\nlet p = perspective(1, 1, 1, 9)\n```"}}) {
        const std::string refusal = errorOf([&code = text] { farOfSource({code}); });
        EXPECT_TRUE(holds(refusal, language + ", which Frusta cannot read"));
        EXPECT_TRUE(holds(refusal, "paste the 16 numbers"));
    }
    EXPECT_EQ(code::guessedLanguage("var p = Matrix4.CreatePerspectiveFieldOfView(1f, 1f, 1f, 9f);"),
              Language::CSharp);
}

TEST(Preprocessor, DecidesConditionsAndPastesTokens) {
    for (const char* start :
         {"#define A 2\n#if defined(A) && !defined B && A * 2 >= 4\n#define F 7\n#else\n#define F "
          "1\n#endif\n",
          "#ifdef DEBUG\n#define F 1\n#elif GL_VERSION_1_1\n#define F 7\n#endif\n",
          "#define JOIN(a, b) a##b\n#define far7 7\n#define F JOIN(far, 7)\n",
          "#define LAST(a, b) b\n#define PASS(...) LAST(__VA_ARGS__)\n#define F PASS(1, 7)\n"}) {
        EXPECT_EQ(farOfSource({std::string(start) + "int main() { gluPerspective(45, 1, 1, F); }"}), 7)
            << start;
    }
}

TEST(CarriedFiles, ModulesKeepTheirOwnNames) {
    const std::vector<Source> programs{
        {.text = "import lens as l\nfar = 2\ngluPerspective(45, 1, 1, l.far + far)\n",
         .language = Language::Python,
         .files = {{"lens.py", "far = 5\nif __name__ == '__main__':\n    far = 1\n"}}},
        {.text = "import depth, {near as n} from './lens';\nconst far = 2;\nmat4.perspective(p, 1, 1, n, "
                 "depth() + far);",
         .language = Language::JavaScript,
         .files = {
             {"lens.js",
              "const far = 5;\nexport const near = 1;\nexport default function f() { return far; }\n"}}}};
    for (const Source& program : programs) {
        EXPECT_EQ(farOfSource(program), 7) << program.text;
    }
}

TEST(CarriedFiles, AFindingNamesItsFileAndItsFixEditsTheCopy) {
    const Source source{.text = "#include \"lens.h\"\nint main() { lens(); glutSolidCube(1); }",
                        .files = {{"lens.h", "void lens() {\n  gluPerspective(45, 4 / 3, 1, 9);\n}\n"}}};
    const Survey survey = surveyOf(code::sceneFromCode(source), {});
    const std::vector<Finding>& findings = survey.diagnoses[0].findings;
    const auto found = std::ranges::find(findings, "integer-division", &Finding::id);
    ASSERT_NE(found, findings.end());
    EXPECT_EQ(found->file, "lens.h");
    EXPECT_EQ(found->line, 2);
    const Source fixed = code::withFix(source, *found);
    EXPECT_EQ(fixed.text, source.text);
    EXPECT_EQ(code::changedLines(source, fixed).before,
              std::vector<std::string>{"gluPerspective(45, 4 / 3, 1, 9);"});
    EXPECT_NEAR(std::get<Perspective>(code::sceneFromCode(fixed).views[0].projection).aspect, 4.0 / 3, 1e-6);
}

} // namespace
} // namespace frusta::test
