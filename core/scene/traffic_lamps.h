#pragma once

#include "core/lamp/beam.h"
#include "core/scene/traffic.h"

#include <span>

namespace beamwright {

/// The low beams of the nearest few road users that drive toward us, in the vehicle frame. All have one generic
/// distribution. They light pictures, and enter no measurement.
[[nodiscard]] Beam oncomingBeams(std::span<const Sighting> users);

/// A headlamp or tail light as an eye sees it.
struct SeenLamp {
    glm::dvec3 position{0.0};
    Lux atTheEye;
    bool red = false;
};

[[nodiscard]] std::vector<SeenLamp> lampsSeenFrom(const glm::dvec3& eye, std::span<const Sighting> users);

} // namespace beamwright
