#include "exercises/exercise.h"

#include "base/text.h"
#include "exercises/pictures.h"
#include "exercises/rules.h"
#include "exercises/working.h"
#include "scene/scene_file.h"
#include "tests/fixed_function.h"
#include "tests/support.h"
#include "text/formula.h"
#include "text/letters.h"

#include <regex>
#include <set>

// Each exercise is worked by Mesa and GLU from the numbers in the words of its question.
namespace frusta::test {
namespace {

constexpr std::uint32_t seedsOfEachTopic = 200;

/// An exercise as a student has it, with its key.
struct SetQuestion {
    SetQuestion(std::string_view topic, std::uint32_t seed)
        : exercise(exerciseOf(topic, seed, wording)),
          answers(answersOf(task(), situationOf(exercise.scene, task()), wording)) {
        static const std::regex number(R"((-?)(\d+\.?\d*)?(\\sqrt\{(\d)\})?(/(\d+))?)");
        const std::string& question = task().question;
        for (const Letter& letter : lettersOf(question, true)) {
            const std::string formula =
                letter.formula ? question.substr(letter.begin, letter.end - letter.begin) : "";
            for (std::sregex_iterator found(formula.begin(), formula.end(), number), end; found != end;
                 ++found) {
                const auto part = [&found](int group) {
                    return (*found)[group].matched ? std::stod((*found)[group]) : 1;
                };
                if ((*found)[2].matched || (*found)[4].matched) {
                    numbers.push_back(((*found)[1] == "-" ? -1 : 1) * part(2) * std::sqrt(part(4)) / part(6));
                }
            }
        }
    }

    [[nodiscard]] const Task& task() const { return exercise.task(); }
    [[nodiscard]] bool says(std::string_view words) const {
        return task().question.find(words) != std::string::npos;
    }

    /// The next of the question's numbers.
    double take() { return numbers.at(taken++); }
    dvec3 takeVector() { return dvec3{take(), take(), take()}; }
    dmat4 takeLookAt() {
        const std::array vectors{takeVector(), takeVector(), takeVector()};
        return gluView(vectors[0], vectors[1], vectors[2]);
    }

    [[nodiscard]] const Answer& answer(std::string_view name) const { return answers.at(placeOf(name)); }
    [[nodiscard]] double number(std::string_view name) const { return answer(name).value.at(0); }
    [[nodiscard]] dvec3 vector(std::string_view name) const {
        return {number(name), answer(name).value.at(1), answer(name).value.at(2)};
    }
    [[nodiscard]] std::string choice(std::string_view name) const { return answer(name).text(); }

    /// The key's own answers as it rounds them, but for those that are given.
    [[nodiscard]] Marking marked(const std::map<std::string, std::vector<double>>& given = {},
                                 bool onlyThose = false) const {
        std::vector<Reply> replies = blankReplies(answers);
        for (std::size_t i = 0; i < answers.size(); ++i) {
            if (onlyThose && !given.contains(answers[i].name)) {
                continue;
            }
            const std::vector<double>& value =
                given.contains(answers[i].name) ? given.at(answers[i].name) : answers[i].value;
            replies[i].choice =
                answers[i].isChosen() ? std::optional(static_cast<std::size_t>(value[0])) : std::nullopt;
            for (std::size_t cell = 0; cell < replies[i].cells.size(); ++cell) {
                replies[i].cells[cell] = fmt::format("{:.3f}", value.at(cell));
            }
        }
        return markedWork(exercise.scene, task(), replies, wording);
    }

    /// What is said of that one wrong answer.
    [[nodiscard]] std::string hintFor(const std::string& name, const std::vector<double>& value) const {
        const Marking marking = marked({{name, value}}, true);
        EXPECT_FALSE(marking.parts.at(placeOf(name)).right) << name;
        return marking.message;
    }

    static dmat4 gluView(const dvec3& eye, const dvec3& center, const dvec3& up) {
        return FixedFunction::matrixAfter(
            [&] { gluLookAt(eye.x, eye.y, eye.z, center.x, center.y, center.z, up.x, up.y, up.z); });
    }

    [[nodiscard]] std::size_t placeOf(std::string_view name) const {
        return static_cast<std::size_t>(std::ranges::find(answers, name, &Answer::name) - answers.begin());
    }

    static inline const Wording wording;
    Exercise exercise;
    std::vector<Answer> answers;
    std::vector<double> numbers;
    std::size_t taken = 0;
};

constexpr double asFloats = 1e-5;

std::vector<double> listFrom(const dvec3& vector) {
    return {vector.x, vector.y, vector.z};
}

std::vector<double> listFrom(const dmat4& matrix) {
    const dmat4 rows = glm::transpose(matrix);
    return {&rows[0][0], &rows[0][0] + 16};
}

dmat4 matrixFrom(std::span<const double> cells) {
    dmat4 rows(0);
    std::ranges::copy(cells.first(16), &rows[0][0]);
    return glm::transpose(rows);
}

dmat4 glVolume(bool parallel, const Volume& v) {
    return FixedFunction::matrixAfter(
        [&] { (parallel ? glOrtho : glFrustum)(v.left, v.right, v.bottom, v.top, v.zNear, v.zFar); });
}

dmat4 gluLens(const Perspective& p) {
    return FixedFunction::matrixAfter([&] { gluPerspective(p.fovy, p.aspect, p.zNear, p.zFar); });
}

dmat4 glOrbit(const Euler& euler) {
    return FixedFunction::matrixAfter([&] {
        glTranslated(0, 0, -euler.distance);
        glRotated(-euler.roll, 0, 0, 1);
        glRotated(euler.pitch, 1, 0, 0);
        glRotated(-euler.yaw, 0, 1, 0);
        glTranslated(-euler.center.x, -euler.center.y, -euler.center.z);
    });
}

void expectNothingDegenerate(const SetQuestion& paper) {
    const Scene& scene = paper.exercise.scene;
    EXPECT_EQ(flawOf(scene, paper.task()), std::nullopt);
    EXPECT_EQ(sceneOf(sceneText(scene, {})), scene);
    for (const Diagnosis& diagnosis : surveyOf(scene, {}).diagnoses) {
        EXPECT_EQ(diagnosis.verdict, Verdict::Sound) << diagnosis.findings.at(0).message;
    }
    const std::string solution = solutionOf(scene, paper.task(), SetQuestion::wording);
    EXPECT_GT(solution.size(), 60);
    EXPECT_EQ(mistakeIn(paper.task().question + paper.task().hint + solution), std::nullopt);
    EXPECT_TRUE(paper.marked().solved) << paper.marked().message;
    for (const Answer& answer : paper.answers) {
        std::vector<double> wrong = answer.value;
        wrong[0] = answer.isChosen() ? std::fmod(wrong[0] + 1, answer.choices.size()) : wrong[0] + 3;
        wrong.back() += answer.value.size() > 1 ? 5 : 0;
        // Many an up is right, so that has tests of its own.
        EXPECT_TRUE(answer.name == "up" || !paper.marked({{answer.name, wrong}}).solved) << answer.name;
    }
}

void forEachSeedOf(std::string_view topic, std::size_t leastDistinct,
                   const std::function<void(SetQuestion&)>& check) {
    const FixedFunction mesa;
    std::set<std::string> distinct;
    for (std::uint32_t seed = 0; seed < seedsOfEachTopic && !testing::Test::HasFailure(); ++seed) {
        SetQuestion paper(topic, seed);
        SCOPED_TRACE(fmt::format("{}-{}: {}", topic, seed, paper.task().question));
        expectNothingDegenerate(paper);
        check(paper);
        distinct.insert(sceneText(paper.exercise.scene, {}));
    }
    EXPECT_GE(distinct.size(), leastDistinct);
}

TEST(Exercises, TheAxesAndVAreThoseOfGluLookAt) {
    forEachSeedOf("uvn", 190, [](SetQuestion& paper) {
        const std::array given{paper.takeVector(), paper.takeVector(), paper.takeVector()};
        const auto& [eye, center, up] = given;
        const dmat4 view = SetQuestion::gluView(eye, center, up);
        EXPECT_TRUE(same(matrixFrom(paper.answer("V").value), view, asFloats));
        const dvec3 n = rowOf(view, 2);
        EXPECT_TRUE(same(paper.vector("u"), rowOf(view, 0), asFloats));
        EXPECT_TRUE(same(paper.vector("v"), rowOf(view, 1), asFloats));
        EXPECT_TRUE(same(paper.vector("n"), n, asFloats));

        const dvec3 side = glm::cross(up, n);
        const dmat4 turn{dmat3(view)};
        EXPECT_TRUE(holds(paper.hintFor("u", listFrom(side)), "not normalised"));
        EXPECT_TRUE(holds(paper.hintFor("u", listFrom(side / glm::length(up))), "not normalised"));
        EXPECT_TRUE(
            holds(paper.hintFor("V", listFrom(dmat4(glm::transpose(dmat3(side, glm::cross(n, side), n))) *
                                              translation(-eye))),
                  "not normalised"));
        EXPECT_TRUE(holds(paper.hintFor("n", listFrom(eye - center)), "not normalised"));
        EXPECT_TRUE(holds(paper.hintFor("V", listFrom(translation(-eye) * turn)), "T \\cdot R"));
        EXPECT_TRUE(holds(paper.hintFor("V", listFrom(turn * translation(eye))), "sign"));
        EXPECT_TRUE(holds(paper.hintFor("n", listFrom(-n)), "sign"));
        EXPECT_TRUE(holds(paper.hintFor("v", listFrom(up)), "taking up for"));
        EXPECT_TRUE(holds(paper.hintFor("V", listFrom(glm::transpose(view))), "transpose"));
    });
}

TEST(Exercises, TheStepsGiveTheMatrixOfTheLookAt) {
    forEachSeedOf("steps", 190, [](SetQuestion& paper) {
        const dvec3 center(paper.numbers[3], paper.numbers[4], paper.numbers[5]);
        const Euler found{center, paper.number("distance"), paper.number("yaw"), paper.number("pitch"),
                          paper.number("roll")};
        EXPECT_TRUE(same(glOrbit(found), paper.takeLookAt(), asFloats));
        EXPECT_LT(std::max({2 * std::abs(found.pitch), std::abs(found.yaw), std::abs(found.roll)}), 179);

        const Euler overTheTop{center, found.distance, found.yaw + 180, 180 - found.pitch, found.roll - 180};
        ASSERT_TRUE(same(glOrbit(overTheTop), glOrbit(found), asFloats));
        EXPECT_TRUE(
            paper
                .marked(
                    {{"yaw", {overTheTop.yaw}}, {"pitch", {overTheTop.pitch}}, {"roll", {overTheTop.roll}}})
                .solved);
        EXPECT_TRUE(paper.marked({{"yaw", {found.yaw + 360}}}).solved);
        const char* turned = found.yaw != 0 ? "yaw" : "roll";
        EXPECT_TRUE(holds(paper.hintFor(turned, {-paper.number(turned)}), "sign"));
    });
}

TEST(Exercises, TheLookAtGivesTheMatrixOfTheSteps) {
    forEachSeedOf("look-at", 190, [](SetQuestion& paper) {
        const std::string& question = paper.task().question;
        const dmat4 view = FixedFunction::matrixAfter([&] {
            const dvec3 first = paper.takeVector();
            glTranslated(first.x, first.y, first.z);
            for (const std::size_t at : {question.find("R_"), question.rfind("R_")}) {
                const dvec3 axis = dmat3(1)[question[at + 2] - 'x'];
                glRotated(paper.take(), axis.x, axis.y, axis.z);
            }
            const dvec3 last = paper.takeVector();
            glTranslated(last.x, last.y, last.z);
        });
        const dvec3 eye = paper.vector("eye");
        const dvec3 back = eye - paper.vector("center");
        EXPECT_TRUE(same(SetQuestion::gluView(eye, eye - back, paper.vector("up")), view, asFloats));
        EXPECT_NEAR(glm::length(back), paper.take(), 1e-9);
        EXPECT_TRUE(same(paper.vector("up"), rowOf(view, 1), asFloats));

        const dvec3 slanted = 3.0 * paper.vector("up") + back;
        ASSERT_TRUE(same(SetQuestion::gluView(eye, eye - 0.5 * back, slanted), view, asFloats));
        EXPECT_TRUE(paper.marked({{"center", listFrom(eye - 0.5 * back)}, {"up", listFrom(slanted)}}).solved);
        EXPECT_FALSE(paper.marked({{"center", listFrom(eye + back)}}).solved);
        EXPECT_FALSE(paper.marked({{"up", listFrom(-slanted)}}).solved);
        EXPECT_TRUE(holds(paper.hintFor("eye", listFrom(-dvec3(view[3]))), "last column"));
    });
}

TEST(Exercises, TheEyeIsWhatTheEulerStepsTakeToTheOrigin) {
    forEachSeedOf("euler", 190, [](SetQuestion& paper) {
        Euler euler{paper.takeVector(), paper.take(), paper.take(), paper.take()};
        EXPECT_TRUE(same(transformed(glOrbit(euler), paper.vector("eye")), dvec3(0), asFloats));
        euler.yaw = -euler.yaw;
        EXPECT_TRUE(holds(paper.hintFor("eye", listFrom(dvec3(glm::inverse(glOrbit(euler))[3]))),
                          "yaw with the wrong sign"));
    });
}

TEST(Exercises, TheVertexLandsWhereGluProjectPutsIt) {
    forEachSeedOf("pixel", 190, [](SetQuestion& paper) {
        const dmat4 view = paper.takeLookAt();
        Perspective lens{paper.take(), paper.take(), paper.take(), paper.take()};
        const Rect viewport{{0, 0}, ivec2{paper.take(), paper.take()}};
        const dvec4 vertex(paper.takeVector(), 1);
        const dvec4 clip = gluLens(lens) * view * vertex;
        const dvec3 window = gluProjected(vertex, view, gluLens(lens), viewport);
        EXPECT_TRUE(same(paper.vector("point.eye"), view * vertex, asFloats));
        EXPECT_TRUE(same(paper.vector("point.clip"), clip, asFloats));
        EXPECT_NEAR(paper.answer("point.clip").value[3], clip.w, asFloats);
        EXPECT_TRUE(same(paper.vector("point.ndc"), clip / clip.w, asFloats));
        EXPECT_TRUE(same(
            {paper.number("point.pixel"), paper.answer("point.pixel").value[1], paper.number("point.depth")},
            window, asFloats));
        EXPECT_TRUE(viewport.contains(window) && window.z > 0 && window.z < 1);

        EXPECT_TRUE(holds(paper.hintFor("point.ndc", listFrom(dvec3(clip))), "no divide by"));
        EXPECT_TRUE(holds(paper.hintFor("point.pixel", {(clip.x + 1) * viewport.size.x / 2,
                                                        (clip.y + 1) * viewport.size.y / 2}),
                          "no divide by"));
        EXPECT_TRUE(
            holds(paper.hintFor("point.pixel", {window.x, viewport.size.y - window.y}), "the wrong edge"));
        const double shrink = std::tan(glm::radians(lens.fovy / 2)) / std::tan(glm::radians(lens.fovy));
        EXPECT_TRUE(holds(paper.hintFor("point.clip", {clip.x * shrink, clip.y * shrink, clip.z, clip.w}),
                          "not halved"));
    });
}

TEST(Exercises, TheFrustumHasTheMatrixOfThePerspective) {
    forEachSeedOf("frustum", 120, [](SetQuestion& paper) {
        const Perspective lens{paper.take(), paper.take(), paper.take(), paper.take()};
        const Volume sides{paper.number("left"),
                           paper.number("right"),
                           paper.number("bottom"),
                           paper.number("top"),
                           lens.zNear,
                           lens.zFar};
        EXPECT_TRUE(same(glVolume(false, sides), gluLens(lens), asFloats));
        // The tangent of 90 degrees is no number that anyone would type.
        if (lens.fovy != 90) {
            EXPECT_TRUE(
                holds(paper.hintFor("top", {lens.zNear * std::tan(glm::radians(lens.fovy))}), "not halved"));
        }
        EXPECT_TRUE(holds(paper.hintFor("top", {sides.top / lens.zNear}), "multiply by near"));
        EXPECT_TRUE(holds(paper.hintFor("left", {sides.right}), "sign"));
    });
}

TEST(Exercises, TheArgumentsGiveTheMatrixThatIsPrinted) {
    forEachSeedOf("matrix", 170, [](SetQuestion& paper) {
        const double zNear = paper.number("near");
        const double zFar = paper.number("far");
        const dmat4 made =
            paper.says("perspective")
                ? gluLens({paper.number("fovy"), paper.number("aspect"), zNear, zFar})
                : glVolume(paper.says("ortho"), {paper.number("left"), paper.number("right"),
                                                 paper.number("bottom"), paper.number("top"), zNear, zFar});
        ASSERT_EQ(paper.numbers.size(), 16);
        EXPECT_TRUE(same(made, matrixFrom(paper.numbers), asFloats));
        if (paper.says("perspective")) {
            EXPECT_TRUE(holds(paper.hintFor("fovy", {paper.number("fovy") / 2}), "half the angle"));
        }
    });
}

TEST(Exercises, AVertexIsInsideWhereMesaDoesNotClipIt) {
    std::set<std::string> seen;
    forEachSeedOf("clipped", 190, [&seen](SetQuestion& paper) {
        const dmat4 view = paper.takeLookAt();
        const dmat4 both = glVolume(paper.says("ortho"), {paper.take(), paper.take(), paper.take(),
                                                          paper.take(), paper.take(), paper.take()}) *
                           view;
        const dvec4 vertex(paper.takeVector(), 1);
        const dvec4 clip = both * vertex;
        EXPECT_TRUE(same(paper.vector("point.clip"), clip, asFloats));
        GLboolean valid = GL_FALSE;
        glLoadMatrixd(&both[0][0]);
        glRasterPos4dv(&vertex.x);
        glGetBooleanv(GL_CURRENT_RASTER_POSITION_VALID, &valid);
        std::string verdict = valid == GL_TRUE ? "inside" : "";
        const std::array planes{"left", "right", "bottom", "top", "near", "far"};
        for (int i = 0; i < 6; ++i) {
            const double beyond = clip[i / 2] * (i % 2 == 0 ? -1 : 1) - clip.w;
            EXPECT_GT(std::abs(beyond), 0.03 * clip.w);
            verdict += beyond > 0 ? fmt::format("clipped by {}", planes[i]) : "";
        }
        EXPECT_EQ(paper.choice("point.clipped"), verdict);
        seen.insert(verdict);
    });
    EXPECT_EQ(seen.size(), 7);
}

TEST(Exercises, TheFramedSphereTouchesThePlanes) {
    forEachSeedOf("framing", 190, [](SetQuestion& paper) {
        Box bounds;
        for (int i = 0; i < 4; ++i) {
            bounds.include(paper.takeVector());
        }
        const dvec3 center = (bounds.low + bounds.high) / 2.0;
        const double radius = glm::distance(bounds.low, center);
        const dvec3 direction = paper.takeVector();
        EXPECT_TRUE(same(paper.vector("bounds.center"), center));
        EXPECT_NEAR(paper.number("bounds.radius"), radius, 1e-9);
        EXPECT_TRUE(same(paper.vector("eye"), center - direction * radius * paper.take()));
        const dvec2 window{paper.take(), paper.take()};
        const double zNear = paper.number("near");
        const double zFar = paper.number("far");
        const dmat4 projection =
            paper.says("ortho") ? glVolume(true, {-paper.number("right"), paper.number("right"),
                                                  -paper.number("top"), paper.number("top"), zNear, zFar})
                                : gluLens({paper.number("fovy"), window.x / window.y, zNear, zFar});
        EXPECT_NEAR(projection[0][0] * window.x / (projection[1][1] * window.y), 1, asFloats);
        const dmat4 both = projection * SetQuestion::gluView(paper.vector("eye"), center,
                                                             {direction.y, direction.z, direction.x});
        const auto clearance = [&](int row, double side) {
            const dvec4 plane = rowOf(both, 3) + side * rowOf(both, row);
            return glm::dot(plane, dvec4(center, 1)) / glm::length(dvec3(plane)) / radius;
        };
        EXPECT_TRUE(same({std::min(clearance(0, 1), clearance(1, 1)), clearance(2, 1), clearance(2, -1)},
                         dvec3(1), asFloats));
        EXPECT_TRUE(holds(paper.hintFor("bounds.radius", {2 * radius}), "whole diagonal"));
    });
}

TEST(Exercises, AResizedWindowLosesAndDistortsNothing) {
    forEachSeedOf("resizing", 140, [](SetQuestion& paper) {
        const bool parallel = paper.says("ortho");
        const dvec2 before{paper.take(), paper.take()};
        const dmat4 old = parallel
                              ? glVolume(true, {paper.take(), paper.take(), paper.take(), paper.take(), 1, 9})
                              : gluLens({paper.take(), paper.take(), 1, 9});
        const dvec2 after{paper.take(), paper.take()};
        const dmat4 now = parallel ? glVolume(true, {paper.number("left"), paper.number("right"),
                                                     paper.number("bottom"), paper.number("top"), 1, 9})
                                   : gluLens({paper.number("fovy"), paper.number("aspect"), 1, 9});
        EXPECT_NEAR(old[0][0] * before.x / (old[1][1] * before.y), 1, asFloats);
        EXPECT_NEAR(now[0][0] * after.x / (now[1][1] * after.y), 1, asFloats);
        const dvec3 corner = transformed(now * glm::inverse(old), {1, 1, 0});
        EXPECT_NEAR(std::max(corner.x, corner.y), 1, asFloats);
        EXPECT_LT(std::min(corner.x, corner.y), 0.9);
        EXPECT_TRUE(same(transformed(now * glm::inverse(old), {-1, -1, 0}), -corner, asFloats));
    });
}

/// Of the view that took the picture, which is no part of the question's words.
std::pair<dmat4, dmat4> glMatricesOf(const View& view) {
    const auto& camera = std::get<LookAt>(view.camera);
    const auto* lens = std::get_if<Perspective>(&view.projection);
    const auto* oblique = std::get_if<Oblique>(&view.projection);
    dmat4 shear(1);
    if (oblique != nullptr) {
        const dvec2 way = oblique->scale * dvec2(std::cos(glm::radians(oblique->angle)),
                                                 std::sin(glm::radians(oblique->angle)));
        shear[2] = {-way, 1, 0};
        shear[3] = {-way * oblique->plane, 0, 1};
    }
    const Volume volume = oblique != nullptr ? Volume(*oblique) : volumeOf(view.projection);
    return {SetQuestion::gluView(camera.eye, camera.center, camera.up),
            lens != nullptr ? gluLens(*lens)
                            : glVolume(typeOf(view.projection) != ProjectionType::Frustum, volume) * shear};
}

TEST(Exercises, TheNameIsThatOfTheCubeAsGluProjectsIt) {
    std::set<std::string> seen;
    forEachSeedOf("naming", 110, [&seen](SetQuestion& paper) {
        const auto matrices = glMatricesOf(paper.exercise.scene.views[0]);
        EXPECT_TRUE(same(matrices.first, paper.takeLookAt()));
        const auto drawn = [&](const dvec3& point) {
            return dvec2(gluProjected(point, matrices.first, matrices.second, {{0, 0}, {1000, 1000}}));
        };
        int vanishing = 0;
        std::array<double, 3> lengths{};
        std::array<dvec2, 3> ways{};
        for (int axis = 0; axis < 3; ++axis) {
            const dvec3 edge = 2.0 * dmat3(1)[axis];
            double skew = 0;
            for (const dvec3& corner : Box{dvec3(-1), dvec3(1)}.corners()) {
                EXPECT_TRUE(Rect({0, 0}, {1000, 1000}).contains(drawn(corner)));
                if (corner[axis] < 0) {
                    const dvec2 way = glm::normalize(drawn(corner + edge) - drawn(corner));
                    skew = std::max(skew,
                                    glm::distance(way, glm::normalize(drawn(edge - 1.0) - drawn(dvec3(-1)))));
                }
            }
            EXPECT_TRUE(skew < 1e-4 || skew > 0.05) << skew;
            vanishing += skew > 0.05 ? 1 : 0;
            ways[axis] = drawn(edge) - drawn(dvec3(0));
            lengths[axis] = glm::length(ways[axis]);
        }
        int equal = 0;
        for (int axis = 0; axis < 3 && vanishing == 0; ++axis) {
            const double off = std::abs(lengths[axis] / lengths[(axis + 1) % 3] - 1);
            EXPECT_TRUE(off < 1e-4 || off > 0.04) << off;
            equal += off < 1e-4 ? 1 : 0;
        }
        const bool faceKept = std::abs(glm::dot(ways[0], ways[1])) < 0.01;
        const std::array converging{"", "one-point perspective", "two-point perspective",
                                    "three-point perspective"};
        const std::array orthographic{"trimetric", "dimetric", "", "isometric"};
        const char* oblique =
            equal == 3 ? "cavalier" : (std::abs(lengths[2] / lengths[0] - 0.5) < 1e-4 ? "cabinet" : "");
        EXPECT_EQ(paper.choice("kind"),
                  vanishing > 0 ? converging[vanishing] : (faceKept ? oblique : orthographic[equal]));
        seen.insert(paper.choice("kind"));
    });
    EXPECT_EQ(seen.size(), 8);
}

TEST(Exercises, OnlyOneCameraOfTheMapSeesTheObjectsInThePicturesOrder) {
    std::set<std::string> seen;
    forEachSeedOf("which-camera", 190, [&seen](SetQuestion& paper) {
        const Scene& scene = paper.exercise.scene;
        const auto matrices = glMatricesOf(scene.views[0]);
        const auto orderIn = [&](const dmat4& view) {
            std::map<double, std::string> names;
            for (const Object& object : scene.objects) {
                names[gluProjected(object.transform[0].vector, view, matrices.second, {{0, 0}, {160, 100}})
                          .x] = object.name;
            }
            return names.begin()->second + names.rbegin()->second;
        };
        std::string fitting;
        for (std::size_t i = 0; i < scene.annotations.size(); ++i) {
            if (const Annotation& arrow = scene.annotations[i]; arrow.type == AnnotationType::Arrow) {
                const dmat4 view =
                    SetQuestion::gluView(arrow.places[0].numbers, arrow.places[1].numbers, {0, 1, 0});
                fitting += orderIn(view) == orderIn(matrices.first) ? scene.annotations[i + 1].text : "";
            }
        }
        EXPECT_EQ(paper.choice("choice"), fitting);
        seen.insert(fitting);
    });
    EXPECT_EQ(seen.size(), 4);
}

TEST(Exercises, EachCameraToMendIsBrokenAndCanBeMended) {
    for (std::uint32_t seed = 0; seed < seedsOfEachTopic; ++seed) {
        SCOPED_TRACE(seed);
        Exercise exercise = exerciseOf("mend", seed, SetQuestion::wording);
        EXPECT_EQ(flawOf(exercise.scene, exercise.task()), std::nullopt);
        const View start = exercise.scene.views[0];
        EXPECT_FALSE(markedMending(exercise.scene, exercise.task(), start, SetQuestion::wording).solved);
        View& view = exercise.scene.views[0];
        auto& camera = std::get<LookAt>(view.camera);
        camera = {camera.eye, {0, 0, 0}, {0, 1, camera.eye.x == 0 ? -1 : 0}};
        view.projection = Perspective{45, 1.5, 1, 30};
        const Marking marking = markedMending(exercise.scene, exercise.task(), start, SetQuestion::wording);
        EXPECT_TRUE(marking.solved) << marking.message;
        camera.up = -camera.up;
        // From straight above, no way up is the right one.
        EXPECT_EQ(markedMending(exercise.scene, exercise.task(), start, SetQuestion::wording).solved,
                  camera.eye.x == 0);
    }
}

TEST(Exercises, EachPictureToMatchIsWholeAndWithinReachOfTheFreeArguments) {
    for (std::uint32_t seed = 0; seed < seedsOfEachTopic; ++seed) {
        SCOPED_TRACE(seed);
        const Exercise exercise = exerciseOf("match", seed, SetQuestion::wording);
        EXPECT_EQ(flawOf(exercise.scene, exercise.task()), std::nullopt);
        EXPECT_TRUE(surveyOf(posedFor(exercise.scene, exercise.task()), {}).diagnoses[1].findings.empty());
        Scene solved = exercise.scene;
        solved.views[0].camera = solved.views[1].camera;
        solved.views[0].projection = solved.views[1].projection;
        EXPECT_TRUE(keepsToRules(exercise.scene, solved, exercise.task()));
    }
}

} // namespace
} // namespace frusta::test
