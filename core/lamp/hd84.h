#pragma once

#include "core/lamp/design.h"
#include "core/lamp/hd84_optics.h"

namespace beamwright::hd84 {

/// A synthetic matrix headlamp of 84 + 11 sources after Rüddenklau et al., with the functions `low`, `high`,
/// `town`, `motorway` and `low-lht`.
[[nodiscard]] Design makeDesign(std::string name, const Optics& optics);

} // namespace beamwright::hd84
