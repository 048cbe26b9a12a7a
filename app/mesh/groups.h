#pragma once

#include "mesh/mesh.h"

#include <algorithm>
#include <numeric>

namespace frusta {

/// Groups of items that have been joined, each named by its lowest member.
class Groups {
public:
    explicit Groups(std::size_t count) : parents_(count) { std::iota(parents_.begin(), parents_.end(), 0); }

    Index find(Index item) {
        while (parents_[item] != item) {
            item = parents_[item] = parents_[parents_[item]];
        }
        return item;
    }
    void join(Index a, Index b) {
        const Index one = find(a);
        const Index other = find(b);
        parents_[std::max(one, other)] = std::min(one, other);
    }

private:
    std::vector<Index> parents_;
};

} // namespace frusta
