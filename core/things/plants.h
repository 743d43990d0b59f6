#pragma once

#include "core/scene/mesh.h"

namespace beamwright {

// The same seed gives the same plant. A coarse one has its outline with a fraction of the triangles.

/// 12 m tall.
[[nodiscard]] SharedShape coniferShape(std::uint32_t seed, bool coarse);
/// 11 m tall.
[[nodiscard]] SharedShape broadleafShape(std::uint32_t seed, bool coarse);
/// 2.4 m wide and 1.6 m tall.
[[nodiscard]] SharedShape bushShape(std::uint32_t seed);

} // namespace beamwright
