#include "scene/place.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/numbers.h"
#include "base/text.h"

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

struct AnchorForm {
    std::string_view word;
    Place::Kind kind;
    int numbers = 0; ///< In brackets after the word.
};

constexpr std::array<AnchorForm, 10> anchorForms{{{"eye", Place::Kind::Eye},
                                                  {"center", Place::Kind::Center},
                                                  {"up", Place::Kind::Up},
                                                  {"near", Place::Kind::Near},
                                                  {"far", Place::Kind::Far},
                                                  {"origin", Place::Kind::Origin},
                                                  {"eye", Place::Kind::EyeSpace, 3},
                                                  {"ndc", Place::Kind::Ndc, 3},
                                                  {"corner", Place::Kind::Corner, 1},
                                                  {"point", Place::Kind::Point, 3}}};

/// Row by row from the bottom left.
constexpr std::array<std::string_view, 9> windowParts{
    "bottom_left", "bottom", "bottom_right", "left", "middle", "right", "top_left", "top", "top_right"};
constexpr std::array<std::string_view, 3> mappingNames{"image", "film", "foot"};

dvec3 coordinatesIn(std::string_view list, int count, std::string_view word) {
    const auto complaint = [&] {
        return Error("{} takes {}, not \"{}\".", word, counted(static_cast<std::size_t>(count), "number"),
                     list);
    };
    if (std::ranges::count(list, ',') + 1 != count) {
        throw complaint();
    }
    dvec3 numbers(0);
    std::string_view rest = list;
    for (int i = 0; i < count; ++i) {
        const auto number = parseNumber(trimmed(rest.substr(0, rest.find(','))));
        if (!number) {
            throw complaint();
        }
        if (std::abs(*number) > limits::magnitude) {
            throw Error("a number of {} is too large; the limit is {}.", word, shortText(limits::magnitude));
        }
        numbers[i] = *number;
        rest.remove_prefix(rest.find(',') + 1);
    }
    return numbers;
}

std::string coordinatesText(const dvec3& numbers, int count) {
    std::string text = exactText(numbers.x);
    for (int i = 1; i < count; ++i) {
        text += ", " + exactText(numbers[i]);
    }
    return text;
}

/// Takes the outermost mapping off `text`, if it has one.
std::optional<Mapping> peelMapping(std::string_view& text) {
    std::size_t first = std::string_view::npos;
    std::size_t which = 0;
    for (std::size_t i = 0; i < mappingNames.size(); ++i) {
        if (const std::size_t at = text.find(fmt::format(".{}(", mappingNames[i])); at < first) {
            first = at;
            which = i;
        }
    }
    if (first == std::string_view::npos || !text.ends_with(')')) {
        return std::nullopt;
    }
    Mapping mapping{static_cast<Mapping::Kind>(which), std::string(text.substr(0, first))};
    text.remove_prefix(first + mappingNames[which].size() + 2);
    text.remove_suffix(1);
    return mapping;
}

std::optional<Place> windowPlace(std::string_view owner, std::string_view word) {
    const auto part = std::ranges::find(windowParts, word);
    const bool isNear = owner.ends_with(".near");
    if (part == windowParts.end() || !(isNear || owner.ends_with(".far"))) {
        return std::nullopt;
    }
    const auto index = static_cast<int>(part - windowParts.begin());
    return Place{isNear ? Place::Kind::NearWindow : Place::Kind::FarWindow,
                 dvec3(ivec2(index % 3, index / 3) - 1, 0), std::string(owner.substr(0, owner.rfind('.')))};
}

Error unknownAnchor(std::string_view text, std::string_view owner, std::string_view word) {
    if (owner.ends_with(".near") || owner.ends_with(".far")) {
        return Error("\"{}\" is not a part of a plane. {}", word, suggestion(word, windowParts));
    }
    return Error("\"{}\" is not a place. Write [x, y, z], cell(x, y), trace, VIEW.eye, VIEW.center, "
                 "VIEW.near.top_left, VIEW.image(PLACE), OBJECT.center or OBJECT.corner(0).",
                 text);
}

/// Names may hold dots and brackets, so this reads from the right.
Place unmappedPlace(std::string_view text) {
    if (text == "trace") {
        return {Place::Kind::Trace};
    }
    if (text.starts_with('[') && text.ends_with(']')) {
        return {Place::Kind::Scene, coordinatesIn(text.substr(1, text.size() - 2), 3, "a place")};
    }
    const std::size_t open = text.ends_with(')') ? text.rfind('(') : std::string_view::npos;
    const bool bracketed = open != std::string_view::npos;
    const std::string_view head = text.substr(0, open);
    const std::string_view list = bracketed ? text.substr(open + 1, text.size() - open - 2) : "";
    if (head == "cell") {
        return {Place::Kind::Cell, coordinatesIn(list, 2, head)};
    }
    const std::size_t dot = head.rfind('.');
    if (dot == std::string_view::npos || dot == 0) {
        throw unknownAnchor(text, "", "");
    }
    const std::string owner(head.substr(0, dot));
    const std::string_view word = head.substr(dot + 1);
    if (word == "image" && !bracketed) {
        return {.kind = Place::Kind::Trace, .mappings = {{Mapping::Kind::Image, owner}}};
    }
    if (const auto place = bracketed ? std::nullopt : windowPlace(owner, word)) {
        return *place;
    }
    for (const AnchorForm& form : anchorForms) {
        if (form.word == word && bracketed == (form.numbers > 0)) {
            return {form.kind, bracketed ? coordinatesIn(list, form.numbers, word) : dvec3(0), owner};
        }
    }
    throw unknownAnchor(text, owner, word);
}

std::string unmappedText(const Place& place) {
    switch (place.kind) {
    case Place::Kind::Scene: return fmt::format("[{}]", coordinatesText(place.numbers, 3));
    case Place::Kind::Cell: return fmt::format("cell({})", coordinatesText(place.numbers, 2));
    case Place::Kind::Trace: return "trace";
    case Place::Kind::NearWindow:
    case Place::Kind::FarWindow:
        return fmt::format("{}.{}.{}", place.owner, place.kind == Place::Kind::NearWindow ? "near" : "far",
                           windowParts[static_cast<std::size_t>(place.numbers.x + 3 * place.numbers.y + 4)]);
    default: break;
    }
    const AnchorForm& form = *std::ranges::find(anchorForms, place.kind, &AnchorForm::kind);
    return fmt::format("{}.{}{}", place.owner, form.word,
                       form.numbers > 0 ? "(" + coordinatesText(place.numbers, form.numbers) + ")" : "");
}

} // namespace

Place parsePlace(std::string_view text) {
    std::vector<Mapping> outermostFirst;
    while (auto mapping = peelMapping(text)) {
        if (outermostFirst.size() == limits::placeMappings) {
            throw Error("a place has at most {} of image, film and foot inside each other.",
                        limits::placeMappings);
        }
        outermostFirst.push_back(std::move(*mapping));
    }
    Place place = unmappedPlace(text);
    place.mappings.insert(place.mappings.end(), outermostFirst.rbegin(), outermostFirst.rend());
    if (place.kind == Place::Kind::Cell && !place.mappings.empty()) {
        throw Error("a place in the cell is not in the world, and has no image, film or foot.");
    }
    if (const double index = place.numbers.x;
        place.kind == Place::Kind::Corner && (index < 0 || index != std::trunc(index))) {
        throw Error("corners are counted 0, 1, 2 and so on, not {}.", exactText(index));
    }
    return place;
}

std::string placeText(const Place& place) {
    std::string text = unmappedText(place);
    for (const Mapping& mapping : place.mappings) {
        text = fmt::format("{}.{}({})", mapping.view, mappingNames[static_cast<std::size_t>(mapping.kind)],
                           text);
    }
    return text;
}

} // namespace frusta
