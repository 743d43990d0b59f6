#pragma once

#include "core/drive/single_track.h"
#include "core/sequence/situation.h"
#include "core/world/world.h"

namespace beamwright {

/// Our car in a live drive. It can go from one way of driving to the other at any tick.
class OwnCar {
public:
    /// Takes over where and how fast it is.
    explicit OwnCar(const Situation& from) : now_(from) { suspension_.pitch = from.pitch; }

    /// Its tick and its road users are not kept up.
    [[nodiscard]] const Situation& now() const { return now_; }

    /// One tick along the road toward a speed in km/h, and back to the middle of the lane.
    void cruise(const Road& road, double speed, const Settings& settings);

    /// One tick on the world's ground, wherever that leads.
    void steer(const Controls& controls, const Road& road, const World& world, const Settings& settings);

private:
    Situation now_;
    Suspension suspension_;
    std::optional<SingleTrack> steered_;
    double sideways_ = 0.0; ///< Metres of offset for each metre ahead, while it cruises.
};

} // namespace beamwright
