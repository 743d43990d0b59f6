#pragma once

#include "core/formats/table.h"
#include "core/lamp/design.h"

namespace beamwright {

/// Reads the columns `source`, `percent` and, optionally, `lamp`. Sources that are not listed are off.
[[nodiscard]] Result<DesignLevels> readLevels(const TextFile& file, const Design& design);
[[nodiscard]] Result<DesignLevels> readLevelsFile(const Path& path, const Design& design);

/// The levels that the sources really run at, after quantisation and the power limit.
[[nodiscard]] std::string writeLevels(const Design& design, const DesignLevels& levels);

/// A cell in percent as a level.
[[nodiscard]] Result<float> levelIn(const Table& table, const Table::Row& row, std::string_view cell);

/// A level in percent, with the fewest digits that give it back.
[[nodiscard]] std::string percentText(float level);

} // namespace beamwright
