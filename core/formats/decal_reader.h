#pragma once

#include "core/base/result.h"
#include "core/scene/mesh.h"

#include <string_view>

namespace beamwright {

inline constexpr int longestDecalSide = 2048;

/// From PNG, JPEG, TGA or BMP. It is halved until it is no larger than `longestDecalSide`.
[[nodiscard]] Result<Decal> decodeDecal(const std::string& name, std::string_view bytes);

} // namespace beamwright
