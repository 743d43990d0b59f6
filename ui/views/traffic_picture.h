#pragma once

#include "core/night/precipitation.h"
#include "core/sequence/moment.h"
#include "core/world/surroundings.h"

#include <QColor>

namespace beamwright {

/// What the views show of a sequence at one tick, beside the beam.
struct TrafficPicture {
    Surroundings surroundings;
    std::vector<std::string> names; ///< Of the road users in the surroundings.
    std::vector<Exposure> exposures;
    std::vector<glm::dvec3> escapePath;
    Candela fullPeak; ///< With every source on. Colour scales follow it, so they hold still while playing.
    Night night;
    Fall fall;

    bool operator==(const TrafficPicture&) const = default;
};

[[nodiscard]] TrafficPicture pictureOf(const Sequence& sequence, const Moment& moment, Candela fullPeak);

/// The same for a road user wherever it is shown.
[[nodiscard]] QColor colourOfUser(std::size_t id);

inline constexpr QColor overLimitColour(0xFF, 0x5A, 0x52);
inline constexpr QColor lowBeamOverColour(0xFF, 0xB8, 0x3C);

} // namespace beamwright
