#include "tests/real_window.h"

#include <csignal>
#include <regex>
#include <set>

// These read the protocol's own trace, which WAYLAND_DEBUG writes to standard error.
namespace frusta::test {
namespace {

constexpr bool hasWayland = FRUSTA_WAYLAND;

/// A Weston of the test's own, whose outputs are windows on a virtual display. Its headless back end has no
/// seat, without which GLFW 3.4 crashes as it starts.
class Weston {
public:
    explicit Weston(Words options)
        : compositor_(command(std::move(options)), folder_.path(),
                      {runtime(), "DISPLAY=" + display_.name()}) {
        EXPECT_TRUE(eventually([this] { return holds(folder_.read("log"), "launching"); }));
    }

    std::string xdotool(Words words) {
        words.insert(words.begin(), XDOTOOL_PROGRAM);
        return Process(words, folder_.path(), {"DISPLAY=" + display_.name()}).wait().out;
    }

    void startFrusta(Words arguments) {
        remove(folder_ / "map");
        arguments.insert(arguments.begin(),
                         {FRUSTA_PROGRAM, "--widget-map", "map", "--set", "perspective.turntable.speed=0"});
        program_.emplace(arguments, folder_.path(),
                         Words{runtime(), "WAYLAND_DISPLAY=wayland-test", "WAYLAND_DEBUG=client"});
        EXPECT_TRUE(comesToShow("settled\t0 0 0 0\t0"));
    }

    [[nodiscard]] bool comesToShow(std::string_view line) const {
        return eventually([&] { return bool(holds(folder_.read("map"), line)); });
    }

    /// Ends the program.
    std::string trace() {
        kill(program_->id(), SIGTERM);
        return program_->wait().err;
    }

private:
    static Words command(Words options) {
        options.insert(options.begin(), {"weston", "--no-config", "--backend=x11", "--renderer=pixman",
                                         "--socket=wayland-test", "--log=log"});
        return options;
    }

    [[nodiscard]] std::string runtime() const { return "XDG_RUNTIME_DIR=" + utf8Of(folder_.path()); }

    Folder folder_;
    VirtualDisplay display_;
    Process compositor_;
    std::optional<Process> program_;
};

/// The first group of the last match.
std::string lastOf(const std::string& trace, const std::string& pattern) {
    std::string found;
    const std::regex wanted(pattern);
    for (std::sregex_iterator match(trace.begin(), trace.end(), wanted), end; match != end; ++match) {
        found = (*match)[1];
    }
    return found;
}

TEST(Wayland, AtScaleTwoTheWindowFitsTheScreenAndHasItsAppId) {
    if (!hasWayland) {
        GTEST_SKIP() << "this GLFW has no Wayland";
    }
    Weston weston({"--width=900", "--height=532", "--scale=2"});
    weston.startFrusta({});
    EXPECT_TRUE(weston.comesToShow("status\t0 908 1800 52"));
    EXPECT_TRUE(holds(weston.trace(), "set_app_id(\"frusta\")"));
}

TEST(Wayland, APresentationFillsTheMonitorThatTheWindowIsOn) {
    if (!hasWayland) {
        GTEST_SKIP() << "this GLFW has no Wayland";
    }
    Weston weston({"--width=900", "--height=600", "--output-count=2"});
    // The second output opens over the first.
    const std::string second =
        lastOf(weston.xdotool({"mousemove", "300", "300", "getmouselocation"}), "window:(\\d+)");
    weston.xdotool({"windowmove", second, "1000", "0", "windowfocus", second});
    std::set<std::string> filled;
    for (const char* x : {"1400", "400"}) {
        weston.xdotool({"mousemove", x, "300", "mousemove", x, "301"}); // A window opens under the pointer.
        weston.startFrusta({"--size", "640x480"});
        weston.xdotool({"key", "F5"});
        EXPECT_TRUE(weston.comesToShow("view.top\t0 0 450 300"));
        const std::string trace = weston.trace();
        const std::string output = lastOf(trace, R"(set_fullscreen\(wl_output.(\d+))");
        EXPECT_EQ(output, lastOf(trace.substr(0, trace.find("get_subsurface", trace.find(".key("))),
                                 R"(\.enter\(wl_output.(\d+))"));
        filled.insert(output);
    }
    EXPECT_EQ(filled.size(), 2);
}

} // namespace
} // namespace frusta::test
