#include "code/libraries/scenes/raylib.h"

#include "code/libraries/scenes/three_math.h"

#include <fmt/format.h>

#include <algorithm>

namespace frusta::code::scenes {
namespace {

constexpr std::string_view textureType = "raylib.RenderTexture";
constexpr std::array<const char*, 5> cameraMembers{"position", "target", "up", "fovy", "projection"};

constexpr auto raylibColors = std::to_array<std::pair<std::string_view, std::uint32_t>>(
    {{"LIGHTGRAY", 0xc8c8c8}, {"GRAY", 0x828282},       {"DARKGRAY", 0x505050}, {"YELLOW", 0xfdf900},
     {"GOLD", 0xffcb00},      {"ORANGE", 0xffa100},     {"PINK", 0xff6dc2},     {"RED", 0xe62937},
     {"MAROON", 0xbe2137},    {"GREEN", 0x00e430},      {"LIME", 0x009e2f},     {"DARKGREEN", 0x00752c},
     {"SKYBLUE", 0x66bfff},   {"BLUE", 0x0079f1},       {"DARKBLUE", 0x0052ac}, {"PURPLE", 0xc87aff},
     {"VIOLET", 0x873cbe},    {"DARKPURPLE", 0x701f7e}, {"BEIGE", 0xd3b083},    {"BROWN", 0x7f6a4f},
     {"DARKBROWN", 0x4c3f2f}, {"WHITE", 0xffffff},      {"BLACK", 0x000000},    {"MAGENTA", 0xff00ff},
     {"RAYWHITE", 0xf5f5f5}});

std::optional<Color> tintIn(const Value& value) {
    const std::vector<Value> parts = flattened({&value, 1});
    dvec3 unit(infinity);
    for (std::size_t i = 0; i < 3 && parts.size() == 4; ++i) {
        unit[static_cast<int>(i)] = numberIn(&parts[i]).value_or(infinity) / 255;
    }
    return glm::length(unit) < 2 ? std::optional(colorFromUnit(unit.x, unit.y, unit.z)) : std::nullopt;
}

/// What a call draws about the place that is its first argument.
std::optional<Solid> placedSolid(std::string_view name, Reader& read) {
    if (isOneOf(name, {"DrawCube", "DrawCubeWires"})) {
        return boxSolid({read.at(1, 1), read.at(2, 1), read.at(3, 1)});
    }
    if (isOneOf(name, {"DrawCubeV", "DrawCubeWiresV"})) {
        return boxSolid(read.vectorAt(1, dvec3(1)));
    }
    if (isOneOf(name, {"DrawSphere", "DrawSphereEx", "DrawSphereWires"})) {
        return sphereSolid(read.at(1, 1), {}, {.length = fullTurn / 2});
    }
    if (isOneOf(name, {"DrawCylinder", "DrawCylinderWires"})) {
        Solid solid = cylinderSolid(read.at(1, 1), read.at(2, 1), read.at(3, 1), {read.segments(4, 16, 3)});
        solid.transform.insert(solid.transform.begin(), translateStep({0, read.at(3, 1) / 2, 0}));
        return solid;
    }
    if (name == "DrawPlane") {
        Solid solid = planeSolid(read.vectorAt(1, dvec3(1)));
        solid.transform = {rotateStep(-90, {1, 0, 0})};
        return solid;
    }
    return std::nullopt;
}

std::optional<Solid> worldSolid(std::string_view name, Reader& read) {
    if (name == "DrawGrid") {
        const double slices = 2 * std::floor(read.at(0, 10) / 2);
        return gridSolid(slices * read.at(1, 1), static_cast<int>(std::clamp(slices, 0.0, 200.0)));
    }
    if (name == "DrawLine3D") {
        return linesSolid({read.vectorAt(0), read.vectorAt(1)});
    }
    if (name == "DrawTriangle3D") {
        return solidOf(
            {.positions = {read.vectorAt(0), read.vectorAt(1), read.vectorAt(2)}, .triangles = {{0, 1, 2}}});
    }
    return std::nullopt;
}

} // namespace

bool Raylib::draws(std::string_view name) {
    return name.starts_with("Draw") &&
           (name.ends_with("3D") ||
            isOneOf(name, {"DrawCube", "DrawCubeV", "DrawCubeWires", "DrawCubeWiresV", "DrawSphere",
                           "DrawCylinder", "DrawPlane", "DrawGrid", "DrawModel", "DrawModelEx"}));
}

Raylib::Surface Raylib::surfaceOf(const Call& call) {
    Reader read(notebook_, call.arguments);
    Surface surface{.size = {read.at(0, 800), read.at(1, 450)}};
    if (surface.size.x < 1 || surface.size.y < 1) {
        surface.size = Surface().size;
        read.taint.add(notebook_.assumption(
            call.span.line, "The window's size is not in the text; it is taken as 800 by 450.",
            "Give it in a call of InitWindow."));
    }
    surface.taint = read.taint;
    return surface;
}

std::vector<Value> Raylib::membersOf(const Value& camera) {
    const List* list = camera.to<List>();
    const Record* record = camera.to<Record>();
    // C lets the braces of the three vectors be left out.
    const bool flat = list != nullptr && list->items.size() > cameraMembers.size();
    const auto item = [list](std::size_t i) {
        return i < list->items.size() ? list->items[i] : Value{Number()};
    };
    std::vector<Value> members;
    for (std::size_t i = 0; i < cameraMembers.size(); ++i) {
        Value member{Number()};
        if (flat) {
            member =
                i < 3 ? notebook_.heap.list({item(3 * i), item(3 * i + 1), item(3 * i + 2)}) : item(6 + i);
        } else if (list != nullptr) {
            member = item(i);
        } else if (record == nullptr) {
            const std::string owner =
                camera.as<Open>() != nullptr ? camera.as<Open>()->name : notebook_.textOf(camera.span);
            member = notebook_.open(fmt::format("{}.{}", owner, cameraMembers[i]), camera.span);
        } else if (const Value* field = fieldOf(
                       record, i == 4 && record->fields.contains("type") ? "type" : cameraMembers[i])) {
            member = *field;
        }
        member.taint.add(camera.taint);
        members.push_back(std::move(member));
    }
    return members;
}

std::optional<Value> Raylib::declared(const Declaration& declaration) {
    const bool listed = declaration.initial && declaration.initial->to<List>() != nullptr;
    if (notebook_.language != Language::C ||
        (declaration.type != "Camera3D" && !(declaration.type == "Camera" && (inUse_ || listed))) ||
        (declaration.initial && declaration.initial->as<Open>() != nullptr)) {
        return std::nullopt;
    }
    const std::vector<Value> members = membersOf(
        declaration.initial.value_or(notebook_.open(std::string(declaration.name), declaration.span)));
    Value camera = newRecord("raylib.Camera3D", 0, notebook_.heap);
    for (std::size_t i = 0; i < members.size(); ++i) {
        // Each vector is a list of its own, so that its parts can be assigned.
        Value member = members[i];
        if (i < 3 && member.as<Open>() == nullptr) {
            Reader read(notebook_);
            const dvec3 vector = read.vector(member);
            member = notebook_.heap.vector(vector, read.taint);
        }
        camera.to<Record>()->fields[cameraMembers[i]] = member;
    }
    return camera;
}

void Raylib::begin(const Call& call) {
    notebook_.spend(8);
    const std::vector<Value> members = membersOf(argumentOf(call, 0));
    const Surface surface =
        target_ ? *target_ : (window_ ? *window_ : surfaceOf({.arguments = {{Number()}}, .span = call.span}));
    const double aspect = surface.size.x / surface.size.y;
    Reader kind(notebook_);
    Factor projection;
    if (kind.number(members[4]) == 0) {
        // A finding about the lens belongs to the line that gives fovy.
        const Span place = members[3].span.line > 0 ? members[3].span : call.span;
        projection = projectionFactor(
            Action::Perspective, false, {.name = "Camera3D", .span = place, .statement = place},
            {members[3], {Number{aspect}, surface.taint}, planes_[0], planes_[1]}, notebook_);
    } else {
        Reader read(notebook_);
        const double top = read.number(members[3], 10) / 2;
        Taint wide = read.taint;
        wide.add(surface.taint);
        projection = projectionFactor(Action::Ortho, false, call,
                                      {{Number{-top * aspect}, wide},
                                       {Number{top * aspect}, wide},
                                       {Number{-top}, read.taint},
                                       {Number{top}, read.taint},
                                       planes_[0],
                                       planes_[1]},
                                      notebook_);
    }
    std::array<Reader, 3> read{Reader(notebook_), Reader(notebook_), Reader(notebook_)};
    const LookAt lookAt{read[0].vector(members[0], {0, 10, 10}), read[1].vector(members[1]),
                        read[2].vector(members[2], {0, 1, 0})};
    const Span statement = members[0].span.line > 0 ? members[0].span : call.statement;
    now_ = last_ = Sighting{
        .factors = {projection,
                    viewFactor(lookAt, {read[0].taint, read[1].taint, read[2].taint}, statement, notebook_)},
        .taint = kind.taint,
        .viewport = Viewport{.rect = {0, 0, surface.size}, .stated = !notebook_.restsOnGuess(surface.taint)},
        .pass = surface.pass,
        .offscreen = surface.pass > 0,
        .projectionSettled = true};
}

std::optional<Value> Raylib::setUp(const Call& call) {
    const std::string_view name = call.name;
    if (name == "InitWindow") {
        window_ = surfaceOf(call);
    } else if (isOneOf(name, {"GetScreenWidth", "GetScreenHeight"}) && window_) {
        return Value{Number{name.ends_with("Width") ? window_->size.x : window_->size.y, true},
                     window_->taint};
    } else if (name == "LoadRenderTexture") {
        textures_.push_back(surfaceOf(call));
        textures_.back().pass = textures_.size();
        return newRecord(textureType, textures_.size() - 1, notebook_.heap);
    } else if (name == "BeginTextureMode") {
        const Record* texture = recordOf(argumentOf(call, 0), textureType);
        target_ = texture != nullptr ? textures_[texture->handle] : Surface{.pass = textures_.size() + 1};
        if (texture == nullptr) {
            target_->taint.add(unfollowed(call, notebook_));
        }
    } else if (name == "EndTextureMode") {
        target_.reset();
    } else if (name == "rlSetClipPlanes") {
        planes_ = {argumentOf(call, 0), argumentOf(call, 1)};
    } else if (name == "BeginMode3D") {
        begin(call);
    } else if (name == "EndMode3D") {
        now_.reset();
    } else if (name == "UpdateCamera") {
        // The other modes wait for input.
        Record* camera = argumentOf(call, 0).to<Record>();
        if (camera != nullptr && notebook_.textOf(argumentOf(call, 1).span) == "CAMERA_ORBITAL") {
            camera->fields["position"].taint.add(unfollowed(call, notebook_));
        }
    } else if (isOneOf(name, {"GetWorldToScreen", "GetMouseRay", "GetScreenToWorldRay", "GetCameraMatrix"})) {
        return notebook_.open(notebook_.textOf(call.span), call.span);
    } else {
        return std::nullopt;
    }
    return Value{Number()};
}

bool Raylib::transform(const Call& call) {
    const std::string_view name = call.name;
    Reader read(notebook_, call.arguments);
    Step step;
    if (name == "rlTranslatef") {
        step = translateStep({read.at(0), read.at(1), read.at(2)});
    } else if (name == "rlScalef") {
        step = scaleStep({read.at(0, 1), read.at(1, 1), read.at(2, 1)});
    } else if (name == "rlRotatef") {
        step = rotateStep(read.at(0), {read.at(1), read.at(2, 1), read.at(3)});
    } else if (name == "rlPushMatrix" && saved_.size() < 32) {
        notebook_.spend(now_->factors.size());
        saved_.push_back(now_->factors);
    } else if (name == "rlPopMatrix" && !saved_.empty()) {
        now_->factors = std::move(saved_.back());
        saved_.pop_back();
    } else if (name.starts_with("rl") &&
               mentions(name, {"matrix", "identity", "frustum", "ortho", "viewport"})) {
        now_->taint.add(unfollowed(call, notebook_));
    } else {
        return false;
    }
    addStep(now_->factors, step, read.taint, notebook_);
    return true;
}

void Raylib::draw(const Call& call) {
    Sighting placed = *now_;
    Reader read(notebook_, call.arguments);
    Reader place(notebook_, call.arguments);
    std::optional<Solid> solid = placedSolid(call.name, read);
    if (solid || call.name.starts_with("DrawModel")) {
        const dvec3 offset = place.vectorAt(solid ? 0 : 1);
        addStep(placed.factors, translateStep(offset), place.taint, notebook_);
    }
    solid = solid ? solid : worldSolid(call.name, read);
    solid = solid ? solid : unknownSolid(call.span.line, fmt::format("what {} draws", call.name), notebook_);
    solid->taint.add(read.taint);
    const Paint paint{.color = call.arguments.empty() ? std::nullopt : tintIn(call.arguments.back()),
                      .wire = mentions(call.name, {"wires"})};
    canvas_.draw(placed, *solid, paint, call.span.line);
}

std::optional<Value> Raylib::call(const Call& call) {
    inUse_ =
        inUse_ || call.name == "BeginMode3D" || (call.name == "InitWindow" && call.arguments.size() == 3);
    if (!inUse_) {
        return std::nullopt;
    }
    if (now_ && transform(call)) {
        return Value{Number()};
    }
    if (call.name.starts_with("Draw") || call.name == "rlBegin") {
        // Outside a camera's mode it is text and panels over the picture.
        if (now_) {
            draw(call);
        }
        return Value{Number()};
    }
    return setUp(call);
}

std::optional<Value> Raylib::constant(std::string_view name) {
    if (isOneOf(name, {"CAMERA_PERSPECTIVE", "CAMERA_ORTHOGRAPHIC"})) {
        return Value{Number{name == "CAMERA_PERSPECTIVE" ? 0.0 : 1.0, true}};
    }
    if (inUse_ && isOneOf(name, {"DEG2RAD", "RAD2DEG"})) {
        return Value{name == "DEG2RAD" ? Number{.value = fullTurn / 360, .radians = true}
                                       : Number{360 / fullTurn}};
    }
    const auto named = std::ranges::find(raylibColors, name, [](const auto& row) { return row.first; });
    if (!inUse_ || named == raylibColors.end()) {
        return std::nullopt;
    }
    const Color color = rgb(named->second);
    Value value = notebook_.heap.vector(dvec3(color.r, color.g, color.b));
    value.to<List>()->items.push_back({Number{255}});
    return value;
}

std::vector<Sighting> Raylib::finish() {
    if (last_ && canvas_.sightings.empty()) {
        canvas_.sightings.push_back(*last_);
    }
    return std::move(canvas_.sightings);
}

} // namespace frusta::code::scenes
