#include "code/libraries/matrix/dialect.h"

#include <algorithm>
#include <unordered_map>

namespace frusta::code {
namespace {

using ListingIndex = std::unordered_map<std::string_view, std::vector<Listing>>;

ListingIndex indexOfListings() {
    ListingIndex index;
    for (const Dialect* dialect : allDialects()) {
        for (const Signature& form : dialect->forms) {
            for (const std::string_view name : wordsIn(form.names)) {
                index[name].push_back({.dialect = dialect,
                                       .form = &form,
                                       .row = {.qualifier = wordsIn(dialect->qualifiers)[0],
                                               .name = name,
                                               .action = form.action,
                                               .output = dialect->output,
                                               .radians = dialect->habits.radians,
                                               .habits = dialect->habits}});
            }
        }
    }
    return index;
}

} // namespace

std::vector<std::string_view> wordsIn(std::string_view list) {
    std::vector<std::string_view> words;
    while (!list.empty()) {
        words.push_back(list.substr(0, list.find(' ')));
        list.remove_prefix(std::min(words.back().size() + 1, list.size()));
    }
    return words;
}

bool isAmong(std::string_view word, std::string_view list) {
    for (std::size_t at = word.empty() ? list.size() : list.find(word); at < list.size();
         at = list.find(word, at + 1)) {
        const std::size_t end = at + word.size();
        if ((at == 0 || list[at - 1] == ' ') && (end == list.size() || list[end] == ' ')) {
            return true;
        }
    }
    return false;
}

bool Dialect::speaks(Language language) const {
    return languages.empty() || isAmong(languageNames[static_cast<std::size_t>(language)], languages);
}

bool Dialect::answersTo(std::string_view qualifier, Language language) const {
    return (qualifiers == "*" || isAmong(qualifier.empty() ? "-" : qualifier, qualifiers)) &&
           speaks(language);
}

std::span<const Dialect* const> allDialects() {
    static const std::vector<const Dialect*> all = [] {
        std::vector<const Dialect*> dialects;
        for (const auto library :
             {fixedFunctionDialects, cglmDialects, vmathDialects, glmDialects, angelDialects, androidDialects,
              glMatrixDialects, m4Dialects, qtDialects, jomlDialects, cuonDialects, pyrrDialects,
              numPyDialects, dotNetDialects, directXDialects}) {
            for (const Dialect& dialect : library()) {
                dialects.push_back(&dialect);
            }
        }
        // Where names are shared, the library that the text mentions comes first.
        std::ranges::stable_partition(dialects,
                                      [](const Dialect* dialect) { return !dialect->signs.empty(); });
        return dialects;
    }();
    return all;
}

std::span<const Listing> listingsOf(std::string_view name) {
    static const ListingIndex index = indexOfListings();
    auto found = index.find(name);
    if (found == index.end()) {
        for (const std::string_view suffix : {"ZO", "NO", "zo", "no", "_", "RH", "LH", "_rh", "_lh"}) {
            name.remove_suffix(name.ends_with(suffix) ? suffix.size() : 0);
        }
        name.remove_suffix(name.starts_with("gl") && (name.ends_with('f') || name.ends_with('d')) ? 1 : 0);
        found = index.find(name);
    }
    return found == index.end() ? std::span<const Listing>() : found->second;
}

} // namespace frusta::code
