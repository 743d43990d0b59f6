#pragma once

#include "core/lamp/combiner.h"
#include "core/tiles/tile_kernels.h"

#include <atomic>
#include <mutex>

namespace beamwright {

/// The light of sources on one grid, cut into tiles, without those that are exactly zero. The tiles of each
/// place on the grid follow each other, so that a sum reads each bank once from end to end. Immutable.
class SourceTiles {
public:
    /// One tile of one term.
    struct Entry {
        std::uint32_t place = 0; ///< Counted row by row.
        std::uint32_t index = 0; ///< Among all tiles.
    };

    explicit SourceTiles(std::span<const Term> terms);

    [[nodiscard]] std::size_t across() const { return across_; }
    [[nodiscard]] std::size_t placeCount() const { return firstAt_.size() - 1; }
    [[nodiscard]] std::size_t size() const { return terms_.size(); }

    [[nodiscard]] TileRun tilesAt(std::size_t place) const {
        return {banks(), firstAt_[place],
                std::span(terms_).subspan(firstAt_[place], firstAt_[place + 1] - firstAt_[place])};
    }

    [[nodiscard]] std::span<const Entry> entriesOf(std::size_t term) const { return entries_[term]; }
    [[nodiscard]] const SampleTile& tileOf(Entry entry) const { return banks()[entry.index]; }

private:
    [[nodiscard]] TileBanks banks() const { return {tiles_.data(), tiles_.size() / TileBanks::count}; }

    std::size_t across_;
    std::vector<std::uint32_t> firstAt_;
    std::vector<SampleTile> tiles_;
    std::vector<std::uint32_t> terms_;
    std::vector<std::vector<Entry>> entries_;
};

/// The tiles that all sums of the same sources share. Any thread may ask for them.
class TileCache {
public:
    /// Null where tiles would not pay. Cutting them costs more than a sum, so the first request gets none: a
    /// command that lights two lamps once makes only that one.
    [[nodiscard]] const SourceTiles* tilesFor(std::span<const Term> terms);

private:
    std::atomic<bool> asked_ = false;
    std::once_flag cut_;
    std::optional<SourceTiles> tiles_;
};

} // namespace beamwright
