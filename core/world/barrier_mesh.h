#pragma once

#include "core/road/network.h"
#include "core/things/modeller.h"

namespace beamwright {

// Both are measured from `origin`.
void addBarrier(Modeller& model, const glm::dvec3& origin, const NetworkRoad& road, const Barrier& barrier);
void addPrism(Modeller& model, const glm::dvec3& origin, const Prism& prism);

} // namespace beamwright
