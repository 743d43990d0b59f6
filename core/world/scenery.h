#pragma once

#include "core/world/surroundings.h"
#include "core/world/world.h"

namespace beamwright {

/// Makes the scenes of a drive. It keeps the world from one to the next, as long as the road stays the same.
class Scenery {
public:
    /// In the vehicle frame. With everything, that includes the road users.
    [[nodiscard]] Scene around(const Surroundings& here, Detail detail = Detail::Everything);

    /// It holds until the next call.
    [[nodiscard]] World& worldOf(const Surroundings& here);

private:
    std::optional<World> world_;
    std::vector<RoadSection> sections_; ///< What the world was made of, if not of a network.
    std::optional<Bounds> along_;
};

/// A car whose front is at the vehicle frame's origin.
inline constexpr Sighting ourselves{.kind = UserKind::Preceding,
                                    .position = {-bodyOf(UserKind::Preceding).length - 0.05, 0.0, 0.0}};

/// Its own lamps may be anywhere, so it casts no shadow.
[[nodiscard]] Placement ownCar();

} // namespace beamwright
