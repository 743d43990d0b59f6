#pragma once

#include "core/lamp/design.h"
#include "core/lamp/mix.h"
#include "core/photometry/weather.h"

namespace beamwright {

/// The part of a beam that has one grid, one position, one aim and one colour.
struct Layer {
    Side side = Side::Left;
    Pose pose; ///< In the beam's frame.
    std::shared_ptr<const Mix> mix;
    double colourTemperature = usualColourTemperature;

    bool operator==(const Layer&) const = default;
};

/// The light of one or two lamps at some levels. Cheap to copy.
struct Beam {
    std::vector<Layer> layers;
    Weather weather; ///< That it shines in. It changes lux, and never candela.

    /// Sums compare by identity, so this is quick and tells whether a picture of the beam still holds.
    bool operator==(const Beam&) const = default;
};

/// What the chosen lamps of a design emit, in the two frames that results are given in.
struct Lighting {
    /// As on a goniometer, every layer at the origin: one lamp without its aim, or both lamps as aimed.
    Beam overAngles;
    /// In the vehicle frame.
    Beam inSpace;

    bool operator==(const Lighting&) const = default;
};

/// Combines the chosen lamps at their quantised levels, within their power limits. Sums of `earlier` that still
/// hold are not formed again, and the others are updated from them.
[[nodiscard]] Lighting lightUp(const Design& design, const DesignLevels& levels, LampChoice lamps,
                               const Lighting& earlier = {});

} // namespace beamwright
