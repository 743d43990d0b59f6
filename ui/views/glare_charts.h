#pragma once

#include "core/sequence/overview.h"
#include "core/track/glare_track.h"
#include "ui/views/curve_chart.h"

namespace beamwright {

/// Lux over distance in the scenario's worst run.
[[nodiscard]] CurveChart chartOf(const ScenarioResult& result);

/// Lux over time at the six road users that fare worst.
[[nodiscard]] CurveChart chartOf(const Sequence& sequence, const Overview& overview);

} // namespace beamwright
