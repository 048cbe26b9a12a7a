#pragma once

namespace frusta {

/// Fits glibc's heap to Mesa's software renderer, which takes its buffers from there.
void tuneHeap();

} // namespace frusta
