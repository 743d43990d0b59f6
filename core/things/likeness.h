#pragma once

#include "core/road/thing.h"
#include "core/scene/mesh.h"

namespace beamwright {

/// How a thing is drawn, from a point on the ground under it.
struct Likeness {
    SharedShape near;
    SharedShape far; ///< Null if it is too small to matter there.
    glm::dvec3 scale{1.0};
    double lift = 0.0;
};

/// `variant` picks a colour or a growth. A sign that hangs over the road has no pole.
[[nodiscard]] Likeness likenessOf(const Thing& thing, std::uint32_t variant = 0, bool hangs = false);

/// A grey target of another reflectance than the usual one.
[[nodiscard]] Likeness targetLikeness(float reflectance);

} // namespace beamwright
