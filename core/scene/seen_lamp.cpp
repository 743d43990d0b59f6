#include "core/scene/seen_lamp.h"

#include <glm/geometric.hpp>

#include <algorithm>

namespace beamwright {

SeenLamp seenFrom(const glm::dvec3& eye, const PlacedLamp& lamp) {
    const glm::dvec3 path = lamp.pose.toLocal(eye - lamp.pose.position);
    return {lamp.pose.position,
            {lamp.gain * lamp.luminaire->intensityToward(path) / std::max(glm::dot(path, path), 0.01)},
            lamp.colour,
            lamp.radius};
}

} // namespace beamwright
