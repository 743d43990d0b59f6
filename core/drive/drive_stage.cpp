#include "core/drive/drive_stage.h"

#include "core/analysis/probe.h"
#include "core/base/named_items.h"
#include "core/drive/drive_cameras.h"
#include "core/night/night_lights.h"
#include "core/things/facades.h"

#include <glm/geometric.hpp>

#include <cmath>

namespace beamwright {

std::vector<SeenLamp> DriveStage::headlampsFrom(const glm::dvec3& eye, std::size_t design) const {
    std::vector<SeenLamp> seen = headlampsSeenFrom(eye, litUsers, theirs);
    if (showsOurCar) {
        std::ranges::copy(headlampsSeenFrom(eye, ours.at(design).inSpace), std::back_inserter(seen));
    }
    return seen;
}

Likeness Stagehand::likenessOfModel(const UserModel& model) {
    if (!model.hasWindows) {
        return {model.shape, model.shape};
    }
    std::erase_if(facades_,
                  [&](const auto& known) { return known.first.name == model.name && known.first != model; });
    const auto known = std::ranges::find(facades_, model, &decltype(facades_)::value_type::first);
    const SharedShape& shape =
        known == facades_.end() ? facades_.emplace_back(model, withWindows(model)).second : known->second;
    return {shape, shape};
}

const Likeness& Stagehand::likenessOfProp(const Prop& prop) {
    const bool isTarget = prop.kind == ThingKind::GreyTarget;
    const auto [entry, isNew] = likenesses_.try_emplace({prop.kind, isTarget ? prop.reflectance : 0.0});
    if (isNew) {
        const bool isOnAPole = prop.kind == ThingKind::Sign || prop.kind == ThingKind::TrafficLight;
        entry->second =
            isTarget
                ? targetLikeness(static_cast<float>(prop.reflectance))
                : likenessOf(
                      {.kind = prop.kind, .lift = isOnAPole ? 1.8 : 0.0, .face = {SignKind::SpeedLimit, 60}});
    }
    return entry->second;
}

void Stagehand::addProps(Scene& scene, LiveDrive& drive) {
    const Pose& car = drive.situation().pose;
    const std::vector<UserModel>& models = drive.plan().models;
    for (const Prop& prop : drive.plan().settings.props) {
        const Pose place = drive.road().poseAt(prop.along, prop.left);
        const std::optional<std::size_t> model = indexOf(models, prop.model);
        if (glm::distance(place.position, car.position) > World::range || (!model && !prop.model.empty())) {
            continue;
        }
        const glm::dvec3 forward = place.parentFromLocal[0];
        Standing standing{model ? likenessOfModel(models[*model]) : likenessOfProp(prop),
                          {glm::dvec2(place.position),
                           drive.scenery().worldOf(drive.surroundings()).heightAt(place.position) + prop.lift},
                          std::atan2(-forward.y, -forward.x) + toRadians(prop.turn)};
        standing.likeness.scale *= prop.scale;
        const std::size_t before = scene.placed.size();
        addStanding(scene, standing, car);
        if (model && scene.placed.size() > before) {
            const Placement upright = uprightOf(models[*model]);
            Placement& placed = scene.placed.back();
            placed = {placed.shape, placed.position + placed.axes * upright.position,
                      placed.axes * upright.axes};
        }
    }
}

const DriveStage& Stagehand::stageOf(LiveDrive& drive) {
    const DrivePlan& plan = drive.plan();
    const Situation& now = drive.situation();
    Scene scene = drive.scenery().around(drive.surroundings());
    addProps(scene, drive);
    stage_.viewpoint = viewpointOf(plan.settings, now, drive.road().side());
    const glm::dvec3& eye = stage_.viewpoint.eye;
    stage_.showsOurCar =
        eye.x > 0.0 || eye.x < -bodyOf(UserKind::Preceding).length || std::abs(eye.y) > 1.0 || eye.z > 1.6;
    if (stage_.showsOurCar) {
        scene.placed.push_back(ownCar());
        scene.lamps = tailLightsOf(ourselves);
    }
    const Night& night = plan.night();
    switchOnLights(scene, night, plan.streetLight, now.users);
    stage_.scene = std::make_shared<const Scene>(std::move(scene));

    stage_.ours.resize(plan.designs.size());
    for (std::size_t i = 0; i < plan.designs.size(); ++i) {
        const Moment& moment = drive.moments()[i];
        const bool linked = i == 0 && plan.linked;
        stage_.ours[i] = lightUp(tilted(plan.designs[i], linked ? now.pitch : moment.tilt()),
                                 linked ? *plan.linked : moment.levels, plan.lamps, stage_.ours[i]);
        stage_.ours[i].inSpace.weather = night.weather;
    }
    if (trafficDesign_ != plan.trafficDesign) {
        trafficDesign_ = plan.trafficDesign;
        const Design design = withBothBeams(plan.trafficDesign.value_or(Design()), {});
        stage_.theirs =
            lightUp(design, levelsOf(design, indexOf(design.functions, Settings().lowFunction).value_or(0)),
                    LampChoice::Both)
                .inSpace;
    }
    stage_.litUsers = night.vehicleLamps ? now.users : std::vector<Sighting>();
    stage_.traffic = trafficBeams(stage_.litUsers, night.weather, stage_.theirs);
    return stage_;
}

Lux illuminanceAmong(const Scene& scene, const Beam& beam, const Sensor& sensor) {
    Beam reaching = beam;
    std::erase_if(reaching.layers,
                  [&](const Layer& layer) { return isShadowed(scene, layer.pose.position, sensor.position); });
    return illuminanceAt(reaching, sensor);
}

double veilingLuminance(const Scene& scene, const Beam& beam, const Ray& gaze) {
    double veil = 0.0;
    for (const Layer& layer : beam.layers) {
        const double cosine = glm::dot(glm::normalize(layer.pose.position - gaze.origin), gaze.direction);
        const double degrees = std::max(fromRadians(std::acos(std::clamp(cosine, -1.0, 1.0))).value, 1.0);
        veil += 10.0 * illuminanceAmong(scene, {{layer}, beam.weather}, {gaze.origin, gaze.direction}).value /
                (degrees * degrees);
    }
    return veil;
}

} // namespace beamwright
