#pragma once

#include "core/lamp/design.h"

namespace beamwright {

/// Sources in ascending order, each once.
using Selection = std::vector<SourceId>;

[[nodiscard]] Selection allSources(const Design& design, LampChoice lamps);

/// The two must be for the same lamps.
[[nodiscard]] Selection differingSources(const DesignLevels& first, const DesignLevels& second);

/// The part of a selection that lies in one module.
[[nodiscard]] std::span<const SourceId> selectedIn(const Selection& selection, Side side, const ModuleRun& run);

// Each of these changes the selected sources only, unless it says otherwise, and holds levels to 0..1.

void setLevels(DesignLevels& levels, const Selection& selection, float level);

void shiftLevels(DesignLevels& levels, const Selection& selection, float change);

void scaleLevels(DesignLevels& levels, const Selection& selection, float factor);

/// Moves by `steps` percentage points, or by `steps` codes where a module's codes are coarser than that.
void stepLevels(DesignLevels& levels, const Design& design, const Selection& selection, int steps);

/// From `first` in the leftmost selected column of the LED matrix to `last` in the rightmost. Within a single
/// column, from top to bottom.
void rampLevels(DesignLevels& levels, const Design& design, const Selection& selection, float first,
                float last);

/// Reverses the order of the selected levels within each row of the LED matrix.
void mirrorLevels(DesignLevels& levels, const Design& design, const Selection& selection);

/// Switches off all other sources of the chosen lamps. If the selection is dark, it goes to 100 %.
void soloLevels(DesignLevels& levels, const Selection& selection, LampChoice lamps);

/// Gives the other lamp's sources of the same number the levels that the selected sources have in lamp `from`.
void copyToOtherLamp(DesignLevels& levels, const Selection& selection, Side from);

} // namespace beamwright
