#include "figure/proofreading.h"

#include "base/text.h"
#include "platform/system/system_fonts.h"
#include "text/formula.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace frusta {
namespace {

struct Passage {
    std::string_view key;
    std::string_view text;
    bool math;
    bool inFigure;
    std::string owner; ///< Empty for the scene itself.
};

/// Only those that could have something wrong, since a scene may have thousands of plain ones.
std::vector<Passage> passagesOf(const Scene& scene, const Arrangement& arrangement) {
    const auto isSuspect = [](std::string_view text) {
        return std::ranges::any_of(text, [](char byte) { return byte == '$' || (byte & 0x80) != 0; });
    };
    std::vector<Passage> passages;
    const auto add = [&](Passage passage, std::string_view kind = {}, std::string_view name = {}) {
        if (isSuspect(passage.text)) {
            const std::string_view quote = kind == "annotation" || kind == "task" ? "" : "\"";
            passage.owner = kind.empty() ? "" : fmt::format(" of {} {}{}{}", kind, quote, name, quote);
            passages.push_back(std::move(passage));
        }
    };
    const bool labelled = arrangement.margins;
    const auto isOnShow = [&](const std::string& view) {
        return labelled && (view.empty() || arrangement.shows(findView(scene, view).value_or(0)));
    };
    add({"title", scene.title, scene.math, labelled && scene.look.heading});
    add({"notes", scene.notes, scene.math, false});
    add({"answer", scene.answer, scene.math, false});
    add({"caption", scene.caption, scene.math, labelled});
    for (std::size_t i = 0; i < scene.views.size(); ++i) {
        const View& view = scene.views[i];
        const bool shown = labelled && arrangement.shows(i);
        add({"name", view.name, scene.math, shown && scene.look.labels && view.title.empty()}, "view",
            view.name);
        add({"title", view.title, true, shown && scene.look.labels}, "view", view.name);
        add({"caption", view.caption, scene.math, shown}, "view", view.name);
    }
    for (const Object& object : scene.objects) {
        add({"name", object.name, false, false}, "object", object.name);
        add({"label", object.label, true, isOnShow(object.view)}, "object", object.name);
    }
    for (std::size_t i = 0; i < scene.annotations.size(); ++i) {
        add({"text", scene.annotations[i].text, true, isOnShow(scene.annotations[i].view)}, "annotation",
            std::to_string(i + 1));
    }
    for (std::size_t i = 0; i < scene.tasks.size(); ++i) {
        const Task& task = scene.tasks[i];
        add({"question", task.question, true, false}, "task", std::to_string(i + 1));
        add({"hint", task.hint, true, false}, "task", std::to_string(i + 1));
        add({"solution", task.solution, true, false}, "task", std::to_string(i + 1));
    }
    for (const auto& [key, name] : scene.names) {
        add({"name", name, true, labelled}, "label", key);
    }
    return passages;
}

std::optional<std::string> sentenceOnMissing(const std::u32string& all) {
    constexpr std::size_t mostNamed = 5;
    const std::set<char32_t> letters(all.begin(), all.end());
    if (letters.empty()) {
        return std::nullopt;
    }
    std::vector<std::string> names;
    for (const char32_t letter : letters) {
        if (names.size() == mostNamed) {
            names.push_back(fmt::format("{} more", letters.size() - mostNamed));
            break;
        }
        names.push_back(fmt::format("{} (U+{:04X})", utf8Of(letter), static_cast<std::uint32_t>(letter)));
    }
    return fmt::format("no {} has {}, so a box stands in for {}.{}",
                       seesInstalledFonts() ? "installed font" : "font of this page",
                       listed(std::vector<std::string_view>(names.begin(), names.end()), "or"),
                       letters.size() == 1 ? "that letter" : "each",
                       seesInstalledFonts() ? "" : " Drop a font file on the page.");
}

} // namespace

std::vector<FormulaMistake> formulaMistakesOf(const Scene& scene, const Arrangement& arrangement) {
    std::vector<FormulaMistake> mistakes;
    for (const Passage& passage : passagesOf(scene, arrangement)) {
        if (const auto mistake = passage.math ? mistakeIn(passage.text) : std::nullopt) {
            mistakes.push_back(
                {fmt::format("a formula in the {}{} has a mistake {}", passage.key, passage.owner, *mistake),
                 passage.inFigure});
        }
    }
    return mistakes;
}

std::optional<std::string> missingLettersOf(const Scene& scene, const Typefaces& typefaces) {
    std::u32string missing;
    for (const Passage& passage : passagesOf(scene, {})) {
        missing += typefaces.set(passage.text, {.math = passage.math})->missing;
    }
    return sentenceOnMissing(missing);
}

std::optional<std::string> missingLettersOf(const Figure& figure, const Typefaces& typefaces) {
    std::u32string missing;
    for (const Panel& panel : figure.panels) {
        for (const Mark& mark : panel.marks) {
            if (const auto* text = std::get_if<TextMark>(&mark)) {
                missing += typefaces.set(text->text, text->style)->missing;
            }
        }
    }
    return sentenceOnMissing(missing);
}

} // namespace frusta
