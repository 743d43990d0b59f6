#pragma once

#include "core/photometry/distribution.h"

#include <cmath>
#include <functional>

/// What the synthetic example lamps are made of.
namespace beamwright::lobes {

/// Rises from 0 to 1 at x = 0: a sharp edge seen through a Gaussian blur.
inline double edge(double x, double blur) {
    return 0.5 * std::erfc(-x / (blur * std::numbers::sqrt2));
}

inline double bell(double x, double width) {
    return std::exp(-0.5 * (x / width) * (x / width));
}

using Profile = std::function<double(double)>;

/// Light whose shape along H does not depend on V.
struct Lobe {
    double candela = 0.0;
    Profile across;
    Profile up;
};

[[nodiscard]] SharedDistribution sampleLobes(const SharedGrid& grid, const std::vector<Lobe>& lobes);

/// A likely power for a source, in steps of 0.05 W.
[[nodiscard]] double wattsFor(const Distribution& light);

} // namespace beamwright::lobes
