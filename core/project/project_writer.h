#pragma once

#include "core/project/photometry_store.h"
#include "core/project/project.h"

namespace beamwright {

/// The text of project.json. The project's distributions go into `store`.
[[nodiscard]] std::string writeProjectJson(const Project& project, int format, PhotometryStore& store);

} // namespace beamwright
