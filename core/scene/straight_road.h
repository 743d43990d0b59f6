#pragma once

#include "core/road/route.h"

/// A straight, level road of two lanes along x. We drive in the middle of the right one.
namespace beamwright::straight_road {

inline constexpr double laneWidth = usualLaneWidth;
inline constexpr double rightEdge = -laneWidth / 2.0; ///< y of the edge line.
inline constexpr double centreLine = laneWidth / 2.0;
inline constexpr double leftEdge = centreLine + laneWidth;
inline constexpr double shoulder = 0.5; ///< Of asphalt beyond each edge line.

} // namespace beamwright::straight_road
