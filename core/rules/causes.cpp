#include "core/rules/causes.h"

#include <algorithm>
#include <map>

namespace beamwright {

Causes causesOf(const Requirement& requirement, const Finding& finding, const Specimen& specimen,
                const Design& design) {
    Causes causes{.couldAdd = finding.verdict == Verdict::Fail && requirement.gauge != Gauge::Gradient &&
                              finding.min && finding.value && *finding.value <= *finding.min};
    const Outline places =
        requirement.gauge == Gauge::Sum ? inBeam(requirement.outline, finding.offset) : Outline{finding.at};
    std::map<std::pair<SourceId, bool>, double> sums;
    for (const Layer& layer : specimen.beam.layers) {
        const auto weightOf = [&](double weight) {
            return specimen.scale * (causes.couldAdd ? design.lamps[layer.side].transmission - weight : weight);
        };
        for (const Direction place : places) {
            for (const Contribution& part : partsOf(layer, layer.pose.toLocal(place), weightOf)) {
                sums[{part.source, part.isStray}] += part.value;
            }
        }
    }
    double total = 0.0;
    for (const auto& [which, value] : sums) {
        if (value > 1e-6) {
            causes.sources.push_back({.source = which.first, .value = value, .isStray = which.second});
            total += value;
        }
    }
    std::ranges::stable_sort(causes.sources, std::greater<>(), &Contribution::value);
    std::size_t count = 0;
    for (double share = 0.0; count < causes.sources.size() && share < 0.9; ++count) {
        causes.sources[count].share = causes.sources[count].value / total;
        share += causes.sources[count].share;
    }
    causes.sources.resize(count);
    return causes;
}

} // namespace beamwright
