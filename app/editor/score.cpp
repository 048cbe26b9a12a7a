#include "editor/score.h"

#include "base/fingerprint.h"
#include "base/limits.h"
#include "base/text.h"
#include "exercises/exercise.h"
#include "scene/keyed_texts.h"
#include "scene/scene_file.h"
#include "scene/task_keys.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <sstream>

namespace frusta {
namespace {

constexpr const char* scoreName = "progress.toml";
constexpr std::string_view topicPrefix = "right.";

} // namespace

bool Score::has(std::uint32_t mark) const {
    return std::ranges::count(solved, mark) > 0;
}

void Score::add(std::uint32_t mark, std::string_view topic) {
    if (has(mark)) {
        return;
    }
    solved.push_back(mark);
    solved.erase(solved.begin(),
                 solved.end() - static_cast<std::ptrdiff_t>(std::min(solved.size(), mostTasks)));
    if (!topic.empty()) {
        ++rightByTopic[std::string(topic)];
    }
}

std::uint32_t markOf(const Scene& scene, const Task& task) {
    std::string all = scene.title;
    Task copy = task;
    for (const Parameter& parameter : parametersOf(copy)) {
        all += valueText(parameter);
    }
    // Exercises that ask in the same words differ in their cameras.
    for (const std::string& name : {task.view, task.target}) {
        if (const auto index = findView(scene, name)) {
            View view = scene.views[*index];
            for (const Parameter& argument : joined(argumentsOf(view.camera), argumentsOf(view.projection))) {
                all += valueText(argument);
            }
        }
    }
    return fingerprintOf(all);
}

Score readScore(const Path& folder) {
    const Path file = folder / scoreName;
    Score score;
    if (std::error_code absent; folder.empty() || !std::filesystem::exists(file, absent)) {
        return score;
    }
    for (const KeyedText& entry :
         textsInToml(decodedText(readBytes(file, limits::preferencesBytes)), utf8Of(file))) {
        std::istringstream numbers(entry.text);
        if (std::uint16_t count = 0; entry.key.starts_with(topicPrefix) && numbers >> count) {
            score.rightByTopic[entry.key.substr(topicPrefix.size())] = count;
        }
        for (std::uint32_t mark = 0; entry.key == "solved" && numbers >> std::hex >> mark;) {
            score.solved.push_back(mark);
        }
    }
    return score;
}

void writeScore(const Path& folder, const Score& score) {
    if (folder.empty()) {
        return;
    }
    std::string text = fmt::format("solved = \"{:x}\"\n\n[right]\n", fmt::join(score.solved, " "));
    for (const std::string_view topic : allTopics()) {
        if (const auto found = score.rightByTopic.find(topic); found != score.rightByTopic.end()) {
            text += fmt::format("{} = \"{}\"\n", topic, found->second);
        }
    }
    std::error_code reportedByTheWrite;
    std::filesystem::create_directories(folder, reportedByTheWrite);
    writeWhole(folder / scoreName, text);
}

} // namespace frusta
