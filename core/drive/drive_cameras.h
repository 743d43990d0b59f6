#pragma once

#include "core/drive/drive_settings.h"
#include "core/sequence/situation.h"

namespace beamwright {

/// Where the chosen camera is at a moment. `side` is that of the road.
[[nodiscard]] Viewpoint viewpointOf(const DriveSettings& settings, const Situation& situation, double side);

/// The eye of the nearest driver who comes toward us, and the way that he drives. Nothing if there is none.
[[nodiscard]] std::optional<Ray> oncomingGaze(const Situation& situation, double side);

/// Cameras are chosen from one list: those of DriveCamera, and then the saved ones. The free camera takes a
/// saved one's place.
[[nodiscard]] std::size_t cameraChoiceOf(const DriveSettings& settings);
void chooseCamera(DriveSettings& settings, std::size_t choice);

/// One rendered part of a picture.
struct Pane {
    Camera camera;
    Area area;                      ///< On the camera's plane.
    Area place;                     ///< In the picture, from 0 to 1 across and up.
    bool mirrored = false;          ///< A mirror, which lies over the other panes.
    glm::dvec3 gaze{1.0, 0.0, 0.0}; ///< Where the head looks.
};

inline constexpr Degrees panoramaField{150.0};

struct PaneLayout {
    bool panorama = false;
    std::optional<Metres> eyeDistance; ///< For stereo, which takes the panorama's place.
    Pose head;                         ///< As a tracker has it, within the viewpoint.
};

/// One pane; or the left eye's and the right one's; or, for the panorama, three side by side and then three
/// mirrors. `aspect` is the picture's width over its height.
[[nodiscard]] std::vector<Pane> panesOf(const Viewpoint& viewpoint, const PaneLayout& layout, double aspect);

} // namespace beamwright
