#pragma once

#include "core/night/amplifier.h"
#include "core/photometry/colour_scale.h"

#include <variant>

namespace beamwright {

/// The scene's luminance, tone mapped.
struct NaturalLook {
    double greyLevel = 1.0; ///< The cd/m^2 that are exposed to 1, which is about half of white.
    double white = 1e9;     ///< The least exposed value that is shown as white.
    bool bloom = false;
    bool streaks = false;
    bool cones = false;
    std::optional<Amplifier> amplifier;
};

/// What an eye with that vision makes of a night.
[[nodiscard]] NaturalLook lookOf(const Vision& vision, double greyLevel, const Ray& gaze);

/// The headlamps' lux on a colour scale.
struct FalseColourLook {
    ColourScale scale;
    ColourMap map = ColourMap::Inferno;
};

using Look = std::variant<NaturalLook, FalseColourLook>;

/// The greys that the natural picture gives to the luminances of `scale`, for its legend.
[[nodiscard]] ColourTable toneTable(const NaturalLook& look, const ColourScale& scale);

} // namespace beamwright
