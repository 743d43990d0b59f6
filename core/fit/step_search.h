#pragma once

#include "core/fit/conditions.h"

namespace beamwright {

/// Levels on the dimming's steps, near `near`, at which every margin is positive. Branch and bound finds them
/// where rounding cannot, but gives up after a fixed number of branches. `goesOn` is asked at each.
[[nodiscard]] std::optional<FitSpace::Point> searchSteps(const FitSpace& space,
                                                         std::span<const LinearMargin> margins,
                                                         const FitSpace::Point& near,
                                                         const std::function<bool()>& goesOn);

} // namespace beamwright
