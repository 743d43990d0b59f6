#include "core/sequence/sequence_edits.h"

#include "core/base/named_items.h"
#include "core/scene/straight_road.h"
#include "core/sequence/situation.h"

#include <cmath>
#include <utility>

namespace beamwright {

Sequence sequenceOfTraffic(std::string name, std::vector<RoadUser> users) {
    Sequence sequence{.name = std::move(name), .duration = 0.0, .users = std::move(users)};
    for (const RoadUser& user : sequence.users) {
        sequence.duration = std::max(sequence.duration, user.path.back().time);
    }
    // The last tick may lie a rounding error beyond the last row.
    sequence.duration = std::max(sequence.duration, timeOfTick(tickAt(sequence.duration)));
    sequence.cues = {{.name = sequence.settings.lowFunction}};
    sequence.clips(LightFunction::GlareFree) = {{0.0, sequence.duration}};
    return sequence;
}

void addRecording(Sequence& sequence, double time, std::string name,
                  std::shared_ptr<const Recording> recording) {
    // A last row between two ticks is played at the later one.
    const double end = std::ceil((time + recording->times.back()) * ticksPerSecond - 1e-6) / ticksPerSecond;
    setDuration(sequence, std::clamp(end, sequence.duration, durationBounds.most));
    putItems(sequence,
             std::array{PlacedItem{{TrackKind::Base}, Cue{time, std::move(name), 0.0, std::move(recording)}}});
}

RoadUser usualRoadUser(const Sequence& sequence, UserKind kind, double time) {
    using straight_road::laneWidth;
    struct Habit {
        double ahead;
        double left;
        double speed; ///< In m/s along the road.
    };
    constexpr std::array<Habit, userKindCount> habits{{{400, laneWidth, -25},
                                                       {80, 0, 22},
                                                       {400, laneWidth, -20},
                                                       {90, 0, 20},
                                                       {200, laneWidth + 1.0, -5},
                                                       {150, -2.6, 0},
                                                       {200, -3.5, 0},
                                                       {150, 0, 0}}};
    const auto [ahead, left, speed] = habits.at(static_cast<std::size_t>(kind));
    const double start = std::round(Journey(sequence).distanceAt(time)) + ahead;
    const double end = std::max(sequence.duration, time + 1.0);
    return {.name = freeName(sequence.users, std::string(userKindNames.of(kind))),
            .kind = kind,
            .path = {{time, start, left}, {end, start + speed * (end - time), left}}};
}

void setStart(Sequence& sequence, double start) {
    const double onward = start - std::exchange(sequence.start, start);
    for (RoadUser& user : sequence.users) {
        if (user.anchor == Anchor::OnRoad && onward != 0.0) {
            for (Waypoint& point : user.path.edit()) {
                point.ahead = std::clamp(point.ahead + onward, placeBounds.least, placeBounds.most);
            }
        }
    }
}

void moveRoadUser(Sequence& sequence, std::size_t user, double time, const glm::dvec2& inVehicle,
                  bool asWaypoint) {
    RoadUser& moved = sequence.users.at(user);
    const auto held = [](double metres) {
        return std::clamp(std::round(metres * 100.0) / 100.0, placeBounds.least, placeBounds.most);
    };
    const glm::dvec2 target = Journey(sequence).waypointFor(moved, time, inVehicle);
    const auto present = std::ranges::find(moved.path, time, &Waypoint::time);
    // One row of a recorded drive is no place to bend its path.
    const bool standsAlone =
        present != moved.path.end() && begunAt(moved.path, time + 0.25) == begunAt(moved.path, time - 0.25) + 1;
    if (asWaypoint || standsAlone) {
        const Easing easing = present == moved.path.end() ? Easing::Linear : present->easing;
        putItems(sequence, std::array{PlacedItem{{TrackKind::User, user},
                                                 Waypoint{time, held(target.x), held(target.y), easing}}});
        return;
    }
    const glm::dvec2 shift = target - placeAt(moved, time);
    for (Waypoint& waypoint : moved.path.edit()) {
        waypoint.ahead = held(waypoint.ahead + shift.x);
        waypoint.left = held(waypoint.left + shift.y);
    }
}

void renameFunction(Sequence& sequence, const std::string& from, const std::string& to) {
    for (std::string* name : {&sequence.settings.lowFunction, &sequence.settings.highFunction}) {
        *name = *name == from ? to : *name;
    }
    for (Cue& cue : sequence.cues) {
        cue.name = !cue.recording && cue.name == from ? to : cue.name;
    }
}

} // namespace beamwright
