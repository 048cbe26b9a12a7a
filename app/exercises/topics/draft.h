#pragma once

#include "exercises/topics/dice.h"
#include "exercises/working.h"

namespace frusta {

/// An exercise that is being made.
struct ExerciseDraft {
    std::string_view topic;
    const Wording& wording;
    Dice dice;
    Scene scene;
    Task task;
    std::optional<std::size_t> figure;
    Fillers fillers;

    /// The topic's template called `key`, with the fillers so far.
    [[nodiscard]] std::string say(std::string_view key) const {
        return wording(fmt::format("{}.{}", topic, key), fillers);
    }
    /// Its title is view.TITLE in the wording. The task is about the first, unless it is told otherwise.
    View& addView(std::string name, std::string_view title, const Camera& camera,
                  const Projection& projection);

    /// Puts a house in the middle of the first view's volume.
    void addHouse();
    /// Of the first view. It is the figure of a sheet.
    View& addObserver(const Observer& shown);
    /// All three, for a camera whose center is that far away.
    void stageCamera(const Camera& camera, double distance);

    [[nodiscard]] Situation situation() const;
    /// Takes in the fillers of the scene as it is, and words the question and the hint.
    void ask(std::vector<Quantity> quantities, std::string_view question = "question");
};

/// A camera that looks along an axis with another axis up, from whole coordinates.
[[nodiscard]] LookAt squareCamera(Dice& dice);

} // namespace frusta
