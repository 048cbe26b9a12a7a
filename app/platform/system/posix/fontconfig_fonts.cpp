#include "platform/system/system_fonts.h"

#include <fontconfig/fontconfig.h>

#include <memory>
#include <span>
#include <string_view>

namespace frusta {
namespace {

using FontList = std::unique_ptr<FcFontSet, decltype(&FcFontSetDestroy)>;

/// Every font, the nearest to a sans serif of that weight first.
FontList fontsByPreference(FcConfig* config, int weight) {
    const std::unique_ptr<FcPattern, decltype(&FcPatternDestroy)> wanted(FcPatternCreate(), FcPatternDestroy);
    FcPatternAddString(wanted.get(), FC_FAMILY, reinterpret_cast<const FcChar8*>("sans-serif"));
    FcPatternAddInteger(wanted.get(), FC_WEIGHT, weight);
    FcConfigSubstitute(config, wanted.get(), FcMatchPattern);
    FcDefaultSubstitute(wanted.get());
    FcResult result = FcResultMatch;
    return {FcFontSort(config, wanted.get(), FcFalse, nullptr, &result), FcFontSetDestroy};
}

std::string_view propertyOf(const FcPattern* font, const char* name) {
    FcChar8* text = nullptr;
    return FcPatternGetString(font, name, 0, &text) == FcResultMatch ? reinterpret_cast<const char*>(text)
                                                                     : "";
}

bool drawsInOutline(const FcPattern* font, char32_t letter) {
    FcCharSet* letters = nullptr;
    if (FcPatternGetCharSet(font, FC_CHARSET, 0, &letters) != FcResultMatch ||
        FcCharSetHasChar(letters, letter) == FcFalse) {
        return false;
    }
    FcBool outline = FcFalse;
    FcBool colored = FcFalse;
    FcPatternGetBool(font, FC_OUTLINE, 0, &outline);
    FcPatternGetBool(font, FC_COLOR, 0, &colored);
    const std::string_view format = propertyOf(font, FC_FONTFORMAT);
    return outline == FcTrue && colored == FcFalse && (format == "TrueType" || format == "CFF") &&
           propertyOf(font, FC_FILE).find(".woff") == std::string_view::npos;
}

} // namespace

std::optional<FontPlace> systemFontWith(char32_t letter, bool bold) {
    static const std::unique_ptr<FcConfig, decltype(&FcConfigDestroy)> config(FcInitLoadConfigAndFonts(),
                                                                              FcConfigDestroy);
    if (!config) {
        return std::nullopt;
    }
    static const FontList regularFonts = fontsByPreference(config.get(), FC_WEIGHT_REGULAR);
    static const FontList boldFonts = fontsByPreference(config.get(), FC_WEIGHT_BOLD);
    const FcFontSet* fonts = (bold ? boldFonts : regularFonts).get();
    if (fonts == nullptr) {
        return std::nullopt;
    }
    for (const FcPattern* font : std::span(fonts->fonts, static_cast<std::size_t>(fonts->nfont))) {
        if (drawsInOutline(font, letter)) {
            FontPlace place{std::string(propertyOf(font, FC_FILE))};
            FcPatternGetInteger(font, FC_INDEX, 0, &place.index);
            return place;
        }
    }
    return std::nullopt;
}

} // namespace frusta
