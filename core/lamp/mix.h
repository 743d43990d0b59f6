#pragma once

#include "core/lamp/combiner.h"
#include "core/lamp/pixel_array.h"
#include "core/photometry/block_bounds.h"

namespace beamwright {

class TileCache;

/// What a sum knows of one of its tiles.
struct TileRecord {
    float peak = 0.0F;
    float roundings = 0.0F; ///< How many of them a sample may be off by, relative to its own value.
};

/// A pixel module at some levels.
struct PixelState {
    std::shared_ptr<const PixelArray> array;
    Levels levels; ///< Of its lamp, quantised.
    std::size_t first = 0;
    double mean = 0.0;

    [[nodiscard]] PixelImage image() const { return {levels, first}; }
};

/// Sources, and their sum on one grid. The terms stay so that the combiner shader can form the same sum, and
/// analysis can tell which source gives what.
struct Mix {
    std::vector<Term> terms;
    Distribution sum;
    Peak peak;
    std::shared_ptr<TileCache> tiles;
    std::vector<TileRecord> records; ///< Empty unless the sum was formed from tiles.
    /// A pixel module has one term: its first pixel, the lens transmission, and its full-on beam.
    std::optional<PixelState> pixels;
    BlockBounds blocks; ///< Only a pixel module has enough samples to need them.
};

/// By the reference combiner. There must be a term.
[[nodiscard]] std::shared_ptr<const Mix> makeMix(std::vector<Term> terms);

/// With stray light, every pixel reaches every sample. So each such sum is a fresh one.
[[nodiscard]] std::shared_ptr<const Mix> makeMix(PixelState pixels, float weight);

/// How many weights differ. Nothing unless the terms have the mix's distributions, in its order.
[[nodiscard]] std::optional<std::size_t> changesFrom(const Mix& mix, std::span<const Term> terms);

/// The sources of `earlier` at other weights, several times as fast as `makeMix`. Where few weights differ, it
/// touches only what those sources light. However long a chain of these grows, every sample stays within 1e-5
/// of its own value in a fresh sum, and so is exactly 0 where that is.
[[nodiscard]] std::shared_ptr<const Mix> remix(const Mix& earlier, std::vector<Term> terms);

} // namespace beamwright
