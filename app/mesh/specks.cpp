#include "mesh/specks.h"

#include "mesh/groups.h"

namespace frusta {
namespace {

double lengthOf(const Mesh& mesh, Index from, Index to) {
    return glm::distance(dvec3(mesh.positions[from]), dvec3(mesh.positions[to]));
}

} // namespace

double speckLengthOf(const Mesh& mesh) {
    constexpr double coarsestScan = 0.03; // Mean edge over radius.
    double sum = 0;
    for (const Triangle& triangle : mesh.triangles) {
        sum += lengthOf(mesh, triangle[0], triangle[1]);
    }
    const double mean = sum / static_cast<double>(std::max<std::size_t>(mesh.triangles.size(), 1));
    return mean < coarsestScan * mesh.bounds.radius() ? 50 * mean : 0;
}

std::vector<bool> findSpecks(std::span<const Segment> segments, const Mesh& mesh, Speck kind) {
    std::vector<bool> specks(segments.size());
    if (mesh.speckLength == 0) {
        return specks;
    }
    std::vector<std::pair<Index, Index>> ends; // A vertex, and a segment that ends there.
    for (Index i = 0; i < segments.size(); ++i) {
        ends.insert(ends.end(), {{segments[i][0], i}, {segments[i][1], i}});
    }
    std::ranges::sort(ends);
    const auto meet = [&ends](std::size_t a, std::size_t b) {
        return a < ends.size() && b < ends.size() && ends[a].first == ends[b].first;
    };
    Groups chains(segments.size());
    for (std::size_t i = 0; i < ends.size(); ++i) {
        if (meet(i, i + 1)) {
            chains.join(ends[i].second, ends[i + 1].second);
        }
    }
    std::vector<double> lengths(segments.size());
    std::vector<bool> loose(segments.size());
    for (std::size_t i = 0; i < ends.size(); ++i) {
        const Index segment = ends[i].second;
        const Index chain = chains.find(segment);
        lengths[chain] += lengthOf(mesh, segments[segment][0], segments[segment][1]) / 2;
        loose[chain] = loose[chain] || (!meet(i - 1, i) && !meet(i, i + 1));
    }
    for (Index i = 0; i < segments.size(); ++i) {
        const Index chain = chains.find(i);
        specks[i] = lengths[chain] < mesh.speckLength && loose[chain] == (kind == Speck::Scrap);
    }
    return specks;
}

} // namespace frusta
