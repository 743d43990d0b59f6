#pragma once

#include "core/fit/fit.h"

namespace beamwright {

// What `fitToRule` and `fitToTarget` do for a design with pixels. Verdicts and residuals are those of the real
// lamp.

[[nodiscard]] Result<RuleFit> fitPixelsToRule(const Design& design, const Rule& rule, const FitScope& scope,
                                              const Progress& progress);

[[nodiscard]] Result<TargetFit> fitPixelsToTarget(const Design& design, const Beam& target,
                                                  const FitScope& scope, const Progress& progress);

/// The two for a design without.
[[nodiscard]] Result<RuleFit> fitSegmentsToRule(const Design& design, const Rule& rule, const FitScope& scope,
                                                const Progress& progress);
[[nodiscard]] Result<TargetFit> fitSegmentsToTarget(const Design& design, const Beam& target,
                                                    const FitScope& scope, const Progress& progress);

} // namespace beamwright
