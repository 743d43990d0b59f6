#pragma once

#include "core/lamp/beam.h"

#include <optional>
#include <vector>

namespace beamwright {

/// Two directions 0.1 deg apart on a scan from the bright side of a cut-off to the dark.
struct ScanStep {
    Direction bright;
    Direction dark;
};

/// The steepest step of a scan.
struct CutOff {
    ScanStep step;
    Direction place;       ///< Where the gradient peaks, between the steps of the scan.
    double gradient = 0.0; ///< G = log10 I(bright) - log10 I(dark).
};

/// Below this, neither UN R112 nor FMVSS 108 takes an edge as a cut-off.
inline constexpr double leastCutOffGradient = 0.13;
/// Less than this share of a scan's brightest value counts as this share. Otherwise the steepest step of a
/// simulated beam would be where its last trace of light meets an exact zero.
inline constexpr double darkestScanShare = 1e-3;

/// One every 0.05 deg.
[[nodiscard]] std::vector<ScanStep> scanSteps(Direction from, Direction to);

/// Among the steps that the beam covers; nothing if there is none or all are dark.
[[nodiscard]] std::optional<CutOff> findCutOff(const Beam& beam, Direction from, Direction to);

} // namespace beamwright
