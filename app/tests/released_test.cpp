#include "base/limits.h"
#include "base/text.h"
#include "scene/carried_scene.h"
#include "tests/process.h"

#include <nlohmann/json.hpp>

#include <sstream>

// The two promises, held against files that a release wrote. Those files are never written again.
namespace frusta::test {
namespace {

using Report = nlohmann::json;

/// Each scene and figure. Beside NAME lies NAME.json, the report that the same release gave for it.
std::vector<Path> releasedFiles() {
    std::vector<Path> files;
    for (const auto& entry :
         std::filesystem::recursive_directory_iterator(FRUSTA_SOURCE "/app/tests/released")) {
        if (entry.is_regular_file() && endingOf(entry.path()) != ".json") {
            files.push_back(entry.path());
        }
    }
    return files;
}

/// A report may gain fields, and its sentences may be reworded. All else stays.
void expectStillSaid(const Report& old, const Report& now, const std::string& place) {
    if (old.is_object()) {
        for (const auto& [key, value] : old.items()) {
            ASSERT_TRUE(now.contains(key)) << place << "." << key;
            if (key != "message" && key != "fix") {
                expectStillSaid(value, now[key], fmt::format("{}.{}", place, key));
            }
        }
    } else if (old.is_array()) {
        ASSERT_EQ(now.size(), old.size()) << place;
        for (std::size_t i = 0; i < old.size(); ++i) {
            expectStillSaid(old[i], now[i], fmt::format("{}.{}", place, i));
        }
    } else if (old.is_number()) {
        EXPECT_NEAR(now.get<double>(), old.get<double>(), 1e-9 * (1 + std::abs(old.get<double>()))) << place;
    } else {
        EXPECT_EQ(now, old) << place;
    }
}

TEST(Released, EachSceneAndFigureOpensWhole) {
    EXPECT_GE(releasedFiles().size(), 31);
    for (const Path& file : releasedFiles()) {
        const std::string bytes = readBytes(file, limits::sceneBytes);
        const Outcome outcome = runFrusta(Folder(), {"print", utf8Of(file), "--as", "toml"});
        EXPECT_EQ(outcome.err, "");
        std::istringstream lines(endingOf(file) == ".toml" ? bytes : carriedText(bytes));
        std::size_t place = 0;
        for (std::string line; std::getline(lines, line);) {
            if (!line.starts_with('#') && !line.starts_with("format =")) {
                place = outcome.out.find(line, place);
                ASSERT_NE(place, std::string::npos) << file << " lost " << line;
            }
        }
    }
}

TEST(Released, EachReportStillSaysWhatItSaid) {
    for (const Path& file : releasedFiles()) {
        Report old = Report::parse(readBytes(Path(file) += ".json", limits::sceneBytes));
        if (file.filename() == "observed-turntable.toml") {
            // That release showed the camera tilted instead of the scene, which was wrong.
            old["views"][4]["turntable"] = old["views"][3]["turntable"];
        }
        const Report now = Report::parse(runFrusta(Folder(), {"inspect", "--json", utf8Of(file)}).out);
        expectStillSaid(old, now, utf8Of(file.filename()));
    }
}

} // namespace
} // namespace frusta::test
