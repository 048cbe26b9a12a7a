#include "editor/page_actions.h"

#include "editor/file_actions.h"
#include "editor/playlist.h"
#include "editor/task_actions.h"

#include <algorithm>

namespace frusta {
namespace {

void goToPage(Editor& editor, const OpenRequest& page) {
    if (const Document& left = editor.document(); left.history.unsaved() && !left.demonstration) {
        editor.notify(
            fmt::format("{} is kept as you left it. The File menu leads back to it.", nameOf(left.origin)));
    }
    openDocument(editor, {.request = page, .leaving = Leaving::Shelve});
}

} // namespace

void turnPage(Editor& editor, int step) {
    const OpenRequest& origin = editor.document().origin;
    const std::vector<const Document*> own = editor.shelf().own();
    if (const auto page = pageAfter(origin, step)) {
        goToPage(editor, *page);
    } else if (step < 0 && isLesson(origin) && !own.empty()) {
        editor.bringBack(own[0]->number, Leaving::Shelve);
    } else {
        editor.notify(step > 0 ? "This is the last one." : "This is the first one.");
    }
}

void openLesson(Editor& editor, const std::string& name) {
    if (const OpenRequest& origin = editor.document().origin; isLesson(origin) && origin.lesson == name) {
        editor.unlessUnsaved([&editor, name] { openDocument(editor, {.request = {.lesson = name}}); });
    } else {
        goToPage(editor, {.lesson = name});
    }
}

void setPresenting(Editor& editor, bool on) {
    Display& display = editor.display();
    const std::vector<const Document*> own = editor.shelf().own();
    if (!on && display.presenting() && isLesson(editor.document().origin) &&
        std::ranges::count(own, *display.presentedFrom, &Document::number) > 0) {
        editor.bringBack(*display.presentedFrom, Leaving::Shelve);
    }
    display.presentedFrom = on ? std::optional(editor.document().number) : std::nullopt;
    display.notesShown = !on;
    if (on) {
        leaveTask(editor);
    }
}

} // namespace frusta
