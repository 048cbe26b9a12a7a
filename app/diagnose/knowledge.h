#pragma once

#include "scene/shot.h"
#include "scene/world.h"

namespace frusta {

/// What is known of one view, as against assumed. What the user has changed since the code was read is known.
class Knowledge {
public:
    /// `reading` is null for a scene that was not read from code.
    Knowledge(const WorldPtr& world, const Shot& shot, const Reading* reading);

    /// Whether a finding about the view, with the objects of `judged()`, holds whatever was assumed.
    [[nodiscard]] bool supports(std::string_view id) const;
    /// Whether nothing at all that reaches the picture is assumed.
    [[nodiscard]] bool complete() const;

    /// What findings are about: no sky, and a ball for what turns by an angle that is not known.
    [[nodiscard]] const WorldPtr& judged() const { return judged_; }
    [[nodiscard]] bool knowsObjects() const { return knowsObjects_; }
    /// Those of `judged()` whose shape and place are known; none if the camera is not.
    [[nodiscard]] WorldPtr knownPart() const;
    [[nodiscard]] bool knowsCamera() const { return certainty_.assumedCamera == 0; }
    [[nodiscard]] bool knowsFar() const { return knowsProjection(farBit()); }
    [[nodiscard]] const Certainty& certainty() const { return certainty_; }

private:
    [[nodiscard]] bool isPerspective() const {
        return typeOf(shot_.view.projection) == ProjectionType::Perspective;
    }
    [[nodiscard]] unsigned nearBit() const { return isPerspective() ? 4 : 16; }
    [[nodiscard]] unsigned farBit() const { return 2 * nearBit(); }
    [[nodiscard]] unsigned sideBits() const { return nearBit() - 1; }
    [[nodiscard]] bool knowsProjection(unsigned bits) const {
        return (certainty_.assumedProjection & bits) == 0;
    }
    [[nodiscard]] bool missesAtAnyAspect() const;

    const Shot& shot_;
    Certainty certainty_;
    WorldPtr judged_;
    std::vector<Object> known_;
    bool knowsObjects_ = true;
    bool turning_ = false;
};

} // namespace frusta
