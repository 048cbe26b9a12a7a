#pragma once

#include "gl/context.h"
#include "gl/painter.h"

#include <optional>

namespace frusta {

/// What an export draws with. It starts OpenGL only if something needs pixels.
class Easel {
public:
    explicit Easel(ContextMaker makeContext) : makeContext_(std::move(makeContext)) {}

    [[nodiscard]] const Typefaces& typefaces() const { return typefaces_; }
    Painter& painter();

    /// Starts OpenGL, and has the driver compile the usual shaders and set aside room for a figure of `size`.
    void warmUp(ivec2 size);

private:
    ContextMaker makeContext_;
    Typefaces typefaces_;
    std::shared_ptr<void> context_;
    std::optional<Painter> painter_;
};

} // namespace frusta
