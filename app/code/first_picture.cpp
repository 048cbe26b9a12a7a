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

std::size_t gapsIn(const Program& program, const Run& run, const Notebook& notebook) {
    const bool blind = anyFactorOf(run, [&notebook](const Factor& factor) {
        const auto* pose = std::get_if<LookAt>(&factor.what);
        return pose != nullptr ? faultOf(*pose) != LookAtFault::None
                               : notebook.hasFinding(factor.taint, "eye-at-center");
    });
    return unsentCalls(program, run).size() + (blind ? 1 : 0);
}

/// Nothing unless it has fewer than the `gaps` of the first.
std::unique_ptr<Run> secondFrame(const Program& program, const Preprocessed& expanded, std::size_t gaps,
                                 const std::optional<dvec2>& canvas, Notebook& notebook) {
    const Taint always = std::exchange(notebook.always, {});
    const std::optional<dvec2> window = std::exchange(notebook.window, canvas);
    auto second = std::make_unique<Run>(program, expanded, notebook, Detour());
    if (std::ranges::any_of(second->sightings, &Sighting::drawn) &&
        gapsIn(program, *second, notebook) < gaps) {
        notebook.always.add(
            notebook.note({"second-frame", Severity::Note,
                           "This is the second frame. The first is drawn before the camera is ready, and "
                           "passes too quickly to be seen.",
                           "To have the first right too, set and send the matrices before drawing."}));
        return second;
    }
    notebook.always = always;
    notebook.window = window;
    notebook.wholeProgram = true;
    return nullptr;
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
    auto run = std::make_unique<Run>(program, expanded, notebook);
    const std::size_t gaps = notebook.wholeProgram ? gapsIn(program, *run, notebook) : 0;
    if (gaps == 0) {
        return run;
    }
    if (notebook.spent() > notebook.budget() / 4) {
        doubtFirstFrame(*run, notebook);
    } else if (auto second = secondFrame(program, expanded, gaps, canvas, notebook)) {
        run = std::move(second);
    }
    for (const Node* call : unsentCalls(program, *run)) {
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
