#pragma once

#include "core/lamp/design.h"

namespace beamwright {

/// The sum of watts x duty at the quantised levels, in W.
[[nodiscard]] double powerOf(const Lamp& lamp, const Levels& levels);
[[nodiscard]] double powerOf(const ModuleRun& run, const Levels& levels);

/// Whether the wiring gives any source a power.
[[nodiscard]] bool hasWatts(const Lamp& lamp);

/// `levels` if they keep the lamp's power limit. Otherwise they all go the same share of the way down to
/// `floor`, which must keep it, and are rounded down.
[[nodiscard]] Levels withinPowerLimit(const Lamp& lamp, const Levels& levels, const Levels& floor);

/// The same for both lamps, toward dark.
[[nodiscard]] DesignLevels withinPowerLimit(const Design& design, const DesignLevels& levels);

} // namespace beamwright
