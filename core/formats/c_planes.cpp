#include "core/formats/c_planes.h"

#include "core/photometry/grid.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace beamwright {

std::string_view symmetryText(Symmetry symmetry) {
    constexpr std::array texts{"no symmetry", "rotationally symmetric", "symmetric about C0-C180",
                               "symmetric about C90-C270", "symmetric in each quadrant"};
    return texts.at(static_cast<std::size_t>(symmetry));
}

void unwrap(WrittenAxis& planes) {
    std::vector<double>& angles = planes.degrees;
    const auto drop =
        std::ranges::adjacent_find(angles, [](double before, double after) { return before - after > 180.0; });
    if (drop != angles.end() && angles.size() > 2 && std::is_sorted(angles.begin(), drop + 1)) {
        std::for_each(drop + 1, angles.end(), [](double& angle) { angle += 360.0; });
    }
}

std::optional<AxisMap> joinedAcrossZero(AxisMap angles) {
    const auto gap =
        std::ranges::adjacent_find(angles, [](const MappedAngle& before, const MappedAngle& after) {
            return after.degrees - before.degrees > 180.0;
        });
    if (gap == angles.end() || angles.size() < 3) {
        return std::nullopt;
    }
    std::for_each(gap + 1, angles.end(),
                  [](MappedAngle& angle) { angle.degrees = tidyAngle(angle.degrees - 360.0); });
    angles = inOrder(std::move(angles));
    return angles.size() > 1 ? std::optional(angles) : std::nullopt;
}

AxisMap unfoldedPlanes(const std::string& file, const WrittenAxis& planes, Symmetry symmetry,
                       const Warn& warn) {
    AxisMap angles = mapOf(planes);
    if (symmetry == Symmetry::Rotational || angles.size() == 1) {
        return {{0.0, 0}, {360.0, 0}};
    }
    if (symmetry == Symmetry::AboutC90) {
        const double edge = angles.front().degrees < 270.0 ? 270.0 : 450.0;
        return closed(reflected(std::move(angles), edge));
    }
    if (symmetry != Symmetry::None) {
        return closed(reflected(
            symmetry == Symmetry::Quadrants ? reflected(std::move(angles), 90.0) : std::move(angles), 180.0));
    }
    angles = joinedAcrossZero(angles).value_or(angles);
    double widest = 0.0;
    for (std::size_t i = 1; i < angles.size(); ++i) {
        widest = std::max(widest, angles[i].degrees - angles[i - 1].degrees);
    }
    const auto [first, last] = std::pair(angles.front().degrees, angles.back().degrees);
    if (const double gap = first + 360.0 - last; gap < 180.0 && gap <= 2.0 * widest + 1e-6) {
        return closed(std::move(angles));
    }
    warn({file, planes.lines.front(),
          fmt::format("the C planes run from {} to {} deg only. The rest of the circle has no light.", first,
                      last)});
    return angles;
}

} // namespace beamwright
