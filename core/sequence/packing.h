#pragma once

#include <vector>

namespace beamwright {

/// A linear programme without a negative number in it: choose x from 0 to 1 for each item, for the most worth,
/// so that no budget is used more than once over.
struct Packing {
    std::vector<double> worth; ///< Of each item at x = 1.
    std::vector<std::vector<double>>
        shares; ///< For each budget, the share of it that each item takes at x = 1.
};

/// The best x, to the solver's tolerance of about 1e-7. Should the solver fail, all are 0, which always fits.
[[nodiscard]] std::vector<double> solve(const Packing& packing);

} // namespace beamwright
