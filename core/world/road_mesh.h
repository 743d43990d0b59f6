#pragma once

#include "core/things/modeller.h"
#include "core/world/ground.h"

namespace beamwright {

/// Lanes with their markings, kerbs and verges, measured from `origin`.
void addStretch(Modeller& model, const glm::dvec3& origin, const NetworkIndex::Stretch& stretch,
                const Ground& ground, const Network& network);

/// The land on a plot whose corner is `origin`.
void addLand(Modeller& model, const glm::dvec3& origin, const Ground& ground);

} // namespace beamwright
