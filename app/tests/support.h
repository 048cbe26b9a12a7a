#pragma once

#include "camera/formulas.h"
#include "diagnose/survey.h"

#include <gtest/gtest.h>

// What tests of every kind share.

namespace frusta::test {

/// A matrix written as on paper.
dmat4 fromRows(const dvec4& a, const dvec4& b, const dvec4& c, const dvec4& d = {0, 0, 0, 1});

/// The matrix that the formulas come to.
dmat4 valueOf(const Formulas& formulas);

/// Each number may be off by `tolerance`, times its size where that is over 1.
testing::AssertionResult same(const std::optional<dmat4>& got, const std::optional<dmat4>& wanted,
                              double tolerance = 1e-9);
testing::AssertionResult same(const dvec3& got, const dvec3& wanted, double tolerance = 1e-9);
testing::AssertionResult holds(std::string_view text, std::string_view part);

/// The message of the Error that `action` throws.
std::string errorOf(const std::function<void()>& action);

/// The scene in `toml`, after `settings`.
Scene sceneOf(std::string_view toml, const std::vector<std::string>& settings = {});

/// The course example of a snowman, seen from the side in 600x400.
inline constexpr std::string_view snowman = R"(
[[object]]
name = "body"
shape = "sphere"
radius = 10
transform = [{ translate = [0, 10, 0] }]
[[object]]
name = "head"
shape = "sphere"
radius = 5
transform = [{ translate = [0, 25, 0] }]
[[object]]
name = "nose"
shape = "cone"
radius = 2
height = 5
color = "#e8833a"
transform = [{ translate = [2.5, 25, 0] }, { rotate = [90, 0, 1, 0] }]
[[view]]
name = "side"
camera = { type = "lookAt", eye = [30, 15, 0], center = [0, 15, 0], up = [0, 0, -1] }
projection = { type = "ortho", left = -15, right = 15, bottom = -10, top = 10, near = 20, far = 40 }
aspect_mode = "stretch"
)";

/// A new folder, removed with its content afterwards.
class Folder {
public:
    Folder();
    Folder(const Folder&) = delete;
    Folder& operator=(const Folder&) = delete;
    ~Folder();

    [[nodiscard]] const Path& path() const { return path_; }
    Path operator/(std::string_view name) const { return path_ / pathFromUtf8(name); }
    Path write(std::string_view name, std::string_view bytes) const;
    [[nodiscard]] std::string read(std::string_view name) const;
    [[nodiscard]] std::vector<std::string> names() const;

private:
    Path path_;
};

} // namespace frusta::test
