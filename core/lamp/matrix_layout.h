#pragma once

#include "core/lamp/lamp.h"

namespace beamwright {

/// Gives each source the cell where its light lands, in rows from the top and columns from the left.
///
/// Sources that are dark, that light a far larger area than the others, or that line up with none of them get
/// no cell.
void arrangeInMatrix(std::span<Source> sources);

/// The cell of every source of the lamp. The segmented modules' matrices are stacked in order and centred on
/// each other, with all extra sources in a strip of their own below them. Each raster of pixels comes below
/// that.
struct LampLayout {
    struct Block {
        std::size_t first = 0; ///< Source.
        int row = 0;
        int columns = 0;
        int rows = 0;

        bool operator==(const Block&) const = default;
    };

    std::vector<std::size_t> segments; ///< Ascending.
    std::vector<Cell> cells;           ///< One for each of them.
    int rows = 0;                      ///< Of the segments, including the strip.
    int columns = 0;
    int firstExtraRow = 0; ///< Equal to `rows` when there is no strip.
    std::vector<Block> rasters;

    /// Throws std::out_of_range for a source that does not exist.
    [[nodiscard]] Cell cellOf(std::size_t source) const;
    [[nodiscard]] std::optional<std::size_t> sourceIn(Cell cell) const;

    bool operator==(const LampLayout&) const = default;
};

[[nodiscard]] LampLayout layoutOf(const Lamp& lamp);

} // namespace beamwright
