#include "ui/focus.h"

#include <algorithm>
#include <utility>

namespace frusta::ui {

Focus::Layer::Layer(Focus& focus, bool isList) : focus_(focus) {
    focus.isList_.at(++focus.layer_) = isList;
    focus.comingTop_ = std::max(focus.comingTop_, focus.layer_);
}

const Focus::Stop* Focus::heldStop() const {
    const auto found = std::ranges::find(stops_, held_[top_], &Stop::id);
    return found != stops_.end() ? &*found : nullptr;
}

const Focus::Stop* Focus::inOrder(int step) const {
    const std::ptrdiff_t count = std::ssize(stops_);
    const Stop* held = heldStop();
    const std::ptrdiff_t place = held != nullptr ? held - stops_.data() : (step > 0 ? -1 : 0);
    return count > 0 ? &stops_[static_cast<std::size_t>((place + step + count) % count)] : nullptr;
}

/// Null past the last region, where the views have the keys again.
const Focus::Stop* Focus::inRegionAfter(int step) const {
    const Stop* held = shown_ ? heldStop() : nullptr;
    const Stop* best = nullptr;
    for (const Stop& stop : stops_) {
        if ((held == nullptr || (stop.region - held->region) * step > 0) &&
            (best == nullptr || (best->region - stop.region) * step > 0)) {
            best = &stop;
        }
    }
    return best;
}

const Focus::Stop* Focus::inRowAfter(const Stop& from, int step) const {
    const Stop* best = nullptr;
    double least = infinity;
    for (const Stop& stop : stops_) {
        const dvec2 offset = stop.place.center() - from.place.center();
        // The nearest row comes first, however far across.
        const double distance = 100 * std::round(offset.y * step / 8) + std::abs(offset.x) / 20;
        if (stop.region == from.region && offset.y * step > from.place.size.y / 2.0 && distance < least) {
            least = distance;
            best = &stop;
        }
    }
    return best;
}

bool Focus::moveTo(const Stop* stop) {
    if (stop != nullptr) {
        held_[top_] = stop->id;
        shown_ = moved_ = true;
    }
    return stop != nullptr;
}

bool Focus::take(const Chord& chord, bool typing) {
    const int way = chord.shift ? -1 : 1;
    const Stop* held = shown_ || typing ? heldStop() : nullptr;
    if (chord.key == key::function(6) && top_ == 0) {
        shown_ = moveTo(inRegionAfter(way));
        return moved_ = true;
    }
    if ((held == nullptr && top_ == 0) || chord.alt) {
        return false;
    }
    if (chord.key == key::tab && !chord.ctrl) {
        return tabbed_ = moveTo(inOrder(way));
    }
    if ((chord.key == key::up || chord.key == key::down) &&
        !(typing && held != nullptr && held->kind == Kind::Paragraph)) {
        const int step = chord.key == key::down ? 1 : -1;
        moveTo(held == nullptr || isList_[top_] ? inOrder(step) : inRowAfter(*held, step));
        return true;
    }
    if (held == nullptr || typing) {
        return false;
    }
    if (chord.key == key::left || chord.key == key::right) {
        const int step = chord.key == key::right ? 1 : -1;
        visit_.nudge = held->kind == Kind::Number ? step : 0;
        return visit_.nudge != 0 || (!isList_[top_] && moveTo(inOrder(step)));
    }
    if (chord == Chord{key::escape} && top_ == 0) {
        shown_ = false;
        return true;
    }
    return visit_.pressed = chord == Chord{key::enter} || (chord == Chord{' '} && held->kind == Kind::Button);
}

bool Focus::beginFrame(const std::optional<Chord>& chord, bool typing, bool clicked) {
    // A frame late, so that the field that was left has taken what was typed into it.
    visit_ = {.tabbedTo = std::exchange(tabbed_, false)};
    moved_ = false;
    shown_ = shown_ && !clicked;
    region_ = 0;
    return chord && take(*chord, typing);
}

Focus::Visit Focus::visit(Id id) const {
    Visit found = visit_;
    found.held = true;
    return shown_ && layer_ == top_ && id == held_[top_] ? found : Visit();
}

void Focus::addStop(Id id, const Rect& place, Kind kind, bool chosen) {
    coming_.push_back({id, place, kind, layer_, region_, chosen});
    if (std::exchange(called_, false)) {
        held_[layer_] = id;
        shown_ = moved_ = true;
    }
}

void Focus::endFrame() {
    const Stop* was = heldStop();
    const bool stays = was != nullptr && top_ == comingTop_;
    const Stop old = stays ? *was : Stop();
    top_ = std::exchange(comingTop_, 0);
    stops_ = std::exchange(coming_, {});
    std::erase_if(stops_, [this](const Stop& stop) { return stop.layer != top_; });
    std::fill(held_.begin() + static_cast<std::ptrdiff_t>(top_) + 1, held_.end(), 0);
    called_ = false;
    if (heldStop() != nullptr || stops_.empty()) {
        return;
    }
    held_[top_] = 0;
    if (isList_[top_] && shown_) {
        held_[top_] = std::ranges::max(stops_, {}, &Stop::chosen).id;
    } else if (stays && top_ == 0) {
        // A button that has removed itself leaves the focus nearby.
        const Stop nearest = std::ranges::min(stops_, {}, [&old](const Stop& stop) {
            return glm::distance(stop.place.center(), old.place.center());
        });
        held_[top_] = nearest.region == old.region ? nearest.id : 0;
    }
}

} // namespace frusta::ui
