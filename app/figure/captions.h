#pragma once

#include "diagnose/survey.h"
#include "figure/pen.h"

// The words and signs that every view carries.
namespace frusta {

/// The view's name and its projection, at the top left.
void addTitle(std::vector<Mark>& marks, const Shot& shot, const Pen& pen);

/// The directions of x, y and z as this view shows them, at the bottom left.
void addAxes(std::vector<Mark>& marks, const Shot& shot, const Pen& pen);

/// Why the view is blank, in its middle; or an error that still leaves a picture, along its foot.
void addDiagnosis(std::vector<Mark>& marks, const Rect& cell, const Diagnosis& diagnosis, const Pen& pen);

} // namespace frusta
