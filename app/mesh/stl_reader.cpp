#include "mesh/readers.h"

#include "base/text.h"
#include "mesh/model_builder.h"
#include "mesh/word_reader.h"

#include <cstring>

namespace frusta {
namespace {

constexpr std::size_t headerSize = 84;
constexpr std::uint64_t recordSize = 50;

Geometry readText(std::string_view text, Progress& progress) {
    ModelBuilder builder;
    std::vector<Index> corners;
    std::string last;
    WordReader reader(text, progress);
    while (reader.findWord()) {
        last = lowercase(reader.word().substr(0, 10));
        if (last == "vertex") {
            corners.push_back(static_cast<Index>(builder.vertexCount()));
            builder.addVertex(reader.vector());
        } else if (last == "endloop") {
            builder.addFace(corners);
            corners.clear();
        } else if (last == "endsolid") {
            reader.restOfLine();
        }
    }
    if (last != "endsolid" && last != "endfacet") {
        throw reader.error("the file is cut off before endsolid");
    }
    return std::move(builder).finish();
}

} // namespace

Geometry readStl(std::string_view bytes, Progress& progress) {
    std::uint32_t count = 0;
    if (bytes.size() >= headerSize) {
        std::memcpy(&count, bytes.data() + 80, sizeof count);
    }
    // Binary files often start with "solid" too, but their size gives them away, or else a zero byte does.
    const std::string_view head = bytes.substr(0, 512);
    if (bytes.size() != headerSize + recordSize * count && lowercase(trimmed(head)).starts_with("solid") &&
        head.find('\0') == std::string_view::npos) {
        return readText(bytes, progress);
    }
    if (bytes.size() < headerSize + recordSize * count) {
        throw Error(
            "this is not an STL file, or it is cut off: its header promises {}, and it has room for {}.",
            counted(count, "triangle"), (std::max(bytes.size(), headerSize) - headerSize) / recordSize);
    }
    ModelBuilder builder;
    builder.expect(3 * std::uint64_t{count}, count);
    for (Index i = 0; i < count; ++i) {
        std::array<glm::vec3, 3> corners{};
        std::memcpy(corners.data(), bytes.data() + headerSize + recordSize * i + sizeof(glm::vec3),
                    sizeof corners);
        for (const glm::vec3& corner : corners) {
            builder.addVertex(corner);
        }
        builder.addFace(Triangle{3 * i, 3 * i + 1, 3 * i + 2});
        if (i % 65536 == 0) {
            progress.report("Reading", readingShare * i / count);
        }
    }
    return std::move(builder).finish();
}

} // namespace frusta
