#pragma once

#include "core/lamp/beam.h"

namespace beamwright {

[[nodiscard]] Lumens fluxOf(const Beam& beam);

/// The highest intensity. For one layer that is its highest sample. For several it is searched from the best of
/// the layers' own samples, to a millionth of a degree.
[[nodiscard]] Peak peakOf(const Beam& beam);

/// Over angles, with every source of the chosen lamps at 100 %.
[[nodiscard]] Candela fullPeakOf(const Design& design, LampChoice lamps);

/// The directions in which some layer was measured; nothing for a beam without sources.
[[nodiscard]] std::optional<Extent> coveredExtent(const Beam& beam);

/// The directions in which some layer reaches `share` of the brightest layer's peak; nothing for a dark beam.
[[nodiscard]] std::optional<Extent> brightExtent(const Beam& beam, double share);

} // namespace beamwright
