#include "mesh/model_file.h"

#include "base/text.h"
#include "mesh/readers.h"
#include "tests/support.h"

namespace frusta::test {
namespace {

template <class Number>
std::string bytesOf(const std::vector<Number>& numbers) {
    return {reinterpret_cast<const char*>(numbers.data()), numbers.size() * sizeof(Number)};
}

const std::string obj = "v 0 0 0\nv 2 0 0\nv 0 1 0\nf 1 2 3\n";
const std::string floatCorners = bytesOf<float>({0, 0, 0, 2, 0, 0, 0, 1, 0});

std::string plyHeader(std::string_view format, std::string_view type, std::string_view vertices = "3") {
    return fmt::format(
        "ply\nformat {0} 1.0\nelement vertex {2}\nproperty {1} x\nproperty {1} y\nproperty {1} z\n"
        "element face 1\nproperty list uchar int vertex_indices\nend_header\n",
        format, type, vertices);
}

std::string binaryStl(std::uint32_t promised) {
    return std::string("solid but binary").append(64, ' ') + bytesOf<std::uint32_t>({promised, 0, 0, 0}) +
           floatCorners + std::string(2, '\0');
}

std::string gltf(std::string_view node, std::string_view buffer) {
    return fmt::format(
        R"({{"asset":{{"version":"2.0"}},"scene":0,"scenes":[{{"nodes":[0]}}],"nodes":[{{"mesh":0{}}}],
"meshes":[{{"primitives":[{{"attributes":{{"POSITION":0}},"material":0}}]}}],
"materials":[{{"pbrMetallicRoughness":{{"baseColorFactor":[1,0.2158605,0,1]}}}}],
"accessors":[{{"bufferView":0,"componentType":5126,"count":3,"type":"VEC3"}}],
"bufferViews":[{{"buffer":0,"byteLength":36}}],"buffers":[{{"byteLength":36{}}}]}})",
        node, buffer);
}

std::string glb() {
    std::string json = gltf("", "");
    json.append((4 - json.size() % 4) % 4, ' ');
    const auto size = static_cast<std::uint32_t>(json.size());
    return "glTF" + bytesOf<std::uint32_t>({2, size + 64, size}) + "JSON" + json +
           bytesOf<std::uint32_t>({36, 0x004E4942}) + floatCorners;
}

MeshPtr loaded(const Folder& folder, std::string_view name, std::string_view bytes) {
    Progress progress;
    return loadModel(folder.write(name, bytes), progress);
}

TEST(ModelFile, EveryFormatGivesTheSameTriangle) {
    const std::string face = "\3" + bytesOf<int>({0, 1, 2});
    std::string utf16 = "\xFF\xFE";
    for (const char c : obj) {
        utf16 += {c, '\0'};
    }
    const std::vector<std::pair<std::string, std::string>> files{
        {"a.obj", obj},
        {"é ü.OBJ", "\xEF\xBB\xBF" + replaced(obj, "\n", "\r\n")},
        {"utf16.obj", utf16},
        {"negative.obj", replaced(obj, "f 1 2 3", "f -3 -2 -1")},
        {"a.off", "OFF\n3 1 0\n0 0 0\n2 0 0\n0 1 0\n3 0 1 2\n"},
        {"text.stl", "solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 2 0 0\nvertex 0 1 "
                     "0\nendloop\nendfacet\nendsolid a\n"},
        {"binary.stl", binaryStl(1)},
        {"text.ply", plyHeader("ascii", "float") + "0 0 0\n2 0 0\n0 1 0\n3 0 1 2\n"},
        {"binary.ply", plyHeader("binary_little_endian", "float") + floatCorners + face},
        {"doubles.ply",
         plyHeader("binary_little_endian", "double") + bytesOf<double>({0, 0, 0, 2, 0, 0, 0, 1, 0}) + face},
        {"a.glb", glb()}};
    const Folder folder;
    for (const auto& [name, bytes] : files) {
        const MeshPtr mesh = loaded(folder, name, bytes);
        EXPECT_EQ(mesh->triangles.size(), 1) << name;
        EXPECT_TRUE(same(mesh->origin + mesh->bounds.high, {2, 1, 0})) << name;
        EXPECT_TRUE(same(mesh->normals.at(0), {0, 0, 1})) << name;
    }
}

TEST(ModelFile, ABinaryPlyMayMixTrianglesWithOtherFaces) {
    const Folder folder;
    const std::string start = replaced(plyHeader("binary_little_endian", "float", "4"), "face 1", "face 3") +
                              floatCorners + bytesOf<float>({2, 1, 0}) + "\3" +
                              bytesOf<std::int32_t>({0, 1, 2});
    const std::string quad = "\4" + bytesOf<std::int32_t>({0, 1, 3, 2});
    const std::string whole = start + quad + "\3" + bytesOf<std::int32_t>({1, 3, 2});
    EXPECT_EQ(loaded(folder, "mixed.ply", whole)->triangles.size(), 4);
    EXPECT_TRUE(holds(errorOf([&] { loaded(folder, "cut.ply", start.substr(0, start.size() - 1)); }),
                      "promises more"));
}

TEST(ModelFile, AMirroredNodeKeepsItsFacesOutwardsAndItsColor) {
    const Folder folder;
    folder.write("a.bin", floatCorners);
    const MeshPtr mesh =
        loaded(folder, "a.gltf", gltf(R"(,"scale":[-1,1,1],"translation":[0,0,7])", R"(,"uri":"a.bin")"));
    EXPECT_TRUE(same(mesh->origin + mesh->bounds.low, {-2, 0, 7}));
    EXPECT_TRUE(same(mesh->normals.at(0), {0, 0, 1}));
    EXPECT_EQ(mesh->colors.at(0), rgb(0xff8000));
}

TEST(ModelFile, AMaterialGivesItsColorAndAMissingOneGivesNone) {
    const Folder folder;
    const std::string text = "mtllib a.mtl\nusemtl red\n" + obj;
    EXPECT_TRUE(loaded(folder, "a.obj", text)->colors.empty());
    folder.write("a.mtl", "newmtl red\nKd 1 0 0\n");
    EXPECT_EQ(loaded(folder, "a.obj", text)->colors.at(0), rgb(0xff0000));
}

TEST(ModelFile, BrokenFilesAreRefusedByName) {
    const std::vector<std::pair<std::string, std::string>> files{
        {"empty.obj", ""},
        {"words.obj", "this is no model at all, just some words\n"},
        {"nan.obj", replaced(obj, "2 0 0", "nan 0 0")},
        {"index.obj", replaced(obj, "f 1 2 3", "f 1 2 9")},
        {"short.stl", binaryStl(1000)},
        {"cut.ply", plyHeader("binary_little_endian", "float") + floatCorners.substr(0, 20)},
        {"few.ply", plyHeader("ascii", "float", "4") + "0 0 0\n2 0 0\n0 1 0\n"},
        {"cut.stl", "solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\n"},
        {"picture.ply", "\x89PNG"},
        {"cut.glb", glb().substr(0, 100)}};
    const Folder folder;
    for (const auto& file : files) {
        EXPECT_TRUE(holds(errorOf([&] { loaded(folder, file.first, file.second); }), file.first + ":"));
    }
}

TEST(ModelFile, CoordinatesNearTenMillionKeepTheirDecimals) {
    const Folder folder;
    const MeshPtr mesh =
        loaded(folder, "a.obj", "v 10000000.25 0 0\nv 10000000.375 0 0\nv 10000000.25 0.125 0\nf 1 2 3\n");
    EXPECT_EQ(mesh->origin + mesh->bounds.high, dvec3(10000000.375, 0.125, 0));
}

TEST(ModelFile, TheOwnReadersAgreeWithAssimp) {
    Progress progress;
    const MeshPtr ours = loadModel(STANFORD_BUNNY, progress);
    const MeshPtr theirs = buildMesh(readWithAssimp(STANFORD_BUNNY, progress));
    ASSERT_EQ(ours->triangles.size(), theirs->triangles.size());
    for (std::size_t i = 0; i < ours->triangles.size(); i += 97) {
        EXPECT_TRUE(same(ours->origin + dvec3(ours->positions[ours->triangles[i][1]]),
                         theirs->origin + dvec3(theirs->positions[theirs->triangles[i][1]]), 1e-6));
    }
}

TEST(ModelFile, LoadingCanBeCancelled) {
    Progress progress;
    progress.cancel();
    EXPECT_THROW(static_cast<void>(loadModel(STANFORD_BUNNY, progress)), Cancelled);
}

} // namespace
} // namespace frusta::test
