#include "export/color_table.h"

#include "base/geometry.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace frusta {
namespace {

std::uint32_t hexOf(Color color) {
    return std::uint32_t{color.r} << 16 | std::uint32_t{color.g} << 8 | color.b;
}

dvec3 channelsOf(Color color) {
    return {color.r, color.g, color.b};
}

struct Sample {
    dvec3 color;
    double weight;
};

struct Cluster {
    explicit Cluster(std::span<Sample> members) : samples(members) {
        double total = 0;
        for (const Sample& sample : samples) {
            mean += sample.color * sample.weight;
            total += sample.weight;
        }
        mean /= total;
        for (const Sample& sample : samples) {
            spread += (sample.color - mean) * (sample.color - mean) * sample.weight;
        }
    }

    [[nodiscard]] double error() const { return samples.size() > 1 ? spread.x + spread.y + spread.z : 0; }

    std::span<Sample> samples;
    dvec3 mean{0};
    dvec3 spread{0};
};

} // namespace

void ColorTable::count(std::span<const Color> pixels) {
    for (std::size_t start = 0, end = 0; start < pixels.size(); start = end) {
        while (end < pixels.size() && pixels[end] == pixels[start]) {
            ++end;
        }
        counts_[hexOf(pixels[start])] += static_cast<double>(end - start);
    }
}

void ColorTable::choose(std::size_t size) {
    std::vector<Sample> samples;
    for (const auto& [hex, count] : std::exchange(counts_, {})) {
        samples.push_back({channelsOf(rgb(hex)), std::sqrt(count)}); // The root gives thin lines a say.
    }
    std::ranges::sort(samples, {},
                      [](const Sample& s) { return std::tuple(-s.weight, s.color.r, s.color.g, s.color.b); });
    const auto add = [this](const dvec3& color) {
        colors_.push_back(colorFromUnit(color.r / 255, color.g / 255, color.b / 255));
    };
    const std::size_t exact = std::min(samples.size(), size / 8);
    for (std::size_t i = 0; i < exact; ++i) {
        add(samples[i].color);
    }
    // Median cut, splitting the cluster with the largest error at its mean.
    std::vector<Cluster> clusters;
    if (exact < samples.size()) {
        clusters.emplace_back(std::span(samples).subspan(exact));
    }
    while (!clusters.empty() && clusters.size() < size - exact) {
        Cluster& worst = *std::ranges::max_element(clusters, {}, &Cluster::error);
        if (worst.error() == 0) {
            break;
        }
        const dvec3 spread = worst.spread;
        const int axis = spread.x >= std::max(spread.y, spread.z) ? 0 : (spread.y >= spread.z ? 1 : 2);
        const std::span<Sample> all = worst.samples;
        const auto middle = std::partition(all.begin(), all.end(),
                                           [&](const Sample& s) { return s.color[axis] < worst.mean[axis]; });
        worst = Cluster({all.begin(), middle});
        clusters.emplace_back(std::span(middle, all.end()));
    }
    for (const Cluster& cluster : clusters) {
        add(cluster.mean);
    }
    nearest_.assign(std::size_t{1} << 24, -1);
}

std::uint8_t ColorTable::indexOf(Color color) {
    std::int16_t& index = nearest_[hexOf(color)];
    if (index < 0) {
        const auto distance = [color](Color other) {
            const dvec3 apart = channelsOf(other) - channelsOf(color);
            return glm::dot(apart, apart);
        };
        index = static_cast<std::int16_t>(std::ranges::min_element(colors_, {}, distance) - colors_.begin());
    }
    return static_cast<std::uint8_t>(index);
}

} // namespace frusta
