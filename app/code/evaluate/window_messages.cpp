#include "code/evaluate/input_codes.h"
#include "code/evaluate/interpreter.h"

// What Windows sends to a program's window procedure on the way to its first picture.

namespace frusta::code {

void Interpreter::sendMessagesFor(std::string_view call) {
    if (!windowProcedure_) {
        return;
    }
    const auto send = [this](std::string_view message, double first) {
        if (messagesSent_.insert(message).second) {
            // The size is that of the window less its frame, which no text tells.
            callValue(*windowProcedure_,
                      {{Value{Open{"hwnd"}},
                        {Number{static_cast<double>(inputCode(message).value_or(0)), true}},
                        {Number{first, true}},
                        {Open{"lParam", true}}}});
        }
    };
    if (call.starts_with("CreateWindow")) {
        send("WM_CREATE", 0);
    } else if (call == "ShowWindow" || call.starts_with("PeekMessage") || call.starts_with("GetMessage")) {
        send("WM_SIZE", 0);
        send("WM_ACTIVATE", 1);
        send("WM_SETFOCUS", 0);
    }
    if (call.starts_with("GetMessage")) {
        send("WM_PAINT", 0);
    }
}

} // namespace frusta::code
