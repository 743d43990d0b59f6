#pragma once

#include "core/base/result.h"
#include "core/road/network.h"

namespace beamwright {

/// Where a route starts, and what it must pass. After that it goes as straight as it can.
struct RoutePlan {
    std::string road;             ///< Empty for the start that gives the longest route.
    int lane = 0;                 ///< 0 for the road's outermost driving lane that leads furthest.
    std::vector<std::string> via; ///< Roads, in order.

    bool operator==(const RoutePlan&) const = default;
};

/// A driving lane within one lane section.
struct Leg {
    const NetworkRoad* road = nullptr;
    std::size_t section = 0;
    const Lane* lane = nullptr;

    [[nodiscard]] bool isForward() const { return road->runsForward(*lane); }
    /// The s at which its traffic enters and leaves.
    [[nodiscard]] double entry() const {
        return isForward() ? road->sections[section].start : road->endOf(section);
    }
    [[nodiscard]] double exit() const {
        return isForward() ? road->endOf(section) : road->sections[section].start;
    }
    [[nodiscard]] double length() const { return road->endOf(section) - road->sections[section].start; }
};

inline constexpr double longestRoute = 200'000.0;

/// The driving lanes at which a road is entered, the outermost of each direction first.
[[nodiscard]] std::vector<Leg> entriesOf(const NetworkRoad& road);

/// Follows lanes across sections, roads and junctions, and changes lane where its own ends. It stops at a dead
/// end, or where it would drive a stretch for the second time. The legs point into the network.
[[nodiscard]] Result<std::vector<Leg>> findLegs(const Network& network, const RoutePlan& plan);

} // namespace beamwright
