#pragma once

#include "editor/dialog.h"
#include "editor/loader.h"
#include "editor/preferences.h"
#include "editor/shelf.h"
#include "editor/study.h"

namespace frusta {

/// How the window shows whatever is open.
struct Display {
    ivec2 size{1120, 840}; ///< Of all the views together, in pixels.
    bool margins = true;
    double leastText = 11; ///< In pixels.
    double textSize = 1;
    bool paused = false;
    bool notesShown = true;
    bool narrow = false;    ///< There is no room for the inspector beside the views.
    bool roomBelow = false; ///< There is some under them, as on a phone.
    bool tasked = false;    ///< The inspector holds a task, which is wanted however narrow the window is.
    std::optional<bool> inspectorWanted; ///< Nothing leaves it to the room.
    bool inspectorCalled = false;        ///< The keyboard is to go there.
    /// While there is a presentation, the number of the document that it began from.
    std::optional<std::size_t> presentedFrom;
    /// For a page within another: the paths of the arguments that stand in the place of all panels.
    std::optional<std::vector<std::string>> embedded;

    [[nodiscard]] bool presenting() const { return presentedFrom.has_value(); }
    [[nodiscard]] bool showsInspector() const {
        return !presenting() && !embedded && inspectorWanted.value_or(!narrow || roomBelow || tasked);
    }
};

/// What becomes of the open document when another takes its place.
enum class Leaving { Close, Shelve };

/// The open document, and what the user is being asked or told. The actions on it are in the files beside
/// this one. It knows no widgets and no window, so a test is a few calls.
class Editor {
public:
    explicit Editor(Host& host);

    [[nodiscard]] Host& host() { return host_; }
    [[nodiscard]] Study& study() { return study_; }
    [[nodiscard]] Loader& loader() { return loader_; }
    [[nodiscard]] Document& document() { return *document_; }
    [[nodiscard]] const Document& document() const { return *document_; }
    [[nodiscard]] const Shelf& shelf() const { return shelf_; }
    /// These two are the open task's, while there is one.
    [[nodiscard]] const Scene& scene() const {
        return (task() ? task()->history : document_->history).scene();
    }
    [[nodiscard]] History& history() { return task() ? document_->task->history : document_->history; }
    /// What is saved and handed on.
    [[nodiscard]] const Scene& keptScene() const { return document_->history.scene(); }
    [[nodiscard]] bool unsaved() const { return document_->history.unsaved(); }
    [[nodiscard]] const std::optional<OpenTask>& task() const { return document_->task; }
    [[nodiscard]] Selection& selection() { return document_->selection; }
    [[nodiscard]] const Selection& selection() const { return document_->selection; }
    [[nodiscard]] Display& display() { return display_; }
    [[nodiscard]] const Display& display() const { return display_; }
    [[nodiscard]] const Preferences& preferences() const { return preferences_; }

    [[nodiscard]] Arrangement arrangement() const;
    /// The view whose arguments and matrices are on show: the selected one, or the one that it observes.
    [[nodiscard]] std::size_t subject() const;
    /// The turntables stand still behind a dialog, so that what is exported is what was seen.
    [[nodiscard]] bool turning() const;

    /// One undo step.
    void change(const std::function<void(Scene&)>& edit);
    /// Takes a frame's edits if they leave a valid scene, and otherwise says why not.
    void accept(Scene edited);

    /// A relative path in `origin` is from the current folder.
    void adopt(const Scene& scene, OpenRequest origin, Leaving leaving);
    /// Opens the document of that number from the shelf.
    void bringBack(std::size_t number, Leaving leaving);
    void unlessUnsaved(std::function<void()> proceed);
    /// Asks about each of the user's unsaved scenes in turn.
    void quit();
    [[nodiscard]] bool finished() const { return finished_; }

    [[nodiscard]] const Dialog& dialog() const { return dialog_; }
    [[nodiscard]] bool asking() const { return !std::holds_alternative<std::monostate>(dialog_); }
    void show(Dialog dialog) { dialog_ = std::move(dialog); }
    [[nodiscard]] const Notice& notice() const { return notice_; }
    void notify(std::string text) { notice_ = {std::move(text), false, notice_.number + 1}; }
    void complain(std::string text) { notice_ = {std::move(text), true, notice_.number + 1}; }
    /// In a dialog, if there are any.
    void remarkOn(const std::vector<std::string>& warnings);
    void notifySaved(const Path& file);
    /// `text` without the folders of a page's files, which mean nothing to the user.
    [[nodiscard]] std::string worded(std::string_view text) const;
    /// Runs `action`; if it fails, a dialog says why.
    void attempt(const std::function<void()>& action);

    /// The user's own, unless the scene asks for a dark or a print one.
    [[nodiscard]] Theme theme() const;
    void toggleDark();
    void setTextSize(double size);
    void noteWindowSize(ivec2 size) { preferences_.windowSize = size; }
    void noteFile(const Path& file);
    /// Where file dialogs start.
    [[nodiscard]] const Path& folder() const { return folder_; }
    void setFolder(Path folder) { folder_ = std::move(folder); }

    /// Keeps the recovery copy and the preferences on disk up to date. Returns when to call it again.
    double safeguard(double now);
    /// The same at once, with no work left running, for a program that is about to end.
    void wrapUp();

private:
    /// Keeps the selection within the scene.
    void settle();
    void replaceDocument(std::unique_ptr<Document> next, Leaving leaving);
    void storePreferences();
    void reportingFailure(std::string_view consequence, const std::function<void()>& write);

    Host& host_;
    std::size_t documentCount_ = 0;
    std::unique_ptr<Document> document_;
    Shelf shelf_;
    Display display_;
    Dialog dialog_;
    Notice notice_;
    Preferences preferences_;
    Preferences storedPreferences_;
    double preferencesDue_ = -infinity;
    Theme overruledTheme_ = Theme::Light; ///< A scene's theme that the user has switched away from.
    Path folder_;
    bool finished_ = false;
    Study study_;
    Loader loader_; ///< Last, so that its work ends first.
};

} // namespace frusta
