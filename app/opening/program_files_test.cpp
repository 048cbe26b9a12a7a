#include "opening/program_files.h"

#include "scene/scene_file.h"
#include "scene/source_keys.h"
#include "tests/support.h"

#include <fmt/format.h>

namespace frusta::test {
namespace {

void writeTree(const Folder& folder, const std::map<std::string, std::string>& files) {
    for (const auto& [name, text] : files) {
        std::filesystem::create_directories((folder / name).parent_path());
        folder.write(name, text);
    }
}

std::string namesCarriedFor(const OpenRequest& request, Language language) {
    Progress progress;
    std::string names;
    for (const CarriedFile& file :
         filesOfProgram({readBytes(*request.file, 1 << 20), language}, request, progress)) {
        names += file.name + " ";
    }
    return names;
}

TEST(ProgramFiles, ComeFromTheFilesFolderAndFromIncludeAlone) {
    const Folder folder;
    writeTree(folder,
              {{"app/main.cpp", fmt::format("#include \"../outer.h\"\n#include \"{}\"\n#include \"link.h\"\n"
                                            "#include \"notes.txt\"\n#include <glm/glm.hpp>\n"
                                            "#include \"../app/camera.h\"\n#include <kit/lens.h>\n"
                                            "Shader s(\"../shaders/a.vert\");\n",
                                            utf8Of(folder / "outer.h"))},
               {"outer.h", "int a;"},
               {"app/notes.txt", "private"},
               {"app/glm/glm.hpp", "int b;"},
               {"app/camera.h", "#include \"camera.h\""},
               {"app/camera.cpp", "int c;"},
               {"app/shaders/a.vert", "void main() {}"},
               {"lib/kit/lens.h", "int d;"}});
    std::error_code unsupported;
    std::filesystem::create_symlink(folder / "outer.h", folder / "app/link.h", unsupported);
    OpenRequest request{.file = folder / "app/main.cpp"};
    EXPECT_EQ(namesCarriedFor(request, Language::C), "camera.h camera.cpp shaders/a.vert ");
    request.includes = {folder / "lib"};
    EXPECT_EQ(namesCarriedFor(request, Language::C), "camera.h camera.cpp kit/lens.h shaders/a.vert ");
    EXPECT_EQ(pathOfCarried("kit/lens.h", request), folder / "lib/kit/lens.h");
    request.includes = {folder / "absent"};
    EXPECT_TRUE(holds(errorOf([&] { namesCarriedFor(request, Language::C); }), "no such folder"));
}

TEST(ProgramFiles, OfManyWithOneNameTheNearestIsTaken) {
    const Folder folder;
    writeTree(folder, {{"one/src/main.cpp", "#include \"lens.h\""},
                       {"one/headers/lens.h", "int a;"},
                       {"two/headers/lens.h", "int b;"},
                       {"three/main.cpp", "#include \"lens.h\""}});
    EXPECT_EQ(namesCarriedFor({.file = folder / "one/src/main.cpp", .includes = {folder / "."}}, Language::C),
              "one/headers/lens.h ");
    EXPECT_EQ(namesCarriedFor({.file = folder / "three/main.cpp", .includes = {folder / "."}}, Language::C),
              "");
}

TEST(ProgramFiles, AreFoundByImportByNameAndByThePage) {
    const Folder folder;
    writeTree(folder, {{"a.py", "import numpy\nfrom kit import lens\n"},
                       {"kit/lens.py", "far = 9"},
                       {"A.java", "class A { Lens lens; }"},
                       {"kit/Lens.java", "class Lens {}"},
                       {"a.js", "draw();"},
                       {"a.html",
                        "<script src=m4.js></script><script src='b.js'></script><script src=a.js></script>"},
                       {"m4.js", "var m4;"},
                       {"b.js", "var b;"}});
    EXPECT_EQ(namesCarriedFor({.file = folder / "a.py"}, Language::Python), "kit/lens.py ");
    EXPECT_EQ(namesCarriedFor({.file = folder / "A.java"}, Language::Java), "kit/Lens.java ");
    EXPECT_EQ(namesCarriedFor({.file = folder / "a.js"}, Language::JavaScript), "a.html b.js ");
}

TEST(ProgramFiles, StopAtTheLimitAndSaySo) {
    const Folder folder;
    std::string text;
    for (std::size_t i = 0; i <= mostCarriedFiles; ++i) {
        folder.write(fmt::format("h{}.h", i), "int a;");
        text += fmt::format("#include \"h{}.h\"\n", i);
    }
    Progress progress;
    EXPECT_EQ(filesOfProgram({text}, {.file = folder.write("main.c", text)}, progress).size(),
              mostCarriedFiles);
    EXPECT_EQ(progress.warnings().size(), 1);
}

TEST(ProgramFiles, ASavedSceneCarriesThemAndOpensNone) {
    const Folder folder;
    writeTree(folder, {{"main.c", "#include \"lens.h\"\ngluPerspective(45, 1, 1, FAR);"},
                       {"lens.h", "\n#define FAR 7\r\n"}});
    Progress progress;
    const Scene scene = openScene({.file = folder / "main.c"}, progress);
    saveScene(scene, folder / "saved.toml");
    EXPECT_FALSE(holds(folder.read("saved.toml"), utf8Of(folder.path())));
    folder.write("lens.h", "#define FAR 2\n");
    const Scene again = openScene({.file = folder / "saved.toml"}, progress);
    EXPECT_EQ(again.source, scene.source);
    EXPECT_EQ(volumeOf(again.source->reading->views.begin()->second.projection).zFar, 7);
}

} // namespace
} // namespace frusta::test
