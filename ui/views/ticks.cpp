#include "ui/views/ticks.h"

#include "ui/widgets/wording.h"

#include <algorithm>

namespace beamwright {
namespace {

double roundStep(double least) {
    const double decade = std::pow(10.0, std::floor(std::log10(least)));
    for (const double factor : {1.0, 2.0, 5.0}) {
        if (factor * decade >= least) {
            return factor * decade;
        }
    }
    return 10.0 * decade;
}

std::vector<Tick> ticksEvery(double step, Bounds range, const RulerStyle& style) {
    const int decimals = std::max(0, -static_cast<int>(std::floor(std::log10(step) + 1e-9)));
    std::vector<Tick> ticks;
    for (auto i = std::llround(std::ceil(range.least / step)); static_cast<double>(i) * step <= range.most;
         ++i) {
        const double value = static_cast<double>(i) * step;
        const QString label = style.negative
                                  ? sidedText(value, fixedText(std::abs(value), decimals) + style.unit,
                                              style.negative, style.positive)
                                  : fixedText(value, decimals) + style.unit;
        ticks.push_back({value, value, label});
    }
    return ticks;
}

} // namespace

std::vector<Tick> evenTicks(Bounds range, double pixels, const RulerStyle& style) {
    return ticksEvery(roundStep((range.most - range.least) * style.spacing / std::max(pixels, 1.0)), range,
                      style);
}

std::vector<Tick> tangentTicks(Bounds range, double pixels, const RulerStyle& style, double origin,
                               double distance) {
    const auto angleAt = [&](double place) {
        return fromRadians(std::atan((place - origin) / distance)).value;
    };
    // Angles crowd most where the plane is nearest.
    const double nearest = std::clamp(origin, range.least, range.most);
    const double gap = (range.most - range.least) * style.spacing / std::max(pixels, 1.0);
    const double step = roundStep(angleAt(nearest + gap / 2.0) - angleAt(nearest - gap / 2.0));
    std::vector<Tick> ticks = ticksEvery(step, {angleAt(range.least), angleAt(range.most)}, style);
    for (Tick& tick : ticks) {
        tick.position = origin + distance * std::tan(tick.value * radiansPerDegree);
    }
    return ticks;
}

} // namespace beamwright
