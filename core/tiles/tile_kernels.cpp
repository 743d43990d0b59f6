#include "core/tiles/tile_kernels.h"

#include <algorithm>
#include <limits>

// Highway includes this file once for each instruction set. Vectors of unknown size cannot stand in arrays.
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/tiles/tile_kernels.cpp"
#include <hwy/cache_control.h>
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace beamwright::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

constexpr hn::CappedTag<float, SampleTile::columns> lanes;
constexpr std::size_t width = hn::MaxLanes(lanes);
constexpr std::size_t vectors = SampleTile::columns * SampleTile::rows / width;

using Vector = hn::Vec<decltype(lanes)>;

HWY_INLINE float* placeOf(TileTarget target, std::size_t vector) {
    return target.first + vector * width / SampleTile::columns * target.stride +
           vector * width % SampleTile::columns;
}

HWY_INLINE float highestOf(Vector vector) {
    return hn::GetLane(hn::MaxOfLanes(lanes, vector));
}

float sumTilesHere(const TileRun& tiles, const float* weights, TileTarget target) {
    // In batches, so that faint stray light is not rounded away among thousands of sources.
    constexpr std::size_t batch = 128;
    Vector peak = hn::Zero(lanes);
    for (std::size_t first = 0; first == 0 || first < tiles.terms.size(); first += batch) {
        std::array<Vector, vectors> sums{};
        for (std::size_t i = first; i < std::min(first + batch, tiles.terms.size()); ++i) {
            if (const float weight = weights[tiles.terms[i]]; weight > 0.0F) {
                const Vector factor = hn::Set(lanes, weight);
                const SampleTile& tile = tiles.banks[tiles.first + i];
#pragma GCC unroll 16
                for (std::size_t k = 0; k < vectors; ++k) {
                    sums[k] = hn::MulAdd(factor, hn::Load(lanes, &tile.samples[k * width]), sums[k]);
                }
            }
        }
#pragma GCC unroll 16
        for (std::size_t k = 0; k < vectors; ++k) {
            const Vector sum = first == 0 ? sums[k] : hn::Add(sums[k], hn::LoadU(lanes, placeOf(target, k)));
            hn::StoreU(sum, lanes, placeOf(target, k));
            peak = hn::Max(peak, sum);
        }
    }
    return highestOf(peak);
}

TileChange addTileHere(const SampleTile& tile, float weight, TileTarget target) {
    const Vector factor = hn::Set(lanes, weight);
    const Vector least = hn::Set(lanes, std::numeric_limits<float>::min());
    Vector peak = hn::Zero(lanes);
    Vector shrinkage = hn::Zero(lanes);
#pragma GCC unroll 16
    for (std::size_t k = 0; k < vectors; ++k) {
        const Vector before = hn::LoadU(lanes, placeOf(target, k));
        const Vector after = hn::MulAdd(factor, hn::Load(lanes, &tile.samples[k * width]), before);
        hn::StoreU(after, lanes, placeOf(target, k));
        peak = hn::Max(peak, after);
        // Below the least normal number, a rounding is no longer relative to the value.
        const auto vanishes = hn::And(hn::Lt(after, least), hn::Ne(before, after));
        shrinkage = hn::Max(
            shrinkage, hn::Div(hn::IfThenElse(vanishes, hn::Set(lanes, 1.0F), before), hn::Max(after, least)));
    }
    return {highestOf(peak), highestOf(shrinkage)};
}

} // namespace
} // namespace beamwright::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace beamwright {

HWY_EXPORT(sumTilesHere);
HWY_EXPORT(addTileHere);

void prefetch(const SampleTile& tile) {
    for (std::size_t row = 0; row < SampleTile::rows; ++row) {
        hwy::Prefetch(&tile.samples[row * SampleTile::columns]);
    }
}

float sumTiles(const TileRun& tiles, const float* weights, TileTarget target) {
    return HWY_DYNAMIC_DISPATCH(sumTilesHere)(tiles, weights, target);
}

TileChange addTile(const SampleTile& tile, float weight, TileTarget target) {
    return HWY_DYNAMIC_DISPATCH(addTileHere)(tile, weight, target);
}

} // namespace beamwright
#endif
