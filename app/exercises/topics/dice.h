#pragma once

#include "base/geometry.h"

#include <initializer_list>
#include <random>

namespace frusta {

/// Chance that falls the same on every platform. The standard fixes mt19937's numbers, but not those of its
/// distributions or of std::shuffle. Compilers also evaluate arguments and operands in different orders, so
/// throw at most once in a statement, or between braces.
class Dice {
public:
    explicit Dice(std::uint32_t seed) : engine_(seed) {}

    /// With both ends.
    int between(int low, int high) {
        return low + static_cast<int>(engine_() % static_cast<unsigned>(high - low + 1));
    }
    bool oneIn(int count) { return between(1, count) == 1; }
    double sign() { return oneIn(2) ? -1 : 1; }

    template <class Value>
    Value oneOf(std::initializer_list<Value> values) {
        return values.begin()[between(0, static_cast<int>(values.size()) - 1)];
    }

    /// Of whole numbers.
    dvec3 vector(int low, int high) {
        dvec3 thrown(0);
        for (int i = 0; i < 3; ++i) {
            thrown[i] = between(low, high);
        }
        return thrown;
    }

    /// With its numbers in any order.
    dvec3 shuffled(dvec3 numbers) {
        for (int i = 2; i > 0; --i) {
            std::swap(numbers[i], numbers[between(0, i)]);
        }
        return numbers;
    }

    /// The same, and with any signs.
    dvec3 turned(const dvec3& numbers) {
        dvec3 thrown = shuffled(numbers);
        for (int i = 0; i < 3; ++i) {
            thrown[i] = thrown[i] * sign() + 0.0;
        }
        return thrown;
    }

private:
    std::mt19937 engine_;
};

} // namespace frusta
