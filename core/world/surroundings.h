#pragma once

#include "core/scene/road.h"
#include "core/scene/traffic.h"

namespace beamwright {

/// Where we are on a road, and who else is.
struct Surroundings {
    std::vector<RoadSection> road;
    SharedRoute route;     ///< In place of the sections.
    double distance = 0.0; ///< Our s.
    Pose pose;             ///< The vehicle frame in the world.
    std::vector<Sighting> users;

    bool operator==(const Surroundings&) const = default;
};

} // namespace beamwright
