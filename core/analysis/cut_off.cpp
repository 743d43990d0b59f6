#include "core/analysis/cut_off.h"

#include "core/analysis/probe.h"

#include <algorithm>
#include <cmath>

namespace beamwright {
namespace {

constexpr double scanPitch = 0.05;
/// Steps within this many pitches belong to one edge.
constexpr std::ptrdiff_t edgeReach = 8;

/// The steps that a beam covers, and G on each. Empty if all are dark.
struct GradientScan {
    std::vector<ScanStep> steps;
    std::vector<double> gradients;

    /// Of the steps from `first` up to before `end`.
    [[nodiscard]] std::ptrdiff_t steepestIn(std::ptrdiff_t first, std::ptrdiff_t end) const {
        return std::max_element(gradients.begin() + std::max<std::ptrdiff_t>(first, 0),
                                gradients.begin() + std::min(end, std::ssize(gradients))) -
               gradients.begin();
    }

    [[nodiscard]] double gradientAt(std::ptrdiff_t index) const {
        return index >= 0 && index < std::ssize(gradients) ? gradients[index] : 0.0;
    }
};

/// They begin at whole pitches from the beam's axis, so that G does not depend on where a scan starts.
std::vector<ScanStep> scanSteps(Direction from, Direction to) {
    const double length = std::hypot(to.h.value - from.h.value, to.v.value - from.v.value);
    if (length < 2.0 * scanPitch) {
        return {};
    }
    const double across = (to.h.value - from.h.value) / length;
    const double up = (to.v.value - from.v.value) / length;
    const double start = from.h.value * across + from.v.value * up;
    const auto placeOf = [&](int index) {
        const double along = index * scanPitch - start;
        return Direction{{tidyAngle(from.h.value + along * across)}, {tidyAngle(from.v.value + along * up)}};
    };
    std::vector<ScanStep> steps;
    for (auto index = static_cast<int>(std::ceil(start / scanPitch - 1e-6));
         (index + 2) * scanPitch <= start + length + 1e-9; ++index) {
        steps.push_back({placeOf(index), placeOf(index + 2)});
    }
    return steps;
}

GradientScan scanGradients(const Beam& beam, Direction from, Direction to) {
    std::vector<ScanStep> steps = scanSteps(from, to);
    std::erase_if(steps, [&](ScanStep step) { return !covers(beam, step.bright) || !covers(beam, step.dark); });
    double darkest = 0.0;
    for (const ScanStep step : steps) {
        darkest = std::max(darkest, darkestScanShare * intensityAt(beam, step.bright).value);
    }
    if (darkest <= 0.0) {
        return {};
    }
    const auto logAt = [&](Direction place) {
        return std::log10(std::max(intensityAt(beam, place).value, darkest));
    };
    std::vector<double> gradients(steps.size());
    std::ranges::transform(steps, gradients.begin(),
                           [&](ScanStep step) { return logAt(step.bright) - logAt(step.dark); });
    return {std::move(steps), std::move(gradients)};
}

/// On interpolated samples G is a sawtooth, whose highest tooth can change with the least change of the beam.
/// So an edge is placed at the centroid of the upper half of its peak, with the teeth near by.
CutOff edgeAbout(const GradientScan& scan, std::ptrdiff_t steepest) {
    const double half = scan.gradientAt(steepest) / 2.0;
    double weight = std::max(half, 1e-12);
    double moment = 0.0;
    for (const std::ptrdiff_t way : {-1, 1}) {
        for (std::ptrdiff_t shift = way; half > 0.0; shift += way) {
            const double excess = std::max(scan.gradientAt(steepest + shift) - half, 0.0);
            if (excess == 0.0 && std::abs(shift) >= edgeReach) {
                break;
            }
            weight += excess;
            moment += excess * static_cast<double>(shift);
        }
    }
    // A step is two pitches long, and its gradient belongs to its middle.
    const double share = 0.5 + moment / weight / 2.0;
    const auto [bright, dark] = scan.steps[steepest];
    return {scan.steps[steepest],
            {{tidyAngle(std::lerp(bright.h.value, dark.h.value, share))},
             {tidyAngle(std::lerp(bright.v.value, dark.v.value, share))}},
            scan.gradientAt(steepest)};
}

} // namespace

std::optional<CutOff> steepestEdge(const Beam& beam, Direction from, Direction to) {
    const GradientScan scan = scanGradients(beam, from, to);
    if (scan.steps.empty()) {
        return std::nullopt;
    }
    return edgeAbout(scan, scan.steepestIn(0, std::ssize(scan.steps)));
}

std::optional<CutOff> findCutOff(const Beam& beam, Direction from, Direction to) {
    constexpr std::ptrdiff_t reach = 12;
    const GradientScan scan = scanGradients(beam, from, to);
    if (scan.steps.empty()) {
        return std::nullopt;
    }
    // The rise and the fall of a noisy sample cancel in this sum.
    GradientScan blurred{{}, std::vector<double>(scan.steps.size())};
    for (std::ptrdiff_t i = 0; i < std::ssize(scan.steps); ++i) {
        for (std::ptrdiff_t shift = -reach; shift <= reach; ++shift) {
            blurred.gradients[i] += static_cast<double>(reach - std::abs(shift)) * scan.gradientAt(i + shift);
        }
    }
    const std::ptrdiff_t fall = blurred.steepestIn(0, std::ssize(scan.steps));
    return edgeAbout(scan, scan.steepestIn(fall - edgeReach, fall + edgeReach + 1));
}

} // namespace beamwright
