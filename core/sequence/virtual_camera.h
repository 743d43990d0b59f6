#pragma once

#include "core/sequence/protection.h"
#include "core/sequence/situation.h"

namespace beamwright {

/// A road user as the light functions know it.
struct Detection {
    Sighting user;
    Doubt doubt;
};

/// What the camera and its tracker remember from tick to tick.
struct CameraState {
    /// Taken, and not yet delivered.
    struct Picture {
        std::size_t tick = 0;
        std::vector<Sighting> users;
    };

    struct Track {
        Sighting estimate;    ///< As of `tick`.
        std::size_t tick = 0; ///< Of the last picture that showed it.
        int pictures = 1;
    };

    std::vector<Picture> underWay;
    std::vector<Track> tracks;
    bool running = false;
};

/// What the camera reports at this tick. The ideal one reports the truth. The real one starts settled, as if it
/// had been watching before the first tick.
[[nodiscard]] std::vector<Detection> observe(CameraState& state, const CameraSettings& camera,
                                             const Situation& situation);

} // namespace beamwright
