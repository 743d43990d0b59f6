#pragma once

#include "core/files/table.h"
#include "core/formats/imported.h"
#include "core/formats/read_options.h"

namespace beamwright {

/// Whether the table has a row per direction: columns headed H, V and I, or three whose first repeats its
/// values.
[[nodiscard]] bool isPointList(const Table& table);

/// The rows may come in any order, but must fill a grid.
[[nodiscard]] Result<Imported> readPointList(const Table& table, const ReadOptions& options);

} // namespace beamwright
