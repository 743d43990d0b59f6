#include "core/sequence/glare_search.h"

#include <algorithm>

namespace beamwright {
namespace {

/// Of the limit. It covers how far the lux can rise between the points that are searched.
constexpr double safetyShare = 0.003;

/// A whole tile gets no light if the low beam crosses the limit on it, so such tiles are made this small.
constexpr double cellsAtCrossing = 1.0;

double nothingOf(double limit) {
    return 0.25 * luxResolution * limit;
}

/// Of all places where the low beam is within `low`.
double leastAllowed(Bounds low, double limit) {
    return low.least > (1.0 + safetyShare) * limit ? allowedAbove(low.least, limit)
                                                   : allowedAbove(std::min(low.most, limit), limit);
}

Allowance tightestOf(const GlareSurvey::Site& site, std::span<const LitPatch::Point> points,
                     const LitPatch::Light& added, double limit) {
    std::vector<double> lows;
    std::ranges::transform(points, std::back_inserter(lows),
                           [&](const LitPatch::Point& point) { return site.lit.luxAt(point, site.low); });
    // Where the low beam crosses the limit, any added light takes a point over it.
    const auto [least, most] = std::ranges::minmax(lows);
    const bool crosses = least <= (1.0 + safetyShare) * limit && most > limit;
    Allowance tightest;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const double allowed = crosses ? nothingOf(limit) : allowedAbove(lows[i], limit);
        if (const double used = site.lit.luxAt(points[i], added) / allowed; used > tightest.used) {
            tightest = {&points[i], allowed, used, crosses};
        }
    }
    return tightest;
}

} // namespace

double allowedAbove(double low, double limit) {
    return low > limit ? 0.95 * addedShare * limit
                       : std::max((1.0 - safetyShare) * limit - low, nothingOf(limit));
}

std::vector<Allowance> excessesOn(GlareSurvey::Site& site, const LitPatch::Light& added, double limit) {
    const bool fine = site.lit.isFine();
    double worthFinding = 1.0;
    const auto matters = [&](const LitPatch::Tile& tile) {
        const double mostAdded = site.lit.boundsOn(tile, added).most;
        return mostAdded > worthFinding * nothingOf(limit) &&
               mostAdded > worthFinding * leastAllowed(site.lit.boundsOn(tile, site.low), limit);
    };
    std::vector<Allowance> excesses;
    const auto visit = [&](const LitPatch::Tile& tile) {
        const Allowance tightest = tightestOf(site, tile.points, added, limit);
        if (tightest.used > worthFinding && tightest.nearCrossing && tile.isWiderThan(cellsAtCrossing)) {
            return LitPatch::Next::Closer;
        }
        if (tightest.used > worthFinding) {
            excesses.push_back(tightest);
            // The further off the levels are, the less it matters which point is the very worst.
            worthFinding = fine ? std::clamp(tightest.used, 1.01, 2.0) * tightest.used : 1.0;
        }
        return LitPatch::Next::Onward;
    };
    site.lit.search(matters, visit, fine ? &added : nullptr);
    std::ranges::stable_sort(excesses, std::greater<>(), &Allowance::used);
    return excesses;
}

} // namespace beamwright
