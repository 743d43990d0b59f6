#pragma once

#include "core/base/named.h"
#include "core/photometry/direction.h"

#include <cstdint>
#include <variant>

namespace beamwright {

/// The normal of a sensor that faces our car.
inline constexpr glm::dvec3 facingNormal{-1.0, 0.0, 0.0};

/// A lux sensor in the vehicle frame.
struct Sensor {
    glm::dvec3 position{0.0};
    glm::dvec3 normal = facingNormal; ///< Of length 1.

    bool operator==(const Sensor&) const = default;
};

/// Where light is measured: intensity in a direction, or illuminance on a sensor.
using Spot = std::variant<Direction, Sensor>;

/// Which way the sensors of a road view point: at our car, or along the surface's own normal.
enum class RoadQuantity : std::uint8_t { Facing, Surface };
inline constexpr Names<RoadQuantity, 2> roadQuantityNames{{"facing", "surface"}};

inline constexpr Bounds sensorBounds{-1e5, 1e5};

} // namespace beamwright
