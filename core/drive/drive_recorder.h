#pragma once

#include "core/sequence/situation.h"

#include <map>

namespace beamwright {

/// Notes how our car is driven, tick by tick, to make a sequence of it.
class DriveRecorder {
public:
    /// `side` is that of the road.
    explicit DriveRecorder(double side) : side_(side) {}

    /// Refuses a situation that a sequence's tracks cannot hold: one far from the route, or going back along
    /// it.
    [[nodiscard]] bool add(const Situation& situation);

    [[nodiscard]] double seconds() const { return samples_.empty() ? 0.0 : timeOfTick(samples_.size() - 1); }

    /// `script` is what the drive ran among, in the drive's own time. Nothing if under two ticks were noted.
    [[nodiscard]] std::optional<Sequence> sequenceOf(Sequence script) const;

private:
    struct Sample {
        double distance = 0.0;
        double offset = 0.0;
        double steering = 0.0;
        double pitch = 0.0;
    };

    [[nodiscard]] std::vector<double> speeds() const;
    [[nodiscard]] std::vector<double> valuesOf(double Sample::*member) const;

    double side_;
    double start_ = 0.0;
    std::vector<Sample> samples_;
    std::map<std::size_t, Bounds> seen_; ///< When each road user was there.
};

/// As few keys as keep a line through them within `tolerance` of a value for each tick.
[[nodiscard]] std::vector<Key> keysThrough(std::span<const double> values, double tolerance);

} // namespace beamwright
