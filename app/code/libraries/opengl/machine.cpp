#include "code/libraries/opengl/machine.h"

#include "base/text.h"
#include "code/libraries/factors.h"

#include <algorithm>

namespace frusta::code::opengl {
namespace {

/// What a deed needs of a call, which outlives its arguments.
Call bare(const Call& call) {
    return {.qualifier = call.qualifier,
            .name = call.name,
            .span = call.span,
            .callee = call.callee,
            .statement = call.statement};
}

bool soundsLikeDrawing(std::string_view qualifier, std::string_view name) {
    const std::string lower = lowercase(name);
    return (lower.starts_with("draw") || lower.starts_with("render") || among(lower, {"glmdraw"}) ||
            lower.starts_with("auxsolid") || lower.starts_with("auxwire")) &&
           !mentions(lower,
                     {"renderer", "renderbuffer", "drawable", "drawimage", "drawbuffers", "rendertarget"}) &&
           !mentions(qualifier, {"imgui"});
}

bool isSystemCall(const Call& call) {
    const std::string lower = lowercase(call.name);
    return lower.starts_with("gl") || lower.starts_with("sdl_") || lower.starts_with("imgui") ||
           mentions(lower, {"print", "log", "assert", "exit", "puts", "error", "rand", "stream"}) ||
           among(call.name, {"vector", "string", "getline", "va_start", "va_end", "addEventListener",
                             "requestAnimationFrame"}) ||
           among(call.qualifier, {"std", "Math", "math", "console", "pygame", "glfw", "document", "window"});
}

/// An unknown function may be all that a camera draws with, so no all-clear can be given. One note says so.
void noteUnseenDrawing(const Call& call, Notebook& notebook) {
    const std::string fix = "Add its definition, if it draws.";
    if (std::ranges::none_of(notebook.always.remarks(),
                             [&](std::size_t index) { return notebook.remark(index).finding.fix == fix; })) {
        notebook.always.add(
            notebook.note({"assumed-value", Severity::Note,
                           fmt::format("{} is not in the text; it is taken to draw nothing.", call.name), fix,
                           call.span.line}));
    }
}

} // namespace

bool Machine::knows(std::string_view qualifier, std::string_view name) {
    const std::string function = functionNamed(qualifier, name);
    return VertexArrays::isDrawCall(function) || isShapeCall(function) || isForm(function, "Rect") ||
           isForm(function, "Vertex") || function.starts_with("UniformMatrix4") ||
           among(function,
                 {"Begin", "CallList", "NewList", "EndList", "MatrixMode", "PushMatrix", "PopMatrix",
                  "LoadIdentity", "Viewport", "BufferData", "Ortho", "Frustum", "Translate", "Rotate"}) ||
           isForm(function, "LoadMatrix") || isForm(function, "MultMatrix") ||
           among(name, {"setViewport", "drawBufferInfo"});
}

std::optional<Value> Machine::constant(std::string_view name) const {
    if (const auto number = constantNamed(name)) {
        return whole(static_cast<std::size_t>(*number));
    }
    const bool width = name.ends_with(".width") || name.ends_with(".drawingBufferWidth");
    if (notebook_.window && (width || name.ends_with(".height") || name.ends_with(".drawingBufferHeight")) &&
        mentions(name, {"canvas", "drawingbuffer"}) && notebook_.language == Language::JavaScript) {
        return Value{Number{(*notebook_.window)[width ? 0 : 1]}};
    }
    return std::nullopt;
}

bool Machine::refusedInBatch(const Call& call) {
    // Where something is assumed, the glEnd may have been missed.
    if (!batch_ || batch_->isDoubted(notebook_) || notebook_.restsOnGuess(notebook_.always)) {
        return false;
    }
    notebook_.always.add(notebook_.note(
        {"refused-call", Severity::Note,
         fmt::format("{} does nothing between glBegin and glEnd: OpenGL refuses it there.", call.name),
         "Call it before glBegin, or after glEnd.", call.span.line}));
    return true;
}

void Machine::multiply(Matrix matrix, const Call& call) {
    used_ = true;
    if (refusedInBatch(call)) {
        return;
    }
    matrix.taint.add(notebook_.control);
    perform([this, matrix = std::move(matrix), call = bare(call)] { stacks().multiply(matrix, call); });
}

bool Machine::stackCall(const Command& command) {
    const auto keepCamera = [this] {
        if (stacks().wouldLoseCamera()) {
            record({stacks().sight()}, {}, false);
        }
    };
    const bool loads = isForm(command.name, "LoadMatrix") || isForm(command.name, "LoadTransposeMatrix");
    if ((loads || command.is({"MatrixMode", "PushMatrix", "PopMatrix", "LoadIdentity"})) &&
        refusedInBatch(command.call)) {
        return true;
    }
    if (command.is({"MatrixMode"})) {
        const int mode = command.integer(0).value_or(0);
        const std::string spelt = notebook_.textOf(command[0].span);
        const bool projection = mode == 0 ? mentions(spelt, {"projection"}) : mode == ProjectionStack;
        const bool named =
            mode != 0 || projection || mentions(spelt, {"model", "texture", "color", "gl_matrix"});
        const bool other = mode == 0 ? named && !mentions(spelt, {"model"}) : mode != ModelViewStack;
        if (!named) {
            notebook_.always.add(notebook_.assumption(
                command.call.span.line,
                fmt::format("Which stack {} names is not known; it is taken as the modelview.", spelt),
                "Write GL_MODELVIEW or GL_PROJECTION."));
        }
        // OpenGL refuses what names no stack, such as GL_PROJECTION_MATRIX, and stays on the one that it has.
        if (mode == 0 || mode >= ModelViewStack) {
            perform([this, projection, other] { stacks().setMode(projection ? 0 : (other ? 2 : 1)); });
        }
    } else if (command.is({"PushMatrix"})) {
        perform([this] { stacks().push(); });
    } else if (command.is({"PopMatrix"})) {
        perform([this, keepCamera] {
            keepCamera();
            stacks().pop();
        });
    } else if (command.is({"LoadIdentity"}) || loads) {
        perform([this, keepCamera, call = bare(command.call), taint = notebook_.control] {
            keepCamera();
            stacks().clear(call, taint);
        });
    } else if (command.is({"gluPickMatrix", "glutEstablishOverlay", "glutUseLayer"})) {
        // An overlay has matrices of its own.
        doubtStack(command.call, command.name != "gluPickMatrix");
    } else if (!isForm(command.name, "MultMatrix") && !isForm(command.name, "MultTransposeMatrix")) {
        return false;
    }
    if (command.count() > 0 && (loads || command.name.starts_with("Mult"))) {
        loadedMatrix_ = true;
        multiply(matrixGiven(command.call, notebook_), command.call);
    }
    return true;
}

void Machine::setViewport(const Command& command) {
    if (windows_.current().now.viewport) {
        recordReady(false);
    }
    const Call corners{
        .name = command.call.name, .arguments = flattened(command.call.arguments), .span = command.call.span};
    const dvec4 usual(0, 0, notebook_.window.value_or(dvec2(800, 600)));
    dvec4 rect(0);
    Taint all;
    for (int i = 0; i < 4 && corners.arguments.size() == 4; ++i) {
        rect[i] = Command{corners, "", notebook_}.number(static_cast<std::size_t>(i), all, usual[i]);
    }
    // Halving a size loses a fraction, and does no harm.
    Taint taint;
    for (const std::size_t remark : all.remarks()) {
        if (notebook_.remark(remark).finding.severity == Severity::Note) {
            taint.add(remark);
        }
    }
    const bool stated = !notebook_.restsOnGuess(taint);
    if (corners.arguments.size() == 4 && rect.z >= 1 && rect.w >= 1) {
        perform([this, rect, taint, stated] {
            const std::optional<Viewport>& old = windows_.current().now.viewport;
            notebook_.viewportChanges =
                notebook_.viewportChanges || (old && old->rect.z * rect.w != old->rect.w * rect.z);
            windows_.current().now.viewport = {rect, stated};
            windows_.current().now.viewportTaint = taint;
        });
    } else if (corners.arguments.size() == 4) {
        windows_.current().now.viewportTaint.add(
            notebook_.assumption(command.call.span.line, "This viewport has no size here, so it is left out.",
                                 "Give it the window's size."));
    }
}

bool Machine::targetCall(const Command& command) {
    Context& context = windows_.current();
    if (command.is({"Viewport"}) || command.call.name == "setViewport") {
        setViewport(command);
    } else if (command.is({"BindFramebuffer"})) {
        context.framebuffer = command.integer(0) == ReadFramebuffer ? context.framebuffer : command.key(1);
    } else if (command.is({"PushAttrib"})) {
        perform([this, mask = command.integer(0).value_or(-1)] {
            Context& then = windows_.current();
            then.saved.emplace_back(mask, then.now, then.stacks.mode());
        });
    } else if (command.is({"PopAttrib"})) {
        perform([this] {
            Context& then = windows_.current();
            if (!then.saved.empty()) {
                const auto& [mask, saved, mode] = then.saved.back();
                const auto color = (mask & 1) != 0 ? saved.color : then.now.color;
                then.now = (mask & ViewportBit) != 0 ? saved : then.now;
                then.now.color = color;
                then.stacks.setMode((mask & TransformBit) != 0 ? mode : then.stacks.mode());
                then.saved.pop_back();
            }
        });
    } else if (command.is({"RenderMode"})) {
        context.selecting = command.integer(0) != RenderMode;
        return false; // How much was hit is not known.
    } else {
        return false;
    }
    return true;
}

/// Objects are made, and checks for errors pass.
std::optional<Value> Machine::query(const Command& command) {
    const std::string_view name = command.name;
    const bool ofObjects = mentions(name, {"buffer", "vertexarray", "texture"});
    if (command.is({"gluNewQuadric"}) || (ofObjects && name.starts_with("Create") && command.count() == 0)) {
        return command.newObject();
    }
    if (ofObjects && (name.starts_with("Gen") || name.starts_with("Create")) &&
        !name.starts_with("Generate")) {
        std::vector<Value> objects(
            static_cast<std::size_t>(std::clamp(command.integer(0).value_or(1), 1, 256)));
        std::ranges::generate(objects, [&command] { return command.newObject(); });
        const bool array = command[1].as<Open>() != nullptr && command.count() > 1 && objects.size() == 1 &&
                           !notebook_.textOf(command[1].span).starts_with('&') &&
                           notebook_.language == Language::C;
        if (!array) {
            command.output(1, objects);
        }
        return objects.size() == 1 ? objects[0] : notebook_.heap.list(objects);
    }
    const int asked =
        command.integer(name.starts_with("GetShader") || name.starts_with("GetProgram") ? 1 : 0).value_or(0);
    if (command.is({"GetShaderiv", "GetProgramiv", "GetShaderParameter", "GetProgramParameter", "GetShaderi",
                    "GetProgrami"}) &&
        asked >= CompileStatus && asked <= ValidateStatus + 1) {
        Value answer = whole(asked <= ValidateStatus ? 1 : 0);
        command.output(2, {answer});
        return answer;
    }
    if (command.is({"GetError", "CheckFramebufferStatus"})) {
        return whole(name == "GetError" ? 0 : FramebufferComplete);
    }
    if (!command.is({"GetFloatv", "GetDoublev", "GetIntegerv", "GetFloat"})) {
        return std::nullopt;
    }
    if (asked == ModelViewMatrix || asked == ProjectionMatrix) {
        Value matrix =
            notebook_.heap.matrix(stacks().top(asked == ProjectionMatrix, asked == ModelViewMatrix));
        if (command.count() > 1) {
            command.call.store(1, matrix);
        }
        return matrix;
    }
    Sighting here;
    windows_.place(here);
    if (asked != ViewportRect || !here.viewport) {
        return std::nullopt;
    }
    std::vector<Value> rect;
    rect.reserve(4);
    for (int i = 0; i < 4; ++i) {
        rect.push_back({Number{std::floor(here.viewport->rect[i]), true}, here.taint});
    }
    command.output(1, rect);
    return notebook_.heap.list(rect);
}

std::optional<Value> Machine::helperCall(const Command& command) {
    const Call& call = command.call;
    const Text* kind = command[0].to<Text>();
    if (notebook_.language == Language::JavaScript &&
        (call.name == "getContext"
             ? kind != nullptr && mentions(kind->content, {"webgl"})
             : among(call.name, {"setupWebGL", "getWebGLContext", "create3DContext"}))) {
        Value context = notebook_.heap.record();
        context.to<Record>()->type = contextType;
        addConstants(*context.to<Record>());
        context.to<Record>()->fields["canvas"] = call.name == "getContext" ? call.receiver : command[0];
        return context;
    }
    if (call.name == "drawBufferInfo") {
        const Record* info = command[1].to<Record>();
        const bool counted = info != nullptr && info->fields.contains("numElements") && command.count() <= 3;
        const Value mode = command.count() > 2 ? command[2] : whole(Triangles);
        const Value count = counted ? info->fields.at("numElements") : command[command.count()];
        Call plain = bare(call);
        plain.arguments = arrays_.indexed() ? std::vector{mode, count, whole(UnsignedShort), whole(0)}
                                            : std::vector{mode, whole(0), count};
        drawArrays({plain, arrays_.indexed() ? "DrawElements" : "DrawArrays", notebook_});
        return whole(0);
    }
    if (call.name == "bindFramebufferInfo") {
        windows_.current().framebuffer = command.count() > 1 ? command.key(1) : "";
        windows_.current().now.viewport.reset();
        return whole(0);
    }
    auto result = notebook_.language == Language::Java || notebook_.language == Language::Kotlin
                      ? nio_.call(command)
                      : std::nullopt;
    result = result ? result : arrays_.helperCall(command);
    return result ? result : programs_.helperCall(command);
}

std::optional<Value> Machine::call(const Call& call) {
    if (call.name.empty()) {
        return std::nullopt;
    }
    const Command command{call, functionOf(call), notebook_};
    used_ = used_ || !command.name.empty();
    if (!command.name.empty() && (vertexCall(command) || stackCall(command) || drawCall(command))) {
        return whole(0);
    }
    if (targetCall(command)) {
        return whole(0);
    }
    auto result = windows_.call(command);
    if (result || command.name.empty()) {
        return result ? result : helperCall(command);
    }
    result = programs_.call(command);
    result = result ? result : arrays_.call(command);
    result = result ? result : listCall(command);
    return result ? result : query(command);
}

void Machine::doubtStack(const Call& call, bool projectionToo) {
    const std::size_t remark = notebook_.assumption(
        call.span.line,
        fmt::format("{} is not followed, and may change OpenGL's matrices; it is taken to leave them alone.",
                    call.name),
        "Add its definition, or the calls that it makes.");
    perform([this, remark, projectionToo] { stacks().doubt(remark, projectionToo); });
}

void Machine::pass(const Call& call) {
    if (!functionOf(call).empty()) {
        return;
    }
    programs_.passed(call);
    const bool alone = call.span.begin == call.statement.begin && !isSystemCall(call);
    const bool handsOverMatrix = std::ranges::any_of(call.arguments, [](const Value& value) {
        return value.to<Matrix>() != nullptr || value.to<List>() != nullptr || value.as<Pointer>() != nullptr;
    });
    if (batch_ && alone) {
        batch_->doubt(notebook_.assumption(
            call.span.line, fmt::format("{} is not in the text; it is taken to add no vertices.", call.name),
            "Add its definition."));
    } else if (soundsLikeDrawing(call.qualifier, call.name)) {
        draw({.line = call.span.line});
    } else if (alone && !handsOverMatrix && notebook_.language != Language::JavaScript &&
               (mentions(call.name, {"cam", "view", "look", "proj", "persp", "ortho", "frustum", "matrix",
                                     "transform", "rotate", "translate"}) ||
                (mentions(call.qualifier, {"cam", "ball"}) &&
                 mentions(call.name, {"apply", "set", "use", "load", "place"})))) {
        doubtStack(call, mentions(call.name, {"cam", "proj", "persp", "ortho", "frustum"}));
    } else if (alone && (call.qualifier.empty() || call.receiver.as<Open>() != nullptr) &&
               !mentions(call.name.substr(0, 3), {"set", "get", "use"}) &&
               (stacks().hasFreshCamera() || programs_.hasFresh())) {
        noteUnseenDrawing(call, notebook_);
    }
    setUpElsewhere_ =
        setUpElsewhere_ ||
        (alone && mentions(call.name, {"init", "setup", "resize", "reshape", "cam", "view", "proj"}));
}

void Machine::recordReady(bool lastChance) {
    const bool nothingYet = sightings_.all().empty();
    if (stacks().hasFreshCamera() || (lastChance && stacks().used() && nothingYet && !programs_.hasFresh())) {
        record({stacks().sight()}, {}, false);
    } else if (programs_.hasFresh()) {
        record(programs_.sight(stacks(), 0), {}, false);
    } else if (!stacks().used()) {
        const bool projection = variables_.hasFresh(Role::Projection);
        const bool view = variables_.hasFresh(Role::View);
        if (lastChance ? projection || view || nothingYet : projection && view) {
            for (Sighting& sighting : variables_.sight()) {
                record({std::move(sighting)}, {}, false);
            }
        }
    }
}

} // namespace frusta::code::opengl
