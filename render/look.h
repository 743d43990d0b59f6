#pragma once

#include "core/photometry/colour_scale.h"

#include <variant>

namespace beamwright {

/// The scene's luminance, tone mapped.
struct NaturalLook {
    double greyLevel = 1.0; ///< The cd/m^2 that map to half of white.
};

/// The headlamps' lux on a colour scale.
struct FalseColourLook {
    ColourScale scale;
    ColourMap map = ColourMap::Inferno;
};

using Look = std::variant<NaturalLook, FalseColourLook>;

/// The greys that the natural picture gives to the luminances of `scale`, for its legend.
[[nodiscard]] ColourTable toneTable(const NaturalLook& look, const ColourScale& scale);

} // namespace beamwright
