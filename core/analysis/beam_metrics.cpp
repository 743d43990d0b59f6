#include "core/analysis/beam_metrics.h"

#include "core/analysis/beam_figures.h"
#include "core/analysis/probe.h"
#include "core/scene/straight_road.h"

#include <algorithm>
#include <numeric>

namespace beamwright {
namespace {

double evennessOf(const Beam& beam) {
    constexpr int nearest = 10;
    constexpr int farthest = 50;
    std::array<double, 29> across{};
    double sum = 0.0;
    for (int x = nearest; x <= farthest; ++x) {
        for (std::size_t i = 0; i < across.size(); ++i) {
            const double share = static_cast<double>(i) / (across.size() - 1.0);
            const double y = std::lerp(straight_road::rightEdge, straight_road::leftEdge, share);
            across.at(i) = illuminanceAt(beam, {{x, y, 0.0}}).value;
        }
        const double mean = std::reduce(across.begin(), across.end()) / across.size();
        sum += mean > 0.0 ? std::ranges::min(across) / mean : 0.0;
    }
    return sum / (farthest - nearest + 1);
}

} // namespace

BeamMetrics metricsOf(const Lighting& lighting) {
    const Peak peak = peakOf(lighting.overAngles);
    const Degrees scan{peak.direction.h.value < -0.5 ? 2.5 : -2.5};
    const auto cutOff = findCutOff(lighting.overAngles, {scan, {-3.0}}, {scan, {3.0}});
    return {fluxOf(lighting.overAngles),
            peak,
            cutOff && cutOff->gradient >= leastCutOffGradient ? cutOff : std::nullopt,
            reachOnRoad(lighting.inSpace, RoadQuantity::Facing),
            evennessOf(lighting.inSpace),
            illuminanceAt(lighting.inSpace, {{50.0, 3.0, 1.1}})};
}

} // namespace beamwright
