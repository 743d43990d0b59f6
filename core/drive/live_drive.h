#pragma once

#include "core/drive/drive_plan.h"
#include "core/drive/drive_recorder.h"
#include "core/drive/drive_script.h"
#include "core/drive/own_car.h"
#include "core/sequence/sequencer.h"
#include "core/world/scenery.h"

namespace beamwright {

/// A drive that goes on tick by tick, and takes up changes without stopping. Each design's light functions run
/// in the same situation. At the end of its road, or of a sequence that drives it, it starts again.
class LiveDrive {
public:
    /// Only another road, sequence or traffic starts it again. After a failure there is no drive until the
    /// next.
    [[nodiscard]] Status follow(const DrivePlan& plan);

    /// Puts the car at rest in its lane, or at the set speed if it cruises. `share` is of the road or, where a
    /// sequence drives, of its duration.
    [[nodiscard]] Status restartAt(double share);

    /// One tick. The controls count only when it is driven by hand.
    [[nodiscard]] Status step(const Controls& controls = {});

    [[nodiscard]] bool isReady() const { return !moments_.empty(); }

    // These need it to be ready.
    [[nodiscard]] const DrivePlan& plan() const { return plan_; }
    [[nodiscard]] const Situation& situation() const { return moments_.front().situation; }
    [[nodiscard]] Surroundings surroundings() const;
    /// One for each design.
    [[nodiscard]] const std::vector<Moment>& moments() const { return moments_; }
    [[nodiscard]] const Road& road() const { return journey_->road(); }
    [[nodiscard]] double roadLength() const;
    /// As `restartAt` takes it.
    [[nodiscard]] double share() const;
    /// Whether the next tick would start it again.
    [[nodiscard]] bool isAtItsEnd() const;

    [[nodiscard]] Scenery& scenery() { return scenery_; }

    void startRecording();
    /// A recording also ends with the drive, and where the car leaves the route.
    void stopRecording();
    [[nodiscard]] const std::optional<DriveRecorder>& recorder() const { return recorder_; }
    [[nodiscard]] bool hasRecording() const { return recorded_.has_value(); }
    /// The recording that has ended, once.
    [[nodiscard]] std::optional<Sequence> takeRecording() { return std::exchange(recorded_, std::nullopt); }

private:
    struct Lamps {
        std::shared_ptr<const LampModel> model;
        std::optional<Sequencer> sequencer;
        SequenceState state;
    };

    void writeScript();
    void takeDesigns();
    void turnSwitch();
    [[nodiscard]] Status makeSequencers();
    [[nodiscard]] Situation nextSituation(const Controls& controls);
    [[nodiscard]] Situation amongTraffic(Situation car, const Pose& before) const;
    [[nodiscard]] Status light(const Situation& situation);

    DrivePlan plan_;
    std::unique_ptr<const Sequence> script_; ///< Without the driver's switches.
    std::unique_ptr<const Journey> journey_;
    std::vector<BeamSwitch> switches_;
    std::vector<Lamps> lamps_;
    std::optional<OwnCar> car_; ///< Nothing while a sequence drives.
    std::vector<Moment> moments_;
    Scenery scenery_;
    std::optional<DriveRecorder> recorder_;
    std::optional<Sequence> recorded_;
};

} // namespace beamwright
