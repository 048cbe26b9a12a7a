#include "scene/view_edits.h"

#include "base/numbers.h"
#include "camera/camera_conversion.h"
#include "camera/recognition.h"

#include <cmath>

namespace frusta {
namespace {

bool isLiteral(CameraType type) {
    return type == CameraType::Steps || type == CameraType::Matrix;
}

Camera turnedRound(const Camera& camera) {
    return RawMatrix{scaling({-1, 1, -1}) * viewMatrix(camera).value_or(dmat4(1))};
}

Projection plainProjection(const View& view) {
    const auto* raw = std::get_if<RawMatrix>(&view.projection);
    return raw != nullptr ? nearestProjection(raw->matrix, view.convention) : view.projection;
}

} // namespace

Camera rightHandedCamera(const View& view) {
    return view.convention.leftHanded() && isLiteral(typeOf(view.camera)) ? turnedRound(view.camera)
                                                                          : view.camera;
}

void setCamera(View& view, const Camera& rightHanded, CameraType type) {
    view.camera = converted(
        view.convention.leftHanded() && isLiteral(type) ? turnedRound(rightHanded) : rightHanded, type);
}

LookAt poseOf(const View& view) {
    return lookAtOf(rightHandedCamera(view));
}

void setPose(View& view, const LookAt& pose) {
    setCamera(view, movedTo(rightHandedCamera(view), pose), typeOf(view.camera));
}

void convertProjection(View& view, ProjectionType type) {
    view.projection = converted(view.projection, type, poseOf(view).distance(), view.convention);
}

void editProjection(View& view, const std::function<void(Projection&)>& edit) {
    const bool raw = typeOf(view.projection) == ProjectionType::Matrix;
    view.projection = plainProjection(view);
    edit(view.projection);
    if (raw) {
        convertProjection(view, ProjectionType::Matrix);
    }
}

double subjectHeight(const View& view) {
    return std::abs(sectionAt(plainProjection(view), poseOf(view).distance()).size().y);
}

void moveEyeTo(View& view, double distance) {
    LookAt pose = poseOf(view);
    const double shift = distance - pose.distance();
    pose.eye = pose.center + rounded(frameOf(pose).n * distance, distance, 12);
    setPose(view, pose);
    editProjection(view, [&](Projection& projection) {
        const Volume volume = volumeOf(projection);
        const double zNear = std::max(volume.zNear + shift, distance / 20);
        projection = withPlanesAt(projection, rounded(zNear, zNear, 5),
                                  rounded(std::max(volume.zFar + shift, 2 * zNear), distance, 5));
    });
}

double angleOfView(const View& view) {
    const Projection projection = plainProjection(view);
    if (const auto* perspective = std::get_if<Perspective>(&projection)) {
        return perspective->fovy;
    }
    return isConverging(projection)
               ? 2 * glm::degrees(std::atan(std::abs(sectionAt(projection, 1).size().y) / 2))
               : 0;
}

void dollyZoom(View& view, double fovy) {
    const double height = subjectHeight(view);
    if (!std::isnormal(height)) {
        return;
    }
    if (fovy == 0) {
        convertProjection(view, ProjectionType::Ortho);
        return;
    }
    convertProjection(view, ProjectionType::Perspective);
    std::get<Perspective>(view.projection).fovy = fovy;
    moveEyeTo(view, height / 2 / std::tan(glm::radians(fovy) / 2));
}

} // namespace frusta
