#pragma once

#include "core/lamp/design.h"

namespace beamwright::test {

/// A module with these optics and 8 bits.
[[nodiscard]] Module pixelModule(const PixelOptics& optics);

/// One source of 10 cd below the horizon, then 40 x 20 pixels of 0.25 deg over H -5..5 and V -3..2. Their
/// full-on beam is 40,000 cd over H -8..8 and V -5..5, with a blur of 0.05 deg and a contrast of 1000. `low`
/// has the one source alone, and `high` has everything.
[[nodiscard]] Design evenPixelDesign();

/// The index in that lamp of the pixel that holds a direction.
[[nodiscard]] std::size_t evenPixelAt(double h, double v);

/// The same lamp with a source for each pixel, sampled on `grid`. It follows docs/pixel-lamps.md, and shares no
/// code with the product.
[[nodiscard]] Design withSeparateSources(Design design, const SharedGrid& grid);

} // namespace beamwright::test
