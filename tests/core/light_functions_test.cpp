#include "tests/support/files.h"
#include "tests/support/oracle.h"
#include "tests/support/sequences.h"

#include <numbers>

namespace beamwright::test {
namespace {

using ::testing::ElementsAre;

/// The H of the left lamp's spots that are at least half on.
std::vector<int> litSpots(const Moment& moment) {
    std::vector<int> lit;
    for (int h = -10; h <= 10; ++h) {
        if (moment.levels.left[11 + h] >= 0.5F) {
            lit.push_back(h);
        }
    }
    return lit;
}

Design rowWithMiddleSpot() {
    Design design = rowDesign();
    design.functions[0].levels.left.set(11, 1.0F);
    return design;
}

TEST(BendingLight, FollowsTheSteeringAlongTheChordOfTheArc) {
    // 1.5 s at 20 m/s is 30 m, and on a radius of 215 m its chord lies 4 deg to the left.
    Sequence sequence = sequenceWith(0.0, {LightFunction::Bending});
    sequence.keys(CarTrack::Speed) = {{0.0, 72.0}};
    sequence.keys(CarTrack::Steering) = {{0.0, 15 * std::atan(2.8 / 215) * 180 / std::numbers::pi}};
    EXPECT_THAT(litSpots(momentsOf(rowWithMiddleSpot(), sequence)[0]), ElementsAre(-4));
}

TEST(BendingLight, TurnsBeforeTheBendOnlyWhenPredictive) {
    // 20 m into a right-hand bend of 100 m radius, the lane is 2 m aside, which is 3.8 deg at 30 m.
    for (const LightFunction function : {LightFunction::Bending, LightFunction::Predictive}) {
        Sequence sequence = sequenceWith(0.0, {function});
        sequence.keys(CarTrack::Speed) = {{0.0, 72.0}};
        sequence.road = {{10.0}, {200.0, -100.0}};
        EXPECT_THAT(litSpots(momentsOf(rowWithMiddleSpot(), sequence)[0]),
                    ElementsAre(function == LightFunction::Predictive ? 4 : 0));
    }
}

TEST(Levelling, TakesOutThePitchAtTheMotorsSpeed) {
    Sequence sequence = sequenceWith(1.0, {LightFunction::Levelling});
    sequence.keys(CarTrack::Pitch) = {{0.0, 0.0, Easing::Step}, {0.02, 2.0}};
    addStanding(sequence, UserKind::Oncoming, 50, 0);
    const std::vector<Moment> moments = momentsOf(rowDesign(), sequence);
    EXPECT_NEAR(moments[10].tilt().value, 2.0 - 4.0 * 0.2, 1e-9);
    EXPECT_TRUE(moments[1].exposures.at(0).lowBeamOver);
    EXPECT_EQ(moments[50].tilt().value, 0.0);
    EXPECT_EQ(moments[50].exposures, moments[0].exposures);
}

TEST(MarkingLight, FlashesAndThenHoldsOnAPedestrianInRange) {
    // From the left lamp, y = -3.5 m at 60 m is H = 4.
    Sequence sequence = sequenceWith(1.0, {LightFunction::MarkingLight});
    sequence.settings.markingFlashes = 1;
    addStanding(sequence, UserKind::Pedestrian, 60, -3.5);
    addStanding(sequence, UserKind::Pedestrian, 200, 20);
    const std::vector<Moment> moments = momentsOf(rowDesign(), sequence);
    EXPECT_THAT(litSpots(moments[0]), ElementsAre(4));
    EXPECT_THAT(litSpots(moments[15]), ElementsAre());
    EXPECT_THAT(litSpots(moments[35]), ElementsAre(4));
}

TEST(SignDimming, LowersOnlyTheLightOnTheSign) {
    Sequence sequence = sequenceWith(0.0, {LightFunction::GlareFree, LightFunction::Signs});
    addStanding(sequence, UserKind::Sign, 100, -4.5);
    const Design design = rowDesign();
    const DesignLevels dimmed = momentsOf(design, sequence)[0].levels;
    const auto share = [&](const glm::dvec3& point) {
        return oracle::lux(design, dimmed, LampChoice::Both, point, {-1, 0, 0}) /
               oracle::lux(design, levelsOf(design, 1), LampChoice::Both, point, {-1, 0, 0});
    };
    EXPECT_NEAR(share({100, -4.5, 2.4}), 0.25, 0.03);
    EXPECT_NEAR(share({100, 4.5, 2.4}), 1.0, 1e-6);
}

TEST(SignDimming, AlsoLowersAPlainHighBeam) {
    Sequence sequence = sequenceWith(0.0, {LightFunction::Signs});
    sequence.cues[0].name = "high";
    addStanding(sequence, UserKind::Sign, 100, -4.5);
    const Design design = rowDesign();
    const auto luxAt = [&](const DesignLevels& levels) {
        return oracle::lux(design, levels, LampChoice::Both, {100, -4.5, 2.4}, {-1, 0, 0});
    };
    EXPECT_NEAR(luxAt(momentsOf(design, sequence)[0].levels) / luxAt(levelsOf(design, 1)), 0.25, 0.03);
}

TEST(EscapePath, LeadsAroundAnObstacleOnTheSideThatIsFree) {
    Sequence sequence = sequenceWith(0.0, {LightFunction::Escape});
    addStanding(sequence, UserKind::Obstacle, 70, 0);
    const Moment free = momentsOf(rowDesign(), sequence)[0];
    ASSERT_FALSE(free.escapePath.empty());
    EXPECT_GT(free.escapePath.back().y, 0.7 + 0.9); // Half the obstacle and half our car.
    EXPECT_THAT(litSpots(free), ::testing::AllOf(::testing::Contains(-1), ::testing::Each(::testing::Le(0))));
    addStanding(sequence, UserKind::Oncoming, 150, 3.5);
    EXPECT_LT(momentsOf(rowDesign(), sequence)[0].escapePath.back().y, -1.6);
    sequence.users[0].path = {{0.0, 70, -4}};
    EXPECT_TRUE(momentsOf(rowDesign(), sequence)[0].escapePath.empty());
}

class RealCamera : public ::testing::Test {
protected:
    /// What it reports at each tick, of a road user that is there from 0.2 s on.
    std::vector<std::vector<Detection>> watch(double x, double y, double sideways = 0.0) {
        Sequence sequence = sequenceWith(20.0);
        sequence.users = {{.anchor = Anchor::OnCar, .path = {{0.2, x, y}, {20.2, x, y + 20 * sideways}}}};
        const Journey journey(sequence);
        CameraState state;
        std::vector<std::vector<Detection>> reports;
        reports.reserve(sequence.tickCount());
        for (std::size_t tick = 0; tick < sequence.tickCount(); ++tick) {
            reports.push_back(observe(state, camera, journey.at(tick)));
        }
        return reports;
    }

    CameraSettings camera{.kind = CameraKind::Real, .noise = 0.0, .dropouts = 0.0};
};

TEST_F(RealCamera, ReportsLateAndThenPredictsTheLatencyAway) {
    const auto reports = watch(100, 0, 2.0);
    EXPECT_TRUE(reports[14].empty());
    EXPECT_NEAR(reports[15].at(0).user.position.y, 0.0, 1e-9);
    EXPECT_NEAR(reports[60].at(0).user.position.y, 2.0, 1e-6);
}

TEST_F(RealCamera, SeesOnlyItsFieldAndRange) {
    EXPECT_EQ(watch(100, 40).back().size(), 1U);
    EXPECT_TRUE(watch(100, 50).back().empty());
    EXPECT_TRUE(watch(700, 0).back().empty());
}

TEST_F(RealCamera, CoastsThroughDropouts) {
    camera.dropouts = 40;
    const auto reports = watch(100, 0);
    EXPECT_TRUE(std::ranges::none_of(std::span(reports).subspan(40), &std::vector<Detection>::empty));
    camera.dropouts = 100;
    EXPECT_TRUE(watch(100, 0).back().empty());
}

TEST_F(RealCamera, ItsNoiseIsSeededAndSmoothed) {
    camera = {.kind = CameraKind::Real, .frameRate = 50, .latency = 0, .noise = 0.5, .dropouts = 0};
    const auto reports = watch(98.5, 0);
    double squares = 0.0;
    for (const std::vector<Detection>& report : std::span(reports).last(900)) {
        squares += std::pow(std::atan(report.at(0).user.position.y / 100.0) * 180 / std::numbers::pi, 2);
    }
    // An alpha-beta filter passes (2 a^2 + 2 b - 3 a b) / (a (4 - 2 a - b)) of the variance.
    constexpr double a = 11.0 / 21.0;
    constexpr double b = 1.0 / 7.0;
    EXPECT_NEAR(std::sqrt(squares / 900),
                0.5 * std::sqrt((2 * a * a + 2 * b - 3 * a * b) / (a * (4 - 2 * a - b))), 0.04);
    EXPECT_EQ(watch(98.5, 0).back()[0].user, reports.back()[0].user);
    camera.seed = 2;
    EXPECT_NE(watch(98.5, 0).back()[0].user, reports.back()[0].user);
}

TEST_F(RealCamera, GlareIsJudgedWhereTheDriverTrulyIs) {
    Sequence sequence = sequenceWith(1.0, {LightFunction::GlareFree});
    sequence.settings.camera = camera;
    sequence.users = {{.anchor = Anchor::OnCar, .path = {{0.2, 100, 0}, {1.0, 100, 0}}}};
    const Tally tally = valueOf(valueOf(Sequencer::make(rowDesign(), sequence)).play());
    EXPECT_EQ(tally.ticksOverLimit, 5U); // The 100 ms until the first picture arrives.
}

} // namespace
} // namespace beamwright::test
