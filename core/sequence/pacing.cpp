#include "core/sequence/pacing.h"

#include <algorithm>

namespace beamwright {
namespace {

/// An emitter at rest also needs this share of its level to start rising.
constexpr double smallestRiseShare = 0.06;

/// A fall of this much within a tick shows as a step.
constexpr double visibleFall = 0.04;

/// A source that steps down again within this many ticks of its wait has relapsed. Each relapse doubles the
/// wait.
constexpr int relapseTicks = 50;
constexpr int mostDoublings = 2;

constexpr int longAgo = 100;

} // namespace

Leeway Pacing::leewayWithin(FlatLevels floor, FlatLevels ceiling) const {
    for (std::size_t k = 0; k < levels_.size(); ++k) {
        if (histories_[k].staysDownFor > 0) {
            ceiling[k] = std::clamp(levels_[k], floor[k], ceiling[k]);
        }
    }
    return {std::move(floor), std::move(ceiling), levels_};
}

FlatLevels Pacing::approach(const LampModel& model, const Leeway& leeway, FlatLevels wanted) const {
    for (std::size_t k = 0; k < levels_.size(); ++k) {
        const float before = levels_[k];
        const int rested = histories_[k].ticksSinceRise;
        if (wanted[k] <= before) {
            continue;
        }
        if (rested > 0 && wanted[k] < leeway.ceiling[k] &&
            wanted[k] - before < std::max(smallestRise, smallestRiseShare * before)) {
            wanted[k] = std::max(before, leeway.floor[k]);
        }
        // Below 4 bits one code is more than a tick may add, so it waits for as many ticks as it is worth.
        const int bits = model.emitters()[k].bits;
        const double code = levelStep(bits);
        const double rise =
            code > steepestRise && (rested + 1) * steepestRise >= code - 1e-9 ? code : steepestRise - 1e-7;
        wanted[k] = std::min(wanted[k], quantisedDown(std::min(before + rise, 1.0), bits));
    }
    return wanted;
}

void Pacing::remember(const FlatLevels& levels, const FlatLevels& wished, int holdTicks) {
    histories_.resize(levels.size(), {.ticksSinceRise = longAgo});
    for (std::size_t k = 0; k < levels_.size(); ++k) {
        History& history = histories_[k];
        const bool dimmed = levels[k] < levels_[k] && levels[k] < wished[k];
        history.staysDownFor = std::max(history.staysDownFor - 1, 0);
        history.watchedFor = std::max(history.watchedFor - 1, 0);
        if (dimmed && levels_[k] - levels[k] > visibleFall) {
            const int relapse = history.falling ? 0 : 1;
            history.doublings =
                history.watchedFor > 0 ? std::min(history.doublings + relapse, mostDoublings) : 0;
            history.staysDownFor = holdTicks << history.doublings;
            history.watchedFor = history.staysDownFor + relapseTicks;
        } else if (dimmed && !history.falling) {
            // The rest of a slow fall does not prolong the wait, or a source that gives way to an approaching
            // car would never rise.
            history.staysDownFor = holdTicks;
        }
        history.falling = levels[k] <= levels_[k] && (history.falling || dimmed);
        history.ticksSinceRise = levels[k] > levels_[k] ? 0 : std::min(history.ticksSinceRise + 1, longAgo);
    }
    levels_ = levels;
}

} // namespace beamwright
