#pragma once

#include "core/lamp/beam.h"
#include "core/scene/traffic.h"

#include <span>

namespace beamwright {

/// The road user's own vehicle frame within ours: on the ground under its front, with x the way that it looks.
[[nodiscard]] Pose frontOf(const Sighting& user);

/// The low beams of the nearest few road users, in our vehicle frame. They light pictures, and enter no
/// measurement. Cars and trucks have `theirs`, given in their own frame, or a generic one if that is empty.
[[nodiscard]] Beam trafficBeams(std::span<const Sighting> users, const Beam& theirs = {});

/// A headlamp or tail light as an eye sees it.
struct SeenLamp {
    glm::dvec3 position{0.0};
    Lux atTheEye;
    bool red = false;
};

[[nodiscard]] std::vector<SeenLamp> lampsSeenFrom(const glm::dvec3& eye, std::span<const Sighting> users,
                                                  const Beam& theirs = {});

/// Our own headlamps and tail lights.
[[nodiscard]] std::vector<SeenLamp> ownLampsSeenFrom(const glm::dvec3& eye, const Beam& ours);

} // namespace beamwright
