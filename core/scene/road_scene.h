#pragma once

#include "core/scene/road.h"
#include "core/scene/scene.h"
#include "core/scene/traffic.h"

#include <span>

namespace beamwright {

/// Where we are on a road, and who else is.
struct Surroundings {
    std::vector<RoadSection> road;
    double distance = 0.0; ///< Our s.
    Pose pose;             ///< The vehicle frame in the world.
    std::vector<Sighting> users;

    bool operator==(const Surroundings&) const = default;
};

/// The marked road and its verge around us, in the vehicle frame, with nothing standing on them.
[[nodiscard]] Scene groundAround(const Surroundings& here);

/// The same with posts, a wood, the road users and the sky.
[[nodiscard]] Scene landscapeAround(const Surroundings& here);

} // namespace beamwright
