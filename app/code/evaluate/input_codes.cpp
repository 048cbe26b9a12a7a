#include "code/evaluate/input_codes.h"

#include <array>

namespace frusta::code {
namespace {

/// Names that are numbered one after another.
struct CodeRun {
    std::string_view prefix;
    int first;
    std::string_view names;
};

constexpr auto codeRuns = std::to_array<CodeRun>({
    {"GLUT_KEY_", 1, "F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12"},
    {"GLUT_KEY_", 100, "LEFT UP RIGHT DOWN PAGE_UP PAGE_DOWN HOME END INSERT"},
    {"GLUT_", 0, "LEFT_BUTTON MIDDLE_BUTTON RIGHT_BUTTON"},
    {"GLUT_", 0, "DOWN UP"},
    {"GLFW_KEY_", 32, "SPACE"},
    {"GLFW_KEY_", 44, "COMMA MINUS PERIOD SLASH 0 1 2 3 4 5 6 7 8 9"},
    {"GLFW_KEY_", 59, "SEMICOLON"},
    {"GLFW_KEY_", 61, "EQUAL"},
    {"GLFW_KEY_", 65,
     "A B C D E F G H I J K L M N O P Q R S T U V W X Y Z LEFT_BRACKET BACKSLASH RIGHT_BRACKET"},
    {"GLFW_KEY_", 256,
     "ESCAPE ENTER TAB BACKSPACE INSERT DELETE RIGHT LEFT DOWN UP PAGE_UP PAGE_DOWN HOME END"},
    {"GLFW_KEY_", 290, "F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12"},
    {"GLFW_KEY_", 320,
     "KP_0 KP_1 KP_2 KP_3 KP_4 KP_5 KP_6 KP_7 KP_8 KP_9 KP_DECIMAL KP_DIVIDE KP_MULTIPLY KP_SUBTRACT KP_ADD"},
    {"GLFW_KEY_", 340, "LEFT_SHIFT LEFT_CONTROL LEFT_ALT LEFT_SUPER RIGHT_SHIFT RIGHT_CONTROL RIGHT_ALT"},
    {"GLFW_MOUSE_BUTTON_", 0, "LEFT RIGHT MIDDLE"},
    {"WM_", 0x1, "CREATE DESTROY MOVE"},
    {"WM_", 0x5, "SIZE ACTIVATE SETFOCUS KILLFOCUS"},
    {"WM_", 0xF, "PAINT CLOSE QUERYENDSESSION QUIT QUERYOPEN ERASEBKGND"},
    {"WM_", 0x100, "KEYDOWN KEYUP CHAR DEADCHAR SYSKEYDOWN SYSKEYUP"},
    {"WM_", 0x110, "INITDIALOG COMMAND SYSCOMMAND TIMER"},
    {"WM_", 0x200,
     "MOUSEMOVE LBUTTONDOWN LBUTTONUP LBUTTONDBLCLK RBUTTONDOWN RBUTTONUP RBUTTONDBLCLK MBUTTONDOWN "
     "MBUTTONUP "
     "MBUTTONDBLCLK MOUSEWHEEL"},
});

} // namespace

std::optional<int> inputCode(std::string_view name) {
    for (const auto& [prefix, first, names] : codeRuns) {
        std::string_view rest = name.starts_with(prefix) ? names : "";
        for (int code = first; !rest.empty(); ++code) {
            const std::string_view word = rest.substr(0, rest.find(' '));
            if (word == name.substr(prefix.size())) {
                return code;
            }
            rest.remove_prefix(word.size() < rest.size() ? word.size() + 1 : word.size());
        }
    }
    return std::nullopt;
}

} // namespace frusta::code
