#include "scene/lessons.h"
#include "tests/process.h"

#include "base/text.h"

#include <fstream>
#include <regex>
#include <sstream>

namespace frusta::test {
namespace {

std::string page(const std::string& name) {
    std::ostringstream text;
    text << std::ifstream(FRUSTA_SOURCE "/" + name).rdbuf();
    return text.str();
}

/// What the page's fenced blocks of that language hold, one after the other.
std::string examples(const std::string& name, const std::string& language) {
    const std::string text = page(name);
    const std::string fence = "```" + language + "\n";
    std::string all;
    for (std::size_t at = text.find(fence); at != std::string::npos; at = text.find(fence, at)) {
        at += fence.size();
        all += text.substr(at, text.find("```", at) - at);
    }
    return all;
}

/// Runs a shell script in which `frusta` is the program.
Outcome runScript(const Folder& folder, const std::string& script) {
    return Process({"sh", "-ec", R"(PATH=$(dirname "$0"):$PATH; )" + script, FRUSTA_PROGRAM}, folder.path())
        .wait();
}

TEST(Docs, TheKeysPageIsWhatTheParameterTableGives) {
    EXPECT_EQ(page("docs/keys.md"), runFrusta(Folder(), {"keys"}).out) << "Run ./run docs.";
}

TEST(Docs, TheGalleryHasEveryLesson) {
    for (const Lesson& lesson : lessons()) {
        const std::string picture = fmt::format("gallery/{}.png", lesson.name);
        EXPECT_TRUE(holds(page("docs/gallery.md"), picture)) << "Run ./run docs.";
        EXPECT_TRUE(holds(page("docs/" + picture), "IEND")) << picture;
    }
}

TEST(Docs, EveryOptionIsInTheReferenceAndInTheManPage) {
    const Folder folder;
    std::string help = runFrusta(folder, {"--help"}).out;
    for (const char* command : {"render", "inspect", "check", "print", "worksheet"}) {
        help += runFrusta(folder, {command, "--help"}).out;
    }
    const std::string reference = page("docs/commands.md");
    const std::string manPage = replaced(page("app/install/frusta.1"), "\\-", "-");
    const std::regex option("--[a-z-]+");
    int count = 0;
    for (std::sregex_iterator found(help.begin(), help.end(), option), end; found != end; ++found, ++count) {
        EXPECT_TRUE(holds(reference, found->str()));
        EXPECT_TRUE(holds(manPage, found->str()));
    }
    EXPECT_GT(count, 20);
}

TEST(Docs, TheExampleSceneOpens) {
    const Scene scene = sceneOf(examples("docs/scenes.md", "toml"));
    EXPECT_EQ(scene.views.at(1).observes, scene.views.at(0).name);
}

TEST(Docs, TheTasksCanBeSetAndTheWorksheetCommandsRun) {
    const Folder folder;
    folder.write("tasks.toml", examples("docs/tasks.md", "toml"));
    EXPECT_EQ(runFrusta(folder, {"print", "tasks.toml"}).err, "");
    EXPECT_EQ(sceneOf(folder.read("tasks.toml")).tasks.size(), 3);
    folder.write("es.toml", examples("docs/worksheets.md", "toml"));
    const Outcome outcome = runScript(folder, examples("docs/worksheets.md", "sh"));
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    EXPECT_TRUE(holds(folder.read("hoja.tex"), "De perspective a frustum"));
}

TEST(Docs, TheFigureCommandsRun) {
    const Folder folder;
    folder.write("scene.toml", "format = 1");
    const std::string twoFrames = replaced(examples("docs/figures.md", "sh"), ".gif", ".gif --frames 2");
    const Outcome outcome = runScript(folder, twoFrames);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    EXPECT_TRUE(holds(folder.read("stage-4.pdf"), "%PDF"));
}

TEST(Docs, TheSettingsApply) {
    const std::string settings =
        std::regex_replace(examples("docs/commands.md", "sh"), std::regex("(#.*)?\n"), " ");
    const Outcome outcome = runScript(Folder(), "frusta print --as toml " + settings);
    EXPECT_TRUE(holds(outcome.out, "rotate = [45, 0, 1, 0]")) << outcome.err;
}

TEST(Docs, TheCheckExampleIsWhatItPrints) {
    const Folder folder;
    folder.write("main.cpp", examples("docs/findings.md", "cpp"));
    EXPECT_EQ(runFrusta(folder, {"check", "main.cpp"}).out, examples("docs/findings.md", "text"));
}

} // namespace
} // namespace frusta::test
