#pragma once

#include "editor/open_task.h"
#include "editor/recovery.h"

namespace frusta {

enum class Tab { Arguments, Options, Objects, Trace, Compare, Depth, Style, Draw, Tasks };
inline constexpr std::array<std::string_view, 9> tabNames{"Camera", "View",  "Objects", "Trace", "Compare",
                                                          "Depth",  "Style", "Draw",    "Tasks"};

/// Where the user is in a scene. It is neither saved nor undone.
struct Selection {
    std::size_t view = 0;
    std::size_t object = 0;
    std::size_t task = 0;
    Tab tab = Tab::Arguments;
    bool ownCamera = false; ///< Of an observer, its own camera is on show, and not the one that it observes.
    bool maximised = false;
    bool answerShown = false;
    bool camerasDeclined = false;       ///< The offer of a model's cameras has been sent away.
    std::optional<Author> drawn;        ///< The annotation or label that the Draw tab edits.
    std::optional<AnnotationType> tool; ///< What a click in a view places.
    bool wordsWanted = false;           ///< The keyboard is to go to the words of `drawn`.
};

/// A scene that is open, with all that is needed to leave it and to come back.
struct Document {
    /// It selects the view under study: one that is observed or compared, or else the last.
    Document(const Scene& scene, OpenRequest from, std::size_t ordinal, Host& host);

    History history;
    Selection selection;
    std::optional<OpenTask> task;
    std::map<std::size_t, OpenTask> tries; ///< Those that were left, by their places.
    std::size_t number;          ///< No two have the same, so a panel can tell when to drop what it kept.
    OpenRequest origin;          ///< Where the scene came from, or was last saved to.
    Scene opened;                ///< What a view is reset to.
    std::optional<Scene> stored; ///< What opening `origin` again would give, if that is known.
    std::optional<CarriedChoices> exportedAs; ///< How it was exported, if it is a figure.
    /// A lesson, or a page of a presentation. Once it is left, its changes are not work to be asked about.
    bool demonstration;
    Recovery recovery;

    [[nodiscard]] bool edited() const { return history.unsaved() || history.canUndo(); }
};

/// Its file's name, its lesson's, or "Untitled".
[[nodiscard]] std::string nameOf(const OpenRequest& origin);
/// What a file that is made from it is called, without an ending.
[[nodiscard]] std::string stemOf(const OpenRequest& origin);
[[nodiscard]] bool isLesson(const OpenRequest& origin);

} // namespace frusta
