#include "exercises/wording.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/resources.h"
#include "base/text.h"
#include "scene/keyed_texts.h"
#include "text/formula.h"
#include "text/letters.h"

#include <algorithm>
#include <functional>

namespace frusta {
namespace {

struct Blank {
    std::string_view name;
    bool bracketed;
    bool inFormula;
};

/// An @ that starts no such blank is text.
std::string withBlanksFilled(std::string_view text, const std::function<std::string(const Blank&)>& fill) {
    constexpr std::string_view nameLetters =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_()";
    const std::vector<Letter> letters = lettersOf(text, true);
    std::string filled;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const std::size_t end = text[i] == '@' ? text.find_first_not_of(nameLetters, i + 1) : text.size();
        if (end >= text.size() || text[end] != '@' || end == i + 1) {
            filled += text[i];
            continue;
        }
        const std::string_view name = text.substr(i + 1, end - i - 1);
        const bool bracketed = name.starts_with('(') && name.ends_with(')');
        const auto letter = std::ranges::upper_bound(letters, i, {}, &Letter::end);
        filled += fill({bracketed ? name.substr(1, name.size() - 2) : name, bracketed,
                        letter != letters.end() && letter->formula});
        i = end;
    }
    return filled;
}

std::string fitted(const std::string& filler, const Blank& blank) {
    if (!filler.starts_with('$') || filler.find('$', 1) + 1 != filler.size()) {
        return blank.inFormula ? fmt::format(R"(\text{{{}}})", filler) : filler;
    }
    std::string tex = filler.substr(1, filler.size() - 2);
    if (blank.bracketed && (tex.starts_with('-') || tex.find('/') != std::string::npos)) {
        tex = "(" + tex + ")";
    }
    // The braces keep it apart from a command before it, and whole under a power after it.
    return blank.inFormula ? "{" + tex + "}" : "$" + tex + "$";
}

std::string_view tableOfKey(std::string_view key) {
    return key.substr(0, key.find('.'));
}

std::vector<std::string_view> namesIn(std::string_view text) {
    std::vector<std::string_view> names;
    static_cast<void>(withBlanksFilled(text, [&names](const Blank& blank) {
        names.push_back(blank.name);
        return "";
    }));
    return names;
}

/// A question that leaves out one of its numbers cannot be answered.
void checkQuestion(const KeyedText& known, const KeyedText& own) {
    for (const std::string_view name : namesIn(known.text)) {
        if (std::ranges::count(namesIn(own.text), name) == 0) {
            throw Error("{} lacks @{}@, without which it cannot be answered.", own.key, name);
        }
    }
}

void checkAgainst(const std::vector<KeyedText>& builtIn, const KeyedText& own) {
    std::vector<std::string_view> keys;
    std::vector<std::string_view> names;
    for (const KeyedText& known : builtIn) {
        keys.push_back(known.key);
        if (tableOfKey(known.key) == tableOfKey(own.key)) {
            std::ranges::copy(namesIn(known.text), std::back_inserter(names));
        }
    }
    if (std::ranges::count(keys, own.key) == 0) {
        const auto nearest = nearestWord(own.key, keys);
        throw Error("there is no text called \"{}\". {}", own.key,
                    nearest ? fmt::format("Did you mean \"{}\"?", *nearest)
                            : "frusta worksheet --print-wording lists them.");
    }
    if (codePoints(own.text).size() > limits::passageLength / 4) {
        throw Error("{} is longer than the limit of {}.", own.key,
                    counted(limits::passageLength / 4, "character"));
    }
    const KeyedText& usual = *std::ranges::find(builtIn, own.key, &KeyedText::key);
    // Such as a title, which the menu shows before there is any exercise.
    if (namesIn(usual.text).empty() && !own.key.ends_with(".hint")) {
        names.clear();
    }
    std::ranges::sort(names);
    names.erase(std::unique(names.begin(), names.end()), names.end());
    const std::string tried = withBlanksFilled(own.text, [&](const Blank& blank) {
        if (std::ranges::count(names, blank.name) == 0) {
            throw Error("{} has no @{}@. {}", own.key, blank.name,
                        names.empty() ? "It takes no names." : suggestion(blank.name, names));
        }
        return fitted("$1$", blank);
    });
    if (const auto mistake = mistakeIn(tried)) {
        throw Error("a formula in {} has a mistake {}", own.key, *mistake);
    }
    if (own.key.find(".question") != std::string::npos) {
        checkQuestion(usual, own);
    }
}

const std::vector<KeyedText>& builtInTexts() {
    static const std::vector<KeyedText> texts = textsInToml(builtInWordingText(), "the built-in wording");
    return texts;
}

} // namespace

Wording::Wording() {
    for (const KeyedText& known : builtInTexts()) {
        templates_.emplace(known.key, known.text);
    }
}

Wording::Wording(std::string_view toml, std::string_view source) : Wording() {
    for (const KeyedText& own : textsInToml(toml, source)) {
        try {
            checkAgainst(builtInTexts(), own);
        } catch (const Error& error) {
            throw Error("{}:{}: {}", source, own.line, error.what());
        }
        templates_[own.key] = trimmed(own.text);
    }
}

std::string Wording::operator()(std::string_view key, const Fillers& fillers) const {
    return withBlanksFilled(templates_.at(std::string(key)), [&](const Blank& blank) {
        const auto found = fillers.find(blank.name);
        if (found == fillers.end()) {
            throw Error("the wording of {} uses @{}@, which has no value there.", key, blank.name);
        }
        return fitted(found->second, blank);
    });
}

std::string_view builtInWordingText() {
    return resource("exercises/wording.toml");
}

Wording wordingIn(const std::optional<Path>& file) {
    return file ? Wording(decodedText(readBytes(*file, limits::wordingBytes)), utf8Of(*file)) : Wording();
}

std::string asWords(std::string_view text) {
    return replaced(text, "$", "\\$");
}

} // namespace frusta
