#include "core/analysis/cut_off.h"

#include "core/analysis/probe.h"

#include <algorithm>
#include <cmath>

namespace beamwright {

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
    const auto isAsSteep = [&](std::size_t index) {
        return index < steps.size() && gradients[index] > gradients[steepest] - 1e-5;
    };
    std::size_t first = steepest;
    std::size_t last = steepest;
    while (isAsSteep(first - 1)) {
        --first;
    }
    while (isAsSteep(last + 1)) {
        ++last;
    }
    const Direction place{{tidyAngle((steps[first].bright.h.value + steps[last].dark.h.value) / 2.0)},
                          {tidyAngle((steps[first].bright.v.value + steps[last].dark.v.value) / 2.0)}};
    return CutOff{steps[steepest], place, gradients[steepest]};
}

} // namespace beamwright
