#pragma once

#include "core/scene/scene.h"

namespace beamwright {

/// A lamp as an eye sees it.
struct SeenLamp {
    glm::dvec3 position{0.0};
    Lux atTheEye; ///< In clear air.
    glm::vec3 colour{1.0F};
    double radius = 0.07;           ///< Of what is seen to shine, in metres.
    std::optional<glm::dvec3> axis; ///< Of a headlamp.
};

[[nodiscard]] SeenLamp seenFrom(const glm::dvec3& eye, const PlacedLamp& lamp);

} // namespace beamwright
