#include "scene/toml_values.h"

#include "base/limits.h"
#include "base/numbers.h"
#include "base/overloaded.h"
#include "base/text.h"

#include <algorithm>

namespace frusta {
namespace {

ErrorAtLine mustBe(const toml::node& node, std::string_view key, std::string_view expected) {
    return errorAt(node, fmt::format("{} must be {}, not {}.", key, expected, describe(node)));
}

double numberFrom(const toml::node& node, const Parameter& parameter) {
    if (!node.is_number()) {
        const toml::array* list = node.as_array();
        const bool likeDecimalComma =
            list != nullptr && list->size() == 2 && list->is_homogeneous<std::int64_t>();
        throw mustBe(node, parameter.key,
                     likeDecimalComma ? "one number, with a point and no decimal comma" : "a number");
    }
    const double value =
        node.is_integer() ? static_cast<double>(node.ref<std::int64_t>()) : node.ref<double>();
    if (const auto objection = objectionTo(value, parameter)) {
        throw errorAt(node, *objection);
    }
    return value;
}

template <int Length>
glm::vec<Length, double> vectorFrom(const toml::node& node, const Parameter& parameter) {
    const toml::array* list = node.as_array();
    if (list == nullptr || list->size() != Length) {
        const bool tooLong = list != nullptr && list->size() > Length;
        throw mustBe(node, parameter.key,
                     fmt::format("a list of {} numbers{}", Length,
                                 tooLong ? " (with points, not decimal commas)" : ""));
    }
    glm::vec<Length, double> vector;
    for (int i = 0; i < Length; ++i) {
        vector[i] = numberFrom((*list)[static_cast<std::size_t>(i)], parameter);
    }
    return vector;
}

dmat4 matrixFrom(const toml::node& node, const Parameter& parameter) {
    const toml::array* rows = node.as_array();
    if (rows == nullptr || rows->size() != 4) {
        throw mustBe(node, parameter.key, "a list of 4 rows of 4 numbers");
    }
    dmat4 transposed;
    for (int row = 0; row < 4; ++row) {
        transposed[row] = vectorFrom<4>((*rows)[static_cast<std::size_t>(row)], {.key = "each row"});
    }
    return glm::transpose(transposed);
}

bool flagFrom(const toml::node& node, std::string_view key) {
    if (!node.is_boolean()) {
        throw mustBe(node, key, "true or false");
    }
    return node.ref<bool>();
}

/// "models\teapot.obj" is valid TOML, but has a tab in it.
Path pathIn(const toml::node& node, std::string_view key) {
    const std::string& text = textFrom(node, key);
    if (text.find_first_of("\b\t\n\f\r") != std::string::npos) {
        throw errorAt(
            node, fmt::format("a backslash in this path has made a control character. {}", backslashAdvice));
    }
    return pathFromUtf8(text);
}

Step stepFrom(const toml::node& node) {
    const toml::table* table = node.as_table();
    if (table == nullptr) {
        throw mustBe(node, "each step", "like { translate = [1, 0, 0] }");
    }
    std::vector<Step> steps;
    for (const auto& [key, value] : *table) {
        const Parameter parameter{.key = key.str()};
        if (key == "translate") {
            steps.push_back(translateStep(vectorFrom<3>(value, parameter)));
        } else if (key == "rotate") {
            const dvec4 numbers = vectorFrom<4>(value, {.key = "rotate (angle, then axis)"});
            steps.push_back(rotateStep(numbers[0], {numbers[1], numbers[2], numbers[3]}));
        } else if (key == "scale") {
            steps.push_back(scaleStep(value.is_number() ? dvec3(numberFrom(value, parameter))
                                                        : vectorFrom<3>(value, parameter)));
        } else if (key != "enabled") {
            constexpr std::array<std::string_view, 4> keys{"translate", "rotate", "scale", "enabled"};
            throw errorAt(value, unknownKey(key.str(), {}, "a step", keys));
        }
    }
    if (steps.size() != 1) {
        throw errorAt(node, "each step is one translate, rotate or scale, in braces of its own.");
    }
    if (const toml::node* enabled = table->get("enabled")) {
        steps[0].enabled = flagFrom(*enabled, "enabled");
    }
    return steps[0];
}

std::vector<Step> stepsFrom(const toml::node& node, std::string_view key) {
    if (!node.is_array()) {
        throw mustBe(node, key, "a list like [{ translate = [1, 0, 0] }]");
    }
    std::vector<Step> steps;
    for (const toml::node& step : *node.as_array()) {
        steps.push_back(stepFrom(step));
    }
    return steps;
}

std::vector<dvec3> pointsFrom(const toml::node& node, std::string_view key) {
    const toml::array* list = node.as_array();
    if (list == nullptr || list->empty() || list->size() > limits::polygonPoints) {
        throw mustBe(node, key, fmt::format("a list of 1 to {}", counted(limits::polygonPoints, "point")));
    }
    std::vector<dvec3> points;
    for (const toml::node& point : *list) {
        points.push_back(vectorFrom<3>(point, {.key = "each point"}));
    }
    return points;
}

std::vector<double> numbersFrom(const toml::node& node, const Parameter& parameter) {
    if (node.is_number()) {
        return {numberFrom(node, parameter)};
    }
    if (!node.is_array()) {
        throw mustBe(node, parameter.key, "a list of numbers in brackets");
    }
    std::vector<double> numbers;
    for (const toml::node& number : *node.as_array()) {
        numbers.push_back(numberFrom(number, parameter));
    }
    return numbers;
}

std::vector<std::string> wordsFrom(const toml::node& node, std::string_view key) {
    if (node.is_string()) {
        return {textFrom(node, key)};
    }
    if (!node.is_array()) {
        throw mustBe(node, key, "a list of words, each in quotes");
    }
    std::vector<std::string> words;
    for (const toml::node& word : *node.as_array()) {
        words.push_back(textFrom(word, fmt::format("each of {}", key)));
    }
    return words;
}

Place placeFrom(const toml::node& node, std::string_view key) {
    if (node.is_string()) {
        return parsePlace(textFrom(node, key));
    }
    if (!node.is_array()) {
        throw mustBe(node, key, R"([x, y, z] or an anchor such as "camera.eye")");
    }
    return {.numbers = vectorFrom<3>(node, {.key = key})};
}

std::vector<Place> placesFrom(const toml::node& node, std::string_view key) {
    const toml::array* list = node.as_array();
    if (list == nullptr || list->size() < 3 || list->size() > limits::annotationPoints) {
        throw mustBe(node, key, fmt::format("a list of 3 to {}", counted(limits::annotationPoints, "place")));
    }
    std::vector<Place> places;
    for (const toml::node& place : *list) {
        places.push_back(placeFrom(place, "each place"));
    }
    return places;
}

void choose(const Choice& choice, const toml::node& node, std::string_view key) {
    const std::string& word = textFrom(node, key);
    const auto found = std::ranges::find(choice.names, word);
    if (found == choice.names.end()) {
        throw errorAt(node,
                      fmt::format("\"{}\" is not a {}{}. {}", word, key.ends_with('s') ? "choice of " : "",
                                  key, suggestion(word, choice.names)));
    }
    choice.choose(static_cast<std::size_t>(found - choice.names.begin()));
}

} // namespace

ErrorAtLine errorAt(const toml::node& node, std::string_view message) {
    return {node.source().begin.line, message};
}

const std::string& textFrom(const toml::node& node, std::string_view key) {
    if (!node.is_string()) {
        throw mustBe(node, key, "text in quotes");
    }
    if (node.ref<std::string>().find('\0') != std::string::npos) {
        throw errorAt(node, fmt::format("{} cannot hold a NUL character.", key));
    }
    return node.ref<std::string>();
}

std::string describe(const toml::node& node) {
    switch (node.type()) {
    case toml::node_type::table: return "a table";
    case toml::node_type::array: return fmt::format("a list of {}", node.as_array()->size());
    case toml::node_type::string: return fmt::format("the text \"{}\"", node.ref<std::string>());
    case toml::node_type::integer: return fmt::format("the number {}", node.ref<std::int64_t>());
    case toml::node_type::floating_point: return fmt::format("the number {}", exactText(node.ref<double>()));
    case toml::node_type::boolean: return node.ref<bool>() ? "true" : "false";
    default: return "a date or time";
    }
}

std::string unknownKey(std::string_view key, const Parameters& parameters, std::string_view owner,
                       std::span<const std::string_view> otherKeys) {
    std::vector<std::string_view> keys(otherKeys.begin(), otherKeys.end());
    std::string kind(owner);
    for (const Parameter& parameter : parameters) {
        keys.push_back(parameter.key);
        if (parameter.key == "type" || parameter.key == "shape") {
            const auto& choice = std::get<Choice>(parameter.slot);
            kind += fmt::format(" whose {} is {}", parameter.key, choice.names[choice.chosen]);
        }
    }
    return fmt::format("\"{}\" is not a key of {}. {}", key, kind, suggestion(key, keys));
}

void assign(const Parameter& parameter, const toml::node& value, ModelSource& models) {
    const std::string_view key = parameter.key;
    try {
        match(
            parameter.slot, [&](double* number) { *number = numberFrom(value, parameter); },
            [&](bool* flag) { *flag = flagFrom(value, key); },
            [&](dvec3* vector) { *vector = vectorFrom<3>(value, parameter); },
            [&](dvec4* vector) { *vector = vectorFrom<4>(value, parameter); },
            [&](dmat4* matrix) { *matrix = matrixFrom(value, parameter); },
            [&](std::string* text) { *text = textFrom(value, key); },
            [&](std::vector<Step>* steps) { *steps = stepsFrom(value, key); },
            [&](std::vector<dvec3>* points) { *points = pointsFrom(value, key); },
            [&](Model* model) { *model = models.load(pathIn(value, key)); },
            [&](const Choice& choice) { choose(choice, value, key); },
            [&](const Phrase& phrase) { phrase.parse(textFrom(value, key)); },
            [&](const Derived& derived) { derived.set(numberFrom(value, parameter)); },
            [&](const Numbers& numbers) { numbers.set(numbersFrom(value, parameter)); },
            [&](const WordList& list) { list.set(wordsFrom(value, key)); },
            [&](Place* place) { *place = placeFrom(value, key); },
            [&](std::vector<Place>* places) { *places = placesFrom(value, key); },
            [&](const ViewName& link) { *link.name = textFrom(value, key); },
            [&](const Group& group) {
                if (!value.is_table()) {
                    throw mustBe(value, key, "a table in braces");
                }
                assignAll(group, *value.as_table(),
                          key.ends_with('s') ? std::string(key) : fmt::format("a {}", key), models);
            });
    } catch (const ErrorAtLine&) {
        throw;
    } catch (const Error& error) {
        throw errorAt(value, error.what());
    }
}

void assignAll(const Group& group, const toml::table& table, std::string_view owner, ModelSource& models,
               std::span<const std::string_view> otherKeys) {
    Parameters parameters = group();
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        if (const toml::node* value = table.get(parameters[i].key)) {
            assign(parameters[i], *value, models);
            if (std::holds_alternative<Choice>(parameters[i].slot)) {
                parameters = group();
            }
        }
    }
    for (const auto& [key, value] : table) {
        if (findParameter(parameters, key.str()) == nullptr &&
            std::ranges::count(otherKeys, key.str()) == 0) {
            throw errorAt(value, unknownKey(key.str(), parameters, owner, otherKeys));
        }
    }
}

} // namespace frusta
