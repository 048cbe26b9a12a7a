#include "ui/editor.h"

#include "base/text.h"
#include "code/reader.h"
#include "diagnose/fixes.h"
#include "mesh/model_file.h"
#include "scene/framing.h"
#include "scene/links.h"
#include "scene/scene_file.h"
#include "scene/view_list.h"
#include "ui/playlist.h"

#include <algorithm>
#include <fmt/format.h>

namespace frusta::ui {
namespace {

bool isModelFile(const Path& path) {
    return isModelEnding(endingOf(path));
}

} // namespace

Editor::Editor() : history(defaultScene()) {
    std::error_code gone;
    folder = std::filesystem::current_path(gone);
    adopt(defaultScene(), {});
}

std::string Editor::documentName() const {
    return origin_.file ? decodedText(utf8Of(origin_.file->filename())) : origin_.lesson.value_or("Untitled");
}

bool Editor::turning() const {
    const auto turns = [](const View& any) { return any.turntable.speed != 0; };
    return !paused && std::ranges::any_of(scene().views, turns);
}

void Editor::change(const std::function<void(Scene&)>& edit) {
    Scene edited = scene();
    edit(edited);
    history.endGesture();
    accept(std::move(edited));
    history.endGesture();
}

void Editor::accept(Scene edited) {
    try {
        if (edited != scene()) {
            followLinks(scene(), edited);
            validate(edited);
            history.edit(std::move(edited));
        }
    } catch (const SceneFlaw& flaw) {
        notice = {capitalised(flaw.what()), true};
    }
    settle();
}

void Editor::settle() {
    view = std::min(view, scene().views.size() - 1);
    object = std::min(object, std::max<std::size_t>(scene().objects.size(), 1) - 1);
}

void Editor::attempt(const std::function<void()>& action) {
    try {
        action();
    } catch (const std::exception& error) {
        dialog = Failure{decodedText(error.what())};
    }
    settle();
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
    stored_ = scene;
    answerShown = false;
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
                             warnings = progress.warnings()] {
                         adopt(loaded, request);
                         stored_ = request.point ? std::nullopt : std::optional(asStored);
                         remarkOn(warnings);
                         view = only.value_or(view);
                         maximised = only.has_value();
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

void Editor::present(bool on) {
    presenting = on;
    notesShown = !on;
    unsavedBeforeShow_ = history.unsaved();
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
            exportFigure(shown, request, context, progress);
            return [this, request, warnings = progress.warnings()] {
                notice = {"Saved " + utf8Of(request.output)};
                remarkOn(warnings);
            };
        });
}

void Editor::resetView() {
    change([this](Scene& edited) {
        View& target = edited.views[view];
        // A view that has been renamed since is still in its old place.
        const std::size_t index = findView(opened_, target.name).value_or(view);
        const std::string name = target.name;
        target = index < opened_.views.size() ? opened_.views[index] : View();
        target.name = name;
        for (const LinkKey& link : linkKeys) {
            if (!findView(edited, target.*link.name)) {
                (target.*link.name).clear();
            }
        }
    });
}

void Editor::fit() {
    change([this](Scene& edited) {
        fitView(edited, view, {size, maximised ? std::optional(view) : std::nullopt});
    });
}

void Editor::observe() {
    changeViews([this](Scene& edited) {
        const std::size_t observed =
            findView(edited, edited.views[view].locked ? "" : edited.views[view].observes).value_or(view);
        addObserver(edited, observed, size);
        return observed;
    });
}

void Editor::changeViews(const std::function<std::size_t(Scene&)>& edit) {
    change([&](Scene& edited) { view = edit(edited); });
    maximised = false;
}

void Editor::fix(const Shot& shot, const Finding& finding) {
    change([&](Scene& edited) {
        if (edited.source && (!finding.edits.empty() || !finding.define.empty())) {
            edited.source = code::withFix(*edited.source, finding);
            code::reread(edited);
        } else if (const auto better = mended(finding.id, *worldOf(edited.objects), shot)) {
            edited.views[viewNamed(edited, better->name)] = *better;
            notice = {edited.source
                          ? "The view is mended, and the code is as it was. Copy gives the new call."
                          : "Mended. Ctrl+Z takes it back."};
        } else {
            notice = {"No change to this camera alone clears that.", true};
        }
    });
}

void Editor::paste(const std::string& text) {
    try {
        Scene read = code::sceneFromCode({replaced(decodedText(text), "\r\n", "\n")});
        read.look.theme = scene().look.theme;
        opened_ = read;
        changeViews([&read](Scene& edited) {
            edited = read;
            return 0;
        });
    } catch (const code::Refusal& refusal) {
        throw Error("The pasted text{}: {}", refusal.line > 0 ? fmt::format(", line {}", refusal.line) : "",
                    refusal.what());
    }
}

std::string Editor::asCode(code::Form form) const {
    const std::vector<Shot> shots = shotsOf(scene(), {size, maximised ? std::optional(view) : std::nullopt});
    return code::written(maximised ? std::span(shots).subspan(view, 1) : std::span(shots), form);
}

} // namespace frusta::ui
