#pragma once

#include "vector/polygon.h"

namespace frusta::vector {

/// Joins short edges into few long paths, which is what keeps a file small.
class Chains {
public:
    void addEdge(dvec2 from, dvec2 to);
    void addPolygon(const Points& polygon);

    /// The border of the union of the polygons, which do not overlap: edges that two of them share drop out.
    /// Any that remain inside enclose nothing, so the result is right for a non-zero fill either way.
    [[nodiscard]] std::vector<Points> loops() &&;
    [[nodiscard]] std::vector<Points> polylines() &&;

private:
    using Node = std::pair<int, int>;
    using Edge = std::pair<Node, Node>;

    [[nodiscard]] std::vector<Points> followed(bool eitherWay);

    std::vector<Edge> edges_;
};

} // namespace frusta::vector
