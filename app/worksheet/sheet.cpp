#include "worksheet/sheet.h"

#include "base/fingerprint.h"
#include "base/text.h"
#include "exercises/rules.h"
#include "exercises/working.h"
#include "scene/scene_file.h"
#include "text/letters.h"

#include <algorithm>
#include <set>

namespace frusta {
namespace {

SheetItem itemOf(Exercise exercise, const Wording& wording) {
    const Task& task = exercise.task();
    std::vector<Answer> answers = answersOf(task, situationOf(exercise.scene, task), wording);
    std::string working = solutionOf(exercise.scene, task, wording);
    return {std::move(exercise), std::move(answers), std::move(working)};
}

/// What it asks, whatever the words.
std::string essenceOf(const Exercise& exercise) {
    Scene scene = exercise.scene;
    scene.tasks.clear();
    return fmt::format("{} {}", exercise.topic, sceneText(scene, std::nullopt));
}

} // namespace

std::string Worksheet::say(std::string_view key, std::string page, const SheetItem* item) const {
    Fillers fillers{
        {"title", title}, {"seed", std::to_string(seed)}, {"code", code}, {"page", std::move(page)}};
    if (item != nullptr) {
        fillers["lesson"] = "--lesson " + ExerciseName{item->exercise.topic, item->exercise.seed}.text();
    }
    return wording(fmt::format("sheet.{}", key), fillers);
}

Worksheet worksheetFor(const WorksheetRequest& request, Progress& progress) {
    Worksheet sheet{.wording = wordingIn(request.wording), .seed = request.seed, .paper = request.paper};
    sheet.title = request.title.empty() ? sheet.say("title") : asWords(request.title);
    const std::vector<std::string_view> topics =
        request.topics.empty() ? paperTopics()
                               : std::vector<std::string_view>(request.topics.begin(), request.topics.end());
    const std::size_t count = request.count ? static_cast<std::size_t>(*request.count) : topics.size();
    std::set<std::string> asked;
    std::string names;
    for (std::size_t i = 0; i < count; ++i) {
        progress.report("Setting the exercises", static_cast<double>(i) / static_cast<double>(count));
        const std::string_view topic = topics[i % topics.size()];
        // None comes twice, while its topic has others to give.
        constexpr int mostTries = 12;
        Exercise exercise;
        for (int tries = 0; tries < mostTries && (tries == 0 || !asked.insert(essenceOf(exercise)).second);
             ++tries) {
            exercise =
                exerciseOf(topic, fingerprintOf(fmt::format("{} {} {}.", request.seed, i, tries)) % 1'000'000,
                           sheet.wording);
        }
        names += ExerciseName{topic, exercise.seed}.text();
        sheet.items.push_back(itemOf(std::move(exercise), sheet.wording));
    }
    sheet.code = fmt::format("{:04X}", fingerprintOf(names) >> 16);
    return sheet;
}

bool hasWideFigure(const Exercise& exercise) {
    return !exercise.figure && exercise.scene.views.size() > 1;
}

Figure figureFor(const Exercise& exercise, Theme theme, const Typefaces& typefaces, int zoom) {
    Scene scene = concealedFor(exercise.scene, exercise.task());
    scene.look.labels = false;
    // A title stands over the middle of its picture, which may be narrow.
    for (const View& view : hasWideFigure(exercise) ? scene.views : std::vector<View>()) {
        scene.annotations.push_back({.view = view.name,
                                     .places = {{Place::Kind::Cell, {0.5, 0.955, 0}}},
                                     .text = view.title,
                                     .size = 15,
                                     .bold = true});
    }
    const ivec2 size =
        hasWideFigure(exercise) ? ivec2(860, exercise.task().ask.empty() ? 400 : 280) : ivec2(370, 300);
    Survey survey = surveyOf(scene, {.size = size * zoom, .only = exercise.figure});
    hideFindings(survey);
    return figureOf(scene, survey, {.scale = 1.1 * zoom, .theme = theme, .separators = false}, typefaces);
}

double roomToWork(const SheetItem& item) {
    const bool chosenOnly = std::ranges::all_of(item.answers, &Answer::isChosen);
    return chosenOnly
               ? 24
               : std::min(50 + 14 * static_cast<double>(std::ranges::count(item.working, '\n')), 170.0);
}

std::vector<std::vector<TextRun>> linesOfRuns(std::string_view text) {
    std::vector<std::vector<TextRun>> lines(1);
    for (const Letter& letter : lettersOf(text, true)) {
        std::vector<TextRun>& runs = lines.back();
        if (letter.formula) {
            const std::string_view whole = text.substr(letter.begin, letter.end - letter.begin);
            const std::size_t signs = whole.starts_with("$$") ? 2 : 1;
            runs.push_back({replaced(whole.substr(signs, whole.size() - 2 * signs), "\n", " "), true});
        } else if (letter.code == '\n') {
            lines.emplace_back();
        } else {
            // No format has a place for a control character.
            const char32_t shown =
                letter.code < ' ' || letter.code == 0x7F || letter.code == 0xFFFE || letter.code == 0xFFFF
                    ? U' '
                    : letter.code;
            (runs.empty() || runs.back().formula ? runs.emplace_back() : runs.back()).text += utf8Of(shown);
        }
    }
    return lines;
}

} // namespace frusta
