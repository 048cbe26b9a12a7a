#include "scene/history.h"

namespace frusta {

void History::edit(Scene edited) {
    constexpr std::size_t mostSteps = 500;
    if (edited == now_.scene) {
        return;
    }
    if (!inGesture_) {
        past_.push_back(now_);
        if (past_.size() > mostSteps) {
            past_.pop_front();
        }
    }
    future_.clear();
    now_.scene = std::move(edited);
    now_.revision = ++lastRevision_;
    inGesture_ = true;
}

void History::advance(double seconds) {
    advanceTurntables(now_.scene, seconds);
    now_.clock += seconds;
}

void History::step(std::deque<State>& from, std::deque<State>& to) {
    if (from.empty()) {
        return;
    }
    const double clock = now_.clock;
    to.push_back(std::move(now_));
    now_ = std::move(from.back());
    from.pop_back();
    // Catching up keeps a turning view from jumping back.
    advance(clock - now_.clock);
    now_.clock = clock;
    inGesture_ = false;
}

} // namespace frusta
