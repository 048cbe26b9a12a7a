#pragma once

#include "exercises/answers.h"

namespace frusta {

/// What a student has given for one answer.
struct Reply {
    std::vector<std::string> cells; ///< As typed: each may be a term such as sqrt(2)/2.
    std::optional<std::size_t> choice;

    bool operator==(const Reply&) const = default;
};

/// What a student is told of a try.
struct Marking {
    bool solved = false;
    std::string message;
    /// Such as "t-times-r" or "small": the last part of the key of a message that names the cause.
    std::string cause;

    struct Part {
        bool right = false;
        std::vector<bool> wrongCells; ///< One for a choice. Empty while the reply is.
    };
    std::vector<Part> parts; ///< For each answer.
};

/// An empty one for each answer.
[[nodiscard]] std::vector<Reply> blankReplies(std::span<const Answer> answers);

/// Throws what `answersOf` throws.
[[nodiscard]] Marking markedWork(const Scene& scene, const Task& task, std::span<const Reply> replies,
                                 const Wording& wording);

} // namespace frusta
