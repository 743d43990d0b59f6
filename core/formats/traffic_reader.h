#pragma once

#include "core/files/text_file.h"
#include "core/sequence/sequence.h"

namespace beamwright {

/// Reads the columns time_s, id, kind, x_m and y_m, in any order of rows. The road users are anchored to our
/// car, and come in the order of their first rows. There is at least one.
[[nodiscard]] Result<std::vector<RoadUser>> readTraffic(const TextFile& file);

} // namespace beamwright
