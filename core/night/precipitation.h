#pragma once

#include "core/lamp/beam.h"
#include "core/scene/scene.h"

namespace beamwright {

/// A drop or a flake, in the vehicle frame.
struct Particle {
    glm::dvec3 position{0.0};
    glm::dvec3 trail{0.0}; ///< To where it was a moment ago.
    double size = 0.0;     ///< In metres.
    glm::vec3 luminance{0.0F};
};

/// Where and when rain and snow are seen.
struct Fall {
    Pose car;           ///< The vehicle frame in the world.
    double speed = 0.0; ///< In km/h.
    double time = 0.0;
    double seed = 1.0;

    bool operator==(const Fall&) const = default;
};

/// The rain and snow of the beam's weather ahead of a camera, as that beam, the others and the lamps light
/// them. They stay in the world as the car drives through, and the same moment gives the same ones.
[[nodiscard]] std::vector<Particle> particlesAhead(const Camera& camera, const Fall& fall, const Beam& beam,
                                                   const Beam& others, std::span<const PlacedLamp> lamps);

} // namespace beamwright
