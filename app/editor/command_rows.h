#pragma once

#include "editor/commands.h"

// What the rows of the table of commands are written with.

namespace frusta {

using Commands = std::vector<MenuCommand>;

constexpr Chord ctrl(int code) {
    return {.key = code, .ctrl = true};
}

constexpr Chord ctrlShift(int code) {
    return {.key = code, .ctrl = true, .shift = true};
}

[[nodiscard]] inline MenuCommand grouped(MenuCommand command) {
    command.startsGroup = true;
    return command;
}

[[nodiscard]] inline MenuCommand checked(bool on, MenuCommand command) {
    command.checked = on;
    return command;
}

[[nodiscard]] inline MenuCommand onlyIf(bool enabled, MenuCommand command) {
    command.enabled = command.enabled && enabled;
    return command;
}

/// It would give a task away, or change more than a task allows.
[[nodiscard]] inline MenuCommand outsideTasks(const Editor& editor, MenuCommand command) {
    return onlyIf(!editor.task(), std::move(command));
}

[[nodiscard]] inline MenuCommand alsoBy(Chord chord, MenuCommand command) {
    command.otherChord = chord;
    return command;
}

} // namespace frusta
