#include "core/lamp/power.h"

#include "core/simd/row_kernels.h"

#include <algorithm>
#include <numeric>

namespace beamwright {
namespace {

Levels partWay(const Lamp& lamp, const Levels& floor, const Levels& levels, double share) {
    std::vector<float> values = quantised(lamp, levels).values();
    const std::vector<float> least = quantised(lamp, floor).values();
    for (const ModuleRun& run : runsOf(lamp)) {
        const std::vector<float> shares(run.count, static_cast<float>(share));
        rows::lowerToward(std::span(values).subspan(run.first, run.count), least.data() + run.first,
                          shares.data(), highestCodeOf(run.module->bits));
    }
    return Levels(values);
}

double meanDutyOf(const ModuleRun& run, const DutyCurve& curve, const Levels& levels) {
    double sum = 0.0;
    std::pair<float, double> known; // Neighbours mostly have the same level, and a curve is slow.
    levels.visitRun(run.first, run.count, [&](std::size_t /*offset*/, std::span<const float> part) {
        if (curve.isLinear()) {
            sum += std::reduce(part.begin(), part.end(), 0.0);
            return;
        }
        for (const float level : part) {
            known = level == known.first ? known : std::pair(level, dutyAt(curve, level));
            sum += known.second;
        }
    });
    return sum / static_cast<double>(run.count);
}

} // namespace

double powerOf(const ModuleRun& run, const Levels& quantisedLevels) {
    if (const std::optional<Pixels>& pixels = run.module->pixels) {
        return pixels->wiring.watts * meanDutyOf(run, pixels->wiring.duty, quantisedLevels);
    }
    double watts = 0.0;
    std::size_t index = run.first;
    for (const Source& source : run.module->sources) {
        watts += source.wiring.watts * dutyAt(source.wiring.duty, quantisedLevels[index++]);
    }
    return watts;
}

double powerOf(const Lamp& lamp, const Levels& levels) {
    const Levels stepped = quantised(lamp, levels);
    double watts = 0.0;
    for (const ModuleRun& run : runsOf(lamp)) {
        watts += powerOf(run, stepped);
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
