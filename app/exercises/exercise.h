#pragma once

#include "exercises/wording.h"
#include "scene/scene.h"

// Exercises that are made from a seed.

namespace frusta {

/// A scene that holds the solution, with one task.
struct Exercise {
    std::string_view topic;
    std::uint32_t seed = 0;
    Scene scene;
    std::optional<std::size_t> figure; ///< The one view that a sheet shows; nothing for all.

    [[nodiscard]] const Task& task() const { return scene.tasks[0]; }
};

/// In teaching order.
[[nodiscard]] std::vector<std::string_view> paperTopics();
/// Those, and the ones that need the window.
[[nodiscard]] std::vector<std::string_view> allTopics();
/// Stands for another of all the topics with each seed.
inline constexpr std::string_view mixedTopic = "mixed";

/// `topic` must be one of them. The same seed gives the same exercise on every platform.
[[nodiscard]] Exercise exerciseOf(std::string_view topic, std::uint32_t seed, const Wording& wording);

/// An exercise is opened as a lesson called TOPIC-SEED.
struct ExerciseName {
    std::string_view topic;
    std::uint32_t seed;

    /// Never the mixed one.
    [[nodiscard]] std::string_view actualTopic() const;
    [[nodiscard]] std::string text() const { return fmt::format("{}-{}", topic, seed); }
};
[[nodiscard]] std::optional<ExerciseName> exerciseNamed(std::string_view lesson);

} // namespace frusta
