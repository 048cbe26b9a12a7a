#include "code/libraries/opengl/windows.h"

#include <utility>

namespace frusta::code::opengl {

std::optional<dvec2> Windows::sizeAt(const Command& command, std::size_t first) const {
    const std::vector<Value> values = flattened(command.call.arguments);
    dvec2 size(0);
    for (std::size_t axis = 0; axis < 2 && first + axis < values.size(); ++axis) {
        const Value& value = values[first + axis];
        const auto* number = value.as<Number>();
        size[static_cast<int>(axis)] =
            number != nullptr && !notebook_.restsOnGuess(value.taint) ? number->value : 0;
    }
    return size.x >= 1 && size.y >= 1 && size.x + size.y < 1e6 ? std::optional(size) : std::nullopt;
}

void Windows::resize(std::optional<dvec2> size) {
    notebook_.window = current().size = size;
}

void Windows::select(std::size_t index) {
    if (index < contexts_.size() && index != current_) {
        current_ = index;
        notebook_.window = current().size;
    }
}

/// OpenGL has no context before the first window, and what is asked of it until then is lost.
void Windows::open() {
    const std::vector<Factor> factors = current().stacks.top(true, true).factors;
    if (std::exchange(opened_, true) || factors.empty() || !notebook_.wholeProgram) {
        return;
    }
    notebook_.always.add(
        notebook_.note({"refused-call", Severity::Note,
                        "This comes before the window is made, when OpenGL has no context, so it is lost.",
                        "Make the window first.", factors[0].statement.line}));
    current().stacks.forget();
}

Value Windows::create(std::optional<dvec2> size) {
    constexpr std::size_t most = 64;
    open();
    if (created_++ > 0 && contexts_.size() < most) {
        contexts_.push_back({Stacks(notebook_)});
    }
    current_ = contexts_.size() - 1;
    resize(size);
    return whole(contexts_.size());
}

std::optional<Value> Windows::call(const Command& command) {
    const std::string_view name = command.call.name;
    if (name == "glutCreateWindow") {
        return create(nextSize_);
    }
    if (among(name, {"glutCreateSubWindow", "SDL_CreateWindow", "glfwCreateWindow", "create_window"})) {
        return create(
            sizeAt(command, name == "glutCreateSubWindow" || (name[0] == 'S' && command.count() == 6)
                                ? 3
                                : (name[0] == 'S' ? 1 : 0)));
    }
    if (name == "glutGetWindow") {
        return whole(current_ + 1);
    }
    if (const int what = name == "glutGet" ? command.integer(0).value_or(0) : 0; what != 0) {
        return notebook_.window && (what == GlutWindowWidth || what == GlutWindowHeight)
                   ? std::optional(
                         Value{Number{std::floor((*notebook_.window)[what - GlutWindowWidth]), true}})
                   : std::nullopt;
    }
    if (name == "glutInitWindowSize") {
        nextSize_ = sizeAt(command, 0);
        if (created_ == 0) {
            resize(nextSize_);
        }
    } else if (among(name, {"glutSetWindow", "glfwMakeContextCurrent", "make_context_current"})) {
        select(static_cast<std::size_t>(command.integer(0).value_or(0)) - 1);
    } else if (among(name, {"glutReshapeWindow", "glutFullScreen", "glutEnterGameMode",
                            "resizeCanvasToDisplaySize"})) {
        resize(name == "glutReshapeWindow" ? sizeAt(command, 0) : std::nullopt);
    } else if (among(name, {"set_mode", "setSize", "glfwOpenWindow", "SDL_SetVideoMode"})) {
        if (name != "setSize") {
            open();
        }
        const auto size = sizeAt(command, 0);
        resize(size ? size : notebook_.window);
    } else {
        return std::nullopt;
    }
    return whole(1);
}

void Windows::place(Sighting& sighting) {
    const Context& context = current();
    sighting.viewport = context.now.viewport;
    sighting.taint.add(context.now.viewportTaint);
    if (!sighting.viewport && context.size && created_ > 0) {
        sighting.viewport = {{0, 0, context.size->x, context.size->y}, true};
    }
    sighting.pass =
        passes_.try_emplace({current_, context.framebuffer, context.selecting}, passes_.size()).first->second;
    sighting.offscreen = !context.framebuffer.empty() || context.selecting;
}

} // namespace frusta::code::opengl
