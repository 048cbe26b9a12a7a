#pragma once

#include "code/evaluate/values.h"
#include "mesh/primitives.h"
#include "scene/scene.h"

namespace frusta::code {

struct Viewport {
    dvec4 rect;
    bool stated; ///< Its shape rests on no assumed value.

    bool operator==(const Viewport&) const = default;
};

/// A picture that a program draws after its first.
struct LaterPicture {
    std::string name;
    bool guessed =
        false;    ///< The way to it is assumed. Otherwise one key or menu entry is known to lead there.
    Taint always; ///< What it adds to the notebook's.
};

/// A moment at which something is drawn, or at which a camera stands ready.
struct Sighting {
    /// From the projection to the last transform. A matrix that is not known is a factor too, with an assumed
    /// value and a taint that says so.
    std::vector<Factor> factors;
    Taint taint;      ///< Of the whole product, and of whether it is drawn at all.
    std::string name; ///< What the code's own names suggest for the view.
    std::optional<Viewport> viewport;
    std::optional<OpenCvCamera> openCv; ///< Its view matrix again, if it was given in that form.

    // What is drawn is a shape, or the program's own vertices; with neither, it is not known.
    std::optional<Object> object;
    std::shared_ptr<const Primitives> primitives;
    Taint geometryTaint;
    int line = 0; ///< Of the call that draws.
    bool drawn = false;

    std::size_t pass = 0;    ///< Differs between windows, and between the targets drawn to.
    bool offscreen = false;  ///< It goes into a texture or a selection buffer.
    bool background = false; ///< A sky or the like, which is meant to surround the eye.
    /// No projection among the factors means that it is the identity, and not that the text leaves it out.
    bool projectionSettled = false;
    /// The statement that last erased a projection, if none has been set since.
    std::optional<Span> projectionErasedAt;
    std::shared_ptr<const LaterPicture> later; ///< Null in the first picture.
};

} // namespace frusta::code
