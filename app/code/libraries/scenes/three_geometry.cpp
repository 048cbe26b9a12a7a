#include "code/libraries/scenes/three_geometry.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

namespace frusta::code::scenes {
namespace {

constexpr std::string_view geometryType = "THREE.BufferGeometry";
constexpr std::string_view attributeType = "THREE.BufferAttribute";
constexpr std::size_t mostNumbers = 300'000;

std::optional<Solid> readySolid(std::string_view kind, Reader& read) {
    const auto arc = [&read](std::size_t segments, std::size_t start) {
        return Arc{read.segments(segments, 32, 3), read.at(start), read.at(start + 1, fullTurn)};
    };
    if (kind == "Box" || kind == "Cube") {
        return boxSolid({read.at(0, 1), read.at(1, 1), read.at(2, 1)});
    }
    if (kind == "Plane") {
        return planeSolid({read.at(0, 1), read.at(1, 1)});
    }
    if (kind == "Sphere") {
        return sphereSolid(read.at(0, 1), arc(1, 3),
                           {read.segments(2, 16, 2), read.at(5), read.at(6, fullTurn / 2)});
    }
    if (kind == "Cone") {
        return cylinderSolid(0, read.at(0, 1), read.at(1, 1), arc(2, 5), read.at(4) != 0);
    }
    if (kind == "Cylinder") {
        return cylinderSolid(read.at(0, 1), read.at(1, 1), read.at(2, 1), arc(3, 6), read.at(5) != 0);
    }
    if (kind == "Circle") {
        return ringSolid(0, read.at(0, 1), arc(1, 2));
    }
    if (kind == "Ring") {
        return ringSolid(read.at(0, 0.5), read.at(1, 1), arc(2, 4));
    }
    if (kind == "Torus") {
        return torusSolid(read.at(0, 1), read.at(1, 0.4), {read.segments(3, 48, 3), 0, read.at(4, fullTurn)},
                          read.segments(2, 12, 2));
    }
    if (kind == "TorusKnot") {
        return knotSolid(read.at(0, 1), read.at(1, 0.4), read.segments(3, 8, 3), read.at(4, 2),
                         read.at(5, 3));
    }
    for (const auto& [name, faces] :
         {std::pair("Tetrahedron", 4), {"Octahedron", 8}, {"Dodecahedron", 12}, {"Icosahedron", 20}}) {
        if (kind == name) {
            return polyhedronSolid(faces, read.at(0, 1), read.segments(1, 0, 0));
        }
    }
    return std::nullopt;
}

const Record* recordIn(const Record* record, std::string_view field) {
    const Value* value = fieldOf(record, field);
    return value != nullptr ? value->to<Record>() : nullptr;
}

/// Of a list or an attribute, with lists within it taken apart. Empty unless all are numbers.
std::vector<double> numbersIn(const Value* value, Reader& read) {
    if (value != nullptr && value->to<Record>() != nullptr) {
        value = fieldOf(value->to<Record>(), "array");
    }
    const List* list = value != nullptr ? value->to<List>() : nullptr;
    if (list == nullptr || list->items.size() > mostNumbers) {
        return {};
    }
    read.taint.add(value->taint);
    std::vector<double> numbers;
    for (const Value& item : list->items) {
        if (const List* inner = item.to<List>(); inner != nullptr && inner->items.size() <= 3) {
            const dvec3 point = read.vector(item);
            numbers.insert(numbers.end(), {point.x, point.y, point.z});
        } else if (item.as<Number>() != nullptr) {
            numbers.push_back(read.number(item));
        } else {
            return {};
        }
    }
    return numbers;
}

void connect(Primitives& mesh, const std::vector<std::uint32_t>& order, Topology topology) {
    for (std::size_t i = 0; i < order.size(); ++i) {
        if (topology == Topology::Points) {
            mesh.points.push_back(order[i]);
        } else if (topology == Topology::Triangles && i % 3 == 2) {
            mesh.triangles.push_back({order[i - 2], order[i - 1], order[i]});
        } else if (topology == Topology::Loop || (topology == Topology::Strip && i > 0) ||
                   (topology == Topology::Segments && i % 2 == 1)) {
            mesh.lines.push_back({order[(i + order.size() - 1) % order.size()], order[i]});
        }
    }
}

} // namespace

ThreeGeometries::Geometry* ThreeGeometries::find(const Value& value) {
    const Record* record = recordOf(value, geometryType);
    return record != nullptr && record->handle < geometries_.size() ? &geometries_[record->handle] : nullptr;
}

Value ThreeGeometries::create(const Call& call, std::optional<Solid> ready) {
    notebook_.spend(ready ? 4 + ready->cost() : 4);
    Heap& heap = notebook_.heap;
    Value value = newRecord(geometryType, geometries_.size(), heap);
    auto& fields = value.to<Record>()->fields;
    fields["attributes"] = heap.record();
    if (ready) {
        fields["attributes"].to<Record>()->fields["position"] = newRecord(attributeType, 0, heap);
    } else if (call.name == "Geometry") {
        fields.insert({{"vertices", heap.list({})}, {"faces", heap.list({})}});
    }
    geometries_.push_back({.record = value.to<Record>(), .ready = std::move(ready)});
    return value;
}

Value ThreeGeometries::method(const Call& call, Geometry& geometry) {
    const std::string_view name = call.name;
    Reader read(notebook_, call.arguments);
    auto& fields = geometry.record->fields;
    Record* attributes = fields["attributes"].to<Record>();
    const Text* key = argumentOf(call, 0).to<Text>();
    const bool hasRoom = geometry.moves.size() < 16;
    if (isOneOf(name, {"rotateX", "rotateY", "rotateZ"}) && hasRoom) {
        geometry.moves.insert(geometry.moves.begin(),
                              rotateStep(glm::degrees(read.at(0)), dmat3(1)[name.back() - 'X']));
    } else if (isOneOf(name, {"translate", "scale"}) && hasRoom) {
        const dvec3 vector{read.at(0, 1), read.at(1, 1), read.at(2, 1)};
        geometry.moves.insert(geometry.moves.begin(),
                              name == "scale" ? scaleStep(vector) : translateStep(vector));
    } else if (isOneOf(name, {"setAttribute", "addAttribute"}) && key != nullptr && attributes != nullptr) {
        attributes->fields[key->content] = argumentOf(call, 1);
        if (key->content == "position") {
            geometry = {.record = geometry.record};
        }
    } else if (name == "setFromPoints" && attributes != nullptr) {
        attributes->fields["position"] = argumentOf(call, 0);
        geometry = {.record = geometry.record};
    } else if (name == "setIndex") {
        fields["index"] = argumentOf(call, 0);
    } else if (name == "getAttribute" && key != nullptr && fieldOf(attributes, key->content) != nullptr) {
        return *fieldOf(attributes, key->content);
    } else if (geometry.ready && isOneOf(name, {"clone", "toNonIndexed"})) {
        Value copy = create(call, geometry.ready);
        geometries_.back().moves = geometry.moves;
        geometries_.back().taint = geometry.taint;
        return copy;
    } else if (name.starts_with("get") || isOneOf(name, {"clone", "toNonIndexed"})) {
        return notebook_.open(notebook_.textOf(call.span), call.span);
    } else if (!name.starts_with("compute") && !isOneOf(name, {"dispose", "deleteAttribute", "addGroup"})) {
        read.taint.add(unfollowed(call, notebook_));
    }
    geometry.taint.add(read.taint);
    return call.receiver;
}

Value ThreeGeometries::attributeMethod(const Call& call, Record& attribute) {
    if (call.name.starts_with("get") || call.name == "clone") {
        return notebook_.open(notebook_.textOf(call.span), call.span);
    }
    if (!isOneOf(call.name, {"setUsage", "setDynamic", "onUpload"})) {
        attribute.fields["array"] = notebook_.open(notebook_.textOf(call.span), call.span);
    }
    return call.receiver;
}

std::optional<Value> ThreeGeometries::call(const Call& call, bool constructs) {
    if (Geometry* geometry = find(call.receiver)) {
        return method(call, *geometry);
    }
    if (Record* attribute = recordOf(call.receiver, attributeType)) {
        return attributeMethod(call, *attribute);
    }
    if (constructs && call.name == "Face3") {
        return notebook_.heap.list({argumentOf(call, 0), argumentOf(call, 1), argumentOf(call, 2)});
    }
    if (constructs && call.name.ends_with("BufferAttribute") && !call.name.starts_with("Inter")) {
        Value value = newRecord(attributeType, 0, notebook_.heap);
        value.to<Record>()->fields = {{"array", argumentOf(call, 0)}, {"itemSize", argumentOf(call, 1)}};
        return value;
    }
    if (!constructs || !call.name.ends_with("Geometry")) {
        return std::nullopt;
    }
    std::string_view kind = call.name.substr(0, call.name.size() - 8);
    kind.remove_suffix(kind.ends_with("Buffer") ? 6 : 0);
    Reader read(notebook_, call.arguments);
    std::optional<Solid> ready = readySolid(kind, read);
    if (ready) {
        ready->taint = read.taint;
    }
    // The others have no vertices that can be read, which makes them unknown.
    return create(call, std::move(ready));
}

std::optional<Solid> ThreeGeometries::ownVertices(const Record& geometry, Topology topology) {
    Reader read(notebook_);
    const Value* position = fieldOf(recordIn(&geometry, "attributes"), "position");
    const Value* index = fieldOf(&geometry, position != nullptr ? "index" : "faces");
    const std::vector<double> numbers =
        numbersIn(position != nullptr ? position : fieldOf(&geometry, "vertices"), read);
    const double width =
        numberIn(fieldOf(recordIn(recordIn(&geometry, "attributes"), "position"), "itemSize")).value_or(3);
    Primitives mesh;
    const std::size_t stride = width == 2 ? 2 : 3;
    for (std::size_t i = 0; i + stride <= numbers.size() && (width == 2 || width == 3); i += stride) {
        mesh.positions.emplace_back(numbers[i], numbers[i + 1], stride == 3 ? numbers[i + 2] : 0);
    }
    std::vector<std::uint32_t> order;
    if (index == nullptr || (position == nullptr && topology != Topology::Triangles)) {
        order.resize(mesh.positions.size());
        std::iota(order.begin(), order.end(), 0U);
    } else {
        for (const double place : numbersIn(index, read)) {
            if (place < 0 || place >= static_cast<double>(mesh.positions.size())) {
                return std::nullopt;
            }
            order.push_back(static_cast<std::uint32_t>(place));
        }
    }
    connect(mesh, order, topology);
    // Vertices that are all the same wait to be filled in.
    if ((mesh.triangles.empty() && mesh.lines.empty() && mesh.points.empty()) ||
        (mesh.positions.size() > 1 &&
         std::ranges::count(mesh.positions, mesh.positions[0]) == std::ssize(mesh.positions))) {
        return std::nullopt;
    }
    Solid solid = solidOf(std::move(mesh));
    solid.taint = read.taint;
    return solid;
}

Solid ThreeGeometries::solidFor(const Value& value, Topology topology, int line) {
    const Geometry* geometry = find(value);
    std::optional<Solid> solid;
    if (geometry != nullptr && !geometry->ready) {
        solid = ownVertices(*geometry->record, topology);
    } else if (geometry != nullptr && topology == Topology::Triangles) {
        const Record* position = recordIn(recordIn(geometry->record, "attributes"), "position");
        const bool edited = position == nullptr || !position->fields.empty() ||
                            fieldOf(geometry->record, "verticesNeedUpdate") != nullptr;
        solid = edited ? std::nullopt : geometry->ready;
    }
    if (!solid) {
        return unknownSolid(line, "this object's geometry", notebook_);
    }
    solid->transform.insert(solid->transform.begin(), geometry->moves.begin(), geometry->moves.end());
    solid->taint.add(geometry->taint);
    solid->taint.add(value.taint);
    return *solid;
}

} // namespace frusta::code::scenes
