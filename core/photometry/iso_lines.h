#pragma once

#include "core/photometry/field.h"

#include <span>

namespace beamwright {

struct IsoLine {
    double level = 0.0;
    /// Fractional column and row. A closed line ends on its first point.
    std::vector<glm::dvec2> points;
};

/// The lines along which `field` crosses each of `levels` (ascending, at most 255), by marching squares.
[[nodiscard]] std::vector<IsoLine> isoLines(const Field& field, std::span<const double> levels);

} // namespace beamwright
