#include "core/rules/aiming.h"

#include "core/analysis/cut_off.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace beamwright {
namespace {

std::optional<BeamOffset> aimBy(const AimMethod& method, const Beam& beam) {
    // How far off a lamp may be and still be aimed, and UN R112 Annex 9's scan for the rising edge.
    constexpr double verticalReach = 3.0;
    constexpr double horizontalReach = 5.0;
    constexpr double leastStepGradient = 0.08;

    const auto [h, v] = method.cutOff;
    const auto cutOff = findCutOff(beam, {h, {v.value - verticalReach}}, {h, {v.value + verticalReach}});
    if (!cutOff || cutOff->gradient < leastCutOffGradient) {
        return std::nullopt;
    }
    BeamOffset offset{0.0, tidyAngle(v.value - cutOff->place.v.value)};
    if (method.step) {
        // The bright side of the edge is opposite the flat part of the cut-off.
        const double bright = std::copysign(horizontalReach, -h.value);
        const Degrees row{method.step->v.value - offset.v};
        const auto step = findCutOff(beam, {{bright}, row}, {{-bright}, row});
        if (!step || step->gradient < leastStepGradient) {
            return std::nullopt;
        }
        offset.h = tidyAngle(method.step->h.value - step->place.h.value);
    }
    return offset;
}

/// `allowed` gives the nearest offset that may be taken.
BeamOffset bestOffset(const Extent& box, const std::function<BeamOffset(BeamOffset)>& allowed,
                      const OffsetRating& rate) {
    constexpr double pitch = 0.05;
    const auto firstOf = [&](Bounds span) { return static_cast<int>(std::floor(span.least / pitch + 1e-9)); };
    const auto lastOf = [&](Bounds span) { return static_cast<int>(std::ceil(span.most / pitch - 1e-9)); };
    std::vector<BeamOffset> raster;
    for (int row = firstOf(box.v); row <= lastOf(box.v); ++row) {
        for (int column = firstOf(box.h); column <= lastOf(box.h); ++column) {
            raster.push_back({column * pitch, row * pitch});
        }
    }
    std::ranges::stable_sort(raster, {}, [](BeamOffset offset) { return std::hypot(offset.h, offset.v); });

    BeamOffset best;
    double bestRating = std::numeric_limits<double>::lowest();
    const auto consider = [&](BeamOffset wanted) {
        const BeamOffset offset = allowed({tidyAngle(wanted.h), tidyAngle(wanted.v)});
        if (const double rating = rate(offset, bestRating); rating > bestRating + 1e-9) {
            bestRating = rating;
            best = offset;
        }
    };
    std::ranges::for_each(raster, consider);
    for (const double step : {0.025, 0.0125, 0.006, 0.003, 0.002}) {
        const BeamOffset centre = best;
        for (const double across : {0.0, -step, step}) {
            for (const double up : {0.0, -step, step}) {
                consider(centre + BeamOffset{across, up});
            }
        }
    }
    return best;
}

} // namespace

std::vector<AimChoice> aimChoices(const Aiming& aiming, const Specimen& specimen, const Peak& peak) {
    if (aiming.drivingBeam && !specimen.passingBeam) {
        return {{"its peak",
                 {0.0 - peak.direction.h.value, 0.0 - peak.direction.v.value},
                 aiming.separateBeam ? aiming.separateBeam : aiming.wholeBeam}};
    }
    std::vector<AimChoice> choices;
    for (const AimMethod& method : aiming.methods) {
        if (const auto offset = aimBy(method, specimen.passingBeam.value_or(specimen.beam))) {
            choices.push_back({method.name + (specimen.passingBeam ? " of the passing beam" : ""), *offset,
                               aiming.wholeBeam});
        }
    }
    if (choices.empty()) {
        choices.push_back(
            {aiming.methods.empty() ? "the lamp's own axis" : "the lamp's own axis, for want of a cut-off",
             {},
             aiming.wholeBeam});
    }
    return choices;
}

BeamOffset bestOffsetInBox(const Extent& box, const OffsetRating& rate) {
    const auto allowed = [&](BeamOffset offset) {
        return BeamOffset{std::clamp(offset.h, box.h.least, box.h.most),
                          std::clamp(offset.v, box.v.least, box.v.most)};
    };
    return bestOffset(box, allowed, rate);
}

BeamOffset bestOffsetInCircle(Degrees radius, const OffsetRating& rate) {
    const auto allowed = [&](BeamOffset offset) {
        const double share = radius.value / std::max(std::hypot(offset.h, offset.v), radius.value);
        return BeamOffset{share * offset.h, share * offset.v};
    };
    const Bounds span{-radius.value, radius.value};
    return bestOffset({span, span}, allowed, rate);
}

} // namespace beamwright
