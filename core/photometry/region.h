#pragma once

#include "core/photometry/distribution.h"

namespace beamwright {

/// Where a range of angles lies on a grid.
struct Region {
    Window window; ///< The samples that interpolation reads. Empty if the grid has none of the angles.
    Bounds across; ///< How far into its first and into its last cell it begins and ends, 0 to 1.
    Bounds up;
    bool isCovered = true; ///< All of it lies on the grid.
};

[[nodiscard]] Region regionOf(const Grid& grid, const Extent& extent);

/// The bilinear light in a region is nowhere outside these bounds. They are exact for a small region. `samples`
/// are those of the window `stored`, and all others are 0.
[[nodiscard]] Bounds boundsOn(const Region& region, const Window& stored, std::span<const float> samples);

} // namespace beamwright
