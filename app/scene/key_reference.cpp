#include "scene/key_reference.h"

#include "base/numbers.h"
#include "base/overloaded.h"
#include "scene/annotation_keys.h"
#include "scene/scene_file.h"
#include "scene/task_keys.h"

#include <algorithm>
#include <fmt/ranges.h>

namespace frusta {
namespace {

std::string kindOf(const Parameter& parameter) {
    const Range& range = parameter.range;
    const std::string number = fmt::format(
        "{}{}{}", parameter.unit == Unit::Degrees ? "degrees" : "number",
        range.enforced ? fmt::format(", {} to {}", shortText(range.low), shortText(range.high)) : "",
        parameter.mayBeInfinite ? " or `inf`" : "");
    const auto plain = [](const char* words) { return std::string(words); };
    return match(
        parameter.slot, [&](double*) { return plain(number.c_str()); },
        [&](const Derived&) { return plain(number.c_str()); }, [&](bool*) { return plain("true or false"); },
        [&](dvec3*) { return plain("[x, y, z]"); }, [&](dvec4*) { return plain("4 numbers"); },
        [&](dmat4*) { return plain("4 rows of 4 numbers"); },
        [&](std::vector<Step>*) { return plain("list of steps"); },
        [&](std::vector<dvec3>*) { return plain("list of [x, y, z]"); },
        [&](const Numbers&) { return "list, each a " + number; },
        [&](const WordList&) { return plain("list of words"); },
        [&](Place*) { return plain("[place](annotations.md#places)"); },
        [&](std::vector<Place>*) { return plain("list of [places](annotations.md#places)"); },
        [&](const ViewName&) { return plain("a view's name"); }, [&](const Group&) { return plain("table"); },
        [](const Choice& choice) { return fmt::format("`{}`", fmt::join(choice.names, "`, `")); },
        [&](const auto&) { return plain("text"); });
}

/// One row for each parameter, and for each parameter of a table whose keys do not depend on a type.
std::string rowsOf(const Parameters& parameters, const std::string& prefix = "") {
    std::string rows;
    for (const Parameter& parameter : parameters) {
        const std::string path = prefix + std::string(parameter.key);
        const auto* group = std::get_if<Group>(&parameter.slot);
        const Parameters inner = group != nullptr ? (*group)() : Parameters();
        const bool typed = findParameter(inner, "type") != nullptr;
        const std::string value = group != nullptr || std::holds_alternative<Derived>(parameter.slot) ||
                                          std::holds_alternative<Place*>(parameter.slot)
                                      ? ""
                                      : valueText(parameter);
        const bool telling = value.size() < 20 && !value.empty() && value != "\"\"" && value != "[]";
        rows += fmt::format("| `{}` | {} | {} | {} |\n", path, kindOf(parameter),
                            telling ? fmt::format("`{}`", value) : "", parameter.help);
        if (inner.size() == labelKeys().size()) {
            continue; // The labels have a list of their own.
        }
        rows += rowsOf(typed ? Parameters{inner.front()} : inner, path + ".");
    }
    return rows;
}

std::string section(std::string_view heading, const Parameters& parameters) {
    return fmt::format("\n{}\n\n{}", heading,
                       parameters.empty()
                           ? "No further keys.\n"
                           : "| key | value | default | meaning |\n| --- | --- | --- | --- |\n" +
                                 rowsOf(parameters));
}

template <class... Types>
std::string sectionsOf(const std::variant<Types...>& /*types*/, std::string_view key,
                       std::span<const std::string_view> names,
                       Parameters (*keysOfType)(std::variant<Types...>&)) {
    std::string text;
    std::array all{std::variant<Types...>(Types())...};
    for (std::variant<Types...>& each : all) {
        text += section(fmt::format("### `{} = \"{}\"`", key, names[each.index()]), keysOfType(each));
    }
    return text;
}

/// The keys that every type has, and then each type's own.
template <class Item>
std::string typedSections(std::string_view list, std::span<const std::string_view> typeNames) {
    std::vector<Item> items(typeNames.size());
    std::vector<Parameters> keys;
    for (std::size_t i = 0; i < items.size(); ++i) {
        setType(items[i], static_cast<decltype(Item::type)>(i));
        keys.push_back(parametersOf(items[i]));
    }
    Parameters shared = keys[0];
    std::erase_if(shared, [&keys](const Parameter& any) {
        return std::ranges::any_of(keys,
                                   [&any](const Parameters& own) { return !findParameter(own, any.key); });
    });
    std::string text = section(fmt::format("## `[[{}]]`", list), shared);
    for (std::size_t i = 0; i < items.size(); ++i) {
        std::erase_if(keys[i], [&](const Parameter& any) { return findParameter(shared, any.key); });
        text += section(fmt::format("### `type = \"{}\"`", typeNames[i]), keys[i]);
    }
    return text;
}

} // namespace

std::string keyReference() {
    Scene scene;
    Object object;
    View view;
    Parameters objectKeys = parametersOf(object);
    const Parameters shapeKeys = argumentsOf(object.shape);
    std::erase_if(objectKeys, [&](const Parameter& any) { return findParameter(shapeKeys, any.key); });
    std::string text =
        "# Scene keys\n\nEvery key of a scene file and of `--set`, as `frusta keys` prints them.\n";
    text += section("## The top level", parametersOf(scene));
    text += section("## `[[object]]`", objectKeys);
    for (std::size_t i = 0; i < shapeNames.size(); ++i) {
        Shape shape = defaultShape(i);
        if (const Parameters keys = argumentsOf(shape); !keys.empty()) {
            text += section(fmt::format("### `shape = \"{}\"`", shapeNames[i]), keys);
        }
    }
    text += section("## `[[view]]`", parametersOf(view, {}));
    text += sectionsOf(Camera(), "camera.type", cameraTypeNames, argumentsOf);
    text += sectionsOf(Projection(), "projection.type", projectionTypeNames, keysOf);
    return text + typedSections<Annotation>("annotation", annotationTypeNames) +
           typedSections<Task>("task", taskTypeNames) +
           fmt::format("\n## Labels\n\nThe keys of `names` and `label_offsets`, and the words of "
                       "`hidden_labels`:\n`{}`.\n",
                       fmt::join(labelKeys(), "`, `"));
}

} // namespace frusta
