#include "ui/layout.h"

#include "ui/bars.h"

namespace frusta::ui {

void fitToWindow(Skin& skin, Editor& editor, ivec2 size, double contentScale) {
    // Text is this much larger in a presentation, on a screen 1080 pixels high.
    constexpr double presentationScale = 1.9;
    constexpr double narrowBelow = 860;
    constexpr double compactBelow = 860;
    Display& display = editor.display();
    const double usual = contentScale * display.textSize;
    const double unit =
        display.presenting() ? std::max(usual, std::round(8 * presentationScale * size.y / 1080) / 8) : usual;
    display.leastText = Display().leastText * std::min(contentScale, unit);
    skin.apply(editor.theme(), static_cast<float>(unit), size.y < compactBelow * usual);
    if (const bool narrow = size.x < narrowBelow * usual; size.x > 0 && narrow != display.narrow) {
        display.narrow = narrow;
        display.inspectorWanted.reset();
    }
}

Layout windowLayoutOf(const Editor& editor, const Skin& skin, ivec2 size, float inspectorWidth,
                      float codeShare) {
    Layout layout{.window = size, .unit = skin.unit, .theme = skin.theme};
    if (!editor.display().presenting()) {
        layout.menuHeight = std::round(34 * skin.unit);
        layout.statusHeight = std::round(26 * skin.unit);
        layout.inspectorWidth = editor.display().showsInspector() ? inspectorWidth : 0;
        layout.codeWidth =
            editor.scene().source ? std::round((layout.window.x - layout.inspectorWidth) * codeShare) : 0;
    }
    const glm::vec2 room = layout.window - glm::vec2(layout.inspectorWidth + layout.codeWidth,
                                                     layout.menuHeight + layout.statusHeight);
    layout.notesHeight = std::max(notesHeight(editor, skin, {room.x, room.y}), 0.0F);
    layout.views = glm::max(room - glm::vec2(0, layout.notesHeight), 1.0F);
    return layout;
}

} // namespace frusta::ui
