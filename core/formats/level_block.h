#pragma once

#include "core/base/result.h"
#include "core/lamp/level_edits.h"

namespace beamwright {

// Levels as spreadsheets copy and paste them: percent, separated by tabs, laid out like the LED matrix.

/// The selected cells of one lamp: the left one, if any of its sources is selected.
[[nodiscard]] std::string writeLevelBlock(const Design& design, const DesignLevels& levels,
                                          const Selection& selection, char decimalMark);

/// `levels` with the block laid over each selected lamp from the selection's top left corner. A single value
/// fills the selection, a row or column with a value per selected source goes by source number, and empty cells
/// change nothing.
[[nodiscard]] Result<DesignLevels> pasteLevelBlock(std::string text, const Design& design, DesignLevels levels,
                                                   const Selection& selection);

} // namespace beamwright
