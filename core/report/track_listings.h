#pragma once

#include "core/report/listing.h"
#include "core/track/track_tests.h"

namespace beamwright {

/// The worst reading of each scenario's worst run.
[[nodiscard]] Listing scenarioListing(const TrackResults& results);
[[nodiscard]] Listing approachListing(const TrackResults& results);

/// What the simulation assumes, which must stand beside its results.
[[nodiscard]] std::string describeScenarioAssumptions(const TrackSetUp& setUp);
[[nodiscard]] std::string describeApproachAssumptions();

} // namespace beamwright
