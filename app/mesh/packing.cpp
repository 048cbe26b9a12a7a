#include "mesh/packing.h"

#include <span>

namespace frusta {
namespace {

/// Calls `value` or `list` for each member, in one order for both ways. A model has no drafts.
void eachMember(auto& mesh, const auto& value, const auto& list) {
    value(mesh.origin);
    value(mesh.bounds);
    value(mesh.winding);
    value(mesh.speckLength);
    list(mesh.positions);
    list(mesh.normals);
    list(mesh.colors);
    list(mesh.triangles);
    list(mesh.lines);
    list(mesh.wire);
    list(mesh.creases);
    list(mesh.hinges);
}

} // namespace

std::string packed(const Mesh& mesh) {
    std::string bytes;
    const auto put = [&bytes](auto items) {
        bytes.append(reinterpret_cast<const char*>(items.data()), items.size_bytes());
    };
    const auto value = [&put](const auto& one) { put(std::span(&one, 1)); };
    eachMember(mesh, value, [&](const auto& items) {
        value(items.size());
        put(std::span(items));
    });
    return bytes;
}

Mesh unpacked(std::string_view bytes) {
    const auto take = [&bytes](auto items) {
        bytes.remove_prefix(bytes.copy(reinterpret_cast<char*>(items.data()), items.size_bytes()));
    };
    const auto value = [&take](auto& one) { take(std::span(&one, 1)); };
    Mesh mesh;
    eachMember(mesh, value, [&](auto& items) {
        std::size_t count = 0;
        value(count);
        items.resize(count);
        take(std::span(items));
    });
    return mesh;
}

} // namespace frusta
