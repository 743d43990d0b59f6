#include "core/drive/drive_script.h"

#include "core/base/named_items.h"
#include "core/scene/scatter.h"

namespace beamwright {
namespace {

std::vector<RoadUser> oncomingTraffic(const Route& route, Traffic traffic) {
    std::vector<RoadUser> users;
    constexpr double shortestRoute = 200.0;
    if (traffic == Traffic::None || route.length() < shortestRoute || !route.oncomingLaneAt(0.0)) {
        return users;
    }
    const double speed = route.network()->landscape == Landscape::Town ? 13.0 : 22.0;
    const double spacing = traffic == Traffic::Busy ? 190.0 : 560.0;
    Scatter scatter(7);
    double start = 330.0;
    while (start < route.length() + speed * longestDrive) {
        // It exists only while it is on the route.
        const auto at = [&](double time) { return Waypoint{time, start - speed * time, usualLaneWidth}; };
        const UserKind kind = users.size() % 5 == 2 ? UserKind::Truck : UserKind::Oncoming;
        users.push_back({.name = std::string(userKindNames.of(kind)) + " " + std::to_string(users.size() + 1),
                         .kind = kind,
                         .path = {at(std::max((start - route.length()) / speed, 0.0)), at(start / speed)}});
        start += spacing * scatter.between(0.5F, 1.5F);
    }
    return users;
}

void addClipsWithin(std::vector<Clip>& kept, const std::vector<Clip>& clips, Bounds time) {
    for (const Clip& clip : clips) {
        if (const Clip part{std::max(clip.time, time.least), std::min(clip.end, time.most)};
            part.time <= part.end) {
            kept.push_back(part);
        }
    }
}

/// A recording goes on from where it is by then.
Cue resumedAt(const Cue& cue, double time) {
    if (!cue.recording) {
        return {time, cue.name};
    }
    const auto& [sources, times, levels] = *cue.recording;
    const double played = time - cue.time;
    const auto row =
        std::max<std::ptrdiff_t>(std::ranges::upper_bound(times, played + 1e-6) - times.begin(), 1) - 1;
    Recording rest{
        sources,
        {times.begin() + row, times.end()},
        {levels.begin() + row * static_cast<std::ptrdiff_t>(sources.left + sources.right), levels.end()}};
    for (double& each : rest.times) {
        each = std::max(each - played, 0.0);
    }
    return {time, cue.name, 0.0, std::make_shared<const Recording>(std::move(rest))};
}

void addOwnPart(Sequence& switched, const Sequence& sequence, Bounds time) {
    for (std::size_t i = 0; i < sequence.functions.size(); ++i) {
        addClipsWithin(switched.functions.at(i), sequence.functions.at(i), time);
    }
    for (std::size_t i = 0; i < sequence.scripts.size(); ++i) {
        addClipsWithin(switched.scripts[i].clips, sequence.scripts[i].clips, time);
    }
    const std::size_t begun = begunAt(sequence.cues, time.least);
    if (begun > 0) {
        const Cue& cue = sequence.cues[begun - 1];
        switched.cues.push_back(switched.cues.empty() ? cue : resumedAt(cue, time.least));
    } else if (!switched.cues.empty()) {
        switched.cues.push_back({time.least, sequence.settings.lowFunction});
    }
    std::ranges::copy_if(std::span(sequence.cues).subspan(begun), std::back_inserter(switched.cues),
                         [&](const Cue& cue) { return cue.time <= time.most; });
}

} // namespace

Sequence openRoad(const SharedRoute& route, Traffic traffic) {
    Sequence sequence{
        .name = "drive", .duration = longestDrive, .users = oncomingTraffic(*route, traffic), .route = route};
    sequence.cues = {{0.0, sequence.settings.lowFunction}};
    for (const LightFunction function :
         {LightFunction::GlareFree, LightFunction::Bending, LightFunction::Levelling}) {
        sequence.clips(function) = {{0.0, longestDrive}};
    }
    return sequence;
}

Sequence withSwitches(const Sequence& sequence, std::span<const BeamSwitch> switches) {
    Sequence switched = sequence;
    switched.cues.clear();
    switched.functions = {};
    for (Script& script : switched.scripts) {
        script.clips.clear();
    }
    for (std::size_t i = 0; i < switches.size(); ++i) {
        const auto [time, beam] = switches[i];
        if (beam == DriveBeam::Adaptive) {
            addOwnPart(
                switched, sequence,
                {time, i + 1 < switches.size() ? switches[i + 1].time - tickSeconds / 2.0 : timeBounds.most});
        } else {
            switched.cues.push_back({time, beam == DriveBeam::Low ? sequence.settings.lowFunction
                                                                  : sequence.settings.highFunction});
        }
    }
    return switched;
}

Design withBothBeams(Design design, const Settings& settings) {
    if (!indexOf(design.functions, settings.lowFunction)) {
        design.functions.push_back({settings.lowFunction, levelsOf(design, 0)});
    }
    if (!indexOf(design.functions, settings.highFunction)) {
        design.functions.push_back({settings.highFunction, uniformLevels(design, 1.0F)});
    }
    return design;
}

} // namespace beamwright
