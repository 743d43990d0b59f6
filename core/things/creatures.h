#pragma once

#include "core/scene/mesh.h"

namespace beamwright {

/// In mid-stride, 1.78 m tall.
[[nodiscard]] SharedShape pedestrianShape(const Material& clothes);

/// 1.7 m long and 1.75 m tall.
[[nodiscard]] SharedShape cyclistShape();

/// A red deer, 1.1 m at the shoulder.
[[nodiscard]] SharedShape deerShape();

} // namespace beamwright
