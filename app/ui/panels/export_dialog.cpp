#include "ui/panels/export_dialog.h"

#include "base/limits.h"

#include "base/text.h"
#include "editor/export_changes.h"
#include "editor/export_command.h"
#include "export/cropping.h"
#include "scene/framing.h"
#include "scene/sweep.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/parameter_widgets.h"
#include "ui/widgets/widgets.h"

#include <algorithm>
#include <fmt/ranges.h>
#include <utility>

namespace frusta::ui {
namespace {

/// There is no room for anything beside the options.
bool isUpright(const Context& ui) {
    return ImGui::GetWindowWidth() < ui.px(560);
}

} // namespace

ExportRequest ExportDialog::requestFor(const Context& ui) const {
    const bool numbered = !sweep_.empty() && static_cast<Format>(format_) != Format::Gif;
    ExportRequest request{
        .output = pathFromUtf8(fmt::format("{}{}.{}", stem_, numbered ? "-%02d" : "", formatNames[format_])),
        .arrangement = {glm::round(size_), findView(ui.editor.scene(), view_), !bare_},
        .figure = {.bare = bare_, .transparent = transparent_},
        .withScene = withScene_ || static_cast<Format>(format_) == Format::Gif,
        .crop = crop_};
    if (!sweep_.empty()) {
        request.sweeps = {sweep_};
        request.frames = static_cast<int>(frames_);
        request.framesPerSecond = numbered ? request.framesPerSecond : framesPerSecond_;
        request.bounce = bounce_ && !numbered;
    }
    return request;
}

/// Names of views mean nothing in another scene, and a reopened figure is most likely to be written again.
void ExportDialog::followDocument(const Editor& editor) {
    const std::optional<Path>& file = editor.document().origin.file;
    stem_ = file ? utf8Of(file->stem()) : editor.document().origin.lesson.value_or("figure");
    if (std::exchange(documentNumber_, editor.document().number) == editor.document().number) {
        return;
    }

    sweep_.clear();
    if (file && isFigureFile(*file)) {
        format_ = static_cast<std::size_t>(std::ranges::find(formatNames, endingOf(*file).substr(1)) -
                                           formatNames.begin());
    }
    if (const std::optional<CarriedChoices>& choices = editor.document().exportedAs) {

        size_ = choices->arrangement.size;

        bare_ = !choices->arrangement.margins;
        transparent_ = choices->transparent;
        crop_ = choices->cropped;
    }
}

void ExportDialog::open(const Editor& editor) {
    followDocument(editor);
    const Selection& selection = editor.selection();
    view_ = selection.maximised ? editor.scene().views[selection.view].name : "";
}

void ExportDialog::changes(Context& ui, const ExportSheet& sheet, const Arrangement& figure) {
    constexpr std::size_t mostListed = 4;
    std::vector<std::string> all = changesInFigure(ui.draft, sheet.cells, figure);
    if (all.empty()) {
        ImGui::AlignTextToFramePadding();
        text("The figure has the P and V that are on screen.", ui.skin.regular, ui.palette.good);
        describe(ui, "changes");
        return;
    }
    if (all.size() > mostListed) {
        all[mostListed - 1] = fmt::format("{} more", all.size() - mostListed + 1);
        all.resize(mostListed);
    }
    if (button(ui, "Keep P as on screen",
               "The views keep their arguments and their shapes, with room left around them.")) {
        keepMatricesInFigure(ui.draft, sheet.cells, figure);
    }
    if (!isUpright(ui)) {
        ImGui::SameLine(0, ui.px(10));
    }
    const std::string words =
        fmt::format("To fill the figure's shape, P changes in\n{}", fmt::join(all, "\n"));
    paragraph(words, ui.skin.regular, ui.palette.highlight);
    describe(ui, "changes", {}, words);
}

void ExportDialog::fileOptions(Context& ui) {
    rowLabel(ui, "format", captionWidth(ui));
    format_ = segments(ui, formatNames, format_, "SVG and PDF are vectors; GIF is for animations.")
                  .value_or(format_);
    constexpr std::array<std::string_view, 3> shapes{"16:9", "4:3", "square"};
    constexpr std::array<dvec2, 3> sizes{{{1920, 1080}, {1440, 1080}, {1080, 1080}}};
    rowLabel(ui, "shape", captionWidth(ui));
    const auto isOurShape = [this](dvec2 any) { return any.x * size_.y == any.y * size_.x; };
    if (const auto picked = segments(
            ui, shapes, static_cast<std::size_t>(std::ranges::find_if(sizes, isOurShape) - sizes.begin()),
            "The shape of the slide.")) {
        size_ = sizes[*picked];
    }
    rowLabel(ui, "pixels", captionWidth(ui));
    for (int axis = 0; axis < 2; ++axis) {
        const char* name = axis == 0 ? "width" : "height";
        numberField(ui, name, size_[axis],
                    {name, &size_[axis], "In pixels", Unit::Count, {1, limits::pixelsPerSide, true}},
                    ui.px(70));
        nextField(ui);
    }
    ImGui::NewLine();
    std::vector<std::string_view> views{"all views"};
    for (const View& view : ui.draft.views) {
        views.push_back(view.name);
    }
    const auto only = findView(ui.draft, view_);
    rowLabel(ui, "shows", captionWidth(ui));
    if (const auto picked =
            dropDown(ui, views, only ? *only + 1 : 0, ui.px(170), "All the views, or one alone.")) {
        view_ = *picked == 0 ? "" : views[*picked];
    }
    const auto isObserver = [](const View& view) { return !view.observes.empty() && !view.locked; };
    if (only ? isObserver(ui.draft.views[*only]) : std::ranges::any_of(ui.draft.views, isObserver)) {
        ImGui::SameLine();
        if (button(ui, "Fit", "Frame the observers for the shape of this figure.")) {
            for (std::size_t i = 0; i < ui.draft.views.size(); ++i) {
                if (isObserver(ui.draft.views[i]) && only.value_or(i) == i) {
                    fitView(ui.draft, i, requestFor(ui).arrangement);
                }
            }
        }
    }
    rowLabel(ui, "", captionWidth(ui));
    checkbox(ui, "transparent", "transparent", transparent_, "No background.");
    ImGui::SameLine();
    checkbox(ui, "bare", "objects only", bare_, "No labels, grid, axes, outlines or separators.");
    rowLabel(ui, "", captionWidth(ui));
    checkbox(ui, "crop", "crop to what is drawn", crop_, "Trim the figure, leaving a small margin.");
    if (static_cast<Format>(format_) != Format::Gif) {
        rowLabel(ui, "", captionWidth(ui));
        checkbox(ui, "scene", "carry the scene, to reopen it", withScene_,
                 "Leave it out of an exam question.");
    }
}

void ExportDialog::animationOptions(Context& ui) {
    rowLabel(ui, "animate", captionWidth(ui));
    constexpr std::array<std::string_view, 5> names{"nothing", "turntable", "field of view", "dolly zoom",
                                                    "pipeline"};
    constexpr std::array<std::string_view, 5> paths{"", "turntable.angle=0:360", "projection.fovy=20:100",
                                                    "dolly_zoom=90:5", "stage=0:4"};
    if (const auto picked = menuButton(ui, "Choose", names,
                                       "What changes from frame to frame; any PATH=FROM:TO can be typed.")) {
        const auto observer = std::ranges::find(ui.draft.views, ui.view().name, &View::observes);
        const std::string& view = names[*picked] == "pipeline" && observer != ui.draft.views.end()
                                      ? observer->name
                                      : ui.view().name;
        sweep_ = *picked == 0 ? "" : fmt::format("{}.{}", view, paths[*picked]);
        format_ = *picked == 0 ? format_ : static_cast<std::size_t>(Format::Gif);
    }
    if (!sweep_.empty()) {
        ImGui::SameLine();
        numberField(ui, "frames", frames_,
                    {"frames", &frames_, "How many pictures", Unit::Count, {1, limits::frames, true}},
                    ui.px(56));
        ImGui::SameLine();
        rowLabel(ui, "frames", 0);
        ImGui::NewLine();
        if (static_cast<Format>(format_) == Format::Gif) {
            rowLabel(ui, "speed", captionWidth(ui));
            numberField(ui, "fps", framesPerSecond_,
                        {"fps", &framesPerSecond_, "Frames a second", Unit::Count, {1, 50, true}}, ui.px(56));
            ImGui::SameLine();
            rowLabel(ui, "frames a second", 0);
            ImGui::NewLine();
            rowLabel(ui, "", captionWidth(ui));
            checkbox(ui, "bounce", "back and forth", bounce_,
                     "Run back from the last frame, instead of jumping to the first.");
        }
        textField(ui, "sweep", sweep_, ImGui::GetContentRegionAvail().x, "PATH=FROM:TO");
    }
}

/// An animation is cropped to all of its frames, which would take too long here, so it is shown whole.
Figure ExportDialog::previewed(Context& ui, const Scene& scene, const ExportRequest& request) {
    Figure figure = figureOf(scene, survey_, request.figure, ui.typefaces);
    if (!request.crop || !request.sweeps.empty()) {
        return figure;
    }
    if (figure.panels != measured_) {
        measured_ = figure.panels;
        FigureOptions options = request.figure;
        options.separators = false;
        drawn_ = withDrawnPart(
            {}, figureOf(scene, survey_, options, ui.typefaces), paperOf(scene, options),
            [this](const Figure& whole, const RowTaker& takeRow) { previewPainter_.render(whole, takeRow); });
    }
    return croppedTo(figure, cropAround(drawn_, figure.size));
}

void ExportDialog::preview(Context& ui, const ExportRequest& request, ImVec2 room) {
    Scene scene = ui.editor.scene();
    if (!sweep_.empty()) {
        try {
            const double runs = ui.now * request.framesPerSecond / frames_;
            scene = sweptTo(scene, std::array{sweepFrom(sweep_, scene)},
                            request.bounce ? std::abs(std::remainder(runs, 2)) : glm::fract(runs));
            ui.wakeBy(ui.now);
        } catch (const Error& error) {
            paragraph(error.what(), ui.skin.regular, ui.palette.error);
            return;
        }
    }
    // A figure looks the same at any larger size, so a small one stands for it. Its cells are rounded to
    // other pixels, so it is given the large one's arguments.
    const std::vector<Shot> exported = shotsOf(scene, request.arrangement);
    for (std::size_t i = 0; i < exported.size(); ++i) {
        if (View& view = scene.views[i]; view.aspectMode == AspectMode::Expand) {
            view.projection = exported[i].used;
            view.aspectMode = AspectMode::Stretch;
        }
    }
    Arrangement arrangement = request.arrangement;
    arrangement.size =
        glm::max(glm::round(dvec2(arrangement.size) * 0.75 / naturalScale(arrangement.size)), 1.0);
    survey_ = surveyOf(scene, arrangement, survey_);
    const Figure figure = previewed(ui, scene, request);
    if (previewPainter_.refresh(figure, ui.now).rough) {
        ui.wakeBy(ui.now + 0.1);
    }
    const glm::vec2 pixels(figure.size);
    const glm::vec2 size = glm::floor(pixels * std::min(room.x / pixels.x, room.y / pixels.y));
    const ImVec2 low = ImGui::GetCursorScreenPos() +
                       ImVec2(std::floor((room.x - size.x) / 2), std::floor((room.y - size.y) / 2));
    const ImVec2 high = low + ImVec2(size.x, size.y);
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled(low, high, packed(ui.palette.rule));
    // NOLINTNEXTLINE(performance-no-int-to-ptr): Dear ImGui keeps a texture's name in a pointer.
    list.AddImage(reinterpret_cast<ImTextureID>(previewPainter_.texture()), low, high, {0, 1}, {1, 0});
    list.AddRect(low - ImVec2(1, 1), high + ImVec2(1, 1), packed(ui.palette.faint));
    ImGui::Dummy(room);
    mapWidget(ui, "preview", low, high - low);
}

std::optional<ExportRequest> ExportDialog::draw(Context& ui, const ExportSheet& sheet) {
    const float height = std::clamp(
        ImGui::GetIO().DisplaySize.y - ui.px(96) - std::max(footHeight_, ui.px(90)), ui.px(60), ui.px(620));
    const bool upright = isUpright(ui);
    const float previewHeight = upright ? std::floor(height * 0.35F) : height;
    ImGui::BeginChild("options", upright ? ImVec2(0, height - previewHeight) : ImVec2(ui.px(345), height));
    fileOptions(ui);
    animationOptions(ui);
    rule(ui);
    const Parameters parameters = parametersOf(ui.draft);
    for (const std::string_view key :
         {"caption", "math", "heading", "theme", "drawing", "hidden_edges", "label_size", "calls", "matrices",
          "which_matrices", "trace_table", "depth_plot", "labels", "grid", "axes"}) {
        if ((key != "hidden_edges" || ui.draft.look.drawing == Drawing::Lines) &&
            (key != "which_matrices" || ui.draft.look.matrices != MatrixCards::None)) {
            parameterRow(ui, parameterNamed(parameters, key));
        }
    }
    ImGui::EndChild();
    const ExportRequest request = requestFor(ui);
    if (!upright) {
        ImGui::SameLine(0, ui.px(16));
    }
    ImGui::BeginGroup();
    preview(ui, request, {std::max(ImGui::GetContentRegionAvail().x - 1, 1.0F), previewHeight});
    ImGui::EndGroup();

    const float footTop = ImGui::GetCursorPosY();
    changes(ui, sheet, request.arrangement);
    if (ui.editor.host().page() == nullptr) {
        const std::string command = exportCommand(ui.editor, request);
        paragraph(command, ui.skin.mono, ui.palette.muted);
        describe(ui, "command", {}, command);
        if (button(ui, "Copy command")) {
            ui.editor.host().setClipboard(command);
        }
    } else {
        ImGui::Dummy({1, 1});
    }
    alignRight(buttonWidth(ui, "Cancel") + buttonWidth(ui, "Export…") + ImGui::GetStyle().ItemSpacing.x);
    if (button(ui, "Cancel")) {
        ui.action = [&editor = ui.editor] { editor.show({}); };
    }
    ImGui::SameLine();
    const bool pressed = button(ui, "Export…", {}, Emphasis::Primary) ||
                         (ui.chord == Chord{key::enter} && !ImGui::GetIO().WantTextInput);
    footHeight_ = ImGui::GetCursorPosY() - footTop;
    return pressed ? std::optional(request) : std::nullopt;
}

} // namespace frusta::ui
