#pragma once

#include "core/sequence/lamp_model.h"
#include "core/sequence/virtual_camera.h"

#include <map>

namespace beamwright {

/// What the light functions that answer to objects look at.
struct ObjectScene {
    const LampModel& model;
    std::span<const Pose> poses;
    const Settings& settings;
    const Situation& situation;
    std::span<const Detection> objects;
    const DesignLevels& floor; ///< The low beam, or the base where that is darker.
};

/// Lowers what lies above the floor, for the sources that point at a sign.
void dimSigns(const ObjectScene& scene, DesignLevels& levels);

/// Turns the narrowest sources that point at a pedestrian's legs and body to 100 %, perhaps after some flashes.
/// `markedSince` keeps the tick at which each was first marked.
void markPedestrians(const ObjectScene& scene, std::map<std::size_t, std::size_t>& markedSince,
                     DesignLevels& levels);

/// The way around the nearest obstacle in our lane, as points on the road; none if the lane is free. It passes
/// on the left unless somebody is coming there.
[[nodiscard]] std::vector<glm::dvec3> escapePath(const ObjectScene& scene);

/// Turns the narrowest sources that point at the path to 100 %.
void lightPath(const ObjectScene& scene, std::span<const glm::dvec3> path, DesignLevels& levels);

} // namespace beamwright
