#pragma once

#include "core/drive/live_drive.h"
#include "core/lamp/beam.h"
#include "core/scene/spot.h"
#include "core/scene/traffic_lamps.h"

namespace beamwright {

/// All that a picture of one tick of a drive shows, in the vehicle frame.
struct DriveStage {
    std::shared_ptr<const Scene> scene;
    Viewpoint viewpoint;
    std::vector<Lighting> ours; ///< One for each design.
    Beam traffic;
    std::vector<SeenLamp> trafficLamps; ///< From the viewpoint.
    bool showsOurCar = false;
};

/// Sets the stage tick after tick, and keeps what stays the same.
class Stagehand {
public:
    /// The drive must be ready.
    [[nodiscard]] const DriveStage& stageOf(LiveDrive& drive);

private:
    void addProps(Scene& scene, LiveDrive& drive);
    [[nodiscard]] const Likeness& likenessOfProp(const Prop& prop);

    DriveStage stage_;
    std::map<std::pair<ThingKind, double>, Likeness> likenesses_;
    std::optional<Design> trafficDesign_;
    Beam theirs_;
};

/// As `illuminanceAt`, from those layers that nothing in the scene hides.
[[nodiscard]] Lux illuminanceAmong(const Scene& scene, const Beam& beam, const Sensor& sensor);

} // namespace beamwright
