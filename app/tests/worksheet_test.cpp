#include "base/escapes.h"
#include "base/fingerprint.h"
#include "base/text.h"
#include "tests/image.h"
#include "tests/process.h"

#include <nlohmann/json.hpp>
#include <pugixml.hpp>

#include <regex>
#include <set>

namespace frusta::test {
namespace {

using SheetJson = nlohmann::json;

void writeSheet(const Folder& folder, Words arguments) {
    arguments.insert(arguments.begin(), {"worksheet", "--seed", "2027"});
    const Outcome outcome = runFrusta(folder, arguments);
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(outcome.out + outcome.err, "");
}

SheetJson sheetIn(const Folder& folder, Words arguments) {
    arguments.insert(arguments.end(), {"-o", "sheet.json"});
    writeSheet(folder, arguments);
    return SheetJson::parse(folder.read("sheet.json"));
}

std::string toolOutput(const Folder& folder, const Words& command) {
    const Outcome outcome = Process(command, folder.path()).wait();
    EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
    return outcome.out;
}

std::string wordsOfPdf(const Folder& folder, const std::string& name) {
    return replaced(toolOutput(folder, {"pdftotext", name, "-"}), "\n", " ");
}

void expectAlike(const SheetJson& a, const SheetJson& b) {
    if (a.is_array() && b.is_array() && a.size() == b.size()) {
        for (std::size_t i = 0; i < a.size(); ++i) {
            expectAlike(a[i], b[i]);
        }
    } else if (a.is_number() && b.is_number()) {
        EXPECT_NEAR(a.get<double>(), b.get<double>(), 1e-9);
    } else {
        EXPECT_EQ(a, b);
    }
}

/// Text that is markup in one format or another.
constexpr const char* awkwardTitle = R"(50% of $5 & #1: a_b {c} \input{x} ^^5c ~ <b>]]> {1:SA:=x} / -- é)";

// It runs on Windows too. A change to this number changes what every lecturer's seed gives.
TEST(CommandLine, ASeedGivesTheSameExercisesOnEveryPlatform) {
    const Folder folder;
    std::string answers;
    const SheetJson sheet = sheetIn(folder, {"--count", "480"});
    for (const SheetJson& exercise : sheet["exercises"]) {
        for (const SheetJson& answer : exercise["answers"]) {
            answers += answer["text"].get<std::string>();
        }
    }
    EXPECT_EQ(fingerprintOf(answers), 402587106U);
}

TEST(Worksheet, EachAnswerIsWhereItSaysInTheReportOfItsScene) {
    const Folder folder;
    const SheetJson sheet = sheetIn(folder, {"--count", "48"});
    std::set<std::string> topics;
    int compared = 0;
    for (const SheetJson& exercise : sheet["exercises"]) {
        SCOPED_TRACE(exercise["lesson"]);
        topics.insert(exercise["topic"].get<std::string>());
        folder.write("scene.toml", exercise["scene"].get<std::string>());
        const SheetJson report = SheetJson::parse(runFrusta(folder, {"inspect", "--json", "scene.toml"}).out);
        for (const SheetJson& answer : exercise["answers"]) {
            if (answer.contains("from")) {
                expectAlike(answer["value"],
                            report.at(SheetJson::json_pointer(
                                "/" + replaced(answer["from"].get<std::string>(), ".", "/"))));
                ++compared;
            }
        }
    }
    EXPECT_GT(compared, 100);
    const std::string list = "\n" + runFrusta(folder, {"worksheet", "--topics"}).out;
    EXPECT_EQ(std::ranges::count(list, '\n'), topics.size() + 1);
    for (const std::string& topic : topics) {
        EXPECT_TRUE(holds(list, "\n" + topic + " "));
    }
    const SheetJson& first = sheet["exercises"][0];
    EXPECT_EQ(runFrusta(folder, {"print", "--lesson", first["lesson"]}).out,
              first["scene"].get<std::string>());
}

TEST(Worksheet, TopicsTakeTurnsAndNoExerciseComesTwice) {
    const Folder folder;
    const SheetJson exercises =
        sheetIn(folder, {"--topic", "frustum", "--topic", "euler", "--count", "81"})["exercises"];
    std::set<std::string> questions;
    for (std::size_t i = 0; i < exercises.size(); ++i) {
        EXPECT_EQ(exercises[i]["topic"], i % 2 == 0 ? "frustum" : "euler");
        questions.insert(exercises[i]["question"].get<std::string>());
    }
    EXPECT_EQ(questions.size(), 81);
}

TEST(Worksheet, WithoutASeedItSaysWhichItTook) {
    const Folder folder;
    const std::string remark = runFrusta(folder, {"worksheet", "-o", "a.json"}).err;
    const std::string seed = SheetJson::parse(folder.read("a.json"))["seed"].dump();
    EXPECT_TRUE(holds(remark, "--seed " + seed + " "));
    runFrusta(folder, {"worksheet", "-o", "b.json", "--seed", seed});
    EXPECT_EQ(folder.read("a.json"), folder.read("b.json"));
}

TEST(Worksheet, TheSheetIsVectorsOnItsPaperAndGivesNothingAway) {
    const Folder folder;
    writeSheet(folder, {"-o", "sheet.pdf", "--answers", "key.pdf", "--title", awkwardTitle});
    writeSheet(folder, {"-o", "letter.pdf", "--paper", "letter", "--count", "60"});
    EXPECT_TRUE(holds(toolOutput(folder, {"pdfinfo", "sheet.pdf"}), "(A4)"));
    EXPECT_TRUE(holds(toolOutput(folder, {"pdfinfo", "letter.pdf"}), "(letter)"));
    toolOutput(folder, {"qpdf", "--check", "sheet.pdf"});
    EXPECT_FALSE(holds(toolOutput(folder, {"pdfimages", "-list", "letter.pdf"}), " image "));
    EXPECT_TRUE(holds(toolOutput(folder, {"pdfdetach", "-list", "sheet.pdf"}), "0 embedded files"));
    EXPECT_EQ(runFrusta(folder, {"print", "sheet.pdf"}).status, 2);
    const std::string sheet = wordsOfPdf(folder, "sheet.pdf");
    const std::string key = wordsOfPdf(folder, "key.pdf");
    EXPECT_TRUE(holds(sheet, R"(50% of $5 & #1: a_b {c} \input{x})"));
    EXPECT_TRUE(holds(sheet, "12. Which camera"));
    // The fifth asks for this pixel, and the sixth for this side.
    for (const char* secret : {"2027", "--lesson", "937.5", "3.608"}) {
        EXPECT_TRUE(holds(key, secret));
        EXPECT_FALSE(holds(sheet, secret));
    }
}

TEST(Worksheet, TheLatexCompilesAndItsWordsStayWords) {
    const Folder folder;
    folder.write("own.toml", R"(uvn.title = 'Axes $\text{^^5cinput x 5% a_b #} \lt 30\degree$ \$1 \relax')");
    writeSheet(folder, {"-o", "my é_%.tex", "--answers", "key.tex", "--count", "36", "--title", awkwardTitle,
                        "--wording", "own.toml"});
    folder.write("sheet.tex", folder.read("my é_%.tex"));
    for (const std::string stem : {"sheet", "key"}) {
        const std::string log = toolOutput(folder, {"pdflatex", "-interaction=nonstopmode", "-halt-on-error",
                                                    "-no-shell-escape", stem + ".tex"});
        EXPECT_FALSE(holds(log, "Overfull"));
        const std::string words = wordsOfPdf(folder, stem + ".pdf");
        for (const char* part : {"50% of $5 & #1", "5cinput x 5%", "relax", "36. Which camera"}) {
            EXPECT_TRUE(holds(words, part));
        }
        EXPECT_EQ(static_cast<bool>(holds(words, "937.5")), stem == "key");
    }
    EXPECT_TRUE(holds(wordsOfPdf(folder, "sheet.pdf"), "From above")); // Of a figure.
}

/// What gets full marks in each embedded answer: its number, or the place of its choice and their count.
std::vector<double> marksInCloze(const std::string& text) {
    static const std::regex embedded(R"(\{\d*:([A-Z_]+):([^}]*)\})");
    static const std::regex numerical(R"(=(-?[\d.]+):[\d.]+(~%0%-?[\d.]+:[\d.]+#[^~]+)*)");
    std::vector<double> marks;
    for (std::sregex_iterator field(text.begin(), text.end(), embedded), end; field != end; ++field) {
        const std::string options = (*field)[2];
        if (std::smatch number; (*field)[1] == "NUMERICAL" && std::regex_match(options, number, numerical)) {
            marks.push_back(std::stod(number[1]));
            continue;
        }
        EXPECT_EQ((*field)[1], "MULTICHOICE");
        EXPECT_EQ(std::ranges::count(options, '='), 1);
        for (const std::string& part : {options.substr(0, options.find('=')), options + "~"}) {
            marks.push_back(static_cast<double>(std::ranges::count(part, '~')));
        }
    }
    return marks;
}

void appendRounded(std::vector<double>& numbers, const SheetJson& value) {
    if (value.is_number()) {
        numbers.push_back(std::round(value.get<double>() * 1e4) / 1e4);
        return;
    }
    for (const SheetJson& part : value) {
        appendRounded(numbers, part);
    }
}

std::vector<double> marksWanted(const SheetJson& answers) {
    std::vector<double> marks;
    for (const SheetJson& answer : answers) {
        if (const SheetJson choices = answer.value("choices", SheetJson()); !choices.is_null()) {
            marks.push_back(static_cast<double>(std::find(choices.begin(), choices.end(), answer["text"]) -
                                                choices.begin()));
            marks.push_back(static_cast<double>(choices.size()));
        } else {
            appendRounded(marks, answer["value"]);
        }
    }
    return marks;
}

// As the pages "Moodle XML format" and "Embedded Answers (Cloze) question type" of Moodle's manual have it.
TEST(Worksheet, TheMoodleFileHasAnEmbeddedAnswerForEachNumber) {
    const Folder folder;
    folder.write("own.toml", R"(
        euler.question = '{1:NUMERICAL:=1} ${1:SA:=x}$ <script> ]]> {#1} @center@ @distance@ @yaw@ @pitch@'
        choice.inside = '=in ~ #} side')");
    const Words arguments{"--count", "24", "--title", awkwardTitle, "--wording", "own.toml"};
    const SheetJson exercises = sheetIn(folder, arguments)["exercises"];
    Words asMoodle = arguments;
    asMoodle.insert(asMoodle.end(), {"-o", "quiz.xml"});
    writeSheet(folder, asMoodle);
    EXPECT_TRUE(folder.read("quiz.xml").starts_with("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>"));
    pugi::xml_document document;
    ASSERT_TRUE(document.load_string(folder.read("quiz.xml").c_str()));
    pugi::xml_node question = document.child("quiz").child("question");
    EXPECT_STREQ(question.attribute("type").value(), "category");
    EXPECT_TRUE(holds(question.child("category").child_value("text"), "<b>]]> {1:SA:=x} // --"));
    for (const SheetJson& exercise : exercises) {
        SCOPED_TRACE(exercise["lesson"]);
        question = question.next_sibling("question");
        EXPECT_STREQ(question.attribute("type").value(), "cloze");
        EXPECT_STRNE(question.child("name").child_value("text"), "");
        EXPECT_STRNE(question.child("generalfeedback").child_value("text"), "");
        const std::string text = question.child("questiontext").child_value("text");
        EXPECT_FALSE(holds(text, "<script") || holds(text, "{#"));
        const pugi::xml_node file = question.child("questiontext").child("file");
        EXPECT_TRUE(holds(text, std::string("@@PLUGINFILE@@/") + file.attribute("name").value()));
        EXPECT_GT(readPng(folder.write("a.png", fromBase64(file.child_value()).value())).count([](Color c) {
            return c.r < 128;
        }),
                  500);
        EXPECT_EQ(marksInCloze(text), marksWanted(exercise["answers"]));
    }
    EXPECT_FALSE(question.next_sibling());
}

TEST(Worksheet, BadRequestsAreRefusedAndLeaveNothing) {
    const Folder folder;
    const auto refusal = [&folder](Words arguments) {
        arguments.insert(arguments.begin(), "worksheet");
        const Outcome outcome = runFrusta(folder, arguments);
        EXPECT_EQ(outcome.status, 2);
        EXPECT_EQ(folder.names(), Words());
        return outcome.err;
    };
    EXPECT_TRUE(holds(refusal({}), "needs a file to write"));
    EXPECT_TRUE(holds(refusal({"a.pdf"}), "give -o a.pdf"));
    EXPECT_TRUE(holds(refusal({"-o", "a.png"}), "must end in .pdf, .tex"));
    EXPECT_TRUE(holds(refusal({"-o", "a.pdf", "--answers", "./a.pdf"}), "a file each"));
    EXPECT_TRUE(holds(refusal({"-o", "a.pdf", "--answers", "k.txt"}), "a key must end"));
    EXPECT_TRUE(holds(refusal({"-o", "a.tex", "--answers", "absent/k.pdf"}), "absent/k.pdf"));
    EXPECT_TRUE(holds(refusal({"-o", "a.tex", "--answers", "a-figure-1.pdf"}), "a-figure-1.pdf"));
    EXPECT_TRUE(holds(refusal({"-o", "a.pdf", "--topic", "eular"}), "Did you mean \"euler\""));
    EXPECT_TRUE(holds(refusal({"-o", "a.pdf", "--topic", "mend"}), "needs the window"));
    EXPECT_TRUE(holds(refusal({"-o", "a.pdf", "--count", "501"}), "limit of 500"));
    EXPECT_TRUE(holds(refusal({"-o", "a.pdf", "--count", "1.5"}), "whole number"));
    EXPECT_TRUE(holds(refusal({"-o", "a.pdf", "--seed", "-1"}), "from 0"));
    EXPECT_TRUE(holds(refusal({"-o", "a.pdf", "--paper", "a3"}), "a4 or letter"));
    EXPECT_TRUE(holds(refusal({"-o", "a.pdf", "--title", std::string(201, 'a')}), "limit of 200"));
    EXPECT_TRUE(holds(refusal({"-o", "a.pdf", "--wording", "absent.toml"}), "absent.toml"));
    EXPECT_TRUE(holds(refusal({"-o", "a.pdf", "--sead", "1"}), "--seed"));
}

} // namespace
} // namespace frusta::test
