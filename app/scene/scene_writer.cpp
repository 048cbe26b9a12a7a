#include "scene/scene_file.h"

#include "base/limits.h"
#include "base/numbers.h"
#include "base/overloaded.h"
#include "base/text.h"
#include "scene/annotation_keys.h"
#include "scene/task_keys.h"

#include <fmt/ranges.h>

#include <algorithm>

// toml++ would sort the keys and pad the numbers; people read these files, so they are written here.
namespace frusta {
namespace {

std::string quotedText(std::string_view text) {
    if (!isUtf8(text)) {
        throw Error("\"{}\" is not UTF-8, so a scene file cannot hold it.", decodedText(std::string(text)));
    }
    std::string result = "\"";
    for (const char c : text) {
        if (c == '"' || c == '\\') {
            result += {'\\', c};
        } else if (static_cast<unsigned char>(c) < 0x20 || c == 0x7F) {
            result += c == '\n' ? "\\n" : fmt::format("\\u{:04X}", static_cast<int>(c));
        } else {
            result += c;
        }
    }
    return result + '"';
}

/// On one line where that is short, and otherwise one item a line.
std::string listText(const std::vector<std::string>& items, std::size_t longestLine = 1000) {
    const std::string line = fmt::format("[{}]", fmt::join(items, ", "));
    return line.size() <= longestLine ? line : fmt::format("[\n    {},\n]", fmt::join(items, ",\n    "));
}

template <int Length>
std::string vectorText(const glm::vec<Length, double>& vector) {
    std::vector<std::string> numbers;
    numbers.reserve(Length);
    for (int i = 0; i < Length; ++i) {
        numbers.push_back(exactText(vector[i]));
    }
    return listText(numbers);
}

std::vector<std::string> numberTexts(const std::vector<double>& numbers) {
    std::vector<std::string> texts(numbers.size());
    std::ranges::transform(numbers, texts.begin(), exactText);
    return texts;
}

std::string itemText(const dvec3& point) {
    return vectorText(point);
}

std::string itemText(const Place& place) {
    return place.plain() ? vectorText(place.numbers) : quotedText(placeText(place));
}

std::string itemText(const Step& step) {
    const bool turns = step.kind == Step::Kind::Rotate;
    return fmt::format("{{ {} = {}{} }}", nameOf(step),
                       turns ? vectorText(dvec4(step.angle, step.vector)) : vectorText(step.vector),
                       step.enabled ? "" : ", enabled = false");
}

std::vector<std::string> assignments(const Parameters& parameters, const std::optional<Path>& folder) {
    std::vector<std::string> lines;
    for (const Parameter& parameter : parameters) {
        if (!parameter.omitted) {
            lines.push_back(fmt::format("{} = {}", parameter.key, valueText(parameter, folder)));
        }
    }
    return lines;
}

} // namespace

std::string valueText(const Parameter& parameter, const std::optional<Path>& folder) {
    return match(
        parameter.slot, [](double* number) { return exactText(*number); },
        [](bool* flag) { return std::string(*flag ? "true" : "false"); },
        [](dvec3* vector) { return vectorText(*vector); }, [](dvec4* vector) { return vectorText(*vector); },
        [](dmat4* m) {
            return listText({vectorText(rowOf(*m, 0)), vectorText(rowOf(*m, 1)), vectorText(rowOf(*m, 2)),
                             vectorText(rowOf(*m, 3))},
                            70);
        },
        [](std::string* text) { return quotedText(*text); },
        []<class Item>(std::vector<Item>* list) {
            std::vector<std::string> items;
            for (const Item& item : *list) {
                items.push_back(itemText(item));
            }
            return listText(items, 80);
        },
        [&](Model* model) {
            return quotedText(utf8Of(folder && areOnOneDrive(*folder, model->path)
                                         ? model->path.lexically_proximate(*folder)
                                         : model->path));
        },
        [](const Choice& choice) {
            return quotedText(choice.chosen < choice.names.size() ? choice.names[choice.chosen] : "");
        },
        [](const Phrase& phrase) { return quotedText(phrase.text); },
        [](const Derived& derived) { return exactText(derived.value); },
        [](const Numbers& numbers) {
            return fmt::format("[{}]", fmt::join(numberTexts(numbers.values), ", "));
        },
        [](const WordList& list) {
            std::vector<std::string> items(list.words.size());
            std::ranges::transform(list.words, items.begin(), quotedText);
            return listText(items);
        },
        [](Place* place) { return itemText(*place); },
        [](const ViewName& link) { return quotedText(*link.name); },
        [&](const Group& group) {
            return fmt::format("{{ {} }}", fmt::join(assignments(group(), folder), ", "));
        });
}

std::string sceneText(Scene scene, const std::optional<Path>& folder) {
    const auto block = [&folder](const Parameters& parameters) {
        return fmt::format("{}\n", fmt::join(assignments(parameters, folder), "\n"));
    };
    std::string text = fmt::format("format = {}\n{}", sceneFormat, block(parametersOf(scene)));
    if (scene.objects.empty()) {
        text += "object = []\n"; // Leaving the key out would bring back the house.
    }
    for (Object& object : scene.objects) {
        text += "\n[[object]]\n" + block(parametersOf(object));
    }
    for (View& view : scene.views) {
        text += "\n[[view]]\n" + block(parametersOf(view, scene.objects));
    }
    for (Annotation& annotation : scene.annotations) {
        text += "\n[[annotation]]\n" + block(parametersOf(annotation));
    }
    for (Task& task : scene.tasks) {
        text += "\n[[task]]\n" + block(parametersOf(task));
    }
    return text;
}

void saveScene(const Scene& scene, const Path& path) {
    validate(scene);
    const std::string text = sceneText(scene, realPath(path.has_parent_path() ? path.parent_path() : "."));
    if (text.size() > limits::sceneBytes) {
        throw Error("{}: the scene is larger than the limit of {} MB, and could not be opened again.",
                    utf8Of(path), limits::sceneBytes >> 20);
    }
    writeWhole(path, text);
}

} // namespace frusta
