#pragma once

#include "core/photometry/distribution.h"

#include <string>

namespace beamwright {

/// With the beam on the horizon, C = -H and gamma = 90 + V, so that no value has to be resampled. The format
/// covers the whole sphere, and is dark where the distribution ends.
[[nodiscard]] std::string writeEulumdat(const Distribution& distribution, std::string_view title);

} // namespace beamwright
