#pragma once

#include "code/libraries/library.h"
#include "code/libraries/scenes/drawing.h"

namespace frusta::code::scenes {

/// p5.js in its WEBGL mode, where y points down.
class P5 : public Library {
public:
    explicit P5(Notebook& notebook) : notebook_(notebook), canvas_(notebook) {}

    std::optional<Value> call(const Call& call) override;
    std::optional<Value> constant(std::string_view name) override;
    [[nodiscard]] std::vector<Sighting> finish();

    [[nodiscard]] bool sawCamera() const { return inUse_; }
    /// Each frame starts without the transforms of setup.
    void beginFrame() { state_.model.clear(); }

private:
    /// What push saves.
    struct State {
        Factor projection;
        Factor view;
        std::vector<Factor> model;
        Paint paint;
    };

    void createCanvas(const Call& call);
    void setProjection(const Call& call, std::string_view kind, std::vector<Value> arguments);
    bool setCamera(const Call& call);
    bool transform(const Call& call);
    bool setStyle(const Call& call);
    [[nodiscard]] std::optional<Solid> solidFor(const Call& call);
    [[nodiscard]] std::optional<Value> calculate(const Call& call);
    [[nodiscard]] Sighting sight() const;

    Notebook& notebook_;
    Canvas canvas_;
    bool inUse_ = false;
    bool degrees_ = false;
    bool plainColors_ = true;
    bool madeCamera_ = false;
    std::string_view sketch_; ///< What stands before its functions, in instance mode.
    dvec2 size_{100, 100};
    Taint sizeTaint_;
    Taint doubt_;
    State state_;
    std::vector<State> saved_;
};

} // namespace frusta::code::scenes
