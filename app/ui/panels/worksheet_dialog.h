#pragma once

#include "ui/context.h"
#include "worksheet/worksheet.h"

#include <set>

namespace frusta::ui {

/// The inside of the worksheet dialog. It keeps its choices from one sheet to the next.
class WorksheetDialog {
public:
    void draw(Context& ui);

    /// With a suggested name for its file. Nothing while no topic is ticked.
    [[nodiscard]] std::optional<WorksheetRequest> request() const;

private:
    void topicBoxes(Context& ui);

    std::set<std::string_view> leftOut_;
    std::string title_;
    double each_ = 1;
    double seed_ = freshSeed();
    std::size_t format_ = 0;
    std::size_t paper_ = 0;
    bool withKey_ = true;
};

} // namespace frusta::ui
