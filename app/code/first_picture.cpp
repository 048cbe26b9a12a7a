#include "code/first_picture.h"

#include "base/text.h"

#include <algorithm>

namespace frusta::code {
namespace {

template <class Test>
bool anyFactorOf(const Run& run, Test test) {
    return std::ranges::any_of(
        run.sightings, [&](const Sighting& sighting) { return std::ranges::any_of(sighting.factors, test); });
}

/// The last library call that made a view, and the last that made a projection, where the picture has none.
std::vector<const Node*> unsentCalls(const Program& program, const Run& run) {
    std::unordered_set<std::string_view> own;
    for (const Node* function : program.functions) {
        own.insert(function->word);
    }
    std::vector<const Node*> calls(2);
    for (const Node& node : program.nodes) {
        if (node.kind == Node::Kind::Call && node.parts.size() > 3 &&
            run.interpreter.followed(node[0].span.end) && !own.contains(node[0].word) &&
            isCameraCall(node[0].word)) {
            calls[mentions(node[0].word, {"look"}) ? 0 : 1] = &node;
        }
    }
    const bool drawn = std::ranges::any_of(run.sightings, &Sighting::drawn);
    std::erase_if(calls, [&](const Node* call) {
        if (call == nullptr || !drawn) {
            return true;
        }
        const bool aims = mentions((*call)[0].word, {"look"});
        return anyFactorOf(run, [aims](const Factor& factor) {
            // Bare numbers may hold any product.
            return std::holds_alternative<dmat4>(factor.what) ||
                   (aims ? std::holds_alternative<LookAt>(factor.what) || factor.role == Role::View
                         : std::holds_alternative<Projection>(factor.what));
        });
    });
    return calls;
}

bool hasRefusal(const Run& run, const Notebook& notebook) {
    return std::ranges::any_of(run.sightings, [&notebook](const Sighting& sighting) {
        return notebook.hasFinding(sighting.taint, "refused-call");
    });
}

bool isBlind(const Run& run, const Notebook& notebook) {
    return anyFactorOf(run, [&notebook](const Factor& factor) {
        const auto* pose = std::get_if<LookAt>(&factor.what);
        return pose != nullptr ? faultOf(*pose) != LookAtFault::None
                               : notebook.hasFinding(factor.taint, "eye-at-center");
    });
}

std::size_t gapsIn(const Program& program, const Run& run, const Notebook& notebook) {
    return unsentCalls(program, run).size() + (isBlind(run, notebook) ? 1 : 0) +
           (hasRefusal(run, notebook) ? 1 : 0);
}

bool hasLens(const Run& run, const Notebook& notebook) {
    return anyFactorOf(run, [&notebook](const Factor& factor) {
        const auto* lens = std::get_if<Projection>(&factor.what);
        return factor.role == Role::Projection &&
               (lens == nullptr || faultOf(*lens) == ProjectionFault::None) &&
               (lens == nullptr || factor.assumedNumbers) &&
               !notebook.hasFinding(factor.taint, "unread-call");
    });
}

/// Another run in the place of the first. Nothing unless it `isBetter`.
template <class Test>
std::unique_ptr<Run> betterRun(const Program& program, const Preprocessed& expanded,
                               std::optional<Detour> detour, const std::optional<dvec2>& canvas,
                               Notebook& notebook, Test isBetter) {
    const Taint always = std::exchange(notebook.always, {});
    const std::optional<dvec2> window = std::exchange(notebook.window, canvas);
    auto run = std::make_unique<Run>(program, expanded, notebook, detour);
    if (isBetter(*run)) {
        return run;
    }
    notebook.always = always;
    notebook.window = window;
    notebook.wholeProgram = true;
    return nullptr;
}

/// Where the steps are used up before anything is drawn, it is followed again in haste.
std::unique_ptr<Run> plainRun(const Program& program, const Preprocessed& expanded, Notebook& notebook) {
    const std::optional<dvec2> canvas = notebook.window;
    try {
        return std::make_unique<Run>(program, expanded, notebook);
    } catch (const Exhausted&) {
        notebook.allowAnotherRun();
        notebook.hasty = true;
        notebook.always = notebook.control = {};
        notebook.window = canvas;
        return std::make_unique<Run>(program, expanded, notebook);
    }
}

/// For a program that has its projection only once GLFW has told it a size.
std::unique_ptr<Run> afterResizing(const Program& program, const Preprocessed& expanded, const Node& callback,
                                   const std::optional<dvec2>& canvas, Notebook& notebook) {
    notebook.resizesFirst = true;
    notebook.hasty = notebook.hasty || notebook.runsLow();
    notebook.allowAnotherRun();
    auto run = betterRun(program, expanded, {}, canvas, notebook,
                         [&](const Run& any) { return hasLens(any, notebook); });
    notebook.resizesFirst = run != nullptr;
    if (run) {
        notebook.always.add(notebook.assumption(callback.span.line,
                                                "There is a projection only after this callback, which GLFW "
                                                "calls when the size changes. It is taken to "
                                                "be called at the start too, but on most systems it is not.",
                                                "Call it once yourself, before the first frame."));
    }
    return run;
}

/// Nothing unless it has fewer than the `gaps` of the first.
std::unique_ptr<Run> secondFrame(const Program& program, const Preprocessed& expanded, std::size_t gaps,
                                 const std::optional<dvec2>& canvas, Notebook& notebook) {
    auto second = betterRun(program, expanded, Detour(), canvas, notebook, [&](const Run& any) {
        return std::ranges::any_of(any.sightings, &Sighting::drawn) && gapsIn(program, any, notebook) < gaps;
    });
    if (second) {
        notebook.always.add(
            notebook.note({"second-frame", Severity::Note,
                           "This is the second frame. The first is drawn before the camera is ready, and "
                           "passes too quickly to be seen.",
                           "To have the first right too, set and send the matrices before drawing."}));
    }
    return second;
}

/// For a camera that gets its direction only when the mouse moves, which it soon does.
std::unique_ptr<Run> afterCursor(const Program& program, const Preprocessed& expanded, const Run& first,
                                 const std::optional<dvec2>& canvas, Notebook& notebook) {
    if (!isBlind(first, notebook) ||
        std::ranges::count(first.interpreter.listeners(), Listener::Kind::Cursor, &Listener::kind) == 0) {
        return nullptr;
    }
    notebook.allowAnotherRun();
    return betterRun(program, expanded, Detour{.cursorMoves = true}, canvas, notebook, [&](const Run& any) {
        return std::ranges::any_of(any.sightings, &Sighting::drawn) && !isBlind(any, notebook);
    });
}

/// Where no steps are left for a second frame.
void doubtFirstFrame(Run& run, Notebook& notebook) {
    const std::size_t remark =
        notebook.assumption(0,
                            "The camera may be ready only in the second frame, but the code takes too many "
                            "steps to follow it that far.",
                            "Set and send the matrices before the first frame is drawn.");
    notebook.always.add(remark);
    for (Sighting& sighting : run.sightings) {
        for (Factor& factor : sighting.factors) {
            if (factor.role == Role::View) {
                factor.taint.add(remark);
                factor.assumedNumbers.reset();
            }
        }
    }
}

} // namespace

Run::Run(const Program& program, const Preprocessed& expanded, Notebook& notebook,
         std::optional<Detour> detour)
    : graphics(notebook, expanded.macros), interpreter(program, notebook, graphics, detour) {
    interpreter.run();
    sightings = graphics.finish();
}

bool isCameraCall(std::string_view name) {
    const std::string lower = lowercase(name);
    const auto starts = [&lower](std::string_view start) { return lower.starts_with(start); };
    return soundsLikeCamera(name) &&
           !std::ranges::any_of(std::array{"is", "get", "has", "draw", "show", "on"}, starts);
}

std::unique_ptr<Run> firstPicture(const Program& program, const Preprocessed& expanded, Notebook& notebook) {
    const std::optional<dvec2> canvas = notebook.window;
    auto run = plainRun(program, expanded, notebook);
    if (const Node* callback = run->interpreter.uncalledResize();
        callback != nullptr && !hasLens(*run, notebook)) {
        auto resized = afterResizing(program, expanded, *callback, canvas, notebook);
        run = resized ? std::move(resized) : std::move(run);
    }
    notebook.animates = run->interpreter.animates() && notebook.wholeProgram;
    const std::size_t gaps = notebook.wholeProgram ? gapsIn(program, *run, notebook) : 0;
    if (gaps == 0) {
        return run;
    }
    if (!notebook.allowsSecondFrame()) {
        doubtFirstFrame(*run, notebook);
    } else if (auto second = secondFrame(program, expanded, gaps, canvas, notebook)) {
        run = std::move(second);
    } else if (auto moved = afterCursor(program, expanded, *run, canvas, notebook)) {
        run = std::move(moved);
    }
    for (const Node* call :
         hasRefusal(*run, notebook) ? std::vector<const Node*>() : unsentCalls(program, *run)) {
        notebook.always.add(
            notebook.note({"unsent-matrix", Severity::Note,
                           fmt::format("The matrix of this {} is not seen to reach anything that is drawn.",
                                       (*call)[0].word),
                           "If it is meant to, see that it is sent, and not replaced, before the drawing.",
                           call->span.line}));
    }
    return run;
}

} // namespace frusta::code
