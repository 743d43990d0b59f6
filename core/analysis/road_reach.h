#pragma once

#include "core/lamp/beam.h"
#include "core/scene/spot.h"

#include <array>

namespace beamwright {

/// The extent of the part of a level road (z = 0) that gets at least `threshold`.
struct Reach {
    Lux threshold;
    Metres range; ///< Its farthest x. Range and width are 0 where there is no such part.
    Metres width; ///< From its rightmost to its leftmost y.
};

inline constexpr std::array<double, 3> reachThresholds{1.0, 3.0, 5.0};

/// The reach at 1, 3 and 5 lx, ahead of the lamps.
///
/// Rays fan out over the road, every 0.25 deg near the axis, every 1.5 deg outside 8 deg, and through each
/// layer's peak. The three extremes found are then refined. An island of light narrower than that fan can be
/// missed.
[[nodiscard]] std::array<Reach, 3> reachOnRoad(const Beam& beam, RoadQuantity quantity);

} // namespace beamwright
