#pragma once

#include "core/formats/imported.h"
#include "core/formats/point_columns.h"
#include "core/formats/read_options.h"

namespace beamwright {

/// The rows may come in any order, but must fill a grid.
[[nodiscard]] Result<Imported> readPointList(const Table& table, PointColumns columns,
                                             const ReadOptions& options);

} // namespace beamwright
