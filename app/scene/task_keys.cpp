#include "scene/task_keys.h"

#include "base/limits.h"
#include "base/text.h"

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

std::size_t placeAmong(std::span<const std::string_view> names, const std::string& word,
                       std::string_view key) {
    const auto found = std::ranges::find(names, word);
    if (found == names.end()) {
        throw Error("{} cannot hold \"{}\". {}", key, word, suggestion(word, names));
    }
    return static_cast<std::size_t>(found - names.begin());
}

void checkDistinct(std::string_view key, const std::vector<std::string>& words) {
    if (words.size() > limits::taskWords) {
        throw Error("{} is longer than the limit of {}.", key, counted(limits::taskWords, "word"));
    }
    for (const std::string& word : words) {
        if (std::ranges::count(words, word) > 1) {
            throw Error("{} holds \"{}\" twice.", key, word);
        }
    }
}

template <class Enum>
Parameter namesFrom(std::span<const std::string_view> names, std::string_view key, std::vector<Enum>& chosen,
                    std::string_view help) {
    WordList list{.set = [names, key, &chosen](const std::vector<std::string>& typed) {
        checkDistinct(key, typed);
        std::vector<Enum> read(typed.size());
        std::ranges::transform(typed, read.begin(), [&](const std::string& word) {
            return static_cast<Enum>(placeAmong(names, word, key));
        });
        chosen = read;
    }};
    for (const Enum one : chosen) {
        list.words.emplace_back(names[static_cast<std::size_t>(one)]);
    }
    return unlessDefault(chosen.empty(), {key, list, help});
}

template <class... Types>
void addArgumentKeys(std::vector<std::string_view>& keys, const std::variant<Types...>& /*types*/) {
    for (std::variant<Types...> each : {std::variant<Types...>(Types())...}) {
        std::ranges::transform(argumentsOf(each), std::back_inserter(keys), &Parameter::key);
    }
}

Parameter freeParameter(std::vector<std::string>& free) {
    const auto set = [&free](const std::vector<std::string>& typed) {
        checkDistinct("free", typed);
        std::vector<std::string_view> keys;
        addArgumentKeys(keys, Camera());
        addArgumentKeys(keys, Projection());
        for (const std::string& word : typed) {
            placeAmong(keys, word, "free");
        }
        free = typed;
    };
    return unlessDefault(free.empty(),
                         {"free", WordList{free, set},
                          R"(The arguments that may be changed, such as ["eye", "fovy"]; without it, all)"});
}

Parameter windowParameter(std::optional<ivec2>& window) {
    const auto set = [&window](const std::vector<double>& sides) {
        const auto isWhole = [](double side) { return std::trunc(side) == side; };
        if (!sides.empty() && (sides.size() != 2 || !std::ranges::all_of(sides, isWhole))) {
            throw Error("window must be two whole numbers, such as [800, 600].");
        }
        window = sides.empty() ? std::nullopt : std::optional(ivec2(sides[0], sides[1]));
    };
    return {.key = "window",
            .slot = Numbers{window ? std::vector<double>{1.0 * window->x, 1.0 * window->y}
                                   : std::vector<double>(),
                            set},
            .help = "The width and height that the view's picture fills; without it, the projection's own "
                    "shape, 600 high",
            .unit = Unit::Count,
            .range = {1, limits::pixelsPerSide, true},
            .omitted = !window};
}

Parameter toleranceParameter(Task& task) {
    const bool pictures = task.type == TaskType::Match;
    return {.key = "tolerance",
            .slot = Derived{task.tolerance.value_or(0),
                            [&task](double value) {
                                task.tolerance = value > 0 ? std::optional(value) : std::nullopt;
                            }},
            .help = pictures ? "How far any part may lie from its place, as a share of the picture's height; "
                               "0 for the usual"
                             : "How far each number may be off; 0 for the usual",
            .unit = Unit::Ratio,
            .range = {0, pictures ? 0.1 : 1000, true},
            .omitted = !task.tolerance};
}

Parameters workParameters(Task& task) {
    const auto setValue = [&task](const std::vector<double>& numbers) {
        if (numbers.size() > 4 && numbers.size() != 9 && numbers.size() != 16) {
            throw Error("value has 1 to 4 numbers, or 9 or 16 for a matrix row by row, not {}.",
                        numbers.size());
        }
        task.value = numbers;
    };
    const auto setChoices = [&task](const std::vector<std::string>& choices) {
        checkDistinct("choices", choices);
        task.choices = choices;
    };
    return {namesFrom(quantityNames, "ask", task.ask,
                      R"(What is to be typed, such as ["u", "V"]; Frusta works out the answers)"),
            namesFrom(givenNames, "given", task.given,
                      "What is printed under the question: camera, projection, point, window, V or P"),
            unlessDefault(task.value.empty(),
                          {"value", Numbers{task.value, setValue},
                           "An answer of your own: 1 to 4 numbers, or a matrix of 9 or 16, row by row"}),
            unlessDefault(task.choices.empty(),
                          {"choices", WordList{task.choices, setChoices}, "Answers to choose from"}),
            words("right", task.right, "The one of them that is right"),
            toleranceParameter(task)};
}

void checkTask(const Scene& scene, std::size_t index) {
    const Task& task = scene.tasks[index];
    for (const auto& [key, name] : {std::pair("view", &task.view), std::pair("target", &task.target)}) {
        try {
            static_cast<void>(name->empty() ? 0 : viewNamed(scene, *name));
        } catch (const Error& error) {
            throw SceneFlaw("task", index, key, fmt::format("{}: {}", key, error.what()));
        }
    }
    const auto checkLength = [index](std::string_view key, std::string_view text, std::size_t most) {
        if (text.size() > most && codePoints(text).size() > most) {
            throw SceneFlaw(
                "task", index, key,
                fmt::format("{} is longer than the limit of {}.", key, counted(most, "character")));
        }
    };
    checkLength("question", task.question, limits::passageLength);
    checkLength("hint", task.hint, limits::passageLength);
    checkLength("solution", task.solution, limits::passageLength);
    for (const std::string& choice : task.choices) {
        checkLength("choices", choice, limits::labelLength);
    }
}

} // namespace

void setType(Task& task, TaskType type) {
    if (type != task.type) {
        task = {.type = type,
                .view = task.view,
                .question = task.question,
                .hint = task.hint,
                .solution = task.solution,
                .window = task.window};
    }
}

Parameters parametersOf(Task& task) {
    const auto retype = [&task](std::size_t index) { setType(task, static_cast<TaskType>(index)); };
    const Parameters shared{
        {"type", Choice{taskTypeNames, static_cast<std::size_t>(task.type), retype},
         "Work something out, match a picture, or mend a camera"},
        {"view", ViewName{&task.view}, "The view that it is about; the first, if it is left out"},
        words("question", task.question, "What the student reads; $...$ is mathematics"),
        words("hint", task.hint, "Shown after a wrong answer in which Frusta finds no slip"),
        words("solution", task.solution, "Shown on request, in place of Frusta's own steps"),
        windowParameter(task.window)};
    switch (task.type) {
    case TaskType::Match:
        return joined(shared, {{"target", ViewName{&task.target}, "The view whose picture is wanted"},
                               freeParameter(task.free),
                               toleranceParameter(task)});
    case TaskType::Mend:
        return joined(shared, {freeParameter(task.free),
                               unlessDefault(task.whole,
                                             {"whole", &task.whole, "The mended view may cut nothing off"})});
    case TaskType::Work: break;
    }
    return joined(shared, workParameters(task));
}

void checkTasks(const Scene& scene) {
    if (scene.tasks.size() > limits::tasks) {
        throw SceneFlaw("", 0, "task",
                        fmt::format("a scene has at most {}.", counted(limits::tasks, "task")));
    }
    for (std::size_t i = 0; i < scene.tasks.size(); ++i) {
        checkTask(scene, i);
    }
}

} // namespace frusta
