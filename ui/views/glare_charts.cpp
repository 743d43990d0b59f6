#include "ui/views/glare_charts.h"

#include "ui/views/traffic_picture.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/wording.h"

#include <algorithm>

namespace beamwright {
namespace {

void addReading(CurveChart::Curve& curve, double x, Lux lux, Lux limit, bool excess) {
    curve.lux << QPointF(x, lux.value);
    if (curve.limits.isEmpty() || curve.limits.back().y() != limit.value) {
        curve.limits << QPointF(x, limit.value) << QPointF(x, limit.value);
    }
    curve.limits.back().setX(x);
    if (excess) {
        curve.excesses << curve.lux.back();
    }
}

} // namespace

CurveChart chartOf(const ScenarioResult& result) {
    const TrackRun& run = result.runs.front();
    CurveChart::Curve curve{.colour = pictureAccent};
    for (const TrackReading& reading : run.readings) {
        addReading(curve, reading.distance.value, reading.illuminance, reading.limit, reading.fails);
    }
    const QString title = QString("%1 %2: %3")
                              .arg(run.passes() ? "✓" : "✗", QString::number(result.scenario.number),
                                   toQt(describeScenario(result.scenario)));
    return {title, " m", {0.0, result.scenario.range.most + 1e-6}, {curve}};
}

CurveChart chartOf(const Sequence& sequence, const Overview& overview) {
    constexpr std::size_t mostUsers = 6;
    std::vector<std::pair<double, CurveChart::Curve>> ranked;
    for (const auto& [id, readings] : overview.readings) {
        auto& [worst, curve] =
            ranked.emplace_back(0.0, CurveChart::Curve{toQt(sequence.users[id].name), colourOfUser(id)});
        for (const auto& [tick, peak, limit, lowBeamOver, overLimit] : readings) {
            addReading(curve, timeOfTick(tick), peak, limit, lowBeamOver || overLimit);
            worst = std::max(worst, peak.value / limit.value);
        }
    }
    if (ranked.size() > mostUsers) {
        std::ranges::stable_sort(ranked, std::greater<>(), [](const auto& entry) { return entry.first; });
        ranked.resize(mostUsers);
    }
    CurveChart chart{toQt(sequence.name), " s", {0.0, sequence.duration}};
    for (auto& [worst, curve] : ranked) {
        chart.curves.push_back(std::move(curve));
    }
    return chart;
}

} // namespace beamwright
