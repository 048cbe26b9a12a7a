#include "code/libraries/scene_libraries.h"

namespace frusta::code {

bool SceneLibraries::knows(std::string_view /*qualifier*/, std::string_view name, Language /*language*/) {
    return name == "PerspectiveCamera" || name == "OrthographicCamera";
}

void SceneLibraries::recordSeenBy(const Sighting& camera, bool rendered) {
    std::vector<Sighting> seen = meshes_.seenBy(camera);
    for (Sighting& sighting : seen) {
        sighting.drawn = rendered || sighting.object;
    }
    record_(std::move(seen));
}

std::optional<Value> SceneLibraries::call(const Call& call) {
    if (three_.call(call)) {
        return call.receiver;
    }
    if (auto result = call.receiver.to<Matrix>() == nullptr ? meshes_.call(call) : std::nullopt) {
        return result;
    }
    if (knows(call.qualifier, call.name, notebook_.language)) {
        sawCamera_ = true;
        return three_.create(*findCall(call.qualifier, call.name, notebook_.language), call);
    }
    for (const Value& argument : call.arguments) {
        if (const Record* record = argument.to<Record>();
            record != nullptr && record->camera && call.name == "render") {
            recordSeenBy(three_.sight(*record->camera), true);
            return Value{Number()};
        }
    }
    return std::nullopt;
}

void SceneLibraries::assigned(const std::string& name, const Value& value) {
    if (const Record* record = value.to<Record>()) {
        three_.name(*record, name);
    }
}

void SceneLibraries::finish() {
    for (const Sighting& camera : three_.sightUnseen()) {
        recordSeenBy(camera, false);
    }
}

} // namespace frusta::code
