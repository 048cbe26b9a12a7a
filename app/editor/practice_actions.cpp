#include "editor/practice_actions.h"

#include "base/limits.h"
#include "base/text.h"
#include "editor/file_actions.h"
#include "editor/page_actions.h"
#include "exercises/exercise.h"
#include "platform/system/worker.h"

namespace frusta {
namespace {

/// The user was asked about replacing the sheet alone, so another file is replaced only together with that.
Path keyBeside(const Path& sheet, const std::string& ending) {
    const std::string stem = utf8Of(sheet.stem()) + "-key";
    const Path key = sheet.parent_path() / pathFromUtf8(stem + ending);
    std::error_code absent;
    const bool anothers = std::filesystem::exists(key, absent) && !std::filesystem::exists(sheet, absent);
    return anothers ? unusedPath(sheet.parent_path(), stem, ending) : key;
}

void startWorksheet(Editor& editor, const WorksheetRequest& request) {
    editor.loader().start(
        "Writing " + nameOf(OpenRequest{request.output}),
        [&editor, request, context = editor.host().spareContext()](Progress& progress) -> Loader::Finish {
            const auto errand = [&](Progress& own) {
                Easel easel(context);
                writeWorksheet(request, easel, own);
                return std::string();
            };
            static_cast<void>(inWorker(errand, progress));
            return [&editor, request, warnings = progress.warnings()] {
                editor.notifySaved(request.output);
                if (!request.key.empty()) {
                    editor.notify(fmt::format("{}{} Its key is {}.", editor.notice().text,
                                              editor.notice().text.ends_with('.') ? "" : ".",
                                              nameOf(OpenRequest{request.key})));
                }
                editor.remarkOn(warnings);
            };
        });
}

} // namespace

void practise(Editor& editor, std::string_view topic) {
    openLesson(editor, ExerciseName{topic, freshSeed()}.text());
}

void askToWriteWorksheet(Editor& editor, const WorksheetRequest& request) {
    checkRequest(request);
    const std::string ending = endingOf(request.output);
    askForFile(editor, {.title = "Write the worksheet",
                        .verb = "Write",
                        .lists = [ending](const Path& path) { return endingOf(path) == ending; },
                        .ending = ending,
                        .suggestedName = utf8Of(request.output),
                        .answer =
                            [&editor, named = request](const Path& path, bool /*zUp*/) mutable {
                                named.output = path;
                                named.key = named.key.empty() ? Path() : keyBeside(path, endingOf(named.key));
                                named.wording = editor.ownWording();
                                startWorksheet(editor, named);
                            }});
}

void askForWording(Editor& editor) {
    askForFile(editor, {.title = "Use another wording",
                        .verb = "Use",
                        .lists = isSceneFile,
                        .answer = [&editor](const Path& path, bool /*zUp*/) {
                            static_cast<void>(wordingIn(path));
                            editor.setWording(decodedText(readBytes(path, limits::wordingBytes)));
                            editor.notify("New exercises and worksheets have that wording.");
                        }});
}

void useBuiltInWording(Editor& editor) {
    editor.setWording(std::nullopt);
    editor.notify("New exercises and worksheets have Frusta's own wording.");
}

} // namespace frusta
