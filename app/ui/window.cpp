#include "ui/window.h"

#include "platform/desktop/platform.h"
#include "ui/bars.h"
#include "ui/inspector.h"
#include "ui/panels/code_pane.h"
#include "ui/panels/dialogs.h"
#include "ui/probes.h"
#include "ui/view_area.h"

#include <GLFW/glfw3.h>
#include <algorithm>
#include <utility>

namespace frusta {
namespace ui {
namespace {

constexpr double frameSeconds = 1.0 / 60;
/// Dear ImGui needs a few frames after an event to lay out popups and to move the focus.
constexpr int framesAfterEvent = 4;

/// Text is this much larger in a presentation, on a screen 1080 pixels high.
constexpr double presentationScale = 1.9;

/// The parts of the window, in pixels. Those that are hidden have no height or no width.
struct Layout {
    glm::vec2 window;
    float menuHeight = 0;
    float statusHeight = 0;
    float inspectorWidth = 0;
    float codeWidth = 0;
    float notesHeight = 0;
    glm::vec2 views{1};
    // These decide the fonts, and the colour behind the panels.
    float unit = 0;
    Theme theme{};

    bool operator==(const Layout&) const = default;
};

/// "eye" for "camera.eye.x", and "near" for "projection.near".
std::string_view argumentIn(std::string_view widget) {
    widget.remove_prefix(widget.find('.') + 1);
    return widget.substr(0, widget.find('.'));
}

class Window {
public:
    Window(Editor& editor, const WindowOptions& options)
        : editor_(editor), options_(options), platform_(options.size) {
        editor.spareContext = [this] { return platform_.spareContext(); };
        if (options.widgetMap) {
            widgetMap_.emplace(*options.widgetMap);
        }
        if (options.timedFrames > 0) {
            timer_.emplace(options.timedFrames);
            glfwSwapInterval(0);
        }
    }
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;
    ~Window() { editor_.loader.stop(); } // An export may be drawing with one of the platform's contexts.

    void run() {
        for (double deadline = 0; !editor_.quitting;) {
            if (platform_.waitUntil(deadline)) {
                framesOwed_ = framesAfterEvent;
            }
            deadline = frame();
        }
    }

private:
    [[nodiscard]] Layout layoutFor(ivec2 size) const {
        Layout layout{size};
        if (!editor_.presenting) {
            layout = {size, std::round(34 * skin_.unit), std::round(26 * skin_.unit),
                      inspector_.width(skin_.unit, layout.window.x)};
            layout.codeWidth = editor_.scene().source
                                   ? std::round((layout.window.x - layout.inspectorWidth) * code_.share())
                                   : 0;
        }
        const glm::vec2 room = layout.window - glm::vec2(layout.inspectorWidth + layout.codeWidth,
                                                         layout.menuHeight + layout.statusHeight);
        layout.notesHeight = std::max(notesHeight(editor_, skin_, {room.x, room.y}), 0.0F);
        layout.views = glm::max(room - glm::vec2(0, layout.notesHeight), 1.0F);
        layout.unit = skin_.unit;
        layout.theme = skin_.theme;
        return layout;
    }

    [[nodiscard]] float unitFor(ivec2 size) const {
        const double usual = platform_.contentScale() * editor_.textSize;
        return static_cast<float>(editor_.presenting
                                      ? std::max(usual, std::round(8 * presentationScale * size.y / 1080) / 8)
                                      : usual);
    }

    /// The views as the window shows them.
    void screenshot() {
        ExportRequest request{unusedPath(std::filesystem::current_path(), "frusta", ".png"),
                              survey_.arrangement, options_.figure};
        request.figure.scale = skin_.unit;
        editor_.startExport(request);
    }

    /// Lets the loader and the turntables catch up with the clock.
    void passTime(double now) {
        if (starting_) {
            editor_.loader.poll(); // What the command line named ends the program if it fails.
            starting_ = editor_.loader.busy();
        } else {
            editor_.attempt([this] { editor_.loader.poll(); });
        }
        // A number that is being typed must not run away under the hand.
        const bool held = ImGui::GetIO().WantTextInput || views_.holdsHandle();
        if (wasTurning_ && editor_.turning() && !held) {
            editor_.history.advance(std::min(now - lastTime_, 0.25));
        }
        wasTurning_ = editor_.turning();
        lastTime_ = now;
    }

    void takeInput(Context& ui, const FrameInput& input, const std::vector<Command>& commands) {
        Editor& editor = editor_;
        const bool modal = editor.loader.busy() || !std::holds_alternative<std::monostate>(editor.dialog);
        if (input.closeRequested) {
            ui.action = [&editor] { editor.unlessUnsaved([&editor] { editor.quitting = true; }); };
        } else if (input.dropped && !modal) {
            ui.action = [&editor, file = input.dropped] {
                editor.unlessUnsaved([&editor, file] { editor.open({file}); });
            };
        }
        // Undo in the middle of a drag would be overwritten by the drag.
        if (!input.chord || modal || ImGui::IsAnyItemActive() || entry_.typing != 0 ||
            ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup)) {
            return;
        }
        for (const Command& command : commands) {
            if (command.enabled && (command.chord == input.chord || command.otherChord == input.chord)) {
                ui.action = command.run;
            }
        }
    }

    void drawPanels(Context& ui, const Layout& layout, const std::vector<Command>& commands) {
        const float bottom = layout.window.y - layout.statusHeight;
        if (!editor_.presenting) {
            menuBar(ui, commands, {layout.window.x, layout.menuHeight});
            // The inspector goes first: a click on another view must not take away what is being typed.
            inspector_.draw(ui, {layout.window.x - layout.inspectorWidth, layout.menuHeight},
                            {layout.inspectorWidth, bottom - layout.menuHeight});
        }
        if (layout.notesHeight > 0) {
            notesBanner(ui, {layout.codeWidth, layout.menuHeight}, {layout.views.x, layout.notesHeight});
        }
        views_.draw(ui, {layout.codeWidth, layout.menuHeight + layout.notesHeight}, handles_);
        dialogs_.draw(ui, commands);
        // Last of those that edit the draft, since it may replace the views.
        if (layout.codeWidth > 0) {
            code_.draw(ui, {0, layout.menuHeight}, {layout.codeWidth, bottom - layout.menuHeight});
        }
        if (layout.statusHeight > 0) {
            statusLine(ui, {0, bottom}, {layout.window.x, layout.statusHeight});
        }
        entry_.passOn = false;
        entry_.typing = ui.typingShown ? entry_.typing : 0;
    }

    void paint(Context& ui, const Layout& layout, Region damage) {
        FigureOptions options = options_.figure;
        options.scale = skin_.unit;
        options.transparent = false;
        options.covered = views_.covered();
        options.litView = ui.shot().view.name;
        options.litKey = argumentIn(ui.hoveredName);
        const Figure figure = figureOf(editor_.scene(), survey_, options, typefaces_);
        handles_ = figure.handles;
        const Rect window{-glm::vec2(layout.codeWidth, layout.statusHeight), layout.window};
        const Painter::Refresh refresh = painter_.show(figure, ui.now, window, ui.palette.surround, damage);
        platform_.show(damage);
        if (widgetMap_) {
            widgetMap_->viewsPainted += refresh.painted;
            widgetMap_->pixelsDrawn += damage.area();
        }
        if (refresh.rough) {
            ui.wakeBy(ui.now + 0.1);
        }
    }

    void takeEdits(Context& ui) {
        const std::size_t revision = editor_.history.revision();
        editor_.accept(std::move(ui.draft));
        gestureEnds_ = ImGui::IsAnyMouseDown() ? 0 : std::max(gestureEnds_, ui.holdGestureUntil);
        if (!ImGui::IsAnyMouseDown() && ui.now >= gestureEnds_) {
            editor_.history.endGesture();
        }
        if (ui.action) {
            editor_.attempt(ui.action);
        }
        if (ui.action || revision != editor_.history.revision()) {
            framesOwed_ = framesAfterEvent;
        }
    }

    /// Draws one frame, and returns when the next is due.
    double frame() {
        const double now = Platform::now();
        platform_.setFullScreen(editor_.presenting);
        const ivec2 size = platform_.framebufferSize();
        const bool wasBusy = editor_.loader.busy();
        passTime(now);
        if (timer_) {
            timer_->beginFrame(editor_, now);
        }
        skin_.apply(editor_.scene().look.theme, unitFor(size));
        const Layout layout = layoutFor(glm::max(size, 1));
        editor_.size = layout.views;
        survey_ = surveyOf(editor_.scene(),
                           {layout.views, editor_.maximised ? std::optional(editor_.view) : std::nullopt,
                            !options_.figure.bare},
                           survey_);

        const FrameInput input = platform_.beginFrame(size);

        Context ui{editor_,         survey_,     skin_, paletteOf(skin_.theme), typefaces_, entry_,
                   editor_.scene(), input.chord, now};
        ui.widgetMap = widgetMap_ ? &widgetMap_->lines : nullptr;
        if (ImGui::IsMouseClicked(ImGuiMouseButton_Left) && entry_.typing == 0) {
            editor_.history.endGesture();
        }
        const std::vector<Command> commands = commandsFor(editor_, [this] { screenshot(); });
        takeInput(ui, input, commands);
        drawPanels(ui, layout, commands);
        const bool visible = size.x > 0 && size.y > 0;
        Region damage = platform_.endFrame(std::exchange(lastLayout_, layout) != layout || input.disturbed);
        if (visible) {
            paint(ui, layout, std::move(damage));
        }
        takeEdits(ui);
        ui.wakeBy(editor_.safeguard(now));
        platform_.setTitle(
            fmt::format("{}{} – Frusta", editor_.history.unsaved() ? "*" : "", editor_.documentName()));

        framesOwed_ = wasBusy ? framesAfterEvent : std::max(framesOwed_ - 1, 0);
        if (framesOwed_ > 0 || editor_.turning()) {
            ui.wakeBy(now);
        }
        if (gestureEnds_ > now) {
            ui.wakeBy(gestureEnds_);
        }
        if (widgetMap_) {
            widgetMap_->pauses += input.chord && input.chord->key == GLFW_KEY_PAUSE ? 1 : 0;
            widgetMap_->finishFrame(framesOwed_ == 0);
        }
        if (timer_) {
            return 0;
        }
        // A minimised window still takes in what is queued.
        if (!visible && framesOwed_ > 0) {
            return now + frameSeconds;
        }
        return visible || wasBusy ? std::max(ui.wakeAt, now + frameSeconds) : editor_.safeguard(now);
    }

    Editor& editor_;
    const WindowOptions& options_;
    Platform platform_;
    Typefaces typefaces_;
    Painter painter_{typefaces_};
    Skin skin_;
    Entry entry_;
    Survey survey_;
    Layout lastLayout_{};
    Inspector inspector_;
    ViewArea views_;
    CodePane code_;
    std::vector<std::vector<Handle>> handles_;
    Dialogs dialogs_;
    bool starting_ = true;
    bool wasTurning_ = false;
    double lastTime_ = 0;
    double gestureEnds_ = 0;
    int framesOwed_ = framesAfterEvent;
    std::optional<WidgetMap> widgetMap_;
    std::optional<FrameTimer> timer_;
};

} // namespace
} // namespace ui

void runWindow(const WindowOptions& options) {
    ui::Editor editor;
    editor.textSize = options.textSize;
    editor.present(options.present);
    editor.open(options.open, options.view, options.fit);
    // Most files are quick, and then a bad one is reported without a window flashing by.
    editor.loader.poll(0.5);
    if (!options.present) {
        editor.offerRecovery();
    }
    ui::Window(editor, options).run();
    editor.recovery.drop();
}

} // namespace frusta
