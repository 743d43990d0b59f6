#pragma once

#include "core/base/named.h"
#include "core/photometry/distribution.h"

#include <glm/mat3x3.hpp>

#include <cstdint>

// Photometry in the angles of other goniometers than ours.
//
// Each type has a longitude and a latitude, so a Distribution holds it as it was measured and `fluxOf` is
// exact:
//
//     type   the grid's H   the grid's V
//     A      H              V
//     B      V              H
//     C      C              gamma - 90
namespace beamwright {

enum class Goniometer : std::uint8_t { TypeA, TypeB, TypeC };
inline constexpr Names<Goniometer, 3> goniometerNames{{"a", "b", "c"}};

/// The direction of type C photometry that becomes straight ahead: a pole, or the horizon in a C plane.
enum class BeamAxis : std::uint8_t { Gamma0, Gamma180, C0, C90, C180, C270 };
inline constexpr Names<BeamAxis, 6> beamAxisNames{{"gamma0", "gamma180", "c0", "c90", "c180", "c270"}};

enum class CPlane : std::uint8_t { C0, C90, C180, C270 };
inline constexpr Names<CPlane, 4> cPlaneNames{{"c0", "c90", "c180", "c270"}};

/// How a lamp stood in a type C goniometer.
struct Pointing {
    BeamAxis axis = BeamAxis::Gamma0;
    CPlane up = CPlane::C90; ///< For a beam along a pole. On the horizon, gamma = 180 is up.

    [[nodiscard]] bool isOnHorizon() const { return axis >= BeamAxis::C0; }

    /// The C that is straight ahead, on the horizon.
    [[nodiscard]] double forwardC() const {
        return 90.0 * (static_cast<int>(axis) - static_cast<int>(BeamAxis::C0));
    }

    bool operator==(const Pointing&) const = default;
};

/// A distribution as its goniometer measured it.
struct Measurement {
    Goniometer type = Goniometer::TypeA;
    SharedDistribution polar;
};

/// At a file's own angles: H and V, or C and gamma. Nothing outside its range.
[[nodiscard]] std::optional<Candela> intensityInOwnAngles(const Measurement& measurement, double first,
                                                          double second);

/// Like `Axis::locate`, for a longitude that may be any number of turns away.
[[nodiscard]] std::optional<Axis::Position> locateLongitude(const Axis& axis, double longitude);

/// Turns (cos lat cos long, cos lat sin long, sin lat) of type B or C into our x, y and z.
[[nodiscard]] glm::dmat3 rotationToOurs(Goniometer type, Pointing pointing);

/// The axis along which the type C measurements together send the most light.
[[nodiscard]] BeamAxis brightestAxis(std::span<const Measurement> measurements);

/// The light of a type C measurement on the horizon, with H = `forwardC` - C. No value changes.
[[nodiscard]] Distribution seenFromHorizon(const Distribution& polar, double forwardC);

/// Of a distribution in our angles: the flux beyond 90 deg to the left or right.
[[nodiscard]] Lumens fluxBehind(const Distribution& distribution);

} // namespace beamwright
