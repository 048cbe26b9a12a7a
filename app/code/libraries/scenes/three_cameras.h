#pragma once

#include "code/libraries/scenes/three_graph.h"

namespace frusta::code::scenes {

/// What the cameras of three.js have beyond other objects, and the controls that aim them.
class ThreeCameras {
public:
    ThreeCameras(Notebook& notebook, ThreeGraph& graph) : notebook_(notebook), graph_(graph) {}

    std::optional<Value> call(const Call& call, bool constructs);
    void name(const Value& camera, std::string_view variable);

    [[nodiscard]] bool empty() const { return lenses_.empty(); }
    /// Its projection and its view.
    [[nodiscard]] Sighting sight(Object3D& camera);

private:
    struct Lens {
        bool parallel = false;
        Call made;
        std::string name;
        std::vector<Value> tile; ///< The arguments of setViewOffset.
        Taint remarks;
    };
    struct Controls {
        Object3D* camera = nullptr;
        Span statement;
        std::string_view kind;
    };

    Value create(const Call& call);
    void updateProjection(Object3D& camera);
    void update(const Record& record);
    [[nodiscard]] std::optional<Factor> viewOf(Object3D& camera);

    Notebook& notebook_;
    ThreeGraph& graph_;
    std::map<const Object3D*, Lens> lenses_;
    std::vector<Controls> controls_;
};

} // namespace frusta::code::scenes
