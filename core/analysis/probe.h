#pragma once

#include "core/lamp/beam.h"
#include "core/scene/spot.h"

namespace beamwright {

/// The sum of the layers, each sampled on its own grid.
[[nodiscard]] Candela intensityAt(const Beam& beam, Direction direction);

/// Whether any layer was measured in that direction.
[[nodiscard]] bool covers(const Beam& beam, Direction direction);

/// I cos(incidence) / r^2 from each layer's own position, with nothing in the way.
[[nodiscard]] Lux illuminanceAt(const Beam& beam, const Sensor& sensor);

/// Candela for a direction, lux for a sensor.
[[nodiscard]] double measure(const Lighting& lighting, const Spot& spot);

struct Contribution {
    SourceId source;
    double value = 0.0; ///< In the unit of `measure`.
    double share = 0.0; ///< Of all the light at the spot, 0 to 1.
};

/// The sources that light a spot at their present levels, the strongest first.
[[nodiscard]] std::vector<Contribution> contributionsAt(const Lighting& lighting, const Spot& spot);

} // namespace beamwright
