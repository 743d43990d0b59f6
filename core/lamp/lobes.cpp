#include "core/lamp/lobes.h"

#include <algorithm>

namespace beamwright::lobes {

SharedDistribution sampleLobes(const SharedGrid& grid, const std::vector<Lobe>& lobes) {
    const std::size_t columns = grid->h.size();
    std::vector<float> samples(columns * grid->v.size());
    std::vector<double> across(columns);
    for (const Lobe& lobe : lobes) {
        std::ranges::transform(grid->h.degrees(), across.begin(), lobe.across);
        for (std::size_t row = 0; row < grid->v.size(); ++row) {
            const double height = lobe.candela * lobe.up(grid->v[row]);
            for (std::size_t column = 0; height > 1e-4 && column < columns; ++column) {
                samples[row * columns + column] += static_cast<float>(height * across[column]);
            }
        }
    }
    // Lowering all by a trace lets the tails end in exact zeros, without a step.
    for (float& sample : samples) {
        sample = std::max(sample - 0.02F, 0.0F);
    }
    return std::make_shared<const Distribution>(grid, samples);
}

double wattsFor(const Distribution& light) {
    constexpr double lumensPerWatt = 32.0; // On the road, behind optics and driver.
    return std::max(std::round(20.0 * fluxOf(light).value / lumensPerWatt) / 20.0, 0.25);
}

} // namespace beamwright::lobes
