#include "code/libraries/scenes/p5.h"

#include "code/libraries/scenes/three_math.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace frusta::code::scenes {
namespace {

constexpr std::string_view sketchCameraType = "p5.Camera";
constexpr double eyeDistance = 800;

} // namespace

void P5::createCanvas(const Call& call) {
    Reader read(notebook_, call.arguments);
    size_ = glm::max(dvec2(read.at(0, 800), read.at(1, 600)), 1.0);
    sizeTaint_ = read.taint;
    sketch_ = call.qualifier;
    inUse_ = true;
    setProjection(call, "perspective", {});
    state_.view = viewFactor({.eye = {0, 0, eyeDistance}}, {}, call.statement, notebook_);
}

void P5::setProjection(const Call& call, std::string_view kind, std::vector<Value> arguments) {
    const dvec2 half = size_ / 2.0;
    const double fovy = 2 * std::atan(half.y / eyeDistance);
    std::vector<double> usual{degrees_ ? glm::degrees(fovy) : fovy, size_.x / size_.y, eyeDistance / 10,
                              eyeDistance * 10};
    if (kind == "ortho") {
        usual = {-half.x, half.x, -half.y, half.y, 0, std::max(size_.x, size_.y) + eyeDistance};
    } else if (kind == "frustum") {
        usual = {-half.x / 10, half.x / 10, half.y / 10, -half.y / 10, eyeDistance / 10, eyeDistance * 10};
    }
    const std::size_t given = arguments.size();
    for (std::size_t i = given; i < usual.size(); ++i) {
        const bool fromSize = i + 2 < usual.size() || (kind == "ortho" && i == 5);
        arguments.push_back({Number{usual[i]}, fromSize ? sizeTaint_ : Taint()});
    }
    arguments.resize(usual.size());
    if (kind == "perspective" && numberIn(&arguments[2]).value_or(1) <= 0.0001) {
        arguments[2].data = Number{0.01}; // p5.js mends it.
    }
    // p5.js turns y over but not the window's centre, which comes to a window with its sides negated.
    const bool centred =
        kind == "perspective" || numberIn(&arguments[2]).value_or(1) == -numberIn(&arguments[3]).value_or(1);
    if (!centred) {
        Reader read(notebook_, arguments);
        const dvec2 sides{-read.at(3, half.y), -read.at(2, -half.y)};
        arguments[2] = {Number{sides.x}, read.taint};
        arguments[3] = {Number{sides.y}, read.taint};
    }
    const Action action =
        kind == "perspective" ? Action::Perspective : (kind == "ortho" ? Action::Ortho : Action::Frustum);
    state_.projection =
        projectionFactor(action, !degrees_ && kind == "perspective", call, std::move(arguments), notebook_);
    state_.projection.convention.flipY = true;
}

bool P5::setCamera(const Call& call) {
    const bool ofCamera = recordOf(call.receiver, sketchCameraType) != nullptr;
    if (isOneOf(call.name, {"perspective", "ortho", "frustum"})) {
        setProjection(call, call.name, call.arguments);
        return true;
    }
    if (call.name != "camera" && !(ofCamera && isOneOf(call.name, {"lookAt", "setPosition"}))) {
        if (ofCamera || call.name == "setCamera") {
            state_.view.taint.add(unfollowed(call, notebook_));
            state_.view.assumedNumbers.reset();
        }
        return ofCamera || call.name == "setCamera";
    }
    const bool resets = call.name == "camera" && call.arguments.empty();
    LookAt lookAt = resets ? LookAt{.eye = {0, 0, eyeDistance}} : std::get<LookAt>(state_.view.what);
    const LookAt old = lookAt;
    std::array<Taint, 3> taints;
    taints.fill(resets ? Taint() : state_.view.taint);
    const std::array parts{&lookAt.eye, &lookAt.center, &lookAt.up};
    const std::size_t first = call.name == "lookAt" ? 1 : 0;
    for (std::size_t i = 0; first + i < 3 && 3 * i + 2 < call.arguments.size(); ++i) {
        Reader read(notebook_, call.arguments);
        dvec3& part = *parts[first + i];
        part = {read.at(3 * i, part.x), read.at(3 * i + 1, part.y), read.at(3 * i + 2, part.z)};
        taints[first + i] = read.taint;
    }
    if (call.name == "setPosition") {
        lookAt.center += lookAt.eye - old.eye;
        taints[1].add(taints[0]);
    }
    state_.view = viewFactor(lookAt, taints, call.statement, notebook_);
    for (std::size_t i = 0; i < 9 && call.arguments.size() == 9; ++i) {
        state_.view.arguments.push_back({call.arguments[i].span.begin, call.arguments[i].span.end, i});
    }
    return true;
}

bool P5::transform(const Call& call) {
    const std::string_view name = call.name;
    const std::size_t count = call.arguments.size();
    Reader read(notebook_, call.arguments);
    Step step;
    if (name == "translate") {
        step = translateStep(count == 1 ? read.vectorAt(0) : dvec3(read.at(0), read.at(1), read.at(2)));
    } else if (name == "scale") {
        step = scaleStep(count == 1 ? read.vectorAt(0, dvec3(1))
                                    : dvec3(read.at(0, 1), read.at(1, 1), read.at(2, 1)));
    } else if (isOneOf(name, {"rotate", "rotateX", "rotateY", "rotateZ"})) {
        const double angle = read.at(0);
        step = rotateStep(degrees_ ? angle : glm::degrees(angle),
                          name == "rotate" ? read.vectorAt(1, {0, 0, 1}) : dmat3(1)[name.back() - 'X']);
    } else if (isOneOf(name, {"applyMatrix", "shearX", "shearY"}) ||
               (name == "push" && saved_.size() >= 256)) {
        read.taint.add(unfollowed(call, notebook_));
    } else if (name == "resetMatrix") {
        state_.model.clear();
    } else if (name == "push") {
        notebook_.spend(state_.model.size());
        saved_.push_back(state_);
    } else if (name == "pop" && !saved_.empty()) {
        state_ = std::move(saved_.back());
        saved_.pop_back();
    } else {
        return false;
    }
    addStep(state_.model, step, read.taint, notebook_);
    return true;
}

bool P5::setStyle(const Call& call) {
    if (isOneOf(call.name, {"fill", "ambientMaterial", "emissiveMaterial", "normalMaterial", "texture"})) {
        std::array<double, 3> parts{};
        for (std::size_t i = 0; i < 3; ++i) {
            const Value part = argumentOf(call, call.arguments.size() < 3 ? 0 : i);
            parts[i] = numberIn(&part).value_or(infinity) / 255;
        }
        const bool numbers =
            plainColors_ && !call.arguments.empty() && std::isfinite(parts[0] + parts[1] + parts[2]);
        state_.paint = {numbers ? std::optional(colorFromUnit(parts[0], parts[1], parts[2]))
                                : (argumentOf(call, 0).to<Text>() != nullptr ? colorIn(call.arguments[0])
                                                                             : std::nullopt)};
    } else if (call.name == "noFill") {
        state_.paint = {.wire = true};
    } else if (call.name == "colorMode") {
        plainColors_ = false;
    } else {
        return call.name == "orbitControl";
    }
    return true;
}

std::optional<Solid> P5::solidFor(const Call& call) {
    const std::string_view name = call.name;
    if (isOneOf(name, {"model", "endShape", "rect", "square", "ellipse", "circle", "arc", "triangle", "quad",
                       "point", "line", "text", "image", "bezier", "curve"})) {
        return unknownSolid(call.span.line, fmt::format("what {} draws", name), notebook_);
    }
    if (!isOneOf(name, {"box", "plane", "sphere", "ellipsoid", "cone", "cylinder", "torus"})) {
        return std::nullopt;
    }
    Reader read(notebook_, call.arguments);
    const double first = read.at(0, 50);
    const double second = read.at(1, name == "torus" ? 10 : first);
    Solid solid;
    if (name == "box") {
        solid = boxSolid({first, second, read.at(2, second)});
    } else if (name == "plane") {
        solid = planeSolid({first, second});
    } else if (name == "sphere") {
        solid = sphereSolid(first, {}, {.length = fullTurn / 2});
    } else if (name == "ellipsoid") {
        solid = {.shape = Sphere{1}, .transform = {scaleStep({first, second, read.at(2, first)})}};
    } else if (name == "torus") {
        solid = torusSolid(first, second, {read.segments(2, 24, 3)}, read.segments(3, 16, 3));
    } else {
        solid = cylinderSolid(name == "cone" ? 0 : first, first, second, {read.segments(2, 24, 3)});
    }
    solid.taint = read.taint;
    return solid;
}

/// The functions that differ from the language's own.
std::optional<Value> P5::calculate(const Call& call) {
    const std::string_view name = call.name;
    Reader read(notebook_, call.arguments);
    double result = 0;
    if (name == "createVector") {
        return notebook_.heap.list({argumentOf(call, 0), argumentOf(call, 1), argumentOf(call, 2)});
    }
    if (name == "map" && call.arguments.size() == 5) {
        result =
            glm::mix(read.at(3), read.at(4, 1), (read.at(0) - read.at(1)) / (read.at(2, 1) - read.at(1)));
    } else if (degrees_ && isOneOf(name, {"sin", "cos", "tan"})) {
        const double angle = glm::radians(read.at(0));
        result = name == "sin" ? std::sin(angle) : (name == "cos" ? std::cos(angle) : std::tan(angle));
    } else if (degrees_ && isOneOf(name, {"asin", "acos", "atan", "atan2"})) {
        const double x = read.at(0);
        result = glm::degrees(
            name == "asin" ? std::asin(x) : (name == "acos" ? std::acos(x) : std::atan2(x, read.at(1, 1))));
    } else {
        return std::nullopt;
    }
    return Value{Number{result}, read.taint};
}

Sighting P5::sight() const {
    Sighting sighting{.factors = {state_.projection, state_.view},
                      .viewport =
                          Viewport{.rect = {0, 0, size_}, .stated = !notebook_.restsOnGuess(sizeTaint_)},
                      .projectionSettled = true};
    sighting.factors.insert(sighting.factors.end(), state_.model.begin(), state_.model.end());
    return sighting;
}

std::optional<Value> P5::call(const Call& call) {
    if (call.name == "angleMode" && call.arguments.size() == 1) {
        degrees_ = notebook_.textOf(call.arguments[0].span).ends_with("DEGREES");
        return Value{Number()};
    }
    if (call.name == "createCanvas" && call.arguments.size() >= 3 &&
        mentions(notebook_.textOf(call.arguments[2].span), {"webgl"})) {
        createCanvas(call);
        return notebook_.open("canvas", call.span);
    }
    if (!inUse_ || (call.qualifier != sketch_ && recordOf(call.receiver, sketchCameraType) == nullptr)) {
        return std::nullopt;
    }
    if (call.name == "createCamera") {
        // Only one is followed, so a second makes it an assumption which is in use.
        const bool second = std::exchange(madeCamera_, true);
        setProjection(call, "perspective", {});
        state_.view = viewFactor({.eye = {0, 0, eyeDistance}}, {}, call.statement, notebook_);
        if (second) {
            doubt_.add(unfollowed(call, notebook_));
        }
        return newRecord(sketchCameraType, 0, notebook_.heap);
    }
    if (const auto solid = solidFor(call)) {
        canvas_.draw(sight(), *solid, state_.paint, call.span.line);
        return Value{Number()};
    }
    return setCamera(call) || transform(call) || setStyle(call) ? Value{Number()} : calculate(call);
}

std::optional<Value> P5::constant(std::string_view name) {
    if (!sketch_.empty() && name.starts_with(sketch_) && name.substr(sketch_.size()).starts_with('.')) {
        name.remove_prefix(sketch_.size() + 1);
    }
    if (inUse_ && isOneOf(name, {"width", "height"})) {
        return Value{Number{name == "width" ? size_.x : size_.y}, sizeTaint_};
    }
    for (const auto& [known, turns] :
         {std::pair("TWO_PI", 1.0), {"TAU", 1.0}, {"HALF_PI", 0.25}, {"QUARTER_PI", 0.125}}) {
        if (inUse_ && name == known) {
            return Value{Number{.value = turns * fullTurn, .radians = true}};
        }
    }
    return std::nullopt;
}

std::vector<Sighting> P5::finish() {
    if (inUse_ && canvas_.sightings.empty()) {
        state_.model.clear();
        canvas_.sightings.push_back(sight());
    }
    for (Sighting& sighting : canvas_.sightings) {
        sighting.taint.add(doubt_);
    }
    return std::move(canvas_.sightings);
}

} // namespace frusta::code::scenes
