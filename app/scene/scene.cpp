#include "scene/scene.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/numbers.h"
#include "base/text.h"
#include "scene/annotation_links.h"
#include "scene/links.h"
#include "scene/task_keys.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>

namespace frusta {
namespace {

template <class Named>
std::optional<std::size_t> indexOf(const std::vector<Named>& items, std::string_view name) {
    const auto found = std::ranges::find(items, name, &Named::name);
    return found == items.end() ? std::nullopt
                                : std::optional(static_cast<std::size_t>(found - items.begin()));
}

template <class Named>
void checkNames(const std::vector<Named>& items, std::string_view list,
                std::unordered_set<std::string_view>& taken) {
    for (std::size_t i = 0; i < items.size(); ++i) {
        const std::string& name = items[i].name;
        if (trimmed(name).empty()) {
            throw SceneFlaw(list, i, "name", "a name cannot be empty.");
        }
        if (!taken.insert(name).second) {
            throw SceneFlaw(
                list, i, "name",
                fmt::format("the name \"{}\" is used twice; each view and object needs its own.", name));
        }
    }
}

void checkObjects(const std::vector<Object>& objects) {
    std::size_t triangles = 0;
    for (std::size_t i = 0; i < objects.size(); ++i) {
        if (const auto* model = std::get_if<Model>(&objects[i].shape); model != nullptr && !model->mesh) {
            throw SceneFlaw("object", i, "shape",
                            fmt::format("the model \"{}\" needs a path.", objects[i].name));
        }
        triangles += triangleCount(objects[i].shape);
        if (i == limits::objects || triangles > limits::triangles) {
            throw SceneFlaw("object", i, "shape",
                            fmt::format("\"{}\" takes the scene past the limit of {}.", objects[i].name,
                                        i == limits::objects ? counted(limits::objects, "object")
                                                             : counted(limits::triangles, "triangle")));
        }
    }
}

} // namespace

Scene defaultScene() {
    const auto axisView = [](const char* name, const dvec3& eye, const dvec3& up) {
        return View{
            .name = name, .camera = LookAt{.eye = eye, .up = up}, .projection = Ortho(), .locked = true};
    };
    return {.objects = {{.name = "house", .shape = House()}},
            .views = {axisView("top", {0, 5, 0}, {0, 0, -1}),
                      axisView("right", {5, 0, 0}, {0, 1, 0}),
                      axisView("front", {0, 0, 5}, {0, 1, 0}),
                      {.name = "perspective", .turntable = {.tilt = 30, .speed = 20}}}};
}

std::optional<std::size_t> findView(const Scene& scene, std::string_view name) {
    return indexOf(scene.views, name);
}

std::optional<std::size_t> findObject(const Scene& scene, std::string_view name) {
    return indexOf(scene.objects, name);
}

std::size_t viewNamed(const Scene& scene, std::string_view name) {
    if (const auto index = findView(scene, name)) {
        return *index;
    }
    std::vector<std::string_view> names;
    names.reserve(scene.views.size());
    for (const View& view : scene.views) {
        names.push_back(view.name);
    }
    throw Error("there is no view called \"{}\". {}", name, suggestion(name, names));
}

std::string unusedName(const Scene& scene, std::string_view wanted) {
    std::string name(wanted);
    for (int number = 2; findView(scene, name) || findObject(scene, name); ++number) {
        name = fmt::format("{}{}", wanted, number);
    }
    return name;
}

void validate(const Scene& scene) {
    const std::size_t views = scene.views.size();
    if (views == 0 || views > limits::views) {
        throw SceneFlaw("", 0, "view",
                        fmt::format("a scene has from 1 to {} views, not {}.", limits::views, views));
    }
    if (scene.layout && scene.layout->x * scene.layout->y < static_cast<int>(views)) {
        throw SceneFlaw("", 0, "layout",
                        fmt::format("the layout {}x{} is too small for {}.", scene.layout->x, scene.layout->y,
                                    counted(views, "view")));
    }
    std::unordered_set<std::string_view> names;
    checkNames(scene.objects, "object", names);
    checkNames(scene.views, "view", names);
    checkObjects(scene.objects);
    checkLinks(scene);
    checkAnnotations(scene);
    checkTasks(scene);
}

void advanceTurntables(Scene& scene, double seconds) {
    for (View& view : scene.views) {
        if (view.turntable.speed != 0 && seconds != 0) {
            // Hundredths, so that the angle shown is the angle used.
            const double angle = view.turntable.angle + view.turntable.speed * seconds;
            view.turntable.angle = rounded(std::remainder(angle, 360), 1, 2);
        }
    }
}

} // namespace frusta
