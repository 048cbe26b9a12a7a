#include "vector/projection.h"

#include "camera/clipping.h"
#include "figure/lighting.h"

#include <algorithm>
#include <cmath>

namespace frusta::vector {
namespace {

using Vertex = Page::Vertex;
using Outline = Page::Outline;

Vertex between(const Vertex& a, const Vertex& b, double share) {
    return {glm::mix(a.position, b.position, share), glm::mix(a.normal, b.normal, share),
            glm::mix(a.color, b.color, share)};
}

/// Leaves the part on the positive side of `plane`, and returns the rest.
Outline splitBy(Outline& outline, const dvec4& plane) {
    const auto heightOf = [&plane](const Vertex& vertex) { return glm::dot(plane, vertex.position); };
    if (std::ranges::all_of(outline, [&](const Vertex& vertex) { return heightOf(vertex) >= 0; })) {
        return {};
    }
    Outline kept;
    Outline rest;
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const Vertex& next = outline[(i + 1) % outline.size()];
        const double here = heightOf(outline[i]);
        (here >= 0 ? kept : rest).push_back(outline[i]);
        if ((here >= 0) != (heightOf(next) >= 0) && (outline.size() > 2 || i == 0)) {
            kept.push_back(between(outline[i], next, here / (here - heightOf(next))));
            rest.push_back(kept.back());
        }
    }
    outline = std::move(kept);
    return rest;
}

dvec3 channelsOf(Color color) {
    return {color.r, color.g, color.b};
}

} // namespace

Page::Page(const Rect& viewport, const Rect& visible) : viewport_(viewport) {
    const dvec2 low = ndcFromWindow(visible.origin, viewport);
    const dvec2 high = ndcFromWindow(visible.end(), viewport);
    constexpr double deep = 1 + 1e-9;
    planes_ = {{{1, 0, 0, -low.x},
                {-1, 0, 0, high.x},
                {0, 1, 0, -low.y},
                {0, -1, 0, high.y},
                {0, 0, 1, deep},
                {0, 0, -1, deep}}};
}

Page::Cuts Page::cutsOf(const Solid& solid) const {
    Cuts cuts;
    for (const dvec4& plane : planes_) {
        cuts.hard.push_back(plane * solid.clipFromMesh);
    }
    if (solid.crop) {
        cuts.hard.push_back(solid.crop->keep);
        for (const Plane plane : allPlanes) {
            (solid.crop->fade < 1 ? cuts.fading : cuts.hard)
                .push_back((equationOf(plane) + dvec4(0, 0, 0, 1e-5)) * solid.crop->volumeFromMesh);
        }
    }
    return cuts;
}

template <class Take>
void Page::cut(Outline outline, const Cuts& cuts, Take take) {
    const std::size_t fewest = std::min<std::size_t>(outline.size(), 3);
    for (const dvec4& plane : cuts.hard) {
        splitBy(outline, plane);
    }
    for (const dvec4& plane : cuts.fading) {
        if (const Outline outside = splitBy(outline, plane); outside.size() >= fewest) {
            take(outside, true);
        }
    }
    if (outline.size() >= fewest) {
        take(outline, false);
    }
}

dvec3 Page::placeOf(const dvec4& clip) const {
    return {dvec2(windowFromNdc(dvec3(clip) / clip.w, viewport_)), clip.z / clip.w};
}

void Page::addTriangle(const Solid& solid, const std::array<Vertex, 3>& corners, bool faded, int depth,
                       std::vector<Facet>& facets) const {
    std::array<dvec4, 3> clip{};
    std::array<dvec2, 3> page{};
    dvec3 depths(0);
    for (std::size_t i = 0; i < 3; ++i) {
        clip[i] = solid.clipFromMesh * corners[i].position;
        page[i] = placeOf(clip[i]);
        depths[static_cast<int>(i)] = clip[i].z / clip[i].w;
    }
    const double area = cross(page[1] - page[0], page[2] - page[0]) / 2;
    if (!(std::abs(area) > 1e-7) || !std::isfinite(area)) {
        return;
    }
    const auto brightnessAt = [&](const Vertex& vertex) {
        return solid.fill == Fill::Lit
                   ? brightnessOf((area > 0) != solid.mirrored ? vertex.normal : -vertex.normal)
                   : 1;
    };
    const dvec3 brightness(brightnessAt(corners[0]), brightnessAt(corners[1]), brightnessAt(corners[2]));

    // A facet has one colour and an even change of light. One that is too large for that is quartered.
    bool uneven = false;
    std::array<Vertex, 3> middles{};
    for (std::size_t i = 0; i < 3 && depth < 5 && std::abs(area) > 12 && solid.fill == Fill::Lit; ++i) {
        const std::size_t j = (i + 1) % 3;
        middles[i] = between(corners[i], corners[j], 0.5);
        const double even = glm::mix(brightness[static_cast<int>(i)], brightness[static_cast<int>(j)],
                                     clip[j].w / (clip[i].w + clip[j].w));
        uneven = uneven || std::abs(brightnessAt(middles[i]) - even) > 0.015 ||
                 glm::distance(corners[i].color, corners[j].color) > 12;
    }
    if (uneven) {
        for (std::size_t i = 0; i < 3; ++i) {
            addTriangle(solid, {corners[i], middles[i], middles[(i + 2) % 3]}, faded, depth + 1, facets);
        }
        addTriangle(solid, middles, faded, depth + 1, facets);
        return;
    }

    dvec3 color = (corners[0].color + corners[1].color + corners[2].color) / 3.0;
    color = color == corners[0].color ? color : glm::round(color / 5.0) * 5.0;
    Facet facet{page, slopeThrough(page, depths), slopeThrough(page, brightness)};
    const dvec2 steepness = glm::abs(facet.depth.gradient);
    const double slopes = solid.edgeColor ? solid.lineWidth / 2 + 1 : 0;
    facet.setback = slopes * std::max(steepness.x, steepness.y) + 5e-7;
    facet.color = colorFromUnit(color.r / 255, color.g / 255, color.b / 255);
    facet.color = solid.grey ? greyOf(facet.color) : facet.color;
    facet.color.a = solid.fill == Fill::Mask ? 0 : solid.color.value_or(Color()).a;
    facet.depth.value -=
        solid.fill == Fill::Mask && !solid.edgeColor ? 1e-7 : 0; // Wins over a sheet in its plane.
    if (faded) {
        facet.fade = solid.crop->fade;
        facet.paper = solid.crop->paper;
    }
    if (area < 0) {
        std::swap(facet.corners[1], facet.corners[2]);
    }
    facets.push_back(facet);
}

void Page::addFacets(const Solid& solid, std::vector<Facet>& facets) const {
    if (solid.fill == Fill::None) {
        return;
    }
    const Mesh& mesh = *solid.mesh;
    const Cuts cuts = cutsOf(solid);
    const auto vertexAt = [&](Index i) {
        return Vertex{dvec4(mesh.positions[i], 1), solid.eyeFromNormal * dvec3(mesh.normals[i]),
                      channelsOf(solid.color ? *solid.color : mesh.colors[i])};
    };
    for (const auto& [a, b, c] : mesh.triangles) {
        cut({vertexAt(a), vertexAt(b), vertexAt(c)}, cuts, [&](const Outline& part, bool faded) {
            for (std::size_t i = 2; i < part.size(); ++i) {
                addTriangle(solid, {part[0], part[i - 1], part[i]}, faded, 0, facets);
            }
        });
    }
}

void Page::addFacets(const Sheet& sheet, std::vector<Facet>& facets) const {
    const Solid flat{.color = sheet.color, .fill = Fill::Flat};
    const auto vertexAt = [&sheet](std::size_t i) {
        return Vertex{sheet.corners[i], dvec3(0), channelsOf(sheet.color)};
    };
    for (std::size_t i = 2; i < sheet.corners.size(); ++i) {
        addTriangle(flat, {vertexAt(0), vertexAt(i - 1), vertexAt(i)}, false, 0, facets);
    }
}

std::vector<Dash> Page::linesOf(const Solid& solid, std::span<const Segment> segments) const {
    const Cuts cuts = cutsOf(solid);
    std::vector<Dash> lines;
    for (const auto& [a, b] : segments) {
        cut({{dvec4(solid.mesh->positions[a], 1)}, {dvec4(solid.mesh->positions[b], 1)}}, cuts,
            [&](const Outline& part, bool faded) {
                const Dash line{placeOf(solid.clipFromMesh * part[0].position),
                                placeOf(solid.clipFromMesh * part[1].position),
                                faded ? 1 - solid.crop->fade : 1};
                if (std::isfinite(glm::distance(line.from, line.to))) {
                    lines.push_back(line);
                }
            });
    }
    return lines;
}

std::vector<Dash> Page::linesOf(const Stroke& stroke) const {
    std::vector<Dash> lines;
    cut({{stroke.from}, {stroke.to}}, cutsOf({}), [&](const Outline& part, bool /*faded*/) {
        if (const Dash line{placeOf(part[0].position), placeOf(part[1].position)};
            std::isfinite(glm::distance(line.from, line.to))) {
            lines.push_back(line);
        }
    });
    return lines;
}

} // namespace frusta::vector
