#pragma once

#include "core/road/thing.h"
#include "core/scene/mesh.h"

namespace beamwright {

/// The corners of a sign's plate, anticlockwise within a square from -1 to 1.
[[nodiscard]] std::vector<glm::vec2> plateOutline(SignKind kind);

/// What is printed on that square. Each face is drawn once, and then shared.
[[nodiscard]] std::shared_ptr<const Decal> printOf(SignFace face);

} // namespace beamwright
