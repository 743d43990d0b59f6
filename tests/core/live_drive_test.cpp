#include "core/analysis/probe.h"
#include "core/drive/drive_script.h"
#include "core/road/built_in_roads.h"
#include "tests/support/lamps.h"
#include "tests/support/roads.h"
#include "tests/support/sequences.h"

#include <glm/geometric.hpp>

#include <random>

namespace beamwright::test {
namespace {

SharedNetwork climbOf(double grade) {
    return networkOf({.length = 2000.0,
                      .more = R"(<elevationProfile><elevation s="0" a="0" b=")" + std::to_string(grade) +
                              "\"/></elevationProfile>"});
}

/// Hands the wheel over at that speed in km/h.
void takeTheWheel(LiveDrive& drive, DrivePlan plan, double speed) {
    plan.settings.speed = speed;
    valueOf(drive.follow(plan));
    plan.settings.control = Control::Manual;
    valueOf(drive.follow(plan));
}

TEST(SingleTrackModel, CornersAsItsSteadyStateFormulaSays) {
    constexpr double wheelbase = 2.8;
    SingleTrack car;
    for (int tick = 0; tick < 200; ++tick) {
        car.speed = 25.0;
        car.advance({.steering = 0.1}, 0.0, wheelbase, tickSeconds);
    }
    // r = v delta / (l + K v^2), with K = m (l_r / c_f - l_f / c_r) / l.
    const double understeer = 1500.0 * (1.54 / 80'000.0 - 1.26 / 100'000.0) / wheelbase;
    EXPECT_NEAR(car.yawRate / (25.0 * car.wheels / (wheelbase + understeer * 625.0)), 1.0, 0.005);
}

TEST(SingleTrackModel, StaysFiniteAndWithinItsGripWhateverTheDriverDoes) {
    std::minstd_rand random(84);
    std::uniform_real_distribution share(0.0, 1.0);
    SingleTrack car;
    for (int spell = 0; spell < 300; ++spell) {
        const Controls controls{2.0 * share(random) - 1.0, share(random), spell % 7 == 0 ? share(random) : 0.0};
        for (int tick = 0; tick < 40; ++tick) {
            ASSERT_LE(std::abs(car.advance(controls, 0.0, 2.8, tickSeconds)), 9.81);
            ASSERT_LE(std::abs(car.drift), 0.5 * car.speed + 1e-9);
        }
    }
}

TEST(LiveDriving, BrakingDipsTheNoseAndStopsWithinItsGrip) {
    LiveDrive drive;
    takeTheWheel(drive, emptyRoadPlan(rowDesign(), climbOf(0.0)), 108.0);
    driveFor(drive, 2.0, {.brake = 1.0});
    EXPECT_NEAR(drive.situation().pitch.value, -0.9 * 2.0, 0.01);
    EXPECT_EQ(drive.moments().front().tilt(), drive.situation().pitch);
    driveFor(drive, 4.0, {.brake = 1.0});
    // v^2 / (2 mu g), less the little that air and tyres add.
    EXPECT_THAT(drive.situation().distance / (900.0 / (2.0 * 0.9 * 9.81)),
                ::testing::AllOf(::testing::Gt(0.96), ::testing::Lt(1.0)));
    EXPECT_NEAR(drive.situation().pitch.value, 0.0, 0.01);
}

TEST(LiveDriving, ByHandTheCarFollowsTheSlopeAndFeelsIt) {
    std::array<double, 2> speeds{};
    for (const std::size_t climbs : {0U, 1U}) {
        LiveDrive drive;
        const double grade = 0.1 * static_cast<double>(climbs);
        takeTheWheel(drive, emptyRoadPlan(rowDesign(), climbOf(grade)), 36.0);
        driveFor(drive, 0.5); // Until the rear wheels are on the road too.
        const double before = drive.situation().speed;
        driveFor(drive, 2.0);
        const Pose& pose = drive.situation().pose;
        EXPECT_NEAR(pose.position.z, grade * pose.position.x, 1e-6);
        EXPECT_NEAR(pose.parentFromLocal[0].z, std::sin(std::atan(grade)), 1e-6);
        speeds.at(climbs) = (drive.situation().speed - before) / 3.6;
    }
    EXPECT_NEAR(speeds[0] - speeds[1], 2.0 * 9.81 * std::sin(std::atan(0.1)), 0.03);
}

TEST(LiveDriving, TheBeamAndTheDesignChangeWithoutStopping) {
    DrivePlan plan = emptyRoadPlan(rowDesign(), climbOf(0.0));
    plan.settings.speed = 72.0;
    LiveDrive drive;
    valueOf(drive.follow(plan));
    driveFor(drive, 1.0);
    EXPECT_EQ(drive.moments()[0].levels.left[11], 1.0F);
    plan.settings.beam = DriveBeam::Low;
    plan.designs.push_back(designWith({uniform(5.0)}));
    valueOf(drive.follow(plan));
    driveFor(drive, 1.0);
    EXPECT_NEAR(drive.situation().distance, 40.0, 1e-9);
    EXPECT_EQ(drive.moments()[0].levels.left[11], 0.0F);
    EXPECT_EQ(drive.moments().at(1).levels.left.size(), 1U);
}

TEST(LiveDriving, ASequenceGivesTheLevelsThatItGivesOnItsTimeline) {
    Sequence sequence = sequenceWith(2.0, {LightFunction::GlareFree});
    sequence.users = {
        {"car", UserKind::Oncoming, Anchor::OnRoad, true, {{0.0, 200.0, 3.5}, {2.0, 150.0, 3.5}}}};
    LiveDrive drive;
    valueOf(drive.follow({{.control = Control::Scripted}, sequence, {rowDesign()}}));
    for (const Moment& expected : momentsOf(rowDesign(), sequence)) {
        ASSERT_TRUE(drive.moments()[0] == expected) << expected.situation.tick;
        valueOf(drive.step());
    }
    EXPECT_EQ(drive.situation().tick, 0U);
}

TEST(LiveDriving, ARecordingPlaysBackWhereTheCarWasAndWhatItMet) {
    DrivePlan plan{{.route = builtInRoute(BuiltInRoad::Country), .traffic = Traffic::Busy}, {}, {rowDesign()}};
    LiveDrive drive;
    takeTheWheel(drive, plan, 80.0);
    driveFor(drive, 2.0, {.throttle = 0.2});
    drive.startRecording();
    driveFor(drive, 1.5, {.steering = 0.1, .throttle = 0.5});
    plan.settings = {.route = plan.settings.route,
                     .traffic = Traffic::Busy,
                     .control = Control::Manual,
                     .beam = DriveBeam::Low};
    valueOf(drive.follow(plan));
    driveFor(drive, 1.5, {.steering = -0.1, .brake = 0.3});
    drive.stopRecording();
    const Sequence recorded = valueOf(drive.takeRecording());
    const std::vector<Moment> played = momentsOf(rowDesign(), recorded);
    ASSERT_EQ(played.size(), 151U);
    const Situation& live = drive.situation();
    const Situation& replayed = played.back().situation;
    EXPECT_GT(live.offset, 0.5);
    EXPECT_LT(glm::distance(replayed.pose.position, live.pose.position), 0.05);
    EXPECT_NEAR(replayed.pitch.value, live.pitch.value, 0.011);
    ASSERT_EQ(replayed.users.size(), live.users.size());
    EXPECT_NEAR(glm::length(replayed.users.at(0).position), glm::length(live.users[0].position), 0.05);
    EXPECT_GT(played[74].kept.value, 0.0);
    EXPECT_EQ(played[75].kept.value, 0.0);
    EXPECT_LT(recorded.keys(CarTrack::Offset).size(), 40U);
}

TEST(LiveDriving, ARecordingCutsAnEasedPathWithoutMovingIt) {
    Sequence sequence = sequenceWith(4.0, {});
    sequence.users = {{"car",
                       UserKind::Oncoming,
                       Anchor::OnCar,
                       true,
                       {{0.0, 300.0, 3.5, Easing::Eased},
                        {1.5, 200.0, 3.5, Easing::Eased},
                        {2.0, 150.0, 3.5, Easing::Eased},
                        {4.0, 50.0, 3.5}}}};
    LiveDrive drive;
    valueOf(drive.follow({{.control = Control::Scripted}, sequence, {rowDesign()}}));
    driveFor(drive, 1.0);
    drive.startRecording();
    driveFor(drive, 2.0);
    drive.stopRecording();
    const Sequence recorded = valueOf(drive.takeRecording());
    for (std::size_t tick = 0; tick <= 100; ++tick) {
        EXPECT_NEAR(placeAt(recorded.users.at(0), timeOfTick(tick)).x,
                    placeAt(sequence.users[0], timeOfTick(tick + 50)).x, 1e-3)
            << tick;
    }
}

TEST(LiveDriving, AListGoesOnFromWhereItIsWhenTheSwitchComesBack) {
    const Design design = withBothBeams(designWith({uniform(1.0)}), {});
    Sequence sequence = sequenceWith(3.0, {});
    sequence.cues = {{0.0, "list", 0.0,
                      std::make_shared<const Recording>(
                          Recording{{1, 1}, {0.0, 1.0, 2.0}, {0.25F, 0.0F, 0.5F, 0.0F, 0.75F, 0.0F}})}};
    const std::array<BeamSwitch, 3> switches{{{0.0}, {0.5, DriveBeam::High}, {1.5}}};
    const std::vector<Moment> played = momentsOf(design, withSwitches(sequence, switches));
    EXPECT_EQ(played.at(74).levels.left[0], 1.0F);
    EXPECT_EQ(played.at(75).levels.left[0], 0.5F);
    EXPECT_EQ(played.at(99).levels.left[0], 0.5F);
    EXPECT_EQ(played.at(100).levels.left[0], 0.75F);
}

TEST(LiveDriving, AProbeBehindSomethingReadsOnlyTheLampThatSeesIt) {
    DrivePlan plan = emptyRoadPlan(designWith({uniform(1000.0)}), climbOf(0.0));
    // A board of 1 x 1 m, straight ahead of the left lamp.
    plan.settings.props = {{.along = 10.0, .left = 0.7, .scale = 2.0}};
    LiveDrive drive;
    valueOf(drive.follow(plan));
    Stagehand stagehand;
    const DriveStage& stage = stagehand.stageOf(drive);
    const auto luxAt = [&](const glm::dvec3& point) {
        return illuminanceAmong(*stage.scene, stage.ours[0].inSpace, {point}).value;
    };
    const auto fromOneLamp = [](double x, double y, double z) {
        return 1000.0 * x / std::pow(x * x + y * y + z * z, 1.5);
    };
    EXPECT_EQ(luxAt({10.5, 0.7, 0.65}), 0.0);
    EXPECT_NEAR(luxAt({40.0, 0.7, 0.65}), fromOneLamp(40.0, 1.4, 0.0), 1e-9);
    EXPECT_NEAR(luxAt({10.0, 0.7, 0.65}), fromOneLamp(10.0, 0.0, 0.0) + fromOneLamp(10.0, 1.4, 0.0), 1e-9);
    EXPECT_NEAR(luxAt({200.0, -0.7, 0.0}), fromOneLamp(200.0, 0.0, 0.65), 1e-9);
}

TEST(LiveDriving, OtherCarsShineWithTheDesignThatTheyAreGiven) {
    const Beam theirs = fullyLit(designWith({uniform(400.0)}), LampChoice::Both).inSpace;
    const std::array users{Sighting{.position = {100.1, 0.0, 0.0}}};
    EXPECT_NEAR(illuminanceAt(trafficBeams(users, {}, theirs), {{0.0, 0.0, 0.65}, {1.0, 0.0, 0.0}}).value,
                2.0 * 400.0 / 1e4, 1e-5);
}

TEST(LightColour, LiesOnThePlanckianLocusAndKeepsLuminance) {
    // CIE illuminant A, and the black body of 6500 K.
    EXPECT_LT(glm::distance(chromaticityAt(2856.0), {0.44757, 0.40745}), 5e-4);
    EXPECT_LT(glm::distance(chromaticityAt(6500.0), {0.3135, 0.3236}), 5e-4);
    const glm::vec3 halogen = lightColourAt(3200.0);
    EXPECT_NEAR(0.2126 * halogen.r + 0.7152 * halogen.g + 0.0722 * halogen.b, 1.0, 1e-6);
    EXPECT_GT(halogen.r, 2.0F * halogen.b);
}

} // namespace
} // namespace beamwright::test
