#pragma once

#include "code/libraries/library.h"
#include "code/libraries/scenes/drawing.h"

namespace frusta::code::scenes {

/// What raylib draws between BeginMode3D and EndMode3D.
class Raylib : public Library {
public:
    explicit Raylib(Notebook& notebook) : notebook_(notebook), canvas_(notebook) {}

    /// Whether it is one of the calls that draw in three dimensions.
    [[nodiscard]] static bool draws(std::string_view name);
    std::optional<Value> call(const Call& call) override;
    std::optional<Value> constant(std::string_view name) override;
    std::optional<Value> declared(const Declaration& declaration) override;
    [[nodiscard]] std::vector<Sighting> finish();

    [[nodiscard]] bool sawCamera() const { return last_.has_value(); }

private:
    /// A window or a texture.
    struct Surface {
        dvec2 size{800, 450};
        Taint taint;
        std::size_t pass = 0;
    };

    [[nodiscard]] Surface surfaceOf(const Call& call);
    /// The five members of a Camera3D, in their order.
    [[nodiscard]] std::vector<Value> membersOf(const Value& camera);
    void begin(const Call& call);
    std::optional<Value> setUp(const Call& call);
    bool transform(const Call& call);
    void draw(const Call& call);

    Notebook& notebook_;
    Canvas canvas_;
    bool inUse_ = false;
    std::optional<Surface> window_;
    std::vector<Surface> textures_;
    std::optional<Surface> target_;
    std::array<Value, 2> planes_{{{Number{0.05}}, {Number{4000}}}};
    std::optional<Sighting> last_; ///< The last camera, by itself.
    std::optional<Sighting> now_;  ///< With the transforms since, until EndMode3D.
    std::vector<std::vector<Factor>> saved_;
};

} // namespace frusta::code::scenes
