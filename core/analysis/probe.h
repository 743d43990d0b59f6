#pragma once

#include "core/lamp/beam.h"
#include "core/scene/spot.h"

#include <functional>

namespace beamwright {

/// The sum of the layers, each sampled on its own grid.
[[nodiscard]] Candela intensityAt(const Beam& beam, Direction direction);

/// Whether any layer was measured in that direction.
[[nodiscard]] bool covers(const Beam& beam, Direction direction);

/// I cos(incidence) / r^2 from each layer's own position, in the beam's weather and with nothing in the way.
[[nodiscard]] Lux illuminanceAt(const Beam& beam, const Sensor& sensor);

/// Candela for a direction, lux for a sensor.
[[nodiscard]] double measure(const Lighting& lighting, const Spot& spot);

struct Contribution {
    SourceId source;
    double value = 0.0; ///< In the unit of `measure`.
    double share = 0.0; ///< Of all the light at the spot, 0 to 1.
    /// It is the stray light of a whole pixel module, and `source` is that module's first pixel.
    bool isStray = false;
};

/// What each source of a layer gives to a direction in the layer's own angles, in cd. `weightOf` turns a
/// source's weight into the one that counts. Of pixels, only those within reach of their blur are listed.
[[nodiscard]] std::vector<Contribution> partsOf(const Layer& layer, Direction own,
                                                const std::function<double(double)>& weightOf);

/// The sources that light a spot at their present levels, the strongest first.
[[nodiscard]] std::vector<Contribution> contributionsAt(const Lighting& lighting, const Spot& spot);

} // namespace beamwright
