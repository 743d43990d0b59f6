#pragma once

#include "core/project/recording_store.h"

namespace beamwright {

/// A sequence as project.json has it. Its recordings go into `store`.
[[nodiscard]] Json sequenceJson(const Sequence& sequence, RecordingStore& store);

} // namespace beamwright
