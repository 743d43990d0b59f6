#pragma once

#include "core/base/named.h"
#include "core/scene/scene.h"

namespace beamwright {

enum class UpAxis : std::uint8_t { X, Y, Z };
inline constexpr Names<UpAxis, 3> upAxisNames{{"x", "y", "z"}};

inline constexpr Bounds unitBounds{1e-6, 1e3};

/// A 3D model that a user has brought.
struct UserModel {
    std::string name;
    SharedShape shape; ///< In its file's own units and axes.
    double metresPerUnit = 1.0;
    UpAxis up = UpAxis::Y;
    bool hasWindows = false; ///< Its walls are facades.

    bool operator==(const UserModel&) const = default;
};

/// Upright and in metres, standing on the middle of its footprint. A model with y up looks along its z, as glTF
/// has it, and that becomes x.
[[nodiscard]] Placement uprightOf(const UserModel& model);

/// Its length, width and height, when it stands so.
[[nodiscard]] glm::dvec3 sizeOf(const UserModel& model);

} // namespace beamwright
