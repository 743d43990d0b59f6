#pragma once

#include "core/scene/user_model.h"

namespace beamwright {

/// In metres, of a bay and of a storey.
inline constexpr float facadePitch = 3.0F;

/// A house with a door toward x, windows all round and a roof. Some have shops.
[[nodiscard]] SharedShape buildingShape(const glm::vec3& size, std::uint32_t seed);

/// The model's shape with its walls as facades. Where a wall's texture has holes, they are the windows, and its
/// own texture coordinates number them. Other walls get a grid of windows, in their mean colour.
[[nodiscard]] SharedShape withWindows(const UserModel& model);

} // namespace beamwright
