#pragma once

#include "core/photometry/grid.h"

namespace beamwright {

/// The axis through `angles`, and through those of `guards` that lie between its ends.
///
/// A guard is a sample just outside the end of one of several merged grids. Without it, interpolation would
/// carry that grid's light on to the next one's sample. Beyond the outermost ends there is no light anyway.
[[nodiscard]] Axis guardedAxis(std::vector<double> angles, const std::vector<double>& guards);

} // namespace beamwright
