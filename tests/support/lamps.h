#pragma once

#include "core/lamp/beam.h"

#include <functional>

namespace beamwright::test {

using Formula = std::function<double(double h, double v)>;

[[nodiscard]] inline Direction at(double h, double v) {
    return {Degrees{h}, Degrees{v}};
}

[[nodiscard]] inline Aim aim(double h, double v, double roll) {
    return {Degrees{h}, Degrees{v}, Degrees{roll}};
}

[[nodiscard]] SharedDistribution sampled(const SharedGrid& grid, const Formula& candela);

/// The same intensity over H -80..80 and V -80..80.
[[nodiscard]] SharedDistribution uniform(double candela);

/// H -40..40 and V -12..8, in steps of 0.05 deg at the cut-off and up to 8 deg outside.
[[nodiscard]] SharedGrid unevenGrid();

/// A Gaussian of the given standard deviations.
[[nodiscard]] Formula spot(double candela, double h, double v, double width, double height);

/// Shaped like a low beam with its hot spot to the right, and with stray light everywhere.
[[nodiscard]] double lowBeamLike(double h, double v);

[[nodiscard]] Module moduleWith(const std::vector<SharedDistribution>& sources);

/// Both lamps at their default mounts, with one module of these sources.
[[nodiscard]] Design designWith(const std::vector<SharedDistribution>& sources);

[[nodiscard]] Lighting fullyLit(const Design& design, LampChoice lamps);

/// Two modules on different, uneven grids, with both lamps and one module moved and aimed, a dim lens, 5-bit
/// dimming in one module, and the function "mixed" with other levels in each lamp.
[[nodiscard]] Design awkwardDesign();

/// Twelve sources, each on a window of its own that cuts its light off while it is still bright.
[[nodiscard]] Design croppedDesign();

/// A candela grid as CSV text, written apart from the product's writer.
[[nodiscard]] std::string gridText(const Grid& grid, const Formula& candela);

} // namespace beamwright::test
