#pragma once

#include "diagnose/survey.h"
#include "scene/parameters.h"

// What a student may see and change while a task is open, and whether it can be done at all.

namespace frusta {

/// Why the task cannot be set as it is, as words that can follow a colon; nothing if it can.
[[nodiscard]] std::optional<std::string> flawOf(const Scene& scene, const Task& task,
                                                const WorldPtr& known = nullptr);

/// For one without a flaw: why it may have no solution, in the same form. Frusta cannot know that it has
/// none.
[[nodiscard]] std::optional<std::string> doubtAbout(const Scene& scene, const Task& task);

/// The scene with the task's views in its window. Views keep their places in the list.
[[nodiscard]] Scene posedFor(Scene scene, const Task& task);
/// The same, without what would give the answer away. The findings of its survey are hidden apart.
[[nodiscard]] Scene concealedFor(Scene scene, const Task& task);

void hideFindings(Survey& survey);

/// Whether the student may change the argument of that name.
[[nodiscard]] bool isFree(const Task& task, std::string_view argument);
/// Whether `edited` differs from `before` only in the free arguments, and in where observers stand.
[[nodiscard]] bool keepsToRules(const Scene& before, const Scene& edited, const Task& task);

} // namespace frusta
