#pragma once

#include "code/libraries/opengl/shader.h"

// The values of a shader, worked out for all vertices at once.

namespace frusta::code::opengl {

/// A number that is linear in a vertex.
struct Form {
    dvec4 weights{0};
    double constant = 0;

    [[nodiscard]] bool isConstant() const { return weights == dvec4(0); }
    bool operator==(const Form&) const = default;
};

/// A matrix has a size and terms. A vector or a number has parts, which are forms in `terms` times `first`
/// times the attribute. With neither, it is not known.
struct Quantity {
    std::vector<Form> parts;
    int size = 0;
    std::vector<Term> terms;
    dmat4 first{1};
    std::string_view attribute;
    Taint taint;
    bool inexact = false; ///< Something was left out of it.
    bool vectorOnLeft = false;
    /// A matrix was multiplied on that side by something unknown, which may be the vertex.
    bool unknownOnLeft = false;
    bool unknownOnRight = false;

    [[nodiscard]] bool isKnown() const { return size > 0 || !parts.empty(); }
    [[nodiscard]] bool isConstant() const { return !parts.empty() && attribute.empty(); }
};

[[nodiscard]] Quantity constantsOf(std::span<const double> numbers);
[[nodiscard]] Quantity builtMatrix(const dmat4& cells, int size);
[[nodiscard]] Quantity attributeNamed(std::string_view name, std::size_t size);

/// For + - * and /.
[[nodiscard]] Quantity operated(char sign, Quantity left, Quantity right);
[[nodiscard]] Quantity applied(std::string_view function, std::vector<Quantity> arguments);
/// The places that a swizzle such as "xyww" picks; none if it is not one.
[[nodiscard]] std::vector<std::size_t> placesOf(std::string_view swizzle, std::size_t size);
/// The vector of `pieces`, one after the other.
[[nodiscard]] Quantity joined(std::vector<Quantity> pieces);

/// Moves what the forms do into the terms, so that the parts are plain x, y, z and w.
void fold(Quantity& vector);

} // namespace frusta::code::opengl
