#pragma once

#include "core/lamp/beam.h"
#include "core/photometry/field.h"

namespace beamwright {

/// The beam's intensity at each pixel centre of a picture of `area`, whose x is H and whose y is V.
///
/// For pictures only: a turned layer's own angles are interpolated along each row, to within a tenth of a
/// pixel.
[[nodiscard]] Field candelaField(const Beam& beam, const Area& area, PixelSize size);

} // namespace beamwright
