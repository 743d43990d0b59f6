#pragma once

#include "core/lamp/design.h"

namespace beamwright {

// Synthetic lamps: the 11 base sources of hd84, then a pixel module. They have the functions low, high and
// low-lht.

/// 320 x 80 pixels over 24 x 6 deg, as of a micro-LED array.
[[nodiscard]] Design hd25kDesign();

/// 1152 x 1152 pixels over 14 x 7 deg, as of a micromirror device.
[[nodiscard]] Design dmdDesign();

/// The same recipe with any raster within H -16 to 16 and V -8 to 8.
[[nodiscard]] Design pixelDesign(std::string name, const Raster& raster, Degrees blur, double contrast);

} // namespace beamwright
