#include "editor/editor.h"

#include "base/text.h"
#include "exercises/rules.h"
#include "scene/annotation_edits.h"
#include "scene/links.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

namespace frusta {
namespace {

constexpr std::string_view noCopy = "No copy is kept against a crash.";

std::string ruleOf(const Task& task) {
    if (task.type == TaskType::Work) {
        return "In this task the scene stays as it is. Explore (X) leaves the task.";
    }
    const std::vector<std::string_view> free(task.free.begin(), task.free.end());
    return fmt::format("In this task only {} of \"{}\" may change.",
                       free.empty() ? "the arguments" : listed(free, "and"), task.view);
}

} // namespace

Editor::Editor(Host& host)
    : host_(host),
      document_(std::make_unique<Document>(defaultScene(), OpenRequest(), ++documentCount_, host)),
      study_(host, [this](std::string text) { complain(std::move(text)); }), loader_(host) {
    std::error_code gone;
    folder_ = std::filesystem::current_path(gone);
    reportingFailure("The usual preferences are used.",
                     [this] { preferences_ = readPreferences(host_.settingsFolder()); });
    storedPreferences_ = preferences_;
    display_.textSize = preferences_.textSize;
}

Arrangement Editor::arrangement() const {
    constexpr double emsAcrossAMatrix = 23;
    return {.size = display_.size,
            .only = selection().maximised ? std::optional(selection().view) : std::nullopt,
            .margins = display_.margins,
            .cardWidth = static_cast<int>(emsAcrossAMatrix * display_.leastText)};
}

std::size_t Editor::subject() const {
    const std::size_t view = selection().view;
    return selection().ownCamera ? view : findView(scene(), scene().views[view].observes).value_or(view);
}

bool Editor::turning() const {
    const auto turns = [](const View& any) { return any.turntable.speed != 0; };
    return !display_.paused && !asking() && !task() && std::ranges::any_of(scene().views, turns);
}

void Editor::change(const std::function<void(Scene&)>& edit) {
    Scene edited = scene();
    edit(edited);
    history().endGesture();
    accept(std::move(edited));
    history().endGesture();
}

void Editor::accept(Scene edited) {
    try {
        if (edited != scene()) {
            const std::size_t annotations = edited.annotations.size();
            followLinks(scene(), edited);
            validate(edited);
            if (task() && !keepsToRules(scene(), edited, task()->task())) {
                complain(ruleOf(task()->task()));
                return;
            }
            if (const std::size_t lost = annotations - edited.annotations.size(); lost > 0) {
                notify(fmt::format("{} went with it. Undo brings all back.", counted(lost, "annotation")));
                selection().drawn.reset();
            }
            overruledTheme_ = edited.look.theme == scene().look.theme ? overruledTheme_ : Theme::Light;
            history().edit(std::move(edited));
        }
    } catch (const SceneFlaw& flaw) {
        complain(capitalised(flaw.what()));
    }
    settle();
}

void Editor::settle() {
    Selection& chosen = selection();
    chosen.view = std::min(chosen.view, scene().views.size() - 1);
    chosen.object = std::min(chosen.object, std::max<std::size_t>(scene().objects.size(), 1) - 1);
    if (chosen.drawn && !exists(scene(), *chosen.drawn)) {
        chosen.drawn.reset();
    }
    chosen.ownCamera = chosen.ownCamera && !scene().views[chosen.view].observes.empty();
}

void Editor::replaceDocument(std::unique_ptr<Document> next, Leaving leaving) {
    std::unique_ptr<Document> left = std::exchange(document_, std::move(next));
    overruledTheme_ = Theme::Light;
    // A page of a presentation is a file like any other once that is over.
    left->demonstration = left->demonstration && (display_.presenting() || isLesson(left->origin));
    if (leaving == Leaving::Close || left->demonstration) {
        left->recovery.drop();
    } else {
        reportingFailure(noCopy, [&left] { left->recovery.keep(left->history, left->origin); });
    }
    if (leaving == Leaving::Shelve) {
        shelf_.put(std::move(left));
    }
}

void Editor::adopt(const Scene& scene, OpenRequest origin, Leaving leaving) {
    if (origin.file) {
        origin.file = fullPath(*origin.file);
        folder_ = origin.file->parent_path();
    }
    if (const Document* stale = shelf_.find(origin); stale != nullptr && !stale->history.unsaved()) {
        shelf_.take(stale->number);
    }
    auto next = std::make_unique<Document>(scene, std::move(origin), ++documentCount_, host_);
    next->demonstration = next->demonstration ||
                          (display_.presenting() && next->origin.file && isSceneFile(*next->origin.file));
    replaceDocument(std::move(next), leaving);
}

void Editor::bringBack(std::size_t number, Leaving leaving) {
    if (std::unique_ptr<Document> kept = shelf_.take(number)) {
        loader_.cancel();
        if (display_.presenting()) {
            kept->task.reset();
        }
        replaceDocument(std::move(kept), leaving);
    }
}

void Editor::unlessUnsaved(std::function<void()> proceed) {
    if (unsaved()) {
        show(SaveQuestion{std::move(proceed)});
    } else {
        proceed();
    }
}

void Editor::quit() {
    unlessUnsaved([this] {
        for (const Document* kept : shelf_.own()) {
            if (kept->history.unsaved()) {
                bringBack(kept->number, Leaving::Close);
                quit();
                return;
            }
        }
        document_->history.markSaved(); // It is given up, and its copy with it.
        finished_ = true;
    });
}

std::string Editor::worded(std::string_view text) const {
    const Page* page = host_.page();
    std::string words = decodedText(std::string(text));
    for (const Path& folder : page != nullptr ? page->givenFolders() : std::vector<Path>()) {
        words = replaced(words, utf8Of(folder / ""), "");
    }
    return words;
}

void Editor::remarkOn(const std::vector<std::string>& warnings) {
    if (!warnings.empty()) {
        show(Remark{worded(fmt::format("{}", fmt::join(warnings, "\n")))});
    }
}

void Editor::notifySaved(const Path& file) {
    // A browser may still ask where to put it, or refuse.
    notify(host_.page() != nullptr
               ? fmt::format("Handed {} to the browser as a download.", nameOf(OpenRequest{file}))
               : "Saved " + utf8Of(file));
}

void Editor::attempt(const std::function<void()>& action) {
    try {
        action();
    } catch (const std::exception& error) {
        show(Failure{worded(error.what())});
    }
    settle();
}

Theme Editor::theme() const {
    const Theme asked = scene().look.theme;
    if (asked != Theme::Light && asked != overruledTheme_) {
        return asked;
    }
    return preferences_.dark ? Theme::Dark : Theme::Light;
}

void Editor::toggleDark() {
    preferences_.dark = theme() != Theme::Dark;
    overruledTheme_ = scene().look.theme;
}

void Editor::setTextSize(double size) {
    display_.textSize = preferences_.textSize =
        std::clamp(size, Preferences::smallestText, Preferences::largestText);
}

void Editor::noteFile(const Path& file) {
    preferences_.noteRecent(file);
}

void Editor::reportingFailure(std::string_view consequence, const std::function<void()>& write) {
    try {
        write();
    } catch (const Error& error) {
        complain(fmt::format("{} {}", consequence, error.what()));
    }
}

void Editor::storePreferences() {
    if (preferences_ != storedPreferences_) {
        reportingFailure("The preferences are not remembered.", [this] {
            writePreferences(host_.settingsFolder(), std::exchange(storedPreferences_, preferences_),
                             preferences_);
        });
    }
}

double Editor::safeguard(double now) {
    // The first document only stands in until the one that was asked for is there.
    if (Page* page = host_.page(); page != nullptr && (document_->number > 1 || document_->edited())) {
        const auto isUnsaved = [](const Document* any) {
            return !any->demonstration && any->history.unsaved();
        };
        page->noteDocument(document_->origin.file, document_->origin.lesson,
                           isUnsaved(document_.get()) || std::ranges::any_of(shelf_.own(), isUnsaved));
    }
    double due = infinity;
    reportingFailure(noCopy,
                     [&] { due = document_->recovery.follow(document_->history, document_->origin, now); });
    if (preferences_ != storedPreferences_ && now >= preferencesDue_) {
        preferencesDue_ = now + 1;
        storePreferences();
    }
    return preferences_ != storedPreferences_ ? std::min(due, preferencesDue_) : due;
}

void Editor::wrapUp() {
    loader_.stop();
    dialog_ = {};
    storePreferences();
    if (unsaved()) {
        reportingFailure(noCopy, [this] { document_->recovery.keep(document_->history, document_->origin); });
    } else {
        document_->recovery.drop();
    }
}

} // namespace frusta
