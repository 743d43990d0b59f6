#pragma once

#include "core/base/shared_list.h"
#include "core/lamp/side.h"
#include "core/night/night.h"
#include "core/scene/road.h"
#include "core/sequence/curve.h"
#include "core/sequence/settings.h"

#include <memory>

namespace beamwright {

/// An imported intensity list. Each row holds until the next. Immutable.
struct Recording {
    PerSide<std::size_t> sources{};
    std::vector<double> times; ///< Ascending; at least one.
    std::vector<float> levels; ///< Row by row, the left lamp first.
};

/// From `time` until the next cue, the base is a function of the design, or else a recording.
struct Cue {
    double time = 0.0;
    std::string name;  ///< Of the function or the recording.
    double fade = 0.0; ///< Seconds from what was before.
    std::shared_ptr<const Recording> recording;

    bool operator==(const Cue&) const = default;
};

/// One level for some sources, in place of the base from the first key on. Later tracks win.
struct LevelTrack {
    std::string name;
    std::vector<SourceId> sources;
    std::vector<Key> keys;

    bool operator==(const LevelTrack&) const = default;
};

/// What a road user's waypoints are measured from: s and t of the road, or x and y of our moving car.
enum class Anchor : std::uint8_t { OnRoad, OnCar };
inline constexpr Names<Anchor, 2> anchorNames{{"road", "vehicle"}};

struct Waypoint {
    double time = 0.0;
    double ahead = 0.0;
    double left = 0.0;
    Easing easing = Easing::Linear;

    bool operator==(const Waypoint&) const = default;
};

/// It exists from its first waypoint to its last.
struct RoadUser {
    std::string name;
    UserKind kind = UserKind::Oncoming;
    Anchor anchor = Anchor::OnRoad;
    bool lampsOn = true;
    SharedList<Waypoint> path; ///< A recorded drive may have one for every tick.

    bool operator==(const RoadUser&) const = default;
};

struct Script {
    std::string name;
    std::string source; ///< Lua.
    std::vector<Clip> clips;

    bool operator==(const Script&) const = default;
};

/// Our car's tracks: km/h; the steering wheel's degrees to the left; degrees nose up; metres left of the lane's
/// middle.
enum class CarTrack : std::uint8_t { Speed, Steering, Pitch, Offset };
inline constexpr Names<CarTrack, 4> carTrackNames{{"speed_kmh", "steering_deg", "pitch_deg", "offset_m"}};
inline constexpr std::array<Bounds, 4> carTrackBounds{
    {{0.0, 400.0}, {-720.0, 720.0}, {-10.0, 10.0}, {-20.0, 20.0}}};
inline constexpr double usualSpeed = 90.0;

enum class LightFunction : std::uint8_t {
    GlareFree,
    Bending,
    Predictive,
    Levelling,
    MarkingLight,
    Signs,
    Escape
};
inline constexpr Names<LightFunction, 7> lightFunctionNames{
    {"glare_free", "bending", "predictive_bending", "levelling", "marking", "sign_dimming", "escape_path"}};

inline constexpr Bounds durationBounds{0.0, 86'400.0};
inline constexpr Bounds timeBounds{-86'400.0, 172'800.0};
inline constexpr Bounds placeBounds{-1e7, 1e7};

/// A traffic situation, and what the lamps do in it. It names functions and numbers sources, so it runs on any
/// design that has them.
struct Sequence {
    std::string name;
    double duration = 10.0;
    std::vector<Cue> cues; ///< Before the first, the base is the design's first function.
    std::vector<LevelTrack> levelTracks;
    std::array<std::vector<Key>, carTrackNames.spellings.size()> car;
    std::vector<RoadSection> road;
    std::vector<RoadUser> users;
    std::array<std::vector<Clip>, lightFunctionNames.spellings.size()> functions;
    std::vector<Script> scripts;
    Settings settings;
    SharedRoute route;  ///< In place of the sections of `road`.
    double start = 0.0; ///< Our s at time 0.
    Night night;

    [[nodiscard]] std::vector<Key>& keys(CarTrack track) { return car.at(static_cast<std::size_t>(track)); }
    [[nodiscard]] const std::vector<Key>& keys(CarTrack track) const {
        return car.at(static_cast<std::size_t>(track));
    }
    [[nodiscard]] std::vector<Clip>& clips(LightFunction function) {
        return functions.at(static_cast<std::size_t>(function));
    }
    [[nodiscard]] const std::vector<Clip>& clips(LightFunction function) const {
        return functions.at(static_cast<std::size_t>(function));
    }

    /// From time 0 to the duration, both included.
    [[nodiscard]] std::size_t tickCount() const { return tickAt(duration) + 1; }

    bool operator==(const Sequence&) const = default;
};

} // namespace beamwright
