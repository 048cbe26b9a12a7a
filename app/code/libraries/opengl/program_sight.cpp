#include "code/libraries/opengl/programs.h"

#include "code/libraries/factors.h"

#include <algorithm>
#include <ranges>

// From a program's uniforms to the product that places a vertex.

namespace frusta::code::opengl {
namespace {

template <class Test>
const Upload* newest(const std::vector<Upload>& uploads, Test test) {
    const auto found = std::ranges::find_if(uploads.rbegin(), uploads.rend(), test);
    return found == uploads.rend() ? nullptr : &*found;
}

bool mayHideProjection(const Upload& upload, const Notebook& notebook) {
    if (upload.matrix.factors.empty()) {
        return notebook.restsOnGuess(upload.matrix.taint);
    }
    const Factor& front = upload.matrix.factors[0];
    return !std::holds_alternative<Step>(front.what) && notebook.restsOnGuess(front.taint);
}

std::size_t occurrences(std::string_view text, std::string_view part) {
    std::size_t count = 0;
    for (std::size_t at = text.find(part); at != std::string_view::npos; at = text.find(part, at + 1)) {
        ++count;
    }
    return count;
}

} // namespace

const Shader* Programs::shaderInUse() {
    Program& program = programs_[current_];
    if (program.shader != nullptr || linked_ > 1) {
        return program.shader;
    }
    if (!std::exchange(readCarried_, true)) {
        for (const auto& [name, text] : notebook_.shaders) {
            static_cast<void>(shaderOf(text));
        }
    }
    if (shaders_.size() != 1) {
        return nullptr;
    }
    // The only one in the text, unless the uniforms are plainly another's.
    const Shader& only = shaders_.begin()->second;
    const bool fits = std::ranges::all_of(program.uploads, [&](const Upload& upload) {
        return !upload.exact || !partsNamed(upload.name).any() || only.variables.contains(upload.name);
    });
    return fits ? &only : nullptr;
}

bool Programs::inUse(bool stacksUsed) {
    const Program& program = programs_[current_];
    if (stacksUsed) {
        return !current_.empty() ? program.shader != nullptr || !program.uploads.empty()
                                 : !program.uploads.empty() && linked_ == 0;
    }
    return anyUpload_ || (notebook_.wholeProgram ? !current_.empty() : program.shader != nullptr) ||
           (shaderInUse() != nullptr && (!current_.empty() || !notebook_.wholeProgram));
}

Upload Programs::uploadFor(const Shader& shader, std::string_view name, Stacks& stacks, int line) {
    if (name.starts_with("gl_")) {
        return {.matrix = stacks.top(mentions(name, {"projection"}), mentions(name, {"modelview"}))};
    }
    const std::vector<Upload>& uploads = programs_[current_].uploads;
    const Parts parts = partsNamed(name);
    const Upload* found = newest(uploads, [&](const Upload& upload) { return upload.name == name; });
    const auto declared = shader.variables.find(name);
    const Shader::Variable variable =
        declared != shader.variables.end() ? declared->second : Shader::Variable();
    found = found != nullptr ? found : inBlock(shader, variable);
    const auto matrices = std::ranges::count_if(shader.variables, [](const auto& entry) {
        return entry.second.uniform && entry.second.type == "mat4";
    });
    for (const std::vector<Upload>* loose : {&uploads, &std::as_const(blocks_).uploads}) {
        found = found != nullptr ? found : newest(*loose, [&](const Upload& upload) {
            return !upload.exact && (matrices == 1 || bareName(upload.name) == bareName(name) ||
                                     (parts.any() && upload.parts() == parts));
        });
    }
    Upload upload = found != nullptr ? *found : Upload{.line = line};
    upload.name = name;
    if (found != nullptr && variable.inBlock && !blocksBound_ && notebook_.wholeProgram) {
        upload.matrix.taint.add(notebook_.assumption(
            line, "The uniform buffer is not seen to be bound to the shader's block; it is taken to be.",
            "Call glBindBufferBase."));
    }
    if (found != nullptr || (variable.startsAsIdentity && !opaque_)) {
        return upload;
    }
    if (auto kept =
            notebook_.wholeProgram || !parts.any() ? std::nullopt : variables_.latest(parts.first())) {
        upload.matrix = std::move(*kept);
        return upload;
    }
    upload.unset = variable.uniform && !variable.inBlock && !variable.initialised &&
                   programs_[current_].shader == &shader;
    upload.matrix.taint.add(notebook_.assumption(
        line,
        fmt::format("Nothing that was followed sets the shader's \"{}\" before it draws; it is left out.",
                    name),
        "Add the lines that send it."));
    return upload;
}

/// For a shader that is not in the text, and so is taken to compute P·V·M·vertex.
std::vector<Link> Programs::usualLinks() {
    std::vector<Upload> uploads = blocks_.uploads;
    std::ranges::copy_if(programs_[current_].uploads, std::back_inserter(uploads), [](const Upload& upload) {
        return !mentions(upload.name, {"normal", "inv", "tex", "bone", "joint", "bias", "prev", "color"});
    });
    const auto ofLight = [](const Upload& upload) {
        return mentions(upload.name, {"light", "shadow", "depth"});
    };
    if (std::ranges::any_of(
            uploads, [&](const Upload& upload) { return !ofLight(upload) && upload.parts().projection; })) {
        std::erase_if(uploads, ofLight);
    }
    std::vector<Link> links;
    Parts have;
    for (const Role role : {Role::Projection, Role::View, Role::Model}) {
        if ((role == Role::View && have.view) || (role == Role::Model && have.model)) {
            continue;
        }
        const Upload* found =
            newest(uploads, [role](const Upload& upload) { return partsNamed(upload.name).first() == role; });
        found = found != nullptr ? found : newest(uploads, [role](const Upload& upload) {
            return upload.parts().first() == role;
        });
        // A fragment may leave out some of the uploads.
        auto kept =
            found != nullptr || notebook_.wholeProgram || have.model ? std::nullopt : variables_.latest(role);
        if (kept && role != Role::Projection && std::ranges::any_of(links, [](const Link& link) {
                return !partsNamed(link.upload.name).any();
            })) {
            kept.reset();
        }
        if (found != nullptr || kept) {
            links.push_back({found != nullptr ? *found : Upload{.matrix = std::move(*kept)}});
            const Upload& added = links.back().upload;
            const Parts parts = added.parts();
            have = {true,
                    have.view || parts.view ||
                        (added.matrix.has(Role::Projection) && added.matrix.has(Role::View)),
                    have.model || parts.model};
        }
    }
    return links;
}

Pipeline Programs::sight(Stacks& stacks, int line) {
    fresh_ = false;
    const Shader* shader = shaderInUse();
    const Program& program = programs_[current_];
    notebook_.spend(program.uploads.size() + 4);
    Pipeline pipeline;
    Route route;
    std::vector<Link> links;
    if (shader != nullptr && shader->cost() <= room_) {
        std::size_t factors = 0;
        std::map<std::string_view, Upload> used;
        const auto valueOf = [&](std::string_view name, std::string_view type) {
            if (type == "mat4") {
                const auto [entry, isNew] = used.try_emplace(name);
                entry->second = isNew ? uploadFor(*shader, name, stacks, line) : entry->second;
                factors += entry->second.matrix.factors.size();
                return Value{&entry->second.matrix};
            }
            const auto value = program.values.find(name);
            return value != program.values.end() ? value->second : Value();
        };
        route = routeThrough(*shader, valueOf, notebook_);
        room_ -= std::min(room_, shader->cost() * (1 + factors / 16));
        for (const Term& term : route.terms) {
            links.push_back({term.uniform.empty() ? Upload{.matrix = term.matrix} : used[term.uniform],
                             shader->placeOf(term.token, term.token, notebook_.text), term.transposed,
                             term.rotationOnly});
            if (links.back().upload.unset && route.exact && !program.refusals.contains(term.uniform)) {
                unset_.try_emplace({current_, std::string(term.uniform)}, line);
            }
            links.back().place.line = std::max(links.back().place.line, 1);
            pipeline.sighting.background =
                pipeline.sighting.background || (term.rotationOnly && links.back().upload.parts().view);
        }
        pipeline.position = route.position;
        pipeline.color = shader->colorAttribute();
        pipeline.first = route.followed ? route.first : dmat4(1);
        pipeline.placesVertices = route.followed;
    }
    links = route.followed || !links.empty() ? links : usualLinks();
    for (Link& link : links) {
        link.sideOpen = shader != nullptr && !route.sideKnown;
    }
    Matrix product = chained(links, route.vectorOnLeft, notebook_);
    Sighting& sighting = pipeline.sighting;
    sighting.taint = product.taint;
    sighting.taint.add(route.taint);
    noteRefusals(sighting.taint);
    if (program.reshapes || (shader != nullptr && !route.followed && route.taint.remarks().empty())) {
        sighting.taint.add(
            notebook_.assumption(line, "A shader that Frusta does not follow may move these vertices.",
                                 "To check the camera, try it with a plain vertex shader alone."));
    } else if (shader == nullptr && !product.has(Role::Projection) &&
               (notebook_.wholeProgram || links.empty())) {
        sighting.taint.add(notebook_.assumption(line,
                                                "The vertex shader is not in the text, and no projection is "
                                                "sent to it; it is taken to need none.",
                                                "Add the shader."));
    }
    sighting.projectionSettled = (route.followed || (notebook_.wholeProgram && links.empty())) &&
                                 std::ranges::none_of(links, [this](const Link& link) {
                                     return mayHideProjection(link.upload, notebook_);
                                 });
    sighting.background = sighting.background || route.atFarPlane;
    sighting.factors = std::move(product.factors);
    return pipeline;
}

void Programs::finish() {
    if (unset_.empty() || opaque_ || !notebook_.wholeProgram || notebook_.runsLow() ||
        occurrences(notebook_.text, "niformMatrix4") > uploadSites_.size()) {
        return;
    }
    for (const auto& [which, line] : unset_ | std::views::take(8)) {
        const std::string& name = which.second;
        const bool sentAnywhere = std::ranges::any_of(
            programs_[which.first].uploads, [&](const Upload& upload) { return upload.name == name; });
        const bool located =
            std::ranges::any_of(locations_, [&](const auto& entry) { return entry.second.name == name; });
        // Wherever else the text names it, it may be sent on a path that was not taken.
        const std::size_t quoted =
            occurrences(notebook_.text, '"' + name + '"') + occurrences(notebook_.text, '\'' + name + '\'');
        if (!sentAnywhere && quoted <= (located && linked_ == 1 ? 1U : 0U)) {
            notebook_.always.add(
                notebook_.note({"uninitialised-matrix", Severity::Warning,
                                fmt::format("The shader multiplies by \"{}\", which is never sent. It is all "
                                            "zeros, so this draws nothing.",
                                            name),
                                "Send it with glUniformMatrix4fv while the program is in use, and check how "
                                "its name is spelt.",
                                line}));
        }
    }
}

} // namespace frusta::code::opengl
