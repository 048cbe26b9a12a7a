#include "ui/layout.h"

#include "ui/bars.h"

namespace frusta::ui {
namespace {

enum class Side { Left, Right, Top, Bottom };

Area cutFrom(Area& room, Side side, float length) {
    const int axis = side == Side::Left || side == Side::Right ? 0 : 1;
    Area part = room;
    part.size[axis] = std::round(length);
    room.size[axis] -= part.size[axis];
    if (side == Side::Left || side == Side::Top) {
        room.at[axis] += part.size[axis];
    } else {
        part.at[axis] += room.size[axis];
    }
    return part;
}

/// As a phone is held. The panels then go under the views.
bool isUpright(const Display& display, ivec2 size) {
    return display.narrow && size.y > 1.2 * size.x;
}

} // namespace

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
    // Labels as large as the panels' text would cover the views of a phone, which is held closer.
    skin.labelUnit = skin.unit * (isUpright(display, size) && size.x < 480 * usual ? 0.75 : 1);
    display.tasked = editor.task().has_value();
    display.roomBelow = isUpright(display, size) && (!editor.scene().source || display.tasked);
}

Layout windowLayoutOf(const Editor& editor, const Skin& skin, ivec2 size, const Wishes& wishes) {
    const Display& display = editor.display();
    Layout layout{.window = size, .unit = skin.unit, .theme = skin.theme};
    Area room{.size = size};
    if (display.embedded) {
        layout.strip = cutFrom(room, Side::Bottom, std::min(wishes.stripHeight, room.size.y / 2));
    } else if (!display.presenting()) {
        layout.menus = cutFrom(room, Side::Top, 34 * skin.unit);
        layout.status = cutFrom(room, Side::Bottom, 26 * skin.unit);
        const bool upright = isUpright(display, size);
        if (display.showsInspector()) {
            layout.inspector = upright
                                   ? cutFrom(room, Side::Bottom, room.size.y * (display.tasked ? 0.6F : 0.4F))
                                   : cutFrom(room, Side::Right, wishes.inspectorWidth);
        }
        if (editor.scene().source && !display.tasked) {
            layout.code = upright ? cutFrom(room, Side::Bottom, room.size.y * 0.6F)
                                  : cutFrom(room, Side::Left, room.size.x * wishes.codeShare);
        }
    }
    layout.notes = cutFrom(
        room, Side::Top, std::max(notesHeight(editor, skin, room.extent()), cameraOfferHeight(editor, skin)));
    layout.views = {room.at, glm::max(room.size, 1.0F)};
    return layout;
}

} // namespace frusta::ui
