#pragma once

#include "code/writer.h"
#include "editor/loader.h"
#include "editor/recovery.h"
#include "export/export.h"
#include "opening/opening.h"
#include "scene/history.h"

namespace frusta::ui {

/// A file for the user to choose.
struct FileQuestion {
    std::string title;
    std::string verb; ///< On the button.
    std::function<bool(const Path&)> lists;
    std::string ending; ///< For a file to write; empty for one to read.
    std::string suggestedName;
    std::function<void(const Path&, bool zUp)> answer;
};

/// Unsaved work is about to be lost by `proceed`.
struct SaveQuestion {
    std::function<void()> proceed;
};

struct Failure {
    std::string message;
};

/// The job was done, but not quite as asked.
struct Remark {
    std::string message;
};

/// A run that was killed left this copy of its scene.
struct RecoveryQuestion {
    Path copy;
};

struct HelpSheet {};
struct ExportSheet {};
struct FindingsSheet {};

using Dialog = std::variant<std::monostate, FileQuestion, SaveQuestion, RecoveryQuestion, Failure, Remark,
                            HelpSheet, ExportSheet, FindingsSheet>;

/// A line for the status bar, which goes away by itself.
struct Notice {
    std::string text;
    bool bad = false;
    std::optional<double> shownAt;
};

/// The open scene and what the user is doing with it. It knows no widgets, so a test is a few calls.
class Editor {
public:
    Editor();

    History history;
    Loader loader;
    Recovery recovery;
    Dialog dialog;
    Notice notice;
    Path folder; ///< Where file dialogs start.
    std::size_t view = 0;
    std::size_t object = 0;
    bool maximised = false;
    bool paused = false;
    bool quitting = false;
    bool presenting = false;
    bool notesShown = true;
    bool answerShown = false;
    std::function<ContextMaker()> spareContext; ///< Gives one for each export.
    double textSize = 1;
    ivec2 size{1120, 840}; ///< Of all the views together, in pixels.

    [[nodiscard]] const Scene& scene() const { return history.scene(); }
    [[nodiscard]] std::string documentName() const;
    [[nodiscard]] bool turning() const;
    [[nodiscard]] Arrangement arrangement() const {
        return {size, maximised ? std::optional(view) : std::nullopt};
    }
    /// Counts the scenes opened, so that a panel can drop what it kept about the last.
    [[nodiscard]] std::size_t documentNumber() const { return documentNumber_; }
    /// Where the scene came from or was last saved to, and what opening that again would give, if it is
    /// known.
    [[nodiscard]] const OpenRequest& origin() const { return origin_; }
    [[nodiscard]] const std::optional<Scene>& stored() const { return stored_; }
    /// How the open figure was exported, if it is a figure that is open.
    [[nodiscard]] const std::optional<CarriedChoices>& exportedAs() const { return exportedAs_; }

    /// One undo step.
    void change(const std::function<void(Scene&)>& edit);
    /// Takes a frame's edits if they leave a valid scene, and otherwise says why not.
    void accept(Scene edited);
    /// Keeps the selection within the scene.
    void settle();

    /// Runs `action`; if it fails, a dialog says why.
    void attempt(const std::function<void()>& action);
    void unlessUnsaved(std::function<void()> proceed);

    /// Starts loading. The open scene stays as it is until, and unless, that succeeds.
    void open(OpenRequest request, const std::optional<std::string>& maximisedView = {}, bool fitted = false);
    /// To the next lesson, or the next scene in the open one's folder; -1 goes back.
    void turnPage(int step);
    void present(bool on);
    void askToOpen();
    void askToAddModel();
    void save(const std::function<void()>& then = {});
    void askToSave(const std::function<void()>& then = {});
    /// Asks for the file's name, suggesting that of `request`, and then writes it.
    void askToExport(const ExportRequest& request);
    void startExport(const ExportRequest& request);

    /// Keeps the recovery copy up to date, at most once a second. Returns when to call it again.
    double safeguard(double now);
    void offerRecovery();
    void recover(const Path& copy);

    /// Puts the selected view back as it was when the scene was opened.
    void resetView();
    void fit();
    /// An observer is then framed anew, to keep its subject in sight.
    void choosePreset(std::size_t preset);
    void observe();
    void observeSideOn();
    /// Carries out the fix of one of the findings of `shot`, in the code if that is where the fault is.
    void fix(const Shot& shot, const Finding& finding);
    /// Replaces the scene with what the code or the matrix describes, as one undo step.
    void paste(const std::string& text);
    /// The cameras of the views on show.
    [[nodiscard]] std::string asCode(code::Form form) const;
    /// One undo step, which selects the view whose place `edit` returns.
    void changeViews(const std::function<std::size_t(Scene&)>& edit);

private:
    void adopt(Scene scene, const OpenRequest& origin);
    void remarkOn(const std::vector<std::string>& warnings);
    void saveAs(const Path& path, const std::function<void()>& then);

    Scene opened_;
    std::optional<std::size_t> keptRevision_;
    double keptAt_ = -infinity;
    OpenRequest origin_;
    std::size_t documentNumber_ = 0;
    std::optional<Scene> stored_;
    std::optional<CarriedChoices> exportedAs_;
    bool unsavedBeforeShow_ = false; ///< What is dragged during a presentation is only a demonstration.
};

} // namespace frusta::ui
