#include "code/evaluate/schedule.h"

#include "code/evaluate/scopes.h"

namespace frusta::code {

Schedule::Occasion Schedule::occasionOf(std::string_view name, std::string_view event, Language language) {
    const Token word{.text = name};
    if (mentions(name, {"sizecallback", "size_callback"})) {
        return Occasion::Resized;
    }
    if (word.isAnyOf({"glutReshapeFunc", "auxReshapeFunc"})) {
        return Occasion::Resized;
    }
    if (word.isAnyOf({"glutDisplayFunc", "auxMainLoop", "setAnimationLoop", "emscripten_set_main_loop",
                      "glfwSetWindowRefreshCallback"}) ||
        mentions(name, {"requestanim"})) {
        return Occasion::Shown;
    }
    if (word.isAnyOf({"glutIdleFunc", "auxIdleFunc", "glutTimerFunc", "setInterval", "setTimeout"})) {
        return Occasion::Idle;
    }
    if (word.isAnyOf({"addEventListener", "on", "attachEvent"})) {
        return Token{.text = event}.isAnyOf({"load", "onload", "DOMContentLoaded"}) ? Occasion::Loaded
                                                                                    : Occasion::Never;
    }
    if (word.isAnyOf({"forEach", "traverse", "map", "apply", "also", "let", "run", "use", "Promise"})) {
        return Occasion::Now;
    }
    const bool later =
        word.isAnyOf({"then", "$", "require", "define", "get", "getJSON", "invokeLater", "Thread"}) ||
        mentions(name, {"load", "ready"});
    return later && language != Language::C ? Occasion::Loaded : Occasion::Never;
}

void Schedule::add(Callback callback, bool replaces) {
    constexpr std::size_t most = 256;
    if (callback.occasion == Occasion::Never || ++added_ > most) {
        return;
    }
    std::deque<Callback>& queue = waiting_[static_cast<std::size_t>(callback.occasion)];
    std::erase_if(queue, [&](const Callback& other) { return replaces && other.window == callback.window; });
    std::erase_if(standing_, [&](const Callback& other) {
        return other.occasion == callback.occasion && other.window == callback.window &&
               (replaces ||
                other.function.to<Closure>()->function == callback.function.to<Closure>()->function);
    });
    standing_.push_back(callback);
    queue.push_back(std::move(callback));
}

std::vector<Schedule::Callback> Schedule::standing(Occasion occasion) const {
    std::vector<Callback> found = standing_;
    std::erase_if(found, [occasion](const Callback& any) { return any.occasion != occasion; });
    return found;
}

std::optional<Schedule::Callback> Schedule::next() {
    for (std::deque<Callback>& queue : waiting_) {
        if (!queue.empty()) {
            Callback first = std::move(queue.front());
            queue.pop_front();
            return first;
        }
    }
    return std::nullopt;
}

} // namespace frusta::code
