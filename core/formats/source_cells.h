#pragma once

#include "core/formats/table.h"
#include "core/lamp/level_edits.h"

namespace beamwright {

/// The sources that a row of a table means by its cells for lamp and source number: one, or with "both" one in
/// each lamp that has that number. `lampCell` is nothing if the table has no such column.
[[nodiscard]] Result<Selection> sourcesIn(const Table& table, const Table::Row& row,
                                          std::optional<std::string_view> lampCell, std::string_view sourceCell,
                                          const Design& design);

} // namespace beamwright
