#include "scene/annotation_links.h"

#include "base/limits.h"
#include "base/text.h"
#include "scene/annotation_keys.h"
#include "scene/corners.h"

#include <algorithm>

namespace frusta {
namespace {

/// Returns false if what had that name is gone.
template <class Named>
bool carryName(std::string& name, const std::vector<Named>& before, const std::vector<Named>& after) {
    const auto old = std::ranges::find(before, name, &Named::name);
    if (old == before.end() || std::ranges::find(after, name, &Named::name) != after.end()) {
        return true;
    }
    if (before.size() != after.size()) {
        return false;
    }
    name = after[static_cast<std::size_t>(old - before.begin())].name;
    return true;
}

void keepCorner(Place& place, const Object& old, const Object& now) {
    if (old.shape == now.shape || place.numbers.x < static_cast<double>(cornersOf(now.shape).size())) {
        return;
    }
    if (const std::vector<dvec3> corners = cornersOf(old.shape);
        place.numbers.x < static_cast<double>(corners.size())) {
        place.kind = Place::Kind::Point;
        place.numbers = corners[static_cast<std::size_t>(place.numbers.x)];
    }
}

bool carryPlace(Place& place, const Scene& before, const Scene& after) {
    for (Mapping& mapping : place.mappings) {
        if (!carryName(mapping.view, before.views, after.views)) {
            return false;
        }
    }
    const auto old = place.owner.empty() ? std::nullopt : findObject(before, place.owner);
    if (!old) {
        return carryName(place.owner, before.views, after.views);
    }
    if (!carryName(place.owner, before.objects, after.objects)) {
        return false;
    }
    if (const auto now = findObject(after, place.owner); now && place.kind == Place::Kind::Corner) {
        keepCorner(place, before.objects[*old], after.objects[*now]);
    }
    return true;
}

void checkOwner(const Place& place, const Scene& scene) {
    const auto object = findObject(scene, place.owner);
    const bool isView = findView(scene, place.owner).has_value();
    if (!object && !isView) {
        std::vector<std::string_view> names;
        std::ranges::transform(scene.views, std::back_inserter(names), &View::name);
        std::ranges::transform(scene.objects, std::back_inserter(names), &Object::name);
        throw Error("there is no view or object called \"{}\". {}", place.owner,
                    suggestion(place.owner, names));
    }
    if (isView ? place.needsObject() : place.needsView()) {
        throw Error("\"{}\" is {}, so it has no \"{}\".", place.owner, isView ? "a view" : "an object",
                    placeText({place.kind, place.numbers, place.owner}).substr(place.owner.size() + 1));
    }
    if (place.kind == Place::Kind::Corner) {
        if (const std::size_t count = cornersOf(scene.objects[*object].shape).size();
            place.numbers.x >= static_cast<double>(count)) {
            throw Error("\"{}\" has {}, counted from 0.", place.owner, counted(count, "corner"));
        }
    }
}

bool readsBack(const Place& place) {
    try {
        return parsePlace(placeText(place)) == place;
    } catch (const Error&) {
        return false;
    }
}

void checkPlace(const Place& place, const Scene& scene) {
    if (place.kind >= Place::Kind::Center) {
        checkOwner(place, scene);
    }
    for (const Mapping& mapping : place.mappings) {
        static_cast<void>(viewNamed(scene, mapping.view));
    }
    // A name such as "a.image(b" would make a saved scene say something else.
    if (!place.plain() && !readsBack(place)) {
        throw Error("a name in \"{}\" could be taken for a part of the place.", placeText(place));
    }
}

void checkLength(std::string_view text, std::string_view list, std::size_t index, std::string_view key) {
    if (text.size() > limits::labelLength && codePoints(text).size() > limits::labelLength) {
        throw SceneFlaw(list, index, key,
                        fmt::format("{} is longer than the limit of {}.", key,
                                    counted(limits::labelLength, "character")));
    }
}

void checkLabels(const Scene& scene) {
    for (const auto& entry : scene.names) {
        checkLength(entry.second, "", 0, "names");
    }
    for (std::size_t i = 0; i < scene.views.size(); ++i) {
        checkLength(scene.views[i].title, "view", i, "title");
    }
    std::size_t labelled = 0;
    for (std::size_t i = 0; i < scene.objects.size(); ++i) {
        checkLength(scene.objects[i].label, "object", i, "label");
        if (!scene.objects[i].label.empty() && ++labelled > limits::annotations) {
            throw SceneFlaw("object", i, "label",
                            fmt::format("this is past the limit of {}.",
                                        counted(limits::annotations, "labelled object")));
        }
    }
}

} // namespace

void followAnnotations(const Scene& before, Scene& after) {
    std::vector<Annotation> kept;
    for (Annotation& annotation : after.annotations) {
        if (carryName(annotation.view, before.views, after.views) &&
            std::ranges::all_of(annotation.places,
                                [&](Place& place) { return carryPlace(place, before, after); })) {
            kept.push_back(std::move(annotation));
        }
    }
    after.annotations = std::move(kept);
}

void checkAnnotations(const Scene& scene) {
    checkLabels(scene);
    if (scene.annotations.size() > limits::annotations) {
        throw SceneFlaw("", 0, "annotation",
                        fmt::format("a scene has at most {}.", counted(limits::annotations, "annotation")));
    }
    for (std::size_t i = 0; i < scene.annotations.size(); ++i) {
        const Annotation& annotation = scene.annotations[i];
        checkLength(annotation.text, "annotation", i, "text");
        std::string_view key = "view";
        try {
            if (!annotation.view.empty()) {
                static_cast<void>(viewNamed(scene, annotation.view));
            }
            for (std::size_t which = 0; which < annotation.places.size(); ++which) {
                key = placeKeyOf(annotation.type, which);
                checkPlace(annotation.places[which], scene);
            }
        } catch (const Error& error) {
            throw SceneFlaw("annotation", i, key, fmt::format("{}: {}", key, error.what()));
        }
    }
}

} // namespace frusta
