#include "cli/commands.h"

#include "cli/report.h"
#include "export/png_file.h"
#include "figure/compose.h"
#include "gl/context.h"
#include "scene/framing.h"
#include "scene/lessons.h"
#include "scene/scene_file.h"
#include "ui/window.h"

namespace frusta {
namespace {

Arrangement arrangementFor(const Options& options, const Scene& scene) {
    Arrangement arrangement{.margins = !options.bare};
    arrangement.size = options.size.value_or(arrangement.size);
    if (options.view) {
        arrangement.only = viewNamed(scene, *options.view);
    }
    return arrangement;
}

FigureOptions figureOptionsFor(const Options& options) {
    return {.bare = options.bare, .transparent = options.transparent};
}

std::string lessonList() {
    std::string list;
    for (const Lesson& lesson : lessons()) {
        list += fmt::format("{:<21} {}\n", lesson.name, lessonScene(lesson.name).title);
    }
    return list;
}

void render(const Options& options, const Scene& scene, const Arrangement& arrangement) {
    const Typefaces typefaces;
    const Figure figure = figureOf(scene, surveyOf(scene, arrangement), figureOptionsFor(options), typefaces);
    const HeadlessContext context;
    Painter painter(typefaces);
    writePng(figure, painter, options.output);
}

} // namespace

std::string runCommand(const Options& options) {
    if (options.command == Command::Window) {
        runWindow({.open = options.open,
                   .size = options.size,
                   .view = options.view,
                   .figure = figureOptionsFor(options),
                   .fit = options.fit,
                   .present = options.present,
                   .textSize = options.textSize,
                   .widgetMap = options.widgetMap});
        return {};
    }
    if (options.command == Command::Lessons) {
        return lessonList();
    }
    Progress progress;
    Scene scene = openScene(options.open, progress);
    const Arrangement arrangement = arrangementFor(options, scene);
    if (options.fit) {
        fitAllViews(scene, arrangement);
    }
    switch (options.command) {
    case Command::Render: render(options, scene, arrangement); return {};
    case Command::Inspect:
        return (options.json ? jsonReport : textReport)(surveyOf(scene, arrangement), tracedPointOf(scene));
    default: return sceneText(scene, std::nullopt);
    }
}

} // namespace frusta
