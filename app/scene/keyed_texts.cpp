#include "scene/keyed_texts.h"

#include "scene/toml_values.h"

namespace frusta {
namespace {

void collectTexts(const toml::table& table, const std::string& prefix, std::vector<KeyedText>& texts) {
    for (const auto& [name, value] : table) {
        const std::string key = prefix + std::string(name.str());
        if (const toml::table* inner = value.as_table()) {
            collectTexts(*inner, key + ".", texts);
        } else {
            texts.push_back({key, textFrom(value, key), value.source().begin.line});
        }
    }
}

} // namespace

std::vector<KeyedText> textsInToml(std::string_view toml, std::string_view source) {
    try {
        std::vector<KeyedText> texts;
        collectTexts(parseToml(toml), "", texts);
        return texts;
    } catch (const ErrorAtLine& error) {
        throw Error("{}:{}: {}", source, error.line, error.what());
    }
}

} // namespace frusta
