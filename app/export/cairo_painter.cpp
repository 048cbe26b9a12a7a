#include "export/cairo_painter.h"

#include "base/error.h"

#include "base/overloaded.h"
#include "vector/flatten.h"

#include <cairo-ft.h>

#include <algorithm>
#include <cmath>
#include <cstring>
#include <map>
#include <numbers>

namespace frusta {
namespace {

using FontFace = std::unique_ptr<cairo_font_face_t, decltype(&cairo_font_face_destroy)>;

/// Cairo keeps faces in a cache of its own, so each owns a FreeType face that ends when Cairo is done.
FontFace fontFaceOf(const FontFile& file) {
    using Owner = std::shared_ptr<FT_FaceRec_>;
    static const cairo_user_data_key_t key{};
    auto owner = std::make_unique<Owner>(openedByFreeType(file));
    FontFace result(cairo_ft_font_face_create_for_ft_face(owner->get(), FT_LOAD_NO_HINTING),
                    cairo_font_face_destroy);
    cairo_font_face_set_user_data(result.get(), &key, owner.release(), [](void* owned) {
        std::default_delete<Owner>()(static_cast<Owner*>(owned));
    });
    return result;
}

class CairoPainter {
public:
    CairoPainter(cairo_surface_t* surface, ivec2 size, const CairoJob& job)
        : cairo_(cairo_create(surface)), size_(size), job_(job) {
        cairo_set_line_join(cairo_, CAIRO_LINE_JOIN_ROUND);
        cairo_scale(cairo_, job.unitsPerPixel, job.unitsPerPixel);
    }
    CairoPainter(const CairoPainter&) = delete;
    CairoPainter& operator=(const CairoPainter&) = delete;
    ~CairoPainter() { cairo_destroy(cairo_); }

    void turnPage() { cairo_show_page(cairo_); }

    void paint(const Panel& panel) {
        const Rect visible = intersection(panel.viewport, panel.cell);
        if (visible != panel.cell) {
            fill(panel.cell, panel.surround);
        }
        if (!visible.empty()) {
            fill(visible, panel.background);
            clipTo(visible);
            if (panel.aperture) {
                embed(panel, visible, 1);
                job_.progress.warn(
                    "Depth of field has no outlines, so a view through a lens is embedded as pixels.");
            }
            for (const Layer& layer : panel.aperture ? std::span<const Layer>() : panel.layers) {
                for (const vector::Piece& piece :
                     vector::flattened(layer, panel.viewport, visible, job_.progress)) {
                    match(
                        piece, [&](const vector::Raster& raster) { embed(raster, panel.viewport, visible); },
                        [this](const auto& any) { draw(any); });
                }
            }
        }
        clipTo(panel.cell);
        for (const Mark& mark : panel.marks) {
            match(mark, [this](const auto& any) { draw(any); });
        }
        cairo_reset_clip(cairo_);
        if (const cairo_status_t status = cairo_status(cairo_); status != CAIRO_STATUS_SUCCESS) {
            throw Error("the figure could not be drawn: {}.", cairo_status_to_string(status));
        }
    }

private:
    void setColor(Color color) {
        cairo_set_source_rgba(cairo_, color.r / 255.0, color.g / 255.0, color.b / 255.0, color.a / 255.0);
    }

    void trace(const vector::Points& points, bool closed) {
        cairo_new_sub_path(cairo_);
        for (const dvec2& point : points) {
            cairo_line_to(cairo_, point.x, size_.y - point.y);
        }
        if (closed) {
            cairo_close_path(cairo_);
        }
    }

    void trace(const Rect& rect) {
        cairo_rectangle(cairo_, rect.origin.x, size_.y - rect.end().y, rect.size.x, rect.size.y);
    }

    void clipTo(const Rect& rect) {
        cairo_reset_clip(cairo_);
        trace(rect);
        cairo_clip(cairo_);
    }

    void fill(const Rect& rect, Color color) {
        if (color.a > 0) {
            setColor(color);
            trace(rect);
            cairo_fill(cairo_);
        }
    }

    void draw(const vector::Region& region) {
        setColor(region.color);
        for (const vector::Points& loop : region.loops) {
            trace(loop, true);
        }
        // Two antialiased fills that meet let the background through; a hairline of each one's colour seals
        // it.
        if (region.color.a == 255) {
            cairo_fill_preserve(cairo_);
            cairo_set_line_width(cairo_, 0.8);
            cairo_stroke(cairo_);
        } else {
            cairo_fill(cairo_);
        }
    }

    void draw(const vector::Lines& lines) {
        setColor(lines.color);
        for (const vector::Points& path : lines.paths) {
            // Not every reader draws a line of no length as a dot.
            trace(path.size() == 2 && path[0] == path[1]
                      ? vector::Points{path[0], path[0] + dvec2(1.0 / 32, 0)}
                      : path,
                  false);
        }
        cairo_set_line_cap(cairo_, lines.roundEnds ? CAIRO_LINE_CAP_ROUND : CAIRO_LINE_CAP_BUTT);
        cairo_set_line_width(cairo_, lines.width);
        cairo_stroke(cairo_);
    }

    void draw(const LineMark& line) {
        draw(vector::Lines{line.color, line.width, true, {{line.from, line.to}}});
    }

    void draw(const HeadMark& head) {
        const dvec2 along(unitOr(dvec3(head.base - head.tip, 0), {1, 0, 0}));
        const dvec2 across = dvec2(-along.y, along.x) * head.halfWidth;
        setColor(head.color);
        trace({head.tip, head.base + across, head.base - across}, true);
        cairo_fill(cairo_);
    }

    void draw(const BoxMark& box) {
        const double radius = box.cornerRadius;
        const dvec2 low = dvec2(box.low.x, size_.y - box.high.y) + radius;
        const dvec2 high = dvec2(box.high.x, size_.y - box.low.y) - radius;
        double angle = 0;
        cairo_new_sub_path(cairo_);
        for (const dvec2& center : {high, dvec2(low.x, high.y), low, dvec2(high.x, low.y)}) {
            cairo_arc(cairo_, center.x, center.y, radius, angle, angle + std::numbers::pi / 2);
            angle += std::numbers::pi / 2;
        }
        setColor(box.color);
        cairo_fill(cairo_);
    }

    /// Glyphs of one face and size that together stand for the text of the first.
    void drawCluster(std::span<const Glyph> cluster, const TextStyle& style, dvec2 start) {
        const Glyph& first = cluster.front();
        auto found = faces_.find(first.face);
        if (found == faces_.end()) {
            found = faces_.emplace(first.face, fontFaceOf(first.face->file())).first;
        }
        cairo_set_font_face(cairo_, found->second.get());
        // Cairo's PDF rounds the widths of letters down, so a long line drifts. Any change of size makes it
        // state the place anew.
        const double nudge = 1 + 1e-6 * std::fmod(std::floor(first.at.x / 6), 2);
        cairo_set_font_size(cairo_, style.size * first.size * nudge);
        setColor(first.wrong ? mistakeColor : style.color);
        std::vector<cairo_glyph_t> glyphs;
        for (const Glyph& glyph : cluster) {
            const dvec2 pen = start + glyph.at * style.size;
            glyphs.push_back({glyph.index, pen.x, size_.y - pen.y});
        }
        const cairo_text_cluster_t counts{static_cast<int>(first.text.size()),
                                          static_cast<int>(glyphs.size())};
        if (job_.textAsOutlines) {
            cairo_glyph_path(cairo_, glyphs.data(), counts.num_glyphs);
        } else {
            cairo_show_text_glyphs(cairo_, first.text.data(), counts.num_bytes, glyphs.data(),
                                   counts.num_glyphs, &counts, 1, {});
        }
    }

    void draw(const TextMark& text) {
        const dvec2 start(text.start.x, std::floor(text.start.y + 0.5));
        const std::shared_ptr<const SetText> set = job_.typefaces.set(text.text, text.style);
        for (auto first = set->glyphs.begin(); first != set->glyphs.end();) {
            const auto next = std::find_if(first + 1, set->glyphs.end(),
                                           [](const Glyph& any) { return !any.text.empty(); });
            drawCluster({first, next}, text.style, start);
            if (next == set->glyphs.end() || next->wrong != first->wrong) {
                cairo_fill(cairo_);
            }
            first = next;
        }
        for (const Rule& rule : set->rules) {
            const dvec2 low = start + rule.low * text.style.size;
            const dvec2 high = start + rule.high * text.style.size;
            setColor(rule.wrong ? mistakeColor : text.style.color);
            trace({low, {high.x, low.y}, high, {low.x, high.y}}, true);
            cairo_fill(cairo_);
        }
    }

    /// At twice the figure's resolution, where that is not very large.
    void embed(const vector::Raster& raster, const Rect& viewport, const Rect& visible) {
        const int zoom = std::max(visible.size.x, visible.size.y) <= 2048 ? 2 : 1;
        Panel panel{.viewport = viewport, .layers = {raster.layer}};
        for (Solid& solid : panel.layers[0].solids) {
            solid.lineWidth *= zoom;
        }
        embed(panel, visible, zoom);
        job_.progress.warn(raster.reason);
    }

    /// Its layers alone.
    void embed(const Panel& whole, const Rect& visible, int zoom) {
        constexpr Color clear{0, 0, 0, 0};
        const Panel panel{
            .cell = {{0, 0}, visible.size * zoom},
            .viewport = {(whole.viewport.origin - visible.origin) * zoom, whole.viewport.size * zoom},
            .surround = clear,
            .background = clear,
            .layers = whole.layers,
            .aperture = whole.aperture};
        const std::unique_ptr<cairo_surface_t, decltype(&cairo_surface_destroy)> image(
            cairo_image_surface_create(CAIRO_FORMAT_ARGB32, panel.cell.size.x, panel.cell.size.y),
            cairo_surface_destroy);
        unsigned char* row = cairo_image_surface_get_data(image.get());
        if (row == nullptr) {
            throw std::bad_alloc();
        }
        job_.rasterise({panel.cell.size, {panel}}, [&](std::span<const Color> pixels) {
            for (std::size_t x = 0; x < pixels.size(); ++x) {
                const Color c = pixels[x];
                const auto part = [&c](std::uint32_t channel) { return (channel * c.a + 127) / 255; };
                const std::uint32_t packed =
                    std::uint32_t{c.a} << 24 | part(c.r) << 16 | part(c.g) << 8 | part(c.b);
                std::memcpy(row + 4 * x, &packed, 4);
            }
            row += cairo_image_surface_get_stride(image.get());
        });
        cairo_surface_mark_dirty(image.get());
        cairo_save(cairo_);
        cairo_translate(cairo_, visible.origin.x, size_.y - visible.end().y);
        cairo_scale(cairo_, 1.0 / zoom, 1.0 / zoom);
        cairo_set_source_surface(cairo_, image.get(), 0, 0);
        cairo_paint(cairo_);
        cairo_restore(cairo_);
    }

    std::map<const Face*, FontFace> faces_;
    cairo_t* cairo_;
    ivec2 size_;
    const CairoJob& job_;
};

} // namespace

void paintWithCairo(cairo_surface_t* surface, std::span<const Figure> pages, const CairoJob& job) {
    CairoPainter painter(surface, pages[0].size, job);
    for (const Figure& page : pages) {
        if (&page != pages.data()) {
            painter.turnPage();
        }
        for (const Panel& panel : page.panels) {
            painter.paint(panel);
        }
    }
}

} // namespace frusta
