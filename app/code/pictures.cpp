#include "code/pictures.h"

#include "code/assembly/passes.h"
#include "code/first_picture.h"

#include <algorithm>
#include <cctype>
#include <utility>

namespace frusta::code {
namespace {

using CallNodes = std::vector<const Node*>;

/// Where the statements stand that made the cameras of some sightings.
class CameraStatements {
public:
    explicit CameraStatements(std::span<const Sighting> sightings) {
        for (const Sighting& sighting : sightings) {
            for (const Factor& factor : sighting.factors) {
                if (factor.role < Role::Model) {
                    ends_[factor.statement.begin] = factor.statement.end;
                }
            }
        }
    }

    [[nodiscard]] bool hold(const Span& call) const {
        const auto after = ends_.upper_bound(call.begin);
        return after != ends_.begin() && call.end <= std::prev(after)->second;
    }

private:
    std::map<std::size_t, std::size_t> ends_;
};

/// The camera calls that were not followed. Those of the main text that were not even parsed get their note.
CallNodes unfollowedCalls(const std::vector<Token>& tokens, const Program& program,
                          const Interpreter& interpreter, const CameraStatements& used, std::size_t mainEnd,
                          Notebook& notebook) {
    std::unordered_map<std::size_t, const Node*> parsedCalls;
    std::unordered_set<std::string_view> ownFunctions;
    for (const Node& node : program.nodes) {
        if (node.kind == Node::Kind::Call && node.parts[0]->span.end < node.span.end) {
            parsedCalls[node[0].span.end] = &node;
        } else if (node.kind == Node::Kind::Function) {
            ownFunctions.insert(node.word);
        }
    }
    // The other branch of a choice between two calls of one name needs no word. A game behind its menu does.
    std::unordered_set<std::string_view> heardOf;
    for (const Token& token : tokens) {
        if (token.isName() && interpreter.followed(token.span.end) &&
            (used.hold(token.span) || !token.text.starts_with("gl"))) {
            heardOf.insert(token.text);
        }
    }
    CallNodes calls;
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
        const Token& token = tokens[i];
        const bool declared = i > 0 && tokens[i - 1].isName() && !token.startsLine &&
                              !tokens[i - 1].isAnyOf({"new", "return", "else"});
        if (!token.isName() || !tokens[i + 1].is("(") || declared || !isCameraCall(token.text) ||
            ownFunctions.contains(token.text) || interpreter.followed(token.span.end) ||
            (interpreter.passedOver(token.span.end) && heardOf.contains(token.text))) {
            continue;
        }
        if (const auto call = parsedCalls.find(token.span.end); call != parsedCalls.end()) {
            calls.push_back(call->second);
        } else if (token.span.begin < mainEnd) {
            notebook.always.add(notebook.note(
                {"unread-call", Severity::Note,
                 fmt::format("The statement around this {} could not be read, so it is left out.",
                             notebook.textOf(token.span)),
                 "Write it as a plain statement of its own.", token.span.line}));
        }
    }
    return calls;
}

/// Others would have the whole program refused for the sake of a later picture.
bool hasSoundNumbers(const Sighting& sighting) {
    const Factors factors(sighting.factors);
    return soundProduct(factors) && std::ranges::all_of(factors, [](const Factor& factor) {
               return soundProduct({&factor, 1}).has_value();
           });
}

LaterPicture pictureAfter(const std::optional<Input>& input, Notebook& notebook) {
    const std::string label = input ? notebook.textOf(input->label->span) : "";
    const bool menu = input && input->listener.kind == Listener::Kind::Menu;
    std::string word = label.substr(label.find("KEY_") == std::string::npos ? 0 : label.find("KEY_") + 4);
    word = label == "' '" ? "space" : word;
    std::erase_if(word, [](char c) { return std::isalnum(static_cast<unsigned char>(c)) == 0; });
    LaterPicture picture{
        .name = input ? fmt::format("after-{}{}{}", menu ? "menu" : "key", word.empty() ? "" : "-", word)
                      : "later",
        .guessed = !input,
        .always = notebook.always};
    picture.always.add(notebook.note(
        {"later-picture", Severity::Note,
         input ? fmt::format("This is the picture after the {} {}.", menu ? "menu's entry" : "key", label)
               : "This is not the program's first picture, but one that it may draw later.",
         "It is shown since the first picture does not use this camera.",
         input ? input->label->span.line : 0}));
    return picture;
}

/// Where no way to a picture was found, the camera calls are all that there is to show.
std::vector<Sighting> camerasAlone(Graphics& graphics, Notebook& notebook) {
    std::vector<Sighting> sightings = graphics.finish();
    std::erase_if(sightings, [](const Sighting& any) { return !hasSoundNumbers(any); });
    LaterPicture picture{.name = "unreached", .guessed = true};
    picture.always.add(notebook.assumption(
        0, "No way to a picture was found, so the program's camera calls are shown by themselves.",
        "To have them judged, paste them with what they draw."));
    const auto shared = std::make_shared<const LaterPicture>(std::move(picture));
    for (Sighting& sighting : sightings) {
        sighting.later = shared;
    }
    return sightings;
}

/// Follows a program again and again, until its camera calls are all in a picture or the steps are used up.
class LaterRuns {
public:
    LaterRuns(const Program& program, const Preprocessed& expanded, Notebook& notebook, CallNodes& goals)
        : program_(program), expanded_(expanded), notebook_(notebook), goals_(goals),
          outline_(program, notebook.language) {}

    void addTo(std::vector<Sighting>& sightings, std::span<const Listener> listeners) {
        constexpr std::size_t mostInputs = 8;
        constexpr int mostGuesses = 3;
        if (!outline_.isWhole()) {
            return; // What a fragment does next is not in it.
        }
        Route route(program_, outline_, goals_, notebook_);
        const std::vector<Input> inputs = route.inputsFor(listeners);
        for (std::size_t i = 0; i < std::min(inputs.size(), mostInputs) && !goals_.empty(); ++i) {
            follow({&route, inputs[i]}, sightings);
        }
        for (int i = 0; i < mostGuesses && !goals_.empty(); ++i) {
            const Route rest(program_, outline_, goals_, notebook_);
            if (!isInUse(rest) || !follow({&rest}, sightings)) {
                break;
            }
        }
    }

private:
    /// A function that nothing names is never run, whatever the input.
    [[nodiscard]] bool isInUse(const Route& route) const {
        return route.leads(*program_.top) ||
               std::ranges::any_of(outline_.entryPoints(), [&](const auto& entry) {
                   return entry.first == Outline::Duty::Main && route.leads(*entry.second);
               });
    }

    /// Gives whether it came to a picture with one of the goals, which are then struck off.
    bool follow(const Detour& detour, std::vector<Sighting>& sightings) {
        if (notebook_.runsLow()) {
            return false;
        }
        notebook_.always = {};
        notebook_.window = canvas_;
        Run run(program_, expanded_, notebook_, detour);
        std::vector<Sighting>& seen = run.sightings;
        std::erase_if(seen, [&](const Sighting& sighting) {
            notebook_.spend(sighting.factors.size() + goals_.size());
            const CameraStatements used({&sighting, 1});
            // A camera that draws nothing is worth a view only where there is no other.
            return (!sighting.drawn && !sightings.empty()) || sighting.offscreen ||
                   !hasSoundNumbers(sighting) ||
                   std::ranges::none_of(goals_, [&](const Node* goal) { return used.hold(goal->span); });
        });
        if (seen.empty()) {
            return false;
        }
        const auto picture = std::make_shared<const LaterPicture>(pictureAfter(detour.input, notebook_));
        const CameraStatements used(seen);
        std::unordered_set<std::string_view> heardOf;
        for (const Node* goal : goals_) {
            heardOf.insert(used.hold(goal->span) ? (*goal)[0].word : "");
        }
        std::erase_if(goals_, [&](const Node* goal) {
            return used.hold(goal->span) ||
                   (heardOf.contains((*goal)[0].word) && run.interpreter.passedOver((*goal)[0].span.end));
        });
        for (Sighting& sighting : seen) {
            sighting.later = picture;
            sightings.push_back(std::move(sighting));
        }
        return true;
    }

    const Program& program_;
    const Preprocessed& expanded_;
    Notebook& notebook_;
    CallNodes& goals_;
    Outline outline_;
    std::optional<dvec2> canvas_ = notebook_.window;
};

} // namespace

std::vector<Sighting> nextFrameOf(const Preprocessed& expanded, Notebook& notebook) {
    const Program program = parsed(expanded.tokens, notebook.language);
    return Run(program, expanded, notebook, Detour()).sightings;
}

std::vector<Sighting> picturesOf(const Preprocessed& expanded, std::size_t mainEnd, Notebook& notebook) {
    constexpr std::size_t mostGoals = 32;
    const std::optional<dvec2> canvas = notebook.window;
    const Program program = parsed(expanded.tokens, notebook.language);
    const std::unique_ptr<Run> run = firstPicture(program, expanded, notebook);
    Interpreter& interpreter = run->interpreter;
    std::vector<Sighting> sightings = std::move(run->sightings);
    CallNodes unused = unfollowedCalls(expanded.tokens, program, interpreter, CameraStatements(sightings),
                                       mainEnd, notebook);
    // A header may hold many that the program has no use for, so the main text's come first.
    const auto inMain = [mainEnd](const Node* call) { return call->span.begin < mainEnd; };
    std::ranges::stable_partition(unused, inMain);
    const CallNodes spare(unused.begin() + static_cast<std::ptrdiff_t>(std::min(unused.size(), mostGoals)),
                          unused.end());
    unused.resize(unused.size() - spare.size());
    if (!unused.empty()) {
        const Notebook::Aside aside(notebook);
        try {
            notebook.window = canvas;
            LaterRuns(program, expanded, notebook, unused).addTo(sightings, interpreter.listeners());
            for (const Node* call : unused) {
                interpreter.tryAlone(*call);
            }
            if (sightings.empty()) {
                sightings = camerasAlone(run->graphics, notebook);
            }
        } catch (const Refusal&) { // NOLINT(bugprone-empty-catch): what is left gets its note below.
        }
    }
    unused.insert(unused.end(), spare.begin(), spare.end());
    std::unordered_set<std::string_view> told;
    for (const Node* call : unused) {
        if (!inMain(call) ||
            (interpreter.passedOver((*call)[0].span.end) && !told.insert((*call)[0].word).second)) {
            continue;
        }
        notebook.always.add(notebook.note(
            {"unused-call", Severity::Note,
             fmt::format("Frusta did not reach this {} on its way to a picture, so it is left out.",
                         (*call)[0].word),
             "Paste it by itself to see it.", (*call)[0].span.line}));
    }
    return sightings;
}

} // namespace frusta::code
