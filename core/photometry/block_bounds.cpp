#include "core/photometry/block_bounds.h"

#include "core/base/parallel.h"
#include "core/simd/row_kernels.h"

#include <algorithm>
#include <limits>

namespace beamwright {
namespace {

constexpr std::size_t blockWidth = 32;
constexpr std::size_t blockHeight = 16;

/// Below this many samples, the blocks that a region only touches would widen its bounds too much.
constexpr std::size_t leastForBlocks = 4096;

} // namespace

BlockBounds::BlockBounds(const Distribution& light)
    : across_((light.lit().columns + blockWidth - 1) / blockWidth) {
    const Window& lit = light.lit();
    const std::size_t bands = (lit.rows + blockHeight - 1) / blockHeight;
    least_.resize(across_ * bands);
    most_.resize(across_ * bands);
    inParallel(bands, 8, [&](std::size_t first, std::size_t end) {
        std::vector<float> least;
        std::vector<float> most;
        for (std::size_t band = first; band < end; ++band) {
            least.assign(lit.columns, std::numeric_limits<float>::max());
            most.assign(lit.columns, 0.0F);
            for (std::size_t row = band * blockHeight; row < std::min((band + 1) * blockHeight, lit.rows);
                 ++row) {
                rows::widen(light.litRow(row), least.data(), most.data());
            }
            for (std::size_t block = 0; block < across_; ++block) {
                const std::size_t count = std::min(blockWidth, lit.columns - block * blockWidth);
                least_[band * across_ + block] = rows::rangeOf({&least[block * blockWidth], count}).least;
                most_[band * across_ + block] = rows::rangeOf({&most[block * blockWidth], count}).most;
            }
        }
    });
}

Peak BlockBounds::peakOf(const Distribution& light) const {
    const auto highest = std::ranges::max_element(most_);
    if (highest == most_.end()) {
        return {};
    }
    Window band = light.lit();
    const std::size_t above = static_cast<std::size_t>(highest - most_.begin()) / across_ * blockHeight;
    band.row += above;
    band.rows = std::min(blockHeight, band.rows - above);
    return beamwright::peakOf({light.sharedGrid(), band, light.samplesIn(band)});
}

Bounds BlockBounds::on(const Region& region, const Distribution& light) const {
    const Window& lit = light.lit();
    const Window part = common(region.window, lit);
    if (across_ == 0 || part.size() < leastForBlocks) {
        return boundsOn(region, lit, light.litSamples());
    }
    const std::size_t first = (part.column - lit.column) / blockWidth;
    const std::size_t count = (part.column + part.columns - 1 - lit.column) / blockWidth + 1 - first;
    Bounds bounds{region.isCovered && part == region.window ? std::numeric_limits<double>::max() : 0.0, 0.0};
    for (std::size_t band = (part.row - lit.row) / blockHeight;
         band * blockHeight < part.row + part.rows - lit.row; ++band) {
        bounds.least =
            std::min<double>(bounds.least, rows::rangeOf({&least_[band * across_ + first], count}).least);
        bounds.most =
            std::max<double>(bounds.most, rows::rangeOf({&most_[band * across_ + first], count}).most);
    }
    return bounds;
}

} // namespace beamwright
