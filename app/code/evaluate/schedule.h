#pragma once

#include "code/evaluate/values.h"

namespace frusta::code {

/// The functions that a program hands to its window system, in the order in which they lead to a picture.
class Schedule {
public:
    enum class Occasion { Now, Loaded, Resized, Shown, Idle, Never };

    struct Callback {
        Occasion occasion;
        Value function;
        std::size_t window = 0;
        std::optional<dvec2> size;
    };

    /// When a function that is handed to a call of that name runs; `event` is a text beside it.
    [[nodiscard]] static Occasion occasionOf(std::string_view name, std::string_view event,
                                             Language language);

    /// With `replaces`, it takes the place of the window's last one for that occasion.
    void add(Callback callback, bool replaces);
    std::optional<Callback> next();
    /// Those that a later frame would call for that occasion.
    [[nodiscard]] std::vector<Callback> standing(Occasion occasion) const;

private:
    std::array<std::deque<Callback>, static_cast<std::size_t>(Occasion::Never)> waiting_;
    std::vector<Callback> standing_;
    std::size_t added_ = 0;
};

} // namespace frusta::code
