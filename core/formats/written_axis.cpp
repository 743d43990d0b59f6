#include "core/formats/written_axis.h"

#include "core/base/limits.h"
#include "core/photometry/grid.h"

#include <fmt/core.h>

#include <algorithm>

namespace beamwright {
namespace {

/// Angles that are closer count as one.
constexpr double leastStep = 1e-8;

} // namespace

void WrittenAxis::add(double angle, std::size_t line) {
    degrees.push_back(angle + 0.0); // Adding 0 turns -0 into 0.
    lines.push_back(line);
}

Status checkAxis(const std::string& file, const WrittenAxis& axis, std::string_view name, Bounds bounds,
                 std::size_t fewest) {
    const std::vector<double>& angles = axis.degrees;
    if (angles.size() < fewest) {
        return fail(file, axis.lines.empty() ? 0 : axis.lines.front(),
                    fmt::format("expected at least {} {} angles, but found {}.", fewest, name, angles.size()));
    }
    const double sense = angles.size() < 2 || angles[0] < angles[1] ? 1.0 : -1.0;
    for (std::size_t i = 0; i < angles.size(); ++i) {
        if (!bounds.contains(angles[i])) {
            return fail(file, axis.lines[i],
                        fmt::format("expected a {} angle from {} to {} deg, but found {}.", name, bounds.least,
                                    bounds.most, angles[i]));
        }
        if (i > 0 && sense * (angles[i] - angles[i - 1]) < 2.0 * leastStep) {
            return fail(file, axis.lines[i],
                        fmt::format("expected the {} angles in order, each once, but {} follows {}.", name,
                                    angles[i], angles[i - 1]));
        }
    }
    return {};
}

Status checkGridSize(const std::string& file, std::size_t line, double first, double second) {
    if (std::max(first, second) > limits::anglesPerAxis || first * second > limits::samplesPerSource) {
        return fail(
            file, line,
            fmt::format(
                "{:.10g} x {:.10g} angles are beyond the limit of {} on an axis and {} million samples in all.",
                first, second, limits::anglesPerAxis, limits::samplesPerSource / 1'000'000));
    }
    return {};
}

AxisMap inOrder(AxisMap angles) {
    std::ranges::stable_sort(angles, {}, &MappedAngle::degrees);
    const auto repeats = std::ranges::unique(
        angles, [](const MappedAngle& a, const MappedAngle& b) { return b.degrees - a.degrees < leastStep; });
    angles.erase(repeats.begin(), repeats.end());
    return angles;
}

AxisMap mapOf(const WrittenAxis& axis, double offset) {
    AxisMap angles;
    for (const double angle : axis.degrees) {
        angles.push_back({offset == 0.0 ? angle : tidyAngle(angle + offset), angles.size()});
    }
    return inOrder(std::move(angles));
}

AxisMap reflected(AxisMap angles, double about) {
    for (std::size_t i = angles.size(); i-- > 0;) {
        angles.push_back({tidyAngle(2.0 * about - angles[i].degrees), angles[i].written});
    }
    return inOrder(std::move(angles));
}

AxisMap closed(AxisMap angles) {
    const MappedAngle end{tidyAngle(angles.front().degrees + 360.0), angles.front().written};
    std::erase_if(angles, [&](const MappedAngle& angle) { return angle.degrees > end.degrees; });
    angles.push_back(end);
    return inOrder(std::move(angles));
}

} // namespace beamwright
