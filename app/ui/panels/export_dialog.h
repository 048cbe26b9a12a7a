#pragma once

#include "export/export.h"
#include "gl/painter.h"
#include "ui/context.h"

namespace frusta::ui {

/// The inside of the export dialog. It keeps its choices from one export to the next.
class ExportDialog {
public:
    explicit ExportDialog(const Typefaces& typefaces) : previewPainter_(typefaces) {}

    /// Returns the request, with a suggested name for its file, once Export is pressed.
    std::optional<ExportRequest> draw(Context& ui, const ExportSheet& sheet);
    /// Call when the dialog opens.
    void open(const Editor& editor);

private:
    [[nodiscard]] ExportRequest requestFor(const Context& ui) const;
    void followDocument(const Editor& editor);
    void changes(Context& ui, const ExportSheet& sheet, const Arrangement& figure);
    void fileOptions(Context& ui);
    void animationOptions(Context& ui);
    Figure previewed(Context& ui, const Scene& scene, const ExportRequest& request);
    void preview(Context& ui, const ExportRequest& request, ImVec2 room);

    Painter previewPainter_;
    Survey survey_;
    std::vector<Panel> measured_; ///< The preview when `drawn_` was found.
    Rect drawn_;
    float footHeight_ = 0; ///< Of all that stood under the preview in the last frame.
    std::size_t documentNumber_ = 0;
    std::string stem_;
    std::size_t format_ = 0;
    dvec2 size_{1920, 1080};
    std::string view_; ///< Empty for all.
    bool bare_ = false;
    bool transparent_ = false;
    bool crop_ = false;
    bool bounce_ = false;
    bool withScene_ = true;
    std::string sweep_;
    double frames_ = 60;
    double framesPerSecond_ = ExportRequest().framesPerSecond;
};

} // namespace frusta::ui
