#pragma once

#include "core/lamp/beam.h"
#include "core/scene/seen_lamp.h"
#include "core/scene/traffic.h"

#include <span>

namespace beamwright {

/// The road user's own vehicle frame within ours: on the ground under its front, with x the way that it looks.
[[nodiscard]] Pose frontOf(const Sighting& user);

/// The low beams of the nearest few road users, in our vehicle frame. They light pictures, and enter no
/// measurement. Cars and trucks have `theirs`, given in their own frame, or a generic one if that is empty.
[[nodiscard]] Beam trafficBeams(std::span<const Sighting> users, const Weather& weather,
                                const Beam& theirs = {});

/// Those of all road users, each as bright as its beam is toward the eye.
[[nodiscard]] std::vector<SeenLamp> headlampsSeenFrom(const glm::dvec3& eye, std::span<const Sighting> users,
                                                      const Beam& theirs = {});

/// Our own.
[[nodiscard]] std::vector<SeenLamp> headlampsSeenFrom(const glm::dvec3& eye, const Beam& ours);

/// None for a road user without lamps.
[[nodiscard]] std::vector<PlacedLamp> tailLightsOf(const Sighting& user);

/// On a sensor that faces the layer, in clear air.
[[nodiscard]] Lux luxFrom(const Layer& layer, const glm::dvec3& point);

} // namespace beamwright
