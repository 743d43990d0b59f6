#pragma once

#include <compare>
#include <numbers>

namespace beamwright {

/// A number that carries its unit, so that an interface cannot take lux for candela.
template <typename Unit>
struct Quantity {
    double value = 0.0;

    bool operator==(const Quantity&) const = default;
    std::partial_ordering operator<=>(const Quantity& other) const { return value <=> other.value; }
};

using Degrees = Quantity<struct DegreeUnit>;
using Metres = Quantity<struct MetreUnit>;
using Candela = Quantity<struct CandelaUnit>;
using Lux = Quantity<struct LuxUnit>;
using Lumens = Quantity<struct LumenUnit>;

inline constexpr double radiansPerDegree = std::numbers::pi / 180.0;

[[nodiscard]] constexpr double toRadians(Degrees angle) {
    return angle.value * radiansPerDegree;
}

[[nodiscard]] constexpr Degrees fromRadians(double radians) {
    return {radians / radiansPerDegree};
}

/// The values that a setting may take, ends included.
struct Bounds {
    double least = 0.0;
    double most = 0.0;

    /// False for NaN.
    [[nodiscard]] constexpr bool contains(double value) const { return value >= least && value <= most; }

    [[nodiscard]] constexpr double middle() const { return (least + most) / 2.0; }
    [[nodiscard]] constexpr double length() const { return most - least; }
    bool operator==(const Bounds&) const = default;
};

} // namespace beamwright
