#include "cli/commands.h"

#include "cli/report.h"
#include "cli/watcher.h"
#include "exercises/exercise.h"
#include "exercises/rules.h"
#include "figure/proofreading.h"
#include "mesh/model_file.h"
#include "opening/program_files.h"
#include "platform/desktop/desktop.h"
#include "platform/desktop/gl_window.h"
#include "platform/system/console.h"
#include "scene/file_cameras.h"
#include "scene/framing.h"
#include "scene/key_reference.h"
#include "scene/lessons.h"
#include "scene/ray.h"
#include "scene/scene_file.h"
#include "ui/window.h"

#include <future>

namespace frusta {
namespace {

Arrangement arrangementFor(const Options& options, const Scene& scene) {
    Arrangement arrangement{.margins = !options.exported.figure.bare};
    arrangement.size = options.size.value_or(arrangement.size);
    if (options.view) {
        arrangement.only = viewNamed(scene, *options.view);
    }
    return arrangement;
}

void printWarnings(const Progress& progress) {
    for (const std::string& warning : progress.warnings()) {
        printRemark(fmt::format("frusta: {}\n", warning));
    }
}

std::string lessonList() {
    std::string list;
    for (const Lesson& lesson : lessons()) {
        list += fmt::format("{:<21} {}\n", lesson.name, lessonScene(lesson.name).title);
    }
    return list;
}

std::string topicList(const Wording& wording) {
    std::string list;
    for (const std::string_view topic : paperTopics()) {
        list += fmt::format("{:<13} {}\n", topic, wording(fmt::format("{}.title", topic)));
    }
    return list;
}

ContextMaker headless() {
    return [] { return std::make_shared<HeadlessContext>(); };
}

Outcome worksheet(const Options& options) {
    WorksheetRequest request = options.worksheet;
    request.seed = options.seeded ? request.seed : freshSeed();
    Easel easel(headless());
    Progress progress;
    {
        const Watcher watcher(progress);
        writeWorksheet(request, easel, progress);
    }
    printWarnings(progress);
    return {.remark = options.seeded
                          ? ""
                          : fmt::format("with --seed {} you get these exercises again, and their key.",
                                        request.seed)};
}

/// Of what the scene says and asks. An export proofreads for itself.
void remarkOnWords(const Scene& scene, const Arrangement& arrangement) {
    for (const FormulaMistake& mistake : formulaMistakesOf(scene, arrangement)) {
        printRemark(fmt::format("frusta: {}\n", mistake.message));
    }
    for (std::size_t i = 0; i < scene.tasks.size(); ++i) {
        if (const auto flaw = flawOf(scene, scene.tasks[i])) {
            printRemark(fmt::format("frusta: task {} cannot be set: {}\n", i + 1, *flaw));
        } else if (const auto doubt = doubtAbout(scene, scene.tasks[i])) {
            printRemark(fmt::format("frusta: task {} may have no solution: {}\n", i + 1, *doubt));
        }
    }
}

/// While a large model is read, the other core gets the graphics driver ready.
Scene opened(const Options& options, std::optional<Easel>& easel) {
    Progress progress;
    auto opening = std::async(std::launch::async, [&] { return openScene(options.open, progress); });
    const std::string ending = endingOf(options.exported.output);
    if (easel && (ending == ".png" || ending == ".gif") &&
        opening.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready) {
        easel->warmUp(options.size.value_or(Arrangement().size));
    }
    Scene scene = opening.get();
    printWarnings(progress);
    if (options.open.file && !options.open.cameras && !scene.objects.empty() &&
        factsOf(scene.objects[0]) != nullptr && isModelEnding(endingOf(*options.open.file))) {
        if (const std::string notice = cameraNotice(scene.objects[0]); !notice.empty()) {
            printRemark(fmt::format(
                "frusta: {}{}\n", notice,
                factsOf(scene.objects[0])->cameras.empty() ? "" : " With --cameras, each is a view."));
        }
    }
    return scene;
}

void render(const Options& options, const Scene& scene, const Arrangement& arrangement, Easel& easel) {
    ExportRequest request = options.exported;
    request.arrangement = arrangement;
    Progress progress;
    {
        const Watcher watcher(progress);
        exportFigure(scene, request, easel, progress);
    }
    printWarnings(progress);
}

Outcome check(const Options& options, const Survey& survey) {
    Outcome outcome;
    for (const auto& [view, finding] : allFindings(survey)) {
        const std::string file =
            finding->line > 0 && options.open.file
                ? fmt::format("{}:{}: ", utf8Of(pathOfCarried(finding->file, options.open)), finding->line)
                : "";
        outcome.output +=
            fmt::format("{}{} [{}] in \"{}\": {} {}\n", file, nameOf(finding->severity), finding->id,
                        survey.shots[view].view.name, finding->message, finding->fix);
        outcome.status = finding->severity == Severity::Error ? 1 : outcome.status;
    }
    if (const Verdict verdict = verdictOf(survey); survey.reading && verdict != Verdict::Faulty) {
        outcome.remark =
            verdict == Verdict::Sound
                ? "sound: nothing is wrong with the cameras. If the screen is still black, look at the "
                  "shaders, the depth test and clearing, culling, and the buffers."
                : "undecided: some of what makes the picture is not known, so Frusta cannot tell whether it "
                  "is right.";
        if (verdict == Verdict::Undecided && !survey.reading->views.contains("matrix")) {
            outcome.remark += " Use --define for open names, and --include for files in other folders.";
        }
    }
    return outcome;
}

std::string printed(const Options& options, const Scene& scene, const Arrangement& arrangement) {
    if (!options.form) {
        return sceneText(scene, std::nullopt);
    }
    const std::vector<Shot> shots = shotsOf(scene, arrangement);
    return code::written(arrangement.only ? std::span(shots).subspan(*arrangement.only, 1) : std::span(shots),
                         *options.form);
}

} // namespace

Outcome runCommand(const Options& options) {
    if (options.command == Command::Window) {
        runWindow(*desktopPlatform(), {.open = options.open,
                                       .size = options.size,
                                       .view = options.view,
                                       .figure = options.exported.figure,
                                       .fit = options.fit,
                                       .present = options.present,
                                       .textSize = options.textSize,
                                       .widgetMap = options.widgetMap,
                                       .timedFrames = options.timedFrames});
        return {};
    }
    switch (options.command) {
    case Command::Lessons: return {lessonList()};
    case Command::Keys: return {keyReference()};
    case Command::Topics: return {topicList(wordingIn(options.worksheet.wording))};
    case Command::PrintWording: return {std::string(builtInWordingText())};
    case Command::Worksheet: return worksheet(options);
    default: break;
    }
    std::optional<Easel> easel;
    if (options.command == Command::Render) {
        easel.emplace(headless());
    }
    Scene scene = opened(options, easel);
    const Arrangement arrangement = arrangementFor(options, scene);
    if (options.fit) {
        fitAllViews(scene, arrangement);
    }
    if (options.pixel) {
        pickPixel(scene, arrangement, *options.pixel, options.depth);
    }
    if (options.command != Command::Render) {
        remarkOnWords(scene, arrangement);
    }
    switch (options.command) {
    case Command::Render: render(options, scene, arrangement, *easel); return {};
    case Command::Inspect:
        return {(options.json ? jsonReport : textReport)(surveyOf(scene, arrangement), tracedPointOf(scene))};
    case Command::Check: return check(options, surveyOf(scene, arrangement));
    default: return {printed(options, scene, arrangement)};
    }
}

} // namespace frusta
