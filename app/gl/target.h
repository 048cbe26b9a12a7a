#pragma once

#include "gl/handles.h"

#include <optional>

namespace frusta::gl {

/// Off-screen pixels with float depth, which can hold what any other format would, and a multisampled twin
/// that is made when first asked for.
class Target {
public:
    explicit Target(ivec2 size);

    [[nodiscard]] ivec2 size() const { return size_; }
    [[nodiscard]] const Texture& texture() const { return color_; }

    void bind(bool multisampled = false);
    /// Averages the twin's samples into the pixels, within the scissor rectangle, and binds those.
    void resolve(const Rect& area);

private:
    struct Twin {
        Framebuffer framebuffer;
        Renderbuffer color;
        Renderbuffer depth;
    };

    /// Browsers may resolve more than they are asked to, over what has been painted since. There the samples
    /// go by way of these pixels.
    struct Halfway {
        Framebuffer framebuffer;
        Renderbuffer color;
    };

    void attach(const Renderbuffer& buffer, GLenum attachment, GLenum format, GLint samples) const;

    ivec2 size_;
    Framebuffer framebuffer_;
    Texture color_;
    Renderbuffer depth_;
    std::optional<Twin> twin_;
    std::optional<Halfway> halfway_;
};

} // namespace frusta::gl
