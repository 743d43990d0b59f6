#include "core/fit/pixel_fit.h"

namespace beamwright {

Result<RuleFit> fitToRule(const Design& design, const Rule& rule, const FitScope& scope,
                          const Progress& progress) {
    return (hasPixels(design) ? fitPixelsToRule : fitSegmentsToRule)(design, rule, scope, progress);
}

Result<TargetFit> fitToTarget(const Design& design, const Beam& target, const FitScope& scope,
                              const Progress& progress) {
    return (hasPixels(design) ? fitPixelsToTarget : fitSegmentsToTarget)(design, target, scope, progress);
}

} // namespace beamwright
