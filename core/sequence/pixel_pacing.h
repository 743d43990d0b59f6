#pragma once

#include "core/sequence/pixel_zones.h"

namespace beamwright {

/// What Pacing does for emitters, for pixels: they dim at once, stay down for a while, and then rise slowly. It
/// only ever lowers what the controller chose, and works only on pages of levels in which something moves.
class PixelPacing {
public:
    /// `wanted`, where the pixels can get there in this tick. At the first tick they can.
    [[nodiscard]] DesignLevels approach(const LampModel& model, DesignLevels wanted, const Headroom& headroom,
                                        int holdTicks);

    /// Ends a tick in which nothing was paced.
    void follow(const DesignLevels& levels);

private:
    /// The ticks for which each source of a page stays down. Null where none does.
    using Waits = std::shared_ptr<const std::vector<float>>;

    void pace(Side side, const LampModel& model, Levels& levels, const Headroom& headroom, int holdTicks);

    DesignLevels levels_;
    PerSide<std::vector<Waits>> waits_;
};

} // namespace beamwright
