#pragma once

#include "core/base/units.h"

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

namespace beamwright {

/// That of a white LED, in K. The eye is taken to be adapted to it, so pictures show it as white.
inline constexpr double usualColourTemperature = 5700.0;
inline constexpr Bounds colourTemperatureBounds{2000.0, 12'000.0};

/// The CIE x and y of a black body.
[[nodiscard]] glm::dvec2 chromaticityAt(double kelvin);

/// In linear sRGB, with a luminance of 1.
[[nodiscard]] glm::vec3 lightColourAt(double kelvin);

/// Of linear sRGB.
[[nodiscard]] inline float luminanceOf(const glm::vec3& colour) {
    return 0.2126F * colour.r + 0.7152F * colour.g + 0.0722F * colour.b;
}

} // namespace beamwright
