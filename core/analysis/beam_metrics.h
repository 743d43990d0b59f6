#pragma once

#include "core/analysis/cut_off.h"
#include "core/analysis/road_reach.h"

namespace beamwright {

/// The figures by which beams are compared.
struct BeamMetrics {
    // Over angles.
    Lumens flux;
    Peak peak;
    /// On the vertical scan from V -3 to 3 at H -2.5 or, for a beam that peaks on the left as those for
    /// left-hand traffic do, at H 2.5. Nothing if it is not as steep as the law asks.
    std::optional<CutOff> cutOff;

    // In space.
    std::array<Reach, 3> reach; ///< Of facing lux on the road.
    /// The least facing lux across both lanes as a share of their mean, averaged from 10 to 50 m: 0 to 1.
    double evenness = 0.0;
    Lux glare; ///< Facing lux at an oncoming driver's eye: 50 m ahead, 3 m to the left and 1.1 m high.
};

[[nodiscard]] BeamMetrics metricsOf(const Lighting& lighting);

} // namespace beamwright
