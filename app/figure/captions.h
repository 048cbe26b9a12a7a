#pragma once

#include "diagnose/survey.h"
#include "figure/sketch.h"

// The words and signs that every view carries.
namespace frusta {

/// The view's name and the kind of its projection, at the top left; with guides, the axes' foreshortening.
void addTitle(Annotations& annotations, const Shot& shot);

/// The view's title or else its name, alone, in the same place.
void addName(std::vector<Mark>& marks, const Shot& shot, const Pen& pen);

/// The directions of x, y and z as this view shows them, at the bottom left. Axes that a turntable has
/// taken away from those of the camera's arguments say so.
void addAxes(Annotations& annotations, const Shot& shot, const dmat4& axesFromScene);

/// What the greys of a depth buffer mean, at the bottom right.
void addGreyScale(Annotations& annotations, const Rect& cell);

/// Why the view is blank, in its middle; or an error that still leaves a picture, along its foot.
void addDiagnosis(std::vector<Mark>& marks, const Rect& cell, const Diagnosis& diagnosis, const Pen& pen);

} // namespace frusta
