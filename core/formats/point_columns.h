#pragma once

#include "core/files/table.h"

#include <array>

namespace beamwright {

/// Where H, V and I stand in a list of points, and what their headings say.
struct PointColumns {
    Table::Row above; ///< The row before the first point.
    std::array<std::size_t, 3> cells{0, 1, 2};
    std::array<std::string, 3> headings;
    std::size_t width = 3;
    bool named = false; ///< Headings or letters tell H from V.
    std::string rival;  ///< The heading of another column that may as well be the intensity.
};

/// Nothing if the table is no list of points.
[[nodiscard]] std::optional<PointColumns> pointColumnsOf(const Table& table);

} // namespace beamwright
