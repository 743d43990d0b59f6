#pragma once

#include "core/drive/drive_plan.h"
#include "core/project/project.h"

// The roads, models and drive of a project.
namespace beamwright {

/// Names that the project no longer has count as not given.
[[nodiscard]] DrivePlan drivePlanOf(const Project& project, const Design& design, LampChoice lamps);

/// That of its sequence, if it has one.
[[nodiscard]] Night& nightOfDrive(Project& project);

/// The built-in ones, and then the imported ones.
[[nodiscard]] std::vector<NamedRoad> roadsOf(const Project& project);

/// Empty for a route on none of those.
[[nodiscard]] std::string roadNameOf(const Project& project, const SharedRoute& route);

/// The usual route on a built-in road is always the very same one.
[[nodiscard]] Result<SharedRoute> routeOn(const SharedNetwork& network, const RoutePlan& plan = {});

/// A route of another project on this one's road of the same name. Null if there is none.
[[nodiscard]] SharedRoute sameRouteIn(const Project& project, const Project& other, const SharedRoute& route);

/// These take a name that is free, and return it.
std::string addRoad(Project& project, const std::string& name, SharedNetwork network);
/// It also gets a place beside the route.
std::string addModel(Project& project, UserModel model, double along);

/// What ran on it goes back to its own road.
void removeRoad(Project& project, std::size_t road);
/// With the props that show it.
void removeModel(Project& project, std::size_t model);

} // namespace beamwright
