#pragma once

#include "core/lamp/lamp.h"

#include <cstdint>

namespace beamwright::hd84 {

/// What sets one variant of the synthetic example lamp apart from another.
struct Optics {
    double halfWidth = 22.0;  ///< Of the matrix rows, in degrees.
    double spread = 1.0;      ///< Widens the light of all sources, at the cost of intensity.
    double cutOffBlur = 0.22; ///< The Gaussian that softens edges near the cut-off, in degrees.
};

/// The rows of the matrix, in the order of their LED numbers.
enum class Row : std::uint8_t { NearField, LowBeamRange, HighBeam };

struct Led {
    Row row = Row::NearField;
    double left = 0.0; ///< Its edges along H, in degrees.
    double right = 0.0;

    [[nodiscard]] double centre() const { return (left + right) / 2.0; }
};

/// The 84 matrix LEDs: rows of 30, 28 and 26, each from left to right.
[[nodiscard]] std::vector<Led> matrixLeds(const Optics& optics);

/// Two modules: the matrix, then 11 sources for foreground, sides and high-beam support.
[[nodiscard]] std::vector<Module> makeModules(const Optics& optics);

/// The second of those alone.
[[nodiscard]] Module makeBaseModule();

} // namespace beamwright::hd84
