#include "ui/widgets/parameter_widgets.h"

#include "base/numbers.h"
#include "base/overloaded.h"
#include "base/text.h"
#include "ui/widgets/list_widgets.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/widgets.h"

#include <fmt/ranges.h>

#include <iterator>
#include <sstream>

namespace frusta::ui {
namespace {

constexpr float fieldGap = 4;
constexpr float wide = 600;
/// Room at the end of a row for the bracket that closes a call.
constexpr float bracketRoom = 14;

std::string hintOf(const Parameter& parameter) {
    return fmt::format("{}: {}.", parameter.key, parameter.help);
}

bool choiceWidget(Context& ui, const Parameter& parameter, const Choice& choice) {
    const Scope scope(ui, parameter.key);
    const float room = ImGui::GetContentRegionAvail().x;
    const auto picked =
        segmentsWidth(ui, choice.names) <= room
            ? segments(ui, choice.names, choice.chosen, hintOf(parameter))
            : dropDown(ui, choice.names, choice.chosen, std::min(room, ui.px(200)), hintOf(parameter));
    if (picked) {
        choice.choose(*picked);
    }
    return picked.has_value();
}

void phraseWidget(Context& ui, const Parameter& parameter, const Phrase& phrase, float width = 100) {
    constexpr std::size_t longestToEdit = 400;
    if (phrase.text.size() > longestToEdit) {
        ImGui::AlignTextToFramePadding();
        text(counted(phrase.text.size(), "character"), ui.skin.small, ui.palette.muted);
        return;
    }
    std::string typed = phrase.text;
    try {
        if (textField(ui, parameter.key, typed, std::min(ImGui::GetContentRegionAvail().x, ui.px(width)),
                      hintOf(parameter))) {
            phrase.parse(trimmed(typed));
        }
    } catch (const Error& error) {
        ui.editor.complain(error.what());
    }
}

/// Typed with spaces between them, since a comma may be a decimal one.
void numbersWidget(Context& ui, const Parameter& parameter, const Numbers& numbers) {
    std::string text;
    for (const double value : numbers.values) {
        text += (text.empty() ? "" : " ") + exactText(value);
    }
    const auto parse = [&](std::string_view typed) {
        std::vector<double> values;
        std::istringstream words(replaced(typed, ", ", " "));
        for (std::string word; words >> word;) {
            const auto value = parseNumber(word);
            if (!value) {
                throw Error("{} takes numbers with spaces between them, not \"{}\".", parameter.key, word);
            }
            if (const auto objection = objectionTo(*value, parameter)) {
                throw Error("{}", *objection);
            }
            values.push_back(*value);
        }
        numbers.set(values);
    };
    phraseWidget(ui, parameter, {text, parse}, parameter.range.enforced ? 100 : wide);
}

Phrase placePhrase(Place& place) {
    return {placeText(place), [&place](std::string_view text) { place = parsePlace(text); }};
}

void placeList(Context& ui, const Parameter& parameter, std::vector<Place>& places) {
    const Scope scope(ui, parameter.key);
    ImGui::BeginGroup();
    for (std::size_t i = 0; i < places.size(); ++i) {
        const std::string number = std::to_string(i);
        phraseWidget(ui, {.key = number, .help = parameter.help}, placePhrase(places[i]), wide);
    }
    ImGui::EndGroup();
}

void wordListWidget(Context& ui, const Parameter& parameter, const WordList& list) {
    const auto parse = [&list](std::string_view typed) {
        std::istringstream words(replaced(typed, ",", " "));
        list.set({std::istream_iterator<std::string>(words), {}});
    };
    phraseWidget(ui, parameter, {fmt::format("{}", fmt::join(list.words, " ")), parse}, wide);
}

void viewNameWidget(Context& ui, const Parameter& parameter, std::string& name) {
    const Scope scope(ui, parameter.key);
    std::vector<std::string_view> names{"(none)"};
    std::size_t chosen = 0;
    for (const View& view : ui.draft.views) {
        if (view.name != ui.view().name) {
            chosen = view.name == name ? names.size() : chosen;
            names.push_back(view.name);
        }
    }
    if (const auto picked = dropDown(
            ui, names, chosen, std::min(ImGui::GetContentRegionAvail().x, ui.px(200)), hintOf(parameter))) {
        name = *picked == 0 ? "" : names[*picked];
    }
}

void matrixFields(Context& ui, dmat4& matrix, const Parameter& parameter) {
    const float width = fieldWidth(ui, 4, ui.px(bracketRoom));
    ImGui::BeginGroup();
    for (int i = 0; i < 16; ++i) {
        if (i % 4 != 0) {
            nextField(ui);
        }
        numberField(ui, fmt::format("row {}, column {}", i / 4 + 1, i % 4 + 1), matrix[i % 4][i / 4],
                    parameter, width);
    }
    ImGui::EndGroup();
}

} // namespace

float captionWidth(const Context& ui) {
    return ui.px(98);
}

float fieldWidth(const Context& ui, std::size_t count, float reserved) {
    const auto fields = static_cast<float>(count);
    const float room = ImGui::GetContentRegionAvail().x - reserved - (fields - 1) * ui.px(fieldGap);
    return std::clamp(std::floor(room / fields), 1.0F, ui.px(86));
}

void nextField(const Context& ui) {
    ImGui::SameLine(0, ui.px(fieldGap));
}

void vectorFields(Context& ui, std::string_view name, dvec3& vector, const Parameter& parameter,
                  float width) {
    for (int axis = 0; axis < 3; ++axis) {
        if (axis > 0) {
            nextField(ui);
        }
        numberField(ui, fmt::format("{}.{}", name, "xyz"[axis]), vector[axis], parameter, width);
    }
}

bool parameterRow(Context& ui, const Parameter& parameter) {
    const Slot& slot = parameter.slot;
    const std::string caption = replaced(parameter.key, "_", " ");
    if (!std::holds_alternative<std::vector<Step>*>(slot) && !std::holds_alternative<Group>(slot) &&
        !std::holds_alternative<dvec4*>(slot)) {
        rowLabel(ui, caption, captionWidth(ui) - (ImGui::GetCursorPosX() - ImGui::GetCursorStartPos().x));
    }
    bool reshaped = false;
    const float third = fieldWidth(ui, 3, ui.px(bracketRoom));
    const float room = std::max(ImGui::GetContentRegionAvail().x, 1.0F);
    match(
        slot, [&](double* number) { numberField(ui, parameter.key, *number, parameter, third); },
        [&](bool* flag) { checkbox(ui, parameter.key, "", *flag, hintOf(parameter)); },
        [&](dvec3* vector) { vectorFields(ui, parameter.key, *vector, parameter, third); },
        [&](dvec4* rect) {
            const auto part = [&](std::string_view key, double& number) {
                return Parameter{key, &number, parameter.help, parameter.unit, parameter.range};
            };
            const Scope scope(ui, parameter.key);
            numberStrip(
                ui, caption, captionWidth(ui),
                {part("x", rect->x), part("y", rect->y), part("width", rect->z), part("height", rect->w)});
        },
        [&](dmat4* matrix) { matrixFields(ui, *matrix, parameter); },
        [&](std::string* words) { textField(ui, parameter.key, *words, room, hintOf(parameter)); },
        [&](std::vector<Step>* steps) { stepList(ui, *steps); },
        [&](std::vector<dvec3>* points) { pointList(ui, *points, parameter); },
        [&](Model* model) {
            ImGui::AlignTextToFramePadding();
            paragraph(decodedText(utf8Of(model->path.filename())), ui.skin.regular, ui.palette.ink);
            describe(ui, parameter.key, decodedText(utf8Of(model->path)));
        },
        [&](const Choice& choice) { reshaped = choiceWidget(ui, parameter, choice); },
        [&](const Phrase& phrase) { phraseWidget(ui, parameter, phrase); },
        [&](const Derived& derived) {
            double value = derived.value;
            numberField(ui, parameter.key, value, parameter, third);
            if (value != derived.value) {
                derived.set(value);
            }
        },
        [&](const Numbers& numbers) { numbersWidget(ui, parameter, numbers); },
        [&](const WordList& list) { wordListWidget(ui, parameter, list); },
        [&](Place* place) { phraseWidget(ui, parameter, placePhrase(*place), wide); },
        [&](std::vector<Place>* places) { placeList(ui, parameter, *places); },
        [&](const ViewName& link) { viewNameWidget(ui, parameter, *link.name); },
        [&](const Group& group) {
            const Scope scope(ui, parameter.key);
            numberStrip(ui, caption, captionWidth(ui), group());
        });
    return reshaped;
}

void viewRows(Context& ui, std::initializer_list<std::string_view> keys) {
    const Parameters parameters = parametersOf(ui.view(), ui.draft.objects);
    for (const std::string_view key : keys) {
        parameterRow(ui, parameterNamed(parameters, key));
    }
}

void headingWithChoice(Context& ui, std::string_view title, const Parameter& parameter) {
    const auto& choice = std::get<Choice>(parameter.slot);
    heading(ui, title);
    ImGui::SameLine();
    // The last names give way to a menu, until the rest fit beside the title.
    const auto widthWith = [&](std::size_t count) {
        const std::string_view more = choice.chosen >= count ? choice.names[choice.chosen] : "more";
        return segmentsWidth(ui, choice.names.first(count)) +
               (count < choice.names.size() ? ui.px(fieldGap) + segmentMenuWidth(ui, more) : 0);
    };
    std::size_t count = choice.names.size();
    while (count > 1 && widthWith(count) > ImGui::GetContentRegionAvail().x) {
        --count;
    }
    alignRight(widthWith(count));
    const Scope scope(ui, parameter.key);
    std::optional<std::size_t> picked =
        segments(ui, choice.names.first(count), choice.chosen, hintOf(parameter));
    if (count < choice.names.size()) {
        nextField(ui);
        const auto chosen = choice.chosen >= count ? std::optional(choice.chosen - count) : std::nullopt;
        if (const auto more = segmentMenu(ui, choice.names.subspan(count), chosen, hintOf(parameter))) {
            picked = count + *more;
        }
    }
    if (picked) {
        choice.choose(*picked);
    }
}

void numberStrip(Context& ui, std::string_view caption, float indent, const Parameters& numbers,
                 float reserved) {
    const float width = fieldWidth(ui, numbers.size(), indent + reserved);
    ImVec2 above = ImGui::GetCursorScreenPos() + ImVec2(indent + width / 2, -ui.px(1));
    for (const Parameter& number : numbers) {
        drawText(replaced(number.key, "_", " "), ui.skin.small, ui.palette.muted, above, {0.5, 0});
        above.x += width + ui.px(fieldGap);
    }
    ImGui::Dummy({1, ui.px(ui.skin.compact ? 15 : 16) - ImGui::GetStyle().ItemSpacing.y});
    rowLabel(ui, caption, indent);
    for (const Parameter& number : numbers) {
        if (&number != numbers.data()) {
            nextField(ui);
        }
        numberField(ui, number.key, *std::get<double*>(number.slot), number, width);
    }
}

} // namespace frusta::ui
