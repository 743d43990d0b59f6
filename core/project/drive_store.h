#pragma once

#include "core/files/json_reader.h"
#include "core/project/project.h"

// The drive and the routes in project.json.
namespace beamwright {

[[nodiscard]] Json driveJson(const Project& project);
/// The project must have its roads already.
[[nodiscard]] DriveSettings readDrive(const JsonNode& node, const Project& project);

/// Under the key "route" of its owner, which is absent for a null one.
void addRoute(Json& owner, const SharedRoute& route, const Project& project);
[[nodiscard]] SharedRoute readRoute(const JsonNode& owner, const Project& project);

} // namespace beamwright
