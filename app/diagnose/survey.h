#pragma once

#include "diagnose/finding.h"
#include "scene/shot.h"
#include "scene/world.h"

namespace frusta {

struct Diagnosis {
    std::vector<Finding> findings; ///< The gravest first.
    bool blank = false;            ///< The view shows nothing, and the first finding says why.
};

[[nodiscard]] Diagnosis diagnose(const World& world, const Shot& shot);

/// All that follows from a scene at one size. Shots and diagnoses are in the order of the views.
struct Survey {
    Arrangement arrangement;
    WorldPtr world;
    std::vector<Shot> shots;
    std::vector<Diagnosis> diagnoses;
};

/// Whatever has not changed since `previous` is taken from it.
[[nodiscard]] Survey surveyOf(const Scene& scene, const Arrangement& arrangement,
                              const Survey& previous = {});

} // namespace frusta
