#include "scene/annotation_edits.h"

#include "base/limits.h"
#include "base/numbers.h"
#include "camera/clipping.h"
#include "scene/anchors.h"
#include "scene/corners.h"
#include "scene/view_edits.h"

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

/// Past this many the pointer would be on an anchor wherever it went.
constexpr std::size_t mostObjectAnchors = 200;

std::optional<dvec2> pixelIn(const Shot& shot, const dvec3& point) {
    const dvec4 drawn = *shot.drawnFromScene() * dvec4(point, 1);
    return drawn.w > 0 ? std::optional<dvec2>(windowFromNdc(dvec3(drawn) / drawn.w, shot.viewport))
                       : std::nullopt;
}

void addWindowAnchors(std::vector<Place>& places, Place::Kind kind, const std::string& view) {
    // The sides come before the corners, since a view from the side puts two corners on each.
    constexpr std::array<dvec2, 8> parts{
        {{0, 1}, {0, -1}, {-1, 0}, {1, 0}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}}};
    for (const dvec2 part : parts) {
        places.push_back({kind, dvec3(part, 0), view});
    }
}

std::vector<Place> subjectAnchors(const World& world) {
    std::vector<Place> places{{Place::Kind::Trace}};
    for (const Instance& instance : world.instances) {
        if (places.size() > mostObjectAnchors) {
            break;
        }
        const std::size_t corners = cornersOf(instance.object.shape, instance.body).size();
        for (std::size_t i = 0; i < std::min(corners, mostObjectAnchors); ++i) {
            places.push_back({Place::Kind::Corner, dvec3(i, 0, 0), instance.object.name});
        }
        places.push_back({Place::Kind::Center, dvec3(0), instance.object.name});
    }
    return places;
}

std::vector<Place> anchorsOf(const View& view, const World& world) {
    std::vector<Place> places = subjectAnchors(world);
    const std::string& camera = view.observes;
    if (camera.empty()) {
        addWindowAnchors(places, Place::Kind::NearWindow, view.name);
        return places;
    }
    const std::vector<Place> subjects = places;
    const Observer& observer = view.observer;
    places.push_back({Place::Kind::Eye, dvec3(0), camera});
    if (observer.sight) {
        places.push_back({Place::Kind::Center, dvec3(0), camera});
    }
    if (observer.volume != VolumeShown::None) {
        places.push_back({Place::Kind::Near, dvec3(0), camera});
        addWindowAnchors(places, Place::Kind::NearWindow, camera);
    }
    if (observer.volume == VolumeShown::Whole) {
        places.push_back({Place::Kind::Far, dvec3(0), camera});
        addWindowAnchors(places, Place::Kind::FarWindow, camera);
    }
    for (Place place : subjects) {
        if (place.kind != Place::Kind::Center) {
            place.mappings = {{observer.pinhole ? Mapping::Kind::Film : Mapping::Kind::Image, camera}};
            places.push_back(std::move(place));
        }
    }
    places.push_back({.kind = Place::Kind::Trace, .mappings = {{Mapping::Kind::Foot, camera}}});
    return places;
}

} // namespace

bool showsScene(const Shot& shot) {
    return shot.clipFromScene() && !shot.viewport.empty() && shot.view.card == CellCard::None &&
           (shot.view.observes.empty() || shot.view.stage == 1);
}

std::vector<Snap> snapsIn(const Scene& scene, const World& world, std::span<const Shot> shots,
                          std::size_t view, std::optional<std::size_t> except) {
    const Shot& shot = shots[view];
    if (!showsScene(shot)) {
        return {};
    }
    std::vector<Place> places = anchorsOf(shot.view, world);
    for (std::size_t i = 0; i < scene.annotations.size(); ++i) {
        if (const Annotation& other = scene.annotations[i];
            i != except && (other.view.empty() || other.view == shot.view.name)) {
            places.insert(places.end(), other.places.begin(), other.places.end());
        }
    }
    const Locator locator(scene, world, shots);
    const Rect picture{shot.viewport.origin - 1, shot.viewport.size + 2};
    std::vector<Snap> snaps;
    for (Place& place : places) {
        const auto point = locator.find(place);
        if (const auto pixel = point ? pixelIn(shot, *point) : std::nullopt;
            pixel && picture.contains(*pixel) && shot.cell.contains(*pixel)) {
            snaps.push_back({std::move(place), *pixel});
        }
    }
    return snaps;
}

const Snap* snapAt(std::span<const Snap> snaps, dvec2 pixel, double reach) {
    const Snap* nearest = nullptr;
    for (const Snap& snap : snaps) {
        if (const double distance = glm::distance(snap.pixel, pixel); distance < reach) {
            nearest = &snap;
            reach = distance - 0.5;
        }
    }
    return nearest;
}

Place cellPlaceAt(const Shot& shot, dvec2 pixel) {
    const dvec2 share = (pixel - dvec2(shot.cell.origin)) / dvec2(glm::max(shot.cell.size, 1));
    return {Place::Kind::Cell, rounded(dvec3(glm::clamp(share, 0.001, 0.999), 0), 1, 3)};
}

Place scenePlaceAt(const Shot& shot, dvec2 pixel, std::optional<dvec3> beside) {
    const auto sceneFromDrawn =
        showsScene(shot) && shot.viewport.contains(pixel) ? inverseOf(*shot.drawnFromScene()) : std::nullopt;
    if (!sceneFromDrawn) {
        return cellPlaceAt(shot, pixel);
    }
    const dvec3 center = transformed(glm::transpose(shot.turntable), poseOf(shot.view).center);
    const dvec4 level = *shot.drawnFromScene() * dvec4(beside.value_or(center), 1);
    const auto under = [&](dvec2 at) {
        return transformed(*sceneFromDrawn, {ndcFromWindow(at, shot.viewport), level.z / level.w});
    };
    const double step = glm::distance(under(pixel), under(pixel + dvec2(1, 0)));
    if (!(level.w > 0) || !std::isnormal(step) || !(glm::length(under(pixel)) < limits::magnitude)) {
        return cellPlaceAt(shot, pixel);
    }
    return {.numbers = rounded(under(pixel), step, 0)};
}

Annotation carried(Annotation annotation, const Shot& shot, dvec2 travel) {
    std::vector<Place> places;
    for (const Place& place : annotation.places) {
        const auto pixel = place.plain() && showsScene(shot) ? pixelIn(shot, place.numbers) : std::nullopt;
        if (place.kind == Place::Kind::Cell) {
            places.push_back(cellPlaceAt(shot, dvec2(shot.cell.origin) +
                                                   dvec2(place.numbers) * dvec2(shot.cell.size) + travel));
        } else if (const Place moved = scenePlaceAt(shot, pixel.value_or(dvec2(0)) + travel, place.numbers);
                   pixel && moved.plain()) {
            places.push_back(moved);
        } else {
            return annotation;
        }
    }
    annotation.places = std::move(places);
    return annotation;
}

void moveLabel(Scene& scene, std::size_t view, const Author& author, std::optional<dvec2> offset) {
    if (offset) {
        offset = glm::clamp(glm::round(*offset), -limits::labelOffset, limits::labelOffset) + 0.0;
    }
    if (author.kind == Author::Kind::Annotation) {
        scene.annotations.at(author.index).offset = offset;
    } else if (author.kind == Author::Kind::Object) {
        scene.objects.at(findObject(scene, author.name).value()).labelOffset = offset;
    } else if (offset) {
        scene.views[view].labels.offsets[author.name] = *offset;
    } else {
        scene.views[view].labels.offsets.erase(author.name);
    }
}

void removeDrawn(Scene& scene, std::size_t view, const Author& author) {
    if (author.kind == Author::Kind::Annotation) {
        scene.annotations.erase(scene.annotations.begin() + static_cast<std::ptrdiff_t>(author.index));
    } else if (author.kind == Author::Kind::Object) {
        moveLabel(scene, view, author, std::nullopt);
        scene.objects.at(findObject(scene, author.name).value()).label.clear();
    } else {
        scene.views[view].labels.hidden.insert(author.name);
    }
}

bool exists(const Scene& scene, const Author& author) {
    if (author.kind == Author::Kind::Annotation) {
        return author.index < scene.annotations.size();
    }
    return author.kind == Author::Kind::Frusta || findObject(scene, author.name);
}

} // namespace frusta
