#include "code/assembly/own_products.h"

#include <algorithm>

namespace frusta::code {
namespace {

/// The centred perspective that `product` starts with. Its last row is the distance whatever came after, so
/// near and far are exact; a scale that is not uniform cannot be told from the sides.
std::optional<dmat4> lensIn(const dmat4& product) {
    const dvec3 ahead(rowOf(product, 3));
    const auto along = [&](int row) {
        return glm::dot(dvec3(rowOf(product, row)), ahead) / glm::dot(ahead, ahead);
    };
    const auto across = [&](int row) {
        return glm::length(dvec3(rowOf(product, row)) - along(row) * ahead) / glm::length(ahead);
    };
    if (!(glm::length(ahead) > 1e-9 && across(0) > 1e-9 && across(1) > 1e-9 && across(2) < 1e-7)) {
        return std::nullopt;
    }
    dmat4 lens(0);
    lens[0][0] = across(0);
    lens[1][1] = across(1);
    lens[2] = {0, 0, -along(2), -1};
    lens[3][2] = product[3][2] - along(2) * product[3][3];
    return lens;
}

bool hasSlip(const Factor& factor, const Notebook& notebook) {
    return std::ranges::any_of(std::array{"matrix-slip", "transposed", "product-order"},
                               [&](std::string_view id) { return notebook.hasFinding(factor.taint, id); });
}

} // namespace

void splitOwnProduct(Pass& pass, Notebook& notebook) {
    const auto* product = pass.projectionEnd == 1 && pass.cameraEnd == 1
                              ? std::get_if<dmat4>(&pass.projection()[0].what)
                              : nullptr;
    // A projection by itself has an eye at the origin that looks along z.
    if (product == nullptr || dvec3((*product)[0].w, (*product)[1].w, (*product)[3].w) == dvec3(0)) {
        return;
    }
    const std::optional<dmat4> lens = lensIn(*product);
    if (!lens || !soundProduct(pass.projection()) || hasSlip(pass.projection()[0], notebook)) {
        return;
    }
    dmat4 rows(1);
    rows[0] = rowOf(*product, 0) / (*lens)[0][0];
    rows[1] = rowOf(*product, 1) / (*lens)[1][1];
    rows[2] = -rowOf(*product, 3);
    const dmat4 view = glm::transpose(rows);
    pass.taint.add(notebook.note({"recognised-matrix", Severity::Note,
                                  "The program multiplies its matrices by itself. P and V are shown with the "
                                  "same product, and V holds whatever else was multiplied in.",
                                  "To see them as the program has them, send them to the shader one by one.",
                                  pass.projection()[0].statement.line}));
    for (Sighting& sighting : pass.sightings) {
        Factor camera = sighting.factors[0];
        camera.what = view;
        camera.role = Role::View;
        sighting.factors[0].what = *lens;
        sighting.factors.insert(sighting.factors.begin() + 1, std::move(camera));
    }
    pass.cameraEnd = 2;
}

} // namespace frusta::code
