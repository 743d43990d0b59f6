#include "core/drive/own_car.h"

#include <glm/geometric.hpp>

#include <cmath>

namespace beamwright {
namespace {

constexpr double kmhPerMetrePerSecond = 3.6;

/// On its four wheels.
Pose restingPose(const PlanPoint& front, double nearHeight, const World& world, double wheelbase) {
    constexpr double halfTrack = 0.78;
    const auto wheel = [&](double back, double left) {
        const glm::dvec2 point =
            front.position - (SingleTrack::overhang + back) * front.forward() + left * front.left();
        return glm::dvec3(point, world.heightAt({point, nearHeight}));
    };
    const std::array wheels{wheel(0.0, halfTrack), wheel(0.0, -halfTrack), wheel(wheelbase, halfTrack),
                            wheel(wheelbase, -halfTrack)};
    const glm::dvec3 chord = (wheels[0] + wheels[1] - wheels[2] - wheels[3]) / 2.0;
    const glm::dvec3 forward = glm::normalize(chord);
    const glm::dvec3 up = glm::normalize(glm::cross(forward, wheels[0] + wheels[2] - wheels[1] - wheels[3]));
    return {(wheels[0] + wheels[1]) / 2.0 + SingleTrack::overhang / wheelbase * chord,
            {forward, glm::cross(up, forward), up}};
}

} // namespace

void OwnCar::cruise(const Road& road, double speed, const Settings& settings) {
    steered_.reset();
    const double acceleration = std::clamp((speed - now_.speed) / kmhPerMetrePerSecond / 0.4, -4.0, 2.5);
    const double before = std::exchange(
        now_.speed, std::max(now_.speed + acceleration * tickSeconds * kmhPerMetrePerSecond, 0.0));
    const double onward = (before + now_.speed) / 2.0 / kmhPerMetrePerSecond * tickSeconds;
    // Critically damped over the distance, so that the car neither swerves nor overshoots.
    constexpr double reach = 15.0;
    sideways_ -= onward * (std::clamp(now_.offset, -10.0, 10.0) / reach + 2.0 * sideways_) / reach;
    now_.offset += onward * sideways_;
    now_.distance += onward;
    suspension_.advance(acceleration, tickSeconds);
    now_.pitch = suspension_.pitch;
    now_.steering = steeringFor(road.curvatureAt(now_.distance), settings);
    now_.pose = nested(road.poseAt(now_.distance, now_.offset),
                       poseOf({}, {fromRadians(-std::atan(sideways_)), {}, {}}));
}

void OwnCar::steer(const Controls& controls, const Road& road, const World& world, const Settings& settings) {
    const glm::dvec3 forward = now_.pose.parentFromLocal[0];
    if (!steered_) {
        steered_ = SingleTrack{{now_.pose.position, std::atan2(forward.y, forward.x)},
                               now_.speed / kmhPerMetrePerSecond};
    }
    sideways_ = 0.0;
    suspension_.advance(steered_->advance(controls, forward.z, settings.wheelbase, tickSeconds), tickSeconds);
    const glm::dvec2 place = road.locate(steered_->front.position, now_.distance);
    now_.distance = place.x;
    now_.offset = place.y;
    now_.speed = steered_->speed * kmhPerMetrePerSecond;
    now_.steering = fromRadians(steered_->wheels * settings.steeringRatio);
    now_.pitch = suspension_.pitch;
    now_.pose = restingPose(steered_->front, now_.pose.position.z, world, settings.wheelbase);
}

} // namespace beamwright
