#include "ui/damage.h"

#include <algorithm>
#include <bit>
#include <span>

namespace frusta::ui {
namespace {

constexpr ivec2 damageTile(32, 32);

std::span<ImDrawList* const> listsOf(const ImDrawData& frame) {
    return {frame.CmdListsCount > 0 ? &frame.CmdLists[0] : nullptr,
            static_cast<std::size_t>(frame.CmdListsCount)};
}

/// The pixels that a box in Dear ImGui's coordinates touches.
Rect pixelsUnder(const ImDrawData& frame, glm::vec2 low, glm::vec2 high) {
    const auto within = [&frame](glm::vec2 point) {
        return glm::vec2(std::clamp(point.x, 0.0F, frame.DisplaySize.x),
                         std::clamp(point.y, 0.0F, frame.DisplaySize.y));
    };
    // A pixel is drawn if its middle is covered, so the last sliver of one does not count.
    const ivec2 first(within(low));
    const ivec2 last(within(high) + 0.9F);
    return {{first.x, static_cast<int>(frame.DisplaySize.y) - last.y}, last - first};
}

/// Calls `visit` with the indices of each triangle that `command` may show, and the pixels that it may cover.
template <class Visit>
void forEachTriangle(const ImDrawData& frame, const ImDrawList& list, const ImDrawCmd& command, Visit visit) {
    const ImVec4& clip = command.ClipRect;
    for (unsigned first = 0; first < command.ElemCount; first += 3) {
        const std::span<const ImDrawIdx> corners(list.IdxBuffer.Data + command.IdxOffset + first, 3);
        glm::vec2 low(FLT_MAX);
        glm::vec2 high(-FLT_MAX);
        for (const ImDrawIdx corner : corners) {
            const ImVec2 place = list.VtxBuffer.Data[command.VtxOffset + corner].pos;
            low = glm::min(low, {place.x, place.y});
            high = glm::max(high, {place.x, place.y});
        }
        const Rect pixels =
            pixelsUnder(frame, glm::max(low, {clip.x, clip.y}), glm::min(high, {clip.z, clip.w}));
        if (!pixels.empty()) {
            visit(corners, pixels);
        }
    }
}

template <class Value>
std::uint64_t hashedOn(std::uint64_t hash, const Value& value) {
    for (const std::uint32_t word : std::bit_cast<std::array<std::uint32_t, sizeof value / 4>>(value)) {
        hash = std::rotl((hash ^ word) * 0x9e3779b97f4a7c15U, 29) + 1;
    }
    return hash;
}

} // namespace

Region DamageFinder::changesIn(const ImDrawData& frame, ImTextureID glyphs) {
    const Rect window{{0, 0}, {frame.DisplaySize.x, frame.DisplaySize.y}};
    const ivec2 counts = window.size / damageTile + 1;
    const auto indexOf = [counts](int x, int y) {
        const int index = y * counts.x + x;
        return static_cast<std::size_t>(index);
    };
    std::vector<std::uint64_t> tiles(indexOf(0, counts.y));
    for (const ImDrawList* list : listsOf(frame)) {
        for (const ImDrawCmd& command : list->CmdBuffer) {
            // Any other texture may have been painted again under the same name.
            const bool lasting =
                command.GetTexID() == ImGui::GetIO().Fonts->TexID || command.GetTexID() == glyphs;
            forEachTriangle(
                frame, *list, command, [&](std::span<const ImDrawIdx> corners, const Rect& pixels) {
                    std::uint64_t hash =
                        hashedOn(lasting ? 0 : static_cast<std::uint64_t>(ImGui::GetFrameCount()), pixels);
                    for (const ImDrawIdx corner : corners) {
                        hash = hashedOn(hash, list->VtxBuffer.Data[command.VtxOffset + corner]);
                    }
                    const ivec2 low = pixels.origin / damageTile;
                    const ivec2 high = (pixels.end() - 1) / damageTile;
                    for (int y = low.y; y <= high.y; ++y) {
                        for (int x = low.x; x <= high.x; ++x) {
                            tiles[indexOf(x, y)] = hashedOn(tiles[indexOf(x, y)], hash);
                        }
                    }
                });
        }
    }
    tiles_.resize(tiles.size());
    Region changed;
    for (int y = 0; y < counts.y; ++y) {
        for (int x = 0, run = 0; x <= counts.x; ++x, ++run) {
            if (x == counts.x || tiles[indexOf(x, y)] == tiles_[indexOf(x, y)]) {
                changed.add(
                    intersection({ivec2(x - run, y) * damageTile, ivec2(run, 1) * damageTile}, window));
                run = -1;
            }
        }
    }
    tiles_ = std::move(tiles);
    return changed;
}

void confine(ImDrawData& frame, const Region& region) {
    struct Shown {
        std::span<const ImDrawIdx> corners;
        Rect pixels;
    };
    for (ImDrawList* list : listsOf(frame)) {
        ImVector<ImDrawCmd> commands;
        ImVector<ImDrawIdx> indices;
        for (const ImDrawCmd& command : list->CmdBuffer) {
            const ImVec4& clip = command.ClipRect;
            const Region shown = region.within(pixelsUnder(frame, {clip.x, clip.y}, {clip.z, clip.w}));
            if (shown.area() == 0) {
                continue;
            }
            std::vector<Shown> triangles;
            forEachTriangle(frame, *list, command,
                            [&](std::span<const ImDrawIdx> corners, const Rect& pixels) {
                                triangles.push_back({corners, pixels});
                            });
            for (const Rect& part : shown) {
                ImDrawCmd piece = command;
                const glm::vec4 box(part.origin, part.end());
                piece.ClipRect = {box.x, frame.DisplaySize.y - box.w, box.z, frame.DisplaySize.y - box.y};
                piece.IdxOffset = static_cast<unsigned>(indices.size());
                for (const Shown& triangle : triangles) {
                    if (!intersection(triangle.pixels, part).empty()) {
                        for (const ImDrawIdx corner : triangle.corners) {
                            indices.push_back(corner);
                        }
                    }
                }
                piece.ElemCount = static_cast<unsigned>(indices.size()) - piece.IdxOffset;
                if (piece.ElemCount > 0) {
                    commands.push_back(piece);
                }
            }
        }
        list->CmdBuffer.swap(commands);
        list->IdxBuffer.swap(indices);
    }
}

} // namespace frusta::ui
