#pragma once

#include "core/base/units.h"

#include <algorithm>
#include <cmath>

namespace beamwright {

inline constexpr Bounds visibilityBounds{0.0, 100'000.0};

/// The air that light passes through, and the road that it meets. docs/night-vision.md has the formulas.
struct Weather {
    double visibility = 0.0; ///< In metres; 0 for clear air.
    double wetness = 0.0;    ///< Of the road, in percent.
    double rain = 0.0;       ///< In mm of water an hour.
    double snow = 0.0;

    /// Per metre. Fog lets 5 % of the light through at its visibility.
    [[nodiscard]] double extinction() const {
        return visibility > 0.0 ? -std::log(0.05) / std::max(visibility, 1.0) : 0.0;
    }
    [[nodiscard]] double transmittance(double metres) const {
        return visibility > 0.0 ? std::exp(-extinction() * metres) : 1.0;
    }

    /// The share of the road that water covers smoothly enough to mirror.
    [[nodiscard]] double film() const { return 0.25 * wetness / 100.0; }

    /// The share of a lamp's light that a level road passes on to a point `height` above it. `grazing` is the
    /// sine of the angle at which it meets the road. shaders/wet.glsl has the same.
    [[nodiscard]] double mirroredShare(double grazing, double height) const {
        const double fresnel = 0.02 + 0.98 * std::pow(1.0 - grazing, 5.0);
        // A point of the road itself is not lit by the road.
        return film() * fresnel * std::clamp((height - 0.05) / 0.25, 0.0, 1.0);
    }

    bool operator==(const Weather&) const = default;
};

} // namespace beamwright
