// Run as: frusta_fuzz FOLDER. The reader's test programs are written into FOLDER first, as seeds.

#include "base/text.h"
#include "code/reader.h"
#include "code/samples_test.h"
#include "code/write/rewriting.h"
#include "diagnose/survey.h"
#include "scene/scene_file.h"

#include <cstdlib>

using namespace frusta;

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerInitialize(int* count, char*** arguments) {
    const Path folder = (*arguments)[*count - 1];
    std::vector<std::string_view> seeds{test::fourViewports, test::glutSnowman, test::threeMeshes};
    seeds.insert(seeds.end(), test::sameCamera.begin(), test::sameCamera.end());
    for (const test::Mistake& mistake : test::mistakes) {
        seeds.push_back(mistake.text);
    }
    for (std::size_t i = 0; i < seeds.size() && std::filesystem::is_directory(folder); ++i) {
        writeWhole(folder / fmt::format("seed-{}", i), seeds[i]);
    }
    return 0;
}

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size) {
    try {
        const Scene scene = code::sceneFromCode({decodedText({bytes, size})});
        // Whatever is read can be saved and opened again; an Error from this is a fault.
        Progress progress;
        ModelSource models({}, progress);
        if (readScene(sceneText(scene, {}), "saved", models) != scene) {
            std::abort();
        }
        const Survey survey = scene.objects.size() < 20 ? surveyOf(scene, {}) : Survey();
        for (const auto& [view, finding] : allFindings(survey)) {
            if (!finding->edits.empty() || !finding->define.empty()) {
                static_cast<void>(code::sceneFromCode(code::withFix(*scene.source, *finding)));
                break;
            }
        }
    } catch (const code::Refusal&) {
        return 0;
    }
    return 0;
}
