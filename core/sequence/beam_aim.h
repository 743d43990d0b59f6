#pragma once

#include "core/sequence/situation.h"

namespace beamwright {

/// Where bending light and levelling have turned the beam. It is part of a sequence's state.
struct BeamAim {
    Direction byLevels; ///< How far the levels are shifted.
    Degrees byMotor;    ///< How far the levelling motor has raised the lamps.
};

/// One tick on from `before`, at the speed that each can move. With nothing before, it is where it wants to be.
[[nodiscard]] BeamAim nextAim(const std::optional<BeamAim>& before, const Sequence& sequence,
                              const Situation& situation);

} // namespace beamwright
