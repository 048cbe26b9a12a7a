#include "editor/sharing.h"

#include "base/limits.h"
#include "base/text.h"
#include "editor/playlist.h"
#include "mesh/model_file.h"
#include "opening/address.h"
#include "platform/system/font_folders.h"
#include "scene/scene_file.h"

#include <algorithm>

namespace frusta {
namespace {

/// A lesson that is as it came needs only its name.
Link linkTo(const Editor& editor) {
    const Document& document = editor.document();
    if (isLesson(document.origin) && document.stored == editor.keptScene()) {
        return {.lesson = document.origin.lesson};
    }
    return {.scene = linkedText(editor.keptScene())};
}

void copyAddress(Editor& editor, const std::string& text, std::string_view what) {
    editor.host().setClipboard(text);
    const bool local = editor.host().page()->address().starts_with("file:");
    editor.notify(
        fmt::format("Copied {}.{}", what,
                    local ? " It works on this computer only, until the page is on a web server." : ""));
}

/// The name of a file that none of `files` has yet.
std::string nameAmong(const std::vector<PageFile>& files, const Path& wanted) {
    std::string name = utf8Of(wanted.filename());
    for (int number = 2; std::ranges::count(files, name, &PageFile::name) > 0; ++number) {
        name = fmt::format("{}-{}{}", utf8Of(wanted.stem()), number, utf8Of(wanted.extension()));
    }
    return name;
}

/// Returns its name there. One that names other files has a folder with them, since they must keep their
/// names.
std::string addModel(std::vector<PageFile>& files, const Path& model) {
    if (const auto held = std::ranges::find(files, model, &PageFile::source); held != files.end()) {
        return held->name;
    }
    const std::vector<Path> companions = companionsOf(model);
    const Path folder = companions.empty() ? "" : fmt::format("model-{}", files.size() + 1);
    for (const Path& companion : companions) {
        files.push_back({utf8Of(folder / companion.lexically_relative(model.parent_path())), companion});
    }
    return files
        .emplace_back(
            PageFile{companions.empty() ? nameAmong(files, model) : utf8Of(folder / model.filename()), model})
        .name;
}

void addScene(std::vector<PageFile>& files, Scene scene, const Path& named, const Path& scratch) {
    for (Object& object : scene.objects) {
        if (auto* model = std::get_if<Model>(&object.shape)) {
            model->path = scratch / pathFromUtf8(addModel(files, model->path));
        }
    }
    const std::string name = nameAmong(files, named);
    saveScene(scene, scratch / pathFromUtf8(name));
    files.push_back({name, scratch / pathFromUtf8(name)});
}

} // namespace

void copyLink(Editor& editor) {
    Page& page = *editor.host().page();
    const std::string fragment = fragmentOf(linkTo(editor));
    page.setFragment(fragment);
    const Scene& scene = editor.keptScene();
    copyAddress(editor, page.address() + "#" + fragment,
                fmt::format("a link to this scene{}",
                            scene.source
                                ? ", with its code"
                                : (scene.answer.empty() && scene.tasks.empty() ? "" : ", with its answer")));
}

void showEmbedSheet(Editor& editor) {
    static_cast<void>(linkTo(editor)); // What a link cannot hold is refused before anything is chosen.
    View view = editor.keptScene().views[editor.subject()];
    ChoiceSheet sheet{
        .title = "Embed in course notes",
        .question = fmt::format("A frame shows just the views, and these arguments of \"{}\":", view.name),
        .verb = "Copy HTML"};
    std::vector<std::string> paths;
    const auto offer = [&](std::string_view call, const Parameters& arguments) {
        for (const Parameter& argument : arguments) {
            if (std::holds_alternative<double*>(argument.slot) ||
                std::holds_alternative<dvec3*>(argument.slot)) {
                sheet.rows.emplace_back(argument.key, call == "projection");
                paths.push_back(fmt::format("{}.{}.{}", view.name, call, argument.key));
            }
        }
    };
    offer("camera", argumentsOf(view.camera));
    offer("projection", argumentsOf(view.projection));
    sheet.answer = [&editor, paths](const std::vector<std::size_t>& chosen) {
        std::vector<std::string> shown(chosen.size());
        std::ranges::transform(chosen, shown.begin(), [&paths](std::size_t row) { return paths[row]; });
        copyFrame(editor, shown);
    };
    editor.show(std::move(sheet));
}

void copyFrame(Editor& editor, const std::vector<std::string>& paths) {
    Link link = linkTo(editor);
    if (link.scene) {
        Scene shown = editor.keptScene();
        shown.answer.clear();
        shown.tasks.clear();
        shown.source.reset();
        link.scene = linkedText(shown);
    }
    link.embedded = paths;
    const std::string& title = editor.keptScene().title;
    copyAddress(
        editor,
        frameFor(editor.host().page()->address() + "#" + fragmentOf(link), title.empty() ? "Frusta" : title),
        "the HTML of a frame");
}

void openInWholeWindow(Editor& editor) {
    Page& page = *editor.host().page();
    const auto isModel = [](const Object& object) { return std::holds_alternative<Model>(object.shape); };
    // A model can only have come with the page, which will open on it again.
    page.openTab(page.address() + (std::ranges::any_of(editor.keptScene().objects, isModel)
                                       ? ""
                                       : "#" + fragmentOf(linkTo(editor))));
}

std::vector<Path> scenesOnPage(Editor& editor) {
    std::vector<Path> folders = editor.host().page()->givenFolders();
    if (const std::optional<Path>& open = editor.document().origin.file) {
        folders.insert(folders.begin(), open->parent_path());
    }
    std::vector<Path> files;
    for (const Path& folder : folders) {
        for (const Path& scene : scenesIn(folder)) {
            if (std::ranges::count(files, scene.filename(), &Path::filename) == 0) {
                files.push_back(scene);
            }
        }
    }
    return files;
}

void showPageSheet(Editor& editor) {
    std::vector<Path> files = scenesOnPage(editor);
    std::erase(files, editor.document().origin.file);
    files.insert(files.begin(), Path());
    std::ranges::copy(fontFilesIn(editor.host().page()->givenFolders(), {}), std::back_inserter(files));
    ChoiceSheet sheet{.title = "Save as page",
                      .question =
                          "One file, which holds Frusta and opens on these, in the order of their names. "
                          "Their models, answers and code go with them.",
                      .verb = "Save page"};
    for (const Path& file : files) {
        sheet.rows.emplace_back(file.empty() ? nameOf(editor.document().origin) + ", as it is now"
                                             : nameOf(OpenRequest{file}),
                                true);
    }
    sheet.answer = [&editor, files](const std::vector<std::size_t>& chosen) {
        std::vector<Path> taken(chosen.size());
        std::ranges::transform(chosen, taken.begin(), [&files](std::size_t row) { return files[row]; });
        saveAsPage(editor, taken);
    };
    editor.show(std::move(sheet));
}

void saveAsPage(Editor& editor, const std::vector<Path>& files) {
    if (std::ranges::none_of(files, [](const Path& file) { return file.empty() || isSceneFile(file); })) {
        throw Error("choose at least one scene for the page.");
    }
    editor.loader().start("Writing the page", [&editor, files](Progress& progress) -> Loader::Finish {
        std::vector<std::optional<Scene>> scenes;
        scenes.reserve(files.size());
        for (const Path& file : files) {
            scenes.push_back(isSceneFile(file) ? std::optional(openScene({file}, progress)) : std::nullopt);
        }
        return [&editor, files, scenes] {
            Page& page = *editor.host().page();
            const Path scratch = page.scratchFolder();
            const std::string stem = stemOf(editor.document().origin);
            std::vector<PageFile> held;
            for (std::size_t i = 0; i < files.size(); ++i) {
                if (files[i].empty()) {
                    addScene(held, editor.keptScene(), pathFromUtf8(stem + ".toml"), scratch);
                } else if (const Document* kept = editor.shelf().find({files[i]}); scenes[i]) {
                    addScene(held, kept != nullptr ? kept->history.scene() : *scenes[i], files[i], scratch);
                } else {
                    held.push_back({nameAmong(held, files[i]), files[i]});
                }
            }
            std::uintmax_t bytes = 0;
            for (const PageFile& file : held) {
                bytes += std::filesystem::file_size(file.source);
            }
            if (bytes > limits::pageBytes) {
                throw Error("these files are together larger than the limit of {} MB for a page.",
                            limits::pageBytes >> 20);
            }
            page.saveCopy(stem + ".html", held);
            editor.notifySaved(pathFromUtf8(stem + ".html"));
        };
    });
}

} // namespace frusta
