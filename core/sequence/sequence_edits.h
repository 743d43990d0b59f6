#pragma once

#include "core/sequence/tracks.h"

namespace beamwright {

/// Glare-free high beam for as long as the road users exist. Our car drives level and straight.
[[nodiscard]] Sequence sequenceOfTraffic(std::string name, std::vector<RoadUser> users);

/// Plays a recording from `time` as the base, and makes the sequence long enough for it.
void addRecording(Sequence& sequence, double time, std::string name,
                  std::shared_ptr<const Recording> recording);

/// A road user that does what its kind usually does, from `time` to the end.
[[nodiscard]] RoadUser usualRoadUser(const Sequence& sequence, UserKind kind, double time);

/// Brings a road user to an x and y of the vehicle frame at `time`: by a waypoint there if `asWaypoint` or if
/// it has a lone one, and otherwise by shifting its whole path.
void moveRoadUser(Sequence& sequence, std::size_t user, double time, const glm::dvec2& inVehicle,
                  bool asWaypoint);

/// Moves our car along the road, and the road users with it.
void setStart(Sequence& sequence, double start);

/// Follows a function to its new name.
void renameFunction(Sequence& sequence, const std::string& from, const std::string& to);

} // namespace beamwright
