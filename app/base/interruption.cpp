#include "base/interruption.h"

#include <array>
#include <atomic>
#include <csignal>

namespace frusta {
namespace {

#ifdef SIGHUP
constexpr std::array endingSignals{SIGINT, SIGTERM, SIGHUP, SIGQUIT};
#else
constexpr std::array endingSignals{SIGINT, SIGTERM};
#endif

std::atomic<int> notedSignal = 0; // A signal handler can reach nothing else.

void noteSignal(int number) {
    notedSignal = number;
    std::signal(number, SIG_DFL);
}

} // namespace

Interruption::Interruption() {
    for (const int number : endingSignals) {
        if (std::signal(number, noteSignal) == SIG_IGN) {
            std::signal(number, SIG_IGN); // As under nohup.
        } else {
            caught_.push_back(number);
        }
    }
}

Interruption::~Interruption() {
    for (const int number : caught_) {
        std::signal(number, SIG_DFL);
    }
}

bool Interruption::requested() {
    return notedSignal != 0;
}

void Interruption::obey() {
    std::raise(notedSignal);
}

} // namespace frusta
