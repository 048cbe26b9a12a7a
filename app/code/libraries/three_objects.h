#pragma once

#include "code/evaluate/notebook.h"
#include "code/libraries/calls.h"
#include "code/sighting.h"

#include <map>

namespace frusta::code {

/// The meshes and groups of three.js, and the geometries and materials that they are made of.
class ThreeObjects {
public:
    explicit ThreeObjects(Notebook& notebook) : notebook_(notebook) {}

    /// A constructor or a method of one of those. Nothing for any other call.
    std::optional<Value> call(const Call& call);

    /// One sighting for each mesh in the scene, as `camera` sees it; with no mesh, `camera` itself.
    [[nodiscard]] std::vector<Sighting> seenBy(const Sighting& camera);

private:
    struct Item {
        Record* record;
        bool isMesh;
        const Record* geometry = nullptr;
        const Record* material = nullptr;
        const Record* parent = nullptr;
        bool added = false;
    };

    [[nodiscard]] Object geometry(const Call& call, Taint& taint);
    [[nodiscard]] std::optional<Object> mesh(const Item& item);
    [[nodiscard]] std::optional<Step> stepOf(const Call& call);
    bool add(const Call& call);
    void move(Item& item, const Call& call);
    [[nodiscard]] std::vector<Step> placement(const Item& item, Taint& taint);
    [[nodiscard]] Item* find(const Record* record);

    Notebook& notebook_;
    std::vector<Item> items_;
    std::map<const Record*, std::size_t> places_;
    std::map<const Record*, Object> geometries_;
};

} // namespace frusta::code
