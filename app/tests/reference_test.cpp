#include "tests/fixed_function.h"

#include "camera/clipping.h"
#include "tests/generators.h"
#include "tests/real_window.h"

#include <GL/freeglut.h>

namespace frusta::test {
namespace {

/// The fixed-function matrices are floats.
constexpr double floats = 1e-4;

TEST(Reference, LookAtIsGlus) {
    const FixedFunction gl;
    forAll([] {
        const LookAt c = anyLookAt();
        return same(viewMatrix(c), FixedFunction::matrixAfter([&] {
                        gluLookAt(c.eye.x, c.eye.y, c.eye.z, c.center.x, c.center.y, c.center.z, c.up.x,
                                  c.up.y, c.up.z);
                    }),
                    floats);
    });
}

TEST(Reference, ProjectionsAreMesasAndGlus) {
    const FixedFunction gl;
    forAll([] {
        const Volume v = anyVolume();
        const Perspective p = anyPerspective();
        const std::array<std::pair<Projection, std::function<void()>>, 3> pairs{
            {{Ortho{v}, [&] { glOrtho(v.left, v.right, v.bottom, v.top, v.zNear, v.zFar); }},
             {Frustum{v}, [&] { glFrustum(v.left, v.right, v.bottom, v.top, v.zNear, v.zFar); }},
             {p, [&] { gluPerspective(p.fovy, p.aspect, p.zNear, p.zFar); }}}};
        const auto& [projection, calls] = pairs[anyWhole(0, 2)];
        return same(projectionMatrix(projection), FixedFunction::matrixAfter(calls), floats);
    });
}

TEST(Reference, StepsMultiplyAsMesasDo) {
    const FixedFunction gl;
    forAll([] {
        const std::vector<Step> steps = anySteps();
        return same(productOf(steps), FixedFunction::matrixAfter([&] {
                        for (const auto& [kind, v, angle, enabled] : steps) {
                            switch (kind) {
                            case Step::Kind::Translate: glTranslated(v.x, v.y, v.z); break;
                            case Step::Kind::Rotate: glRotated(angle, v.x, v.y, v.z); break;
                            case Step::Kind::Scale: glScaled(v.x, v.y, v.z); break;
                            }
                        }
                    }),
                    floats);
    });
}

TEST(Reference, WindowCoordinatesAreGluProjects) {
    forAll([] {
        const Shot shot =
            shotOf({.camera = anyLookAt(), .projection = anyProjection()}, {{30, 70}, {640, 400}});
        const dvec3 point = anyVector(5);
        return same(windowFromNdc(transformed(*shot.clipFromScene(), point), shot.viewport),
                    gluProjected(point, *shot.eyeFromScene(), *shot.clipFromEye, shot.viewport), 1e-7);
    });
}

Image snowmanByGlu(const std::function<void()>& projection) {
    const FixedFunction gl({600, 400});
    glMatrixMode(GL_PROJECTION);
    projection();
    glMatrixMode(GL_MODELVIEW);
    gluLookAt(30, 15, 0, 0, 15, 0, 0, 0, -1);
    GLUquadric* quadric = gluNewQuadric();
    glTranslated(0, 10, 0);
    gluSphere(quadric, 10, 96, 96);
    glTranslated(0, 15, 0);
    gluSphere(quadric, 5, 96, 96);
    glTranslated(2.5, 0, 0);
    glRotated(90, 0, 1, 0);
    gluCylinder(quadric, 2, 0, 5, 96, 1);
    gluDeleteQuadric(quadric);
    return gl.image();
}

TEST(Reference, TheSnowmansSilhouetteIsTheFixedFunctionOne) {
    const FigureOptions bare{.bare = true, .transparent = true};
    const double parallel = silhouetteOverlap(rendered(sceneOf(snowman), {600, 400}, bare),
                                              snowmanByGlu([] { glOrtho(-15, 15, -10, 10, 20, 40); }));
    const Scene converging =
        sceneOf(snowman, {"side.projection={type='frustum',left=-13,right=17,bottom=-8,top=12}"});
    const double offCentre = silhouetteOverlap(rendered(converging, {600, 400}, bare),
                                               snowmanByGlu([] { glFrustum(-13, 17, -8, 12, 20, 40); }));
    std::cout << "overlap: " << parallel << " in ortho, " << offCentre << " in an off-centre frustum\n";
    EXPECT_GE(parallel, 0.99);
    EXPECT_GE(offCentre, 0.99);
}

/// The corners of the polygons that `draw` sends down the pipeline.
std::vector<dvec3> verticesOf(const std::function<void()>& draw) {
    std::vector<GLfloat> feedback(1 << 22);
    glFeedbackBuffer(static_cast<GLsizei>(feedback.size()), GL_3D, feedback.data());
    glViewport(0, 0, 20, 20);
    glLoadIdentity();
    glScaled(0.1, 0.1, 0.1);
    glRenderMode(GL_FEEDBACK);
    draw();
    feedback.resize(glRenderMode(GL_RENDER));
    std::vector<dvec3> vertices;
    for (std::size_t i = 0; i < feedback.size();) {
        int corners = static_cast<int>(feedback[i + 1]);
        for (i += 2; corners > 0; --corners, i += 3) {
            vertices.emplace_back(feedback[i] - 10, feedback[i + 1] - 10, feedback[i + 2] * 20 - 10);
        }
    }
    return vertices;
}

TEST(Reference, ShapesHaveFreeglutsSizesAndOrientations) {
    const VirtualDisplay display;
    Words words{"test", "-display", display.name()};
    std::array<char*, 3> arguments{words[0].data(), words[1].data(), words[2].data()};
    int count = arguments.size();
    glutInit(&count, arguments.data());
    glutInitDisplayMode(GLUT_DOUBLE); // Mesa 25 would flush a front buffer after its window has gone.
    glutCreateWindow("reference");
    const std::vector<std::pair<Shape, std::function<void()>>> shapes{
        {Cube{3}, [] { glutSolidCube(3); }},
        {Teapot{2}, [] { glutSolidTeapot(2); }},
        {Sphere{2}, [] { glutSolidSphere(2, 64, 64); }},
        {Cone{{1, 3}}, [] { glutSolidCone(1, 3, 64, 1); }},
        {Cylinder{{1, 3}}, [] { glutSolidCylinder(1, 3, 64, 1); }},
        {Torus{0.5, 2}, [] { glutSolidTorus(0.5, 2, 64, 64); }},
        {Platonic<4>(), glutSolidTetrahedron},
        {Platonic<8>(), glutSolidOctahedron},
        {Platonic<12>(), glutSolidDodecahedron},
        {Platonic<20>(), glutSolidIcosahedron}};
    for (const auto& entry : shapes) {
        const std::vector<dvec3> theirs = verticesOf(entry.second);
        const Body ours = bodyOf(entry.first);
        forAll(
            [&] {
                const dvec3 direction = unitOr(anyVector(1), {1, 0, 0});
                dvec2 reach(-infinity);
                for (const glm::vec3& position : ours.mesh->positions) {
                    reach.x =
                        std::max(reach.x, glm::dot(direction, transformed(ours.objectFromMesh, position)));
                }
                for (const dvec3& vertex : theirs) {
                    reach.y = std::max(reach.y, glm::dot(direction, vertex));
                }
                return same({reach.x, 0, 0}, {reach.y, 0, 0}, 0.015)
                       << " for the " << shapeNames[entry.first.index()];
            },
            25);
    }
    glutExit();
}

} // namespace
} // namespace frusta::test
