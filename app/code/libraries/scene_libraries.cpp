#include "code/libraries/scene_libraries.h"

#include "code/libraries/scenes/p5.h"
#include "code/libraries/scenes/raylib.h"
#include "code/libraries/scenes/three.h"

namespace frusta::code {

struct SceneLibraries::Parts {
    explicit Parts(Notebook& notebook) : three(notebook), p5(notebook), raylib(notebook) {}

    scenes::Three three;
    scenes::P5 p5;
    scenes::Raylib raylib;
};

SceneLibraries::SceneLibraries(Notebook& notebook, std::function<void(std::vector<Sighting>)> record)
    : record_(std::move(record)), parts_(std::make_unique<Parts>(notebook)) {}

SceneLibraries::~SceneLibraries() = default;

bool SceneLibraries::knows(std::string_view qualifier, std::string_view name, Language language) {
    using scenes::isOneOf;
    if (language == Language::JavaScript &&
        (isOneOf(name, {"Mesh", "createCanvas", "updateProjectionMatrix", "OrbitControls"}) ||
         (name == "render" && mentions(qualifier, {"renderer", "composer"})) ||
         (name == "add" && qualifier == "scene") ||
         (qualifier.size() <= 1 &&
          isOneOf(name, {"box", "sphere", "plane", "cone", "cylinder", "torus", "ellipsoid", "camera"})))) {
        return true;
    }
    return isOneOf(name, {"PerspectiveCamera", "OrthographicCamera", "BeginMode3D"}) ||
           (language == Language::C && scenes::Raylib::draws(name));
}

std::optional<Value> SceneLibraries::call(const Call& call) {
    std::optional<Value> result = parts_->three.call(call);
    result = result ? result : parts_->p5.call(call);
    return result ? result : parts_->raylib.call(call);
}

std::optional<Value> SceneLibraries::constant(std::string_view name) {
    std::optional<Value> result = parts_->three.constant(name);
    result = result ? result : parts_->p5.constant(name);
    return result ? result : parts_->raylib.constant(name);
}

std::optional<Value> SceneLibraries::declared(const Declaration& declaration) {
    return parts_->raylib.declared(declaration);
}

void SceneLibraries::assigned(const std::string& name, const Value& value) {
    parts_->three.assigned(name, value);
}

void SceneLibraries::beginFrame() {
    parts_->p5.beginFrame();
}

void SceneLibraries::finish() {
    record_(parts_->three.finish());
    record_(parts_->p5.finish());
    record_(parts_->raylib.finish());
}

bool SceneLibraries::sawCamera() const {
    return parts_->three.sawCamera() || parts_->p5.sawCamera() || parts_->raylib.sawCamera();
}

} // namespace frusta::code
