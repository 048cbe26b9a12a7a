#include "scene/lessons.h"

#include "base/resources.h"
#include "base/text.h"
#include "scene/scene_file.h"

namespace frusta {

std::vector<Lesson> lessons() {
    // The files are called NN-NAME.toml, and are embedded in the order of their names.
    constexpr std::string_view start = "lessons/NN-";
    constexpr std::string_view ending = ".toml";
    std::vector<Lesson> found;
    for (const auto& [name, bytes] : resources()) {
        if (name.starts_with("lessons/")) {
            found.push_back({name.substr(start.size(), name.size() - start.size() - ending.size()), bytes});
        }
    }
    return found;
}

Scene lessonScene(std::string_view name) {
    std::vector<std::string_view> names;
    for (const Lesson& lesson : lessons()) {
        if (lesson.name == name) {
            Progress progress;
            ModelSource models({}, progress);
            return readScene(lesson.text, name, models);
        }
        names.push_back(lesson.name);
    }
    throw Error("there is no lesson called \"{}\". {}", name, suggestion(name, names));
}

} // namespace frusta
