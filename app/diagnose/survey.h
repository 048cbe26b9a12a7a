#pragma once

#include "scene/finding.h"
#include "scene/shot.h"
#include "scene/world.h"

namespace frusta {

/// A view is faulty where an error or a warning holds whatever is assumed, and sound where all is known and
/// nothing is wrong.
enum class Verdict { Sound, Faulty, Undecided };
inline constexpr std::array<std::string_view, 3> verdictNames{"sound", "faulty", "undecided"};

struct Diagnosis {
    std::vector<Finding> findings; ///< The gravest first.
    bool blank = false;            ///< The view shows nothing, and the first finding says why.
    Verdict verdict = Verdict::Sound;
};

/// Takes all as known. A survey knows better.
[[nodiscard]] Diagnosis diagnose(const World& world, const Shot& shot);

/// All that follows from a scene at one size. Shots and diagnoses are in the order of the views.
struct Survey {
    Arrangement arrangement;
    WorldPtr world;
    std::vector<WorldPtr> worlds; ///< What each view draws of it.
    std::vector<Shot> shots;
    std::vector<Diagnosis> diagnoses;
    std::shared_ptr<const Reading> reading; ///< Its findings are among the diagnoses.
};

/// Whatever has not changed since `previous` is taken from it.
[[nodiscard]] Survey surveyOf(const Scene& scene, const Arrangement& arrangement,
                              const Survey& previous = {});

/// Of the views on show: faulty if one is, and sound if all are.
[[nodiscard]] Verdict verdictOf(const Survey& survey);

struct PlacedFinding {
    std::size_t view;
    const Finding* finding;
};

/// Those of the views on show, the gravest first. A fault in the code is given once, however many views it
/// touches.
[[nodiscard]] std::vector<PlacedFinding> allFindings(const Survey& survey);

/// Whether its fix can be carried out, and not only described.
[[nodiscard]] bool hasFix(const Finding& finding);

} // namespace frusta
