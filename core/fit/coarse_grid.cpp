#include "core/fit/coarse_grid.h"

#include <algorithm>

namespace beamwright {
namespace {

/// With both ends.
std::vector<std::size_t> linesApart(const Axis& axis, double step) {
    std::vector<std::size_t> kept{0};
    for (std::size_t i = 1; i < axis.size(); ++i) {
        if (axis[i] - axis[kept.back()] >= 0.99 * step || i + 1 == axis.size()) {
            kept.push_back(i);
        }
    }
    return kept;
}

Axis axisOf(const Axis& fine, std::span<const std::size_t> kept) {
    std::vector<double> angles(kept.size());
    std::ranges::transform(kept, angles.begin(), [&](std::size_t i) { return fine[i]; });
    return Axis(std::move(angles));
}

} // namespace

CoarseGrid::CoarseGrid(const Grid& fine)
    : columns_(linesApart(fine.h, 0.1)), rows_(linesApart(fine.v, 0.04)),
      grid_(makeGrid(axisOf(fine.h, columns_), axisOf(fine.v, rows_))) {}

SharedDistribution CoarseGrid::sampled(const Distribution& light) const {
    std::vector<float> samples;
    for (const std::size_t row : rows_) {
        for (const std::size_t column : columns_) {
            samples.push_back(light.sample(column, row));
        }
    }
    return std::make_shared<const Distribution>(grid_, std::move(samples));
}

} // namespace beamwright
