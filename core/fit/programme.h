#pragma once

#include "core/base/units.h"

#include <span>
#include <vector>

namespace beamwright {

/// factors . x <= most
struct Inequality {
    std::vector<double> factors;
    double most = 0.0;
};

/// Minimise x . hessian x / 2 + gradient . x within bounds and inequalities.
struct Programme {
    std::vector<double> hessian; ///< Symmetric, row by row, and positive semi-definite. Empty for none.
    std::vector<double> gradient;
    std::vector<Bounds> bounds; ///< Equal ends fix a variable.
    std::vector<Inequality> inequalities;
};

struct Optimum {
    std::vector<double> x;      ///< Always within the bounds.
    std::vector<double> prices; ///< What a unit of slack in each inequality would gain.
    bool feasible = false;
};

/// Mehrotra's interior-point method, on dense matrices. Among several optima it ends in their middle, and it
/// prices every inequality that is tight in all of them. A simplex method would pick a corner, with levels at
/// 0 or 100 % for no reason, and name only some of the requirements that conflict.
[[nodiscard]] Optimum minimise(const Programme& programme);

/// Over the length of `first`.
[[nodiscard]] double dot(std::span<const double> first, std::span<const double> second);

} // namespace beamwright
