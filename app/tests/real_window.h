#pragma once

#include "tests/image.h"
#include "tests/process.h"

#include <map>

namespace frusta::test {

/// The real program on such a display, driven with xdotool. Each action returns once the window has dealt
/// with it. Places are pixels from the top left; widgets are named as in the widget map.
class RealWindow {
public:
    /// It is 1600 by 900 unless `arguments` give a size, or start with "--" to leave that to the program.
    explicit RealWindow(const Folder& folder, Words arguments = {}, Words environment = {});

    void xdotool(Words arguments);
    /// Runs another program on the display, without waiting for the window.
    std::string run(const Words& command);
    /// Takes the keyboard from the window or gives it back. Nothing can be waited for in between.
    void setFocused(bool focused);
    [[nodiscard]] ivec2 size();
    [[nodiscard]] ivec2 smallestSize();
    void key(const std::string& chord) { xdotool({"key", chord}); }
    void type(const std::string& text) { xdotool({"type", "--", text}); }
    void moveTo(ivec2 place);
    void hover(const std::string& widget) { moveTo(middleOf(widget)); }
    void clickAt(ivec2 place, int times = 1);
    void click(const std::string& widget, int times = 1) { clickAt(middleOf(widget), times); }
    void dragFrom(ivec2 place, ivec2 by, int button = 1);
    void drag(const std::string& widget, ivec2 by, int button = 1) { dragFrom(middleOf(widget), by, button); }
    /// Double-clicks a number, types, and presses Enter.
    void enter(const std::string& widget, const std::string& text);
    void resize(ivec2 size);
    /// Tells the window what a window manager would.
    void setMinimised(bool minimised);
    /// Wipes the window, as another that passed over it would.
    void uncover();
    /// As a file manager would, through the XDND protocol.
    void drop(const Path& file);
    /// Presses `chord`, and types `name` into the dialog whose title starts so.
    void answerSystemDialog(const std::string& chord, const std::string& title, const std::string& name);
    void setClipboard(std::string_view text);
    [[nodiscard]] std::string clipboard();

    [[nodiscard]] bool has(const std::string& widget) { return widgets().contains(widget); }
    [[nodiscard]] std::string shown(const std::string& widget) { return find(widget).shown; }
    [[nodiscard]] Rect placeOf(const std::string& widget) { return find(widget).place; }
    [[nodiscard]] ivec2 middleOf(const std::string& widget) { return placeOf(widget).center(); }
    [[nodiscard]] std::vector<ivec2> middles() const;
    [[nodiscard]] Image pixelsIn(const Rect& place);
    [[nodiscard]] Image pixelsOf(const std::string& widget) { return pixelsIn(placeOf(widget)); }
    /// Waits until no frame has been drawn for a while, and returns whether that came.
    [[nodiscard]] bool fallsIdle();
    /// Saves with Ctrl+S, as saved.toml if a name is asked for, and reads that file.
    Scene saved();
    Process& process() { return program_; }

private:
    struct Widget {
        Rect place;
        std::string shown;
    };

    [[nodiscard]] std::map<std::string, Widget> widgets() const;
    /// Waits for the widget to be there.
    Widget find(const std::string& widget);
    void settle();

    const Folder& folder_;
    Folder private_;
    std::shared_ptr<const VirtualDisplay> display_ = displayForProgram();
    Process program_;
    std::optional<Process> clipboardOwner_;
    std::string id_;
    int pauses_ = 0;
};

} // namespace frusta::test
