#pragma once

#include "scene/shot.h"

// Under `expand`, the viewport's shape supplies some of a projection's arguments. These edits are in terms of
// the values in use, which are the ones on show.
namespace frusta {

/// An argument of a projection, in two states.
struct ArgumentChange {
    std::string_view key;
    std::string from;
    std::string to;
};

/// The arguments that read differently in two projections of one type.
[[nodiscard]] std::vector<ArgumentChange> changesBetween(Projection from, Projection to);

/// The numbers of `used` that are not those of `typed`, which is of the same type.
[[nodiscard]] std::vector<const double*> suppliedIn(Projection& used, Projection typed);

/// Makes `edited`, which is `shot.used` with some arguments changed, the projection in use. Where the
/// viewport's shape supplied one of those, or would undo the edit, the view takes over and uses all as typed.
void editInUse(View& view, const Shot& shot, const Projection& edited);

/// Lets the viewport's shape supply the width again. The height stays, as far as that shape allows.
void handBack(View& view, const Shot& shot);

/// Makes a view keep the P and the picture of `shot` in a cell of any shape.
void keepProjection(View& kept, const Shot& shot);

} // namespace frusta
