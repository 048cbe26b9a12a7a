#include "code/libraries/opengl/uploads.h"

#include "base/text.h"
#include "code/libraries/factors.h"
#include "code/libraries/opengl/names.h"

#include <algorithm>

namespace frusta::code::opengl {
namespace {

/// Whether a call in the text made it, so that there is no doubt about what it is.
bool isBuilt(const Factor& factor, const Notebook& notebook) {
    return !std::holds_alternative<dmat4>(factor.what) &&
           (factor.assumedNumbers || !notebook.restsOnGuess(factor.taint));
}

template <class Kind>
bool holds(const Matrix& matrix, const Notebook& notebook) {
    return std::ranges::any_of(matrix.factors, [&](const Factor& factor) {
        return std::holds_alternative<Kind>(factor.what) && isBuilt(factor, notebook);
    });
}

/// Numbers that converge, or that shrink a large box without turning it.
bool looksLikeProjection(const Factor& factor) {
    const auto* cells = std::get_if<dmat4>(&factor.what);
    if (cells == nullptr) {
        return false;
    }
    const dmat4& m = *cells;
    const bool diagonal = dmat3(m) == dmat3(scaling({m[0][0], m[1][1], m[2][2]}));
    return dvec3(rowOf(m, 3)) != dvec3(0) ||
           (diagonal && (m[2][2] < 0 || (m[3][0] == -1 && std::abs(m[3][1]) == 1)));
}

void giveRoles(Matrix& matrix, const Parts& parts) {
    if (matrix.factors.empty()) {
        return;
    }
    Factor& front = matrix.factors[0];
    if (!matrix.has(Role::Projection) && std::holds_alternative<dmat4>(front.what) &&
        (parts == Parts{.projection = true} ||
         ((parts.projection || !parts.any()) && looksLikeProjection(front)))) {
        front.role = Role::Projection;
    }
    for (Factor& factor : matrix.factors) {
        const bool projects = std::holds_alternative<Projection>(factor.what);
        if (parts == Parts{.model = true} && !projects) {
            factor.role = Role::Model;
        } else if (factor.role == Role::None && !parts.model && parts.any()) {
            factor.role = parts.view || &factor != &front ? Role::View : Role::Projection;
        }
    }
}

Finding transposedFinding(const Link& link, bool vectorOnLeft, const Notebook& notebook) {
    const Upload& upload = link.upload;
    if (link.turnedByShader && !upload.transposed) {
        return {vectorOnLeft ? "product-order" : "transposed", Severity::Warning,
                vectorOnLeft
                    ? "The shader has the vertex on the left of its matrices, so it meets their transposes."
                    : "The shader transposes a matrix that was right as it was sent.",
                vectorOnLeft ? "Put the vertex last, as in projection * view * model * vertex."
                             : "Leave out the transpose.",
                link.place.line};
    }
    const std::string flag = notebook.textOf(upload.flag);
    std::string other =
        upload.transposed
            ? replaced(replaced(replaced(flag, "TRUE", "FALSE"), "true", "false"), "True", "False")
            : replaced(replaced(replaced(flag, "FALSE", "TRUE"), "false", "true"), "False", "True");
    other = other != flag ? other : (upload.transposed ? "0" : "1");
    return {"transposed",
            Severity::Warning,
            fmt::format("{} lies in memory {} by {}, but the flag {} has it read the other way, so the "
                        "shader gets its transpose.",
                        notebook.textOf(upload.data), upload.byRows ? "row" : "column",
                        upload.byRows ? "row" : "column", flag),
            fmt::format("Pass {}.", other),
            upload.line,
            {{upload.flag.begin, upload.flag.end, other}}};
}

Matrix asTheShaderHasIt(const Link& link, bool vectorOnLeft, Notebook& notebook) {
    const Upload& upload = link.upload;
    Matrix matrix = upload.matrix;
    // Those who write products from left to right do so in a shader that is not in the text, too.
    const bool turnedByShader =
        link.place.line > 0 ? link.turnedByShader : matrix.rowVectors && upload.transposed;
    const bool built =
        std::ranges::any_of(matrix.factors, [&](const Factor& factor) { return isBuilt(factor, notebook); });
    const bool numbers = std::ranges::all_of(
        matrix.factors, [](const Factor& factor) { return std::holds_alternative<dmat4>(factor.what); });
    if ((upload.transposed != upload.byRows) != turnedByShader && !matrix.factors.empty() &&
        (built ? !link.sideOpen : numbers)) {
        const Role role = matrix.has(Role::Projection) ? Role::Projection
                                                       : (matrix.has(Role::View) ? Role::View : Role::None);
        // A transposed rotation is only the opposite rotation.
        const dmat4 cells = productOf(matrix.factors);
        const bool harmful = built && (dvec3(cells[3]) != dvec3(0) || dvec3(rowOf(cells, 3)) != dvec3(0));
        matrix = turnedOver(std::move(matrix), false, notebook);
        for (Factor& factor : matrix.factors) {
            factor.role = built ? role : factor.role;
        }
        if (harmful && (turnedByShader || upload.flag.end > 0)) {
            matrix.taint.add(notebook.note(transposedFinding(link, vectorOnLeft, notebook)));
        }
    }
    if (link.rotationOnly) {
        Factor turn{dmat4(dmat3(productOf(matrix.factors))),
                    matrix.has(Role::View) ? Role::View : Role::None};
        for (const Factor& factor : matrix.factors) {
            turn.taint.add(factor.taint);
            turn.statement = factor.statement;
        }
        matrix.factors = {turn};
    }
    for (Factor& factor : matrix.factors) {
        factor.id = factor.id != 0 ? factor.id : notebook.heap.newId();
    }
    giveRoles(matrix, partsNamed(upload.name));
    return matrix;
}

std::optional<Finding> misdelivery(const std::vector<Link>& links, const Notebook& notebook) {
    const Upload* early = nullptr;
    for (const Link& link : links) {
        const Upload& upload = link.upload;
        const Parts named = partsNamed(upload.name);
        const bool projects = holds<Projection>(upload.matrix, notebook);
        if (named == Parts{.projection = true} && !projects && holds<LookAt>(upload.matrix, notebook)) {
            early = &upload;
        } else if (early != nullptr && projects && named.any() && !named.projection) {
            return Finding{"product-order",
                           Severity::Warning,
                           fmt::format("The projection goes to \"{}\" and the camera to \"{}\": each is sent "
                                       "to the other's uniform.",
                                       upload.name, early->name),
                           "Exchange the two matrices.",
                           std::min(upload.line, early->line),
                           notebook.swapping(early->data, upload.data)};
        }
    }
    return std::nullopt;
}

std::optional<Finding> disorder(const std::vector<Link>& links, const Notebook& notebook) {
    std::vector<std::pair<Role, const Link*>> ranked;
    for (const Link& link : links) {
        const Matrix& matrix = link.upload.matrix;
        const Parts named = partsNamed(link.upload.name);
        const Role role = holds<Projection>(matrix, notebook) ? Role::Projection : named.first();
        if (link.place.line > 0 && !link.sideOpen && role != Role::None) {
            ranked.emplace_back(role, &link);
        }
    }
    auto sorted = ranked;
    std::ranges::stable_sort(sorted, {}, &std::pair<Role, const Link*>::first);
    const auto [found, wanted] = std::ranges::mismatch(ranked, sorted);
    // A name alone is too little to go by.
    if (found == ranked.end() ||
        !(holds<Projection>(wanted->second->upload.matrix, notebook) ||
          holds<LookAt>(wanted->second->upload.matrix, notebook) ||
          (wanted->first == Role::Projection && !wanted->second->upload.matrix.factors.empty() &&
           !wanted->second->upload.matrix.factors[0].typed.empty()))) {
        return std::nullopt;
    }
    std::vector<TextEdit> edits;
    std::string order;
    for (std::size_t i = 0; i < ranked.size(); ++i) {
        const Span& place = ranked[i].second->place;
        edits.push_back({place.begin, place.end, sorted[i].second->upload.name});
        order += sorted[i].second->upload.name + " * ";
    }
    if (std::ranges::any_of(edits, [](const TextEdit& edit) { return edit.end == 0; })) {
        edits.clear();
    }
    return Finding{
        "product-order",
        Severity::Warning,
        fmt::format("In the shader, {} stands to the left of {}, so it acts after it: a vertex meets the "
                    "matrices from right to left.",
                    found->second->upload.name, wanted->second->upload.name),
        fmt::format("Multiply {}the vertex.", order),
        found->second->place.line,
        edits};
}

} // namespace

Role Parts::first() const {
    return projection ? Role::Projection : (view ? Role::View : (model ? Role::Model : Role::None));
}

std::string bareName(std::string_view name) {
    constexpr std::size_t longest = 64;
    name = name.substr(name.find_last_of(".>") + 1).substr(0, longest);
    const bool prefixed = name.size() > 2 && (name[0] == 'u' || name[0] == 'm' || name[0] == 'g') &&
                          (name[1] == '_' || (name[1] >= 'A' && name[1] <= 'Z' &&
                                              (name[0] != 'm' || name[2] <= 'Z' || name[1] != 'V')));
    std::string bare = lowercase(name.substr(prefixed ? 1 : 0));
    for (const std::string_view noise :
         {"_", "uniform", "location", "loc", "handle", "matrix", "mat", "mtx"}) {
        bare = replaced(bare, noise, "");
    }
    return bare.ends_with("id") ? bare.substr(0, bare.size() - 2) : bare;
}

Parts partsNamed(std::string_view name) {
    const std::string bare = bareName(name);
    if (bare.size() <= 3 && bare.find_first_not_of("mwvp") == std::string::npos) {
        return {mentions(bare, {"p"}), mentions(bare, {"v"}), mentions(bare, {"m", "w"})};
    }
    if (mentions(bare, {"mvp", "pvm", "wvp"})) {
        return {true, true, true};
    }
    const bool projection = mentions(bare, {"proj", "persp", "ortho"});
    const bool view = mentions(bare, {"view", "lookat"}) || (!projection && mentions(bare, {"camera"}));
    // "worldToCamera" starts from the world, and "cameraToClip" from the camera.
    if (mentions(bare, {"toclip", "tocamera", "toview", "toeye"})) {
        const bool clip = mentions(bare, {"toclip"});
        return {clip, !clip || mentions(bare, {"world", "model"}), mentions(bare, {"model"})};
    }
    return {projection, view, mentions(bare, {"model", "world"})};
}

Parts Upload::parts() const {
    Parts parts = partsNamed(name);
    const bool projects =
        matrix.has(Role::Projection) || (!matrix.factors.empty() && looksLikeProjection(matrix.factors[0]));
    if (!parts.any()) {
        parts = {projects, matrix.has(Role::View), matrix.has(Role::Model)};
        parts = parts.any() ? parts : Parts{.model = true};
    }
    return parts;
}

Matrix chained(const std::vector<Link>& links, bool vectorOnLeft, Notebook& notebook) {
    Matrix product;
    bool projected = false;
    for (const Link& link : links) {
        Matrix matrix = asTheShaderHasIt(link, vectorOnLeft, notebook);
        // Numbers that only look like a second projection, as a shadow's do, belong to the object.
        for (Factor& factor : matrix.factors) {
            const bool second =
                projected && factor.role == Role::Projection && std::holds_alternative<dmat4>(factor.what);
            factor.role = second ? Role::None : factor.role;
        }
        projected = projected || matrix.has(Role::Projection);
        append(product.factors, matrix.factors, notebook);
        product.taint.add(matrix.taint);
    }
    auto finding = misdelivery(links, notebook);
    finding = finding || vectorOnLeft ? finding : disorder(links, notebook);
    if (finding) {
        product.taint.add(notebook.note(*finding));
    }
    return product;
}

} // namespace frusta::code::opengl
