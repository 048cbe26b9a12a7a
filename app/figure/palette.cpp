#include "figure/palette.h"

namespace frusta {

const Palette& paletteOf(Theme theme) {
    static constexpr Palette light{.paper = rgb(0xffffff),
                                   .surround = rgb(0xf3f5f7),
                                   .rule = rgb(0xd5dae1),
                                   .grid = rgb(0xe9ecf0),
                                   .ink = rgb(0x1c2330),
                                   .muted = rgb(0x626d7e),
                                   .faint = rgb(0xa3abb8),
                                   .edge = rgb(0x1c2330),
                                   .object = rgb(0x9dbbe0),
                                   .accent = rgb(0x1f6feb),
                                   .highlight = rgb(0xb35a00),
                                   .glow = rgb(0xffbe45),
                                   .trace = rgb(0xc2188f),
                                   .good = rgb(0x1f8441),
                                   .error = rgb(0xc9302c),
                                   .axes = {rgb(0xd63c36), rgb(0x24913f), rgb(0x256fd8)}};
    static constexpr Palette dark{.paper = rgb(0x171b22),
                                  .surround = rgb(0x20252e),
                                  .rule = rgb(0x39414e),
                                  .grid = rgb(0x272d37),
                                  .ink = rgb(0xe7ebf1),
                                  .muted = rgb(0x9ca7b7),
                                  .faint = rgb(0x636e7e),
                                  .edge = rgb(0x0a0c10),
                                  .object = rgb(0x8fb0da),
                                  .accent = rgb(0x5b9dff),
                                  .highlight = rgb(0xffb454),
                                  .glow = rgb(0xb87a1e),
                                  .trace = rgb(0xff7ad1),
                                  .good = rgb(0x5cc882),
                                  .error = rgb(0xff7b72),
                                  .axes = {rgb(0xff6b63), rgb(0x52c56f), rgb(0x62a3ff)}};
    static constexpr Palette print{.paper = rgb(0xffffff),
                                   .surround = rgb(0xf4f4f4),
                                   .rule = rgb(0xd2d2d2),
                                   .grid = rgb(0xeaeaea),
                                   .ink = rgb(0x000000),
                                   .muted = rgb(0x555555),
                                   .faint = rgb(0x999999),
                                   .edge = rgb(0x000000),
                                   .object = rgb(0xc8c8c8),
                                   .accent = rgb(0x333333),
                                   .highlight = rgb(0x000000),
                                   .glow = rgb(0x777777),
                                   .trace = rgb(0x000000),
                                   .good = rgb(0x444444),
                                   .error = rgb(0x000000),
                                   .axes = {rgb(0x222222), rgb(0x222222), rgb(0x222222)}};
    return theme == Theme::Dark ? dark : (theme == Theme::Print ? print : light);
}

} // namespace frusta
