#include "code/assembly/stand_in.h"

#include "base/numbers.h"
#include "scene/call_text.h"
#include "scene/shot.h"
#include "scene/view_edits.h"

#include <algorithm>
#include <cmath>

namespace frusta::code {

void placeStandIn(Object& cube, const View& view) {
    const Shot shot = shotOf(view, {{0, 0}, {100, 100}});
    const Volume volume = volumeOf(shot.plain);
    const double first = std::min(volume.zNear, volume.zFar);
    const double last = std::min(std::max(volume.zNear, volume.zFar), 1e3 * std::max(first, 1.0));
    const bool converging = isConverging(shot.plain);
    const double usual = converging ? 5 : 0;
    const double distance =
        first < usual - 0.5 && usual + 0.5 < last
            ? usual
            : std::min((first + last) / 2, converging && first > 0 ? 3 * first : infinity);
    const Volume section = sectionAt(shot.plain, distance);
    const double room = std::min(std::abs(section.size().x), std::abs(section.size().y));
    const double size = room > 1.5 && room < 30 ? 1 : rounded(room / 3, room / 3, 0);
    const dvec3 place = rounded(dvec3(section.center(), view.convention.leftHanded() ? distance : -distance),
                                std::max(size, 1.0), 2);
    const dvec3 factors(size, size, std::min(size, rounded((last - first) / 2, last - first, 1)));
    if (!shot.clipFromEye || !(glm::length(place) + glm::length(factors) < 1e20) || !(factors.z > 0) ||
        (place == dvec3(0) && factors == dvec3(1))) {
        return;
    }
    cube.transform = {translateStep(place)};
    cube.transform.resize(factors == dvec3(1) ? 1 : 2, scaleStep(factors));
}

namespace {

/// The edit that sets a perspective before the camera's own line.
TextEdit projectionBefore(const Factor& camera, double distance, const Notebook& notebook) {
    // The new line is the nearest relative of the camera's own call.
    const std::string call = notebook.textOf(camera.statement);
    const std::string planes =
        fmt::format("{:#.3g}, {:#.3g}", std::min(0.1, distance / 50), std::max(100.0, 20 * distance));
    const std::string prefix = call.starts_with("glu.") ? "gl." : "";
    std::string line = fmt::format("{0}glMatrixMode({0}GL_PROJECTION); {0}glLoadIdentity(); "
                                   "{1}gluPerspective(45.0, 1.333, {2}); {0}glMatrixMode({0}GL_MODELVIEW);",
                                   prefix, prefix.empty() ? "" : "glu.", planes);
    if (!call.starts_with("gl") && !call.starts_with("GL")) {
        constexpr std::array<const char*, 7> forms{
            "",
            "glm::mat4 projection = glm::perspective<float>(glm::radians(45.0), 1.333, {});",
            "float[] projection = new float[16]; Matrix.perspectiveM(projection, 0, 45f, 1.333f, 0.1f, "
            "100f);",
            "val projection = FloatArray(16); Matrix.perspectiveM(projection, 0, 45f, 1.333f, 0.1f, 100f);",
            "const projection = mat4.perspective(mat4.create(), Math.PI / 4, 1.333, {});",
            "projection = glm.perspective(glm.radians(45.0), 1.333, {});",
            "Matrix4 projection = Matrix4.CreatePerspectiveFieldOfView(0.785f, 1.333f, 0.1f, 100f);"};
        line = fmt::format(fmt::runtime(forms[static_cast<std::size_t>(notebook.language)]), planes);
    }
    const std::size_t lineStart = notebook.text.rfind('\n', camera.statement.begin) + 1;
    const std::size_t start =
        std::min(notebook.text.find_first_not_of(" \t", lineStart), camera.statement.begin);
    return notebook.insertion({start, start, 0}, line);
}

} // namespace

void settleMissingProjection(Pass& pass, Notebook& notebook) {
    const Sighting& first = pass.sightings[0];
    const bool placed = !pass.camera().empty();
    const double distance = std::min(glm::length(poseOf(pass.view).eye), 1e20);
    const int line = placed ? pass.camera()[0].statement.line : first.line;
    std::vector<TextEdit> edits;
    if (placed && distance > 1) {
        edits = {projectionBefore(pass.camera()[0], distance, notebook)};
    }
    if (const auto& erased = first.projectionErasedAt; erased && first.projectionSettled) {
        pass.taint.add(notebook.note({"no-projection",
                                      Severity::Error,
                                      "This erases the projection, since the matrix mode is still "
                                      "GL_PROJECTION. The identity shows only -1 to 1.",
                                      "Call glMatrixMode(GL_MODELVIEW) first.",
                                      erased->line,
                                      {notebook.insertion(*erased, "glMatrixMode(GL_MODELVIEW);")}}));
    } else if (first.projectionSettled) {
        pass.taint.add(
            notebook.note({"no-projection", Severity::Warning,
                           "There is no projection, and the identity shows only -1 to 1 along each axis.",
                           "Set one, such as a perspective.", line, edits}));
    } else {
        // Without a camera either, the vertices are most likely meant for the identity.
        const double reach = std::max(distance, 1.0);
        pass.view.projection = placed
                                   ? Projection(Perspective{45, 4.0 / 3, rounded(reach / 50, reach / 50, 0),
                                                            rounded(20 * reach, 20 * reach, 0)})
                                   : pass.view.projection;
        pass.projectionAssumed = true;
        pass.taint.add(
            notebook.note({"assumed-value", Severity::Note,
                           fmt::format("The text sets no projection; {} is assumed.",
                                       placed ? callText(pass.view.projection, 3) : "the identity"),
                           "Add the line that sets it.", line, edits}));
    }
}

} // namespace frusta::code
