#include "scene/scene_file.h"

#include "base/limits.h"
#include "base/text.h"
#include "scene/annotation_keys.h"
#include "scene/links.h"
#include "scene/task_keys.h"
#include "scene/toml_values.h"

#include <set>

namespace frusta {
namespace {

void checkFormat(const toml::table& root) {
    const toml::node* format = root.get("format");
    if (format == nullptr) {
        return;
    }
    if (!format->is_integer() || format->ref<std::int64_t>() < 1) {
        throw errorAt(*format,
                      fmt::format("format must be a whole number from 1, not {}.", describe(*format)));
    }
    if (format->ref<std::int64_t>() > sceneFormat) {
        throw errorAt(*format, fmt::format("this scene has format {}, and Frusta {} reads up to format {}. "
                                           "Open it with a newer Frusta.",
                                           format->ref<std::int64_t>(), FRUSTA_VERSION, sceneFormat));
    }
}

/// Makes up names that the file has not used.
class NameMaker {
public:
    void reserve(const std::string& name) { taken_.insert(name); }

    std::string unused(const std::string& stem) {
        for (int& number = lastNumbers_[stem];;) {
            std::string name = ++number == 1 ? stem : fmt::format("{}{}", stem, number);
            if (taken_.insert(name).second) {
                return name;
            }
        }
    }

private:
    std::set<std::string> taken_;
    std::map<std::string, int> lastNumbers_;
};

/// The line of the file that holds what `flaw` complains of.
std::size_t lineOf(const SceneFlaw& flaw, const toml::table& root) {
    const toml::node* owner = flaw.list.empty() ? &root : root[flaw.list][flaw.index].node();
    if (owner == nullptr) {
        return 1;
    }
    const toml::node* value = owner->as_table()->get(flaw.key);
    return (value != nullptr ? value : owner)->source().begin.line;
}

void checkPlacesGiven(const Annotation& annotation, const toml::table& table) {
    for (std::size_t i = 0; i < annotation.places.size(); ++i) {
        if (const std::string_view key = placeKeyOf(annotation.type, i); !table.contains(key)) {
            throw errorAt(table,
                          fmt::format("an annotation whose type is {} needs the key {}.",
                                      annotationTypeNames[static_cast<std::size_t>(annotation.type)], key));
        }
    }
}

/// Reads the list of tables called `key` into `items`, which stay as they are if the file has none.
template <class Item, class Describe>
void readList(const toml::table& root, std::string_view key, std::size_t limit, std::vector<Item>& items,
              Describe parametersOfItem, NameMaker& names, ModelSource& models) {
    const toml::node* node = root.get(key);
    if (node == nullptr) {
        return;
    }
    const toml::array* list = node->as_array();
    if (list == nullptr || !(list->empty() || list->is_array_of_tables())) {
        throw errorAt(*node, fmt::format("each {0} starts with [[{0}]], in double brackets.", key));
    }
    if (list->size() > limit) {
        throw errorAt((*list)[limit], fmt::format("this is past the limit of {}.", counted(limit, key)));
    }
    items.clear();
    for (const toml::node& entry : *list) {
        Item& item = items.emplace_back();
        const toml::table& table = *entry.as_table();
        assignAll([&] { return parametersOfItem(item); }, table,
                  fmt::format("{} {}", key == "view" || key == "task" ? "a" : "an", key), models);
        if constexpr (std::is_same_v<Item, Annotation>) {
            checkPlacesGiven(item, table);
        } else if constexpr (!std::is_same_v<Item, Task>) {
            names.reserve(item.name);
        }
    }
}

Scene sceneFrom(const toml::table& root, ModelSource& models) {
    checkFormat(root);
    Scene scene = defaultScene();
    constexpr std::array<std::string_view, 5> otherKeys{"format", "object", "view", "annotation", "task"};
    assignAll([&scene] { return parametersOf(scene); }, root, "a scene", models, otherKeys);
    NameMaker names;
    readList(
        root, "object", limits::objects, scene.objects, [](Object& object) { return parametersOf(object); },
        names, models);
    readList(
        root, "view", limits::views, scene.views,
        [&scene](View& view) { return parametersOf(view, scene.objects); }, names, models);
    readList(
        root, "annotation", limits::annotations, scene.annotations,
        [](Annotation& annotation) { return parametersOf(annotation); }, names, models);
    readList(
        root, "task", limits::tasks, scene.tasks, [](Task& task) { return parametersOf(task); }, names,
        models);
    // What the default scene supplies gives way to the names that the file chose.
    for (Object& object : scene.objects) {
        if (object.name.empty() || !root.contains("object")) {
            object.name = names.unused(std::string(shapeNames[object.shape.index()]));
        }
    }
    for (View& view : scene.views) {
        if (view.name.empty() || !root.contains("view")) {
            view.name = names.unused(view.name.empty() ? "view" : view.name);
        }
    }
    for (std::size_t i = 0; i < scene.tasks.size() && !scene.views.empty(); ++i) {
        if (!root["task"][i]["view"]) {
            scene.tasks[i].view = scene.views[0].name;
        }
    }
    try {
        validate(scene);
    } catch (const SceneFlaw& flaw) {
        throw ErrorAtLine(lineOf(flaw, root), flaw.what());
    }
    followLinks({}, scene);
    return scene;
}

} // namespace

Scene readScene(std::string_view text, std::string_view source, ModelSource& models) {
    try {
        return sceneFrom(parseToml(text), models);
    } catch (const ErrorAtLine& error) {
        throw Error("{}:{}: {}", source, error.line, error.what());
    }
}

} // namespace frusta
