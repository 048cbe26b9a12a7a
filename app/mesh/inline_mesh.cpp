#include "mesh/inline_mesh.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/numbers.h"
#include "base/text.h"

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

std::string statementsOf(const Primitives& primitives) {
    std::string text;
    for (std::size_t i = 0; i < primitives.positions.size(); ++i) {
        const dvec3 position = primitives.positions[i] + 0.0;
        text += fmt::format("v {:.7g} {:.7g} {:.7g}{};", position.x, position.y, position.z,
                            primitives.colors.empty() ? "" : " " + hexText(primitives.colors[i]));
    }
    for (const auto& [a, b, c] : primitives.triangles) {
        text += fmt::format("f {} {} {};", a, b, c);
    }
    for (const auto& [a, b] : primitives.lines) {
        text += fmt::format("l {} {};", a, b);
    }
    for (const Index a : primitives.points) {
        text += fmt::format("p {};", a);
    }
    return text;
}

std::vector<std::string_view> wordsIn(std::string_view statement) {
    std::vector<std::string_view> words;
    while (!(statement = trimmed(statement)).empty() && words.size() < 6) {
        words.push_back(statement.substr(0, statement.find_first_of(" \t")));
        statement.remove_prefix(words.back().size());
    }
    return words;
}

/// Returns whether it made sense.
bool addStatement(Geometry& geometry, const std::vector<std::string_view>& words) {
    const std::size_t count =
        words[0] == "v" || words[0] == "f" ? 3 : (words[0] == "l" ? 2 : (words[0] == "p" ? 1 : 0));
    const bool colored = words[0] == "v" && words.size() == 5;
    if (count == 0 || words.size() != count + (colored ? 2 : 1)) {
        return false;
    }
    dvec3 numbers(0);
    for (int i = 0; i < 3; ++i) {
        numbers[i] =
            parseNumber(words[1 + std::min(static_cast<std::size_t>(i), count - 1)]).value_or(infinity);
        const bool isIndex = numbers[i] >= 0 && numbers[i] < static_cast<double>(geometry.positions.size()) &&
                             numbers[i] == std::floor(numbers[i]);
        if (words[0] == "v" ? std::abs(numbers[i]) > limits::magnitude : !isIndex) {
            return false;
        }
    }
    if (words[0] == "v") {
        const auto color = colored ? parseColor(words[4]) : std::nullopt;
        geometry.positions.emplace_back(numbers);
        if (color) {
            geometry.colors.push_back(*color);
        }
        return colored == color.has_value() &&
               (geometry.colors.empty() || geometry.colors.size() == geometry.positions.size());
    }
    const glm::uvec3 corners(numbers);
    count == 3 ? geometry.triangles.push_back({corners.x, corners.y, corners.z})
               : geometry.lines.push_back({corners.x, corners.y});
    return true;
}

} // namespace

InlineMesh::InlineMesh() : InlineMesh("v -1 -1 0;v 1 -1 0;v 0 1 0;f 0 1 2;") {}

InlineMesh::InlineMesh(const Primitives& primitives) : InlineMesh(statementsOf(primitives)) {}

InlineMesh::InlineMesh(std::string text) : text_(std::make_shared<const std::string>(std::move(text))) {
    Geometry geometry;
    for (std::string_view rest = *text_; !rest.empty();) {
        const std::string_view statement = rest.substr(0, rest.find_first_of(";\n"));
        rest.remove_prefix(std::min(statement.size() + 1, rest.size()));
        if (const auto words = wordsIn(statement); !words.empty() && !addStatement(geometry, words)) {
            throw Error("\"{}\" is none of \"v X Y Z\" (with a colour on all or on none), \"f A B C\", \"l A "
                        "B\" and \"p A\", with corners "
                        "that count the vertices before them from 0.",
                        decodedText(std::string(trimmed(statement).substr(0, 60))));
        }
    }
    mesh_ = buildMesh(std::move(geometry));
}

} // namespace frusta
