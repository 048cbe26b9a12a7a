#pragma once

#include "code/reader.h"
#include "diagnose/survey.h"
#include "tests/support.h"

namespace frusta::test {

/// Such as "front: sound; after-key-p: faulty error beyond-far", with each finding that `ids` names.
inline std::string judgementOf(const std::string& text, std::string_view ids,
                               Language language = Language::C) {
    const Survey survey = surveyOf(code::sceneFromCode({text, language}), {});
    std::string words;
    for (std::size_t i = 0; i < survey.shots.size(); ++i) {
        words += fmt::format("{}{}: {}", i > 0 ? "; " : "", survey.shots[i].view.name,
                             verdictNames[static_cast<std::size_t>(survey.diagnoses[i].verdict)]);
        for (const Finding& finding : survey.diagnoses[i].findings) {
            if (finding.severity != Severity::Note || ids.find(finding.id) != std::string_view::npos) {
                words += fmt::format(" {} {}", nameOf(finding.severity), finding.id);
            }
        }
    }
    return words;
}

/// A whole program: `more` stands before its main, and `lens` is the call that makes its projection.
inline std::string stillLifeWith(std::string_view more, std::string_view lens, std::string_view statements) {
    return fmt::format(
        "{}\nint main() {{ glMatrixMode(GL_PROJECTION); {}; glMatrixMode(GL_MODELVIEW);\n{} }}", more, lens,
        statements);
}

inline constexpr std::string_view usualLens = "gluPerspective(60, 1, 1, 20)";
inline constexpr std::string_view cubeAhead = "glTranslatef(0, 0, -5); glutSolidCube(1);";

} // namespace frusta::test
