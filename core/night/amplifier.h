#pragma once

#include "core/night/vision.h"
#include "core/scene/scene.h"
#include "core/scene/seen_lamp.h"

namespace beamwright {

/// View-dependent light amplification (Sherstyuk et al., figure 2) for one eye. Each factor is the paper's
/// intensity over its base, so none is below 1.
struct Amplifier {
    Amplification coefficients;
    Ray gaze; ///< From the eye. Its direction has length 1, like all directions here.

    /// For light that travels in `direction`.
    [[nodiscard]] double ofDirectional(const glm::dvec3& direction) const;
    /// By how near to it the eye looks.
    [[nodiscard]] double ofPositional(const glm::dvec3& position) const;
    /// By how near to the eye its axis passes, and how squarely the two face each other.
    [[nodiscard]] double ofSpot(const Ray& axis) const;

    [[nodiscard]] double of(const SeenLamp& lamp) const;

    // What amplification adds to a light, as a light of its own.
    [[nodiscard]] StandardLight excessOf(StandardLight light) const;
    [[nodiscard]] PlacedLamp excessOf(PlacedLamp lamp) const;
};

} // namespace beamwright
