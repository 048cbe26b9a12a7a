#pragma once

#include "scene/source.h"

// Each text was run with the real library, and these are the floats of its m as they lay in memory.

namespace frusta::test {

struct Measured {
    std::string_view library;
    Language language;
    std::string_view text;
    std::array<double, 16> cells;
};

// clang-format off
inline constexpr auto measuredMatrices = std::to_array<Measured>({
    {"GLM", Language::C, R"(
using namespace glm;
quat q = angleAxis(0.4f, vec3(0, 1, 0)) * quat(vec3(0.1f, 0.2f, 0.3f)) * quat(0.8f, 0.6f, 0.f, 0.f);
mat4 v = lookAt(q * vec3(1, 2, 9), rotateY(vec3(1, 0, 0), 0.5f), vec3(0, 1, 0));
mat4 m = perspectiveFov(0.9f, 600.f, 400.f, 1.f, 30.f) * v * glm::translate(vec3(1, 2, 0)) * mat4_cast(q) *
         yawPitchRoll(0.1f, 0.2f, 0.3f) * eulerAngleZYX(0.3f, 0.5f, 0.7f) * mat4(mat3(v)) *
         inverse(rotate(scale(mat4(1.f), vec3(1, 2, 3)), 0.3f, vec3(1, 1, 0)));)",
     {0.2389464, 0.9845183, -0.9219485, -0.8624679, -0.6345676, 0.4053585, 0.01675126, 0.01567054,
      -0.1622385, -0.5435495, -0.1799926, -0.1683802, -0.5301196, 2.712266, 9.108674, 10.4565}},
    {"gl-matrix 3", Language::JavaScript, R"(
const m = mat4.create(), t = mat4.create(), q = quat.create(), eye = vec3.fromValues(1, 2, 3);
mat4.perspective(m, 0.9, 1.5, 1, 30);
vec3.scaleAndAdd(eye, eye, vec3.cross([], [1, 0, 0], [0, 1, 0]), 6);
mat4.multiply(m, m, mat4.invert(t, mat4.targetTo(t, eye, [0, 1, 0], [0, 1, 0])));
quat.rotateX(q, quat.fromEuler(q, 10, 20, 30), 0.4);
mat4.mul(m, m, mat4.fromRotationTranslationScale(t, q, vec3.transformQuat([], [1, 0, 0], q), [1, 2, 3]));
mat4.mul(m, m, mat4.fromQuat(t, [0, 0.6, 0, 0.8]));
mat4.fromRotationTranslationScaleOrigin(t, q, [1, 0, 0], [1, 2, 1], vec3.rotateY([], eye, [1, 0, 0], 0.5));
mat4.rotate(m, m, 0.3, mat4.getTranslation([], t));)",
     {-1.277437, 3.381681, 2.109086, 1.973016, -0.8500295, 2.50356, -1.553577, -1.453346,
      1.711861, 0.1725321, -1.112135, -1.040384, 1.168383, -1.034049, 7.997669, 9.417173}},
    {"gl-matrix 1", Language::JavaScript, R"(
var m = mat4.create(), v = mat4.create();
mat4.perspective(50, 1.5, 1, 30, m);
mat4.identity(v); mat4.translate(v, [1, 2, 9]); mat4.rotate(v, 0.3, [1, 1, 0]); mat4.inverse(v);
mat4.multiply(m, v, m); mat4.scale(m, [1, 2, 3]); mat4.rotateY(m, 0.4);)",
     {1.636424, -0.4794147, 0.9873049, 0.9236076, 0.06385414, 4.193233, 0.4467514, 0.4179287,
      -0.2811946, 1.256902, -2.908809, -2.721144, 1.227155, -8.274253, 6.898655, 8.389064}},
    {"twgl", Language::JavaScript, R"(
const pose = m4.translate(m4.rotationY(0.4), v3.mulScalar([1, 2, 9], 2));
const m = m4.multiply(m4.ortho(-3, 4, -2, 5, 1, 30), m4.inverse(pose));
m4.scale(m4.rotateZ(m, 0.3, m), [1, 2, 3], m);)",
     {0.2514066, 0.08443435, -0.02565693, 0, -0.1555384, 0.5459066, 0.01587324, 0,
      -0.3337872, 0, -0.1905644, 0, -0.7142858, -1.571429, 0.1724138, 1}},
    {"cuon-matrix", Language::JavaScript, R"(
var all = new Matrix4(), model = new Matrix4();
all.setPerspective(50, 1.5, 1, 30).lookAt(1, 2, 9, 0, 1, 0, 0, 1, 0);
model.setRotate(40, 1, 1, 0); model.translate(1, 2, 0).scale(1, 2, 3);
var m = new Matrix4(all).multiply(new Matrix4().setInverseOf(model)).elements;)",
     {1.23079, 0.06627319, -0.2704635, -0.2530142, 0.1901368, 0.9735068, 0.09446219, 0.08836785,
      -0.6861535, 0.4364914, -0.2429843, -0.2273079, -1.420927, -4.237104, 8.021777, 9.439726}},
    {"cglm", Language::C, R"(
mat4 m, v, e;
vec3 eye = {1, 2, 9}, ahead = {0, -1, -4}, angles = {0.1f, 0.2f, 0.3f};
glm_perspective(glm_rad(50), 1.5f, 1, 30, m);
glm_vec3_add(eye, GLM_XUP, eye);
glm_look(eye, ahead, GLM_YUP, v);
glm_mat4_mul(m, v, m); glm_translate(m, ahead); glm_rotate(m, GLM_PI_4f, eye); glm_scale_uni(m, 2);
glm_euler(angles, e); glm_rotate_x(e, 0.4f, e); glm_translated(e, angles); glm_mat4_mul(m, e, m);)",
     {1.241073, 3.859123, -0.09617728, -0.08997232, -1.651806, 1.027902, -1.668191, -1.560565,
      1.976643, -1.564044, -1.333657, -1.247614, -2.852231, 0.9545714, 11.42041, 12.61909}},
    {"JOML", Language::Java, R"(
Vector3f eye = new Vector3f(1, 2, 3), center = new Vector3f();
eye.add(0, 0, 6).rotateY(0.2f).sub(new Vector3f(1, 1, 8), center);
Matrix4f model = new Matrix4f().translation(1, 2, 0).rotateXYZ(0.1f, 0.2f, 0.3f).scale(2).rotateLocalY(0.4f);
Matrix4f m = new Matrix4f().perspective(0.9f, 1.5f, 1, 30).lookAt(eye, center, new Vector3f(0, 1, 0));
m.mul(model).rotate(new Quaternionf().rotateYXZ(0.3f, 0.5f, 0.7f));)",
     {1.663062, 3.298311, 0.1037372, 0.09704453, -0.9576982, 1.309165, -1.887725, -1.765937,
      1.983885, -2.132942, -0.9982397, -0.933837, -0.9868388, 2.336907, 7.659813, 9.101115}},
    {"pyrr", Language::Python, R"(
from pyrr import matrix44, Matrix44
p = matrix44.create_perspective_projection(50, 1.5, far=30, near=1)
v = matrix44.create_look_at(np.array([1., 2, 9]), np.array([0., 1, 0]), np.array([0., 1, 0]))
turn = Matrix44.from_x_rotation(0.1) * Matrix44.from_y_rotation(0.2) * Matrix44.from_z_rotation(0.3)
move = matrix44.multiply(matrix44.create_from_axis_rotation([1., 1, 0], 0.4), matrix44.create_from_translation([1., 2, 0]))
m = np.dot(turn, move @ v @ p))",
     {1.368811, -0.6062951, 0.06229167, 0.05827286, 0.4108642, 1.96132, -0.3041513, -0.2845286,
      -0.03881106, -0.6201123, -1.022888, -0.9568948, 1.420927, 2.105555, 7.435105, 8.890905}},
    {"NumPy", Language::Python, R"(
import numpy as np
p = [[1.5, 0, 0, 0], [0, 2, 0, 0], [0, 0, -1.2, -4.4], [0, 0, -1, 0]]
pose = np.eye(4)
pose[2][3] = 6
m = np.transpose(np.matmul(p, np.linalg.inv(pose))))",
     {1.5, 0, 0, 0, 0, 2, 0, 0,
      0, 0, -1.2, -1, 0, 0, 2.8, 6}},
    {"DirectXMath", Language::C, R"(
XMMATRIX v = XMMatrixLookToLH(XMVectorSet(1, 2, -9, 1), XMVectorSet(0, -1, 4, 0), XMVectorSet(0, 1, 0, 0));
XMMATRIX w = XMMatrixMultiply(XMMatrixRotationRollPitchYaw(0.1f, 0.2f, 0.3f), XMMatrixTranslation(1, 2, 0));
XMMATRIX m = XMMatrixRotationX(XM_PIDIV4) * w * v * XMMatrixPerspectiveLH(3, 2, 1, 30);)",
     {0.6281031, 0.246245, -0.2352351, -0.227394, -0.03441473, 0.7769359, 0.6490964, 0.6274598,
      0.2207862, -0.5794256, 0.7703849, 0.7447054, 0, 2.182821, 7.997879, 8.731283}},
    {"DirectXMath, right-handed", Language::C, R"(
XMMATRIX m = XMMatrixLookAtRH(XMVectorSet(1, 2, 9, 1), XMVectorZero(), XMVectorSet(0, 1, 0, 0)) *
             XMMatrixOrthographicOffCenterRH(-3, 4, -2, 5, 1, 30);)",
     {0.2839668, -0.00680465, -0.003718371, 0, 0, 0.2789907, -0.007436743, 0,
      -0.03155186, -0.06124185, -0.03346534, 0, -0.1428571, -0.4285715, 0.2852972, 1}},
    {"QMatrix4x4", Language::Python, R"(
m = QMatrix4x4()
m.perspective(50, 1.5, 1, 30)
m.lookAt(QVector3D(1, 2, 9), QVector3D(), QVector3D(0, 1, 0))
m.rotate(QQuaternion.fromEulerAngles(10, 20, 30))
m.rotate(40, 1, 1, 0)
m.scale(2)
m = m * QMatrix4x4(1, 0, 0, 2, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1))",
     {1.723634, 3.041251, 0.7821118, 0.7316529, -0.5464698, 2.459605, -1.703128, -1.593249,
      2.215016, -1.759764, -1.028789, -0.9624151, 3.447269, 6.082502, 9.408438, 10.73692}},
});
// clang-format on

} // namespace frusta::test
