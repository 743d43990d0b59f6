#pragma once

#include "core/lamp/beam.h"
#include "core/rules/rule.h"

#include <functional>

namespace beamwright {

/// What is put on the goniometer.
struct Specimen {
    Beam beam;
    LampChoice lamps = LampChoice::Left;
    double scale = 1.0;              ///< Of every reading: a half where the rule judges the mean of both lamps.
    std::optional<Beam> passingBeam; ///< Of the same lamps, where it aims a driving beam.
};

/// One lamp without its aim, or both added as they are aimed. A rule for the mean of both lamps always gets
/// both, without their aim. A driving beam that is to be aimed comes with the design's function `low`, if there
/// is one. Sums of `earlier` that still hold are not formed again.
[[nodiscard]] Specimen specimenOf(const Design& design, const DesignLevels& levels, LampChoice lamps,
                                  const Rule& rule, bool toBeAimed = false, const Lighting& earlier = {});

/// The specimens that approve the chosen lamps: each that has sources alone, or one for the mean of both.
[[nodiscard]] std::vector<LampChoice> lampsInTurn(const Design& design, LampChoice lamps, const Rule& rule);

/// The beam with each source's weight replaced.
[[nodiscard]] Beam reweighted(Beam beam, const std::function<float(SourceId source, float weight)>& weightOf);

} // namespace beamwright
