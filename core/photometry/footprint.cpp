#include "core/photometry/footprint.h"

#include "core/photometry/iso_lines.h"

#include <algorithm>
#include <array>

namespace beamwright {

std::optional<Extent> halfPeakExtent(const Distribution& distribution) {
    std::optional<Extent> extent;
    for (const auto& line : halfPeakOutline(distribution)) {
        for (const Direction direction : line) {
            extent = including(extent, direction);
        }
    }
    return extent;
}

std::vector<std::vector<Direction>> halfPeakOutline(const Distribution& distribution) {
    const std::array level{peakOf(distribution).intensity.value / 2.0};
    if (level[0] <= 0.0) {
        return {};
    }
    // A dark border closes the lines that would run off the lit window.
    const Window& lit = distribution.lit();
    Field field{{static_cast<int>(lit.columns + 2), static_cast<int>(lit.rows + 2)}, {}};
    field.values.resize(field.size.count());
    for (std::size_t row = 0; row < lit.rows; ++row) {
        std::ranges::copy(distribution.litRow(row), &field.values[(row + 1) * (lit.columns + 2) + 1]);
    }

    const Grid& grid = distribution.grid();
    std::vector<std::vector<Direction>> outline;
    for (const IsoLine& line : isoLines(field, level)) {
        auto& directions = outline.emplace_back();
        for (const glm::dvec2& point : line.points) {
            directions.push_back({Degrees{grid.h.angleAt(point.x - 1.0 + static_cast<double>(lit.column))},
                                  Degrees{grid.v.angleAt(point.y - 1.0 + static_cast<double>(lit.row))}});
        }
    }
    return outline;
}

} // namespace beamwright
