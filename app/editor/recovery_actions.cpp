#include "editor/recovery_actions.h"

#include "base/limits.h"
#include "scene/scene_file.h"

namespace frusta {
namespace {

void takeBack(Editor& editor, const Orphan& orphan, const Scene& scene, Leaving leaving) {
    editor.adopt(scene, orphan.origin, leaving);
    Document& document = editor.document();
    document.stored.reset();
    document.demonstration = false;
    document.history.markUnsaved();
    document.recovery.keep(document.history, document.origin);
    removeCopy(orphan.copy);
}

} // namespace

void offerRecovery(Editor& editor) {
    if (const std::vector<Orphan> orphans = orphansOf(editor.host()); !orphans.empty() && !editor.asking()) {
        editor.show(RecoveryQuestion{orphans.back()});
    }
}

void recoverDocument(Editor& editor, const Orphan& orphan) {
    editor.loader().start("Recovering the scene", [&editor, orphan](Progress& progress) -> Loader::Finish {
        return [&editor, orphan, loaded = openScene({orphan.copy}, progress)] {
            takeBack(editor, orphan, loaded, Leaving::Close);
        };
    });
}

void resumeDocuments(Editor& editor, Opening opening) {
    opening.leaving = Leaving::Shelve;
    const std::vector<Orphan> orphans = orphansOf(editor.host());
    editor.loader().start(
        "Opening the scene", [&editor, opening, orphans](Progress& progress) -> Loader::Finish {
            std::vector<std::pair<Orphan, Scene>> found;
            for (const Orphan& orphan : orphans) {
                try {
                    ModelSource models({}, progress, true);
                    const std::string text = readBytes(orphan.copy, limits::sceneBytes);
                    Scene scene = readScene(text, nameOf(orphan.origin), models);
                    found.emplace_back(orphan,
                                       scene.source ? openScene({orphan.copy}, progress) : std::move(scene));
                } catch (const Error& error) {
                    progress.warn(fmt::format("Unsaved work could not be brought back. {}", error.what()));
                }
            }
            return [&editor, opening, found, warnings = progress.warnings()] {
                std::optional<std::size_t> wanted;
                for (const auto& [orphan, scene] : found) {
                    takeBack(editor, orphan, scene, Leaving::Shelve);
                    if (orphan.origin.file == opening.request.file &&
                        orphan.origin.lesson == opening.request.lesson) {
                        wanted = editor.document().number;
                    }
                }
                if (wanted) {
                    editor.bringBack(*wanted, Leaving::Shelve);
                } else {
                    openDocument(editor, opening);
                }
                if (found.size() > (wanted ? 1U : 0U)) {
                    editor.notify("Your unsaved work is kept. The File menu leads back to it.");
                }
                editor.remarkOn(warnings);
            };
        });
}

} // namespace frusta
