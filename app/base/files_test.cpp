#include "base/files.h"

#include "tests/support.h"

namespace frusta::test {
namespace {

TEST(Files, AnUnfinishedFileLeavesTheOldOneAndNoTrace) {
    const Folder folder;
    folder.write("a", "old");
    WholeFile(folder / "a").write("new");
    EXPECT_EQ(folder.read("a"), "old");
    EXPECT_EQ(folder.names().size(), 1);
}

TEST(Files, WritingFollowsALinkAndRespectsReadOnly) {
    const Folder folder;
    std::filesystem::create_symlink(folder.write("a", "old"), folder / "link");
    writeWhole(folder / "link", "new");
    EXPECT_EQ(folder.read("a"), "new");
    std::filesystem::permissions(folder / "a", std::filesystem::perms::owner_read);
    EXPECT_TRUE(holds(errorOf([&] { writeWhole(folder / "a", "newer"); }), "read-only"));
}

} // namespace
} // namespace frusta::test
