#include "code/libraries/opengl/machine.h"

#include <algorithm>

// The calls of the machine that draw, at once or through a display list.

namespace frusta::code::opengl {
namespace {

/// Applies what a shader does before its matrices. False if a vertex leaves the finite world.
bool move(Primitives& primitives, const dmat4& matrix) {
    for (dvec3& position : primitives.positions) {
        const dvec4 moved = matrix * dvec4(position, 1);
        if (!(moved.w > 1e-9 && glm::length(moved) < 1e20)) {
            return false;
        }
        position = dvec3(moved) / moved.w;
    }
    return true;
}

} // namespace

void Machine::perform(Deed deed) {
    if (!list_ || list_->alsoNow) {
        deed();
    }
    if (list_) {
        list_->deeds.push_back(std::move(deed));
    }
}

std::vector<Pipeline> Machine::pipelines(int line) {
    if (programs_.inUse(stacks().used())) {
        return {programs_.sight(stacks(), line)};
    }
    std::vector<Pipeline> all;
    for (Sighting& sighting : stacks().used() ? std::vector<Sighting>() : variables_.sight()) {
        // Nothing shows that these matrices reach the vertices.
        if (notebook_.wholeProgram) {
            sighting.taint.add(notebook_.assumption(
                line, "How the matrices reach the shader is not known; it is taken to compute P·V·M·vertex.",
                "Add the lines that send them."));
        }
        all.push_back({std::move(sighting)});
    }
    if (all.empty()) {
        all.push_back({stacks().sight(), {"gl_Vertex"}, {"gl_Color"}});
        Sighting& sighting = all[0].sighting;
        sighting.projectionSettled =
            sighting.projectionSettled ||
            (notebook_.wholeProgram && !setUpElsewhere_ && !stacks().doubtsProjection());
    }
    return all;
}

void Machine::record(Pipeline pipeline, Geometry geometry, bool drawn) {
    Sighting& sighting = pipeline.sighting;
    const std::optional<Color> current = windows_.current().now.color;
    const bool paints = current && geometry.primitives && geometry.primitives->colors.empty();
    if (geometry.primitives && (paints || pipeline.first != dmat4(1))) {
        notebook_.spend(geometry.primitives->positions.size() / 16);
        geometry.primitives = std::make_shared<Primitives>(*geometry.primitives);
        if (paints) {
            geometry.primitives->colors.assign(geometry.primitives->positions.size(), *current);
        }
        pipeline.placesVertices = pipeline.placesVertices && move(*geometry.primitives, pipeline.first);
    } else if (geometry.object) {
        // White lines were meant for a black window.
        geometry.object->color =
            geometry.object->style == Style::Wire && current == rgb(0xffffff) ? std::nullopt : current;
        pipeline.placesVertices = pipeline.placesVertices && pipeline.first == dmat4(1);
    }
    if (pipeline.placesVertices) {
        sighting.object = std::move(geometry.object);
        sighting.primitives = std::move(geometry.primitives);
    }
    // What is wrong with the arithmetic of a vertex is no fault of the camera.
    for (const std::size_t remark : geometry.taint.remarks()) {
        if (notebook_.remark(remark).finding.severity == Severity::Note &&
            (sighting.object || sighting.primitives)) {
            sighting.geometryTaint.add(remark);
        }
    }
    sighting.taint.add(notebook_.control);
    sighting.line = geometry.line;
    sighting.drawn = drawn;
    windows_.place(sighting);
    drawn ? sightings_.addJoining(std::move(sighting)) : sightings_.add(std::move(sighting));
}

void Machine::draw(const Geometry& geometry) {
    perform([this, geometry] {
        for (Pipeline& pipeline : pipelines(geometry.line)) {
            record(std::move(pipeline), geometry, true);
        }
    });
}

void Machine::drawArrays(const Command& command) {
    if (list_) {
        draw(arrays_.drawn(command, {"gl_Vertex"}, {"gl_Color"}));
        return;
    }
    for (Pipeline& pipeline : pipelines(command.call.span.line)) {
        Geometry geometry = arrays_.drawn(command, pipeline.position, pipeline.color);
        record(std::move(pipeline), std::move(geometry), true);
    }
}

bool Machine::vertexCall(const Command& command) {
    const std::string& name = command.name;
    if (isForm(name, "Vertex")) {
        if (batch_) {
            batch_->add(command, color());
        }
    } else if (isForm(name, "Color") || name.starts_with("Material")) {
        const int property = command.integer(1).value_or(0);
        if (name[0] == 'C' || property == Diffuse || property == AmbientAndDiffuse) {
            color() = colorOf(command, name[0] == 'C' ? 0 : 2);
            if (list_ && !batch_) {
                perform([this, chosen = color()] { windows_.current().now.color = chosen; });
            }
        }
    } else if (name == "Begin") {
        batch_.emplace(command);
    } else if (name == "End") {
        if (auto batch = std::exchange(batch_, std::nullopt); batch && !batch->isEmpty(notebook_)) {
            draw(std::move(*batch).finished());
        }
    } else if (batch_ && name == "ArrayElement") {
        batch_->add(arrays_.drawn(command, {"gl_Vertex"}, {"gl_Color"}), color(), notebook_.control);
    } else if (batch_ && (name.starts_with("Eval") || command.is({"CallList", "CallLists"}) ||
                          name.starts_with("VertexAttrib"))) {
        batch_->lose();
    } else {
        // These change nothing that is kept, and are many.
        return isForm(name, "Normal") || isForm(name, "TexCoord");
    }
    return true;
}

bool Machine::drawCall(const Command& command) {
    if (VertexArrays::isDrawCall(command.name)) {
        drawArrays(command);
    } else if (isShapeCall(command.name)) {
        draw(shapeDrawnBy(command, wireQuadrics_.contains(command.key(0))));
    } else if (isForm(command.name, "Rect")) {
        draw(rectangleDrawnBy(command));
    } else if (command.is({"gluQuadricDrawStyle"})) {
        wireQuadrics_.erase(command.key(0));
        if (command.integer(1).value_or(GluFill) != GluFill) {
            wireQuadrics_.insert(command.key(0));
        }
    } else if (command.is({"glutStrokeCharacter", "glutStrokeString"})) {
        draw({.line = command.call.span.line});
        doubtStack(command.call, false); // Each letter moves the next along.
    } else if (isForm(command.name, "RasterPos") || isForm(command.name, "WindowPos")) {
        // A text or an image shows just where this point does. One in the window's own pixels has no camera.
        placedRaster_ = true;
        if (command.name[0] == 'R') {
            Geometry point = pointDrawnBy(command);
            point.taint.add(notebook_.note({"text-as-point", Severity::Note,
                                            "Text and images are shown as the points at which they start.",
                                            "OpenGL draws each just if that point is in view."}));
            draw(point);
        }
    } else if (command.is({"Bitmap", "DrawPixels", "glutBitmapCharacter", "glutBitmapString"})) {
        if (!placedRaster_) {
            draw({.line = command.call.span.line});
        }
    } else if (command.is({"EvalMesh1", "EvalMesh2", "CallLists", "DrawTransformFeedback", "gluNurbsSurface",
                           "gluNurbsCurve", "gluTessEndPolygon", "gluEndPolygon"})) {
        draw({.line = command.call.span.line});
    } else {
        return false;
    }
    return true;
}

void Machine::callList(const std::string& key, int line) {
    constexpr int deepest = 16;
    constexpr std::size_t costOfDeed = 40;
    const auto found = lists_.find({windows_.index(), key});
    // What a list does when it is called is not recorded again.
    auto open = std::exchange(list_, std::nullopt);
    if (found == lists_.end() || listDepth_ == deepest || notebook_.runsLow()) {
        draw({.line = line});
    } else {
        notebook_.spend(costOfDeed * (found->second.size() + 1));
        ++listDepth_;
        for (const Deed& deed : found->second) {
            deed();
        }
        --listDepth_;
    }
    list_ = std::move(open);
}

std::optional<Value> Machine::listCall(const Command& command) {
    if (command.is({"GenLists"})) {
        const auto count =
            static_cast<std::size_t>(std::clamp(command.integer(0).value_or(1000), 1, 100'000));
        return whole(std::exchange(nextList_, nextList_ + count));
    }
    if (command.is({"IsList"})) {
        return whole(lists_.contains({windows_.index(), command.key(0)}) ? 1 : 0);
    }
    if (command.is({"NewList"})) {
        list_ = {command.key(0), command.integer(1) == CompileAndExecute};
    } else if (command.is({"EndList"})) {
        if (auto list = std::exchange(list_, std::nullopt)) {
            lists_[{windows_.index(), list->key}] = std::move(list->deeds);
        }
    } else if (command.is({"CallList"})) {
        perform([this, key = command.key(0), line = command.call.span.line] { callList(key, line); });
    } else {
        return std::nullopt;
    }
    return whole(0);
}

} // namespace frusta::code::opengl
