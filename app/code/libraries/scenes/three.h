#pragma once

#include "code/libraries/library.h"
#include "code/libraries/scenes/three_renderers.h"

namespace frusta::code::scenes {

/// three.js. This hands each call to the part that it belongs to, and makes objects, materials and loaders.
class Three : public Library {
public:
    explicit Three(Notebook& notebook)
        : notebook_(notebook), graph_(notebook), geometries_(notebook), cameras_(notebook, graph_),
          renderers_(notebook, graph_, cameras_, geometries_) {}
    Three(const Three&) = delete;
    Three& operator=(const Three&) = delete;

    std::optional<Value> call(const Call& call) override;
    std::optional<Value> constant(std::string_view name) override;
    void assigned(std::string_view name, const Value& value) { cameras_.name(value, name); }
    [[nodiscard]] std::vector<Sighting> finish();

    [[nodiscard]] bool sawCamera() const { return !cameras_.empty(); }

private:
    std::optional<Value> makeObject(const Call& call);
    std::optional<Value> materialCall(const Call& call, bool constructs);
    std::optional<Value> loaderCall(const Call& call, bool constructs);
    std::optional<Value> foreignCall(const Call& call);

    Notebook& notebook_;
    ThreeGraph graph_;
    ThreeGeometries geometries_;
    ThreeCameras cameras_;
    ThreeRenderers renderers_;
    bool inUse_ = false;
};

} // namespace frusta::code::scenes
