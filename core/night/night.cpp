#include "core/night/night.h"

#include <array>

namespace beamwright {

double litShareAt(double hour) {
    // Those at 18, 20 and 24 are Chandler et al.'s.
    constexpr std::array<std::pair<double, double>, 8> shares{
        {{0.0, 0.2}, {3.0, 0.04}, {5.0, 0.06}, {7.0, 0.4}, {15.0, 0.1}, {18.0, 0.5}, {20.0, 1.0}, {24.0, 0.2}}};
    const auto* after = std::ranges::find_if(shares.begin() + 1, shares.end() - 1,
                                             [&](const auto& point) { return point.first >= hour; });
    const auto& [since, share] = *std::prev(after);
    return std::lerp(share, after->second, (hour - since) / (after->first - since));
}

} // namespace beamwright
