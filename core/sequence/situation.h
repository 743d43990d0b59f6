#pragma once

#include "core/sequence/sequence.h"

namespace beamwright {

/// Our car and the world around it at one tick: all that a step takes in.
struct Situation {
    std::size_t tick = 0;
    double distance = 0.0; ///< Our s on the road.
    double offset = 0.0;   ///< Our t.
    double speed = 0.0;    ///< In km/h.
    Degrees steering;      ///< Of the steering wheel, to the left.
    Degrees pitch;         ///< Of the body against the road, nose up.
    Degrees roadAhead;     ///< The H at which our lane lies after the look-ahead time.
    Pose pose;             ///< The vehicle frame in the world. It follows the road's slope, but not the pitch.
    std::vector<Sighting> users; ///< Where they truly are. An id is an index into the sequence's users.

    [[nodiscard]] double time() const { return timeOfTick(tick); }
    bool operator==(const Situation&) const = default;
};

/// Drives a sequence's car and road users, as a function of time alone. The sequence must outlive it.
class Journey {
public:
    explicit Journey(const Sequence& sequence);

    [[nodiscard]] const Road& road() const { return road_; }
    [[nodiscard]] Situation at(std::size_t tick) const;

    /// Fills in what lies around a car that is driven otherwise than by the sequence's tracks. `before` is its
    /// pose a tick earlier. Road users whose s is not `within` are left out.
    [[nodiscard]] Situation around(Situation car, const Pose& before, Bounds within) const;

    /// A road user that has a path, also before and after it exists.
    [[nodiscard]] Sighting sightingOf(std::size_t id, double time) const;

    /// Our s on the road.
    [[nodiscard]] double distanceAt(double time) const { return sequence_->start + speeds_.at(time) / 3.6; }

    /// When we reach an s: within the duration, to a microsecond.
    [[nodiscard]] double timeAt(double distance) const;

    /// The `ahead` and `left` of a waypoint that would put a road user at an x and y of the vehicle frame.
    [[nodiscard]] glm::dvec2 waypointFor(const RoadUser& user, double time, const glm::dvec2& inVehicle) const;

private:
    [[nodiscard]] double offsetAt(double time) const;
    [[nodiscard]] Pose poseAt(double time) const;
    [[nodiscard]] double shiftOf(const RoadUser& user, double s) const;
    [[nodiscard]] Pose poseFrom(const Pose& car, const RoadUser& user, double time) const;
    /// From where it is at `time`, and `step` seconds later.
    [[nodiscard]] Sighting sightingOf(std::size_t id, double time, double step,
                                      const std::array<Pose, 2>& cars) const;
    [[nodiscard]] Degrees roadAheadOf(const Situation& car) const;
    [[nodiscard]] Degrees steeringAt(double time) const;

    const Sequence* sequence_;
    Road road_;
    CurveIntegral speeds_;
};

/// The steering wheel's angle that holds a car on a curvature.
[[nodiscard]] Degrees steeringFor(double curvature, const Settings& settings);

/// `ahead` and `left` along a path, whose ends hold outward.
[[nodiscard]] glm::dvec2 placeAt(const RoadUser& user, double time);

[[nodiscard]] bool existsAt(const RoadUser& user, double time);

} // namespace beamwright
