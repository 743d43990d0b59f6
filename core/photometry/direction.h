#pragma once

#include "core/base/units.h"

#include <glm/vec3.hpp>

#include <cmath>

namespace beamwright {

/// A direction on the goniometer sphere, whose polar axis is vertical: H to the right, V up.
struct Direction {
    Degrees h;
    Degrees v;

    bool operator==(const Direction&) const = default;
};

/// x forward, y left, z up.
[[nodiscard]] inline glm::dvec3 unitVector(Direction direction) {
    const double h = toRadians(direction.h);
    const double v = toRadians(direction.v);
    return {std::cos(v) * std::cos(h), -std::cos(v) * std::sin(h), std::sin(v)};
}

/// The vector may have any length.
[[nodiscard]] inline Direction directionOf(const glm::dvec3& vector) {
    return {fromRadians(std::atan2(-vector.y, vector.x)),
            fromRadians(std::atan2(vector.z, std::sqrt(vector.x * vector.x + vector.y * vector.y)))};
}

inline constexpr Bounds horizontalBounds{-180.0, 180.0};
inline constexpr Bounds verticalBounds{-90.0, 90.0};

} // namespace beamwright
