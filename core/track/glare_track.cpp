#include "core/track/glare_track.h"

#include "core/sequence/sequencer.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

namespace beamwright {
namespace {

bool roundsOverLimit(const TrackReading& reading) {
    return std::nearbyint(10.0 * reading.illuminance.value) > std::round(10.0 * reading.limit.value);
}

/// Failures rank highest, and readings that were dropped lowest.
std::pair<int, double> severityOf(const TrackReading& reading) {
    const int dropped = roundsOverLimit(reading) ? -1 : 0;
    return {reading.fails ? 1 : dropped, reading.illuminance.value / reading.limit.value};
}

Result<TrackRun> driveOnce(const std::shared_ptr<const LampModel>& model, const TrackScenario& scenario,
                           double speed, double radius, const TrackSetUp& setUp) {
    const PerSide<Lamp>& lamps = model->design().lamps;
    const glm::dvec3 between = (lamps.left.position + lamps.right.position) / 2.0;
    const LimitColumn column =
        scenario.fixture == UserKind::Oncoming ? LimitColumn::Oncoming : LimitColumn::Preceding;
    TrackRun run{speed, radius};
    const auto read = [&](const Moment& moment) {
        for (const Exposure& exposure : moment.exposures) {
            const Patch& patch = exposure.patch;
            const double distance = glm::distance(between, {patch.x, patch.y.middle(), patch.z.middle()});
            if (scenario.range.contains(distance)) {
                run.readings.push_back(
                    {{distance}, exposure.peak, limitAt(Settings(), column, distance), exposure.lowBeamOver});
            }
        }
    };
    return Sequencer::make(model, trackSequence(scenario, speed, radius, setUp))
        .and_then([&](const Sequencer& sequencer) { return sequencer.play(read); })
        .and_then([&](const Tally& /*tally*/) -> Result<TrackRun> {
            if (run.readings.empty()) {
                return fail(fmt::format("the track test needs a protected area for {} road users.",
                                        userKindNames.of(scenario.fixture)));
            }
            markFailures(run.readings);
            return run;
        });
}

} // namespace

std::span<const TrackScenario> trackScenarios() {
    constexpr Bounds fast{96.6, 112.7};
    constexpr Bounds brisk{80.5, 88.5};
    constexpr Bounds moderate{64.4, 72.4};
    static constexpr std::array<TrackScenario, 8> all{
        {{1, fast, UserKind::Oncoming, {}, {15.0, 220.0}},
         {2, {40.2, 48.3}, UserKind::Oncoming, {85.0, 115.0}, {15.0, 60.0 - 1e-9}},
         {3, moderate, UserKind::Oncoming, {210.0, 250.0}, {15.0, 150.0}},
         {4, brisk, UserKind::Oncoming, {335.0, 400.0}, {15.0, 220.0}},
         {5, moderate, UserKind::Oncoming, {-250.0, -210.0}, {15.0, 50.0}},
         {6, brisk, UserKind::Oncoming, {-400.0, -335.0}, {15.0, 70.0}},
         {7, fast, UserKind::Preceding, {}, {15.0, 100.0}},
         {8, moderate, UserKind::Preceding, {210.0, 250.0}, {15.0, 100.0}}}};
    return all;
}

std::string describeScenario(const TrackScenario& scenario) {
    const std::string_view fixture = userKindNames.of(scenario.fixture);
    const auto [least, most] = scenario.radius;
    if (most == 0.0) {
        return fmt::format("{}, straight", fixture);
    }
    return most > 0.0 ? fmt::format("{}, left curve of {:g} to {:g} m", fixture, least, most)
                      : fmt::format("{}, right curve of {:g} to {:g} m", fixture, -most, -least);
}

bool TrackRun::passes() const {
    return std::ranges::none_of(readings, &TrackReading::fails);
}

const TrackReading& TrackRun::worst() const {
    return *std::ranges::max_element(readings, {}, severityOf);
}

void markFailures(std::span<TrackReading> readings) {
    constexpr std::ptrdiff_t longestDropped = ticksPerSecond / 10;
    for (auto first = readings.begin(); first != readings.end();) {
        const auto end = std::find_if_not(first, readings.end(), roundsOverLimit);
        const bool fails = end - first > longestDropped;
        std::for_each(first, end, [&](TrackReading& reading) { reading.fails = fails; });
        first = std::find_if(end, readings.end(), roundsOverLimit);
    }
}

Sequence trackSequence(const TrackScenario& scenario, double speed, double radius, const TrackSetUp& setUp) {
    const double metresPerSecond = speed / 3.6;
    const double fixtureAt = 1.04 * scenario.range.most + 2.0 * metresPerSecond;
    const double duration = (fixtureAt - 0.8 * scenario.range.least) / metresPerSecond;
    const double lane = scenario.fixture == UserKind::Oncoming ? setUp.laneWidth.value : 0.0;
    Sequence sequence{.name = fmt::format("FMVSS 108 scenario {}", scenario.number),
                      .duration = timeOfTick(tickAt(duration)),
                      .cues = {{.name = setUp.settings.lowFunction}},
                      .road = {{fixtureAt + 100.0, radius}},
                      .settings = setUp.settings};
    sequence.keys(CarTrack::Speed) = {{0.0, speed}};
    sequence.clips(LightFunction::GlareFree) = {{0.0, sequence.duration}};
    sequence.users.push_back({.name = "fixture",
                              .kind = scenario.fixture,
                              .path = {{0.0, fixtureAt, lane}, {sequence.duration, fixtureAt, lane}}});
    return sequence;
}

Result<std::vector<ScenarioResult>> driveTrack(const Design& design, const TrackSetUp& setUp,
                                               const Progress& progress) {
    const auto model = std::make_shared<const LampModel>(design);
    std::vector<ScenarioResult> results;
    for (const TrackScenario& scenario : trackScenarios()) {
        ScenarioResult result{scenario};
        const auto [tightest, widest] = scenario.radius;
        for (const double radius : std::set{tightest, scenario.radius.middle(), widest}) {
            for (const double speed : {scenario.speed.least, scenario.speed.most}) {
                Result<TrackRun> run = driveOnce(model, scenario, speed, radius, setUp);
                if (!run) {
                    return fail(run.error());
                }
                result.runs.push_back(std::move(*run));
            }
        }
        std::ranges::stable_sort(result.runs, std::greater<>(),
                                 [](const TrackRun& run) { return severityOf(run.worst()); });
        results.push_back(std::move(result));
        if (progress && !progress(results.size(), trackScenarios().size())) {
            return fail("cancelled.");
        }
    }
    return results;
}

} // namespace beamwright
