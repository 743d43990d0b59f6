#pragma once

#include <array>
#include <cstdint>
#include <span>

/// The inner loops of the combiner, in the widest instructions that the processor turns out to have.
namespace beamwright {

/// A few rows of one source's samples. Sums of this size stay in registers, and few of its samples are wasted
/// on the dark around a compact source.
struct alignas(64) SampleTile {
    static constexpr std::size_t columns = 16;
    static constexpr std::size_t rows = 4;

    std::array<float, columns * rows> samples{};
};

/// Tiles that count from 0 and lie in turn in four stretches of memory. One core reads four streams half again
/// as fast as one.
struct TileBanks {
    static constexpr std::size_t count = 4;

    const SampleTile* first = nullptr;
    std::size_t perBank = 0;

    [[nodiscard]] std::size_t slotOf(std::size_t tile) const { return tile % count * perBank + tile / count; }
    [[nodiscard]] const SampleTile& operator[](std::size_t tile) const { return first[slotOf(tile)]; }
};

/// Tiles that follow each other, and for each the index of its weight.
struct TileRun {
    TileBanks banks;
    std::size_t first = 0;
    std::span<const std::uint32_t> terms;
};

/// Asks for a tile that will be needed soon, where the processor cannot guess that.
void prefetch(const SampleTile& tile);

/// The place of a tile within larger rows.
struct TileTarget {
    float* first = nullptr;
    std::size_t stride = SampleTile::columns;
};

/// Overwrites the target with the weighted sum of the tiles, and returns its highest sample.
float sumTiles(const TileRun& tiles, const float* weights, TileTarget target);

struct TileChange {
    float peak = 0.0F;
    float shrinkage = 0.0F; ///< The most that any sample was before, as a multiple of what it is now.
};

/// Adds weight x tile to the target. The weight may be negative.
TileChange addTile(const SampleTile& tile, float weight, TileTarget target);

} // namespace beamwright
