#include "editor/editor.h"

#include "base/text.h"
#include "code/reader.h"
#include "editor/playlist.h"
#include "mesh/model_file.h"
#include "scene/framing.h"
#include "scene/scene_file.h"

#include <fmt/format.h>

// The editor's dealings with files: opening, saving, exporting and recovering.

namespace frusta::ui {
namespace {

bool isModelFile(const Path& path) {
    return isModelEnding(endingOf(path));
}

} // namespace

std::string Editor::documentName() const {
    return origin_.file ? decodedText(utf8Of(origin_.file->filename())) : origin_.lesson.value_or("Untitled");
}

void Editor::unlessUnsaved(std::function<void()> proceed) {
    if (history.unsaved()) {
        dialog = SaveQuestion{std::move(proceed)};
    } else {
        proceed();
    }
}

void Editor::adopt(Scene scene, const OpenRequest& origin) {
    origin_ = origin;
    ++documentNumber_;
    stored_ = scene;
    exportedAs_.reset();
    answerShown = false;
    keptRevision_.reset();
    unsavedBeforeShow_ = false;
    opened_ = scene;
    history = History(std::move(scene));
    if (origin.file) {
        origin_.file = std::filesystem::absolute(*origin.file);
    }
    folder = origin_.file ? origin_.file->parent_path() : folder;
    // The view under study: one that is observed or compared, or else the last.
    view = opened_.views.size() - 1;
    for (const View& any : opened_.views) {
        view = findView(opened_, any.compare.empty() ? any.observes : any.name).value_or(view);
    }
    object = 0;
    maximised = false;
}

void Editor::open(OpenRequest request, const std::optional<std::string>& maximisedView, bool fitted) {
    if (const std::vector<Path> scenes = request.file ? scenesIn(*request.file) : std::vector<Path>();
        !scenes.empty()) {
        request.file = scenes[0];
    }
    const std::string name = request.file ? decodedText(utf8Of(request.file->filename())) : "the scene";
    loader.start("Opening " + name,
                 [this, request, maximisedView, fitted, room = size,
                  look = scene().look](Progress& progress) -> Loader::Finish {
                     Scene loaded = openScene(request, progress);
                     const Scene asStored = loaded;
                     if (request.settings.empty() &&
                         !(request.file && (isSceneFile(*request.file) || isFigureFile(*request.file)))) {
                         loaded.look.theme = look.theme; // Only a saved scene has one of its own.
                     }
                     const auto only =
                         maximisedView ? std::optional(viewNamed(loaded, *maximisedView)) : std::nullopt;
                     if (fitted) {
                         fitAllViews(loaded, {room, only});
                     }
                     return [this, request, only, asStored, loaded = std::move(loaded),
                             choices = choicesBehind(request), warnings = progress.warnings()] {
                         adopt(loaded, request);
                         exportedAs_ = choices;
                         stored_ = request.point ? std::nullopt : std::optional(asStored);
                         remarkOn(warnings);
                         const auto alone = only || !choices ? only : choices->arrangement.only;
                         maximised = alone && *alone < loaded.views.size();
                         view = maximised ? *alone : view;
                     };
                 });
}

void Editor::turnPage(int step) {
    const auto page = pageAfter(origin_, step);
    if (!page) {
        notice = {step > 0 ? "This is the last one." : "This is the first one."};
    } else if (presenting && !unsavedBeforeShow_) {
        open(*page);
    } else {
        unlessUnsaved([this, page] { open(*page); });
    }
}

void Editor::askToOpen() {
    dialog = FileQuestion{
        .title = "Open a scene, a model, a figure or code",
        .verb = "Open",
        .lists =
            [](const Path& path) {
                return isSceneFile(path) || isFigureFile(path) || code::languageOfFile(path) ||
                       isModelFile(path);
            },
        .answer = [this](const Path& path,
                         bool zUp) { unlessUnsaved([=, this] { open({.file = path, .zUp = zUp}); }); }};
}

void Editor::askToAddModel() {
    const auto add = [this](const Path& path, bool zUp) {
        loader.start("Opening " + decodedText(utf8Of(path.filename())),
                     [=, this](Progress& progress) -> Loader::Finish {
                         Object added = fittedObject(ModelSource({}, progress).load(path));
                         setZUp(added, zUp);
                         return [this, added]() mutable {
                             added.name = unusedName(scene(), added.name);
                             object = scene().objects.size();
                             change([&added](Scene& edited) { edited.objects.push_back(added); });
                         };
                     });
    };
    dialog = FileQuestion{.title = "Add a model", .verb = "Add", .lists = isModelFile, .answer = add};
}

void Editor::saveAs(const Path& path, const std::function<void()>& then) {
    saveScene(scene(), path);
    origin_ = {path};
    stored_ = scene();
    history.markSaved();
    notice = {"Saved " + utf8Of(path)};
    if (then) {
        then();
    }
}

void Editor::save(const std::function<void()>& then) {
    if (origin_.file && isSceneFile(*origin_.file)) {
        saveAs(Path(*origin_.file), then);
    } else {
        askToSave(then);
    }
}

void Editor::askToSave(const std::function<void()>& then) {
    dialog = FileQuestion{
        .title = "Save the scene",
        .verb = "Save",
        .lists = isSceneFile,
        .ending = ".toml",
        .suggestedName =
            (origin_.file ? utf8Of(origin_.file->stem()) : origin_.lesson.value_or("scene")) + ".toml",
        .answer = [this, then](const Path& path, bool /*zUp*/) { saveAs(path, then); }};
}

void Editor::remarkOn(const std::vector<std::string>& warnings) {
    if (!warnings.empty()) {
        dialog = Remark{decodedText(fmt::format("{}", fmt::join(warnings, "\n")))};
    }
}

void Editor::askToExport(const ExportRequest& request) {
    const std::string ending = endingOf(request.output);
    dialog = FileQuestion{.title = "Export the figure",
                          .verb = "Export",
                          .lists = [ending](const Path& path) { return endingOf(path) == ending; },
                          .ending = ending,
                          .suggestedName = utf8Of(request.output),
                          .answer =
                              [this, named = request](const Path& path, bool /*zUp*/) mutable {
                                  named.output = path;
                                  startExport(named);
                              }};
}

void Editor::startExport(const ExportRequest& request) {
    loader.start(
        "Writing " + decodedText(utf8Of(request.output.filename())),
        [this, request, shown = scene(), context = spareContext()](Progress& progress) -> Loader::Finish {
            Easel easel(context);
            exportFigure(shown, request, easel, progress);
            return [this, request, warnings = progress.warnings()] {
                notice = {"Saved " + utf8Of(request.output)};
                remarkOn(warnings);
            };
        });
}

double Editor::safeguard(double now) {
    constexpr double pause = 1;
    if (!history.unsaved()) {
        keptRevision_.reset();
        recovery.drop();
    } else if (keptRevision_ != history.revision()) {
        if (now < keptAt_ + pause) {
            return keptAt_ + pause;
        }
        keptAt_ = now;
        keptRevision_ = history.revision();
        try {
            recovery.keep(scene());
        } catch (const Error& error) {
            notice = {fmt::format("No copy is kept against a crash. {}", error.what()), true};
            keptAt_ += 600;
        }
    }
    return infinity;
}

void Editor::offerRecovery() {
    if (const auto copy = recovery.orphan(); copy && std::holds_alternative<std::monostate>(dialog)) {
        dialog = RecoveryQuestion{*copy};
    }
}

void Editor::recover(const Path& copy) {
    loader.start("Recovering the scene", [this, copy](Progress& progress) -> Loader::Finish {
        return [this, copy, loaded = openScene({copy}, progress)] {
            adopt(loaded, {});
            stored_.reset();
            history.markUnsaved();
            recovery.keep(loaded);
            Recovery::remove(copy);
        };
    });
}

} // namespace frusta::ui
