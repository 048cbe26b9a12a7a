#pragma once

#include "platform/chord.h"

namespace frusta {

/// Commands have the chords of a desktop with Ctrl. This says what is pressed for them here.
struct Keyboard {
    bool command = false; ///< It is a Mac's.
    bool browser = false; ///< Most chords with Ctrl or Alt, and most function keys, are the browser's.

    /// Such as "Cmd+S"; empty if there are no keys for it.
    [[nodiscard]] std::string nameFor(const Chord& chord) const;
    /// The command's chord that `pressed` stands for. While text is typed, letters are letters.
    [[nodiscard]] Chord meantBy(const Chord& pressed, bool typing) const;
};

} // namespace frusta
