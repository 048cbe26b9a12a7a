#include "vector/flatten.h"

#include "base/text.h"
#include "vector/chains.h"
#include "vector/occluders.h"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <map>
#include <utility>

namespace frusta::vector {
namespace {

/// Smooth light becomes bands of flat colour, this far apart in brightness: about 3 of 255 levels.
constexpr double bandWidth = 1.0 / 80;

class RegionSet {
public:
    void add(Points part, const Facet& facet) {
        double least = infinity;
        for (const dvec2& point : part) {
            least = std::min(least, facet.brightness.at(point));
        }
        if (glm::length(facet.brightness.gradient) < 1e-9) {
            chainsFor(facet, least).addPolygon(part);
            return;
        }
        for (auto band = static_cast<int>(std::clamp(least, 0.0, 2.0) / bandWidth); part.size() >= 3;
             ++band) {
            Slope above = facet.brightness;
            above.value -= (band + 1) * bandWidth;
            chainsFor(facet, (band + 0.5) * bandWidth).addPolygon(split(part, above));
        }
    }

    void moveTo(std::vector<Piece>& pieces) {
        for (auto& [color, chains] : std::exchange(byColor_, {})) {
            pieces.emplace_back(Region{std::bit_cast<Color>(color), std::move(chains).loops()});
        }
    }

private:
    Chains& chainsFor(const Facet& facet, double brightness) {
        const dvec3 lit = dvec3(facet.color.r, facet.color.g, facet.color.b) * brightness / 255.0;
        Color color = mixed(colorFromUnit(lit.r, lit.g, lit.b), facet.paper, facet.fade);
        color.a = facet.color.a;
        return byColor_[std::bit_cast<std::uint32_t>(color)];
    }

    std::map<std::uint32_t, Chains> byColor_;
};

struct LineStyle {
    Color color;
    double width;
    double dash = 0;
};

class LineSet {
public:
    explicit LineSet(dvec2 dashOrigin) : dashOrigin_(dashOrigin) {}

    void add(const Dash& line, dvec2 range, const LineStyle& style) {
        const Color color = faded(style.color, line.opacity);
        if (range.x >= range.y || color.a == 0) {
            return;
        }
        Chains& chains = byStyle_[{std::bit_cast<std::uint32_t>(color), style.width, style.dash == 0}];
        const dvec2 from(glm::mix(line.from, line.to, range.x));
        const dvec2 to(glm::mix(line.from, line.to, range.y));
        if (style.dash == 0) {
            chains.addEdge(from, to);
            return;
        }
        const int axis = std::abs(to.x - from.x) > std::abs(to.y - from.y) ? 0 : 1;
        const double start = (from - dashOrigin_)[axis] / style.dash;
        const double end = (to - dashOrigin_)[axis] / style.dash;
        for (auto dash = static_cast<int>(std::floor(std::min(start, end))); dash < std::max(start, end);
             ++dash) {
            const double first = std::max<double>(dash, std::min(start, end));
            const double last = std::min(dash + dashShare, std::max(start, end));
            if (first < last) {
                chains.addEdge(glm::mix(from, to, (first - start) / (end - start)),
                               glm::mix(from, to, (last - start) / (end - start)));
            }
        }
    }

    void moveTo(std::vector<Piece>& pieces) {
        for (auto& [style, chains] : std::exchange(byStyle_, {})) {
            const auto& [color, width, round] = style;
            pieces.emplace_back(
                Lines{std::bit_cast<Color>(color), width, round, std::move(chains).polylines()});
        }
    }

private:
    dvec2 dashOrigin_;
    std::map<std::tuple<std::uint32_t, double, bool>, Chains> byStyle_;
};

/// Sorts lines into what shows of them and what is hidden.
class LineSorter {
public:
    LineSorter(const Occluders& occluders, dvec2 dashOrigin, const Progress& progress)
        : occluders_(occluders), progress_(progress), shown_(dashOrigin), hidden_(dashOrigin) {}

    void add(std::span<const Dash> lines, const LineStyle& style,
             const std::optional<LineStyle>& hiddenStyle = {}) {
        for (const Dash& line : lines) {
            progress_.check();
            double start = 0;
            for (const dvec2& range : occluders_.hiddenRanges(line)) {
                shown_.add(line, {start, range.x}, style);
                if (hiddenStyle) {
                    hidden_.add(line, range, *hiddenStyle);
                }
                start = range.y;
            }
            shown_.add(line, {start, 1}, style);
        }
    }

    void moveTo(std::vector<Piece>& pieces) {
        hidden_.moveTo(pieces);
        shown_.moveTo(pieces);
    }

private:
    const Occluders& occluders_;
    const Progress& progress_;
    LineSet shown_;
    LineSet hidden_;
};

void addLinesOf(const Solid& solid, const Page& page, LineSorter& sorter) {
    const Mesh& mesh = *solid.mesh;
    const std::optional<Color> own = solid.fill == Fill::Lit || solid.wire ? solid.color : solid.edgeColor;
    for (const Segment& line : mesh.lines) {
        if (solid.fill != Fill::Mask || solid.edgeColor) {
            sorter.add(page.linesOf(solid, {&line, 1}),
                       {own ? *own : mesh.colors[line[0]], 3 * solid.lineWidth});
        }
    }
    if (!solid.edgeColor) {
        return;
    }
    const auto dashed =
        solid.hiddenColor
            ? std::optional(LineStyle{*solid.hiddenColor, 0.6 * solid.lineWidth, solid.hiddenDash()})
            : std::nullopt;
    sorter.add(page.linesOf(solid, mesh.creases), {*solid.edgeColor, solid.lineWidth}, dashed);
    sorter.add(page.linesOf(solid, outlineOf(mesh, solid.clipFromMesh)), {*solid.edgeColor, solid.lineWidth},
               dashed);
    if (solid.wire) {
        sorter.add(page.linesOf(solid, wireOf(mesh)), {*solid.edgeColor, 0.6 * solid.lineWidth});
    }
}

/// Takes out of `solids` those that stay pixels. In the result, the others are there only to hide them.
std::optional<Raster> takeRaster(std::vector<Solid>& solids, const std::optional<DepthBuffer>& buffer) {
    const auto sizeOf = [](const Solid& solid) {
        return solid.mesh->triangles.size() + solid.mesh->lines.size();
    };
    std::size_t light = 0;
    for (const Solid& solid : solids) {
        light += sizeOf(solid) <= mostVectorTriangles ? sizeOf(solid) : 0;
    }
    const bool ofDepth = buffer && (buffer->shown || buffer->format == DepthFormat::Bits16);
    const auto staysPixels = [&](const Solid& solid) {
        return ofDepth || std::max(light, sizeOf(solid)) > mostVectorTriangles;
    };
    if (std::ranges::none_of(solids, staysPixels)) {
        return std::nullopt;
    }
    Raster raster{
        {.solids = solids, .depthBuffer = buffer},
        ofDepth ? "a depth buffer is made of pixels, so the objects that show one are embedded as an image."
                : fmt::format("what has more than {} is embedded as an image; the rest is vectors.",
                              counted(mostVectorTriangles, "triangle"))};
    for (Solid& solid : raster.layer.solids) {
        if (!staysPixels(solid)) {
            solid.fill = solid.fill == Fill::None ? Fill::None : Fill::Mask;
            solid.edgeColor.reset();
        }
    }
    std::erase_if(solids, staysPixels);
    return raster;
}

} // namespace

std::vector<Piece> flattened(const Layer& layer, const Rect& viewport, const Rect& visible,
                             const Progress& progress) {
    std::vector<Solid> solids = layer.solids;
    std::optional<Raster> raster = takeRaster(solids, layer.depthBuffer);
    const Page page(viewport, visible);
    std::vector<Facet> facets;
    for (const Solid& solid : solids) {
        page.addFacets(solid, facets);
    }
    const Occluders occluders(facets);

    std::vector<Piece> pieces;
    RegionSet regions;
    const auto addRegions = [&](std::span<const Facet> some, std::size_t firstOrder) {
        for (std::size_t i = 0; i < some.size(); ++i) {
            progress.check();
            for (Points& part : some[i].color.a > 0 ? occluders.visibleParts(some[i], firstOrder + i)
                                                    : std::vector<Points>()) {
                regions.add(std::move(part), some[i]);
            }
        }
        regions.moveTo(pieces);
    };
    addRegions(facets, 0);

    LineSorter sorter(occluders, viewport.center(), progress);
    for (const Solid& solid : solids) {
        addLinesOf(solid, page, sorter);
    }
    sorter.moveTo(pieces);
    if (raster) {
        pieces.emplace_back(std::move(*raster));
    }
    for (const Sheet& sheet : layer.sheets) {
        std::vector<Facet> parts;
        page.addFacets(sheet, parts);
        addRegions(parts, facets.size());
    }
    for (const Stroke& stroke : layer.strokes) {
        // A few opacities, so that a fading grid is a few paths.
        Color color = mixed(stroke.fromColor, stroke.toColor, 0.5);
        color.a = static_cast<std::uint8_t>((color.a + 8) / 17 * 17);
        sorter.add(page.linesOf(stroke), {color, stroke.width, stroke.dash},
                   LineStyle{faded(color, Layer::hiddenOpacity), stroke.width, stroke.dash});
    }
    sorter.moveTo(pieces);
    return pieces;
}

} // namespace frusta::vector
