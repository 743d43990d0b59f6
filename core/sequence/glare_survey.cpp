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
        const double mostAdded = found ? 0.0 : site.lit.boundsOn(tile, added).most;
        if (mostAdded <= resolution) {
            return false;
        }
        const Bounds low = site.lit.boundsOn(tile, site.low);
        return mostAdded > (low.least > limit ? addedShare * limit : limit - low.most);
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

LowBeam::LowBeam(const LampModel& model, DesignLevels quantisedLevels)
    : levels(std::move(quantisedLevels)), flat(model.flatten(levels)) {
    for (const LampModel::Array& array : model.arrays()) {
        const Distribution& fullOn = *array.pixels->fullOn();
        const PixelImage image = array.imageIn(levels);
        ofArrays.push_back(std::make_shared<const Distribution>(
            fullOn.sharedGrid(), fullOn.lit(),
            array.pixels->lightOn(fullOn.lit(), image, array.pixels->meanOf(image))));
    }
}

GlareSurvey::Site& GlareSurvey::siteOf(const Patch& patch) {
    const auto known = std::ranges::find(sites_, patch, [](const Site& site) { return site.lit.patch(); });
    if (known != sites_.end()) {
        return *known;
    }
    Site& site = sites_.emplace_back(Site{LitPatch(*model_, poses_, patch), {}});
    site.low = site.lit.lightOf(low(), [&](std::size_t array, const Window& samples) {
        return low_->ofArrays[array]->samplesIn(samples);
    });
    return site;
}

FlatLevels GlareSurvey::aboveLow(FlatLevels levels) const {
    levels.resize(low().size());
    std::ranges::transform(levels, low(), levels.begin(), std::minus<>());
    return levels;
}

Exposure GlareSurvey::judge(const Protection& protection, const DesignLevels& levels,
                            std::span<const double> means) {
    Site& site = siteOf(protection.patch);
    const double limit = protection.limit.value;
    const FlatLevels flat = model_->flatten(levels);
    const auto pixelLight = [&](std::size_t index, const Window& samples) {
        const LampModel::Array& array = model_->arrays()[index];
        return array.pixels->lightOn(samples, array.imageIn(levels), means[index]);
    };
    // Taken from the difference of the levels, the added light is exactly 0 where none is added.
    const auto added = [&] {
        return site.lit.lightOf(aboveLow(flat), [&](std::size_t array, const Window& samples) {
            std::vector<float> light = pixelLight(array, samples);
            std::ranges::transform(light, low_->ofArrays[array]->samplesIn(samples), light.begin(),
                                   std::minus<>());
            return light;
        });
    };
    const double peak = site.lit.peakOf(site.lit.lightOf(flat, pixelLight), limit);
    return {protection.id,
            protection.patch,
            Lux{peak},
            protection.limit,
            site.lit.exceeds(site.low, limit),
            peak > limit && addsTooMuch(site, added(), limit)};
}

} // namespace beamwright
