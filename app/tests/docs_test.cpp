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
    for (const char* command : {"render", "inspect", "check", "print"}) {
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
    const std::string text = page("docs/scenes.md");
    const std::size_t start = text.find("```toml\n") + 8;
    const Scene scene = sceneOf(text.substr(start, text.find("```", start) - start));
    EXPECT_EQ(scene.views.at(1).observes, scene.views.at(0).name);
}

} // namespace
} // namespace frusta::test
