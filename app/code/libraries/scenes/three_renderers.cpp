#include "code/libraries/scenes/three_renderers.h"

#include "base/limits.h"

#include <fmt/format.h>

#include <algorithm>

namespace frusta::code::scenes {
namespace {

constexpr std::string_view rendererType = "THREE.WebGLRenderer";
constexpr std::string_view targetType = "THREE.WebGLRenderTarget";
constexpr std::string_view composerType = "THREE.EffectComposer";
constexpr std::string_view passType = "THREE.RenderPass";

/// The first of several.
const Record* materialOf(const Object3D& object) {
    const Value* material = fieldOf(object.record, "material");
    const List* list = material != nullptr ? material->to<List>() : nullptr;
    material = list != nullptr && !list->items.empty() ? list->items.data() : material;
    return material != nullptr ? material->to<Record>() : nullptr;
}

} // namespace

Viewport ThreeRenderers::viewportOf(std::vector<Value> numbers) {
    numbers = flattened(numbers);
    Reader read(notebook_, numbers);
    const dvec4 rect{read.at(0), read.at(1), read.at(2, 800), read.at(3, 600)};
    const bool usable = numbers.size() == 4 && rect.z >= 1 && rect.w >= 1;
    return {.rect = usable ? rect : dvec4(0, 0, 800, 600),
            .stated = usable && !notebook_.restsOnGuess(read.taint)};
}

std::optional<Value> ThreeRenderers::construct(const Call& call) {
    Heap& heap = notebook_.heap;
    if (isOneOf(call.name, {"WebGLRenderer", "WebGL1Renderer", "WebGPURenderer", "CanvasRenderer"})) {
        renderers_.emplace_back();
        Value value = newRecord(rendererType, renderers_.size() - 1, heap);
        if (const Value* canvas = fieldOf(argumentOf(call, 0).to<Record>(), "canvas")) {
            value.to<Record>()->fields["domElement"] = *canvas;
        }
        return value;
    }
    if (isOneOf(call.name, {"WebGLRenderTarget", "WebGLMultisampleRenderTarget", "RenderTarget"})) {
        Value value = newRecord(targetType, ++targets_, heap);
        value.to<Record>()->fields = {{"width", argumentOf(call, 0)}, {"height", argumentOf(call, 1)}};
        return value;
    }
    if (call.name == "EffectComposer") {
        const Record* renderer = recordOf(argumentOf(call, 0), rendererType);
        Value value = newRecord(composerType, renderer != nullptr ? renderer->handle : 0, heap);
        value.to<Record>()->fields["passes"] = heap.list({});
        return value;
    }
    if (call.name.ends_with("RenderPass")) {
        Value value = newRecord(passType, 0, heap);
        value.to<Record>()->fields = {{"scene", argumentOf(call, 0)}, {"camera", argumentOf(call, 1)}};
        return value;
    }
    return std::nullopt;
}

std::optional<Value> ThreeRenderers::rendererMethod(const Call& call, std::size_t index) {
    Renderer& renderer = renderers_[index];
    if (call.name == "setSize") {
        renderer.viewport = viewportOf({{Number()}, {Number()}, argumentOf(call, 0), argumentOf(call, 1)});
        // Without its style, the page may show the canvas in another shape.
        renderer.viewport->stated &= call.arguments.size() < 3 || numberIn(&call.arguments[2]) == 1;
    } else if (call.name == "setViewport") {
        renderer.viewport = viewportOf(call.arguments);
    } else if (call.name == "setScissor") {
        renderer.scissor = viewportOf(call.arguments);
    } else if (call.name == "setScissorTest") {
        renderer.cuts = call.arguments.empty() || numberIn(call.arguments.data()) != 0;
    } else if (call.name == "setRenderTarget") {
        renderer.target = recordOf(argumentOf(call, 0), targetType);
    } else if (Object3D* camera = graph_.find(argumentOf(call, 1)); camera != nullptr &&
                                                                    camera->kind == Object3D::Kind::Camera &&
                                                                    call.name.starts_with("render")) {
        render(call, index, call.arguments[0], *camera);
    } else {
        return std::nullopt;
    }
    return Value{Number()};
}

Value ThreeRenderers::composerMethod(const Call& call, Record& composer) {
    List* passes = composer.fields["passes"].to<List>();
    if (passes != nullptr && isOneOf(call.name, {"addPass", "insertPass"}) && passes->items.size() < 64) {
        passes->items.push_back(argumentOf(call, 0));
    } else if (passes != nullptr && call.name == "render") {
        notebook_.spend(passes->items.size());
        for (const Value& item : passes->items) {
            Record* pass = recordOf(item, passType);
            Object3D* camera = pass != nullptr ? graph_.find(pass->fields["camera"]) : nullptr;
            if (camera != nullptr && camera->kind == Object3D::Kind::Camera) {
                render(call, composer.handle, pass->fields["scene"], *camera);
            }
        }
    }
    return {Number()};
}

std::optional<Value> ThreeRenderers::call(const Call& call, bool constructs) {
    if (Record* composer = recordOf(call.receiver, composerType)) {
        return composerMethod(call, *composer);
    }
    if (const Record* renderer = recordOf(call.receiver, rendererType)) {
        return rendererMethod(call, renderer->handle);
    }
    if (constructs) {
        return construct(call);
    }
    const bool isRenderer = call.name == "render" || (notebook_.language == Language::JavaScript &&
                                                      call.receiver.as<Open>() != nullptr &&
                                                      mentions(call.receiver.as<Open>()->name, {"renderer"}));
    return isRenderer ? rendererMethod(call, 0) : std::nullopt;
}

void ThreeRenderers::draw(Object3D& object, const Sighting& placed, Picture& picture) {
    const Record* material = materialOf(object);
    const int line = object.made.line;
    if (picture.sightings.size() > mostDrawn || numberIn(fieldOf(material, "visible")) == 0) {
        return;
    }
    Solid solid;
    if (picture.sightings.size() == mostDrawn || picture.work > 10 * ThreeGraph::mostObjects) {
        solid = unknownSolid(picture.empty.line, "the rest of this large scene", notebook_);
    } else {
        solid =
            object.solid ? *object.solid : geometries_.solidFor(object["geometry"], object.topology, line);
    }
    if (fieldOf(material, "vertexShader") != nullptr || fieldOf(material, "displacementMap") != nullptr) {
        solid.taint.add(notebook_.assumption(
            line, "This object's material is taken to leave its vertices where they are.",
            "Try it with a MeshBasicMaterial."));
    }
    const Value* color = fieldOf(material, "color");
    const Paint paint{.color = color != nullptr ? colorIn(*color) : std::nullopt,
                      .wire = numberIn(fieldOf(material, "wireframe")).value_or(0) != 0};
    picture.work += solid.cost();
    Sighting& sighting = picture.sightings.emplace_back(sightingOf(placed, solid, paint, line, notebook_));
    // A sky shows its inside: by its material, or by a geometry that is turned inside out.
    sighting.background =
        numberIn(fieldOf(material, "side")) == 1 || glm::determinant(frusta::productOf(solid.transform)) < 0;
}

void ThreeRenderers::gather(Object3D& object, Sighting placed, Picture& picture, int depth) {
    Reader visible(notebook_);
    const bool hidden = visible.number(object["visible"], 1) == 0 && !notebook_.restsOnGuess(visible.taint);
    picture.work += 4;
    if (hidden || depth > ThreeGraph::deepest || picture.sightings.size() > mostDrawn ||
        picture.work > 20 * ThreeGraph::mostObjects) {
        return;
    }
    const std::vector<Object3D*> children = graph_.childrenOf(object);
    const bool draws = object.kind == Object3D::Kind::Drawn || object.solid;
    if (!draws && children.empty()) {
        return;
    }
    placed.taint.add(visible.taint);
    graph_.place(object, placed.factors);
    if (draws) {
        draw(object, placed, picture);
    }
    for (Object3D* child : children) {
        gather(*child, placed, picture, depth + 1);
    }
}

void ThreeRenderers::render(const Call& call, std::size_t index, const Value& scene, Object3D& camera) {
    const Renderer& renderer = renderers_[index];
    Object3D& root = graph_.findOrAssume(scene, call.statement);
    Picture picture{.scene = &root,
                    .camera = &camera,
                    .empty = cameras_.sight(camera),
                    .work = 16,
                    .additions = root.additions};
    Sighting& empty = picture.empty;
    empty.line = call.span.line;
    empty.taint.add(notebook_.control);
    empty.viewport = renderer.viewport;
    empty.pass = index > 0 ? index - 1 : 0;
    // Older versions take the target as a third argument.
    const Record* target = recordOf(argumentOf(call, 2), targetType);
    if (target = target != nullptr ? target : renderer.target; target != nullptr) {
        empty.offscreen = true;
        empty.pass = ThreeGraph::mostObjects + target->handle;
        // A texture may be stretched over anything, so its shape says nothing.
        empty.viewport = Viewport{.rect = {0, 0, 800, 600}, .stated = false};
        const dvec2 size{numberIn(fieldOf(target, "width")).value_or(0),
                         numberIn(fieldOf(target, "height")).value_or(0)};
        if (size.x >= 1 && size.y >= 1 && size.x + size.y < 1e6) {
            empty.viewport->rect = {0, 0, size};
        }
    } else if (renderer.cuts && renderer.scissor != renderer.viewport) {
        empty.taint.add(notebook_.assumption(call.span.line,
                                             "The scissor is taken to cut nothing from this picture.",
                                             "Give it the same rectangle as the viewport."));
    }
    gather(root, empty, picture, 0);
    // What was added to an object that is not known may be in this scene too.
    for (const auto& [name, object] : graph_.assumed()) {
        if (++picture.work;
            object != &root && object->parent == nullptr && !graph_.childrenOf(*object).empty()) {
            gather(*object, empty, picture, 0);
        }
    }
    const std::size_t work = picture.work;
    const auto same = std::ranges::find_if(pictures_, [&](const Picture& other) {
        const auto corner = [](const Sighting& sighting) {
            return dvec2(sighting.viewport ? sighting.viewport->rect : dvec4(0));
        };
        return other.scene == &root && other.camera == &camera && other.empty.pass == empty.pass &&
               corner(other.empty) == corner(empty);
    });
    if (same != pictures_.end()) {
        *same = std::move(picture);
    } else if (pictures_.size() < limits::views) {
        pictures_.push_back(std::move(picture));
    } else {
        notebook_.always.add(notebook_.assumption(
            call.span.line, fmt::format("Only the first {} pictures are shown.", limits::views),
            "Render fewer."));
    }
    notebook_.spend(work);
}

std::vector<Sighting> ThreeRenderers::finish() {
    std::deque<Object3D>& objects = graph_.objects();
    const bool rendered = !pictures_.empty();
    // A few lines may leave out the scene, and then every object counts.
    const auto isScene = [](const Object3D& object) { return object.kind == Object3D::Kind::Scene; };
    const bool anyScene = std::ranges::any_of(objects, isScene);
    for (std::size_t i = 0; i < objects.size() && !rendered && pictures_.size() < limits::views; ++i) {
        if (objects[i].kind != Object3D::Kind::Camera) {
            continue;
        }
        Picture& picture = pictures_.emplace_back(Picture{.empty = cameras_.sight(objects[i])});
        picture.empty.viewport = renderers_.back().viewport;
        if (renderers_.size() > 1) {
            picture.empty.taint.add(notebook_.assumption(
                objects[i].made.line,
                "No call of render with this camera was reached, so it is shown as it was last left.",
                "Call renderer.render(scene, camera)."));
        }
        for (Object3D& object : objects) {
            if (object.parent == nullptr && (isScene(object) || !anyScene)) {
                gather(object, picture.empty, picture, 0);
            }
        }
    }
    std::vector<Sighting> all;
    for (Picture& picture : pictures_) {
        if (missing_) {
            picture.sightings.push_back(
                sightingOf(picture.empty, missing_->first, {}, missing_->second, notebook_));
        } else if (picture.scene != nullptr && picture.scene->additions != picture.additions) {
            const int line = picture.empty.line;
            picture.sightings.push_back(sightingOf(
                picture.empty, unknownSolid(line, "what is added to the scene after this render", notebook_),
                {}, line, notebook_));
        } else if (picture.sightings.empty()) {
            picture.sightings.push_back(picture.empty);
        }
        picture.sightings.resize(
            std::min(picture.sightings.size(), all.size() < limits::objects / 2 ? mostDrawn + 2 : 1));
        if (all.size() >= limits::objects / 2) {
            picture.sightings[0] = sightingOf(
                picture.empty, unknownSolid(picture.empty.line, "the rest of this large scene", notebook_),
                {}, picture.empty.line, notebook_);
        }
        std::ranges::move(picture.sightings, std::back_inserter(all));
    }
    return all;
}

} // namespace frusta::code::scenes
