#pragma once

#include "core/drive/drive_settings.h"
#include "core/lamp/design.h"
#include "core/sequence/sequence.h"

// What happens around a live drive, as a sequence.
namespace beamwright {

/// After this many seconds a drive starts again.
inline constexpr double longestDrive = 3600.0;

/// Glare-free high beam, bending light and levelling, among oncoming cars and trucks.
[[nodiscard]] Sequence openRoad(const SharedRoute& route, Traffic traffic);

/// The driver has turned the light switch.
struct BeamSwitch {
    double time = 0.0;
    DriveBeam beam = DriveBeam::Adaptive;
};

/// Its base, light functions and scripts hold only while the switch stands at Adaptive. The first switch is at
/// time 0.
[[nodiscard]] Sequence withSwitches(const Sequence& sequence, std::span<const BeamSwitch> switches);

/// Where the design lacks a low or a high beam, its first function and all sources on stand in for them.
[[nodiscard]] Design withBothBeams(Design design, const Settings& settings);

} // namespace beamwright
