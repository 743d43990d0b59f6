#pragma once

#include "core/scene/scene.h"

/// A straight, level road of two lanes along x. We drive in the middle of the right one.
namespace beamwright::straight_road {

inline constexpr double laneWidth = 3.5;
inline constexpr double rightEdge = -laneWidth / 2.0; ///< y of the edge line.
inline constexpr double centreLine = laneWidth / 2.0;
inline constexpr double leftEdge = centreLine + laneWidth;
inline constexpr double shoulder = 0.5; ///< Of asphalt beyond each edge line.

/// A mesh of marked asphalt and one of verge, all at z = 0, with nothing standing on them.
[[nodiscard]] Scene ground();

/// The same with posts every 25 m and a wood set back from the road, under a moonlit sky.
[[nodiscard]] Scene landscape();

} // namespace beamwright::straight_road
