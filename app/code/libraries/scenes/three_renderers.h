#pragma once

#include "code/libraries/scenes/three_cameras.h"

namespace frusta::code::scenes {

/// The renderers of three.js, with their targets and composers, and the pictures that they make.
class ThreeRenderers {
public:
    ThreeRenderers(Notebook& notebook, ThreeGraph& graph, ThreeCameras& cameras, ThreeGeometries& geometries)
        : notebook_(notebook), graph_(graph), cameras_(cameras), geometries_(geometries) {}

    std::optional<Value> call(const Call& call, bool constructs);
    /// Says that every scene may hold more than is known.
    void expectMore(const Solid& unknown, int line) { missing_ = {unknown, line}; }
    /// The last picture of each scene, camera and viewport. If there is none, what each camera would see.
    [[nodiscard]] std::vector<Sighting> finish();

private:
    struct Renderer {
        std::optional<Viewport> viewport;
        std::optional<Viewport> scissor;
        bool cuts = false;
        const Record* target = nullptr;
    };
    struct Picture {
        const Object3D* scene = nullptr;
        const Object3D* camera = nullptr;
        Sighting empty;
        std::vector<Sighting> sightings;
        std::size_t work = 0;
        std::size_t additions = 0; ///< The scene's, when it was made.
    };

    std::optional<Value> construct(const Call& call);
    std::optional<Value> rendererMethod(const Call& call, std::size_t index);
    Value composerMethod(const Call& call, Record& composer);
    [[nodiscard]] Viewport viewportOf(std::vector<Value> numbers);
    void render(const Call& call, std::size_t index, const Value& scene, Object3D& camera);
    void gather(Object3D& object, Sighting placed, Picture& picture, int depth);
    void draw(Object3D& object, const Sighting& placed, Picture& picture);

    Notebook& notebook_;
    ThreeGraph& graph_;
    ThreeCameras& cameras_;
    ThreeGeometries& geometries_;
    std::vector<Renderer> renderers_{1}; ///< The first stands for one that the text does not make.
    std::size_t targets_ = 0;
    std::vector<Picture> pictures_;
    std::optional<std::pair<Solid, int>> missing_;
};

} // namespace frusta::code::scenes
