#include "editor/playlist.h"
#include "opening/address.h"
#include "platform/web/browser.h"
#include "ui/window.h"

#include <emscripten.h>

namespace frusta::web {
namespace {

/// What a link holds is a file like any other, under a name that only the same scene would have.
Path fileOfLink(const std::string& text) {
    const Path folder =
        Path(filesFolder) / fmt::format("{}-{:08x}", linkName, std::hash<std::string>()(text));
    std::filesystem::create_directories(folder);
    Path file = folder / "link.toml";
    if (!std::filesystem::exists(file)) {
        writeWhole(file, text);
    }
    return file;
}

/// What was open before a reload, or else what the address names, or else the first scene that the page
/// holds.
WindowOptions optionsFor(const Json& start, InputQueue& input) {
    WindowOptions options{.timedFrames = start["timedFrames"]};
    if (start["probed"]) {
        options.widgetMap = "/tmp/widgets";
    }
    try {
        const Link link = linkIn(start["fragment"].get<std::string>());
        options.embedded = link.embedded;
        options.open.lesson = link.lesson;
        if (link.scene) {
            options.open.file = fileOfLink(*link.scene);
        } else if (const std::vector<Path> held = scenesIn(Path(filesFolder) / heldName);
                   !link.lesson && !held.empty()) {
            options.open.file = held[0];
        }
    } catch (const Error& error) {
        input.push(event::Message{error.what()});
    }
    if (const Json& last = start["resumed"]; !last.is_null()) {
        const std::string file = last["file"];
        const std::string lesson = last["lesson"];
        if (file.empty() || std::filesystem::exists(file)) {
            options.open = {.file = file.empty() ? std::nullopt : std::optional<Path>(file),
                            .lesson = lesson.empty() ? std::nullopt : std::optional(lesson)};
        }
    }
    return options;
}

} // namespace

/// The one way in for the script. Its first news is "start".
extern "C" EMSCRIPTEN_KEEPALIVE const char* hearScript(const char* text) {
    static std::optional<Browser> browser;
    try {
        const Json news = Json::parse(text);
        if (browser) {
            return textForScript({{"answer", browser->hear(news)}});
        }
        browser.emplace(news["mac"], news["remembers"]);
        runWindow(*browser, optionsFor(news, browser->input()));
        return textForScript({{"answer", nullptr}});
    } catch (const std::bad_alloc&) {
        return textForScript({{"failure", "there is not enough memory."}});
    } catch (const std::exception& error) {
        return textForScript({{"failure", error.what()}});
    }
}

} // namespace frusta::web
