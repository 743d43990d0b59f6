#include "core/analysis/cut_off.h"

#include "core/analysis/probe.h"

#include <algorithm>
#include <cmath>

namespace beamwright {
namespace {

/// How many pitches beyond its highest sample a curve peaks: in the middle of a plateau, or else at the vertex
/// of the parabola through the sample and its neighbours.
double offsetOfPeak(const std::vector<double>& curve, std::size_t highest) {
    const auto isAsHigh = [&](std::size_t index) {
        return index < curve.size() && curve[index] > curve[highest] - 1e-5;
    };
    std::size_t before = 0;
    std::size_t after = 0;
    while (isAsHigh(highest - before - 1)) {
        ++before;
    }
    while (isAsHigh(highest + after + 1)) {
        ++after;
    }
    if (before + after > 0 || highest == 0 || highest + 1 == curve.size()) {
        return (static_cast<double>(after) - static_cast<double>(before)) / 2.0;
    }
    const double rise = curve[highest] - curve[highest - 1];
    const double fall = curve[highest] - curve[highest + 1];
    return (rise - fall) / (rise + fall) / 2.0;
}

} // namespace

std::vector<ScanStep> scanSteps(Direction from, Direction to) {
    constexpr double pitch = 0.05;
    const double across = to.h.value - from.h.value;
    const double up = to.v.value - from.v.value;
    const double length = std::hypot(across, up);
    const auto placeOf = [&](int index) {
        const double share = index * pitch / length;
        return Direction{{tidyAngle(from.h.value + share * across)}, {tidyAngle(from.v.value + share * up)}};
    };
    std::vector<ScanStep> steps;
    for (int index = 0; (index + 2) * pitch <= length + 1e-9; ++index) {
        steps.push_back({placeOf(index), placeOf(index + 2)});
    }
    return steps;
}

std::optional<CutOff> findCutOff(const Beam& beam, Direction from, Direction to) {
    std::vector<ScanStep> steps = scanSteps(from, to);
    std::erase_if(steps, [&](ScanStep step) { return !covers(beam, step.bright) || !covers(beam, step.dark); });
    double darkest = 0.0;
    for (const ScanStep step : steps) {
        darkest = std::max(darkest, darkestScanShare * intensityAt(beam, step.bright).value);
    }
    if (darkest <= 0.0) {
        return std::nullopt;
    }
    const auto logAt = [&](Direction place) {
        return std::log10(std::max(intensityAt(beam, place).value, darkest));
    };
    std::vector<double> gradients(steps.size());
    std::ranges::transform(steps, gradients.begin(),
                           [&](ScanStep step) { return logAt(step.bright) - logAt(step.dark); });

    const auto steepest = static_cast<std::size_t>(std::ranges::max_element(gradients) - gradients.begin());
    // A step is two pitches long, and its gradient belongs to its middle.
    const double share = 0.5 + offsetOfPeak(gradients, steepest) / 2.0;
    const auto [bright, dark] = steps[steepest];
    const Direction place{{tidyAngle(std::lerp(bright.h.value, dark.h.value, share))},
                          {tidyAngle(std::lerp(bright.v.value, dark.v.value, share))}};
    return CutOff{steps[steepest], place, gradients[steepest]};
}

} // namespace beamwright
