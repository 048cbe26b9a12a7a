#include "opening/opening.h"

#include "base/limits.h"
#include "base/numbers.h"
#include "base/text.h"
#include "code/reader.h"
#include "code/text/languages.h"
#include "exercises/exercise.h"
#include "mesh/model_file.h"
#include "opening/figure_files.h"
#include "opening/program_files.h"
#include "opening/text_files.h"
#include "scene/file_cameras.h"
#include "scene/lessons.h"
#include "scene/scene_file.h"
#include "scene/settings.h"

#include <algorithm>

namespace frusta {
namespace {

constexpr double fittedRadius = 2.5;

Step zUpStep() {
    return rotateStep(-90, {1, 0, 0});
}

/// A misspelt name would otherwise be ignored.
void addDefines(Source& source, const std::vector<std::string>& defines) {
    for (const std::string& define : defines) {
        const std::string_view name = trimmed(std::string_view(define).substr(0, define.rfind('=')));
        const auto holdsName = [start = name.substr(0, name.find_first_of(" ([."))](const std::string& text) {
            return text.find(start) != std::string::npos;
        };
        const bool choosesReading =
            name == "reading" && source.reading && source.reading->views.contains("matrix");
        if (!choosesReading && !holdsName(source.text) &&
            std::ranges::none_of(source.files, holdsName, &CarriedFile::text) && source.reading &&
            std::ranges::count(source.reading->openNames, name, &OpenName::name) == 0) {
            std::vector<std::string_view> names;
            std::ranges::transform(source.reading->openNames, std::back_inserter(names), &OpenName::name);
            throw Error("--define {}: the code has no such name. {}", define, suggestion(name, names));
        }
        source.defines += (source.defines.empty() ? "" : "\n") + define;
    }
}

/// Reads the code that came with `scene`. A scene file keeps its own views unless there is something new to
/// read the code with.
void readSource(Scene& scene, const OpenRequest& request) {
    try {
        if (!scene.views.empty()) {
            scene.source->reading = code::sceneFromCode(*scene.source).source->reading;
        } else {
            code::reread(scene);
        }
        if (!request.defines.empty()) {
            addDefines(*scene.source, request.defines);
            code::reread(scene);
        }
    } catch (const code::Refusal& refusal) {
        if (scene.views.empty() || !request.defines.empty()) {
            throw Error("{}{}: {}", utf8Of(request.file.value_or("")),
                        refusal.line > 0 ? fmt::format(":{}", refusal.line) : "", refusal.what());
        }
    }
}

std::string standardInput(Progress& progress) {
    std::string bytes(limits::sceneBytes + 1, '\0');
    bytes.resize(std::fread(bytes.data(), 1, bytes.size(), stdin));
    if (bytes.empty()) {
        throw Error("standard input is empty.");
    }
    if (bytes.size() > limits::sceneBytes) {
        throw Error("standard input is larger than the limit of {} MB.", limits::sceneBytes >> 20);
    }
    return decodedAloud(std::move(bytes), "standard input", progress);
}

bool looksLikeScene(const std::string& text) {
    const std::string lines = "\n" + replaced(text, " ", "");
    return std::ranges::any_of(
        std::array{"\nformat=1\n", "\nformat=1\r", "\n[[view]]", "\n[[object]]", "\n[source]"},
        [&](const char* line) { return lines.find(line) != std::string::npos; });
}

Scene sceneOfProgram(Source source, const OpenRequest& request, Progress& progress) {
    source.files = filesOfProgram(source, request, progress);
    return {.source = std::move(source)};
}

Scene builtInScene(const OpenRequest& request) {
    if (const auto name = exerciseNamed(request.lesson.value_or(""))) {
        return exerciseOf(name->topic, name->seed, wordingIn(request.wording)).scene;
    }
    return request.lesson ? lessonScene(*request.lesson) : defaultScene();
}

/// A model takes the place of the objects of `scene`.
Scene sceneIn(const OpenRequest& request, Scene scene, Progress& progress) {
    const Path& file = *request.file;
    if (isStandardInput(file)) {
        const std::string text = standardInput(progress);
        ModelSource models({}, progress);
        return looksLikeScene(text) ? readScene(text, "-", models)
                                    : sceneOfProgram({.text = text}, request, progress);
    }
    if (isSceneFile(file)) {
        ModelSource models(file.parent_path(), progress);
        return readScene(textOfFile(file, limits::sceneBytes, progress), utf8Of(file), models);
    }
    if (isFigureFile(file)) {
        ModelSource models(file.parent_path(), progress, true);
        return readScene(textInFigure(file), utf8Of(file), models);
    }
    if (const auto language = code::languageOfFile(file)) {
        return sceneOfProgram({textOfFile(file, limits::sceneBytes, progress), *language}, request, progress);
    }
    if (!isModelEnding(endingOf(file))) {
        checkReadable(file, limits::modelBytes);
        if (const std::string_view foreign = code::foreignLanguageNamed(replaced(endingOf(file), ".", ""));
            !foreign.empty()) {
            throw Error("{}: {}", utf8Of(file), code::adviceForForeign(foreign));
        }
        throw Error("{}: the ending is not that of a scene (.toml), a figure (.png, .svg, .pdf), source code "
                    "(.cpp, .java, .kt, .js, .py, .txt and others) or a model "
                    "(.obj, .stl, .ply, .gltf, .glb, "
                    ".off and others).{}",
                    utf8Of(file), noteOnFormats());
    }
    Object object = fittedObject(ModelSource({}, progress).load(file));
    scene.objects.clear();
    scene.trace.reset();
    object.name = unusedName(scene, object.name);
    scene.objects.push_back(std::move(object));
    return scene;
}

} // namespace

bool isStandardInput(const Path& path) {
    return path == "-";
}

bool isSceneFile(const Path& path) {
    return endingOf(path) == ".toml";
}

bool isFigureFile(const Path& path) {
    const std::string ending = endingOf(path);
    return ending == ".png" || ending == ".svg" || ending == ".pdf";
}

Scene openScene(const OpenRequest& request, Progress& progress) {
    Scene scene = builtInScene(request);
    if (request.file) {
        if (request.lesson && !isModelEnding(endingOf(*request.file))) {
            throw Error("--lesson and {} each give a whole scene; only a model can go with a lesson.",
                        utf8Of(*request.file));
        }
        scene = sceneIn(request, scene, progress);
    }
    if (request.cameras) {
        if (!request.file || !isModelEnding(endingOf(*request.file))) {
            throw Error("--cameras is for a model file, whose cameras it opens as views.");
        }
        openFileCameras(scene, 0, progress);
    }
    if (scene.source) {
        readSource(scene, request);
    } else if (!request.defines.empty()) {
        throw Error("--define is for source code, and this scene has none.");
    }
    if (!request.includes.empty() &&
        !(request.file && (isStandardInput(*request.file) || code::languageOfFile(*request.file)))) {
        throw Error("--include is for a file of source code; a scene carries the files that were read.");
    }
    if (request.point) {
        scene.trace = Trace{.point = *request.point};
    }
    for (Object& object : scene.objects) {
        if (request.zUp && !request.cameras) {
            standUpright(object);
        }
    }
    ModelSource models({}, progress);
    applySettings(scene, request.settings, models);
    return scene;
}

std::optional<CarriedChoices> choicesBehind(const OpenRequest& request) {
    return request.file && isFigureFile(*request.file) ? carriedChoices(textInFigure(*request.file))
                                                       : std::nullopt;
}

Object fittedObject(const Model& model) {
    const std::string stem(trimmed(decodedText(utf8Of(model.path.stem()))));
    Object object{.name = stem.empty() ? "model" : stem, .shape = model};
    const Box& bounds = model.mesh->bounds;
    const double scale =
        std::min(bounds.radius() > 0 ? fittedRadius / bounds.radius() : 1, limits::magnitude);
    const dvec3 center = model.mesh->origin + bounds.center();
    // The file's floats have seven digits; more than that in the steps would only be noise to read.
    object.transform = {scaleStep(dvec3(rounded(scale, scale, 7))),
                        translateStep(rounded(-center, bounds.radius(), 7))};
    setZUp(object, model.mesh->file.up == UpAxis::Z);
    return object;
}

void standUpright(Object& object) {
    if (const auto* model = std::get_if<Model>(&object.shape);
        model != nullptr && model->mesh->file.up != UpAxis::Turned) {
        setZUp(object, true);
    }
}

bool isZUp(const Object& object) {
    return std::ranges::count(object.transform, zUpStep()) > 0;
}

void setZUp(Object& object, bool zUp) {
    std::vector<Step>& steps = object.transform;
    if (!zUp) {
        std::erase(steps, zUpStep());
    } else if (!isZUp(object)) {
        // The turn comes after the steps that centre the model, and before any that place it.
        const bool fitted = steps.size() >= 2 && steps.back().kind == Step::Kind::Translate &&
                            steps[steps.size() - 2].kind == Step::Kind::Scale;
        steps.insert(steps.end() - (fitted ? 2 : 0), zUpStep());
    }
}

} // namespace frusta
