#include "core/drive/drive_stage.h"

#include "core/analysis/probe.h"
#include "core/base/named_items.h"
#include "core/drive/drive_cameras.h"

#include <glm/geometric.hpp>

#include <cmath>

namespace beamwright {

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
        Standing standing{model ? Likeness{models[*model].shape, models[*model].shape} : likenessOfProp(prop),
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
    }
    stage_.scene = std::make_shared<const Scene>(std::move(scene));

    stage_.ours.resize(plan.designs.size());
    for (std::size_t i = 0; i < plan.designs.size(); ++i) {
        const Moment& moment = drive.moments()[i];
        stage_.ours[i] =
            lightUp(tilted(plan.designs[i], moment.tilt()), moment.levels, plan.lamps, stage_.ours[i]);
    }
    if (trafficDesign_ != plan.trafficDesign) {
        trafficDesign_ = plan.trafficDesign;
        const Design design = withBothBeams(plan.trafficDesign.value_or(Design()), {});
        theirs_ =
            lightUp(design, levelsOf(design, indexOf(design.functions, Settings().lowFunction).value_or(0)),
                    LampChoice::Both)
                .inSpace;
    }
    stage_.traffic = trafficBeams(now.users, theirs_);
    stage_.trafficLamps = lampsSeenFrom(eye, now.users, theirs_);
    return stage_;
}

Lux illuminanceAmong(const Scene& scene, const Beam& beam, const Sensor& sensor) {
    Beam reaching = beam;
    std::erase_if(reaching.layers,
                  [&](const Layer& layer) { return isShadowed(scene, layer.pose.position, sensor.position); });
    return illuminanceAt(reaching, sensor);
}

} // namespace beamwright
