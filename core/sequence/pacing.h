#pragma once

#include "core/sequence/allotment.h"

namespace beamwright {

/// The most that glare-free high beam brightens a source in one tick.
inline constexpr double steepestRise = 0.1;

/// A source at rest starts to rise only for this much, so that it does not follow every ripple of its budget.
inline constexpr double smallestRise = 0.015;

/// Keeps the levels of glare-free high beam calm: a source dims at once, stays down for a while, and then rises
/// slowly. It only ever lowers what the controller chose, so it cannot cause glare.
class Pacing {
public:
    /// `ceiling` is lowered to the present level for sources that are staying down.
    [[nodiscard]] Leeway leewayWithin(FlatLevels floor, FlatLevels ceiling) const;

    /// `wanted`, where the sources can get there in this tick. At the first tick they can.
    [[nodiscard]] FlatLevels approach(const LampModel& model, const Leeway& leeway, FlatLevels wanted) const;

    /// Ends a tick. A source that turns down, or steps down, below `wished` stays down for `holdTicks`,
    /// and longer if it keeps doing so.
    void remember(const FlatLevels& levels, const FlatLevels& wished, int holdTicks);

private:
    struct History {
        int staysDownFor = 0;
        int watchedFor = 0; ///< For so many ticks, another step down counts as a relapse.
        int doublings = 0;
        int ticksSinceRise = 0;
        bool falling = false; ///< It was dimmed, and has not risen since.
    };

    FlatLevels levels_;
    std::vector<History> histories_;
};

} // namespace beamwright
