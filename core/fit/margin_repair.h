#pragma once

#include "core/fit/conditions.h"

namespace beamwright {

/// Wins back the margin that rounding has cost, by moving one level a step at a time, or two together where a
/// limit is broken or a budget is spent. `wanted` is a margin for each requirement. The budgets stay kept.
[[nodiscard]] FitSpace::Point repairMargins(const FitSpace& space, std::span<const LinearMargin> margins,
                                            std::span<const double> wanted, FitSpace::Point rounded);

} // namespace beamwright
