#include "ui/skin.h"

#include "text/typefaces.h"

#include <imgui_freetype.h>
#include <imgui_impl_opengl3.h>

#include <cmath>
#include <utility>

namespace frusta::ui {
namespace {

/// Pairs of first and last: Latin, Greek, Cyrillic, punctuation, super- and subscripts, arrows and operators.
constexpr std::array<ImWchar, 23> characterRanges{
    0x0020, 0x017F, 0x1D40, 0x1D40, 0x2248, 0x2248, 0x0218, 0x021B, 0x0386, 0x03CE, 0x0400, 0x0491,
    0x2010, 0x2033, 0x2070, 0x208E, 0x2190, 0x2194, 0x2212, 0x221E, 0x2260, 0x2265, 0};

ImFont* addFont(Font font, float height, bool asFallback = false) {
    const std::string_view file = fontFile(font);
    ImFontConfig config;
    config.FontDataOwnedByAtlas = false; // So the bytes are only read, despite the pointer's type.
    config.Name[0] = initialOf(font);
    config.MergeMode = asFallback;
    ImFont* added = ImGui::GetIO().Fonts->AddFontFromMemoryTTF(
        const_cast<char*>(file.data()), static_cast<int>(file.size()), std::round(height), &config,
        characterRanges.data());
    return font == Font::Mono ? added : addFont(Font::Mono, height, true);
}

void loadFonts(Skin& skin) {
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    const bool wasUploaded = atlas.IsBuilt();
    atlas.Clear();
    atlas.FontBuilderIO = ImGuiFreeType::GetBuilderForFreeType();
    atlas.FontBuilderFlags = ImGuiFreeTypeBuilderFlags_LightHinting;
    skin.regular = addFont(Font::Regular, 17 * skin.unit);
    skin.bold = addFont(Font::Bold, 17 * skin.unit);
    skin.small = addFont(Font::Regular, 15 * skin.unit);
    skin.large = addFont(Font::Bold, 22 * skin.unit);
    skin.mono = addFont(Font::Mono, 15 * skin.unit);
    atlas.Build(); // The layout measures text before the next frame begins.
    if (wasUploaded) {
        ImGui_ImplOpenGL3_DestroyFontsTexture();
        ImGui_ImplOpenGL3_CreateFontsTexture();
    }
}

void setSizes(ImGuiStyle& style, float unit, bool compact) {
    style.WindowPadding = {12, 10};
    style.FramePadding = {8, compact ? 3.0F : 4.0F};
    style.ItemSpacing = {6, compact ? 3.0F : 5.0F};
    style.ItemInnerSpacing = {7, 4};
    style.ScrollbarSize = 11;
    style.WindowRounding = style.PopupRounding = 7;
    style.FrameRounding = style.GrabRounding = style.ChildRounding = 5;
    style.ScaleAllSizes(unit);
    style.WindowMinSize = {1, 1};
    style.CircleTessellationMaxError = 0.5F; // Corners make most of a panel's triangles.
    style.FrameBorderSize = 1;
    style.WindowBorderSize = 1;
}

void setColors(ImGuiStyle& style, const Palette& palette) {
    const auto set = [&style](Color color, std::initializer_list<ImGuiCol> slots) {
        for (const ImGuiCol slot : slots) {
            style.Colors[slot] = ImGui::ColorConvertU32ToFloat4(packed(color));
        }
    };
    set(palette.ink, {ImGuiCol_Text});
    set(palette.faint, {ImGuiCol_TextDisabled, ImGuiCol_ScrollbarGrabHovered, ImGuiCol_ScrollbarGrabActive});
    set(palette.paper,
        {ImGuiCol_WindowBg, ImGuiCol_PopupBg, ImGuiCol_MenuBarBg, ImGuiCol_FrameBg, ImGuiCol_Button});
    set(palette.rule, {ImGuiCol_Border, ImGuiCol_Separator, ImGuiCol_ScrollbarGrab});
    set(faded(palette.paper, 0),
        {ImGuiCol_ChildBg, ImGuiCol_ScrollbarBg, ImGuiCol_BorderShadow, ImGuiCol_NavHighlight});
    set(mixed(palette.paper, palette.accent, 0.08),
        {ImGuiCol_FrameBgHovered, ImGuiCol_ButtonHovered, ImGuiCol_FrameBgActive});
    set(faded(palette.accent, 0.11), {ImGuiCol_HeaderHovered});
    set(faded(palette.accent, 0.18), {ImGuiCol_Header, ImGuiCol_HeaderActive, ImGuiCol_ButtonActive});
    set(faded(palette.accent, 0.3), {ImGuiCol_TextSelectedBg});
    set(palette.accent,
        {ImGuiCol_CheckMark, ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive, ImGuiCol_PlotHistogram});
    set(faded(rgb(0x0b0e14), 0.35), {ImGuiCol_ModalWindowDimBg});
}

} // namespace

void Skin::apply(Theme newTheme, float newUnit, bool newCompact) {
    if (newTheme == theme && newUnit == unit && newCompact == compact) {
        return;
    }
    theme = newTheme;
    compact = newCompact;
    if (std::exchange(unit, newUnit) != newUnit) {
        loadFonts(*this);
    }
    ImGuiStyle& style = ImGui::GetStyle() = ImGuiStyle();
    setSizes(style, unit, compact);
    setColors(style, paletteOf(theme));
}

} // namespace frusta::ui
