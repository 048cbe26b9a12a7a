#include "vector/chains.h"

#include <algorithm>
#include <cmath>

namespace frusta::vector {
namespace {

/// Points closer than one over this, in pixels, are one point.
constexpr double nodesPerPixel = 32;

/// Douglas and Peucker's method: keeps the points without which the path would move visibly.
Points simplified(const Points& path) {
    constexpr double tolerance = 0.07;
    Points kept{path.front()};
    std::vector<std::size_t> ends{path.size() - 1};
    for (std::size_t start = 0; !ends.empty();) {
        const dvec2 chord = path[ends.back()] - path[start];
        double worst = tolerance;
        std::size_t farthest = start;
        for (std::size_t i = start + 1; i < ends.back(); ++i) {
            const dvec2 offset = path[i] - path[start];
            const double distance = glm::distance(
                offset, chord * std::clamp(glm::dot(offset, chord) / std::max(glm::dot(chord, chord), 1e-12),
                                           0.0, 1.0));
            farthest = distance > worst ? i : farthest;
            worst = std::max(worst, distance);
        }
        if (farthest == start) {
            start = ends.back();
            ends.pop_back();
            kept.push_back(path[start]);
        } else {
            ends.push_back(farthest);
        }
    }
    return kept;
}

} // namespace

void Chains::addEdge(dvec2 from, dvec2 to) {
    const ivec2 a(glm::round(from * nodesPerPixel));
    const ivec2 b(glm::round(to * nodesPerPixel));
    edges_.emplace_back(Node(a.x, a.y), Node(b.x, b.y));
}

void Chains::addPolygon(const Points& polygon) {
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        addEdge(polygon[i], polygon[(i + 1) % polygon.size()]);
    }
}

std::vector<Points> Chains::followed(bool eitherWay) {
    std::ranges::sort(edges_);
    std::vector<bool> used(edges_.size());
    const auto take = [&](const Edge& least, bool exactly) -> std::optional<Node> {
        for (auto edge = std::ranges::lower_bound(edges_, least);
             edge != edges_.end() && (exactly ? *edge == least : edge->first == least.first); ++edge) {
            if (auto flag = used[static_cast<std::size_t>(edge - edges_.begin())]; !flag) {
                flag = true;
                return edge->second;
            }
        }
        return std::nullopt;
    };
    constexpr Node lowest{std::numeric_limits<int>::min(), 0};
    std::vector<Points> paths;
    for (std::size_t first = 0; first < edges_.size(); ++first) {
        while (!used[first]) {
            Node here = edges_[first].first;
            Points path{dvec2(here.first, here.second) / nodesPerPixel};
            while (const auto next = take({here, lowest}, false)) {
                if (eitherWay) {
                    take({*next, here}, true);
                }
                here = *next;
                path.push_back(dvec2(here.first, here.second) / nodesPerPixel);
            }
            paths.push_back(simplified(path));
        }
    }
    return paths;
}

std::vector<Points> Chains::loops() && {
    const auto undirected = [](const Edge& edge) {
        return edge.first < edge.second ? edge : Edge(edge.second, edge.first);
    };
    std::ranges::sort(edges_, {}, undirected);
    std::vector<Edge> border;
    for (const Edge& edge : edges_) {
        if (!border.empty() && border.back() == Edge(edge.second, edge.first)) {
            border.pop_back();
        } else if (edge.first != edge.second) {
            border.push_back(edge);
        }
    }
    edges_ = std::move(border);
    std::vector<Points> paths = followed(false);
    std::erase_if(paths, [](const Points& path) { return path.size() < 4; });
    for (Points& path : paths) {
        path.pop_back();
    }
    return paths;
}

std::vector<Points> Chains::polylines() && {
    for (std::size_t i = edges_.size(); i-- > 0;) {
        edges_.push_back({edges_[i].second, edges_[i].first});
    }
    std::ranges::sort(edges_);
    edges_.erase(std::unique(edges_.begin(), edges_.end()), edges_.end());
    return followed(true);
}

} // namespace frusta::vector
