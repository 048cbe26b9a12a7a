#include "code/libraries/matrix/dialect.h"

#include <numbers>

namespace frusta::code {

/// DirectXMath: radians, row vectors and depth from 0 to 1. The end of a name says which hand it is for.
std::span<const Dialect> directXDialects() {
    using enum Action;
    constexpr double pi = std::numbers::pi;
    constexpr Habits habits{.radians = true,
                            .zeroToOne = true,
                            .rowVectors = true,
                            .vector = {"XMVectorSet(", ", 0.0f)"},
                            .toRadians = {"XMConvertToRadians(", ")"}};
    static constexpr auto constants = std::to_array<Constant>({
        {"XM_PI DirectX.XM_PI", 1, {pi}},
        {"XM_2PI DirectX.XM_2PI", 1, {2 * pi}},
        {"XM_PIDIV2 DirectX.XM_PIDIV2", 1, {pi / 2}},
        {"XM_PIDIV4 DirectX.XM_PIDIV4", 1, {pi / 4}},
    });
    static constexpr auto forms = std::to_array<Signature>({
        {"XMMatrixIdentity XMQuaternionIdentity", Identity, ""},
        {"XMMatrixLookAt", LookAt, "vvv"},
        {"XMMatrixLookTo", LookTo, "vvv"},
        {"XMMatrixPerspectiveFov", Perspective, "nnnn"},
        {"XMMatrixPerspective", SizedFrustum, "nnnn"},
        {"XMMatrixPerspectiveOffCenter", Frustum, "nnnnnn"},
        {"XMMatrixOrthographic", SizedOrtho, "nnnn"},
        {"XMMatrixOrthographicOffCenter", Ortho, "nnnnnn"},
        {"XMMatrixTranslation XMMatrixTranslationFromVector", Translate, "x"},
        {"XMMatrixScaling XMMatrixScalingFromVector", Scale, "x"},
        {"XMMatrixRotationX", RotateX, "a"},
        {"XMMatrixRotationY", RotateY, "a"},
        {"XMMatrixRotationZ", RotateZ, "a"},
        {"XMMatrixRotationAxis XMMatrixRotationNormal XMQuaternionRotationAxis", Rotate, "va"},
        {"XMMatrixRotationRollPitchYaw XMMatrixRotationRollPitchYawFromVector "
         "XMQuaternionRotationRollPitchYaw",
         Steps, "e", "y1x0z2"},
        {"XMMatrixRotationQuaternion", Copy, "q"},
        {"XMMatrixMultiply XMQuaternionMultiply", Multiply, "mm"},
        {"XMMatrixInverse", Inverse, "_m"},
        {"XMMatrixTranspose", Transpose, "m"},
        {"XMLoadFloat4x4", Copy, "m"},
        {"XMStoreFloat4x4", Copy, "om"},
        {"XMVector3Transform XMVector3TransformCoord", Copy, "pm"},
        {"XMVector3TransformNormal", Copy, "dm"},
        // The fourth number of a vector plays no part in a camera.
        {"XMVectorSet", Vector, "nnn_", "xyz"},
        {"XMVectorZero XMFLOAT3 XMLoadFloat3", Vector, "*", "xyz"},
        {"XMStoreFloat3", Vector, "ov", "xyz"},
        {"XMVectorAdd", Add, "vv"},
        {"XMVectorSubtract", Subtract, "vv"},
        {"XMVectorScale", Times, "vn"},
        {"XMVectorNegate", Negate, "v"},
        {"XMVector3Normalize", Normalize, "v"},
        {"XMVector3Cross", Cross, "vv"},
        {"XMConvertToRadians", Radians, "n"},
    });
    static constexpr auto dialects = std::to_array<Dialect>({
        {.qualifiers = "- DirectX dx", .habits = habits, .forms = forms, .constants = constants},
    });
    return dialects;
}

} // namespace frusta::code
