#include "ui/window.h"

#include "editor/file_actions.h"
#include "editor/page_actions.h"
#include "editor/recovery_actions.h"
#include "editor/view_actions.h"
#include "exercises/rules.h"
#include "ui/bars.h"
#include "ui/embedded_strip.h"
#include "ui/gui.h"
#include "ui/inspector.h"
#include "ui/layout.h"
#include "ui/panels/code_pane.h"
#include "ui/panels/dialogs.h"
#include "ui/probes.h"
#include "ui/view_area.h"

#include <algorithm>
#include <utility>

namespace frusta {
namespace ui {
namespace {

constexpr double frameSeconds = 1.0 / 60;
/// Dear ImGui needs a few frames after an event to lay out popups and to move the focus.
constexpr int framesAfterEvent = 4;
/// What is typed waits this many frames for the field or the dialog that the last key asked for.
constexpr int framesToTakeKeyboard = 2;

/// "eye" for "camera.eye.x", and "near" for "projection.near".
std::string_view argumentIn(std::string_view widget) {
    widget.remove_prefix(widget.find('.') + 1);
    return widget.substr(0, widget.find('.'));
}

/// All that is drawn. It can be made again at any time, since the editor holds the user's work.
class Window {
public:
    Window(Platform& platform, Editor& editor, const WindowOptions& options)
        : platform_(platform), editor_(editor), figureOptions_(options.figure), gui_(platform),
          starting_(platform.page() == nullptr) {
        if (options.widgetMap) {
            widgetMap_.emplace(*options.widgetMap);
        }
        if (options.timedFrames > 0) {
            timer_.emplace(options.timedFrames);
        }
    }

    double frame() {
        const double now = platform_.now();
        framesOwed_ = platform_.input().pending() ? framesAfterEvent : framesOwed_;
        platform_.setFullScreen(editor_.display().presenting());
        const ivec2 size = platform_.framebufferSize();
        const bool wasBusy = editor_.loader().busy();
        passTime(now);
        fitToWindow(skin_, editor_, size, platform_.contentScale());
        const Layout layout = windowLayoutOf(
            editor_, skin_, glm::max(size, 1),
            {inspector_.width(skin_.unit, static_cast<float>(size.x)), code_.share(), strip_.height()});
        editor_.display().size = layout.views.size;
        surveyScene();

        FrameInput input = platform_.input().take(typingHeld_ > 0);
        if (input.chord) {
            input.chord = platform_.keyboard().meantBy(*input.chord, typing());
        }
        gui_.beginFrame(size, input, now);
        Context ui{editor_, survey_, skin_,           paletteOf(skin_.theme), typefaces_,  input,
                   entry_,  focus_,  editor_.scene(), editor_.subject(),      input.chord, now};
        ui.widgetMap = widgetMap_ ? &widgetMap_->lines : nullptr;
        const std::vector<MenuCommand> commands = commandsFor(editor_, [this] { screenshot(); });
        takeInput(ui, commands);
        drawPanels(ui, layout, commands);
        const bool visible = size.x > 0 && size.y > 0;
        Region damage = gui_.endFrame(std::exchange(lastLayout_, layout) != layout || input.disturbed);
        if (visible) {
            paint(ui, layout, std::move(damage));
        }
        takeEdits(ui);
        if (const auto resized = input.disturbed && visible ? platform_.windowSize() : std::nullopt) {
            editor_.noteWindowSize(*resized);
        }
        platform_.setTitle(
            fmt::format("{}{} – Frusta", editor_.unsaved() ? "*" : "", nameOf(editor_.document().origin)));

        framesOwed_ = wasBusy ? framesAfterEvent : std::max(framesOwed_ - 1, 0);
        if (widgetMap_) {
            widgetMap_->pauses += input.chord && input.chord->key == key::pause ? 1 : 0;
            widgetMap_->finishFrame(framesOwed_ == 0);
        }
        return timer_ ? 0 : nextFrame(ui, visible);
    }

private:
    [[nodiscard]] bool typing() const { return ImGui::GetIO().WantTextInput || entry_.typing != 0; }

    /// While a task is open, the views show only what it allows.
    void surveyScene() {
        const std::optional<OpenTask>& open = editor_.task();
        const bool concealed = open && open->viewsConcealed();
        posed_ = open ? std::optional((concealed ? concealedFor : posedFor)(editor_.scene(), open->task()))
                      : std::nullopt;
        whole_ = surveyOf(posed_ ? *posed_ : editor_.scene(), editor_.arrangement(), whole_);
        survey_ = whole_;
        if (concealed) {
            hideFindings(survey_);
        }
    }

    [[nodiscard]] double nextFrame(Context& ui, bool visible) {
        // A minimised window still takes in what is queued.
        const double housekeeping = std::min(editor_.safeguard(ui.now), framesOwed_ > 0 ? ui.now : infinity);
        if (editor_.turning()) {
            ui.wakeBy(ui.now);
        }
        if (gestureEnds_ > ui.now) {
            ui.wakeBy(gestureEnds_);
        }
        return std::max(visible ? std::min(ui.wakeAt, housekeeping) : housekeeping, ui.now + frameSeconds);
    }

    [[nodiscard]] FigureOptions shownOptions() const {
        FigureOptions options = figureOptions_;
        const Look& look = editor_.scene().look;
        options.scale = scaleInWindow(look, editor_.display().size, skin_.labelUnit) / look.labelSize;
        options.theme = skin_.theme;
        options.leastText = editor_.display().leastText;
        return options;
    }

    /// The views as the window shows them.
    void screenshot() {
        startExport(editor_, {unusedPath(std::filesystem::current_path(), "frusta", ".png"),
                              survey_.arrangement, shownOptions()});
    }

    /// Lets the loader, the system's dialog and the turntables catch up with the clock.
    void passTime(double now) {
        if (starting_) {
            editor_.loader().poll(); // What the command line named ends the program if it fails.
            starting_ = editor_.loader().busy();
        } else {
            editor_.attempt([this] { editor_.loader().poll(); });
        }
        const bool wasAsking = editor_.asking();
        editor_.attempt([this] { pollFileDialog(editor_); });
        framesOwed_ = wasAsking != editor_.asking() ? framesAfterEvent : framesOwed_;
        // A number that is being typed must not run away under the hand.
        const bool held = ImGui::GetIO().WantTextInput || views_.holdsHandle();
        if (wasTurning_ && editor_.turning() && !held) {
            editor_.history().advance(std::min(now - lastTime_, 0.25));
        }
        wasTurning_ = editor_.turning();
        lastTime_ = now;
        if (timer_) {
            timer_->beginFrame(editor_, now);
        }
    }

    void takeInput(Context& ui, const std::vector<MenuCommand>& commands) {
        Editor& editor = editor_;
        const bool modal = editor.loader().busy() || editor.asking();
        const bool clicked = ImGui::IsMouseClicked(ImGuiMouseButton_Left);
        const bool typing = this->typing();
        if (clicked && entry_.typing == 0) {
            editor.history().endGesture();
        }
        if (ui.input.closeRequested) {
            ui.action = [&editor] { editor.quit(); };
        } else if (ui.input.dropped && !modal) {
            ui.action = [&editor, file = *ui.input.dropped] { openFile(editor, file); };
        }
        if (const auto& message = ui.input.message; message && message->bad) {
            ui.action = [&editor, text = message->text] { editor.show(Failure{text}); };
        } else if (message) {
            editor.notify(message->text);
        }
        if (focus_.beginFrame(ui.chord, typing, clicked)) {
            ui.chord.reset();
        }
        if (focus_.moved() && typing) {
            endTyping();
        }
        // Undo in the middle of a drag would be overwritten by the drag.
        if (!ui.chord || modal || ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup) ||
            (typing ? !worksWhileTyping(*ui.chord) : ImGui::IsAnyItemActive())) {
            return;
        }
        for (const MenuCommand& command : commands) {
            if (command.enabled && (command.chord == ui.chord || command.otherChord == ui.chord)) {
                ui.action = command.run;
                // A field gives its value only when it is left. The code is in the scene already, and keeps
                // its caret.
                if (typing &&
                    (entry_.typing != 0 || entry_.phrase.first != 0 || ui.chord != Chord{'S', true})) {
                    endTyping();
                }
            }
        }
    }

    void drawPanels(Context& ui, const Layout& layout, const std::vector<MenuCommand>& commands) {
        // The inspector goes first: a click on another view must not take away what is being typed.
        if (layout.inspector.shown()) {
            inspector_.draw(ui, layout.inspector.corner(), layout.inspector.extent());
        }
        if (layout.strip.shown()) {
            strip_.draw(ui, layout.strip.corner(), layout.strip.extent());
        }
        focus_.nextRegion();
        if (layout.notes.shown()) {
            (offersFileCameras(editor_) ? cameraOffer : notesBanner)(ui, layout.notes.corner(),
                                                                     layout.notes.extent());
        }
        focus_.nextRegion();
        views_.draw(ui, layout.views.corner(), handles_);
        dialogs_.draw(ui, commands);
        focus_.nextRegion();
        // Last of those that edit the draft, since it may replace the views.
        if (layout.code.shown()) {
            code_.draw(ui, layout.code.corner(), layout.code.extent());
        }
        focus_.nextRegion();
        if (layout.menus.shown()) {
            menus_.draw(ui, commands, layout.menus.extent());
            status_.draw(ui, layout.status.corner(), layout.status.extent());
        }
        focus_.endFrame();
        entry_.typing = ui.typingShown ? entry_.typing : 0;
    }

    void paint(Context& ui, const Layout& layout, Region damage) {
        FigureOptions options = shownOptions();
        options.transparent = false;
        options.covered = views_.covered();
        options.litView = ui.shot().view.name;
        options.litKey = argumentIn(ui.hoveredName);
        const Figure figure = figureOf(posed_ ? *posed_ : editor_.scene(), survey_, options, typefaces_);
        handles_ = figure.handles;
        const Rect window{
            -glm::vec2(layout.views.at.x, layout.window.y - layout.views.at.y - layout.views.size.y),
            layout.window};
        const Painter::Refresh refresh = painter_.show(figure, ui.now, window, ui.palette.surround, damage);
        gui_.show(damage);
        if (widgetMap_) {
            widgetMap_->notePicture(figure, refresh.painted, damage.area());
        }
        if (refresh.rough) {
            ui.wakeBy(ui.now + (refresh.refining ? 0 : 0.1));
        }
    }

    void takeEdits(Context& ui) {
        const std::size_t revision = editor_.history().revision();
        editor_.accept(std::move(ui.draft));
        gestureEnds_ = ImGui::IsAnyMouseDown() ? 0 : std::max(gestureEnds_, ui.holdGestureUntil);
        if (!ImGui::IsAnyMouseDown() && ui.now >= gestureEnds_) {
            editor_.history().endGesture();
        }
        if (ui.action) {
            editor_.attempt(ui.action);
        }
        if (ui.action || revision != editor_.history().revision()) {
            framesOwed_ = framesAfterEvent;
        }
        // A field that never gets the keyboard must not hold the keys up for ever.
        framesAwaited_ = ui.awaitsTyping ? framesAwaited_ + 1 : 0;
        const bool chordMayOpen = ui.input.chord && !ImGui::GetIO().WantTextInput;
        const bool opening = ui.action || focus_.moved() || chordMayOpen ||
                             (ui.awaitsTyping && framesAwaited_ < 2 * framesAfterEvent);
        typingHeld_ = opening ? framesToTakeKeyboard : std::max(typingHeld_ - 1, 0);
    }

    Platform& platform_;
    Editor& editor_;
    FigureOptions figureOptions_;
    Gui gui_;
    Typefaces typefaces_;
    Painter painter_{typefaces_};
    Skin skin_;
    Entry entry_;
    Focus focus_;
    std::optional<Scene> posed_;
    Survey whole_;  ///< What the next survey starts from.
    Survey survey_; ///< What is shown of it.
    Layout lastLayout_{};
    MenuBar menus_;
    Inspector inspector_;
    ViewArea views_;
    CodePane code_;
    EmbeddedStrip strip_;
    StatusLine status_;
    Dialogs dialogs_;
    std::vector<std::vector<Handle>> handles_;

    bool starting_;
    bool wasTurning_ = false;
    double lastTime_ = 0;
    double gestureEnds_ = 0;
    int framesOwed_ = framesAfterEvent;
    int typingHeld_ = 0;
    int framesAwaited_ = 0;
    std::optional<WidgetMap> widgetMap_;
    std::optional<FrameTimer> timer_;
};

class Session : public FrameLoop {
public:
    Session(Platform& platform, std::unique_ptr<Editor> editor, WindowOptions options)
        : platform_(platform), editor_(std::move(editor)), options_(std::move(options)) {}
    Session(const Session&) = delete;
    Session& operator=(const Session&) = delete;
    ~Session() override { editor_->wrapUp(); }

    double frame() override {
        if (!window_) {
            window_ = std::make_unique<Window>(platform_, *editor_, options_);
        }
        return window_->frame();
    }

    [[nodiscard]] bool finished() const override { return editor_->finished(); }
    [[nodiscard]] bool working() const override { return !editor_->loader().idle(); }
    void abandon() override { editor_->wrapUp(); }
    void forgetPictures() override { window_.reset(); }

private:
    Platform& platform_;
    std::unique_ptr<Editor> editor_;
    WindowOptions options_;
    std::unique_ptr<Window> window_;
};

} // namespace
} // namespace ui

void runWindow(Platform& platform, const WindowOptions& options) {
    auto editor = std::make_unique<Editor>(platform);
    Display& display = editor->display();
    display.textSize = options.textSize.value_or(display.textSize);
    display.margins = !options.figure.bare;
    setPresenting(*editor, options.present);
    display.embedded = options.embedded;
    const Opening opening{.request = options.open, .maximisedView = options.view, .fitted = options.fit};
    if (platform.page() != nullptr) {
        resumeDocuments(*editor, opening);
        editor->attempt([&editor] { editor->loader().poll(); });
    } else {
        openDocument(*editor, opening);
        // Most files are quick, and then a bad one is reported without a window flashing by.
        editor->loader().poll(0.5);
        if (!options.present) {
            offerRecovery(*editor);
        }
    }
    platform.openWindow({.pixels = options.size,
                         .remembered = editor->preferences().windowSize,
                         .synchronised = options.timedFrames == 0});
    platform.run(std::make_unique<ui::Session>(platform, std::move(editor), options));
}

} // namespace frusta
