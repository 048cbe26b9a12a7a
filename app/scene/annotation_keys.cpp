#include "scene/annotation_keys.h"

#include "base/limits.h"
#include "base/text.h"

#include <algorithm>

namespace frusta {
namespace {

constexpr Range offsetRange{-limits::labelOffset, limits::labelOffset, true};
constexpr std::string_view offsetHelp =
    "Right and up from its place to the middle of the words; [] finds a clear spot";

std::optional<dvec2> offsetFrom(std::string_view key, const std::vector<double>& values) {
    if (!values.empty() && values.size() != 2) {
        throw Error("{} must be two numbers, right and up, or none.", key);
    }
    return values.empty() ? std::nullopt : std::optional(dvec2(values[0], values[1]));
}

Phrase tintPhrase(Tint& tint) {
    const auto* hue = std::get_if<Hue>(&tint);
    return {hue != nullptr ? std::string(hueNames[static_cast<std::size_t>(*hue)])
                           : hexText(std::get<Color>(tint)),
            [&tint](std::string_view text) {
                if (const auto name = std::ranges::find(hueNames, text); name != hueNames.end()) {
                    tint = static_cast<Hue>(name - hueNames.begin());
                } else if (const auto color = parseColor(text)) {
                    tint = *color;
                } else {
                    throw Error(R"(color must be like "#e8833a", or {}, not "{}".)", listed(hueNames, "or"),
                                text);
                }
            }};
}

Parameters placeParameters(Annotation& annotation) {
    const AnnotationType type = annotation.type;
    if (type == AnnotationType::Polygon) {
        return {{"points", &annotation.places, "The corners in order; it may be concave"}};
    }
    Parameters parameters;
    for (std::size_t i = 0; i < annotation.places.size(); ++i) {
        const std::string_view key = placeKeyOf(type, i);
        const std::string_view help =
            type == AnnotationType::Angle
                ? (key == "at" ? "The vertex" : "A point on an arm")
                : (key == "at" ? "Where it is" : (i == 0 ? "Its start" : "Its end"));
        parameters.push_back({key, &annotation.places[i], help});
    }
    return parameters;
}

Parameters nameParameters(LabelNames& names) {
    Parameters parameters;
    for (const std::string_view key : labelKeys()) {
        const auto found = names.find(key);
        const auto rename = [key, &names](std::string_view text) {
            names.erase(std::string(key));
            if (text != key) {
                names.emplace(key, text);
            }
        };
        parameters.push_back({.key = key,
                              .slot = Phrase{found == names.end() ? std::string(key) : found->second, rename},
                              .help = "What that label says; it takes maths",
                              .omitted = found == names.end()});
    }
    return parameters;
}

Parameters offsetParameters(LabelEdits& edits) {
    Parameters parameters;
    for (const std::string_view key : labelKeys()) {
        Numbers numbers{{}, [key, &edits](const std::vector<double>& values) {
                            if (const auto offset = offsetFrom(key, values)) {
                                edits.offsets[std::string(key)] = *offset;
                            } else {
                                edits.offsets.erase(std::string(key));
                            }
                        }};
        const auto found = edits.offsets.find(key);
        if (found != edits.offsets.end()) {
            numbers.values = {found->second.x, found->second.y};
        }
        parameters.push_back({.key = key,
                              .slot = numbers,
                              .help = offsetHelp,
                              .range = offsetRange,
                              .omitted = found == edits.offsets.end()});
    }
    return parameters;
}

} // namespace

std::string_view placeKeyOf(AnnotationType type, std::size_t index) {
    if (type == AnnotationType::Polygon) {
        return "points";
    }
    if (placeCountOf(type) == 1 || (type == AnnotationType::Angle && index == 1)) {
        return "at";
    }
    return index == 0 ? "from" : "to";
}

Parameter offsetParameter(std::string_view key, std::optional<dvec2>& offset) {
    return {.key = key,
            .slot = Numbers{offset ? std::vector{offset->x, offset->y} : std::vector<double>(),
                            [key, &offset](const std::vector<double>& values) {
                                offset = offsetFrom(key, values);
                            }},
            .help = offsetHelp,
            .range = offsetRange,
            .omitted = !offset};
}

Parameters parametersOf(Annotation& annotation) {
    using enum AnnotationType;
    const AnnotationType type = annotation.type;
    const Annotation usual;
    const auto retype = [&annotation](std::size_t index) {
        setType(annotation, static_cast<AnnotationType>(index));
    };
    Parameters keys{
        {"type", Choice{annotationTypeNames, static_cast<std::size_t>(type), retype}, "What is drawn"}};
    const auto add = [&](bool wanted, std::string_view key, auto Annotation::* member, std::string_view help,
                         Range range = {}) {
        if (wanted) {
            keys.push_back({.key = key,
                            .slot = &(annotation.*member),
                            .help = help,
                            .unit = Unit::Ratio,
                            .range = range,
                            .omitted = annotation.*member == usual.*member});
        }
    };
    add(true, "view", &Annotation::view, "Only that view draws it; without one, every view");
    std::ranges::copy(placeParameters(annotation), std::back_inserter(keys));
    add(true, "text", &Annotation::text, "Its words; $...$ is mathematics");
    add(type != Text && type != Polygon, "value", &Annotation::value,
        "Write its coordinates, length or angle after the words");
    keys.push_back(offsetParameter("offset", annotation.offset));
    keys.push_back(
        {.key = "color",
         .slot = tintPhrase(annotation.color),
         .help =
             "Such as #e8833a, or one that follows the theme: ink, grey, blue, magenta, orange, red or green",
         .omitted = annotation.color == usual.color});
    add(true, "size", &Annotation::size, "The size of the words", {6, 96, true});
    add(true, "bold", &Annotation::bold, "Write the words in bold");
    add(type > Point, "width", &Annotation::width, "The width of its lines; 0 draws none", {0, 12, true});
    add(type > Point, "dashed", &Annotation::dashed, "Dash its lines");
    add(type == Line, "behind", &Annotation::behind, "Objects in front of it hide it");
    add(type == Dimension, "shift", &Annotation::shift,
        "How far its line stands to the left of the way from start to end", offsetRange);
    add(type == Angle, "radius", &Annotation::radius, "The radius of its arc", {4, 1000, true});
    add(type == Polygon, "opacity", &Annotation::opacity, "How much its inside covers", {0, 1, true});
    return keys;
}

Parameter namesParameter(LabelNames& names) {
    return {.key = "names",
            .slot = Group([&names] { return nameParameters(names); }),
            .help = R"(Other words for the labels that Frusta writes, such as { eye = "OBS" }; "" hides one)",
            .omitted = names.empty()};
}

Parameters labelParameters(LabelEdits& edits) {
    const auto hide = [&edits](const std::vector<std::string>& keys) {
        for (const std::string& key : keys) {
            if (std::ranges::count(labelKeys(), key) == 0) {
                throw Error("Frusta writes no label called \"{}\". {}", key, suggestion(key, labelKeys()));
            }
        }
        edits.hidden = {keys.begin(), keys.end()};
    };
    return {
        {.key = "label_offsets",
         .slot = Group([&edits] { return offsetParameters(edits); }),
         .help = "Where Frusta's labels stand, right and up from what they name, such as { eye = [-20, 12] }",
         .omitted = edits.offsets.empty()},
        {.key = "hidden_labels",
         .slot = WordList{{edits.hidden.begin(), edits.hidden.end()}, hide},
         .help = R"(Frusta's labels that this view leaves out, such as ["up", "far"])",
         .omitted = edits.hidden.empty()}};
}

} // namespace frusta
