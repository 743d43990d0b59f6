#include "core/drive/drive_cameras.h"

#include "core/scene/traffic_lamps.h"
#include "core/world/stage.h"

#include <glm/geometric.hpp>

#include <cmath>

namespace beamwright {
namespace {

Viewpoint lookingAt(const glm::dvec3& eye, const glm::dvec3& target, double fieldOfView) {
    return {{}, eye, directionOf(target - eye), {fieldOfView}};
}

Ray gazeOf(const Sighting& user, double side) {
    // Just ahead of the bodywork, which has no windows to see through.
    const Pose front = frontOf(user);
    const glm::dvec3 seat(0.2, side * driversEye.y, user.kind == UserKind::Truck ? 2.3 : 1.2);
    return {front.position + front.parentFromLocal * seat, front.parentFromLocal[0]};
}

/// With nobody there, that of one who would be 100 m ahead.
Viewpoint oncomingEye(const Situation& situation, double side) {
    const Ray gaze =
        oncomingGaze(situation, side).value_or(gazeOf({.position = {100.0, side * usualLaneWidth, 0.0}}, side));
    return lookingAt(gaze.origin, {0.0, 0.0, 0.9}, 36.0);
}

Pane paneOf(const Pose& head, Degrees turn, Degrees field, const Area& place, double aspect) {
    const glm::dmat3 axes = nested(head, poseOf({}, {turn, {}, {}})).parentFromLocal;
    const double across = std::tan(toRadians(field) / 2.0);
    const double up = across * place.height() / place.width() / aspect;
    return {{.eye = head.position, .forward = axes[0], .up = axes[2]},
            {-across, across, -up, up},
            place,
            false,
            head.parentFromLocal[0]};
}

} // namespace

Viewpoint viewpointOf(const DriveSettings& settings, const Situation& situation, double side) {
    switch (settings.camera) {
    case DriveCamera::Driver:
        return {{}, driversEye * glm::dvec3(1.0, side, 1.0), {{}, {situation.pitch.value - 1.2}}, {46.0}};
    case DriveCamera::Chase:
        return lookingAt({-16.0, 0.0, 3.4}, {18.0, 0.0, 0.0}, 50.0);
    case DriveCamera::Aerial:
        return lookingAt({-30.0, 0.0, 34.0}, {28.0, 0.0, 0.0}, 72.0);
    case DriveCamera::Oncoming:
        return oncomingEye(situation, side);
    case DriveCamera::Free:
        break;
    }
    return settings.free;
}

std::optional<Ray> oncomingGaze(const Situation& situation, double side) {
    const Sighting* nearest = nullptr;
    for (const Sighting& user : situation.users) {
        if (bodyOf(user.kind).facing == Facing::Headlamps && user.position.x > 3.0 &&
            (nearest == nullptr || user.position.x < nearest->position.x)) {
            nearest = &user;
        }
    }
    return nearest ? std::optional(gazeOf(*nearest, side)) : std::nullopt;
}

std::size_t cameraChoiceOf(const DriveSettings& settings) {
    const auto saved = std::ranges::find(settings.saved, settings.free);
    return settings.camera == DriveCamera::Free && saved != settings.saved.end()
               ? driveCameraNames.spellings.size() + (saved - settings.saved.begin())
               : static_cast<std::size_t>(settings.camera);
}

void chooseCamera(DriveSettings& settings, std::size_t choice) {
    const std::size_t fixed = driveCameraNames.spellings.size();
    settings.camera = choice < fixed ? static_cast<DriveCamera>(choice) : DriveCamera::Free;
    if (choice >= fixed) {
        settings.free = settings.saved.at(choice - fixed);
    } else {
        settings.free.name.clear();
    }
}

std::vector<Pane> panesOf(const Viewpoint& viewpoint, const PaneLayout& layout, double aspect) {
    const Pose head = nested(poseOf(viewpoint.eye, {viewpoint.looks.h, viewpoint.looks.v, {}}), layout.head);
    if (layout.eyeDistance) {
        const glm::dvec3 left(0.0, layout.eyeDistance->value / 2.0, 0.0);
        return {paneOf(nested(head, {left}), {}, viewpoint.fieldOfView, {0.0, 0.5, 0.0, 1.0}, aspect),
                paneOf(nested(head, {-left}), {}, viewpoint.fieldOfView, {0.5, 1.0, 0.0, 1.0}, aspect)};
    }
    if (!layout.panorama) {
        return {paneOf(head, {}, viewpoint.fieldOfView, {}, aspect)};
    }
    std::vector<Pane> panes;
    const Degrees third{panoramaField.value / 3.0};
    for (const double panel : {0.0, 1.0, 2.0}) {
        panes.push_back(paneOf(head, {(panel - 1.0) * third.value}, third,
                               {panel / 3.0, (panel + 1.0) / 3.0, 0.0, 1.0}, aspect));
    }
    const double height = std::min(0.055 * aspect, 0.26);
    const auto addMirror = [&](const glm::dvec3& eye, double turn, const Area& place) {
        panes.push_back(paneOf({eye}, {180.0 + turn}, {34.0}, place, aspect));
        panes.back().mirrored = true;
    };
    addMirror({-1.5, 1.05, 1.0}, 13.0, {0.01, 0.13, 0.12, 0.12 + 1.2 * height});
    addMirror({-4.7, 0.0, 1.3}, 0.0, {0.41, 0.59, 0.97 - height, 0.97});
    addMirror({-1.5, -1.05, 1.0}, -13.0, {0.87, 0.99, 0.12, 0.12 + 1.2 * height});
    return panes;
}

} // namespace beamwright
