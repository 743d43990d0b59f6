#pragma once

#include <string>

namespace beamwright {

/// How steep the facets of a wet road are, as the root of their mean square.
inline constexpr double waterSlope = 0.14;

/// The constants of shaders/wet.glsl.
[[nodiscard]] inline std::string wetRoadDefines() {
    return "#define WATER_SLOPE (" + std::to_string(static_cast<int>(1000.0 * waterSlope)) + ".0 / 1000.0)\n";
}

} // namespace beamwright
