#include "mesh/readers.h"

#include "mesh/model_builder.h"
#include "mesh/word_reader.h"

#include <algorithm>

namespace frusta {
namespace {

Index wholeNumber(WordReader& reader) {
    const double value = reader.findWord() ? reader.number() : -1;
    if (!(value >= 0 && value < 4e9)) {
        throw reader.error(reader.findWord() ? "a count or an index is out of range"
                                             : "the header promises more than the file holds");
    }
    return static_cast<Index>(value);
}

/// From the rest of the line, after `skipped` numbers.
std::optional<Color> colorAfter(WordReader& reader, std::size_t skipped) {
    std::vector<double> numbers;
    while (const auto number = reader.numberIfAny()) {
        numbers.push_back(*number);
    }
    if (numbers.size() < skipped + 3) {
        return std::nullopt;
    }
    const double full = std::ranges::max(std::span(numbers).subspan(skipped)) > 1 ? 255 : 1;
    return colorFromUnit(numbers[skipped] / full, numbers[skipped + 1] / full, numbers[skipped + 2] / full);
}

} // namespace

Geometry readOff(std::string_view text, Progress& progress) {
    WordReader start(text, progress);
    start.findWord();
    const std::string_view kind = start.word();
    const std::size_t keyword = kind.find("OFF");
    if (keyword == std::string_view::npos) {
        throw Error("this is not an OFF file: it does not start with OFF.");
    }
    // One well-known collection has the counts hard against the keyword.
    WordReader reader(text.substr(start.place() - kind.size() + keyword + 3), progress);
    const Index vertices = wholeNumber(reader);
    const Index faces = wholeNumber(reader);
    reader.restOfLine();
    ModelBuilder builder;
    const auto promised = [&reader, size = text.size()](std::uint64_t items) {
        if (!reader.findWord() || items > size) {
            throw Error("the header promises more than the file holds.");
        }
    };
    promised(std::uint64_t{vertices} + faces);
    builder.expect(vertices, faces);
    for (Index i = 0; i < vertices; ++i) {
        promised(0);
        builder.addVertex(reader.vector());
        if (const auto color = colorAfter(reader, kind.find('N') < keyword ? 3 : 0);
            color && kind.find('C') < keyword) {
            builder.colorLastVertex(*color);
        }
    }
    std::vector<Index> corners;
    for (Index i = 0; i < faces; ++i) {
        corners.clear();
        for (Index count = wholeNumber(reader); count > 0; --count) {
            corners.push_back(wholeNumber(reader));
        }
        builder.setFaceColor(colorAfter(reader, 0));
        builder.addFace(corners);
    }
    return std::move(builder).finish();
}

} // namespace frusta
