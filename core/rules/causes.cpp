#include "core/rules/causes.h"

#include <algorithm>

namespace beamwright {

Causes causesOf(const Requirement& requirement, const Finding& finding, const Specimen& specimen,
                const Design& design) {
    Causes causes{.couldAdd = finding.verdict == Verdict::Fail && requirement.gauge != Gauge::Gradient &&
                              finding.min && finding.value && *finding.value <= *finding.min};
    const Outline places =
        requirement.gauge == Gauge::Sum ? inBeam(requirement.outline, finding.offset) : Outline{finding.at};
    double total = 0.0;
    for (const Layer& layer : specimen.beam.layers) {
        for (const Term& term : layer.mix->terms) {
            const double weight =
                causes.couldAdd ? design.lamps[layer.side].transmission - term.weight : term.weight;
            Contribution part{{layer.side, term.source}};
            for (const Direction place : places) {
                part.value +=
                    specimen.scale * weight * intensityAt(*term.distribution, layer.pose.toLocal(place)).value;
            }
            if (part.value > 1e-6) {
                causes.sources.push_back(part);
                total += part.value;
            }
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
