#include "core/drive/drive_recorder.h"

#include <cmath>
#include <set>

namespace beamwright {
namespace {

Bounds boundsOf(CarTrack track) {
    return carTrackBounds.at(static_cast<std::size_t>(track));
}

/// Rounded, so that a time that was a tick's stays one.
double earlier(double time, double by) {
    return std::round((time - by) * 1e6) / 1e6;
}

template <typename Item>
void bringForward(std::vector<Item>& items, double by) {
    for (Item& item : items) {
        item.time = earlier(item.time, by);
    }
}

void cutClips(std::vector<Clip>& clips, double start, double duration) {
    for (Clip& clip : clips) {
        clip = {std::max(earlier(clip.time, start), 0.0), std::min(earlier(clip.end, start), duration)};
    }
    std::erase_if(clips, [](const Clip& clip) { return clip.end < clip.time; });
}

void cutCues(std::vector<Cue>& cues, double start, double duration) {
    bringForward(cues, start);
    cues.resize(begunAt(cues, duration));
    if (const std::size_t begun = begunAt(cues, 0.0); begun > 0) {
        cues.erase(cues.begin(), cues.begin() + static_cast<std::ptrdiff_t>(begun - 1));
        cues.front() = cues.front().recording ? cues.front() : Cue{0.0, cues.front().name};
    }
}

RoadUser cutUser(RoadUser user, Bounds seen, double start) {
    constexpr double slack = 1e-5;
    // A part of an eased stretch is not eased itself, so it is kept tick by tick.
    const auto isInCutEase = [&](double time) {
        const std::size_t next = begunAt(user.path, time);
        return next > 0 && next < user.path.size() && user.path[next - 1].easing == Easing::Eased &&
               (user.path[next - 1].time < seen.least - slack || user.path[next].time > seen.most + slack);
    };
    std::vector<double> times{seen.least, seen.most};
    for (const Waypoint& point : user.path) {
        if (seen.contains(point.time)) {
            times.push_back(point.time);
        }
    }
    for (std::size_t tick = tickAt(seen.least) + 1; timeOfTick(tick) < seen.most; ++tick) {
        if (isInCutEase(timeOfTick(tick))) {
            times.push_back(timeOfTick(tick));
        }
    }
    std::ranges::sort(times);
    std::vector<Waypoint> path;
    for (const double time : times) {
        if (path.empty() || time > path.back().time + slack) {
            const glm::dvec2 place = placeAt(user, time);
            const Easing own = user.path[std::max<std::size_t>(begunAt(user.path, time + slack), 1) - 1].easing;
            path.push_back({time, place.x, place.y, isInCutEase(time + slack) ? Easing::Linear : own});
        }
    }
    bringForward(path, start);
    user.path = SharedList(std::move(path));
    return user;
}

} // namespace

bool DriveRecorder::add(const Situation& situation) {
    const bool goesBack = !samples_.empty() && situation.distance < samples_.back().distance - 0.01;
    if (goesBack || !boundsOf(CarTrack::Offset).contains(situation.offset)) {
        return false;
    }
    start_ = samples_.empty() ? situation.time() : start_;
    samples_.push_back(
        {situation.distance, side_ * situation.offset, situation.steering.value, situation.pitch.value});
    for (const Sighting& user : situation.users) {
        seen_.try_emplace(user.id, Bounds{situation.time()}).first->second.most = situation.time();
    }
    return true;
}

/// Along the route, which in a bend is not quite the car's own.
std::vector<double> DriveRecorder::speeds() const {
    std::vector<double> speeds;
    for (std::size_t i = 0; i < samples_.size(); ++i) {
        const std::size_t before = std::max<std::size_t>(i, 1) - 1;
        const std::size_t after = std::min(i + 1, samples_.size() - 1);
        speeds.push_back(3.6 * (samples_[after].distance - samples_[before].distance) /
                         timeOfTick(after - before));
    }
    return speeds;
}

std::vector<double> DriveRecorder::valuesOf(double Sample::*member) const {
    std::vector<double> values(samples_.size());
    std::ranges::transform(samples_, values.begin(), member);
    return values;
}

std::optional<Sequence> DriveRecorder::sequenceOf(Sequence script) const {
    if (samples_.size() < 2) {
        return std::nullopt;
    }
    script.duration = seconds();
    script.start = samples_.front().distance;
    const auto setTrack = [&](CarTrack track, const std::vector<double>& values, double tolerance) {
        script.keys(track) = keysThrough(values, tolerance);
        for (Key& key : script.keys(track)) {
            key.value = std::clamp(key.value, boundsOf(track).least, boundsOf(track).most);
        }
    };
    setTrack(CarTrack::Speed, speeds(), 0.03);
    setTrack(CarTrack::Offset, valuesOf(&Sample::offset), 0.003);
    setTrack(CarTrack::Steering, valuesOf(&Sample::steering), 0.3);
    setTrack(CarTrack::Pitch, valuesOf(&Sample::pitch), 0.01);

    cutCues(script.cues, start_, script.duration);
    for (LevelTrack& track : script.levelTracks) {
        bringForward(track.keys, start_);
    }
    for (std::vector<Clip>& clips : script.functions) {
        cutClips(clips, start_, script.duration);
    }
    for (Script& own : script.scripts) {
        cutClips(own.clips, start_, script.duration);
    }
    std::vector<RoadUser> users;
    users.reserve(seen_.size());
    for (const auto& [id, time] : seen_) {
        users.push_back(cutUser(script.users.at(id), time, start_));
    }
    script.users = std::move(users);
    return script;
}

std::vector<Key> keysThrough(std::span<const double> values, double tolerance) {
    // After Douglas and Peucker.
    std::set<std::size_t> kept{0, values.size() - 1};
    for (auto from = kept.begin(); std::next(from) != kept.end();) {
        const std::size_t to = *std::next(from);
        std::pair<double, std::size_t> worst{0.0, 0};
        for (std::size_t i = *from + 1; i < to; ++i) {
            const double share = static_cast<double>(i - *from) / static_cast<double>(to - *from);
            worst = std::max(worst, {std::abs(values[i] - std::lerp(values[*from], values[to], share)), i});
        }
        if (worst.first > tolerance) {
            kept.insert(worst.second);
        } else {
            ++from;
        }
    }
    std::vector<Key> keys;
    keys.reserve(kept.size());
    for (const std::size_t tick : kept) {
        keys.push_back({timeOfTick(tick), values[tick]});
    }
    return keys;
}

} // namespace beamwright
