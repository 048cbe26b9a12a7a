#pragma once

#include "exercises/topics/draft.h"

// Each fills an empty draft with numbers that can be worked by hand, and with which the usual slips show.

namespace frusta {

void makeUvn(ExerciseDraft& draft);
void makeSteps(ExerciseDraft& draft);
void makeLookAt(ExerciseDraft& draft);
void makeEuler(ExerciseDraft& draft);

void makePixel(ExerciseDraft& draft);
void makeClipped(ExerciseDraft& draft);

void makeFrustum(ExerciseDraft& draft);
void makeMatrix(ExerciseDraft& draft);
void makeFraming(ExerciseDraft& draft);
void makeResizing(ExerciseDraft& draft);

void makeNaming(ExerciseDraft& draft);
void makeWhichCamera(ExerciseDraft& draft);
void makeMatch(ExerciseDraft& draft);
void makeMend(ExerciseDraft& draft);

} // namespace frusta
