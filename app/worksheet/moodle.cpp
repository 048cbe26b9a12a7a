#include "worksheet/formats.h"

#include "base/escapes.h"
#include "base/numbers.h"
#include "base/text.h"
#include "exercises/slips.h"
#include "export/png_file.h"

#include <pugixml.hpp>

#include <algorithm>
#include <cmath>
#include <sstream>

namespace frusta {
namespace {

/// Besides HTML's own signs, those that would start or end an embedded answer, or name a file.
std::string withEntities(std::string_view text) {
    std::string html;
    for (const char c : text) {
        const bool special = std::string_view("&<>\"{}~#\\=%@").find(c) != std::string_view::npos;
        html += special ? fmt::format("&#{};", static_cast<int>(c)) : std::string(1, c);
    }
    return html;
}

/// Formulas are between \( and \), for Moodle's MathJax filter.
std::string asHtml(std::string_view text) {
    std::string html;
    for (const std::vector<TextRun>& runs : linesOfRuns(text)) {
        html += html.empty() ? "" : "<br>";
        for (const TextRun& run : runs) {
            // Without a colon after it, no brace starts an embedded answer.
            const auto safe = [](const std::string& tex) {
                return replaced(
                    replaced(replaced(replaced(replaced(tex, "&", "&amp;"), "#", "&#35;"), "<", "&lt;"), ">",
                             "&gt;"),
                    ":", "&#58;");
            };
            html += run.formula ? fmt::format(R"(\({}\))", safe(run.text)) : withEntities(run.text);
        }
    }
    return html;
}

/// Within an embedded answer. Moodle undoes the entities once as it reads that, and then shows HTML.
std::string embedded(std::string_view text) {
    std::string html = replaced(asHtml(text), "&", "&amp;");
    return replaced(replaced(replaced(html, "{", "&#123;"), "}", "&#125;"), "~", "&#126;");
}

std::string numberAsCloze(double value, double tolerance) {
    return fmt::format("{}:{}", exactText(rounded(value, 1, 4)), exactText(rounded(tolerance, 1, 4)));
}

/// A single number that a slip gives earns that slip's hint. One of a vector's would prove too little,
/// and so would a point's depth of a wrong matrix.
std::string slipsAsCloze(const Answer& answer, const SheetItem& item, const Wording& wording) {
    std::string cloze;
    std::vector<double> taken = answer.value;
    const double tolerance = answer.tolerances[0];
    const Situation right = situationOf(item.exercise.scene, item.exercise.task());
    for (const Slip& slip : slipsIn(right)) {
        if (isOfPoint(*answer.quantity) && slip.situation.shot != right.shot) {
            continue;
        }
        const std::vector<double> value = valueOf(*answer.quantity, slip.situation);
        const auto isNear = [&](double other) { return std::abs(other - value[0]) <= 2 * tolerance; };
        if (value.size() == 1 && std::abs(value[0]) < 1e6 && std::ranges::none_of(taken, isNear)) {
            taken.push_back(value[0]);
            cloze += fmt::format("~%0%{}#{}", numberAsCloze(value[0], tolerance),
                                 embedded(wording(fmt::format("slip.{}", slip.name))));
        }
    }
    return cloze;
}

std::string fieldsAsHtml(const Answer& answer, const SheetItem& item, const Wording& wording) {
    std::string html;
    for (std::size_t i = 0; i < answer.choices.size(); ++i) {
        const bool right = std::ranges::count(answer.value, static_cast<double>(i)) > 0;
        html += fmt::format("{}{}{}", i > 0 ? "~" : "", right ? "=" : "", embedded(answer.choices[i]));
    }
    if (answer.isChosen()) {
        return fmt::format("<td>{{1:MULTICHOICE:{}}}</td>", html);
    }
    for (std::size_t i = 0; i < answer.value.size(); ++i) {
        html += i > 0 && i % static_cast<std::size_t>(answer.columns) == 0 ? "</tr><tr><td></td>" : "";
        html += fmt::format(
            "<td>{{1:NUMERICAL:={}{}}}</td>", numberAsCloze(answer.value[i], answer.tolerances[i]),
            answer.value.size() == 1 && answer.quantity ? slipsAsCloze(answer, item, wording) : "");
    }
    return html;
}

pugi::xml_node addHtml(pugi::xml_node question, const char* name, const std::string& html) {
    pugi::xml_node node = question.append_child(name);
    node.append_attribute("format") = "html";
    node.append_child("text").append_child(pugi::node_cdata).set_value(html.c_str());
    return node;
}

/// For names, which Moodle shows as they are.
std::string withoutMarkup(std::string_view text) {
    std::string plain;
    for (const std::vector<TextRun>& runs : linesOfRuns(text)) {
        for (const TextRun& run : runs) {
            plain += run.text;
        }
    }
    return plain;
}

void addQuestion(pugi::xml_node quiz, const SheetJob& job, std::size_t index) {
    const Worksheet& sheet = job.sheet;
    const SheetItem& item = sheet.items[index];
    const Figure figure = figureFor(item.exercise, Theme::Light, job.typefaces, 2);
    const std::string title = withoutMarkup(item.exercise.scene.title);
    std::string text =
        fmt::format(R"(<p>{}</p><p><img src="@@PLUGINFILE@@/figure.png" alt="{}" width="{}"></p><table>)",
                    asHtml(item.exercise.task().question), withEntities(title), figure.size.x / 2);
    for (const Answer& answer : item.answers) {
        text += fmt::format("<tr><td>{}&nbsp;</td>{}</tr>", asHtml(answer.label),
                            fieldsAsHtml(answer, item, sheet.wording));
    }
    text += "</table>";
    if (!std::ranges::all_of(item.answers, &Answer::isChosen)) {
        text += fmt::format("<p>{}</p>", asHtml(sheet.say("decimals")));
    }
    pugi::xml_node question = quiz.append_child("question");
    question.append_attribute("type") = "cloze";
    question.append_child("name").append_child("text").text() =
        fmt::format("{} {:03} {}", sheet.code, index + 1, title).c_str();
    pugi::xml_node file = addHtml(question, "questiontext", text).append_child("file");
    file.append_attribute("name") = "figure.png";
    file.append_attribute("path") = "/";
    file.append_attribute("encoding") = "base64";
    file.text() = inPaddedBase64(pngOf(figure, job.rasterise)).c_str();
    addHtml(question, "generalfeedback", fmt::format("<p>{}</p>", asHtml(item.working)));
    question.append_child("penalty").text() = "0.3333333";
    question.append_child("hidden").text() = "0";
    addHtml(question, "hint", fmt::format("<p>{}</p>", asHtml(item.exercise.task().hint)));
}

} // namespace

std::string sheetAsMoodle(const SheetJob& job) {
    pugi::xml_document document;
    pugi::xml_node declaration = document.append_child(pugi::node_declaration);
    declaration.append_attribute("version") = "1.0";
    declaration.append_attribute("encoding") = "UTF-8";
    pugi::xml_node quiz = document.append_child("quiz");
    pugi::xml_node category = quiz.append_child("question");
    category.append_attribute("type") = "category";
    // One slash would start a category within it.
    category.append_child("category").append_child("text").text() =
        fmt::format("$course$/top/{} {}", replaced(withoutMarkup(job.sheet.title), "/", "//"), job.sheet.code)
            .c_str();
    for (std::size_t i = 0; i < job.sheet.items.size(); ++i) {
        job.progress.report("Drawing", static_cast<double>(i) / static_cast<double>(job.sheet.items.size()));
        addQuestion(quiz, job, i);
    }
    std::ostringstream xml;
    document.save(xml, "  ");
    return xml.str();
}

} // namespace frusta
