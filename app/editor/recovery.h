#pragma once

#include "opening/opening.h"
#include "platform/host.h"
#include "scene/history.h"

namespace frusta {

/// A copy of one unsaved scene in the user's state folder, for the next start if this run is killed. The run
/// holds a lock beside it, and a third file says where the scene came from.
class Recovery {
public:
    explicit Recovery(Host& host);

    /// Keeps the copy up to date, at most once a second, and drops it once the scene is saved. Returns when
    /// to call it again. Throws an Error if the copy cannot be written, and then rests a while.
    double follow(const History& history, const OpenRequest& origin, double now);
    /// The same, at once.
    void keep(const History& history, const OpenRequest& origin);
    void drop();

private:
    Host& host_;
    Path copy_; ///< Empty where there is no state folder.
    std::shared_ptr<void> lock_;
    std::optional<std::size_t> keptRevision_;
    double due_ = -infinity;
};

/// The copy of a run that has ended.
struct Orphan {
    Path copy;
    OpenRequest origin;
};

/// The newest last.
[[nodiscard]] std::vector<Orphan> orphansOf(Host& host);
void removeCopy(const Path& copy);

} // namespace frusta
