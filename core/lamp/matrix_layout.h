#pragma once

#include "core/lamp/lamp.h"

namespace beamwright {

/// Gives each source the cell where its light lands, in rows from the top and columns from the left.
///
/// Sources that are dark, that light a far larger area than the others, or that line up with none of them get
/// no cell.
void arrangeInMatrix(std::span<Source> sources);

/// The cell of every source of the lamp, with the modules' matrices stacked in order and centred on each other,
/// and all extra sources in a strip of their own below them.
struct LampLayout {
    std::vector<Cell> cells;
    int rows = 0; ///< Including the strip.
    int columns = 0;
    int firstExtraRow = 0; ///< Equal to `rows` when there is no strip.

    bool operator==(const LampLayout&) const = default;
};

[[nodiscard]] LampLayout layoutOf(const Lamp& lamp);

} // namespace beamwright
