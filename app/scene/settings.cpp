#include "scene/settings.h"

#include "base/numbers.h"
#include "base/overloaded.h"
#include "base/text.h"
#include "scene/annotation_keys.h"
#include "scene/links.h"
#include "scene/task_keys.h"
#include "scene/toml_values.h"

#include <algorithm>

namespace frusta {
namespace {

struct Owner {
    std::string_view name;
    std::string_view kind;
    Group group;
};

/// Names may hold dots, so the longest one that starts the path wins.
std::optional<Owner> ownerOf(Scene& scene, std::string_view path) {
    std::optional<Owner> best;
    const auto consider = [&](auto& items, std::string_view kind, auto describe) {
        for (auto& item : items) {
            if (path.starts_with(item.name + ".") && (!best || item.name.size() > best->name.size())) {
                best = Owner{item.name, kind, [&item, describe] { return describe(item); }};
            }
        }
    };
    consider(scene.views, "a view", [&scene](View& view) { return parametersOf(view, scene.objects); });
    consider(scene.objects, "an object", [](Object& object) { return parametersOf(object); });
    return best;
}

Error unknownStart(Scene& scene, std::string_view path) {
    const std::string_view first = path.substr(0, path.find('.'));
    if (findView(scene, first) || findObject(scene, first)) {
        return Error("say which key of \"{0}\" to set, as in {0}.name.", first);
    }
    if (first == path) {
        return Error("{}", unknownKey(path, parametersOf(scene), "a scene"));
    }
    std::vector<std::string_view> names;
    std::ranges::transform(scene.views, std::back_inserter(names), &View::name);
    std::ranges::transform(scene.objects, std::back_inserter(names), &Object::name);
    return Error("there is no view or object called \"{}\". {}", first, suggestion(first, names));
}

/// One number of a vector, such as the y of "eye.y".
Parameter componentOf(Parameter vector, std::string_view axis) {
    const std::size_t index = axis.size() == 1 ? std::string_view("xyz").find(axis) : std::string_view::npos;
    if (!std::holds_alternative<dvec3*>(vector.slot) || index == std::string_view::npos) {
        throw Error("{} has no part called \"{}\".", vector.key, axis);
    }
    vector.slot = &(*std::get<dvec3*>(vector.slot))[static_cast<int>(index)];
    return vector;
}

Parameter parameterIn(const Parameters& parameters, std::string_view path, std::string_view owner) {
    const std::size_t dot = path.find('.');
    const Parameter* parameter = findParameter(parameters, path.substr(0, dot));
    if (parameter == nullptr) {
        throw Error("{}", unknownKey(path.substr(0, dot), parameters, owner));
    }
    if (dot == std::string_view::npos) {
        return *parameter;
    }
    if (auto* const* steps = std::get_if<std::vector<Step>*>(&parameter->slot)) {
        const std::string_view rest = path.substr(dot + 1);
        const auto index = parseNumber(rest.substr(0, rest.find('.')));
        if (!index || *index < 0 || *index >= static_cast<double>((*steps)->size()) ||
            rest.find('.') == std::string_view::npos) {
            throw Error("{} has {}; name one by its place from 0 and then its key, as in {}.0.angle.",
                        parameter->key, counted((*steps)->size(), "step"), parameter->key);
        }
        return parameterIn(argumentsOf((**steps)[static_cast<std::size_t>(*index)]),
                           rest.substr(rest.find('.') + 1), "that step");
    }
    const auto* group = std::get_if<Group>(&parameter->slot);
    return group != nullptr ? parameterIn((*group)(), path.substr(dot + 1),
                                          parameter->key.ends_with('s') ? std::string(parameter->key)
                                                                        : fmt::format("a {}", parameter->key))
                            : componentOf(*parameter, path.substr(dot + 1));
}

/// `path` is such as "0.text". `owner` is `noun` with its article.
template <class Item>
Parameter numberedParameter(std::vector<Item>& items, std::string_view path, std::string_view noun,
                            std::string_view owner) {
    const std::size_t dot = path.find('.');
    const auto index = parseNumber(path.substr(0, dot));
    if (!index || *index < 0 || *index >= static_cast<double>(items.size()) ||
        dot == std::string_view::npos) {
        throw Error("the scene has {}; name one by its place from 0 and then its key, as in {}.0.{}.",
                    counted(items.size(), noun), noun, noun == "task" ? "question" : "text");
    }
    return parameterIn(parametersOf(items[static_cast<std::size_t>(*index)]), path.substr(dot + 1), owner);
}

bool takesText(const Parameter& parameter) {
    const Slot& slot = parameter.slot;
    return std::holds_alternative<std::string*>(slot) || std::holds_alternative<Model*>(slot) ||
           std::holds_alternative<Choice>(slot) || std::holds_alternative<Phrase>(slot) ||
           std::holds_alternative<ViewName>(slot);
}

/// A table whose key "value" is `text` read as TOML, as a list without its brackets, or else as a bare word.
toml::table valueFrom(std::string_view text, const Parameter& parameter) {
    std::optional<ErrorAtLine> syntaxError;
    for (const bool bracketed : {false, true}) {
        try {
            toml::table table =
                parseToml(fmt::format(fmt::runtime(bracketed ? "value = [{}]" : "value = {}"), text));
            if (table.size() == 1 && (!takesText(parameter) || table["value"].is_string())) {
                return table;
            }
        } catch (const ErrorAtLine& error) {
            syntaxError = syntaxError.value_or(error);
        }
    }
    if (syntaxError && !takesText(parameter) && (text.starts_with('{') || text.starts_with('['))) {
        throw Error("{}", syntaxError->what());
    }
    return toml::table{{"value", decodedText(std::string(text))}};
}

void applySetting(Scene& scene, std::string_view setting, ModelSource& models) {
    const auto owner = ownerOf(scene, setting); // Its name may hold an equals sign.
    const std::size_t equals = setting.find('=', owner ? owner->name.size() : 0);
    if (equals == std::string_view::npos) {
        throw Error("write PATH=VALUE, as in front.projection.near=2.");
    }
    const Scene before = scene;
    const Parameter parameter = parameterAt(scene, trimmed(setting.substr(0, equals)));
    const toml::table value = valueFrom(trimmed(setting.substr(equals + 1)), parameter);
    assign(parameter, *value.get("value"), models);
    followLinks(before, scene);
}

} // namespace

Parameter parameterAt(Scene& scene, std::string_view path) {
    if (const auto owner = ownerOf(scene, path)) {
        return parameterIn(owner->group(), path.substr(owner->name.size() + 1), owner->kind);
    }
    if (constexpr std::string_view start = "annotation."; path.starts_with(start)) {
        return numberedParameter(scene.annotations, path.substr(start.size()), "annotation", "an annotation");
    }
    if (constexpr std::string_view start = "task."; path.starts_with(start)) {
        return numberedParameter(scene.tasks, path.substr(start.size()), "task", "a task");
    }
    if (findParameter(parametersOf(scene), path.substr(0, path.find('.'))) == nullptr) {
        throw unknownStart(scene, path);
    }
    return parameterIn(parametersOf(scene), path, "a scene");
}

void applySettings(Scene& scene, std::span<const std::string> settings, ModelSource& models) {
    for (const std::string& setting : settings) {
        try {
            applySetting(scene, setting, models);
        } catch (const Error& error) {
            throw Error("--set {}: {}", setting, error.what());
        }
    }
    try {
        validate(scene);
    } catch (const SceneFlaw& flaw) {
        throw Error("--set: {}", flaw.what());
    }
}

} // namespace frusta
