#include "code/libraries/opengl/programs.h"

#include "base/text.h"
#include "code/libraries/factors.h"

#include <algorithm>

namespace frusta::code::opengl {
namespace {

constexpr std::size_t mostUniforms = 64;

std::string_view fileNameOf(std::string_view path) {
    return path.substr(path.find_last_of("/\\#") + 1);
}

/// The shader file whose path ends most like `path`. Nothing where different ones fit alike.
const Text* carriedAs(std::string_view path, const Notebook& notebook) {
    const Text* best = nullptr;
    std::ptrdiff_t bestFit = 0;
    const std::string_view wanted = fileNameOf(path);
    for (const auto& [name, text] : notebook.shaders) {
        const std::ptrdiff_t fit =
            fileNameOf(name) == wanted
                ? std::mismatch(name.rbegin(), name.rend(), path.rbegin(), path.rend()).first - name.rbegin()
                : -1;
        if (fit >= bestFit) {
            best = fit > bestFit || (best != nullptr && best->content == text.content) ? &text : nullptr;
            bestFit = fit;
        }
    }
    return best;
}

} // namespace

const Shader* Programs::shaderOf(const Text& text) {
    constexpr std::size_t mostShaders = 64;
    if (text.content.size() > room_) {
        return nullptr;
    }
    room_ -= text.content.size() / 8;
    const auto known = shaders_.find(text.content);
    if (known != shaders_.end()) {
        return &known->second;
    }
    return isVertexShader(text.content) && shaders_.size() < mostShaders
               ? &shaders_.try_emplace(text.content, text).first->second
               : nullptr;
}

void Programs::mention(const Value& value, int depth) {
    constexpr std::size_t most = 6;
    if (const List* list = value.to<List>(); list != nullptr && depth == 0 && list->items.size() <= most) {
        for (const Value& item : list->items) {
            mention(item, 1);
        }
    }
    const Text* text = value.to<Text>();
    if (text == nullptr || text->content.size() > room_) {
        return;
    }
    if (const Text* carried = carriedAs(text->content, notebook_)) {
        text = carried;
    }
    const Shader* shader = shaderOf(*text);
    if (shader != nullptr && mentioned_.size() < most && std::ranges::count(mentioned_, shader) == 0) {
        mentioned_.push_back(shader);
    }
    mentionedReshaping_ = mentionedReshaping_ || (text->content.size() <= room_ &&
                                                  text->content.find("gl_in[") != std::string::npos);
}

void Programs::takeMentioned(Program& program) {
    if (program.shader == nullptr && !mentioned_.empty()) {
        program.shader = mentioned_.front();
        mentioned_.pop_front();
    }
    program.reshapes = std::exchange(mentionedReshaping_, false) || program.reshapes;
}

void Programs::passed(const Call& call) {
    for (const Value& argument : call.arguments) {
        mention(argument);
        opaque_ = opaque_ || argument.to<Matrix>() != nullptr ||
                  (argument.as<Open>() == nullptr && !keyOf(argument).empty() &&
                   programs_.contains(keyOf(argument)));
    }
    opaque_ = opaque_ || mentions(call.name, {"uniform", "matrix", "camera", "draw", "render"});
}

void Programs::assigned(const Value& value) {
    if (const Text* text = value.to<Text>(); text != nullptr) {
        static_cast<void>(shaderOf(*text));
    }
}

Value Programs::newProgram(const Command& command) {
    const bool isClass = command.call.name.front() <= 'Z' &&
                         !mentions(command.call.name, {"load", "init", "create", "make", "compile"});
    Value program = command.newObject();
    if (const auto* handle = program.as<Number>(); handle != nullptr && isClass) {
        const auto number = static_cast<std::size_t>(handle->value);
        program = notebook_.heap.record();
        *program.to<Record>() = {.type = "GLObject", .handle = number};
    }
    if (Record* record = program.to<Record>()) {
        for (const char* field : {"program", "Program", "ID", "id", "Handle", "uniformSetters"}) {
            record->fields[field] = whole(record->handle);
        }
    }
    // What the call itself names comes before anything that was named earlier.
    const std::deque<const Shader*> earlier = std::exchange(mentioned_, {});
    for (const Value& argument : command.call.arguments) {
        mention(argument);
    }
    mentioned_ = mentioned_.empty() ? earlier : mentioned_;
    Program made;
    for (const Value& argument : flattened(command.call.arguments)) {
        const auto part = programs_.find(keyOf(argument));
        made.shader =
            part != programs_.end() && part->second.shader != nullptr ? part->second.shader : made.shader;
    }
    takeMentioned(made);
    programs_[keyOf(program)] = std::move(made);
    linked_ += isClass || mentions(command.call.name, {"program", "shaders"}) ? 1 : 0;
    return program;
}

Value Programs::locate(const std::string& program, const std::string& name) {
    const Value location = whole(10'000 + notebook_.heap.newId());
    locations_[keyOf(location)] = {program, name};
    return location;
}

Upload Programs::addressed(const Value& location) {
    if (const Text* text = location.to<Text>()) {
        return {text->content, true};
    }
    if (const auto known = locations_.find(keyOf(location)); known != locations_.end()) {
        return {known->second.name, true};
    }
    const Shader* shader = programs_[current_].shader;
    if (const auto* number = location.as<Number>(); number != nullptr && shader != nullptr) {
        for (const auto& [name, variable] : shader->variables) {
            if (variable.uniform && variable.location == number->value) {
                return {std::string(name), true};
            }
        }
    }
    return {notebook_.textOf(location.span)};
}

void Programs::upload(Program& program, Upload upload, const Value& data, const Call& call) {
    Value value = data;
    if (const auto* pointer = data.as<Pointer>();
        pointer != nullptr && pointer->offset == 0 && pointer->list != nullptr) {
        value.data = pointer->list;
    }
    upload.matrix = notebook_.matrix(value);
    upload.byRows = value.to<List>() != nullptr ? value.to<List>()->byRows
                                                : liesByRows(upload.matrix, notebook_.language);
    upload.data = data.span;
    upload.line = call.span.line;
    upload.matrix.taint.add(notebook_.control);
    if (!upload.matrix.factors.empty() && productOf(upload.matrix.factors) == dmat4(0) &&
        value.to<List>() != nullptr) {
        upload.matrix.factors.clear();
        upload.matrix.taint.add(notebook_.assumption(
            call.span.line,
            fmt::format("Nothing that was followed fills {}; it is left out.", notebook_.textOf(data.span)),
            "Add the lines that set it."));
    }
    opaque_ = opaque_ || !upload.exact;
    std::erase_if(program.uploads, [&](const Upload& old) { return old.name == upload.name; });
    if (program.uploads.size() == mostUniforms) {
        program.uploads.erase(program.uploads.begin());
    }
    program.uploads.push_back(std::move(upload));
    fresh_ = anyUpload_ = true;
}

void Programs::uniform(const Command& command) {
    const std::size_t first = command.name.starts_with("Program") ? 1 : 0;
    const auto located = locations_.find(command.key(first));
    const bool ofMatrix =
        command.name.find("Matrix4") != std::string::npos && !mentions(command.name, {"4x"});
    if (ofMatrix) {
        uploadSites_.insert(command.call.span.begin);
    }
    if (ofMatrix && located != locations_.end() && refuses(command, located->second)) {
        return;
    }
    if (first == 0 && located != locations_.end() && isIdle(located->second)) {
        return;
    }
    // A fragment may leave out glUseProgram.
    current_ = current_.empty() && located != locations_.end() ? located->second.program : current_;
    Program& program = programs_[first == 1 ? command.key(0) : current_];
    Upload address = addressed(command[first]);
    const bool counted = notebook_.language != Language::JavaScript && command.count() >= first + 4;
    const std::size_t flagAt = first + (counted ? 2 : 1);
    if (ofMatrix) {
        address.transposed = command.integer(flagAt).value_or(0) != 0;
        address.flag = command[flagAt].span;
        Value data = command[flagAt + 1];
        data.taint.add(command[flagAt].taint);
        upload(program, std::move(address), data, command.call);
    } else if (program.values.size() < mostUniforms || program.values.contains(address.name)) {
        const auto rest = std::span(command.call.arguments).subspan(std::min(first + 1, command.count()));
        const Value data = command.name.ends_with('v') ? command[command.count() - 1]
                                                       : notebook_.heap.list({rest.begin(), rest.end()});
        Value& kept = program.values[address.name];
        kept = {Open{address.name}};
        if (!mentions(command.name, {"matrix"}) || command.integer(flagAt) == 0) {
            kept = notebook_.heap.list(flattened({&data, 1}));
        }
    }
}

std::optional<Value> Programs::call(const Command& command) {
    if (command.is({"CreateShader", "CreateProgram", "CreateShaderObject", "CreateProgramObject"})) {
        Value object = command.newObject();
        const int kind = command.integer(0).value_or(0);
        programs_[keyOf(object)].own = true;
        programs_[keyOf(object)].reshapes = kind == GeometryShader || kind == TessellationShader;
        return object;
    }
    if (auto amiss = command.name.ends_with("Location") ? locateAmiss(command) : std::nullopt) {
        return amiss;
    }
    if (command.is({"GetUniformLocation"}) && command[1].to<Text>() != nullptr) {
        return locate(command.key(0), command[1].to<Text>()->content);
    }
    if (command.is({"ShaderSource"})) {
        // C may give the source in pieces.
        const Value source = command[command.count() > 2 ? 2 : 1];
        const Value text = source.as<Pointer>() != nullptr ? Value{source.as<Pointer>()->list} : source;
        Program& shader = programs_[command.key(0)];
        const std::vector<Value> pieces = flattened({&text, 1});
        for (const Value& piece : pieces) {
            shader.shader = shader.shader == nullptr && piece.to<Text>() != nullptr
                                ? shaderOf(*piece.to<Text>())
                                : shader.shader;
        }
        std::erase(mentioned_, shader.shader);
        if (pieces.empty() || pieces[0].to<Text>() == nullptr) {
            takeMentioned(shader);
        }
    } else if (command.is({"AttachShader", "AttachObject"})) {
        const Program& part = programs_[command.key(1)];
        Program& program = programs_[command.key(0)];
        program.shader = part.shader != nullptr ? part.shader : program.shader;
        program.reshapes = program.reshapes || part.reshapes;
    } else if (command.is({"LinkProgram", "ProgramBinary"})) {
        takeMentioned(programs_[command.key(0)]);
        programs_[command.key(0)].linked = true;
        ++linked_;
    } else if (command.is({"UseProgram", "UseProgramObject", "BindProgramPipeline"})) {
        current_ = command.key(0);
    } else if (const std::string_view name = command.name;
               (name.starts_with("Uniform") || name.starts_with("ProgramUniform")) &&
               !mentions(name, {"block"})) {
        uniform(command);
    } else if (!blockCall(command)) {
        return std::nullopt;
    }
    return whole(0);
}

void Programs::setUniforms(const Command& command) {
    opaque_ = true;
    Program& program = programs_[current_];
    for (const Value& argument : flattened(std::span(command.call.arguments).subspan(1))) {
        const Record* record = argument.to<Record>();
        if (record == nullptr) {
            continue;
        }
        notebook_.spend(record->fields.size());
        for (const auto& [name, field] : record->fields) {
            Value value = field;
            value.span = value.span.end > 0 ? value.span : argument.span;
            if (isMatrix(value) ||
                (value.as<Open>() != nullptr && (partsNamed(name).any() || mentions(name, {"matrix"})) &&
                 !mentions(name, {"pos"}))) {
                upload(program, {name, true}, value, command.call);
            } else if (program.values.size() < mostUniforms || program.values.contains(name)) {
                program.values[name] = notebook_.heap.list(flattened({&value, 1}));
            }
        }
    }
}

std::optional<Value> Programs::setter(const Command& command) {
    const Call& call = command.call;
    const bool named = command[0].to<Text>() != nullptr;
    const bool sends =
        mentions(call.name, {"uniform", "setmat", "set_mat", "upload"}) ||
        (mentions(call.qualifier, {"shader", "prog"}) && (named || mentions(call.name, {"set", "load"})));
    const auto found = std::ranges::find_if(call.arguments, isMatrix);
    const bool unknown = command.count() >= 2 && mentions(call.name, {"mat4", "matrix4"});
    if (!sends || (found == call.arguments.end() && !unknown && !(named && command.count() >= 2))) {
        return std::nullopt;
    }
    // Setting a uniform works only on the program in use.
    if (const std::string key = keyOf(call.receiver);
        !key.empty() &&
        (programs_.contains(key) || current_.empty() || call.receiver.as<Open>() != nullptr)) {
        // A fragment may send some matrices before it names its program.
        if (current_.empty() && !programs_.contains(key)) {
            programs_[key] = programs_[current_];
        }
        current_ =
            programs_.contains(key) || !programs_.contains(current_) || programs_[current_].shader == nullptr
                ? key
                : current_;
    }
    Program& program = programs_[current_];
    const auto text =
        std::ranges::find_if(call.arguments, [](const Value& value) { return value.to<Text>() != nullptr; });
    const Upload address = command.count() == 1
                               ? Upload{std::string(call.name)}
                               : addressed(text != call.arguments.end() ? *text : command[0]);
    if ((found != call.arguments.end() || unknown) && !mentions(call.name, {"3"})) {
        upload(program, address, found != call.arguments.end() ? *found : call.arguments.back(), call);
        // Whoever wrote the setter knew how their matrices lie in memory.
        program.uploads.back().transposed =
            program.uploads.back().byRows && found != call.arguments.end() && found->to<Matrix>() != nullptr;
    } else if (program.values.size() < mostUniforms || program.values.contains(address.name)) {
        program.values[address.name] = notebook_.heap.list(flattened(std::span(call.arguments).subspan(1)));
    }
    return whole(0);
}

std::optional<Value> Programs::helperCall(const Command& command) {
    const Call& call = command.call;
    const std::string name = lowercase(call.name);
    if (name.starts_with("setuniforms") && command.count() >= 2) {
        setUniforms(command);
        return whole(0);
    }
    if (name == "createuniformsetters") {
        return command[1];
    }
    const std::string receiver = keyOf(call.receiver);
    if (among(name, {"use", "bind", "activate", "enable", "start", "useprogram", "useshader"}) &&
        command.count() == 0 && !receiver.empty() &&
        (programs_.contains(receiver) || name.starts_with("use") ||
         mentions(call.qualifier, {"shader", "prog"}))) {
        current_ = receiver;
        return whole(1);
    }
    if (name.ends_with("uniformlocation") && command[0].to<Text>() != nullptr) {
        return locate(receiver, command[0].to<Text>()->content);
    }
    const bool makes = name.ends_with("shader") || name.ends_with("shaders") ||
                       name.ends_with("shaderprogram") || name.starts_with("createprogram") ||
                       among(name, {"compileprogram", "loadprogram", "linkprogram"});
    if (makes && command.count() > 0 &&
        !mentions(name, {"use", "delete", "set", "get", "add", "attach", "draw", "render", "bind"})) {
        Value program = newProgram(command);
        // The WebGL Programming Guide's helper also puts the program to use.
        if (Record* context = command[0].to<Record>(); name == "initshaders" && context != nullptr) {
            context->fields["program"] = program;
            current_ = keyOf(program);
        }
        return program;
    }
    return setter(command);
}

} // namespace frusta::code::opengl
