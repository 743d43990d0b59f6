#pragma once

#include "core/project/level_store.h"
#include "core/project/photometry_store.h"
#include "core/project/project.h"
#include "core/project/recording_store.h"

namespace beamwright {

/// The text of project.json. The project's distributions and recordings go into the stores.
[[nodiscard]] std::string writeProjectJson(const Project& project, int format, PhotometryStore& store,
                                           RecordingStore& recordings, LevelStore& levels);

} // namespace beamwright
