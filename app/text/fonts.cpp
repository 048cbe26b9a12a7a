#include "text/fonts.h"

#include "base/resources.h"

#include <hb.h>

namespace frusta {
namespace {

std::string_view resourceOf(Font font) {
    constexpr std::array<std::string_view, 3> names{"fonts/regular", "fonts/bold", "fonts/mono"};
    return names[static_cast<std::size_t>(font)];
}

/// The embedded fonts were chosen for these. What they have of other scripts is a last resort.
bool isOfEmbeddedScripts(char32_t letter) {
    const hb_script_t script = hb_unicode_script(hb_unicode_funcs_get_default(), letter);
    const bool arabicPunctuation = letter >= 0x600 && letter <= 0x6FF;
    return !arabicPunctuation &&
           (script == HB_SCRIPT_COMMON || script == HB_SCRIPT_INHERITED || script == HB_SCRIPT_LATIN ||
            script == HB_SCRIPT_GREEK || script == HB_SCRIPT_CYRILLIC);
}

} // namespace

std::string_view fontFile(Font font) {
    return resource(resourceOf(font));
}

const Face& Fonts::embeddedFile(std::string_view name) {
    const auto found = embedded_.find(name);
    return (found != embedded_.end() ? found : embedded_.emplace(name, FontFile{resource(name)}).first)
        ->second;
}

const Face& Fonts::embedded(Font font) {
    return embeddedFile(resourceOf(font));
}

const Face& Fonts::math() {
    return embeddedFile("fonts/math");
}

const Face* Fonts::installedWith(char32_t letter, bool bold) {
    const auto place = fallback_ == Fallback::System ? systemFontWith(letter, bold) : std::nullopt;
    if (!place) {
        return nullptr;
    }
    auto found = installed_.find(*place);
    if (found == installed_.end()) {
        // A file that cannot be read gives an empty blob, and so a face without letters.
        const std::shared_ptr<hb_blob_t> blob(hb_blob_create_from_file(place->path.c_str()), hb_blob_destroy);
        unsigned length = 0;
        const char* bytes = hb_blob_get_data(blob.get(), &length);
        found = installed_.emplace(*place, FontFile{{bytes, length}, place->index, blob}).first;
    }
    return found->second.glyphOf(letter) != 0 ? &found->second : nullptr;
}

const Face* Fonts::standInFor(char32_t letter, Font font) {
    const Face* builtIn = nullptr;
    for (const Face* face : {&embedded(Font::Regular), &embedded(Font::Mono), &math()}) {
        builtIn = builtIn == nullptr && face->glyphOf(letter) != 0 ? face : builtIn;
    }
    if (builtIn != nullptr && isOfEmbeddedScripts(letter)) {
        return builtIn;
    }
    const Face* installed = installedWith(letter, font == Font::Bold);
    return installed != nullptr ? installed : builtIn;
}

const Face* Fonts::faceWith(char32_t letter, Font font) {
    if (const Face& own = embedded(font); own.glyphOf(letter) != 0 && isOfEmbeddedScripts(letter)) {
        return &own;
    }
    const auto [entry, isNew] = standIns_.try_emplace({letter, font});
    if (isNew) {
        entry->second = standInFor(letter, font);
    }
    return entry->second;
}

} // namespace frusta
