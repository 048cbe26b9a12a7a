#include "worksheet/formats.h"

#include "scene/scene_file.h"

#include <nlohmann/json.hpp>

namespace frusta {
namespace {

using Json = nlohmann::ordered_json;

/// Where a view's part of the JSON report has the same value, at any size; empty where it has not.
std::string pathInReport(Quantity quantity) {
    using enum Quantity;
    switch (quantity) {
    case U:
    case V:
    case N:
    case Eye: return fmt::format("frame.{}", nameOf(quantity));
    case ViewMatrix: return "view";
    case ProjectionMatrix: return "projection";
    case Left:
    case Right:
    case Bottom:
    case Top:
    case Near:
    case Far:
    case Fovy:
    case Aspect: return fmt::format("volume.{}", nameOf(quantity));
    case Kind:
    case PointEye:
    case PointClip:
    case PointNdc: return std::string(nameOf(quantity));
    case PointDepth: return "point.window.2";
    case PointClipped: return "point.clipped_by";
    default: return "";
    }
}

Json valueAsJson(const Answer& answer) {
    const std::size_t first = answer.isChosen() ? static_cast<std::size_t>(answer.value[0]) : 0;
    if (answer.quantity == Quantity::PointClipped) {
        return first == 0 ? Json::array() : Json::array({choicesFor(*answer.quantity)[first]});
    }
    if (answer.isChosen()) {
        return answer.quantity ? Json(choicesFor(*answer.quantity)[first]) : Json(answer.choices[first]);
    }
    if (!answer.isMatrix()) {
        return answer.value.size() == 1 ? Json(answer.value[0]) : Json(answer.value);
    }
    Json rows;
    for (auto row = answer.value.begin(); row != answer.value.end(); row += answer.columns) {
        rows.push_back(std::vector(row, row + answer.columns));
    }
    return rows;
}

Json answerAsJson(const Answer& answer, std::size_t view) {
    Json json{{"name", answer.name}, {"value", valueAsJson(answer)}};
    if (const std::string path = answer.quantity ? pathInReport(*answer.quantity) : ""; !path.empty()) {
        json["from"] = fmt::format("views.{}.{}", view, path);
    }
    if (answer.isChosen()) {
        json["choices"] = answer.choices;
    }
    json["label"] = answer.label;
    json["text"] = answer.text();
    return json;
}

} // namespace

std::string sheetAsJson(const Worksheet& sheet) {
    Json json{
        {"title", sheet.title}, {"seed", sheet.seed}, {"code", sheet.code}, {"exercises", Json::array()}};
    for (const SheetItem& item : sheet.items) {
        const Exercise& exercise = item.exercise;
        const ivec2 window = windowOf(exercise.scene, exercise.task());
        Json& entry = json["exercises"].emplace_back(
            Json{{"topic", exercise.topic},
                 {"lesson", ExerciseName{exercise.topic, exercise.seed}.text()},
                 {"question", exercise.task().question},
                 {"window", {window.x, window.y}},
                 {"scene", sceneText(exercise.scene, std::nullopt)},
                 {"solution", item.working}});
        for (const Answer& answer : item.answers) {
            entry["answers"].push_back(answerAsJson(answer, viewNamed(exercise.scene, exercise.task().view)));
        }
    }
    return json.dump(2) + "\n";
}

} // namespace frusta
