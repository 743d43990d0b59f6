#pragma once

#include "core/track/glare_track.h"
#include "core/track/visibility_track.h"

namespace beamwright {

/// Both track tests of a design.
struct TrackResults {
    TrackSetUp setUp;
    std::vector<ScenarioResult> scenarios;
    std::array<Visibility, approaches.size()> low;
    std::array<Visibility, approaches.size()> high;

    [[nodiscard]] bool passes() const;
};

/// Fails for a design without the set-up's low and high function.
[[nodiscard]] Result<TrackResults> runTrackTests(const Design& design, const TrackSetUp& setUp,
                                                 const Progress& progress = {});

} // namespace beamwright
