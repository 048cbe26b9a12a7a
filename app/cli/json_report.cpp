#include "cli/report.h"

#include "exercises/situation.h"
#include "scene/file_cameras.h"
#include "scene/ray.h"

#include <nlohmann/json.hpp>

namespace frusta {
namespace {

using Json = nlohmann::ordered_json;

template <int Length>
Json listOf(const glm::vec<Length, double>& vector) {
    Json list = Json::array();
    for (int i = 0; i < Length; ++i) {
        list.push_back(vector[i] + 0.0); // Adding zero turns -0 into 0.
    }
    return list;
}

Json rowsOf(const std::optional<dmat4>& matrix) {
    Json rows;
    for (int row = 0; row < 4 && matrix; ++row) {
        rows.push_back(listOf(rowOf(*matrix, row)));
    }
    return rows;
}

Json objectJson(const Instance& instance) {
    const Box& bounds = instance.bounds;
    return {{"name", instance.object.name},
            {"assumed", instance.object.assumed},
            {"view", instance.object.view.empty() ? Json() : Json(instance.object.view)},
            {"triangles", instance.body.mesh->triangles.size()},
            {"matrix", rowsOf(instance.sceneFromObject)},
            {"bounds", bounds.empty() ? Json() : Json::array({listOf(bounds.low), listOf(bounds.high)})}};
}

Json pointJson(const TracedPoint& point, const Shot& shot) {
    const auto journey = journeyOf(point.inScene(), shot);
    if (!journey) {
        return {
            {"eye", shot.eyeFromWorld ? listOf(*shot.eyeFromScene() * dvec4(point.inScene(), 1)) : Json()},
            {"clip", nullptr},
            {"ndc", nullptr},
            {"window", nullptr},
            {"inside", false},
            {"clipped_by", Json::array()}};
    }
    return {{"eye", listOf(journey->eye)},
            {"clip", listOf(journey->clip)},
            {"ndc", journey->ndc ? listOf(*journey->ndc) : Json()},
            {"window", journey->window ? listOf(*journey->window) : Json()},
            {"inside", journey->inside()},
            {"clipped_by", namesOf(journey->outside)}};
}

Json rayJson(const Shot& shot) {
    const auto ray = rayOf(shot);
    if (!ray) {
        return nullptr;
    }
    const auto orNull = [](const std::optional<dvec3>& point) { return point ? listOf(*point) : Json(); };
    Json json{{"near", listOf(ray->start)}, {"far", orNull(ray->end)}, {"direction", listOf(ray->direction)}};
    if (shot.view.ray->depth) {
        json["point"] = orNull(ray->point);
    }
    return json;
}

Json frameJson(const Shot& shot) {
    const auto inverse = shot.eyeFromWorld ? inverseOf(*shot.eyeFromWorld) : std::nullopt;
    if (!inverse) {
        return nullptr;
    }
    const auto axis = [&shot](int row) { return listOf(dvec3(rowOf(*shot.eyeFromWorld, row))); };
    return {{"eye", listOf(transformed(*inverse, dvec3(0)))}, {"u", axis(0)}, {"v", axis(1)}, {"n", axis(2)}};
}

Json volumeJson(const Shot& shot) {
    const auto call = argumentsBehind(shot);
    if (!call) {
        return nullptr;
    }
    const auto& [left, right, bottom, top, zNear, zFar] = call->volume;
    return {{"left", left},
            {"right", right},
            {"bottom", bottom},
            {"top", top},
            {"near", zNear},
            {"far", zFar},
            {"fovy", call->fovy ? Json(*call->fovy) : Json()},
            {"aspect", call->aspect}};
}

Json viewJson(const Shot& shot, const Diagnosis& diagnosis, const std::optional<TracedPoint>& point) {
    const Rect& viewport = shot.viewport;
    Json view{{"name", shot.view.name},
              {"viewport", {viewport.origin.x, viewport.origin.y, viewport.size.x, viewport.size.y}},
              {"turntable", rowsOf(shot.turntable)},
              {"view", rowsOf(shot.eyeFromWorld)},
              {"projection", rowsOf(shot.clipFromEye)},
              {"inverse_projection", rowsOf(shot.clipFromEye ? inverseOf(*shot.clipFromEye) : std::nullopt)}};
    view["frame"] = frameJson(shot);
    view["volume"] = volumeJson(shot);
    view["kind"] = shot.kind().name.empty() ? Json() : Json(shot.kind().name);
    view["verdict"] = verdictNames[static_cast<std::size_t>(diagnosis.verdict)];
    if (point) {
        view["point"] = pointJson(*point, shot);
    }
    if (shot.view.ray) {
        view["ray"] = rayJson(shot);
    }
    Json& findings = view["findings"] = Json::array();
    for (const Finding& finding : diagnosis.findings) {
        findings.push_back({{"id", finding.id},
                            {"severity", nameOf(finding.severity)},
                            {"message", finding.message},
                            {"fix", finding.fix}});
        if (finding.line > 0) {
            findings.back()["line"] = finding.line;
        }
        if (!finding.file.empty()) {
            findings.back()["file"] = finding.file;
        }
    }
    return view;
}

/// Indented, but with each list of numbers on one line, so that a matrix looks like one.
void appendPretty(std::string& text, const Json& value, std::size_t depth) {
    const auto plain = [](const Json& any) {
        return any.dump(-1, ' ', false, Json::error_handler_t::replace);
    };
    if (!value.is_structured() || value.empty() || (value.is_array() && !value.front().is_structured())) {
        text += plain(value);
        return;
    }
    text += value.is_array() ? '[' : '{';
    for (auto item = value.begin(); item != value.end(); ++item) {
        text.append(item == value.begin() ? "\n" : ",\n").append(2 * depth + 2, ' ');
        text += value.is_object() ? plain(item.key()) + ": " : "";
        appendPretty(text, *item, depth + 1);
    }
    text.append("\n").append(2 * depth, ' ').append(value.is_array() ? "]" : "}");
}

} // namespace

std::string jsonReport(const Survey& survey, const std::optional<TracedPoint>& point) {
    Json report{{"objects", Json::array()}, {"views", Json::array()}};
    for (const Instance& instance : survey.world->instances) {
        report["objects"].push_back(objectJson(instance));
        if (const FileFacts* facts = factsOf(instance.object)) {
            report["objects"].back()["cameras"] = facts->cameras.size() + facts->unreadCameras;
        }
    }
    for (std::size_t i = 0; i < survey.shots.size(); ++i) {
        if (survey.arrangement.shows(i)) {
            report["views"].push_back(viewJson(survey.shots[i], survey.diagnoses[i], point));
        }
    }
    for (const OpenName& open : survey.reading ? survey.reading->openNames : std::vector<OpenName>()) {
        report["open_names"].push_back(
            {{"name", open.name}, {"value", open.value}, {"line", open.line}, {"defined", open.defined}});
    }
    std::string text;
    appendPretty(text, report, 0);
    return text + "\n";
}

} // namespace frusta
