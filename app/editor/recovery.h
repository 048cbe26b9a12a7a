#pragma once

#include "scene/scene.h"

#include <cstdio>

namespace frusta::ui {

/// A copy of the unsaved scene in the user's state folder, for the next start if this run is killed.
/// A run holds a lock beside its copy, which the system drops however the run ends.
class Recovery {
public:
    Recovery();
    Recovery(const Recovery&) = delete;
    Recovery& operator=(const Recovery&) = delete;
    ~Recovery();

    /// Throws an Error if it cannot be written.
    void keep(const Scene& scene);
    void drop();

    /// The newest copy of a run that has ended.
    [[nodiscard]] std::optional<Path> orphan() const;
    static void remove(const Path& copy);

private:
    Path copy_; ///< Empty where there is no state folder.
    std::FILE* lock_ = nullptr;
};

} // namespace frusta::ui
