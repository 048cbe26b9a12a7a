#include "code/libraries/scenes/three.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace frusta::code::scenes {
namespace {

constexpr std::string_view materialType = "THREE.Material";
constexpr std::string_view modelLoaderType = "THREE.ModelLoader";
constexpr std::string_view otherLoaderType = "THREE.Loader";

std::optional<Topology> topologyOf(std::string_view name) {
    for (const auto& [known, topology] : {std::pair("Mesh", Topology::Triangles),
                                          {"Line", Topology::Strip},
                                          {"LineLoop", Topology::Loop},
                                          {"LineSegments", Topology::Segments},
                                          {"Points", Topology::Points}}) {
        if (name == known) {
            return topology;
        }
    }
    return std::nullopt;
}

Solid axesSolid(double size) {
    return linesSolid(
        {{0, 0, 0}, {size, 0, 0}, {0, 0, 0}, {0, size, 0}, {0, 0, 0}, {0, 0, size}},
        {rgb(0xff0000), rgb(0xff0000), rgb(0x00ff00), rgb(0x00ff00), rgb(0x0000ff), rgb(0x0000ff)});
}

/// Its sides are assumed together, since they are subtracted to give a viewport.
Value elementRect(int line, Notebook& notebook) {
    Taint taint;
    taint.add(notebook.assumption(
        line, "This element's place on the page is not known; it is taken to be 800 by 600, at the top left.",
        "Put its size in as numbers."));
    Value rect = notebook.heap.record();
    for (const auto& [side, pixels] : {std::pair("left", 0.0),
                                       {"top", 0.0},
                                       {"x", 0.0},
                                       {"y", 0.0},
                                       {"right", 800.0},
                                       {"width", 800.0},
                                       {"bottom", 600.0},
                                       {"height", 600.0}}) {
        rect.to<Record>()->fields[side] = {Number{pixels}, taint};
    }
    return rect;
}

} // namespace

std::optional<Value> Three::makeObject(const Call& call) {
    using Kind = Object3D::Kind;
    const std::string_view name = call.name;
    if (isOneOf(name, {"Scene", "Group", "Object3D", "Bone"})) {
        return Value{graph_.create(name == "Scene" ? Kind::Scene : Kind::Group, call.statement).record};
    }
    if (name.ends_with("Light") || isOneOf(name, {"AudioListener", "PositionalAudio", "LightProbe"})) {
        Object3D& light = graph_.create(Kind::Light, call.statement);
        if (isOneOf(name, {"DirectionalLight", "SpotLight", "HemisphereLight"})) {
            setVector(light["position"], {0, 1, 0}, {});
            light["target"] = {graph_.create(Kind::Group, call.statement).record};
        }
        return Value{light.record};
    }
    const auto topology = topologyOf(name);
    const bool isHelper = name.ends_with("Helper") && !mentions(name, {"gui"});
    if (!topology && !isHelper &&
        !isOneOf(name, {"Sprite", "InstancedMesh", "SkinnedMesh", "BatchedMesh", "LOD", "Sky"})) {
        return std::nullopt;
    }
    Object3D& object = graph_.create(Kind::Drawn, call.statement);
    Reader read(notebook_, call.arguments);
    object["material"] = newRecord(materialType, 0, notebook_.heap);
    if (topology) {
        object.topology = *topology;
        object["geometry"] = argumentOf(call, 0);
        object["material"] = call.arguments.size() > 1 ? call.arguments[1] : object["material"];
    } else if (isOneOf(name, {"AxesHelper", "AxisHelper"})) {
        object.solid = axesSolid(read.at(0, 1));
    } else if (name == "GridHelper") {
        object.solid = gridSolid(read.at(0, 10), read.segments(1, 10, 1));
    } else {
        object.solid = unknownSolid(call.span.line, fmt::format("this {}", name), notebook_);
        object["material"].to<Record>()->fields["side"] = {Number{name == "Sky" ? 1.0 : 0.0}};
    }
    if (object.solid) {
        object.solid->taint.add(read.taint);
    }
    return Value{object.record};
}

std::optional<Value> Three::materialCall(const Call& call, bool constructs) {
    const Record* old = recordOf(call.receiver, materialType);
    if (old != nullptr ? call.name != "clone" : !constructs || !call.name.ends_with("Material")) {
        return std::nullopt;
    }
    Value value = newRecord(materialType, 0, notebook_.heap);
    auto& fields = value.to<Record>()->fields;
    if (const Record* given = old != nullptr ? old : argumentOf(call, 0).to<Record>()) {
        notebook_.spend(given->fields.size());
        fields = given->fields;
    }
    fields["color"] = *colorCall({.name = "Color", .arguments = {fields["color"]}}, true, notebook_);
    return value;
}

std::optional<Value> Three::loaderCall(const Call& call, bool constructs) {
    if (constructs && call.name.ends_with("Loader")) {
        const bool plain = mentions(call.name, {"texture", "image", "font", "audio", "file", "rgbe", "exr",
                                                "hdr", "mtl", "ktx", "lut"});
        return newRecord(plain ? otherLoaderType : modelLoaderType, 0, notebook_.heap);
    }
    const bool ofModels =
        recordOf(call.receiver, modelLoaderType) != nullptr ||
        (call.receiver.as<Open>() != nullptr && mentions(call.receiver.as<Open>()->name, {"loader"}) &&
         !mentions(call.receiver.as<Open>()->name, {"tex"}) && call.name.starts_with("load"));
    if (!ofModels && recordOf(call.receiver, otherLoaderType) == nullptr) {
        return std::nullopt;
    }
    if (call.name.starts_with("set")) {
        return call.receiver;
    }
    if (ofModels) {
        // Wherever the model ends up, no scene can be judged as complete.
        renderers_.expectMore(unknownSolid(call.span.line, "the model that is loaded here", notebook_),
                              call.span.line);
    }
    // The interpreter follows a callback that is one of the text's own functions.
    if (const Value callback = argumentOf(call, 1);
        !ofModels && call.name == "load" && callback.as<Open>() != nullptr) {
        renderers_.expectMore(unknownSolid(call.span.line, "what this loader's callback adds", notebook_),
                              call.span.line);
    }
    return std::nullopt;
}

/// A function that is not three.js's own may move the objects that it is handed, or add to them.
std::optional<Value> Three::foreignCall(const Call& call) {
    const auto isObject = [this](const Value& value) { return graph_.find(value) != nullptr; };
    const auto isText = [](const Value& value) { return value.to<Text>() != nullptr; };
    const bool ofPanel =
        isOneOf(call.name, {"add", "addColor", "addBinding"}) && std::ranges::any_of(call.arguments, isText);
    if (call.name == "add" && !ofPanel && call.receiver.as<Open>() != nullptr &&
        (std::ranges::any_of(call.arguments, isObject) || call.receiver.as<Open>()->name == "scene")) {
        return graph_.method(call, graph_.findOrAssume(call.receiver, call.statement));
    }
    const bool onlyLooks =
        call.name.ends_with("Pass") || call.qualifier == "console" ||
        isOneOf(call.name, {"setFromCamera", "intersectObject", "intersectObjects", "intersectsObject",
                            "setFromObject", "expandByObject", "compile", "DragControls", "TransformControls",
                            "setFromProjectionMatrix"});
    if ((ofPanel && call.receiver.as<Open>() != nullptr) || onlyLooks ||
        (call.qualifier == "THREE" && call.name == "Frustum") ||
        (call.name == "lookAt" && call.receiver.as<Open>() != nullptr &&
         !mentions(call.receiver.as<Open>()->name, {"cam", "mat", "m4"}))) {
        return notebook_.open(notebook_.textOf(call.span), call.span);
    }
    if (call.receiver.to<List>() != nullptr ||
        isOneOf(call.name, {"push", "set", "get", "has", "delete", "indexOf", "includes", "isArray", "bind",
                            "resolve"})) {
        return std::nullopt;
    }
    for (const Value& argument : call.arguments) {
        if (Object3D* object = graph_.find(argument);
            object != nullptr && object->kind == Object3D::Kind::Scene) {
            object->solid = unknownSolid(call.span.line,
                                         fmt::format("what {} may add to the scene", call.name), notebook_);
        } else if (object != nullptr) {
            object->doubt.add(unfollowed(call, notebook_));
        }
    }
    return std::nullopt;
}

std::optional<Value> Three::call(const Call& call) {
    const bool constructs =
        call.qualifier == "THREE" || (call.qualifier.empty() && notebook_.language == Language::JavaScript &&
                                      !call.name.empty() && call.name[0] >= 'A' && call.name[0] <= 'Z');
    inUse_ = inUse_ || call.qualifier == "THREE" ||
             isOneOf(call.name, {"PerspectiveCamera", "OrthographicCamera"}) ||
             (constructs && (isOneOf(call.name, {"Scene", "WebGLRenderer", "Mesh", "Group", "Object3D"}) ||
                             call.name.ends_with("Geometry") || call.name.ends_with("Material") ||
                             call.name.ends_with("Loader")));
    if (!inUse_ || call.receiver.to<Matrix>() != nullptr) {
        return std::nullopt;
    }
    if (call.name == "getBoundingClientRect") {
        return elementRect(call.span.line, notebook_);
    }
    graph_.settleOwnerOf(call.receiver);
    std::ranges::for_each(call.arguments, [this](const Value& value) { graph_.settleOwnerOf(value); });
    if (auto result = mathCall(call, constructs, notebook_)) {
        graph_.settleOwnerOf(call.receiver);
        return result;
    }
    if (const Record* layers = recordOf(call.receiver, "THREE.Layers");
        layers != nullptr && layers->handle > 0) {
        graph_.objects()[layers->handle - 1].doubt.add(unfollowed(call, notebook_));
        return call.receiver;
    }
    std::optional<Value> result = cameras_.call(call, constructs);
    if (Object3D* object = graph_.find(call.receiver); object != nullptr && !result) {
        return graph_.method(call, *object);
    }
    result = result ? result : renderers_.call(call, constructs);
    result = result ? result : geometries_.call(call, constructs);
    result = result ? result : materialCall(call, constructs);
    result = result ? result : loaderCall(call, constructs);
    result = result || !constructs ? result : makeObject(call);
    return result ? result : foreignCall(call);
}

std::optional<Value> Three::constant(std::string_view name) {
    name.remove_prefix(name.starts_with("THREE.") ? 6 : 0);
    for (const auto& [side, number] : {std::pair("FrontSide", 0.0), {"BackSide", 1.0}, {"DoubleSide", 2.0}}) {
        if (name == side) {
            return Value{Number{number}};
        }
    }
    return std::nullopt;
}

std::vector<Sighting> Three::finish() {
    return renderers_.finish();
}

} // namespace frusta::code::scenes
