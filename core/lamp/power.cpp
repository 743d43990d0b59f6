#include "core/lamp/power.h"

#include "core/simd/row_kernels.h"

#include <algorithm>

namespace beamwright {
namespace {

/// A module's levels and their floor, with neighbouring pixels that have the same taken together.
class Stretches {
public:
    Stretches(const ModuleRun& run, const Levels& levels, const Levels& floor) : run_(run) {
        const bool joins = run.module->pixels.has_value();
        std::vector<float> lows;
        levels.visitRun(run.first, run.count, [&](std::size_t offset, std::span<const float> part) {
            lows.resize(part.size());
            floor.read(run.first + offset, lows);
            for (std::size_t start = 0, end = 1; start < part.size(); start = end++) {
                while (joins && end < part.size() && part[end] == part[start] && lows[end] == lows[start]) {
                    ++end;
                }
                levels_.push_back(part[start]);
                floor_.push_back(lows[start]);
                counts_.push_back(end - start);
            }
        });
        rows::quantise(levels_, highestCodeOf(run.module->bits));
        rows::quantise(floor_, highestCodeOf(run.module->bits));
    }

    /// With the levels at a share of the way up from the floor.
    [[nodiscard]] double powerAt(double share) const {
        const std::vector<float> levels = levelsAt(share);
        const std::optional<Pixels>& pixels = run_.module->pixels;
        double watts = 0.0;
        for (std::size_t i = 0; i < levels.size(); ++i) {
            const Wiring& wiring = pixels ? pixels->wiring : run_.module->sources[i].wiring;
            watts += static_cast<double>(counts_[i]) * wiring.watts *
                     (wiring.duty.isLinear() ? levels[i] : dutyAt(wiring.duty, levels[i]));
        }
        return pixels ? watts / static_cast<double>(run_.count) : watts;
    }

    void write(double share, Levels& into) const {
        const std::vector<float> levels = levelsAt(share);
        std::vector<float> all;
        all.reserve(run_.count);
        for (std::size_t i = 0; i < levels.size(); ++i) {
            all.insert(all.end(), counts_[i], levels[i]);
        }
        into.write(run_.first, all);
    }

private:
    [[nodiscard]] std::vector<float> levelsAt(double share) const {
        std::vector<float> levels = levels_;
        const std::vector<float> shares(levels.size(), static_cast<float>(share));
        rows::lowerToward(levels, floor_.data(), shares.data(), highestCodeOf(run_.module->bits));
        return levels;
    }

    ModuleRun run_;
    std::vector<float> levels_;
    std::vector<float> floor_;
    std::vector<std::size_t> counts_;
};

std::vector<Stretches> stretchesOf(const Lamp& lamp, const Levels& levels, const Levels& floor) {
    std::vector<Stretches> modules;
    for (const ModuleRun& run : runsOf(lamp)) {
        modules.emplace_back(run, levels, floor);
    }
    return modules;
}

double powerAt(std::span<const Stretches> modules, double share) {
    double watts = 0.0;
    for (const Stretches& module : modules) {
        watts += module.powerAt(share);
    }
    return watts;
}

} // namespace

double powerOf(const ModuleRun& run, const Levels& levels) {
    const std::optional<Pixels>& pixels = run.module->pixels;
    if (!pixels || !pixels->wiring.duty.isLinear()) {
        return Stretches(run, levels, levels).powerAt(1.0);
    }
    const std::vector<float> ones(Levels::pageSize, 1.0F);
    std::vector<float> stepped;
    double sum = 0.0;
    levels.visitRun(run.first, run.count, [&](std::size_t /*offset*/, std::span<const float> part) {
        stepped.assign(part.begin(), part.end());
        rows::quantise(stepped, highestCodeOf(run.module->bits));
        sum += rows::dot(stepped, ones.data());
    });
    return pixels->wiring.watts * sum / static_cast<double>(run.count);
}

double powerOf(const Lamp& lamp, const Levels& levels) {
    double watts = 0.0;
    for (const ModuleRun& run : runsOf(lamp)) {
        watts += powerOf(run, levels);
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
    const std::vector<Stretches> modules = stretchesOf(lamp, levels, floor);
    // `powerOf` adds up a page of pixels in single precision.
    const double limit = *lamp.powerLimit * (pixelCount(lamp) > 0 ? 1.0 - 1e-5 : 1.0);
    Bounds share{0.0, 1.0};
    for (int halving = 0; halving < 24; ++halving) {
        (powerAt(modules, share.middle()) <= limit ? share.least : share.most) = share.middle();
    }
    Levels held = levels;
    for (const Stretches& module : modules) {
        module.write(share.least, held);
    }
    return held;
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
