#pragma once

#include "core/sequence/pixel_zones.h"

namespace beamwright {

/// A place on a protected area that limited the light at the tick before, and probably does again.
struct TightSpot {
    std::size_t id = 0;
    glm::dvec2 share{0.0}; ///< Of the patch's width and height.
};

/// The levels within the leeway with the most flux that put no point of any protected area over its limit, and
/// keep the lamps' power limits. The floor must be nowhere above the survey's low beam.
///
/// It solves a linear programme on a few points, searches the areas for places that are still too bright, adds
/// those, and repeats. `tightSpots` carries the points that mattered from tick to tick.
///
/// The leeway is that of the emitters, and the headroom that of the pixels.
[[nodiscard]] DesignLevels glareFreeLevels(GlareSurvey& survey, std::span<const Protection> protections,
                                           const Leeway& leeway, const Headroom& headroom,
                                           std::vector<TightSpot>& tightSpots);

/// What many control units do: the ceiling, but the floor for every source that points at a protected area.
[[nodiscard]] DesignLevels maskedLevels(const GlareSurvey& survey, std::span<const Protection> protections,
                                        const Leeway& leeway, const Headroom& headroom, Degrees margin);

} // namespace beamwright
