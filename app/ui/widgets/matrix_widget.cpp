#include "ui/widgets/matrix_widget.h"

#include "base/numbers.h"
#include "base/text.h"
#include "ui/widgets/widgets.h"
#include <algorithm>

namespace frusta::ui {
namespace {

void drawBrackets(const Context& ui, ImVec2 low, ImVec2 high) {
    const float thickness = std::max(1.0F, ui.px(1.2F));
    const float serif = ui.px(6);
    const auto bar = [&](float left, float top, float width, float height) {
        ImGui::GetWindowDrawList()->AddRectFilled({left, top}, {left + width, top + height},
                                                  packed(ui.palette.ink));
    };
    for (const bool right : {false, true}) {
        bar(right ? high.x - thickness : low.x, low.y, thickness, high.y - low.y);
        bar(right ? high.x - serif : low.x, low.y, serif, thickness);
        bar(right ? high.x - serif : low.x, high.y - thickness, serif, thickness);
    }
}

/// Three decimals, unless the number is too long for them.
std::string cellText(const Context& ui, const dmat4& matrix, int row, int column, float width) {
    const double value = matrix[column][row];
    std::string text = typeset(fixedText(value, 3, noiseOf(matrix, row, column)));
    return sizeOf(text, ui.skin.mono).x <= width ? text : typeset(shortText(value, 3));
}

void explain(Context& ui, const MatrixCard& card, int row, int column) {
    const dmat4& matrix = *card.matrix;
    const double exact = matrix[column][row];
    const std::string value =
        typeset(shortText(std::abs(exact) <= noiseOf(matrix, row, column) ? 0 : exact, 7));
    std::string lines = cellName(card.name, row, column);
    const std::string indent(codePoints(lines).size(), ' ');
    const std::optional<Formulas> known = card.formulas();
    if (!known) {
        return;
    }
    const Formulas& formulas = *known;
    const Term& term = formulas.rows[static_cast<std::size_t>(row)][static_cast<std::size_t>(column)];
    std::string last;
    for (const std::string& form : {term.symbols, term.numbers, value}) {
        if (form != last) {
            lines += fmt::format("{} = {}", last.empty() ? "" : "\n" + indent, form);
            last = form;
        }
    }
    ImGui::BeginTooltip();
    ImGui::PushTextWrapPos(ui.px(620));
    text(lines, ui.skin.mono, ui.palette.highlight);
    describe(ui, "formula", {}, lines);
    if (const std::string& note = formulas.notes[static_cast<std::size_t>(row)];
        !note.empty() && term.symbols != value) {
        const std::string& working = formulas.workings[static_cast<std::size_t>(row)];
        text(working.empty() ? note : fmt::format("{} = {}", note, working), ui.skin.small, ui.palette.muted);
    }
    ImGui::PopTextWrapPos();
    ImGui::EndTooltip();
}

/// `formula` is empty for a cell that shows its number.
void cell(Context& ui, const MatrixCard& card, int index, const std::string& formula, ImVec2 low,
          ImVec2 size) {
    const int row = index / 4;
    const int column = index % 4;

    const std::string shown =
        formula.empty() ? cellText(ui, *card.matrix, row, column, size.x - ui.px(5)) : formula;
    ImGui::SetCursorScreenPos(low);
    ImGui::Dummy(size);
    const bool hovered = ImGui::IsItemHovered();
    const double glow = hovered ? 1 : card.glow[static_cast<std::size_t>(index)];
    if (glow > 0) {
        ImGui::GetWindowDrawList()->AddRectFilled(low + ImVec2(1, 0), low + size - ImVec2(1, 1),
                                                  packed(faded(ui.palette.glow, 0.22 * glow)), ui.px(4));
    }
    const Color color = mixed(shown == "0.000" || shown == "0" ? ui.palette.faint : ui.palette.ink,
                              ui.palette.highlight, glow);
    if (formula.empty()) {
        drawText(shown, ui.skin.mono, color, low + ImVec2(size.x - ui.px(5), size.y / 2), {1, 0.5});
    } else {
        drawText(shown, ui.skin.small, color, low + ImVec2(size.x / 2, size.y / 2), {0.5, 0.5});
    }
    if (card.form == MatrixForm::Memory && row == 0) {
        drawText(fmt::format("{}–{}", 4 * column, 4 * column + 3), ui.skin.small, ui.palette.accent,
                 low + ImVec2(-ui.px(12), size.y / 2), {1, 0.5});
    }
    describe(ui, cellName(card.name, row, column),
             hovered ? fmt::format("Row {}, column {}. GLM counts from 0 and names the column first.",
                                   row + 1, column + 1)
                     : "",
             shown);
    if (hovered && card.formulas) {
        explain(ui, card, row, column);
    }
}

} // namespace

float fittingRowHeight(const Context& ui, int count, float besides) {
    const float each = (ImGui::GetContentRegionAvail().y - besides) / static_cast<float>(count);
    return std::clamp(std::floor((each - ui.px(6) - ImGui::GetStyle().ItemSpacing.y) / 4), ui.px(15),
                      ui.px(19));
}

void matrixWidget(Context& ui, const MatrixCard& card, float rowHeight) {
    const ImVec2 start = ImGui::GetCursorScreenPos();
    const float room = ImGui::GetContentRegionAvail().x;
    const auto formulas =
        card.form == MatrixForm::Formulas && card.matrix && card.formulas ? card.formulas() : std::nullopt;
    const FormulaTable table = formulas ? tableOf(*formulas) : FormulaTable();
    const float labelWidth =
        std::clamp(room - ui.px(card.form == MatrixForm::Formulas ? 370 : 300), ui.px(62), ui.px(112));
    const ImVec2 margin(ui.px(6), ui.px(2));
    const ImVec2 size(std::max(std::floor((room - labelWidth - 2 * margin.x) / 4), 1.0F), rowHeight);
    const ImVec2 low = start + ImVec2(labelWidth, 0);
    const ImVec2 high = low + ImVec2(4 * size.x + 2 * margin.x, 4 * size.y + 2 * margin.y);
    const float middle = std::floor((low.y + high.y) / 2);
    ImGui::PushClipRect(start, {low.x - ui.px(4), high.y}, true);
    drawText(
        card.form == MatrixForm::Memory
            ? fmt::format(fmt::runtime(card.name.size() == 1 ? "{}ᵀ" : "({})ᵀ"), replaced(card.name, "·", ""))
            : card.name,
        ui.skin.large, ui.palette.ink, {start.x, middle - ui.px(1)}, {0, 1});
    ImGui::GetWindowDrawList()->AddText(
        ui.skin.small, ui.skin.small->FontSize, {start.x, middle}, packed(ui.palette.muted),
        card.form == MatrixForm::Numbers ? card.caption.c_str() : "", nullptr, labelWidth - ui.px(4));
    ImGui::PopClipRect();
    drawBrackets(ui, low, high);
    if (!card.matrix) {
        drawText("does not exist", ui.skin.regular, ui.palette.error, {(low.x + high.x) / 2, middle},
                 {0.5, 0.5});
    }
    for (int index = 0; index < 16 && card.matrix; ++index) {
        const int row = index / 4;
        const glm::vec2 place =
            card.form == MatrixForm::Memory ? ivec2(row, index % 4) : ivec2(index % 4, row);
        cell(ui, card, index, table.cells[static_cast<std::size_t>(index)],
             low + margin + ImVec2(place.x * size.x, place.y * size.y), size);
    }
    ImGui::SetCursorScreenPos(start);
    ImGui::Dummy({room, high.y - low.y + ui.px(2)});
    describe(ui, card.name, {}, card.matrix ? "" : "does not exist");
    if (!table.notes.empty()) {
        std::string notes;
        for (const std::string& note : table.notes) {
            notes += replaced(note, " ", "\u00A0") + (&note == &table.notes.back() ? "" : ";  ");
        }
        paragraph(notes, ui.skin.small, ui.palette.muted);
    }
}

} // namespace frusta::ui
