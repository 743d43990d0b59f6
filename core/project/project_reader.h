#pragma once

#include "core/files/json_reader.h"
#include "core/project/project.h"
#include "core/project/recording_store.h"
#include "core/project/scenery_store.h"

namespace beamwright {

/// The project that the root of a project.json in the current format describes.
[[nodiscard]] Project readProjectJson(const JsonNode& root, std::span<const SharedDistribution> photometry,
                                      const Recordings& recordings, std::span<const Levels> levels,
                                      StoredScenery scenery);

} // namespace beamwright
