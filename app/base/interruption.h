#pragma once

#include <vector>

namespace frusta {

/// While it lives, a request to end the program (Ctrl+C, kill, a terminal that closes) is only noted, so that
/// files which are half written can be removed first. A second request is not kept waiting.
class Interruption {
public:
    Interruption();
    Interruption(const Interruption&) = delete;
    Interruption& operator=(const Interruption&) = delete;
    ~Interruption();

    [[nodiscard]] static bool requested();
    /// Ends the program as the request would have.
    static void obey();

private:
    std::vector<int> caught_;
};

} // namespace frusta
