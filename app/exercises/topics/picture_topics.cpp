#include "exercises/topics/topics.h"

#include "base/numbers.h"
#include "exercises/by_hand.h"

#include <algorithm>
#include <cmath>

namespace frusta {
namespace {

/// The smallest square window, in tenths, that shows all of the cube with a border.
Volume windowAroundCube(const LookAt& camera, double plane, bool converging) {
    Box image;
    for (const dvec3& corner : Box{dvec3(-1), dvec3(1)}.corners()) {
        const dvec3 seen = transformed(*viewMatrix(camera), corner);
        image.include(converging ? seen * plane / -seen.z : seen);
    }
    const dvec3 middle = rounded(settled(image.center()), 1, 1);
    const double half =
        rounded(settled(0.75 * std::max(image.high.x - image.low.x, image.high.y - image.low.y)), 1, 1);
    return {settled(middle.x - half),
            settled(middle.x + half),
            settled(middle.y - half),
            settled(middle.y + half),
            plane,
            30};
}

/// With any signs for x and z.
dvec3 fromAbove(Dice& dice, const dvec3& lengths) {
    return dvec3{dice.sign(), 1, dice.sign()} * lengths;
}

View namedProjection(Dice& dice) {
    const int kind = dice.between(0, 7);
    if (kind < 3) {
        const dvec3 lengths = kind == 0   ? dvec3(dice.between(3, 6))
                              : kind == 1 ? dice.oneOf<dvec3>({{2, 2, 5}, {3, 3, 7}, {5, 5, 2}, {6, 6, 3}})
                                          : dice.oneOf<dvec3>({{2, 4, 7}, {2, 3, 6}, {3, 5, 8}, {2, 5, 7}});
        const dvec3 mixed = dice.shuffled(lengths);
        const LookAt camera{fromAbove(dice, mixed)};
        return {.camera = camera, .projection = Ortho{windowAroundCube(camera, 1, false)}};
    }
    const double distance = dice.between(4, 7);
    if (kind < 5) {
        const double angle = dice.oneOf({30, 45, 45, 135, 150});
        return {.camera = LookAt{{0, 0, distance}},
                .projection = Oblique{{-2.5, 2.5, -2.5, 2.5, 1, 30}, angle, kind == 3 ? 1 : 0.5, distance}};
    }
    const dvec3 lengths{dice.between(3, 4), dice.between(2, 4), distance - 1};
    const dvec3 eye = fromAbove(dice, lengths);
    // The center has the eye's coordinate along each axis that is to stay parallel to the view plane.
    const LookAt camera{eye, {kind == 5 ? eye.x : 0, kind < 7 ? eye.y : 0, 0}};
    return {.camera = camera, .projection = Frustum{windowAroundCube(camera, 1, true)}};
}

constexpr std::array<std::string_view, 3> landmarks{"cube", "ball", "cone"};
constexpr Perspective surveying{38, 1.6, 1, 40};
using Spots = std::array<dvec3, landmarks.size()>;

LookAt cameraAtCompassPoint(int point) {
    constexpr std::array<dvec2, 8> ring{
        {{0, 10}, {7, 7}, {10, 0}, {7, -7}, {0, -10}, {-7, -7}, {-10, 0}, {-7, 7}}};
    const dvec2 at = ring[static_cast<std::size_t>(point)];
    return {{at.x, 4, at.y}};
}

using Order = std::array<std::size_t, landmarks.size()>;

/// From left to right. Nothing unless all are in the picture and plainly apart, as they are on the map.
std::optional<Order> orderSeenBy(const LookAt& camera, const Spots& spots) {
    const dmat4 clipFromWorld = *projectionMatrix(surveying) * *viewMatrix(camera);
    const auto inPicture = [&](std::size_t i) { return transformed(clipFromWorld, spots[i]).x; };
    const auto onMap = [&](std::size_t i) { return glm::dot(frameOf(camera).u, spots[i]); };
    Order order{0, 1, 2};
    std::ranges::sort(order, {}, inPicture);
    const auto areApart = [&](std::size_t left, std::size_t right) {
        return inPicture(right) - inPicture(left) > 0.2345 && onMap(right) - onMap(left) > 0.9;
    };
    const bool plain = areApart(order[0], order[1]) && areApart(order[1], order[2]) &&
                       inPicture(order[0]) > -0.7123 && inPicture(order[2]) < 0.7123;
    return plain ? std::optional(order) : std::nullopt;
}

/// Up to one camera for each order in which the objects can be seen.
std::vector<std::pair<LookAt, Order>> camerasAround(const Spots& spots, int firstPoint) {
    std::vector<std::pair<LookAt, Order>> found;
    for (int i = 0; i < 8; ++i) {
        const LookAt camera = cameraAtCompassPoint((firstPoint + i) % 8);
        if (const auto order = orderSeenBy(camera, spots);
            order && std::ranges::count(found, *order, &std::pair<LookAt, Order>::second) == 0) {
            found.emplace_back(camera, *order);
        }
    }
    return found;
}

bool haveRoomForNames(const Spots& spots) {
    return std::ranges::all_of(Order{0, 1, 2}, [&spots](std::size_t i) {
        const dvec3 apart = glm::abs(spots[i] - spots[(i + 1) % spots.size()]);
        return apart.x >= 3 || apart.z >= 4;
    });
}

void addLandmarks(ExerciseDraft& draft, const Spots& spots) {
    draft.scene.objects = {
        {.name = "cube", .shape = Cube{1.2}, .transform = {translateStep(spots[0] + dvec3(0, 0.6, 0))}},
        {.name = "ball",
         .shape = Sphere{0.7},
         .color = rgb(0xe8833a),
         .transform = {translateStep(spots[1] + dvec3(0, 0.7, 0))}},
        {.name = "cone",
         .shape = Cone{{0.7, 1.8}},
         .color = rgb(0x7dbb8a),
         .transform = {translateStep(spots[2]), rotateStep(-90, {1, 0, 0})}}};
    for (std::size_t i = 0; i < spots.size(); ++i) {
        draft.scene.annotations.push_back({.view = "map",
                                           .places = {{.numbers = spots[i] + dvec3(0, 0, 1.6)}},
                                           .text = draft.say(landmarks[i]),
                                           .size = 14});
    }
}

/// With whole coordinates, above the floor and at none of the house's axes.
dvec3 eyeAroundHouse(Dice& dice) {
    const dvec3 lengths{dice.between(4, 8), dice.between(3, 6), dice.between(6, 9)};
    return fromAbove(dice, lengths);
}

void breakCamera(LookAt& camera, Perspective& projection, Dice& dice) {
    const double distance = std::round(camera.distance());
    switch (dice.between(0, 7)) {
    case 0: projection.zFar = distance - 4; break;
    case 1: projection.zNear = distance + 4; break;
    case 2: projection.zNear = 0; break;
    case 3: camera.center = 2.0 * camera.eye; break;
    case 4: camera.eye = {0, distance + 2, 0}; break;
    case 5: projection.aspect = 0.67; break;
    case 6: projection.fovy = 0.79; break;
    default: projection.zFar = distance; break;
    }
}

} // namespace

void makeNaming(ExerciseDraft& draft) {
    const View view = namedProjection(draft.dice);
    draft.scene.objects = {{.name = "cube", .shape = Cube()}};
    draft.scene.look.drawing = Drawing::Lines;
    draft.scene.look.axes = false; // They would run into the cube.
    draft.addView("camera", "picture", view.camera, view.projection).guides = true;
    draft.ask({Quantity::Kind});
}

void makeWhichCamera(ExerciseDraft& draft) {
    constexpr std::size_t count = 4;
    Dice& dice = draft.dice;
    Spots spots;
    std::vector<std::pair<LookAt, Order>> cameras;
    while (cameras.size() < count) {
        std::ranges::generate(spots, [&dice] { return dice.vector(-3, 3) * dvec3(1, 0, 1) + 0.0; });
        cameras = camerasAround(spots, dice.between(0, 7));
        cameras.resize(haveRoomForNames(spots) ? cameras.size() : 0);
    }
    const auto right = static_cast<std::size_t>(dice.between(0, count - 1));
    draft.addView("camera", "picture", cameras[right].first, surveying);
    View& map = draft.addView("map", "map", LookAt{.eye = {0, 10, 0}, .up = {0, 0, -1}},
                              Ortho{{-13.5, 13.5, -13, 14.5, 1, 20}});
    map.aspectMode = AspectMode::Expand;
    map.viewport = View().viewport;
    draft.scene.look.axes = false; // They would tell where the camera is.
    addLandmarks(draft, spots);
    Task& task = draft.task;
    for (std::size_t i = 0; i < count; ++i) {
        const auto& [camera, order] = cameras[i];
        const std::string& letter = task.choices.emplace_back(1, static_cast<char>('A' + i));
        const dvec3 foot = camera.eye * dvec3(1, 0, 1);
        draft.scene.annotations.insert(
            draft.scene.annotations.end(),
            {{.type = AnnotationType::Point, .view = "map", .places = {{.numbers = camera.eye}}},
             {.type = AnnotationType::Arrow,
              .view = "map",
              .places = {{.numbers = camera.eye}, {.numbers = settled(0.7 * camera.eye)}}},
             {.view = "map", .places = {{.numbers = settled(1.16 * foot)}}, .text = letter, .bold = true}});
        draft.fillers = {{"letter", letter},
                         {"first", draft.say(landmarks[order[0]])},
                         {"second", draft.say(landmarks[order[1]])},
                         {"third", draft.say(landmarks[order[2]])}};
        task.solution += draft.say("order") + "\n";
    }
    draft.fillers["letter"] = task.right = task.choices[right];
    task.solution += draft.say("solution");
    draft.ask({});
}

void makeMatch(ExerciseDraft& draft) {
    Dice& dice = draft.dice;
    const LookAt wanted{eyeAroundHouse(dice)};
    const Perspective usual{45, 1.25, 1, 40};
    const int variant = dice.between(0, 3);
    Task& task = draft.task;
    task = {.type = TaskType::Match, .target = "wanted"};
    if (variant < 2) {
        draft.addView("yours", "yours", LookAt{{0, 0, 10}}, usual);
        draft.addView("wanted", "wanted", wanted, usual);
        task.free = {"eye"};
    } else if (variant == 2) {
        const LookAt aimed{wanted.eye, {dice.sign(), dice.between(0, 1), 0}};
        draft.addView("yours", "yours", wanted, Perspective{80, 1.25, 1, 40});
        draft.addView("wanted", "wanted", aimed, Perspective{dice.oneOf({40.0, 50.0, 60.0}), 1.25, 1, 40});
        task.free = {"center", "fovy"};
    } else {
        const dvec2 middle{dice.oneOf({-2, -1, 1, 2}), dice.between(-1, 1)};
        const dvec2 half = dice.oneOf<dvec2>({{5, 4}, {6, 4}, {6, 5}});
        draft.addView("yours", "yours", wanted,
                      Ortho{{-2 * half.x, 2 * half.x, -2 * half.y, 2 * half.y, 1, 40}});
        draft.addView(
            "wanted", "wanted", wanted,
            Ortho{{middle.x - half.x, middle.x + half.x, middle.y - half.y, middle.y + half.y, 1, 40}});
        task.free = {"left", "right", "bottom", "top"};
    }
    draft.scene.objects = {{.name = "house", .shape = House()}};
    draft.scene.views[0].compare = "wanted";
    draft.scene.views[0].ghost = true;
    task.question =
        draft.say(variant < 2 ? "question.eye" : (variant == 2 ? "question.aim" : "question.window"));
}

void makeMend(ExerciseDraft& draft) {
    LookAt camera{eyeAroundHouse(draft.dice)};
    Perspective projection{45, 1.5, 1, 30};
    breakCamera(camera, projection, draft.dice);
    draft.scene.objects = {{.name = "house", .shape = House()}};
    draft.task = {.type = TaskType::Mend, .window = ivec2(900, 600)};
    draft.addView("camera", "picture", camera, projection);
    draft.fillers = fillersOf(draft.situation());
    draft.task.question = draft.say("question");
}

} // namespace frusta
