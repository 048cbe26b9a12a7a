#include "editor/file_actions.h"

#include "code/reader.h"
#include "editor/playlist.h"
#include "editor/task_actions.h"
#include "mesh/model_file.h"
#include "platform/system/worker.h"
#include "scene/framing.h"
#include "scene/scene_file.h"

#include <utility>

namespace frusta {
namespace {

bool isModelFile(const Path& path) {
    return isModelEnding(endingOf(path));
}

void saveAs(Editor& editor, const Path& path, const std::function<void()>& then) {
    Document& document = editor.document();
    saveScene(editor.keptScene(), path);
    document.origin = {path};
    document.stored = editor.keptScene();
    document.demonstration = false;
    document.history.markSaved();
    document.recovery.drop();
    editor.noteFile(path);
    editor.notifySaved(path);
    if (then) {
        then();
    }
}

/// All of opening that can be done beside the window.
Loader::Finish loadDocument(Editor& editor, const Opening& opening, Arrangement arrangement,
                            Progress& progress) {
    const OpenRequest& request = opening.request;
    const Scene stored = openScene(request, progress);
    Scene loaded = stored;
    arrangement.only =
        opening.maximisedView ? std::optional(viewNamed(loaded, *opening.maximisedView)) : std::nullopt;
    if (opening.fitted) {
        fitAllViews(loaded, arrangement);
    }
    return [&editor, opening, only = arrangement.only, stored, loaded = std::move(loaded),
            choices = choicesBehind(request), warnings = progress.warnings()] {
        editor.adopt(loaded, opening.request, opening.leaving);
        Document& document = editor.document();
        document.exportedAs = choices;
        document.stored = opening.request.point ? std::nullopt : std::optional(stored);
        if (const auto alone = only || !choices ? only : choices->arrangement.only;
            alone && *alone < loaded.views.size()) {
            document.selection.view = *alone;
            document.selection.maximised = true;
        }
        if (document.origin.file && opening.leaving == Leaving::Close) {
            editor.noteFile(*document.origin.file);
        }
        beginFirstTask(editor);
        editor.remarkOn(warnings);
    };
}

} // namespace

void askForFile(Editor& editor, FileQuestion question) {
    question.folder = editor.folder();
    question.system = editor.host().askForFile(
        {question.title, question.folder / pathFromUtf8(question.suggestedName), question.ending});
    editor.show(std::move(question));
}

void openDocument(Editor& editor, Opening opening) {
    OpenRequest& request = opening.request;
    if (const std::vector<Path> scenes = request.file ? scenesIn(*request.file) : std::vector<Path>();
        !scenes.empty()) {
        request.file = scenes[0];
    }
    request.wording = request.lesson ? editor.study().ownWording() : std::nullopt;
    // A file without changes is read again, since it may have been written since.
    if (const Document* kept = editor.shelf().find(request);
        kept != nullptr &&
        (isLesson(request) ||
         (opening.leaving == Leaving::Shelve ? kept->edited() : kept->history.unsaved()))) {
        editor.bringBack(kept->number, opening.leaving);
        return;
    }
    editor.loader().start("Opening " + (request.file ? nameOf(request) : "the scene"),
                          [&editor, opening, arrangement = editor.arrangement()](Progress& progress) {
                              return loadDocument(editor, opening, arrangement, progress);
                          });
}

void openFile(Editor& editor, const Path& file, bool zUp) {
    editor.unlessUnsaved(
        [&editor, file, zUp] { openDocument(editor, {.request = {.file = file, .zUp = zUp}}); });
}

void askToOpen(Editor& editor) {
    const auto opens = [](const Path& path) {
        return isSceneFile(path) || isFigureFile(path) || code::languageOfFile(path) || isModelFile(path);
    };
    askForFile(editor, {.title = "Open a scene, a model, a figure or code",
                        .verb = "Open",
                        .lists = opens,
                        .answer = [&editor](const Path& path, bool zUp) { openFile(editor, path, zUp); }});
}

void askToAddModel(Editor& editor) {
    const auto add = [&editor](const Path& path, bool zUp) {
        editor.loader().start("Opening " + nameOf(OpenRequest{path}),
                              [&editor, path, zUp](Progress& progress) -> Loader::Finish {
                                  Object added = fittedObject(ModelSource({}, progress).load(path));
                                  if (zUp) {
                                      standUpright(added);
                                  }
                                  return [&editor, added]() mutable {
                                      added.name = unusedName(editor.scene(), added.name);
                                      editor.selection().object = editor.scene().objects.size();
                                      editor.change(
                                          [&added](Scene& edited) { edited.objects.push_back(added); });
                                  };
                              });
    };
    askForFile(editor, {.title = "Add a model", .verb = "Add", .lists = isModelFile, .answer = add});
}

void askToReplaceStandIns(Editor& editor) {
    const auto replace = [&editor](const Path& path, bool /*zUp*/) {
        editor.loader().start(
            "Opening " + nameOf(OpenRequest{path}), [&editor, path](Progress& progress) -> Loader::Finish {
                return [&editor, model = ModelSource({}, progress).load(path)] {
                    editor.change([&model](Scene& edited) {
                        for (Object& object : edited.objects) {
                            object.shape = std::exchange(object.assumed, false) ? model : object.shape;
                        }
                    });
                };
            });
    };
    askForFile(
        editor,
        {.title = "Use a model for the stand-ins", .verb = "Use", .lists = isModelFile, .answer = replace});
}

void saveDocument(Editor& editor, const std::function<void()>& then) {
    const Page* page = editor.host().page();
    if (const std::optional<Path> file = editor.document().origin.file;
        file && isSceneFile(*file) && (page == nullptr || !page->isOriginal(*file))) {
        saveAs(editor, *file, then);
    } else {
        askToSave(editor, then);
    }
}

void askToSave(Editor& editor, const std::function<void()>& then) {
    askForFile(editor,
               {.title = "Save the scene",
                .verb = "Save",
                .lists = isSceneFile,
                .ending = ".toml",
                .suggestedName = stemOf(editor.document().origin) + ".toml",
                .answer = [&editor, then](const Path& path, bool /*zUp*/) { saveAs(editor, path, then); }});
}

void showExportSheet(Editor& editor) {
    leaveTask(editor); // The figure is of the whole scene.
    ExportSheet sheet;
    for (const Shot& shot : shotsOf(editor.scene(), editor.arrangement())) {
        sheet.cells.push_back(shot.cell);
    }
    editor.show(std::move(sheet));
}

void askWhereToWrite(Editor& editor, std::string title, std::string verb, const Path& suggested,
                     const std::function<void(const Path&)>& write) {
    const std::string ending = endingOf(suggested);
    askForFile(editor, {.title = std::move(title),
                        .verb = std::move(verb),
                        .lists = [ending](const Path& path) { return endingOf(path) == ending; },
                        .ending = ending,
                        .suggestedName = utf8Of(suggested),
                        .answer = [write](const Path& path, bool /*zUp*/) { write(path); }});
}

void askToExport(Editor& editor, const ExportRequest& request) {
    askWhereToWrite(editor, "Export the figure", "Export", request.output,
                    [&editor, named = request](const Path& path) mutable {
                        named.output = path;
                        startExport(editor, named);
                    });
}

void startWriting(Editor& editor, const Path& file, const std::function<void(Easel&, Progress&)>& write,
                  const std::string& remark) {
    editor.loader().start("Writing " + nameOf(OpenRequest{file}),
                          [&editor, file, write, remark,
                           context = editor.host().spareContext()](Progress& progress) -> Loader::Finish {
                              const auto errand = [&](Progress& own) {
                                  Easel easel(context);
                                  write(easel, own);
                                  return std::string();
                              };
                              static_cast<void>(inWorker(errand, progress));
                              return [&editor, file, remark, warnings = progress.warnings()] {
                                  editor.notifySaved(file);
                                  if (!remark.empty()) {
                                      editor.notify(editor.notice().text + " · " + remark);
                                  }
                                  editor.remarkOn(warnings);
                              };
                          });
}

void startExport(Editor& editor, const ExportRequest& request) {
    Scene shown = editor.scene();
    shown.look.theme = request.figure.theme.value_or(shown.look.theme); // So that it reopens as it looks.
    startWriting(editor, request.output, [request, shown](Easel& easel, Progress& progress) {
        exportFigure(shown, request, easel, progress);
    });
}

void answerFileQuestion(Editor& editor, const Path& file, bool zUp) {
    const auto answer = std::get<FileQuestion>(editor.dialog()).answer;
    editor.show({});
    editor.setFolder(file.parent_path());
    answer(fullPath(file), zUp);
}

void pollFileDialog(Editor& editor) {
    const auto* open = std::get_if<FileQuestion>(&editor.dialog());
    const auto answer = open != nullptr && open->system ? open->system->answer() : std::nullopt;
    if (!answer) {
        return;
    }
    FileQuestion own = *open;
    own.system.reset();
    if (!answer->file) {
        editor.show(answer->failed ? Dialog(own) : Dialog());
        return;
    }
    const bool lacksEnding = !own.ending.empty() && !own.lists(*answer->file);
    const Path file = Path(*answer->file) += lacksEnding ? own.ending : "";
    if (std::error_code absent; lacksEnding && std::filesystem::exists(file, absent)) {
        // The system's dialog has not asked about replacing that one.
        own.folder = file.parent_path();
        own.suggestedName = utf8Of(file.filename());
        editor.show(own);
    } else {
        answerFileQuestion(editor, file, false);
    }
}

} // namespace frusta
