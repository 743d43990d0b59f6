#include "core/sequence/virtual_camera.h"

#include <glm/geometric.hpp>

#include <cmath>
#include <utility>

namespace beamwright {
namespace {

constexpr glm::dvec3 cameraPosition{-1.5, 0.0, 1.3};
constexpr double coastingSeconds = 0.8;
constexpr int settledPictures = 6;

/// Between 0 and 1, exclusive. A hash (SplitMix64's finaliser) in place of a generator, so that a road user's
/// noise does not change when another is added.
double chance(const CameraSettings& camera, std::size_t tick, std::size_t id, std::uint64_t purpose) {
    std::uint64_t bits = 0;
    for (const std::uint64_t part :
         {static_cast<std::uint64_t>(camera.seed), std::uint64_t{tick}, std::uint64_t{id}, purpose}) {
        bits += part + 0x9E3779B97F4A7C15U;
        bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9U;
        bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBU;
        bits ^= bits >> 31U;
    }
    return (static_cast<double>(bits >> 12U) + 0.5) * 0x1p-52;
}

bool isInView(const CameraSettings& camera, const Sighting& user) {
    const glm::dvec3 path = user.position - cameraPosition;
    return std::abs(directionOf(path).h.value) <= camera.fieldOfView / 2.0 &&
           std::hypot(path.x, path.y) <= camera.range;
}

CameraState::Picture takePicture(const CameraSettings& camera, const Situation& situation) {
    CameraState::Picture picture{situation.tick, {}};
    for (Sighting user : situation.users) {
        const auto draw = [&](std::uint64_t purpose) {
            return chance(camera, situation.tick, user.id, purpose);
        };
        if (!isInView(camera, user) || 100.0 * draw(0) < camera.dropouts) {
            continue;
        }
        // Box and Muller's pair of normal deviates.
        const double size = camera.noise * std::sqrt(-2.0 * std::log(draw(1)));
        const double turn = 2.0 * std::numbers::pi * draw(2);
        const glm::dvec3 path = user.position - cameraPosition;
        Direction seen = directionOf(path);
        seen.h.value += size * std::cos(turn);
        seen.v.value += size * std::sin(turn);
        user.position = cameraPosition + glm::length(path) * unitVector(seen);
        user.velocity = {}; // One picture shows none.
        picture.users.push_back(user);
    }
    return picture;
}

/// An alpha-beta filter. Its gains start as those of a straight-line fit to all pictures so far.
void correct(CameraState::Track& track, const Sighting& seen, std::size_t tick) {
    const double passed = timeOfTick(tick - track.tick);
    track.pictures = std::min(track.pictures + 1, settledPictures);
    const double n = track.pictures;
    const glm::dvec3 expected = track.estimate.position + passed * track.estimate.velocity;
    const glm::dvec3 surprise = seen.position - expected;
    track.estimate.position = expected + 2.0 * (2.0 * n - 1.0) / (n * (n + 1.0)) * surprise;
    track.estimate.velocity += 6.0 / (n * (n + 1.0)) / passed * surprise;
    track.tick = tick;
}

void deliver(std::vector<CameraState::Track>& tracks, const CameraState::Picture& picture) {
    for (const Sighting& seen : picture.users) {
        const auto known = std::ranges::find(tracks, seen.id,
                                             [](const CameraState::Track& track) { return track.estimate.id; });
        if (known == tracks.end()) {
            tracks.push_back({seen, picture.tick});
        } else if (picture.tick > known->tick) {
            correct(*known, seen, picture.tick);
        }
    }
}

Detection predict(const CameraState::Track& track, const CameraSettings& camera, std::size_t tick) {
    const double age = timeOfTick(tick - track.tick);
    Sighting user = track.estimate;
    user.position += age * user.velocity;
    // The longer the prediction, the less it is trusted.
    const glm::dvec3 drift = 0.5 * age * glm::abs(user.velocity);
    const double margin = std::abs(user.position.x) * std::tan(toRadians(Degrees{camera.margin}));
    return {user, {margin + drift.y, margin + drift.z, 1.0 + drift.x}};
}

} // namespace

std::vector<Detection> observe(CameraState& state, const CameraSettings& camera, const Situation& situation) {
    std::vector<Detection> detections;
    if (camera.kind == CameraKind::Ideal) {
        for (const Sighting& user : situation.users) {
            // On the very border of two bands, rounding must not decide which limit is kept.
            detections.push_back({user, {.along = 1e-6}});
        }
        return detections;
    }

    const std::size_t tick = situation.tick;
    if (!std::exchange(state.running, true)) {
        for (const Sighting& user : situation.users) {
            if (isInView(camera, user) && camera.dropouts < 100.0) {
                state.tracks.push_back({user, tick, settledPictures});
            }
        }
    }
    const auto framesBy = [&](double time) { return std::floor(time * camera.frameRate + 1e-6); };
    if (framesBy(situation.time()) > framesBy(situation.time() - tickSeconds)) {
        state.underWay.push_back(takePicture(camera, situation));
    }
    const double latency = camera.latency / 1000.0;
    while (!state.underWay.empty() && timeOfTick(tick - state.underWay.front().tick) >= latency - 1e-9) {
        deliver(state.tracks, state.underWay.front());
        state.underWay.erase(state.underWay.begin());
    }
    std::erase_if(state.tracks, [&](const CameraState::Track& track) {
        return timeOfTick(tick - track.tick) > latency + 1.0 / camera.frameRate + coastingSeconds;
    });
    for (const CameraState::Track& track : state.tracks) {
        detections.push_back(predict(track, camera, tick));
    }
    return detections;
}

} // namespace beamwright
