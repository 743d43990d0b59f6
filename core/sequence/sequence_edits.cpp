#include "core/sequence/sequence_edits.h"

#include "core/base/named_items.h"
#include "core/scene/straight_road.h"
#include "core/sequence/situation.h"

#include <fmt/core.h>

#include <map>
#include <set>

namespace beamwright {
namespace {

/// "LED 45", "LEDs 40–44 left", "7 LEDs".
std::string trackNameOf(const std::vector<SourceId>& sources) {
    std::set<std::size_t> numbers;
    for (const SourceId source : sources) {
        numbers.insert(source.index + 1);
    }
    const std::size_t first = *numbers.begin();
    const std::size_t last = *numbers.rbegin();
    std::string name = fmt::format("{} LEDs", numbers.size());
    if (last - first + 1 == numbers.size()) {
        name = first == last ? fmt::format("LED {}", first) : fmt::format("LEDs {}–{}", first, last);
    }
    return sources.front().side == sources.back().side
               ? fmt::format("{} {}", name, sideNames.of(sources.front().side))
               : name;
}

} // namespace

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
    setDuration(sequence, std::clamp(time + recording->times.back(), sequence.duration, durationBounds.most));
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

void moveRoadUser(Sequence& sequence, std::size_t user, double time, const glm::dvec2& inVehicle,
                  bool asWaypoint) {
    RoadUser& moved = sequence.users.at(user);
    const auto held = [](double metres) {
        return std::clamp(std::round(metres * 100.0) / 100.0, placeBounds.least, placeBounds.most);
    };
    const glm::dvec2 target = Journey(sequence).waypointFor(moved, time, inVehicle);
    const auto present = std::ranges::find(moved.path, time, &Waypoint::time);
    if (asWaypoint || present != moved.path.end()) {
        const Easing easing = present == moved.path.end() ? Easing::Linear : present->easing;
        putItems(sequence, std::array{PlacedItem{{TrackKind::User, user},
                                                 Waypoint{time, held(target.x), held(target.y), easing}}});
        return;
    }
    const glm::dvec2 shift = target - placeAt(moved, time);
    for (Waypoint& waypoint : moved.path) {
        waypoint.ahead = held(waypoint.ahead + shift.x);
        waypoint.left = held(waypoint.left + shift.y);
    }
}

TrackId levelTrackFor(Sequence& sequence, const std::vector<SourceId>& sources) {
    std::vector<LevelTrack>& tracks = sequence.levelTracks;
    auto own = std::ranges::find(tracks, sources, &LevelTrack::sources);
    if (own == tracks.end()) {
        own = tracks.insert(own, {freeName(tracks, trackNameOf(sources)), sources, {}});
    }
    const auto overrides = [&](const LevelTrack& other) {
        return std::ranges::find_first_of(other.sources, sources) != other.sources.end();
    };
    if (std::any_of(own + 1, tracks.end(), overrides)) {
        own = std::rotate(own, own + 1, tracks.end());
    }
    return {TrackKind::Keyed, static_cast<std::size_t>(own - tracks.begin())};
}

void recordLevels(Sequence& sequence, const DesignLevels& levels, const std::vector<SourceId>& sources,
                  Bounds during) {
    const auto levelOf = [&](SourceId source) { return levels[source.side][source.index]; };
    const bool alike = std::ranges::all_of(
        sources, [&](SourceId source) { return levelOf(source) == levelOf(sources.front()); });
    std::map<std::pair<std::size_t, float>, std::vector<SourceId>> groups;
    for (const SourceId source : sources) {
        groups[{alike ? 0 : source.index, levelOf(source)}].push_back(source);
    }
    for (const auto& [shared, group] : groups) {
        const TrackId track = levelTrackFor(sequence, group);
        std::erase_if(sequence.levelTracks[track.index].keys,
                      [&](const Key& key) { return key.time > during.least && key.time < during.most; });
        putItems(sequence, std::array{PlacedItem{track, Key{during.most, shared.second}}});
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
