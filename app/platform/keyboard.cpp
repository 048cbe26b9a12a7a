#include "platform/keyboard.h"

#include "base/text.h"

#include <algorithm>
#include <array>

namespace frusta {
namespace {

struct Substitute {
    Chord onDesktop;
    Chord inBrowser;
};

constexpr Chord withCtrl(int code, bool shift = false) {
    return {.key = code, .ctrl = true, .shift = shift};
}

constexpr Chord withShift(int code) {
    return {.key = code, .shift = true};
}

constexpr std::array<Substitute, 13> substitutes{{{withCtrl('N'), withShift('N')},
                                                  {withCtrl('S', true), withShift('S')},
                                                  {withCtrl('E'), withShift('E')},
                                                  {withCtrl('T'), withShift('A')},
                                                  {withCtrl('D'), withShift('D')},
                                                  {withCtrl('W'), withShift('W')},
                                                  {withCtrl(key::tab), {'T'}},
                                                  {withCtrl(key::tab, true), withShift('T')},
                                                  {{key::function(1)}, {'H'}},
                                                  {{key::function(5)}, {'P'}},
                                                  {{key::function(6)}, {key::function(4)}},
                                                  {withShift(key::function(6)), withShift(key::function(4))},
                                                  {{key::function(10)}, {key::function(2)}}}};

/// Pages commonly take these few. page/keys.ts lets the same ones through.
bool isLeftToPages(const Chord& chord) {
    if (chord.ctrl) {
        return chord.key < key::escape &&
               std::string_view("ACOSVXYZ").find(static_cast<char>(chord.key)) != std::string_view::npos;
    }
    return !chord.alt && (chord.key < key::function(1) || chord.key > key::function(12));
}

} // namespace

std::string Keyboard::nameFor(const Chord& chord) const {
    if (const auto found = std::ranges::find(substitutes, chord, &Substitute::onDesktop);
        browser && found != substitutes.end()) {
        return nameOf(found->inBrowser);
    }
    if (browser && !isLeftToPages(chord)) {
        return "";
    }
    return command ? replaced(nameOf(chord), "Ctrl", "Cmd") : nameOf(chord);
}

Chord Keyboard::meantBy(const Chord& pressed, bool typing) const {
    const auto found = std::ranges::find(substitutes, pressed, &Substitute::inBrowser);
    return browser && found != substitutes.end() && !(typing && pressed.key < key::escape) ? found->onDesktop
                                                                                           : pressed;
}

} // namespace frusta
