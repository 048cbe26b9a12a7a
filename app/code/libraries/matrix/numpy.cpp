#include "code/libraries/matrix/dialect.h"

namespace frusta::code {

/// NumPy: a list of lists is a matrix of rows.
std::span<const Dialect> numPyDialects() {
    using enum Action;
    constexpr Habits habits{.typedByRows = true, .keptByRows = true};
    static constexpr auto forms = std::to_array<Signature>({
        {"eye identity", Identity, "n|_"},
        {"dot matmul", Multiply, "km"},
        {"dot matmul", Multiply, "mk"},
        {"dot matmul", Copy, "kp"},
        {"inv", Inverse, "k"},
        {"transpose", Transpose, "k"},
    });
    static constexpr auto methods = std::to_array<Signature>({
        {"dot", Multiply, "km"},
        {"dot", Copy, "kp"},
        {"transpose", Transpose, "k"},
    });
    static constexpr auto dialects = std::to_array<Dialect>({
        {.qualifiers = "np numpy linalg", .habits = habits, .forms = forms},
        {.qualifiers = ".", .languages = "python", .habits = habits, .forms = methods},
    });
    return dialects;
}

} // namespace frusta::code
