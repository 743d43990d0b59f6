#pragma once

#include "core/photometry/distribution.h"

namespace beamwright {

/// Those lines of a pixel module's grid that are about 0.1 deg apart in H and 0.04 deg in V. A fit seeks its
/// levels on them, and is then judged on the real grid.
class CoarseGrid {
public:
    explicit CoarseGrid(const Grid& fine);

    /// Of light on the fine grid.
    [[nodiscard]] SharedDistribution sampled(const Distribution& light) const;

private:
    std::vector<std::size_t> columns_;
    std::vector<std::size_t> rows_;
    SharedGrid grid_;
};

} // namespace beamwright
