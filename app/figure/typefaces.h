#pragma once

// What is needed to measure the text of marks.
#include "figure/marks.h"
#include "text/typefaces.h"
