#pragma once

#include "core/rules/judge.h"

namespace beamwright {

/// How a test house may set a lamp up before it measures.
struct AimChoice {
    std::string method;
    BeamOffset offset;
    std::optional<Extent> tolerance; ///< Within which the whole beam may then be moved.
};

/// One for each of the rule's methods that finds its cut-off, or else one that leaves the beam as it is.
[[nodiscard]] std::vector<AimChoice> aimChoices(const Aiming& aiming, const Specimen& specimen,
                                                const Peak& peak);

/// Rates an offset. It may give up, with any lower rating, once it knows that it will not beat `best`.
using OffsetRating = std::function<double(BeamOffset offset, double best)>;

/// The best on a raster of 0.05 deg, refined to 0.002 deg. Of equals, the nearest to no offset.
[[nodiscard]] BeamOffset bestOffsetInBox(const Extent& box, const OffsetRating& rate);
[[nodiscard]] BeamOffset bestOffsetInCircle(Degrees radius, const OffsetRating& rate);

} // namespace beamwright
