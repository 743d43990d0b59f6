#pragma once

#include "core/base/named.h"

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace beamwright {

inline constexpr int ticksPerSecond = 50;
inline constexpr double tickSeconds = 1.0 / ticksPerSecond;

/// A division, so that the result is the very number that "1.14" in a file is read as.
[[nodiscard]] constexpr double timeOfTick(std::size_t tick) {
    return static_cast<double>(tick) / ticksPerSecond;
}

/// The tick that holds at a time: the last that is not after it.
[[nodiscard]] constexpr std::size_t tickAt(double time) {
    return static_cast<std::size_t>(std::max(time, 0.0) * ticksPerSecond + 1e-6);
}

/// How a value goes from one key to the next.
enum class Easing : std::uint8_t { Step, Linear, Eased };
inline constexpr Names<Easing, 3> easingNames{{"step", "linear", "eased"}};

/// The share of the way that is done after `share` of the time.
[[nodiscard]] double eased(Easing easing, double share);

// Times are in seconds. The items of a track are in ascending order of `time`, no two at the same.

struct Key {
    double time = 0.0;
    double value = 0.0;
    Easing easing = Easing::Linear; ///< Toward the next key.

    bool operator==(const Key&) const = default;
};

/// Something is on from `time` to `end`, both included. Clips of a track do not overlap.
struct Clip {
    double time = 0.0;
    double end = 0.0;

    bool operator==(const Clip&) const = default;
};

/// How many of the items have begun at `time`.
template <typename Items>
[[nodiscard]] std::size_t begunAt(const Items& items, double time) {
    const auto next = std::ranges::partition_point(items, [&](const auto& item) { return item.time <= time; });
    return static_cast<std::size_t>(next - items.begin());
}

/// The first and the last key hold outward. Without keys the value is `usual`.
[[nodiscard]] double valueAt(std::span<const Key> keys, double time, double usual = 0.0);

[[nodiscard]] bool isOn(std::span<const Clip> clips, double time);

/// The exact area under a curve from time 0.
class CurveIntegral {
public:
    /// There must be a key.
    explicit CurveIntegral(std::vector<Key> keys);

    [[nodiscard]] double at(double time) const { return fromFirstKey(time) - fromFirstKey(0.0); }

private:
    [[nodiscard]] double fromFirstKey(double time) const;
    [[nodiscard]] double afterKey(std::size_t index, double time) const;

    std::vector<Key> keys_;
    std::vector<double> atKeys_;
};

} // namespace beamwright
