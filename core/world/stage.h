#pragma once

#include "core/scene/scene.h"

#include <memory>

namespace beamwright {

/// A scene and the camera that looks at it.
struct Stage {
    std::shared_ptr<const Scene> scene;
    Camera camera;
    Area area;          ///< What is shown unless the user zooms or pans.
    double greyLevel{}; ///< The luminance in cd/m^2 that the natural picture maps to half of white.
};

inline constexpr Bounds wallDistanceBounds{1.0, 100.0};
inline constexpr Metres sphereRadius{25.0};
inline constexpr glm::dvec3 driversEye{-2.0, 0.35, 1.25}; ///< In right-hand traffic.
inline constexpr double nightGreyLevel = 7.0;

/// The plane x = `distance`, seen square on. It goes on below the ground, since nothing stands in the way of a
/// measurement. On the camera's plane, x is -y of the vehicle and y is z.
[[nodiscard]] Stage wallStage(Metres distance);

/// The road from above, driving to the right. The camera's plane has the vehicle's x and y.
[[nodiscard]] Stage birdStage();

/// The road from the driver's seat.
[[nodiscard]] Stage driverStage();

/// A grey sphere about the origin, seen from there. With a lamp at the origin its lux is the lamp's candela
/// over the squared radius, which shows whether the shaders reproduce the photometry.
[[nodiscard]] Stage sphereStage();

} // namespace beamwright
