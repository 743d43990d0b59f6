#pragma once

#include "core/base/progress.h"
#include "core/base/result.h"
#include "core/lamp/design.h"
#include "core/sequence/sequence.h"

namespace beamwright {

/// A row of FMVSS 108 Table XXII.
struct TrackScenario {
    int number = 0;
    Bounds speed; ///< In km/h.
    UserKind fixture = UserKind::Oncoming;
    Bounds radius; ///< In metres; positive to the left, and 0 for a straight.
    Bounds range;  ///< The distances that are measured, in metres.
};

[[nodiscard]] std::span<const TrackScenario> trackScenarios();
/// "oncoming, left curve of 85 to 115 m"
[[nodiscard]] std::string describeScenario(const TrackScenario& scenario);

/// What the track test leaves open.
struct TrackSetUp {
    /// The controller, its camera, and the protected areas, which stand in for the fixtures' sensors. Its glare
    /// limits steer the controller, but readings are always held against Table XXI.
    Settings settings;
    Metres laneWidth{3.66};
};

inline constexpr Bounds laneWidthBounds{3.05, 3.66};

struct TrackReading {
    Metres distance; ///< In a straight line from between the lamps to the middle of the protected area.
    Lux illuminance; ///< The most on that area.
    Lux limit;
    bool lowBeamOver = false;
    bool fails = false; ///< Over the limit when rounded, for longer than may be dropped.
};

/// One drive past a fixture.
struct TrackRun {
    double speed = 0.0;
    double radius = 0.0;
    std::vector<TrackReading> readings; ///< One for each tick within the measured range.

    [[nodiscard]] bool passes() const;
    /// The highest share of its limit, among the readings that fail or else among those that count.
    [[nodiscard]] const TrackReading& worst() const;
};

struct ScenarioResult {
    TrackScenario scenario;
    std::vector<TrackRun> runs; ///< The worst first.
};

/// Marks the readings that fail: rounded to 0.1 lx as in ASTM E29, they exceed the limit for more than 0.1 s.
void markFailures(std::span<TrackReading> readings);

/// The drive as a sequence, from two seconds before the measured range to its end.
[[nodiscard]] Sequence trackSequence(const TrackScenario& scenario, double speed, double radius,
                                     const TrackSetUp& setUp);

/// Drives each scenario at both ends of its speeds, and at both ends and the middle of its radii.
[[nodiscard]] Result<std::vector<ScenarioResult>> driveTrack(const Design& design, const TrackSetUp& setUp,
                                                             const Progress& progress = {});

} // namespace beamwright
