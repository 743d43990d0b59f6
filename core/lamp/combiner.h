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

/// The reference combiner: the sum of weight x distribution. There must be a term, and all must share a grid.
[[nodiscard]] Distribution combine(std::span<const Term> terms);

} // namespace beamwright
