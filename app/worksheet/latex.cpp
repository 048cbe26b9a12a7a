#include "worksheet/formats.h"

#include "base/text.h"

#include <fmt/ranges.h>

#include <algorithm>

namespace frusta {
namespace {

constexpr std::string_view preamble =
    R"(% Written by Frusta. pdflatex does for Latin letters. For others, use lualatex or xelatex, and add a \setmainfont.
\documentclass[11pt,@PAPER@]{article}
\usepackage[margin=20mm]{geometry}
\usepackage{amsmath,amssymb,graphicx,iftex}
\ifPDFTeX
  \IfFileExists{lmodern.sty}{\usepackage[T1]{fontenc}\usepackage{lmodern}}{}
  \DeclareUnicodeCharacter{2212}{\ensuremath{-}}
\else
  \usepackage{unicode-math}
\fi
\providecommand{\lt}{<}
\providecommand{\gt}{>}
\providecommand{\degree}{^\circ}
\setlength{\parindent}{0pt}
\setlength{\parskip}{3pt}
\raggedbottom
% A box to fill in, and one to tick.
\newcommand{\blank}{\framebox[14mm]{\rule[-2mm]{0pt}{6mm}}}
\newcommand{\tick}{\ensuremath{\square}}
% An exercise stays on one page.
\newenvironment{exercise}[1]{\par\bigskip\begin{minipage}{\linewidth}\raggedright\setlength{\parskip}{3pt}%
  \hrule\smallskip{\large\bfseries #1\par}}{\end{minipage}\par}
)";

/// So that none of it is markup, and nothing runs together into a dash or another sign.
std::string wordsAsLatex(std::string_view words) {
    std::string latex;
    for (const char c : words) {
        switch (c) {
        case '\\': latex += R"(\textbackslash{})"; break;
        case '^': latex += R"(\textasciicircum{})"; break;
        case '~': latex += R"(\textasciitilde{})"; break;
        case '<': latex += R"(\textless{})"; break;
        case '>': latex += R"(\textgreater{})"; break;
        case '|': latex += R"(\textbar{})"; break;
        case '`': latex += R"(\textasciigrave{})"; break;
        case '$': latex += R"(\ensuremath{\$})"; break;
        case '-':
        case ',':
        case '\'': latex += latex.ends_with(c) ? std::string("{}") + c : std::string(1, c); break;
        default:
            latex += std::string_view("#%&_{}").find(c) != std::string_view::npos ? std::string{'\\', c}
                                                                                  : std::string(1, c);
        }
    }
    return latex;
}

/// It has passed Frusta's own parser, so it has no command but those of the subset. In the words of a \text,
/// which that takes as they are, these signs would still mean something to TeX.
std::string formulaAsLatex(std::string_view formula) {
    std::string latex;
    int wordsDepth = 0;
    for (std::size_t i = 0; i < formula.size(); ++i) {
        const char c = formula[i];
        if (c == '\\') {
            latex += formula.substr(i++, 2);
        } else if (c == '{' || c == '}') {
            const std::string_view before = trimmed(latex);
            const auto ends = [before](std::string_view command) { return before.ends_with(command); };
            const bool opensWords =
                std::ranges::any_of(std::array{"\\text", "\\textrm", "\\textbf", "\\texttt"}, ends);
            wordsDepth += wordsDepth > 0 || (c == '{' && opensWords) ? (c == '{' ? 1 : -1) : 0;
            latex += c;
        } else {
            latex += wordsDepth > 0 && c != '~' ? wordsAsLatex({&c, 1}) : std::string(1, c);
        }
    }
    return latex;
}

std::string asLatex(std::string_view text) {
    std::vector<std::string> lines;
    for (const std::vector<TextRun>& runs : linesOfRuns(text)) {
        std::string& line = lines.emplace_back();
        for (const TextRun& run : runs) {
            line += run.formula ? fmt::format(R"(\({}\))", formulaAsLatex(run.text)) : wordsAsLatex(run.text);
        }
    }
    return fmt::format("{}", fmt::join(lines, "\\endgraf\n"));
}

std::string blankAsLatex(const Answer& answer) {
    if (answer.isChosen()) {
        std::string choices = "\\par " + asLatex(answer.label) + ":";
        for (const std::string& choice : answer.choices) {
            choices += fmt::format(R"( \quad\mbox{{\tick\ {}}})", asLatex(choice));
        }
        return choices;
    }
    std::string cells;
    for (int i = 0; i < std::ssize(answer.value); ++i) {
        cells += i > 0 && i % answer.columns == 0 ? R"(\\ \blank)" : R"(\blank)";
    }
    return fmt::format(R"(\mbox{{{} \begin{{tabular}}{{@{{}}l@{{}}}}{}\end{{tabular}}}}\hspace{{1.5em}})",
                       asLatex(answer.label), cells);
}

std::string questionAsLatex(const SheetItem& item, const std::string& figure) {
    const std::string question = asLatex(item.exercise.task().question);
    std::string latex =
        hasWideFigure(item.exercise)
            ? fmt::format("{}\\par\n{{\\centering\\includegraphics[width=0.85\\linewidth]{{{}}}\\par}}\n",
                          question, figure)
            : fmt::format("\\begin{{minipage}}[t]{{0.6\\linewidth}}\\vspace{{0pt}}\\raggedright\\setlength{{"
                          "\\parskip}}{{3pt}}\n{}\n\\end{{minipage}}\\hfill\n"
                          "\\begin{{minipage}}[t]{{0.38\\linewidth}}\\vspace{{0pt}}\\includegraphics[width="
                          "\\linewidth]{{{}}}\\end{{minipage}}\\par\n",
                          question, figure);
    latex += fmt::format("\\vspace{{{}pt}}\\setlength{{\\lineskip}}{{5pt}}\n", roomToWork(item) / 2);
    for (const Answer& answer : item.answers) {
        latex += blankAsLatex(answer) + "\n";
    }
    return latex;
}

std::string solutionAsLatex(const Worksheet& sheet, const SheetItem& item) {
    std::string latex =
        fmt::format("{{\\small {}\\par {}\\par}}\\medskip\n{}\\par\\medskip\n\\textbf{{{}}}\n",
                    asLatex(sheet.say("reopen", {}, &item)), asLatex(item.exercise.task().question),
                    asLatex(item.working), asLatex(sheet.say("answer")));
    for (const Answer& answer : item.answers) {
        latex += fmt::format("\\quad\\mbox{{{}}}\n", asLatex(answer.line()));
    }
    return latex;
}

} // namespace

std::string sheetAsLatex(const Worksheet& sheet, SheetPart part, std::span<const std::string> figures) {
    const bool key = part == SheetPart::Key;
    // A letter of Unicode's private area holds the place of the page's number while the rest is escaped.
    constexpr std::string_view number = "\uE000";
    std::string latex = replaced(preamble, "@PAPER@", sheet.paper == Paper::A4 ? "a4paper" : "letterpaper");
    latex +=
        fmt::format("\\makeatletter\\def\\@oddfoot{{\\hfil\\footnotesize "
                    "{}\\hfil}}\\makeatother\n\\begin{{document}}\n{{\\LARGE\\bfseries {}\\par}}\\medskip\n",
                    replaced(asLatex(sheet.say("footer", std::string(number))), number, R"(\thepage{})"),
                    asLatex(key ? sheet.say("key") : sheet.title));
    if (!key) {
        latex += fmt::format("\\bigskip {} \\hrulefill\\hrulefill\\quad {} \\hrulefill\\par\\medskip\n",
                             asLatex(sheet.say("name")), asLatex(sheet.say("date")));
    }
    latex += fmt::format("{{\\small {}\\par}}\n", asLatex(sheet.say(key ? "key_advice" : "advice")));
    for (std::size_t i = 0; i < sheet.items.size(); ++i) {
        const SheetItem& item = sheet.items[i];
        latex += fmt::format("\n\\begin{{exercise}}{{{}.\\enspace {}}}\n{}\\end{{exercise}}\n", i + 1,
                             asLatex(item.exercise.scene.title),
                             key ? solutionAsLatex(sheet, item) : questionAsLatex(item, figures[i]));
    }
    return latex + "\n\\end{document}\n";
}

} // namespace frusta
