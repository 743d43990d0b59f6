#pragma once

#include <algorithm>
#include <vector>

namespace beamwright {

/// a + b x + c x^2 + d x^3, where x counts from `start`.
struct Cubic {
    double start = 0.0;
    double a = 0.0;
    double b = 0.0;
    double c = 0.0;
    double d = 0.0;

    [[nodiscard]] double at(double place) const {
        const double x = place - start;
        return a + x * (b + x * (c + x * d));
    }
    [[nodiscard]] double slopeAt(double place) const {
        const double x = place - start;
        return b + x * (2.0 * c + x * 3.0 * d);
    }
};

/// The cubic with these values and slopes at the two ends of a length.
[[nodiscard]] inline Cubic cubicBetween(double start, double length, double from, double fromSlope, double to,
                                        double toSlope) {
    const double mean = (to - from) / length;
    return {start, from, fromSlope, (3.0 * mean - 2.0 * fromSlope - toSlope) / length,
            (fromSlope + toSlope - 2.0 * mean) / (length * length)};
}

/// In ascending order of `start`. Each holds until the next.
using Profile = std::vector<Cubic>;

/// The last of the items that has started at a place, or else the first. There must be one.
template <typename Item>
[[nodiscard]] const Item& itemAt(const std::vector<Item>& items, double place) {
    return std::ranges::upper_bound(items.begin() + 1, items.end(), place, {}, &Item::start)[-1];
}

/// 0 for an empty profile. Its first value also holds before its start.
[[nodiscard]] inline double valueOf(const Profile& profile, double place) {
    return profile.empty() ? 0.0 : itemAt(profile, place).at(std::max(place, profile.front().start));
}

} // namespace beamwright
