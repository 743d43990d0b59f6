#include "core/lamp/power.h"

#include <algorithm>

namespace beamwright {
namespace {

Levels partWay(const Lamp& lamp, const Levels& floor, const Levels& levels, double share) {
    std::vector<float> values;
    for (const Module& module : lamp.modules) {
        for (std::size_t i = 0; i < sourceCount(module); ++i) {
            const double from = quantised(floor[values.size()], module.bits);
            const double to = quantised(levels[values.size()], module.bits);
            values.push_back(quantisedDown(from + share * (to - from), module.bits));
        }
    }
    return Levels(values);
}

} // namespace

double powerOf(const Lamp& lamp, const Levels& levels) {
    double watts = 0.0;
    std::size_t index = 0;
    for (const Module& module : lamp.modules) {
        for (const Source& source : module.sources) {
            watts += source.wiring.watts * dutyAt(source.wiring.duty, quantised(levels[index++], module.bits));
        }
    }
    return watts;
}

bool hasWatts(const Lamp& lamp) {
    return powerOf(lamp, Levels(sourceCount(lamp), 1.0F)) > 0.0;
}

Levels withinPowerLimit(const Lamp& lamp, const Levels& levels, const Levels& floor) {
    if (!lamp.powerLimit || powerOf(lamp, levels) <= *lamp.powerLimit) {
        return levels;
    }
    Bounds share{0.0, 1.0};
    for (int halving = 0; halving < 24; ++halving) {
        const bool fits = powerOf(lamp, partWay(lamp, floor, levels, share.middle())) <= *lamp.powerLimit;
        (fits ? share.least : share.most) = share.middle();
    }
    return partWay(lamp, floor, levels, share.least);
}

DesignLevels withinPowerLimit(const Design& design, const DesignLevels& levels) {
    DesignLevels held = levels;
    for (const Side side : bothSides) {
        if (design.lamps[side].powerLimit) {
            held[side] = withinPowerLimit(design.lamps[side], levels[side], Levels(levels[side].size(), 0.0F));
        }
    }
    return held;
}

} // namespace beamwright
