#include "core/track/track_tests.h"
#include "tests/support/files.h"
#include "tests/support/lamps.h"
#include "tests/support/oracle.h"
#include "tests/support/sequences.h"

namespace beamwright::test {
namespace {

/// Both lamps in one place, each giving the same in all directions.
Design floodDesign(double low, double high) {
    Design design = designWith({uniform(low), uniform(high - low)});
    design.lamps.left.position = design.lamps.right.position = {0.0, 0.0, 0.25};
    const Levels dipped(std::vector{1.0F, 0.0F});
    design.functions = {{"low", {dipped, dipped}}, {"high", uniformLevels(design, 1.0F)}};
    return design;
}

bool failsWith(std::size_t ticks, double lux) {
    std::vector<TrackReading> readings(ticks + 2, {{50.0}, {lux}, {1.8}});
    readings.front().illuminance = readings.back().illuminance = {0.0};
    markFailures(readings);
    return !TrackRun{.readings = readings}.passes();
}

TEST(GlareTrack, RoundsReadingsAndDropsAnExcessOfATenthOfASecond) {
    EXPECT_FALSE(failsWith(50, 1.849));
    EXPECT_TRUE(failsWith(50, 1.851));
    EXPECT_FALSE(failsWith(5, 100.0));
    EXPECT_TRUE(failsWith(6, 100.0));
}

TEST(GlareTrack, DrivesEachScenarioOverItsWholeRange) {
    // Table XXII: the farthest distance, and the side to which the road bends.
    const std::array<std::pair<double, int>, 8> table{
        {{220, 0}, {60, 1}, {150, 1}, {220, 1}, {50, -1}, {70, -1}, {100, 0}, {100, 1}}};
    const auto results = valueOf(driveTrack(floodDesign(100, 100'000), {}));
    ASSERT_EQ(results.size(), table.size());
    for (std::size_t i = 0; i < table.size(); ++i) {
        const auto [farthest, side] = table.at(i);
        EXPECT_EQ(results[i].runs.size(), side == 0 ? 2U : 6U);
        for (const TrackRun& run : results[i].runs) {
            SCOPED_TRACE(describeScenario(results[i].scenario));
            const double perTick = run.speed / 3.6 * 0.02;
            EXPECT_EQ(run.radius == 0.0 ? 0.0 : std::copysign(1.0, run.radius), side);
            EXPECT_NEAR(run.readings.front().distance.value, farthest - perTick / 2, perTick / 2 + 0.01);
            EXPECT_NEAR(run.readings.back().distance.value, 15.0 + perTick / 2, perTick / 2 + 0.01);
            EXPECT_TRUE(run.passes());
        }
    }
}

TEST(GlareTrack, FailsALowBeamThatAloneDazzles) {
    // Two lamps of 1000 cd give 3.15 lx at 25 m, and nowhere the 18.9 lx that a car ahead may get.
    const auto results = valueOf(driveTrack(floodDesign(1000, 2000), {}));
    for (const ScenarioResult& result : results) {
        EXPECT_EQ(result.runs[0].passes(), result.scenario.fixture == UserKind::Preceding);
    }
    const TrackReading& worst = results[0].runs[0].worst();
    EXPECT_TRUE(worst.lowBeamOver);
    EXPECT_EQ(worst.limit.value, 3.1);
    // The area's nearest corner: 0.9 m in from the lane's middle, and 0.9 m high.
    const double x = std::sqrt(std::pow(worst.distance.value, 2) - 3.66 * 3.66 - 0.95 * 0.95);
    const double lux = 2000.0 * x / std::pow(std::hypot(x, 2.76, 0.65), 3);
    // The controller may add 1 % of the limit to that.
    EXPECT_GE(worst.illuminance.value, lux - 1e-4);
    EXPECT_LE(worst.illuminance.value, lux + 0.031);
}

TEST(VisibilityTrack, FollowsTheInverseSquareLawOnTheStraight) {
    const Visibility seen =
        visibilityOn(approaches[0], fullyLit(floodDesign(1, 25'000), LampChoice::Both).inSpace);
    const auto luxAt = [](double x, double y, double z) {
        return 50'000.0 * x / std::pow(std::hypot(x, y, z), 3);
    };
    EXPECT_NEAR(luxAt(seen.distance.right.value, 1.65, 0.0), 5.0, 1e-4);
    EXPECT_NEAR(luxAt(seen.distance.left.value, 4.95, 0.0), 5.0, 1e-4);
    EXPECT_NEAR(seen.nearGlare.value, luxAt(5.0, 3.0, 0.85), 1e-3);
}

TEST(VisibilityTrack, MeasuresAlongTheArcInACurve) {
    const Design design = floodDesign(1, 25'000);
    const DesignLevels levels = uniformLevels(design, 1.0F);
    for (const Approach& approach : std::span(approaches).subspan(1)) {
        const Visibility seen = visibilityOn(approach, fullyLit(design, LampChoice::Both).inSpace);
        for (const auto& [distance, left] :
             {std::pair(seen.distance.left, 1.65), {seen.distance.right, -1.65}}) {
            const double angle = distance.value / approach.radius;
            const double radius = approach.radius - left;
            const glm::dvec3 sensor{radius * std::sin(angle), approach.radius - radius * std::cos(angle), 0.25};
            EXPECT_NEAR(oracle::lux(design, levels, LampChoice::Both, sensor,
                                    {-std::cos(angle), -std::sin(angle), 0.0}),
                        5.0, 1e-3)
                << approach.name;
        }
    }
}

TEST(TrackTests, NeedALowAndAHighBeam) {
    Design design = rowDesign();
    design.functions.pop_back();
    EXPECT_THAT(errorOf(runTrackTests(design, {})), ::testing::HasSubstr("high"));
}

} // namespace
} // namespace beamwright::test
