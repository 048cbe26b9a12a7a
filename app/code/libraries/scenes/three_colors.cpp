#include "code/libraries/scenes/three_math.h"

#include <algorithm>
#include <cmath>

namespace frusta::code::scenes {
namespace {

constexpr auto cssColors = std::to_array<std::pair<std::string_view, std::uint32_t>>({{"black", 0x000000},
                                                                                      {"white", 0xffffff},
                                                                                      {"gray", 0x808080},
                                                                                      {"grey", 0x808080},
                                                                                      {"red", 0xff0000},
                                                                                      {"green", 0x008000},
                                                                                      {"lime", 0x00ff00},
                                                                                      {"blue", 0x0000ff},
                                                                                      {"yellow", 0xffff00},
                                                                                      {"cyan", 0x00ffff},
                                                                                      {"magenta", 0xff00ff},
                                                                                      {"orange", 0xffa500},
                                                                                      {"purple", 0x800080},
                                                                                      {"pink", 0xffc0cb},
                                                                                      {"brown", 0xa52a2a},
                                                                                      {"gold", 0xffd700},
                                                                                      {"skyblue", 0x87ceeb},
                                                                                      {"lightblue", 0xadd8e6},
                                                                                      {"hotpink", 0xff69b4}});

Color colorFromHsl(const dvec3& hsl) {
    const double reach = std::clamp(hsl.y, 0.0, 1.0) * std::min(hsl.z, 1 - hsl.z);
    const auto channel = [&](double offset) {
        const double place = glm::mod(offset + 12 * hsl.x, 12.0);
        return hsl.z - reach * std::clamp(std::min(place - 3, 9 - place), -1.0, 1.0);
    };
    return colorFromUnit(channel(0), channel(8), channel(4));
}

std::optional<Color> colorSetBy(const Call& call) {
    if (call.arguments.size() == 1 && isOneOf(call.name, {"Color", "set", "setHex", "setStyle", "copy"})) {
        return colorIn(call.arguments[0]);
    }
    dvec3 parts(0);
    for (std::size_t i = 0; i < 3; ++i) {
        const auto part = numberIn(i < call.arguments.size() ? &call.arguments[i] : nullptr);
        if (!part || !std::isfinite(*part) || !isOneOf(call.name, {"Color", "set", "setRGB", "setHSL"})) {
            return std::nullopt;
        }
        parts[static_cast<int>(i)] = std::clamp(*part, -1e6, 1e6);
    }
    return call.name == "setHSL" ? colorFromHsl(parts) : colorFromUnit(parts.x, parts.y, parts.z);
}

} // namespace

std::optional<Color> colorIn(const Value& value) {
    if (const Text* text = value.to<Text>()) {
        const auto named =
            std::ranges::find(cssColors, text->content, [](const auto& row) { return row.first; });
        return named != cssColors.end() ? rgb(named->second) : parseColor(text->content);
    }
    const Record* record = recordOf(value, colorType);
    const double hex = numberIn(record != nullptr ? fieldOf(record, "hex") : &value).value_or(-1);
    return hex >= 0 && hex <= 0xffffff ? std::optional(rgb(static_cast<std::uint32_t>(hex))) : std::nullopt;
}

std::optional<Value> colorCall(const Call& call, bool constructs, Notebook& notebook) {
    Value value = constructs && call.name == "Color" ? newRecord(colorType, 0, notebook.heap) : call.receiver;
    Record* record = recordOf(value, colorType);
    if (record == nullptr) {
        return std::nullopt;
    }
    if (call.name.starts_with("get") || isOneOf(call.name, {"clone", "toArray", "equals"})) {
        return notebook.open(notebook.textOf(call.span), call.span);
    }
    const auto color = colorSetBy(call);
    record->fields["hex"] = {Number{color ? color->r * 65536.0 + color->g * 256.0 + color->b : -1}};
    return value;
}

} // namespace frusta::code::scenes
