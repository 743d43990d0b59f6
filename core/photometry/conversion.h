#pragma once

#include "core/base/progress.h"
#include "core/photometry/distribution.h"

#include <glm/mat3x3.hpp>

namespace beamwright {

/// How closely a conversion must keep what was measured.
inline constexpr double convertedFluxTolerance = 0.005;
inline constexpr double convertedPeakTolerance = 0.01;

/// Distributions over one grid of longitude and latitude, turned by `rotation` (see goniometry.h) and sampled
/// on one grid of H and V. Its steps are halved wherever interpolation departs from a measurement, so they are
/// fine at a cut-off and coarse in the dark. Empty if cancelled.
[[nodiscard]] std::vector<Distribution> converted(std::span<const SharedDistribution> polar,
                                                  const glm::dmat3& rotation, const Progress& progress = {});

} // namespace beamwright
