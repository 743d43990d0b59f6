#pragma once

#include "core/sequence/lamp_model.h"

namespace beamwright {

/// Something whose level is chosen: an emitter, or a zone of pixels.
struct Dial {
    int bits = 0;
    double flux = 0.0; ///< From level 0 to 1.
};

/// The quantised levels that a choice may take.
struct Leeway {
    FlatLevels floor;
    FlatLevels ceiling;  ///< Nowhere under the floor.
    FlatLevels previous; ///< Of the tick before; empty at the first.
};

/// Something scarce, such as the lux at one point or a lamp's watts.
struct Budget {
    std::vector<double> perLevel; ///< What each source takes of it from level 0 to 1.
    double available = 0.0;       ///< For all that lies above the floor.

    [[nodiscard]] double usedBy(const FlatLevels& levels, const FlatLevels& floor) const;
};

/// The quantised levels within the leeway that give the most flux and keep all budgets. Light that is already
/// on counts a little more than new light, so that two sources of nearly equal merit do not take turns.
[[nodiscard]] FlatLevels allot(std::span<const Dial> dials, const Leeway& leeway,
                               std::span<const Budget> budgets);

} // namespace beamwright
