#pragma once

#include "diagnose/survey.h"
#include "figure/card.h"

// What stands beside the pictures. It is set as large as the room allows, and so never covers them.

namespace frusta {

/// The caption and the cards of one view, in its margin.
void addMargin(std::vector<Mark>& marks, const Scene& scene, const Survey& survey, std::size_t view,
               const Pen& pen);

void addCaption(std::vector<Mark>& marks, std::string_view caption, const Rect& strip, const Pen& pen);

} // namespace frusta
