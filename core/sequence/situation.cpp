#include "core/sequence/situation.h"

#include <cmath>

namespace beamwright {
namespace {

std::vector<Key> speedKeysOf(const Sequence& sequence) {
    const std::vector<Key>& keys = sequence.keys(CarTrack::Speed);
    return keys.empty() ? std::vector<Key>{{0.0, usualSpeed}} : keys;
}

} // namespace

glm::dvec2 placeAt(const RoadUser& user, double time) {
    const std::size_t begun = begunAt(user.path, time);
    const Waypoint& from = user.path[std::max<std::size_t>(begun, 1) - 1];
    if (begun == 0 || begun == user.path.size()) {
        return {from.ahead, from.left};
    }
    const Waypoint& to = user.path[begun];
    const double share = eased(from.easing, (time - from.time) / (to.time - from.time));
    return {std::lerp(from.ahead, to.ahead, share), std::lerp(from.left, to.left, share)};
}

bool existsAt(const RoadUser& user, double time) {
    // Recorded times such as 0.060000000000000005 still mean their tick.
    constexpr double slack = 1e-9;
    return !user.path.empty() && time >= user.path.front().time - slack &&
           time <= user.path.back().time + slack;
}

Degrees steeringFor(double curvature, const Settings& settings) {
    return fromRadians(std::atan(curvature * settings.wheelbase) * settings.steeringRatio);
}

Journey::Journey(const Sequence& sequence)
    : sequence_(&sequence), road_(sequence.road, sequence.route), speeds_(speedKeysOf(sequence)) {}

double Journey::timeAt(double distance) const {
    Bounds time{0.0, sequence_->duration};
    while (time.most - time.least > 1e-6) {
        (distanceAt(time.middle()) < distance ? time.least : time.most) = time.middle();
    }
    return time.middle();
}

double Journey::offsetAt(double time) const {
    return road_.side() * valueAt(sequence_->keys(CarTrack::Offset), time);
}

Pose Journey::poseAt(double time) const {
    // The car points where it is going, so it yaws while it changes lane.
    constexpr double span = 0.1;
    const double aside = offsetAt(time + span) - offsetAt(time - span);
    const double onward = std::max(distanceAt(time + span) - distanceAt(time - span), 1.0);
    return nested(road_.poseAt(distanceAt(time), offsetAt(time)),
                  poseOf({}, {fromRadians(-std::atan(aside / onward)), {}, {}}));
}

Degrees Journey::steeringAt(double time) const {
    if (const std::vector<Key>& keys = sequence_->keys(CarTrack::Steering); !keys.empty()) {
        return {valueAt(keys, time)};
    }
    constexpr double span = 0.3;
    const glm::dvec3 later = poseAt(time - span).toLocal(poseAt(time + span).parentFromLocal[0]);
    const double onward = distanceAt(time + span) - distanceAt(time - span);
    const double curvature =
        onward > 1.0 ? std::atan2(later.y, later.x) / onward : road_.curvatureAt(distanceAt(time));
    return steeringFor(curvature, sequence_->settings);
}

double Journey::shiftOf(const RoadUser& user, double s) const {
    return bodyOf(user.kind).facing == Facing::Headlamps ? road_.oncomingShift(s) : 0.0;
}

Pose Journey::poseFrom(const Pose& car, const RoadUser& user, double time) const {
    const glm::dvec2 place = placeAt(user, time);
    if (user.anchor == Anchor::OnCar) {
        return {.position = {place, 0.0}};
    }
    const Pose inWorld = road_.poseAt(place.x, road_.side() * (place.y + shiftOf(user, place.x)));
    return {car.toLocal(inWorld.position - car.position),
            glm::transpose(car.parentFromLocal) * inWorld.parentFromLocal};
}

Sighting Journey::sightingOf(std::size_t id, double time, double step, const std::array<Pose, 2>& cars) const {
    const RoadUser& user = sequence_->users[id];
    const Pose now = poseFrom(cars[0], user, time);
    return {id,
            user.kind,
            now.position,
            (poseFrom(cars[1], user, time + step).position - now.position) / step,
            now.parentFromLocal[0],
            user.lampsOn};
}

Sighting Journey::sightingOf(std::size_t id, double time) const {
    const double step = existsAt(sequence_->users[id], time + tickSeconds) ? tickSeconds : -tickSeconds;
    return sightingOf(id, time, step, {poseAt(time), poseAt(time + step)});
}

Degrees Journey::roadAheadOf(const Situation& car) const {
    const double ahead = std::max(car.speed / 3.6 * sequence_->settings.lookAhead, 1.0);
    const glm::dvec3 target = road_.poseAt(car.distance + ahead, car.offset).position;
    return directionOf(car.pose.toLocal(target - car.pose.position)).h;
}

Situation Journey::around(Situation car, const Pose& before, Bounds within) const {
    car.roadAhead = roadAheadOf(car);
    car.users.clear();
    for (std::size_t id = 0; id < sequence_->users.size(); ++id) {
        const RoadUser& user = sequence_->users[id];
        if (existsAt(user, car.time()) &&
            (user.anchor == Anchor::OnCar || within.contains(placeAt(user, car.time()).x))) {
            car.users.push_back(sightingOf(id, car.time(), -tickSeconds, {car.pose, before}));
        }
    }
    return car;
}

Situation Journey::at(std::size_t tick) const {
    const double time = timeOfTick(tick);
    Situation situation{.tick = tick,
                        .distance = distanceAt(time),
                        .offset = offsetAt(time),
                        .speed = valueAt(sequence_->keys(CarTrack::Speed), time, usualSpeed),
                        .steering = steeringAt(time),
                        .pitch = {valueAt(sequence_->keys(CarTrack::Pitch), time)},
                        .pose = poseAt(time)};
    situation.roadAhead = roadAheadOf(situation);
    for (std::size_t id = 0; id < sequence_->users.size(); ++id) {
        if (existsAt(sequence_->users[id], time)) {
            situation.users.push_back(sightingOf(id, time));
        }
    }
    return situation;
}

glm::dvec2 Journey::waypointFor(const RoadUser& user, double time, const glm::dvec2& inVehicle) const {
    if (user.anchor == Anchor::OnCar) {
        return inVehicle;
    }
    const Pose car = poseAt(time);
    glm::dvec2 place = placeAt(user, time);
    // On a slope the height shifts the point in plan, so go round once more with the height that was found.
    for (int round = 0; round < 3; ++round) {
        const double height = car.toLocal(road_.poseAt(place.x, place.y).position - car.position).z;
        place = road_.locate(car.position + car.parentFromLocal * glm::dvec3(inVehicle, height), place.x);
    }
    return {place.x, road_.side() * place.y - shiftOf(user, place.x)};
}

} // namespace beamwright
