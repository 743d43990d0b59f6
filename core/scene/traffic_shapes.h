#pragma once

#include "core/scene/scene.h"
#include "core/scene/traffic.h"

#include <span>

namespace beamwright {

/// Adds the bodies of road users, a mesh for each material.
void addRoadUsers(Scene& scene, std::span<const Sighting> users);

/// Where a road user's lamps are that face us; none if they are off.
[[nodiscard]] std::vector<glm::dvec3> lampPositionsOf(const Sighting& user);

} // namespace beamwright
