#pragma once

#include "core/photometry/region.h"

namespace beamwright {

/// The least and the most of a distribution in each block of samples, so that a large region has its bounds
/// without a look at every sample.
class BlockBounds {
public:
    /// Without blocks, every sample is looked at.
    BlockBounds() = default;
    explicit BlockBounds(const Distribution& light);

    /// As `boundsOn` has them, or a little wider. `light` is the one that this was made of.
    [[nodiscard]] Bounds on(const Region& region, const Distribution& light) const;

    /// As the function of that name has it.
    [[nodiscard]] Peak peakOf(const Distribution& light) const;

private:
    std::size_t across_ = 0;
    std::vector<float> least_;
    std::vector<float> most_;
};

} // namespace beamwright
