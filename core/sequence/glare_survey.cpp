#include "core/sequence/glare_survey.h"

#include <glm/geometric.hpp>

#include <algorithm>

namespace beamwright {
namespace {

using PatchPoint = LitPatch::Point;

/// Between a point under the limit and one over it, the low beam meets the limit exactly. Any light added there
/// takes a point over. Returns the most that is added at such places.
double addedAtTheLimit(const GlareSurvey::Site& site, const LitPatch::Light& added,
                       std::span<const PatchPoint> points, double limit) {
    std::array<std::vector<glm::dvec2>, 2> underAndOver;
    for (const PatchPoint& point : points) {
        underAndOver.at(site.lit.luxAt(point, site.low) > limit ? 1 : 0).push_back(point.at);
    }
    double most = 0.0;
    if (underAndOver[1].empty()) {
        return most;
    }
    for (glm::dvec2 under : underAndOver[0]) {
        glm::dvec2 over = std::ranges::min(
            underAndOver[1], {}, [&](const glm::dvec2& at) { return glm::dot(at - under, at - under); });
        for (int halving = 0; halving < 10; ++halving) {
            const glm::dvec2 middle = (under + over) / 2.0;
            (site.lit.luxAt(site.lit.pointAt(middle), site.low) > limit ? over : under) = middle;
        }
        most = std::max(most, site.lit.luxAt(site.lit.pointAt(under), added));
    }
    return most;
}

bool addsTooMuch(GlareSurvey::Site& site, const LitPatch::Light& added, double limit) {
    const double resolution = luxResolution * limit;
    bool found = false;
    const auto matters = [&](const LitPatch::Tile& tile) {
        const double mostAdded = found ? 0.0 : site.lit.boundOn(tile, added);
        return mostAdded > resolution && site.lit.boundOn(tile, site.low) + mostAdded > limit;
    };
    site.lit.search(matters, [&](const LitPatch::Tile& tile) {
        double mostAdded = 0.0;
        for (const PatchPoint& point : tile.points) {
            const double low = site.lit.luxAt(point, site.low);
            const double more = site.lit.luxAt(point, added);
            found = found || more > (low > limit ? addedShare * limit : limit - low) + resolution;
            mostAdded = std::max(mostAdded, more);
        }
        found =
            found || (mostAdded > resolution && addedAtTheLimit(site, added, tile.points, limit) > resolution);
        return LitPatch::Next::Onward;
    });
    return found;
}

} // namespace

GlareSurvey::Site& GlareSurvey::siteOf(const Patch& patch) {
    const auto known = std::ranges::find(sites_, patch, [](const Site& site) { return site.lit.patch(); });
    if (known != sites_.end()) {
        return *known;
    }
    Site& site = sites_.emplace_back(Site{LitPatch(*model_, poses_, patch), {}});
    site.low = site.lit.lightOf(*low_);
    return site;
}

FlatLevels GlareSurvey::aboveLow(FlatLevels levels) const {
    std::ranges::transform(levels, *low_, levels.begin(), std::minus<>());
    return levels;
}

Exposure GlareSurvey::judge(const Protection& protection, const FlatLevels& levels) {
    Site& site = siteOf(protection.patch);
    const double limit = protection.limit.value;
    const LitPatch::Light added = site.lit.lightOf(aboveLow(levels));
    LitPatch::Light total = site.low;
    for (std::size_t part = 0; part < total.size(); ++part) {
        std::ranges::transform(total[part], added[part], total[part].begin(), std::plus<>());
    }
    const double peak = site.lit.peakOf(total);
    return {protection.id,
            protection.patch,
            Lux{peak},
            protection.limit,
            site.lit.peakOf(site.low, limit) > limit,
            peak > limit && addsTooMuch(site, added, limit)};
}

} // namespace beamwright
