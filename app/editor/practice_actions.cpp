#include "editor/practice_actions.h"

#include "base/limits.h"
#include "base/text.h"
#include "editor/command_rows.h"
#include "editor/file_actions.h"
#include "editor/page_actions.h"
#include "editor/task_actions.h"
#include "exercises/exercise.h"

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
    startWriting(
        editor, request.output,
        [request](Easel& easel, Progress& progress) { writeWorksheet(request, easel, progress); },
        request.key.empty() ? "" : fmt::format("Its key is {}.", nameOf(OpenRequest{request.key})));
}

/// With a new seed. The next page is then the next seed.
void practise(Editor& editor, std::string_view topic) {
    openLesson(editor, ExerciseName{topic, freshSeed() % 100'000}.text());
}

/// A copy of the chosen file is kept beside the preferences.
void askForWording(Editor& editor) {
    askForFile(editor, {.title = "Use another wording",
                        .verb = "Use",
                        .lists = isSceneFile,
                        .answer = [&editor](const Path& path, bool /*zUp*/) {
                            static_cast<void>(wordingIn(path));
                            editor.study().setWording(decodedText(readBytes(path, limits::wordingBytes)));
                            editor.notify("New exercises and worksheets have that wording.");
                        }});
}

void useBuiltInWording(Editor& editor) {
    editor.study().setWording(std::nullopt);
    editor.notify("New exercises and worksheets have Frusta's own wording.");
}

} // namespace

void askToWriteWorksheet(Editor& editor, const WorksheetRequest& request) {
    checkRequest(request);
    askWhereToWrite(editor, "Write the worksheet", "Write", request.output,
                    [&editor, named = request](const Path& path) mutable {
                        named.output = path;
                        named.key = named.key.empty() ? Path() : keyBeside(path, endingOf(named.key));
                        named.wording = editor.study().ownWording();
                        startWorksheet(editor, named);
                    });
}

Commands practiceCommands(Editor& editor) {
    const auto toggleTask = [&editor] {
        editor.task() ? leaveTask(editor)
                      : beginTask(editor, std::min(editor.selection().task, editor.scene().tasks.size() - 1));
    };
    const bool hasPanels = !editor.display().presenting();
    Commands commands{
        checked(editor.task().has_value(), onlyIf(hasPanels && !editor.scene().tasks.empty(),
                                                  {"Practice", "Do this scene's task", {'X'}, toggleTask})),
        grouped({"Practice", "All topics, in turn", {}, [&] { practise(editor, mixedTopic); }})};
    const Score& score = editor.study().score();
    for (const std::string_view topic : allTopics()) {
        const auto right = score.rightByTopic.find(topic);
        commands.push_back(
            {.menu = "Practice",
             .label = editor.study().wording()(fmt::format("{}.title", topic)),
             .run = [&editor, topic] { practise(editor, topic); },
             .remark = right == score.rightByTopic.end() ? "" : fmt::format("{} right", right->second)});
    }
    const auto forget = [&editor] {
        editor.show(ChoiceSheet{.title = "Forget your progress?",
                                .question = "It is kept on this computer alone, and cannot be brought back.",
                                .verb = "Forget",
                                .answer = [&editor](const std::vector<std::size_t>&) {
                                    editor.study().changeScore([](Score& kept) { kept = {}; });
                                }});
    };
    commands.insert(
        commands.end(),
        {grouped({"Practice", "Write a worksheet…", {}, [&] { editor.show(WorksheetSheet()); }}),
         editor.study().ownWording()
             ? MenuCommand{"Practice", "Use Frusta's wording", {}, [&] { useBuiltInWording(editor); }}
             : MenuCommand{"Practice", "Use another wording…", {}, [&] { askForWording(editor); }},
         onlyIf(!score.solved.empty(), {"Practice", "Forget progress…", {}, forget})});
    return commands;
}

} // namespace frusta
