#include "code/reader.h"

#include "base/limits.h"
#include "base/numbers.h"
#include "base/text.h"
#include "code/assembly.h"
#include "code/first_picture.h"
#include "code/matrices/pasted_calibration.h"
#include "code/matrices/pasted_matrix.h"
#include "code/matrices/printed_numbers.h"
#include "code/pictures.h"
#include "code/text/languages.h"
#include "code/text/modules.h"

#include <algorithm>
#include <future>
#include <sstream>
#include <utility>

namespace frusta::code {
namespace {

Value definedValue(std::string_view text, Heap& heap) {
    if (text == "true" || text == "false" || text == "True" || text == "False") {
        return {Number{text.size() == 4 ? 1.0 : 0.0, true}};
    }
    std::string plain(text);
    std::erase_if(plain, [](char c) { return std::string_view("()[]{}").find(c) != std::string_view::npos; });
    std::vector<Value> items;
    std::istringstream parts(plain);
    for (std::string part; std::getline(parts, part, ',');) {
        const std::size_t slash = part.find('/');
        const auto number = [](const std::string& word) {
            return parseNumber(word.ends_with('f') ? word.substr(0, word.size() - 1) : word)
                .value_or(infinity);
        };
        items.push_back({Number{slash == std::string::npos
                                    ? number(part)
                                    : number(part.substr(0, slash)) / number(part.substr(slash + 1))}});
    }
    const bool sound = std::ranges::all_of(
        items, [](const Value& item) { return std::abs(item.as<Number>()->value) <= limits::magnitude; });
    if (!sound || (items.size() != 1 && items.size() != 3)) {
        throw Error("the value must be a number with a decimal point, three numbers with commas between "
                    "them, true or false.");
    }
    return items.size() == 1 ? items[0] : heap.list(items);
}

void readDefines(const std::string& defines, Notebook& notebook) {
    std::istringstream lines(defines);
    for (std::string line; std::getline(lines, line);) {
        const std::size_t equals = line.rfind('=');
        try {
            if (equals == std::string::npos || equals == 0) {
                throw Error("write NAME=VALUE, as in width=800.");
            }
            notebook.defines[std::string(trimmed(line.substr(0, equals)))] =
                definedValue(trimmed(std::string_view(line).substr(equals + 1)), notebook.heap);
        } catch (const Error& error) {
            throw Refusal(0, fmt::format("--define {}: {}", line, error.what()));
        }
    }
}

/// Gives the notebook the shaders, and the size of a page's canvas.
void noteSurroundings(const Dossier& dossier, Notebook& notebook) {
    std::set<std::size_t> known;
    const auto add = [&](const std::string& name, const Span& span) {
        // One that is named in many ways must not be copied without end.
        if (known.insert(span.begin).second) {
            notebook.shaders.try_emplace(
                name, Text{std::string(dossier.text().substr(span.begin, span.end - span.begin)), span});
        }
    };
    for (const Dossier::File& file : dossier.files()) {
        notebook.window = notebook.window ? notebook.window : file.wrapping.canvas;
        for (const Unwrapped::Part& shader : file.wrapping.shaders) {
            add(shader.name, shader.span);
        }
        for (const NamedFile& reference : file.references) {
            if (const auto* shader =
                    reference.kind == NamedFile::Kind::Shader ? dossier.find(reference, file) : nullptr) {
                add(reference.path, shader->span);
            }
        }
    }
}

Preprocessed programTokens(const Dossier& dossier, const Notebook& notebook) {
    std::set<std::string_view> given;
    for (const auto& define : notebook.defines) {
        given.insert(define.first);
    }
    return notebook.language == Language::C ? preprocessed(dossier, given) : joinedModules(dossier);
}

/// If the text has a camera call after all, says why nothing came of it.
void refuseForCall(const std::vector<Token>& tokens, const Preprocessed& expanded, const Notebook& notebook) {
    const auto call = std::ranges::adjacent_find(tokens, [](const Token& name, const Token& next) {
        return name.isName() && next.is("(") && isCameraCall(name.text);
    });
    if (call == tokens.end()) {
        return;
    }
    const bool kept =
        std::ranges::any_of(expanded.tokens, [&](const Token& any) { return any.text == call->text; });
    throw Refusal(call->span.line, kept ? fmt::format("Frusta found no picture that comes of this {}. Paste "
                                                      "the lines that set up the camera by themselves.",
                                                      notebook.textOf(call->span))
                                        : fmt::format("this {} is switched off by #if, or is in a macro that "
                                                      "is not used, and there is no other camera call.",
                                                      notebook.textOf(call->span)));
}

/// How a program is followed once more, to see whether a finding lasts.
struct Rerun {
    std::optional<Trial> trial;
    bool nextFrame = false;
    bool resizesFirst = false;
};

std::vector<Sighting> sightingsIn(const Dossier& dossier, const Preprocessed& expanded, const Rerun& rerun,
                                  Notebook& notebook) {
    const std::vector<Token>& tokens = dossier.main().tokens;
    if (auto calibration = isCode(tokens) ? std::nullopt : pastedCalibration(tokens, false, notebook)) {
        return {std::move(*calibration)};
    }
    if (auto matrix = pastedMatrix(tokens, notebook)) {
        return {std::move(*matrix)};
    }
    noteSurroundings(dossier, notebook);
    std::vector<Sighting> sightings = rerun.nextFrame
                                          ? nextFrameOf(expanded, notebook)
                                          : picturesOf(expanded, dossier.main().span.end, notebook);
    if (sightings.empty()) {
        if (auto calibration = pastedCalibration(tokens, true, notebook)) {
            return {std::move(*calibration)};
        }
        for (const std::size_t index : notebook.always.remarks()) {
            if (const Finding& finding = notebook.remark(index).finding;
                finding.id == "unread-call" || finding.id == "unused-call") {
                throw Refusal(finding.line, finding.message + " There is no other camera call.");
            }
        }
        refuseForCall(tokens, expanded, notebook);
        refuseForCall(expanded.tokens, expanded, notebook);
        throw Refusal(0, "there is no camera call here, such as gluLookAt or glm::perspective, and Frusta "
                         "finds neither a matrix of 16 numbers nor a calibration in it.");
    }
    return sightings;
}

Scene sceneIn(Source source, const Rerun& rerun);

LazyScene whenWanted(const std::shared_ptr<const Source>& source, const Rerun& rerun) {
    const auto read = [source, rerun]() -> std::shared_ptr<const Scene> {
        try {
            return std::make_shared<const Scene>(sceneIn(*source, rerun));
        } catch (const Error&) {
            return nullptr;
        }
    };
    return [later = std::async(std::launch::deferred, read).share()] { return later.get(); };
}

void addReruns(Reading& reading, const Source& source, const Notebook& notebook) {
    const auto shared = std::make_shared<const Source>(source);
    if (notebook.animates) {
        reading.nextFrame = whenWanted(shared, {.nextFrame = true, .resizesFirst = notebook.resizesFirst});
    }
    std::uint32_t seed = 1;
    // The times are spread so that they make sense as seconds and as milliseconds.
    for (const double time : {0, 1, 3, 8, 47, 430, 2'900, 31'000}) {
        seed = seed * 2'654'435'761U + 1;
        if (notebook.varies()) {
            reading.trials.push_back(whenWanted(shared, {Trial{time, seed}}));
        }
    }
}

Assembly assemblyOf(const Dossier& dossier, const Source& source, const Rerun& rerun) {
    constexpr std::size_t mostStepsToRepeat = 500'000;
    Notebook notebook(dossier.text(), dossier.language(), rerun.trial);
    notebook.resizesFirst = rerun.resizesFirst;
    readDefines(source.defines, notebook);
    try {
        const Preprocessed expanded = programTokens(dossier, notebook);
        Assembly assembly = assembled(sightingsIn(dossier, expanded, rerun, notebook), notebook);
        if (!rerun.trial && !rerun.nextFrame &&
            notebook.spentInAll() + dossier.text().size() <= mostStepsToRepeat) {
            addReruns(assembly.reading, source, notebook);
        }
        return assembly;
    } catch (const Refusal& refusal) {
        Finding place{.message = refusal.what(), .line = refusal.line};
        locate(place, dossier.fileStarts());
        throw place.file.empty()
            ? Refusal(place.line, place.message)
            : Refusal(0, fmt::format("{}:{}: {}", place.file, place.line, place.message));
    }
}

Scene sceneIn(Source source, const Rerun& rerun) {
    source.reading.reset();
    const Dossier dossier(source);
    Assembly assembly = assemblyOf(dossier, source, rerun);
    assembly.reading.fileStarts = dossier.fileStarts();
    try {
        validate(assembly.scene);
    } catch (const SceneFlaw& flaw) {
        throw Refusal(0, flaw.what());
    }
    source.reading = std::make_shared<const Reading>(std::move(assembly.reading));
    assembly.scene.source = std::move(source);
    return std::move(assembly.scene);
}

} // namespace

std::optional<Language> languageOfFile(const Path& path) {
    return languageOfEnding(endingOf(path));
}

Scene sceneFromCode(Source source) {
    return sceneIn(std::move(source), {});
}

void reread(Scene& scene) {
    Scene read = sceneFromCode(*scene.source);
    const std::size_t ownViews = read.views.size();
    for (View view : scene.views) {
        if (!view.observes.empty() && !findView(read, view.name) && !findObject(read, view.name) &&
            read.views.size() < limits::views) {
            view.observes = findView(read, view.observes) ? view.observes : read.views[ownViews - 1].name;
            view.compare = view.cameraFrom = view.projectionFrom = view.sizeFrom = "";
            read.views.push_back(view);
            read.layout.reset();
        }
    }
    for (Object& object : read.objects) {
        const auto old = object.assumed ? findObject(scene, object.name) : std::nullopt;
        if (old && std::holds_alternative<Model>(scene.objects[*old].shape)) {
            object = scene.objects[*old];
        }
    }
    scene.layout = read.layout;
    scene.objects = std::move(read.objects);
    scene.views = std::move(read.views);
    scene.source = std::move(read.source);
    if (scene.trace && !scene.trace->object.empty() && !findObject(scene, scene.trace->object)) {
        scene.trace.reset();
    }
}

} // namespace frusta::code
