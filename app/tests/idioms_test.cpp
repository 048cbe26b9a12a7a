#include "base/text.h"
#include "tests/judging.h"
#include "tests/process.h"

#include <fstream>
#include <sstream>

// Each piece in files/idioms defines five(), which gives 5. Frusta must know that it does or, where the piece
// ends in "assumed", say that it does not know.

namespace frusta::test {
namespace {

std::vector<std::string> idiomsIn(std::string_view file) {
    std::ostringstream whole;
    whole << std::ifstream(fmt::format(FRUSTA_SOURCE "/app/tests/files/idioms/{}.txt", file)).rdbuf();
    const std::string text = whole.str();
    std::vector<std::string> pieces;
    for (std::size_t start = 0; start < text.size();) {
        const std::size_t end = std::min(text.find("\n\n", start), text.size() - 1);
        pieces.push_back(text.substr(start, end - start));
        start = end + 2;
    }
    return pieces;
}

void expectFives(std::string_view file, Language language, std::string_view call) {
    const std::vector<std::string> pieces = idiomsIn(file);
    ASSERT_GT(pieces.size(), 20U);
    for (const std::string& piece : pieces) {
        const Scene scene = code::sceneFromCode({fmt::format("{}\n{}\n", piece, call), language});
        const ViewReading& read = scene.source->reading->views.begin()->second;
        const bool assumes = read.certainty.assumedProjection != 0 || read.certainty.conditional;
        EXPECT_EQ(assumes, piece.ends_with("assumed")) << piece;
        EXPECT_TRUE(assumes || std::abs(volumeOf(scene.views[0].projection).zFar - 5) < 1e-6) << piece;
    }
}

TEST(Idioms, ThoseOfCppAreKnownOrSaidToBeAssumed) {
    expectFives("cpp", Language::C, "int main() { gluPerspective(45, 1, 1, five()); }");
}

TEST(Idioms, ThoseOfJavaScriptAreKnownOrSaidToBeAssumed) {
    expectFives("javascript", Language::JavaScript, "gluPerspective(45, 1, 1, five());");
}

TEST(Idioms, ThoseOfPythonAreKnownOrSaidToBeAssumed) {
    expectFives("python", Language::Python, "gluPerspective(45, 1, 1, five())");
}

TEST(Idioms, TheCompilerAndPythonAgreeThatEachGivesFive) {
    const Folder folder;
    std::string source = "#include <bits/stdc++.h>\n#include <glm/ext.hpp>\n";
    std::string calls;
    std::string fives;
    for (const std::string& piece : idiomsIn("cpp")) {
        const std::string name = fmt::format("piece{}", fives.size());
        const bool global = piece.find(" ::") != std::string::npos;
        source += global ? replaced(piece, "five", name) + "\n"
                         : fmt::format("namespace {} {{\n{}\n}}\n", name, piece);
        calls += fmt::format("std::cout << {}{}();", name, global ? "" : "::five");
        fives += '5';
    }
    folder.write("all.cpp", fmt::format("{}int main() {{ {} }}", source, calls));
    const Outcome compiled =
        Process({CXX_COMPILER, "-std=c++20", "all.cpp", "-o", "all"}, folder.path()).wait();
    ASSERT_EQ(compiled.status, 0) << compiled.err;
    EXPECT_EQ(Process({"./all"}, folder.path()).wait().out, fives);

    std::string script = "import numpy as np\n";
    for (const std::string& piece : idiomsIn("python")) {
        script += piece + "\nprint('%g' % five(), end='')\n";
    }
    EXPECT_EQ(Process({DEBIAN_PYTHON, "-c", script}).wait().out, std::string(idiomsIn("python").size(), '5'));
}

TEST(Idioms, ADestructorPopsWhatItsConstructorPushed) {
    EXPECT_EQ(
        judgementOf(
            stillLifeWith("struct Pushed { Pushed() { glPushMatrix(); } ~Pushed() { glPopMatrix(); } };",
                          usualLens, fmt::format("{{ Pushed p; glTranslatef(0, 0, 90); }} {}", cubeAhead)),
            ""),
        "perspective: sound");
}

} // namespace
} // namespace frusta::test
