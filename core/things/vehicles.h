#pragma once

#include "core/scene/mesh.h"

// Like all things, they stand on the middle of their footprint and look along x.
namespace beamwright {

/// 4.5 x 1.8 x 1.45 m.
[[nodiscard]] SharedShape carShape(const glm::vec3& paint);

/// 12 x 2.5 x 3.7 m.
[[nodiscard]] SharedShape truckShape(const glm::vec3& paint);

} // namespace beamwright
