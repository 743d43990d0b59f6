#pragma once

#include "core/sequence/glare_survey.h"

namespace beamwright {

/// A point, and the lux that may be added to the low beam there.
struct Allowance {
    const LitPatch::Point* point = nullptr;
    double lux = 0.0;
    double used = 0.0; ///< The share of it that the levels at hand take.
    bool nearCrossing = false;
};

/// The lux that the controller may add where the low beam has `low`.
[[nodiscard]] double allowedAbove(double low, double limit);

/// Points that get too much added light, the worst first; none only if there is none. It gives the worst of
/// each such tile or, on a fine patch, of a few.
[[nodiscard]] std::vector<Allowance> excessesOn(GlareSurvey::Site& site, const LitPatch::Light& added,
                                                double limit);

} // namespace beamwright
