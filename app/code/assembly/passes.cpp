#include "code/assembly/passes.h"

#include "base/limits.h"
#include "base/text.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace frusta::code {
namespace {

std::size_t endOf(Factors factors, Role role) {
    return static_cast<std::size_t>(
        std::ranges::find(factors.rbegin(), factors.rend(), role, &Factor::role).base() - factors.begin());
}

bool hasLookAt(Factors factors) {
    return std::ranges::any_of(factors,
                               [](const Factor& any) { return std::holds_alternative<LookAt>(any.what); });
}

bool sameCalls(Factors a, Factors b) {
    return std::ranges::equal(a, b, {}, &Factor::what, &Factor::what);
}

bool sameTarget(const Sighting& a, const Sighting& b) {
    return a.later == b.later && a.pass == b.pass && a.viewport == b.viewport && a.name == b.name;
}

/// A sky, or an object with a whole product of its own, is in the same picture as the rest. Writes it as seen
/// by the camera of `pass`, if an affine M can do that.
bool joinThrough(const Pass& pass, Sighting& sighting, std::size_t projectionEnd, Notebook& notebook) {
    const Sighting& first = pass.sightings[0];
    const Factors projection = Factors(sighting.factors).first(projectionEnd);
    const auto isTyped = [](Factors factors) {
        return factors.size() == 1 && std::holds_alternative<dmat4>(factors[0].what);
    };
    if (!sighting.drawn || !first.drawn || !sameTarget(first, sighting) ||
        (hasLookAt(sighting.factors) && !sighting.background) ||
        !(sameCalls(pass.projection(), projection) || (isTyped(pass.projection()) && isTyped(projection)))) {
        return false;
    }
    const Factors camera = Factors(first.factors).first(pass.cameraEnd);
    const auto inverse = inverseOf(productOf(camera));
    dmat4 model = inverse.value_or(dmat4(0)) * productOf(sighting.factors);
    if (!(glm::distance(rowOf(model, 3), dvec4(0, 0, 0, 1)) < 1e-5)) {
        return false;
    }
    for (int column = 0; column < 4; ++column) {
        model[column].w = column == 3 ? 1 : 0;
    }
    Factor relative{.what = model, .role = Role::Model, .id = notebook.heap.newId()};
    for (const Factor& own : sighting.factors) {
        if (own.role != Role::Projection || isTyped(projection)) {
            relative.taint.add(own.taint);
        }
    }
    sighting.factors.assign(camera.begin(), camera.end());
    sighting.factors.push_back(relative);
    return true;
}

/// Without a lookAt, the camera is the known moves and turns that every object starts with.
void extendCamera(Pass& pass, const Notebook& notebook) {
    const Sighting& first = pass.sightings[0];
    const auto continuesCamera = [&](const Sighting& sighting) {
        const std::size_t i = pass.cameraEnd;
        if (i >= sighting.factors.size() || sighting.factors[i].id != first.factors[i].id ||
            sighting.factors[i].role != Role::None) {
            return false;
        }
        const auto* step = std::get_if<Step>(&sighting.factors[i].what);
        return !sighting.drawn || step == nullptr ||
               (step->kind != Step::Kind::Scale &&
                (step->kind != Step::Kind::Rotate || !isAssumed(sighting.factors[i], notebook)));
    };
    const bool lacksOne = pass.cameraEnd == pass.projectionEnd;
    while (lacksOne && std::ranges::all_of(pass.sightings, continuesCamera)) {
        ++pass.cameraEnd;
    }
}

} // namespace

Taint Pass::always(const Notebook& notebook) const {
    Taint all = notebook.always;
    all.add(sightings[0].later ? sightings[0].later->always : Taint());
    return all;
}

std::vector<Pass> passesOf(std::vector<Sighting> sightings, Notebook& notebook) {
    // Those with a lookAt go first, so that the others can join them.
    std::vector<std::size_t> order(sightings.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t i) {
        return std::tuple(sightings[i].later != nullptr, sightings[i].background,
                          !hasLookAt(sightings[i].factors));
    });
    std::vector<Pass> passes;
    for (const std::size_t place : order) {
        Sighting& sighting = sightings[place];
        const std::size_t projectionEnd = endOf(sighting.factors, Role::Projection);
        const std::size_t cameraEnd = std::max(projectionEnd, endOf(sighting.factors, Role::View));
        auto same = std::ranges::find_if(passes, [&](const Pass& pass) {
            const Sighting& first = pass.sightings[0];
            return pass.cameraEnd == cameraEnd && sameTarget(first, sighting) &&
                   sameCalls(Factors(first.factors).first(cameraEnd),
                             Factors(sighting.factors).first(cameraEnd)) &&
                   (sighting.drawn || sameCalls(first.factors, sighting.factors));
        });
        same = same != passes.end() ? same : std::ranges::find_if(passes, [&](const Pass& pass) {
            return joinThrough(pass, sighting, projectionEnd, notebook);
        });
        if (same != passes.end()) {
            same->sightings.push_back(std::move(sighting));
        } else if (passes.size() < 4 * limits::views) {
            passes.push_back({.sightings = {std::move(sighting)},
                              .projectionEnd = projectionEnd,
                              .cameraEnd = cameraEnd,
                              .order = place});
        }
    }
    // What reaches the window comes first, and is the last to be left out.
    std::ranges::sort(passes, {}, [](const Pass& pass) {
        return std::tuple(pass.sightings[0].later != nullptr, pass.sightings[0].offscreen, pass.order);
    });
    if (passes.size() > limits::views) {
        notebook.always.add(notebook.assumption(
            passes[limits::views].sightings[0].line,
            fmt::format("The code has more cameras than the limit of {} views; the rest are left out.",
                        limits::views),
            "Paste the part with the camera in question."));
        passes.resize(limits::views);
    }
    for (Pass& pass : passes) {
        extendCamera(pass, notebook);
    }
    return passes;
}

std::optional<ivec2> arrange(std::vector<Pass>& passes) {
    std::set<double> columns;
    std::set<double> rows;
    std::set<std::pair<double, double>> corners;
    for (const Pass& pass : passes) {
        if (const auto& viewport = pass.sightings[0].viewport; viewport && !pass.sightings[0].later) {
            columns.insert(viewport->rect.x);
            rows.insert(viewport->rect.y);
            corners.emplace(viewport->rect.x, viewport->rect.y);
        }
    }
    if (passes.size() < 2 || corners.size() != passes.size() ||
        columns.size() * rows.size() != passes.size()) {
        return std::nullopt;
    }
    std::ranges::sort(passes, {}, [](const Pass& pass) {
        return std::pair(-pass.sightings[0].viewport->rect.y, pass.sightings[0].viewport->rect.x);
    });
    return ivec2(columns.size(), rows.size());
}

std::optional<std::vector<Step>> asSteps(Factors factors) {
    std::vector<Step> steps;
    for (const Factor& factor : factors) {
        if (!std::holds_alternative<Step>(factor.what)) {
            return std::nullopt;
        }
        steps.push_back(std::get<Step>(factor.what));
    }
    return steps;
}

std::optional<dmat4> soundProduct(Factors factors) {
    const dmat4 product = productOf(factors);
    for (int column = 0; column < 4; ++column) {
        if (!(glm::length(product[column]) <= limits::magnitude)) {
            return std::nullopt;
        }
    }
    return product;
}

bool isAffine(const dmat4& matrix) {
    return rowOf(matrix, 3) == dvec4(0, 0, 0, 1);
}

bool isAssumed(const Factor& factor, const Notebook& notebook) {
    return notebook.restsOnGuess(factor.taint) || factor.assumedNumbers.value_or(0) != 0;
}

bool restsOnMoreThanSize(const Taint& taint, const Notebook& notebook) {
    return std::ranges::any_of(taint.remarks(), [&](std::size_t index) {
        const std::optional<OpenName>& open = notebook.remark(index).open;
        const bool ofSize =
            open && (mentions(open->name, {"width", "height", "aspect", "ratio", "size.x", "size.y"}) ||
                     lowercase(open->name) == "w" || lowercase(open->name) == "h");
        Taint one;
        one.add(index);
        return !ofSize && notebook.restsOnGuess(one);
    });
}

} // namespace frusta::code
