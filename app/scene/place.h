#pragma once

#include "base/geometry.h"

#include <string>
#include <string_view>
#include <vector>

namespace frusta {

/// A way from one point to another through a view's camera.
struct Mapping {
    enum class Kind {
        Image, ///< Along its projector to the near plane.
        Film,  ///< On through the eye, to the plane that is as far behind it.
        Foot   ///< At right angles to the line of sight, onto it.
    };

    Kind kind = Kind::Image;
    std::string view;

    bool operator==(const Mapping&) const = default;
};

/// Where an annotation is: at fixed coordinates, or on an anchor that moves with what it belongs to.
struct Place {
    enum class Kind {
        Scene,  ///< `numbers`, in the space that the objects stand in.
        Cell,   ///< x and y of `numbers`, as fractions of the cell from its bottom left.
        Trace,  ///< The traced point.
        Center, ///< Of a view or of an object.

        // Of a view.
        Eye,
        Up,
        Near, ///< Where the line of sight meets that plane.
        Far,
        NearWindow, ///< x and y of `numbers` are -1, 0 or 1, for a corner, a side or the middle.
        FarWindow,
        EyeSpace, ///< `numbers` are eye coordinates.
        Ndc,

        // Of an object.
        Origin,
        Corner, ///< x of `numbers` counts from 0.
        Point   ///< `numbers` are the object's own coordinates.
    };

    Kind kind = Kind::Scene;
    dvec3 numbers{0};
    std::string owner;             ///< The name of that view or object.
    std::vector<Mapping> mappings; ///< Applied in this order.

    [[nodiscard]] bool needsView() const { return kind >= Kind::Eye && kind <= Kind::Ndc; }
    [[nodiscard]] bool needsObject() const { return kind >= Kind::Origin; }
    /// Whether a file writes it as [x, y, z].
    [[nodiscard]] bool plain() const { return kind == Kind::Scene && mappings.empty(); }
    bool operator==(const Place&) const = default;
};

/// Reads such as "camera.eye", "camera.image(pot.corner(2))" or "[1, 0, 0]". Throws an Error.
[[nodiscard]] Place parsePlace(std::string_view text);
[[nodiscard]] std::string placeText(const Place& place);

} // namespace frusta
