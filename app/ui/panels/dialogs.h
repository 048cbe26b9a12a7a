#pragma once

#include "editor/commands.h"
#include "ui/panels/export_dialog.h"
#include "ui/panels/file_chooser.h"
#include "ui/panels/worksheet_dialog.h"

namespace frusta::ui {

/// Shows the editor's dialog, or the progress of its loader, over everything else.
class Dialogs {
public:
    void draw(Context& ui, const std::vector<MenuCommand>& commands);

private:
    void fileQuestion(Context& ui, const FileQuestion& question);

    void exportSheet(Context& ui, const ExportSheet& sheet);
    void worksheetSheet(Context& ui);

    WorksheetDialog worksheet_;
    std::optional<FileChooser> chooser_;
    std::optional<ExportDialog> export_;
    bool exportOpen_ = false;
};

} // namespace frusta::ui
