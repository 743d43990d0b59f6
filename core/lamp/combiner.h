#pragma once

#include "core/photometry/distribution.h"

namespace beamwright {

/// One source's part in a sum.
struct Term {
    std::size_t source = 0; ///< Its index in the lamp.
    float weight = 0.0F;    ///< Its quantised level times the lens transmission.
    SharedDistribution distribution;

    bool operator==(const Term&) const = default;
};

/// Of terms on one grid: the window outside which their sum is zero.
[[nodiscard]] Window litWindowOf(std::span<const Term> terms);

/// The different grids among the terms.
[[nodiscard]] std::vector<SharedGrid> gridsOf(std::span<const Term> terms);

/// A grid on which distributions of all these grids are bilinear too, so that their sum on it is exact: the
/// union of their axes, with a sample 1e-6 deg outside each one's ends, where its light stops.
[[nodiscard]] SharedGrid commonGrid(std::span<const SharedGrid> grids);

/// The reference combiner: the sum of weight x distribution, on the terms' one grid or else on their common
/// grid. There must be a term.
[[nodiscard]] Distribution combine(std::span<const Term> terms);

} // namespace beamwright
