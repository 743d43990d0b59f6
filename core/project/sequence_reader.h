#pragma once

#include "core/project/recording_store.h"

namespace beamwright {

/// A sequence of project.json, all but its name. What is absent has its default.
[[nodiscard]] Sequence readSequence(const JsonNode& node, const Recordings& recordings);

} // namespace beamwright
