#pragma once

#include "core/base/warn.h"
#include "core/files/text_file.h"
#include "core/lamp/design.h"

namespace beamwright {

/// Reads the columns `source`, `percent` and, optionally, `lamp`. Sources that are not listed are off.
[[nodiscard]] Result<DesignLevels> readLevels(const TextFile& file, const Design& design, const Warn& warn);

/// The levels that the sources really run at, after quantisation and the power limit.
[[nodiscard]] std::string writeLevels(const Design& design, const DesignLevels& levels);

} // namespace beamwright
