#pragma once

#include "scene/source.h"

namespace frusta::code {

/// What 16 numbers say about the call that made them.
struct Analysis {
    std::optional<Projection> projection; ///< With the shortest arguments that give those numbers.
    Convention convention;
    std::optional<LookAt> lookAt;
    bool affine = false; ///< Its last row is 0, 0, 0, 1.
    std::vector<Finding> slips;
    std::optional<dmat4> corrected; ///< Without the slip.

    [[nodiscard]] bool makesSense() const { return projection || affine; }
};

/// Each cell may be off by `error`, as printed numbers are. Without a `convention`, the likeliest is taken.
[[nodiscard]] Analysis analysed(const dmat4& matrix, double error, std::optional<Convention> convention = {});

/// A perspective or a frustum, times a matrix that only turns and moves.
struct Product {
    Analysis projection;
    LookAt lookAt; ///< The right-handed one with that matrix.
};

[[nodiscard]] std::optional<Product> asProduct(const dmat4& matrix, double error);

} // namespace frusta::code
