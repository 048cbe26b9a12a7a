#pragma once

#include "tests/support.h"

// Random values for properties. They draw from RapidCheck, so a failure shrinks and can be replayed.

namespace frusta::test {

/// Fails the test unless `property` succeeds for each of `cases` draws.
void forAll(const std::function<testing::AssertionResult()>& property, int cases = 200);

int anyWhole(int low, int high);
double anyNumber(double low, double high);
dvec3 anyVector(double reach);
std::vector<Step> anySteps();
/// These have no fault.
LookAt anyLookAt();
Volume anyVolume();
Perspective anyPerspective();
Projection anyProjection();

} // namespace frusta::test
