#pragma once

#include "code/evaluate/notebook.h"
#include "code/libraries/matrix/dialect.h"

namespace frusta::code {

/// The arguments of a call, sorted by the part that they play in one of its forms.
struct Binding {
    std::vector<Value> matrices;
    std::vector<Value> inputs; ///< Numbers and vectors, an angle first.
    std::optional<Value> point;
    bool direction = false;
    std::optional<std::size_t> output; ///< As Call::store counts.
    Value target;                      ///< What is there now.
    bool shifted = false;              ///< An offset is not known to be 0.
};

[[nodiscard]] bool holdsMatrix(const Value& value);

/// Whether the call is written as the listing's library writes it, whatever its arguments are.
[[nodiscard]] bool isAddressedTo(const Listing& listing, const Call& call, Language language);

/// Nothing if the arguments do not fit.
[[nodiscard]] std::optional<Binding> bindingOf(const Listing& listing, const Call& call, Notebook& notebook);

} // namespace frusta::code
