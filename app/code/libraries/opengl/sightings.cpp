#include "code/libraries/opengl/sightings.h"

#include "base/limits.h"
#include "base/text.h"

#include <algorithm>

namespace frusta::code::opengl {
namespace {

bool haveOnePlace(const Sighting& a, const Sighting& b) {
    return a.pass == b.pass && a.viewport == b.viewport && a.drawn == b.drawn &&
           a.background == b.background && a.name == b.name && a.projectionSettled == b.projectionSettled &&
           !a.object && !b.object &&
           std::ranges::equal(a.factors, b.factors, [](const Factor& x, const Factor& y) {
               return x.id == y.id && x.what == y.what;
           });
}

} // namespace

void Sightings::countVertices(Sighting& sighting) {
    const std::size_t count = sighting.primitives ? sighting.primitives->positions.size() : 0;
    if (vertices_ + count > mostVertices) {
        sighting.primitives.reset();
        sighting.geometryTaint.add(notebook_.assumption(
            sighting.line,
            "The code draws more than the limit of 200,000 vertices, so what this draws is not known.",
            "Draw less to see it all."));
    } else {
        vertices_ += count;
    }
}

void Sightings::keep(Sighting sighting) {
    if (all_.size() < limits::objects) {
        all_.push_back(std::move(sighting));
        growing_.reset();
    } else if (!std::exchange(full_, true)) {
        const std::size_t remark = notebook_.assumption(
            sighting.line,
            fmt::format("The code draws more than the limit of {}; the rest are left out.",
                        counted(limits::objects, "object")),
            "Draw less to see it all.");
        notebook_.always.add(remark);
        all_.back().object.reset();
        all_.back().primitives.reset();
        all_.back().geometryTaint.add(remark);
    }
}

void Sightings::forget() {
    all_.clear();
    growing_.reset();
    vertices_ = 0;
    full_ = false;
}

void Sightings::add(Sighting sighting) {
    countVertices(sighting);
    keep(std::move(sighting));
}

void Sightings::addJoining(Sighting sighting) {
    countVertices(sighting);
    const auto guessed = [this](const Sighting& any) {
        return std::pair(notebook_.restsOnGuess(any.taint), notebook_.restsOnGuess(any.geometryTaint));
    };
    if (all_.empty() || full_ || !haveOnePlace(all_.back(), sighting) ||
        guessed(all_.back()) != guessed(sighting) ||
        (all_.back().primitives == nullptr) != (sighting.primitives == nullptr)) {
        keep(std::move(sighting));
        return;
    }
    Sighting& last = all_.back();
    last.taint.add(sighting.taint);
    last.geometryTaint.add(sighting.geometryTaint);
    if (sighting.primitives) {
        growing_ = growing_ ? growing_ : std::make_shared<Primitives>(*last.primitives);
        addTo(*growing_, *sighting.primitives);
        last.primitives = growing_;
    }
}

} // namespace frusta::code::opengl
