#include "base/numbers.h"

#include "base/text.h"

#include <fast_float/fast_float.h>
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

constexpr double relativeNoise = 1e-13;

template <class Number>
std::optional<Number> parseWhole(std::string_view text) {
    Number value{};
    const char* begin = text.data();
    const char* end = begin + text.size();
    const auto result = [&] {
        if constexpr (std::is_integral_v<Number>) {
            return std::from_chars(begin, end, value);
        } else {
            return readDouble(text, value);
        }
    }();
    return result.ec == std::errc() && result.ptr == end ? std::optional(value) : std::nullopt;
}

/// "1.5e-07" becomes "1.5e-7", and "1e+09" becomes "1e9".
std::string withShortExponent(std::string_view text) {
    return replaced(replaced(replaced(text, "e+0", "e"), "e+", "e"), "e-0", "e-");
}

} // namespace

std::from_chars_result readDouble(std::string_view text, double& value) {
    double read = 0;
    const auto [end, failure] = fast_float::from_chars(text.data(), text.data() + text.size(), read);
    if (failure != std::errc()) {
        return {end, failure};
    }
    // Before version 4, fast_float gives infinity or zero for what is out of range, and says nothing.
    if (std::isinf(read) || read == 0) {
        const std::string_view digits = text.substr(0, static_cast<std::size_t>(end - text.data()));
        if (digits.substr(0, digits.find_first_of("eE")).find_first_of("123456789") !=
            std::string_view::npos) {
            return {end, std::errc::result_out_of_range};
        }
    }
    value = read;
    return {end, failure};
}

std::optional<double> parseNumber(std::string_view text) {
    std::string plain = replaced(replaced(replaced(replaced(text, "−", "-"), "°", ""), ",", "."), "∞", "inf");
    plain = std::string(trimmed(plain));
    const auto value = parseWhole<double>(plain.starts_with('+') ? plain.substr(1) : plain);
    return value && !std::isnan(*value) ? value : std::nullopt;
}

std::optional<ivec2> parseDimensions(std::string_view text) {
    const std::string plain = replaced(lowercase(text), "×", "x");
    const std::size_t cross = plain.find('x');
    if (cross == std::string::npos) {
        return std::nullopt;
    }
    const auto first = parseWhole<int>(trimmed(std::string_view(plain).substr(0, cross)));
    const auto second = parseWhole<int>(trimmed(std::string_view(plain).substr(cross + 1)));
    return first && second ? std::optional(ivec2(*first, *second)) : std::nullopt;
}

std::string exactText(double value) {
    return fmt::format("{}", value + 0.0);
}

std::string shortText(double value, int digits) {
    const double size = std::abs(value);
    if (size >= std::pow(10.0, digits - 1) && size < 1e9) {
        return fmt::format("{:.0f}", value);
    }
    return withShortExponent(fmt::format("{:.{}g}", value + 0.0, digits));
}

std::string shortText(const dvec3& vector, int digits) {
    const double noise = glm::length(vector) * relativeNoise;
    const auto part = [&](double value) { return shortText(std::abs(value) < noise ? 0 : value, digits); };
    return fmt::format("({}, {}, {})", part(vector.x), part(vector.y), part(vector.z));
}

std::string fixedText(double value, int decimals, double noise) {
    const double size = std::abs(value);
    if (size <= noise) {
        return fmt::format("{:.{}f}", 0.0, decimals);
    }
    if (size < std::pow(10.0, -decimals) || size >= 1e6) {
        return withShortExponent(fmt::format("{:.{}e}", value, std::max(decimals - 2, 1)));
    }
    return fmt::format("{:.{}f}", value, decimals);
}

double noiseOf(const dmat4& matrix, int row, int column) {
    // Against the whole row, a far-off translation would drown out the rotation beside it.
    const dvec4 cells = rowOf(matrix, row);
    return relativeNoise * (column == 3 ? glm::length(cells) : glm::length(dvec3(cells)));
}

std::string typeset(std::string_view number) {
    return replaced(replaced(number, "-", "−"), "inf", "∞");
}

double rounded(double value, double scale, int digits) {
    const double places = digits - std::floor(std::log10(std::abs(scale)));
    if (!std::isfinite(places) || !std::isfinite(value) || std::abs(places) > 100) {
        return value;
    }
    // Powers of ten above 1 are exact, so this lands on the double nearest to the short decimal.
    const double power = std::pow(10.0, std::abs(places));
    return (places >= 0 ? std::round(value * power) / power : std::round(value / power) * power) + 0.0;
}

dvec3 rounded(const dvec3& value, double scale, int digits) {
    return {rounded(value.x, scale, digits), rounded(value.y, scale, digits),
            rounded(value.z, scale, digits)};
}

double roundStep(double minimum) {
    const double power = std::pow(10.0, std::floor(std::log10(minimum)));
    for (const double multiple : {1.0, 2.0, 5.0}) {
        if (multiple * power >= minimum) {
            return multiple * power;
        }
    }
    return 10 * power;
}

} // namespace frusta
