#pragma once

#include "core/lamp/pose.h"

#include <optional>
#include <string_view>

namespace beamwright {

/// The port that opentrack sends to, unless it is told another.
inline constexpr int usualTrackerPort = 4242;

/// From a datagram of opentrack: six little-endian doubles, which are cm to the right, up and back, and degrees
/// of yaw to the right, pitch up and roll. The pose is within that of a head at rest. Nothing for any other
/// datagram.
[[nodiscard]] std::optional<Pose> readHeadPose(std::string_view datagram);

} // namespace beamwright
