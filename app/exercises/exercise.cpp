#include "exercises/exercise.h"

#include "base/fingerprint.h"
#include "base/limits.h"
#include "exercises/topics/topics.h"

#include <algorithm>
#include <charconv>

namespace frusta {
namespace {

struct Topic {
    std::string_view name;
    void (*make)(ExerciseDraft&);
    bool onPaper = true;
};

constexpr auto topics = std::to_array<Topic>({{"uvn", makeUvn},
                                              {"steps", makeSteps},
                                              {"look-at", makeLookAt},
                                              {"euler", makeEuler},
                                              {"pixel", makePixel},
                                              {"frustum", makeFrustum},
                                              {"matrix", makeMatrix},
                                              {"clipped", makeClipped},
                                              {"framing", makeFraming},
                                              {"resizing", makeResizing},
                                              {"naming", makeNaming},
                                              {"which-camera", makeWhichCamera},
                                              {.name = "match", .make = makeMatch, .onPaper = false},
                                              {.name = "mend", .make = makeMend, .onPaper = false}});

} // namespace

std::vector<std::string_view> paperTopics() {
    std::vector<std::string_view> names;
    for (const Topic& topic : topics) {
        if (topic.onPaper) {
            names.push_back(topic.name);
        }
    }
    return names;
}

std::vector<std::string_view> allTopics() {
    std::vector<std::string_view> names(topics.size());
    std::ranges::transform(topics, names.begin(), &Topic::name);
    return names;
}

std::string_view ExerciseName::actualTopic() const {
    return topic == mixedTopic ? topics[seed % topics.size()].name : topic;
}

Exercise exerciseOf(std::string_view topic, std::uint32_t seed, const Wording& wording) {
    const Topic& chosen = *std::ranges::find(topics, ExerciseName{topic, seed}.actualTopic(), &Topic::name);
    ExerciseDraft draft{
        .topic = chosen.name, .wording = wording, .dice = Dice(fingerprintOf(chosen.name) + seed)};
    Scene& scene = draft.scene;
    scene.title = draft.say("title");
    scene.math = true;
    scene.look.grid = false;
    chosen.make(draft);
    scene.tasks = {std::move(draft.task)};
    return {chosen.name, seed, std::move(scene), draft.figure};
}

std::optional<ExerciseName> exerciseNamed(std::string_view lesson) {
    const std::size_t dash = std::min(lesson.rfind('-'), lesson.size());
    std::vector<std::string_view> names = allTopics();
    names.push_back(mixedTopic);
    const auto topic = std::ranges::find(names, lesson.substr(0, dash));
    const std::string digits(lesson.substr(std::min(dash + 1, lesson.size())));
    std::uint32_t seed = 0;
    const auto [end, failure] = std::from_chars(digits.data(), digits.data() + digits.size(), seed);
    const bool sound = topic != names.end() && failure == std::errc() &&
                       end == digits.data() + digits.size() && seed <= limits::seed;
    return sound ? std::optional(ExerciseName{*topic, seed}) : std::nullopt;
}

} // namespace frusta
