#pragma once

#include "diagnose/survey.h"
#include "figure/card.h"

// What stands beside the pictures. It is set as large as the room allows, and so never covers them.

namespace frusta {

/// The caption and the cards of one view, in its margin.
void addMargin(std::vector<Mark>& marks, const Scene& scene, const Survey& survey, std::size_t view,
               const Pen& pen);

/// The one matrix that a view with a `card` shows in place of a picture.
void addCellCard(std::vector<Mark>& marks, const Scene& scene, const Survey& survey, std::size_t view,
                 const Pen& pen);

/// The scene's title and its caption, each in its strip.
void addHeading(std::vector<Mark>& marks, const Scene& scene, const Arrangement& arrangement, const Pen& pen);
void addCaption(std::vector<Mark>& marks, const Scene& scene, const Arrangement& arrangement, const Pen& pen);

} // namespace frusta
