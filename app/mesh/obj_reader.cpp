#include "mesh/readers.h"

#include "base/limits.h"
#include "base/text.h"
#include "mesh/model_builder.h"
#include "mesh/word_reader.h"

#include <charconv>
#include <map>
#include <set>

namespace frusta {
namespace {

using Materials = std::map<std::string, Color, std::less<>>;

void readMaterials(const Path& path, Materials& materials, Progress& progress) {
    try {
        const std::string text = decodedText(readBytes(path, limits::sceneBytes));
        std::string name;
        for (WordReader reader(text, progress); reader.findWord(); reader.restOfLine()) {
            if (const std::string_view key = reader.word(); key == "newmtl") {
                name = reader.restOfLine();
            } else if (key == "Kd") {
                const dvec3 color = reader.vector();
                materials[name] = colorFromUnit(color.r, color.g, color.b);
            }
        }
    } catch (const Error&) {
        return; // A missing or broken material file is no reason to refuse a model.
    }
}

void readVertex(WordReader& reader, ModelBuilder& builder) {
    builder.addVertex(reader.vector());
    const auto red = reader.numberIfAny();
    const auto green = reader.numberIfAny();
    if (const auto blue = reader.numberIfAny()) {
        const double full = std::max({*red, *green, *blue}) > 1 ? 255 : 1;
        builder.colorLastVertex(colorFromUnit(*red / full, *green / full, *blue / full));
    }
}

void readCorners(WordReader& reader, std::size_t vertices, std::vector<Index>& corners) {
    corners.clear();
    for (std::string_view word = reader.word(); !word.empty(); word = reader.word()) {
        std::int64_t index = 0;
        std::from_chars(word.data(), word.data() + word.size(), index);
        index = index < 0 ? index + static_cast<std::int64_t>(vertices) : index - 1;
        if (index < 0 || index > static_cast<std::int64_t>(3 * limits::triangles)) {
            throw reader.error("a face refers to a vertex that the file does not have");
        }
        corners.push_back(static_cast<Index>(index));
    }
}

} // namespace

Geometry readObj(std::string_view text, const Path& folder, Progress& progress) {
    ModelBuilder builder;
    Materials materials;
    std::set<std::string_view> libraries;
    std::vector<Index> corners;
    for (WordReader reader(text, progress); reader.findWord(); reader.restOfLine()) {
        const std::string_view key = reader.word();
        if (key == "v") {
            readVertex(reader, builder);
        } else if (key == "f") {
            readCorners(reader, builder.vertexCount(), corners);
            if (corners.size() < 3 && reader.place() == text.size()) {
                throw reader.error("the file is cut off in the middle of a face");
            }
            builder.addFace(corners);
        } else if (key == "l" || key == "p") {
            readCorners(reader, builder.vertexCount(), corners);
            for (std::size_t i = 0, size = key == "l" ? 2 : 1; i + size <= corners.size(); ++i) {
                builder.addFace(std::span(corners).subspan(i, size));
            }
        } else if (key == "usemtl") {
            const auto found = materials.find(decodedText(std::string(reader.restOfLine())));
            builder.setFaceColor(found == materials.end() ? std::nullopt : std::optional(found->second));
        } else if (const std::string_view name = key == "mtllib" ? reader.restOfLine() : "";
                   !name.empty() && libraries.size() < 64 && libraries.insert(name).second) {
            readMaterials(folder / pathFromUtf8(replaced(decodedText(std::string(name)), "\\", "/")),
                          materials, progress);
        }
    }
    return std::move(builder).finish();
}

} // namespace frusta
