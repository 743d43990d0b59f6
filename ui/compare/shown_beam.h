#pragma once

#include "core/project/named_beam.h"
#include "ui/views/view.h"

namespace beamwright {

/// A beam as views take it.
struct ShownBeam {
    QString title;
    ViewInput input;
    Candela peak; ///< Over angles.
};

/// Sums of `earlier` that still hold are not formed again.
[[nodiscard]] ShownBeam shownBeamOf(const NamedBeam& beam, LampChoice overAngles, LampChoice inSpace,
                                    const Lighting& earlier = {});

/// The input for a view of one of the beams, on the colour scale of them all.
[[nodiscard]] ViewInput inputAmong(std::span<const ShownBeam> beams, std::size_t index,
                                   const ViewSettings& settings);

/// Tells a compared beam's lines from the others', by colour and by dashes.
[[nodiscard]] QPen penOfBeam(std::size_t index);

} // namespace beamwright
