#pragma once

#include "core/photometry/distribution.h"

namespace beamwright {

/// The range of directions that holds the outline below; nothing for a dark distribution.
[[nodiscard]] std::optional<Extent> halfPeakExtent(const Distribution& distribution);

/// The closed lines on which the distribution has half its peak intensity.
[[nodiscard]] std::vector<std::vector<Direction>> halfPeakOutline(const Distribution& distribution);

} // namespace beamwright
