#include "code/libraries/variables.h"

#include "base/text.h"
#include "code/libraries/factors.h"

#include <algorithm>

namespace frusta::code {
namespace {

std::string stemOf(std::string_view name) {
    std::string stem(name.substr(name.rfind('.') + 1));
    if (stem.starts_with("g_") || stem.starts_with("m_") || stem.starts_with("u_")) {
        stem.erase(0, 2);
    }
    for (const std::string_view ending :
         {"Matrix", "Mat", "Projection", "_projection", "Proj", "View", "_view", "Model", "_model"}) {
        if (stem.ends_with(ending)) {
            stem.resize(stem.size() - ending.size());
            if (!ending.starts_with("Ma")) {
                return stem.size() > 1 && !mentions(stem, {"model", "view", "proj"}) ? stem : "";
            }
        }
    }
    return "";
}

bool contains(const Matrix& whole, const Matrix& part) {
    return std::ranges::all_of(part.factors, [&](const Factor& factor) {
        return std::ranges::count(whole.factors, factor.id, &Factor::id) > 0;
    });
}

} // namespace

void MatrixVariables::assigned(const std::string& name, const Value& value) {
    constexpr std::size_t most = 96;
    List* list = value.to<List>();
    if (value.to<Matrix>() == nullptr &&
        (list == nullptr || roleOf(name) == Role::None || flattened(list->items).size() != 16)) {
        return;
    }
    if (list != nullptr) {
        list->role = roleOf(name);
    }
    if (Matrix* matrix = value.to<Matrix>()) {
        // A name tells what its transforms are for, unless it holds a product that begins with a camera.
        matrix->named = roleOf(name);
        const bool alone =
            matrix->named == Role::Projection
                ? matrix->factors.size() == 1 && std::holds_alternative<dmat4>(matrix->factors[0].what)
                : !matrix->has(Role::Projection) && (matrix->named == Role::View || !matrix->has(Role::View));
        for (Factor& factor : matrix->factors) {
            factor.role = alone && factor.role == Role::None ? matrix->named : factor.role;
        }
    }
    notebook_.spend(variables_.size() / 8);
    // A call's result is kept without a name only until it is given one.
    std::erase_if(variables_, [&](const Variable& variable) {
        return variable.name == name || (variable.name.starts_with("line ") && list == nullptr &&
                                         contains(*value.to<Matrix>(), *variable.value.to<Matrix>()));
    });
    if (variables_.size() == most) {
        variables_.erase(variables_.begin());
    }
    variables_.push_back({name, value});
}

std::optional<std::pair<Role, Matrix>> MatrixVariables::classified(const Value& value,
                                                                   std::string_view name) {
    Matrix matrix = notebook_.matrix(value);
    notebook_.spend(matrix.factors.size() + 4);

    if (matrix.factors.empty() || productOf(matrix.factors) == dmat4(0)) {
        return std::nullopt;
    }
    const bool modelView = matrix.has(Role::None) &&
                           (mentions(name, {"modelview", "model_view"}) || lowercase(name).starts_with("mv"));
    for (const Role role : {Role::Projection, Role::View, Role::Model}) {
        if (matrix.has(role) || (role == Role::View && modelView)) {
            return std::pair(role, std::move(matrix));
        }
    }
    return std::nullopt;
}

std::optional<Matrix> MatrixVariables::latest(Role role) {
    std::vector<Named> found = all(role);
    return found.empty() ? std::nullopt : std::optional(std::move(found.back().matrix));
}

std::vector<MatrixVariables::Named> MatrixVariables::all(Role role) {
    std::vector<Named> found;
    for (const Variable& variable : variables_) {
        if (auto entry = classified(variable.value, variable.name); entry && entry->first == role) {
            found.push_back({stemOf(variable.name), std::move(entry->second), variable.fresh});
        }
    }
    if (std::ranges::any_of(found, &Named::fresh)) {
        std::erase_if(found, [](const Named& named) { return !named.fresh; });
    } else if (!found.empty()) {
        found.erase(found.begin(), found.end() - 1);
    }
    // Of a matrix and a product that it is part of, the product is what is drawn with.
    std::vector<Named> kept;
    notebook_.spend(found.size() * found.size());
    for (const Named& named : found) {
        if (std::ranges::none_of(found, [&](const Named& other) {
                const std::size_t size = named.matrix.factors.size();
                return (other.matrix.factors.size() > size ||
                        (other.matrix.factors.size() == size && &other > &named)) &&
                       contains(other.matrix, named.matrix);
            })) {
            kept.push_back(named);
        }
    }
    return kept;
}

bool MatrixVariables::hasFresh(Role role) {
    return std::ranges::any_of(all(role), &Named::fresh);
}

Sighting MatrixVariables::joined(const Named* projection, const Named* view, const Named* model) {
    Matrix whole;
    Sighting sighting;
    for (const Named* part : {projection, view, model}) {
        const bool needless = part == nullptr || contains(whole, part->matrix) ||
                              (part == view && whole.has(Role::View)) ||
                              (part == model && whole.has(Role::Model));
        if (!needless) {
            append(whole.factors, part->matrix.factors, notebook_);
            sighting.taint.add(part->matrix.taint);
            sighting.name = sighting.name.empty() && part != model ? part->stem : sighting.name;
        }
    }
    sighting.factors = std::move(whole.factors);
    return sighting;
}

std::vector<Sighting> MatrixVariables::sight() {
    const std::vector<Named> projections = all(Role::Projection);
    std::vector<Named> views = all(Role::View);
    const std::vector<Named> models = all(Role::Model);
    const auto modelFor = [&](const std::string& stem) -> const Named* {
        const auto own = std::ranges::find(models, stem, &Named::stem);
        const bool shared =
            !models.empty() && (models.back().stem.empty() ||
                                std::ranges::count(projections, models.back().stem, &Named::stem) == 0);
        return own != models.end() ? &*own : (shared ? &models.back() : nullptr);
    };
    std::vector<Sighting> sightings;
    std::vector<bool> paired(views.size());
    for (std::size_t i = 0; i < projections.size(); ++i) {
        const Named& projection = projections[i];
        const auto namesake = std::ranges::find_if(views, [&](const Named& view) {
            return contains(projection.matrix, view.matrix) ||
                   (!view.stem.empty() && view.stem == projection.stem);
        });
        const std::size_t view = namesake != views.end() ? static_cast<std::size_t>(namesake - views.begin())
                                                         : std::min(i, views.size() - 1);
        // Frusta's own code has no line for a camera that is the identity.
        const bool alone =
            views.empty() || (namesake == views.end() && !views[view].stem.empty() &&
                              std::ranges::count(projections, views[view].stem, &Named::stem) > 0);
        sightings.push_back(joined(&projection, alone ? nullptr : &views[view], modelFor(projection.stem)));
        if (!alone) {
            paired[view] = paired[view] || contains({sightings.back().factors}, views[view].matrix);
        }
    }
    for (std::size_t i = 0; i < views.size(); ++i) {
        const bool complete = !projections.empty() && projections.back().matrix.has(Role::View);
        if (!paired[i] && !complete) {
            sightings.push_back(joined(projections.empty() ? nullptr : &projections.back(), &views[i],
                                       modelFor(views[i].stem)));
        }
    }
    for (Variable& variable : variables_) {
        variable.fresh = false;
    }
    return sightings;
}

} // namespace frusta::code
