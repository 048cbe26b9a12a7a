#pragma once

#include "ui/widgets/matrix_widget.h"

namespace frusta::ui {

/// P, V, M and their product, for the selected view and object.
class MatrixPanel {
public:
    /// Lights, for this frame, the cells that move when that number does.
    void probe(Context& ui, const Probe& probe);
    void draw(Context& ui);

private:
    static constexpr std::size_t count = 4;
    using Matrices = std::array<std::optional<dmat4>, count>;

    [[nodiscard]] static Matrices matricesOf(const Shot& shot, const Object* object);
    void noteChanges(Context& ui, const Matrices& matrices);

    /// The choice of form, the switch for inverses, and the menu that copies `cards`.
    void toolbar(Context& ui, std::span<const MatrixCard> cards);

    std::size_t form_ = 0;
    bool inverse_ = false;
    Matrices shown_;
    std::pair<std::size_t, std::size_t> subject_; ///< The view and the object that `shown_` belongs to.
    std::array<std::array<double, 16>, count> glowEnds_{};
    std::array<CellGlow, count> probed_{};
};

} // namespace frusta::ui
