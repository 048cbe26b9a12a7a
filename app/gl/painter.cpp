#include "gl/painter.h"

#include "gl/context.h"
#include "gl/layer_painter.h"
#include "gl/mark_painter.h"
#include "gl/stand_ins.h"
#include "gl/target.h"

#include <algorithm>

namespace frusta {
namespace {

Color unpremultiplied(Color color) {
    if (color.a == 255 || color.a == 0) {
        return color;
    }
    const auto divide = [&color](int channel) {
        return static_cast<std::uint8_t>(std::min(255, (channel * 255 + color.a / 2) / color.a));
    };
    return {divide(color.r), divide(color.g), divide(color.b), color.a};
}

} // namespace

struct Painter::Parts {
    struct KeptPanel {
        Panel panel;
        double changedAt = 0;
        bool smooth = false;
    };

    explicit Parts(const Typefaces& typefaces) : marks(typefaces) {}

    /// Paints what `target` holds of `panel`; the target's bottom left is `origin` in the figure.
    void paint(const Panel& panel, gl::Target& target, ivec2 origin, bool multisampled) {
        const Rect cell =
            intersection({panel.cell.origin - origin, panel.cell.size}, {{0, 0}, target.size()});
        if (cell.empty()) {
            return;
        }
        const Rect viewport{panel.viewport.origin - origin, panel.viewport.size};
        const Rect visible = intersection(viewport, cell);
        target.bind(multisampled);
        glEnable(GL_SCISSOR_TEST);
        glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
        if (visible != cell) {
            gl::scissor(cell);
            gl::clearColor(panel.surround);
        }
        if (!visible.empty()) {
            gl::scissor(visible);
            gl::clearColor(panel.background);
            for (const Layer& layer : panel.layers) {
                pictures.paint(layer, viewport, target.size());
            }
        }
        gl::scissor(cell);
        if (multisampled) {
            target.resolve(cell);
        }
        marks.paint(panel.marks, {origin, target.size()});
        glDisable(GL_SCISSOR_TEST);
    }

    gl::LayerPainter pictures;
    gl::MarkPainter marks;
    bool software = isSoftwareRenderer();
    gl::StandIns standIns{software ? 12'000U : 1'000'000U};
    std::optional<gl::Target> canvas;
    std::vector<KeptPanel> kept;
};

Painter::Painter(const Typefaces& typefaces) : parts_(std::make_unique<Parts>(typefaces)) {}

Painter::~Painter() = default;

void Painter::render(const Figure& figure, const std::function<void(std::span<const Color>)>& takeRow,
                     int tileSize) {
    GLint largest = 0;
    glGetIntegerv(GL_MAX_RENDERBUFFER_SIZE, &largest);
    const ivec2 tile = glm::min(figure.size, std::min(tileSize, largest));
    const auto width = static_cast<std::size_t>(figure.size.x);
    gl::Target target(tile);
    std::vector<Color> band(width * static_cast<std::size_t>(tile.y));
    for (int top = figure.size.y; top > 0; top -= tile.y) {
        const int rows = std::min(top, tile.y);
        for (int left = 0; left < figure.size.x; left += tile.x) {
            for (const Panel& panel : figure.panels) {
                parts_->paint(panel, target, {left, top - rows}, true);
            }
            glPixelStorei(GL_PACK_ROW_LENGTH, figure.size.x);
            glReadPixels(0, 0, std::min(tile.x, figure.size.x - left), rows, GL_RGBA, GL_UNSIGNED_BYTE,
                         band.data() + left);
            glPixelStorei(GL_PACK_ROW_LENGTH, 0);
        }
        checkGlErrors();
        for (auto row = static_cast<std::size_t>(rows); row-- > 0;) {
            const std::span<Color> pixels = std::span(band).subspan(row * width, width);
            std::ranges::transform(pixels, pixels.begin(), unpremultiplied);
            takeRow(pixels);
        }
    }
}

Painter::Refresh Painter::refresh(const Figure& figure, double now) {
    constexpr double stillSeconds = 0.2;
    Parts& parts = *parts_;
    if (!parts.canvas || parts.canvas->size() != figure.size) {
        parts.canvas.emplace(figure.size);
        parts.kept.clear();
    }
    parts.kept.resize(figure.panels.size());
    Refresh result;
    for (std::size_t i = 0; i < figure.panels.size(); ++i) {
        Parts::KeptPanel& kept = parts.kept[i];
        const bool changed = kept.panel != figure.panels[i];
        if (changed) {
            kept = {figure.panels[i], now};
        }
        if (changed || (!kept.smooth && now - kept.changedAt >= stillSeconds)) {
            Panel shown = kept.panel;
            const bool coarse = changed && parts.standIns.substitute(shown);
            const bool multisampled = !changed || !parts.software;
            kept.smooth = multisampled && !coarse;
            parts.paint(shown, *parts.canvas, {0, 0}, multisampled);
            ++result.painted;
        }
        result.rough = result.rough || !kept.smooth;
    }
    return result;
}

std::uintptr_t Painter::texture() const {
    return parts_->canvas->texture().name();
}

void Painter::show(ivec2 origin, Color background) {
    const ivec2 size = parts_->canvas->size();
    parts_->canvas->bind();
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    gl::clearColor(background);
    glBlitFramebuffer(0, 0, size.x, size.y, origin.x, origin.y, origin.x + size.x, origin.y + size.y,
                      GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

} // namespace frusta
