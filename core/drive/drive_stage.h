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
    Beam theirs;                    ///< The low beam of a car, in its own frame. Empty for the generic one.
    std::vector<Sighting> litUsers; ///< Those whose lamps are seen.
    bool showsOurCar = false;

    /// Those of the others and, if our car is shown, those of one of the designs.
    [[nodiscard]] std::vector<SeenLamp> headlampsFrom(const glm::dvec3& eye, std::size_t design) const;
};

/// Sets the stage tick after tick, and keeps what stays the same.
class Stagehand {
public:
    /// The drive must be ready.
    [[nodiscard]] const DriveStage& stageOf(LiveDrive& drive);

private:
    void addProps(Scene& scene, LiveDrive& drive);
    [[nodiscard]] const Likeness& likenessOfProp(const Prop& prop);
    [[nodiscard]] Likeness likenessOfModel(const UserModel& model);

    DriveStage stage_;
    std::map<std::pair<ThingKind, double>, Likeness> likenesses_;
    std::optional<Design> trafficDesign_;
    std::vector<std::pair<UserModel, SharedShape>> facades_;
};

/// As `illuminanceAt`, from those layers that nothing in the scene hides.
[[nodiscard]] Lux illuminanceAmong(const Scene& scene, const Beam& beam, const Sensor& sensor);

/// The veil that a beam lays over what an eye looks at, in cd/m^2: 10 E / angle^2 after Stiles and Holladay,
/// for each layer that nothing hides. An angle under 1 deg counts as 1 deg.
[[nodiscard]] double veilingLuminance(const Scene& scene, const Beam& beam, const Ray& gaze);

} // namespace beamwright
