#include "editor/editor.h"

#include "base/text.h"
#include "code/reader.h"
#include "code/rewriting.h"
#include "diagnose/fixes.h"
#include "scene/framing.h"
#include "scene/links.h"
#include "scene/presets.h"
#include "scene/view_list.h"

#include <algorithm>

namespace frusta::ui {

Editor::Editor() : history(defaultScene()) {
    std::error_code gone;
    folder = std::filesystem::current_path(gone);
    adopt(defaultScene(), {});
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

void Editor::present(bool on) {
    presenting = on;
    notesShown = !on;
    unsavedBeforeShow_ = history.unsaved();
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
    change([this](Scene& edited) { fitView(edited, view, arrangement()); });
}

void Editor::choosePreset(std::size_t preset) {
    change([this, preset](Scene& edited) {
        View& target = edited.views[view];
        applyPreset(target, preset, edited.objects);
        followPresetName(edited, view, preset);
        if (!target.observes.empty()) {
            fitView(edited, view, arrangement());
        }
    });
}

void Editor::observeSideOn() {
    change([this](Scene& edited) { frusta::observeSideOn(edited, view, arrangement()); });
}

void Editor::observe() {
    changeViews([this](Scene& edited) {
        const std::size_t observed =
            findView(edited, edited.views[view].locked ? "" : edited.views[view].observes).value_or(view);
        addObserver(edited, observed, arrangement());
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
        } else if (const std::vector<View> better = mendings(finding.id, *worldOf(edited.objects), shot);
                   !better.empty()) {
            // A change that the code can say goes before one that only the view would have.
            std::optional<Source> rewritten;
            for (std::size_t i = 0; i < better.size() && edited.source && !rewritten; ++i) {
                rewritten = code::withArgumentsOf(better[i], *edited.source);
            }
            if (rewritten) {
                edited.source = rewritten;
                code::reread(edited);
            } else {
                edited.views[viewNamed(edited, better[0].name)] = better[0];
            }
            notice = {edited.source && !rewritten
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
    const std::vector<Shot> shots = shotsOf(scene(), arrangement());
    return code::written(maximised ? std::span(shots).subspan(view, 1) : std::span(shots), form);
}

} // namespace frusta::ui
