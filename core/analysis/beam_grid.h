#pragma once

#include "core/base/progress.h"
#include "core/base/result.h"
#include "core/lamp/beam.h"

namespace beamwright {

/// The beam on one grid, as exports need it: the one layer's own, or else the union of the layers' axes. A
/// turned layer gives its axes shifted by its aim, and lengthened to hold all that it covers.
///
/// Fails for a beam without sources, and where the union would be too large to write.
[[nodiscard]] Result<Distribution> onOneGrid(const Beam& beam, const Progress& progress = {});

/// A range of directions that holds `extent` of a layer, once it is turned by `pose`.
[[nodiscard]] Extent turnedExtent(const Extent& extent, const Pose& pose);

} // namespace beamwright
