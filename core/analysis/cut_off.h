#pragma once

#include "core/lamp/beam.h"

#include <optional>

namespace beamwright {

/// Two directions 0.1 deg apart on a scan from the bright side of a cut-off to the dark.
struct ScanStep {
    Direction bright;
    Direction dark;
};

/// An edge, by its steepest step.
struct CutOff {
    ScanStep step;
    Direction place;       ///< The middle of the peak of G.
    double gradient = 0.0; ///< G = log10 I(bright) - log10 I(dark).
};

/// Below this, neither UN R112 nor FMVSS 108 takes an edge as a cut-off.
inline constexpr double leastCutOffGradient = 0.13;
/// Less than this share of a scan's brightest value counts as this share. Otherwise the steepest step of a
/// simulated beam would be where its last trace of light meets an exact zero.
inline constexpr double darkestScanShare = 1e-3;

/// A shorter scan may hold no whole step.
inline constexpr Degrees shortestScan{0.15};

// Both scan every 0.05 deg, where the beam covers it, and give nothing if all of that is dark.

/// The largest G, wherever it is.
[[nodiscard]] std::optional<CutOff> steepestEdge(const Beam& beam, Direction from, Direction to);

/// The largest G within 0.4 deg of the main fall from bright to dark, which noise elsewhere does not move.
[[nodiscard]] std::optional<CutOff> findCutOff(const Beam& beam, Direction from, Direction to);

} // namespace beamwright
