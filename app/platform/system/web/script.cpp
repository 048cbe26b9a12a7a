#include "platform/system/web/script.h"

#include <emscripten.h>

// clang-format off
EM_JS_DEPS(frusta, "$UTF8ToString,$stringToNewUTF8");
EM_JS(char*, askScript, (const char* method, const char* words), {
    const result = Module["host"][UTF8ToString(method)](...JSON.parse(UTF8ToString(words)));
    return stringToNewUTF8(JSON.stringify(result ?? null));
});
// clang-format on

namespace frusta::web {

const char* textForScript(const Json& value) {
    static std::string text;
    text = value.dump(-1, ' ', false, Json::error_handler_t::replace);
    return text.c_str();
}

Json ask(const char* method, const Json& arguments) {
    const std::unique_ptr<char, decltype(&std::free)> result(askScript(method, textForScript(arguments)),
                                                             std::free);
    return Json::parse(result.get());
}

} // namespace frusta::web
