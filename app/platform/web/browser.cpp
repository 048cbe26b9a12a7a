#include "platform/web/browser.h"

#include "base/error.h"
#include "platform/system/web/worker_task.h"
#include "platform/web/given_files.h"

#include <glad/gl.h>

#include <emscripten.h>

extern "C" void*
emscripten_webgl_get_proc_address(const char* name); // NOLINT: its header brings another GL's.

namespace frusta::web {
namespace {

template <class Function>
Function webGlFunction(const char* name) {
    return reinterpret_cast<Function>(emscripten_webgl_get_proc_address(name));
}

/// Loads OpenGL 3.0's functions, of which WebGL has all that Frusta calls but two.
void loadWebGl() {
    gladLoadGL(webGlFunction<GLADapiproc>);
    glClearDepth = [](GLdouble depth) {
        static const auto narrow = webGlFunction<void (*)(GLfloat)>("glClearDepthf");
        narrow(static_cast<GLfloat>(depth));
    };
    // Every browser calls its renderer by one name, and tells the real one through an extension.
    glGetString = [](GLenum name) {
        static std::string renderer;
        if (name != GL_RENDERER) {
            return webGlFunction<PFNGLGETSTRINGPROC>("glGetString")(name);
        }
        renderer = ask("renderer");
        return reinterpret_cast<const GLubyte*>(renderer.c_str());
    };
}

class BrowserTask : public BackgroundTask {
public:
    explicit BrowserTask(std::function<void()> work) : task_(std::move(work)) {}
    bool wait(double /*seconds*/) override { return task_.advance(); }

private:
    WorkerTask task_;
};

/// A download needs no dialog.
class SettledDialog : public FileDialog {
public:
    explicit SettledDialog(Path file) : file_(std::move(file)) {}
    std::optional<FileAnswer> answer() override { return FileAnswer{.file = file_}; }

private:
    Path file_;
};

class OpenDialog : public FileDialog {
public:
    OpenDialog() { ask("chooseFiles"); }
    OpenDialog(const OpenDialog&) = delete;
    OpenDialog& operator=(const OpenDialog&) = delete;
    ~OpenDialog() override { ask("stopChoosing"); }

    std::optional<FileAnswer> answer() override {
        const Json chosen = ask("chosenFile");
        if (chosen.is_null()) {
            return std::nullopt;
        }
        const std::string file = chosen;
        return FileAnswer{.file = file.empty() ? std::nullopt : std::optional<Path>(file)};
    }
};

Event eventIn(const std::string& kind, const Json& news, double now) {
    if (kind == "move") {
        return news.contains("x") ? event::Move{dvec2(news["x"].get<double>(), news["y"].get<double>())}
                                  : event::Move();
    }
    if (kind == "button") {
        const double time = now - news["age"].get<double>();
        return event::Button{news["index"], news["down"], news["modifiers"], time, time, news["touch"]};
    }
    if (kind == "wheel") {
        return event::Wheel{news["steps"]};
    }
    if (kind == "key") {
        return event::Key{news["key"], news["action"], news["modifiers"]};
    }
    if (kind == "character") {
        return event::Character{news["code"].get<char32_t>()};
    }
    if (kind == "drop") {
        return event::Drop{news["file"].get<std::string>()};
    }
    if (kind == "message") {
        return event::Message{news["text"], news["bad"]};
    }
    return kind == "blur" ? Event(event::FocusLost()) : Event(event::Redraw());
}

} // namespace

Browser::Browser(bool mac, bool remembers)
    : mac_(mac), remembers_(remembers), input_(mac ? modifier::super : modifier::ctrl) {}

std::unique_ptr<BackgroundTask> Browser::start(std::function<void()> work) {
    return std::make_unique<BrowserTask>(std::move(work));
}

ContextMaker Browser::spareContext() {
    return [] {
        if (!ask("makeContext").get<bool>()) {
            throw Error(
                "this browser has no WebGL 2 away from the screen, which an export needs. A newer one has.");
        }
        return nullptr; // It goes with the worker.
    };
}

std::unique_ptr<FileDialog> Browser::askForFile(const FileRequest& request) {
    if (request.ending.empty()) {
        return std::make_unique<OpenDialog>();
    }
    // Nobody was asked, so no scene that the page holds may be replaced.
    const Path wanted = page_.folder() / request.start.filename();
    const bool taken = request.ending == ".toml" && std::filesystem::exists(wanted);
    return std::make_unique<SettledDialog>(taken ? unusedPath(page_.folder(), utf8Of(wanted.stem()), ".toml")
                                                 : wanted);
}

void Browser::openWindow(const WindowWish& /*wish*/) {
    loadWebGl();
}

double Browser::now() const {
    return emscripten_get_now() / 1000;
}

Json Browser::frame(const Json& news) {
    const ivec2 size(news["width"].get<int>(), news["height"].get<int>());
    scale_ = news["scale"];
    if (std::exchange(size_, size) != size) {
        input_.push(event::Redraw());
    }
    shown_["wait"] = loop_->frame() - now(); // Infinity arrives as null.
    shown_["more"] = input_.pending();
    shown_["finished"] = loop_->finished();
    return shown_;
}

Json Browser::hear(const Json& news) {
    const std::string kind = news["kind"];
    if (kind == "frame") {
        return frame(news);
    }
    if (kind == "files") {
        return placeFor(news["names"], news["bytes"]);
    }
    if (kind == "paste") {
        page_.givePaste(news["text"]);
    } else if (kind == "forget") {
        loop_->forgetPictures();
    } else if (kind == "leave") {
        loop_->abandon();
    } else {
        input_.push(eventIn(kind, news, now()));
    }
    return nullptr;
}

} // namespace frusta::web
