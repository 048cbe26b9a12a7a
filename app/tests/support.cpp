#include "tests/support.h"

#include "scene/scene_file.h"
#include "scene/settings.h"

#include <algorithm>
#include <fstream>
#include <random>
#include <sstream>

namespace frusta::test {
namespace {

bool close(double got, double wanted, double tolerance) {
    return std::abs(got - wanted) <= tolerance * std::max(1.0, std::abs(wanted));
}

} // namespace

dmat4 fromRows(const dvec4& a, const dvec4& b, const dvec4& c, const dvec4& d) {
    return glm::transpose(dmat4(a, b, c, d));
}

testing::AssertionResult same(const std::optional<dmat4>& got, const std::optional<dmat4>& wanted,
                              double tolerance) {
    if (!got || !wanted) {
        return testing::AssertionFailure() << "a matrix does not exist";
    }
    for (int i = 0; i < 16; ++i) {
        if (!close((*got)[i % 4][i / 4], (*wanted)[i % 4][i / 4], tolerance)) {
            return testing::AssertionFailure() << fmt::format("row {}, column {} is {}, not {}", i / 4, i % 4,
                                                              (*got)[i % 4][i / 4], (*wanted)[i % 4][i / 4]);
        }
    }
    return testing::AssertionSuccess();
}

testing::AssertionResult same(const dvec3& got, const dvec3& wanted, double tolerance) {
    return testing::AssertionResult(close(got.x, wanted.x, tolerance) && close(got.y, wanted.y, tolerance) &&
                                    close(got.z, wanted.z, tolerance))
           << fmt::format("({}, {}, {}) against ({}, {}, {})", got.x, got.y, got.z, wanted.x, wanted.y,
                          wanted.z);
}

testing::AssertionResult holds(std::string_view text, std::string_view part) {
    return testing::AssertionResult(text.find(part) != std::string_view::npos)
           << "looking for \"" << part << "\" in \"" << text.substr(0, 2000) << '"';
}

dmat4 valueOf(const Formulas& formulas) {
    dmat4 matrix(0);
    for (int i = 0; i < 16; ++i) {
        matrix[i % 4][i / 4] = formulas.rows[i / 4][i % 4].value;
    }
    return matrix;
}

std::string errorOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const Error& error) {
        return error.what();
    }
    return "(no error)";
}

Scene sceneOf(std::string_view toml, const std::vector<std::string>& settings) {
    Progress progress;
    ModelSource models({}, progress);
    Scene scene = readScene(toml, "test.toml", models);
    applySettings(scene, settings, models);
    return scene;
}

Folder::Folder()
    : path_(std::filesystem::canonical(std::filesystem::temp_directory_path()) /
            fmt::format("frusta-test-{:08x}", std::random_device()())) {
    std::filesystem::create_directory(path_);
}

Folder::~Folder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

Path Folder::write(std::string_view name, std::string_view bytes) const {
    Path file = *this / name;
    std::filesystem::create_directories(file.parent_path());
    std::ofstream(file, std::ios::binary) << bytes;
    return file;
}

std::string Folder::read(std::string_view name) const {
    std::ostringstream bytes;
    bytes << std::ifstream(*this / name, std::ios::binary).rdbuf();
    return bytes.str();
}

std::vector<std::string> Folder::names() const {
    std::vector<std::string> names;
    for (const auto& entry : std::filesystem::directory_iterator(path_)) {
        names.push_back(utf8Of(entry.path().filename()));
    }
    std::ranges::sort(names);
    return names;
}

} // namespace frusta::test
