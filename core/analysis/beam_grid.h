#pragma once

#include "core/base/progress.h"
#include "core/base/result.h"
#include "core/lamp/beam.h"

namespace beamwright {

/// The beam on one grid, as exports need it: the one layer's own, or else the union of the layers' axes. A
/// turned layer gives its axes shifted by its aim, and lengthened to hold all that it covers.
/// Where a source is still lit at the end of its range, a sample 1e-4 deg outside it keeps the edge sharp.
///
/// Fails for a beam without sources, and where the union would be too large to write.
[[nodiscard]] Result<Distribution> onOneGrid(const Beam& beam, const Progress& progress = {});

/// Says how far `whole`, from `onOneGrid`, departs from the beam between its samples, if by over 0.1 % of the
/// peak.
[[nodiscard]] std::vector<Message> resamplingWarnings(const Beam& beam, const Distribution& whole);

/// A range of directions that holds `extent` of a layer, once it is turned by `pose`.
[[nodiscard]] Extent turnedExtent(const Extent& extent, const Pose& pose);

} // namespace beamwright
