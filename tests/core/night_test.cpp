#include "core/analysis/probe.h"
#include "core/drive/drive_cameras.h"
#include "core/formats/luminaire_reader.h"
#include "core/night/amplifier.h"
#include "core/night/head_pose.h"
#include "core/night/night_table.h"
#include "core/night/precipitation.h"
#include "core/project/examples.h"
#include "core/project/project_drive.h"
#include "core/things/room.h"
#include "tests/support/lamps.h"
#include "tests/support/roads.h"

#include <glm/geometric.hpp>

namespace beamwright::test {
namespace {

using ::testing::HasSubstr;

Lighting leftLampIn(const Weather& weather, const SharedDistribution& light = uniform(10'000.0)) {
    Lighting lighting = fullyLit(designWith({light}), LampChoice::Left);
    lighting.inSpace.weather = weather;
    return lighting;
}

TEST(Night, FogLetsFivePercentThroughAtItsVisibilityAndLeavesCandelaAlone) {
    const Lighting lighting = leftLampIn({.visibility = 80.0});
    for (const auto& [metres, share] : {std::pair(80.0, 0.05), {40.0, std::sqrt(0.05)}, {160.0, 0.0025}}) {
        EXPECT_NEAR(measure(lighting, Sensor{{metres, 0.7, 0.65}}) * metres * metres / 10'000.0, share, 1e-7);
    }
    EXPECT_NEAR(measure(lighting, at(0, 0)), 10'000.0, 1e-3);
}

TEST(Night, AWetRoadMirrorsTheLightFromBelowTheCutOffIntoAnEye) {
    const auto lowBeam = sampled(makeGrid(Axis::even(-10, 1, 21), Axis::even(-10, 1, 21)),
                                 [](double /*h*/, double v) { return v < -0.5 ? 10'000.0 : 400.0; });
    const Sensor eye{{50.0, 0.7, 1.35}};
    // The image lies 2 m under the eye, so the light grazes the road at a sine of 0.03997, and Schlick gives
    // 0.8192.
    const double mirrored = 0.25 * 0.8192 * 10'000.0 * 50.0 / std::pow(2504.0, 1.5);
    const Lighting wet = leftLampIn({.wetness = 100.0}, lowBeam);
    EXPECT_NEAR(measure(wet, eye) - measure(leftLampIn({}, lowBeam), eye), mirrored, 1e-4);
    ASSERT_EQ(contributionsAt(wet, eye).size(), 1U);
    EXPECT_NEAR(contributionsAt(wet, eye)[0].value, measure(wet, eye), 1e-9);
    EXPECT_EQ(measure(wet, Sensor{{30.0, 0.0, 0.0}}),
              measure(leftLampIn({}, lowBeam), Sensor{{30.0, 0.0, 0.0}}));
}

TEST(Night, TheShareOfLitWindowsFollowsThePapersHours) {
    for (const auto& [hour, share] :
         {std::pair(0.0, 0.2), {18.0, 0.5}, {19.0, 0.75}, {20.0, 1.0}, {24.0, 0.2}}) {
        EXPECT_NEAR(litShareAt(hour), share, 1e-12) << hour;
    }
}

TEST(Night, RoomsHaveTheirWallsAtMinimaOfTheCurtainFunction) {
    const auto f = [](double x) { return std::cos(2.0 * (std::sin(5.0 * x) + std::sin(2.0 * x))); };
    const std::vector<glm::vec2> walls = wallsAround(100);
    for (std::size_t part = 0; part < walls.size(); ++part) {
        EXPECT_TRUE((Bounds{walls[part].x, walls[part].y}.contains(0.02 * std::numbers::pi *
                                                                   (static_cast<double>(part) + 0.5))));
        for (const double wall : {walls[part].x, walls[part].y}) {
            EXPECT_LT(f(wall), std::min({f(wall - 0.005), f(wall + 0.005), -0.5}));
        }
    }
}

TEST(Night, AmplificationFollowsFigure2OfItsPaper) {
    const Amplifier eye{{}, {{0, 0, 0}, {1, 0, 0}}};
    // (5 + 5 D + 6 A) / 5
    EXPECT_NEAR(eye.ofSpot({{50, 0.5, 0}, {-1, 0, 0}}), 16.0 / 5.0, 1e-12);
    EXPECT_NEAR(eye.ofSpot({{50, 5.5, 0}, {-1, 0, 0}}), 13.5 / 5.0, 1e-12);
    EXPECT_NEAR(eye.ofSpot({{50, 0, 0}, {1, 0, 0}}), 1.0, 1e-12);
    EXPECT_NEAR(eye.ofDirectional({-0.5, 0, -std::sqrt(0.75)}), 8.0 / 5.0, 1e-12);
    EXPECT_NEAR(eye.ofDirectional({1, 0, 0}), 1.0, 1e-12);
    EXPECT_NEAR(eye.ofPositional({30, 0, 0}), 2.0, 1e-12);
    EXPECT_NEAR(eye.ofPositional({30, 0, 7.75}), 1.25, 1e-12);
    EXPECT_NEAR(eye.ofPositional({-30, 0, 0}), 1.0, 1e-12);
}

TEST(Night, TheEyeAdaptsExponentiallyWhateverTheFrameRate) {
    for (const int frames : {2, 50}) {
        Adaptation eye;
        eye.see(0.1, 5.0, 2.0);
        for (int frame = 1; frame <= frames; ++frame) {
            eye.see(1.1, 5.0 + 2.0 * frame / frames, 2.0);
        }
        EXPECT_NEAR(eye.luminance(), 1.1 - 1.0 / std::numbers::e, 1e-12);
        EXPECT_NEAR(eye.greyLevel({.key = 0.18}, 3.0), eye.luminance() / 0.18, 1e-12);
        EXPECT_EQ(eye.greyLevel({.key = 0.25, .lockedAt = 2.0}, 3.0), 8.0);
        EXPECT_EQ(eye.greyLevel({.adapts = false}, 3.0), 3.0);
        eye.see(4.0, 0.0, 2.0);
        EXPECT_EQ(eye.luminance(), 4.0);
    }
}

TEST(Night, TheVeilIsThatOfStilesAndHolladay) {
    const Ray gaze{{50.0, 0.7 + 50.0 * std::tan(4.0 * radiansPerDegree), 0.65}, {-1, 0, 0}};
    const double lux = 10'000.0 / 2500.0 * std::pow(std::cos(4.0 * radiansPerDegree), 3.0);
    EXPECT_NEAR(veilingLuminance({}, leftLampIn({}).inSpace, gaze), 10.0 * lux / 16.0, 1e-6);
}

TEST(Night, OurLampDimsForTheOncomingDriverWhenTheGapReachesHim) {
    Project project = hd84Example();
    project.drive = {.sequence = "oncoming", .control = Control::Scripted, .camera = DriveCamera::Oncoming};
    const auto luxAtHisEye = [&](DriveBeam beam) {
        project.drive.beam = beam;
        LiveDrive drive;
        valueOf(drive.follow(drivePlanOf(project, project.designs[0], LampChoice::Both)));
        driveFor(drive, 4.0);
        Stagehand stagehand;
        const DriveStage& stage = stagehand.stageOf(drive);
        const std::vector<SeenLamp> lamps = headlampsSeenFrom(stage.viewpoint.eye, stage.ours[0].inSpace);
        const double lux = lamps.at(0).atTheEye.value + lamps.at(1).atTheEye.value;
        EXPECT_NEAR(lux / illuminanceAt(stage.ours[0].inSpace, {stage.viewpoint.eye}).value, 1.0, 0.01);
        return lux;
    };
    EXPECT_GT(luxAtHisEye(DriveBeam::High), 5.0 * luxAtHisEye(DriveBeam::Adaptive));
}

TEST(Night, AHeadTrackerTurnsAndMovesBothEyes) {
    const auto datagramOf = [](const std::array<double, 6>& numbers) {
        return std::string(reinterpret_cast<const char*>(numbers.data()), sizeof(numbers));
    };
    const Pose head = valueOf(readHeadPose(datagramOf({10, 5, -20, 90, 0, 0})));
    const std::vector<Pane> eyes =
        panesOf({{}, {0, 0, 1}, {}}, {.eyeDistance = Metres{0.06}, .head = head}, 2.0);
    ASSERT_EQ(eyes.size(), 2U);
    EXPECT_LT(glm::distance(eyes[0].camera.forward, glm::dvec3(0, -1, 0)), 1e-12);
    EXPECT_LT(glm::distance(eyes[0].camera.eye, glm::dvec3(0.23, -0.1, 1.05)), 1e-12);
    EXPECT_LT(glm::distance(eyes[1].camera.eye, glm::dvec3(0.17, -0.1, 1.05)), 1e-12);
    EXPECT_FALSE(readHeadPose(datagramOf({0, 0, 0, std::nan(""), 0, 0})));
    EXPECT_FALSE(readHeadPose(datagramOf({}) + "x"));
    EXPECT_FALSE(readHeadPose(""));
}

TEST(Night, SnowIsLitByTheBeamAndRepeatsFromItsSeed) {
    const Beam beam = leftLampIn({.snow = 1.0}).inSpace;
    const auto flakes = [&](double seed) {
        return particlesAhead({.eye = {0, 0.7, 0.65}}, {.time = 3.0, .seed = seed}, beam, {}, {});
    };
    ASSERT_GT(flakes(1).size(), 1000U);
    EXPECT_EQ(flakes(1).front().position, flakes(1).front().position);
    EXPECT_NE(flakes(1).front().position, flakes(2).front().position);
    const std::vector<Particle> all = flakes(1);
    const auto perLux = [](const Particle& flake) {
        return flake.luminance.g * std::pow(glm::distance(flake.position, {0, 0.7, 0.65}), 2.0);
    };
    for (const Particle& flake : all) {
        ASSERT_NEAR(perLux(flake) / perLux(all.front()), 1.0, 1e-4);
    }
    EXPECT_TRUE(particlesAhead({}, {}, leftLampIn({}).inSpace, {}, {}).empty());
}

TEST(Night, AStreetLampsPhotometryIsTurnedTowardTheRoad) {
    const Scratch scratch;
    // Planes at C 0, 90, 180, 270 and 360, each at gamma 0, 45 and 90.
    const std::string ies =
        "IESNA:LM-63-2002\nTILT=NONE\n1 -1 1 3 5 1 2 0 0 0\n1 1 50\n0 45 90\n0 90 180 270 360\n"
        "500 800 0\n500 2000 0\n500 700 0\n500 100 0\n500 800 0\n";
    const SharedLuminaire lamp = valueOf(readLuminaire(scratch.write("lantern.ies", ies), unexpectedWarning));
    EXPECT_EQ(lamp->name, "lantern");
    EXPECT_NEAR(lamp->intensityToward({0, 0, -1}), 500.0, 0.01);
    EXPECT_NEAR(lamp->intensityToward({1, 0, -1}), 2000.0, 0.01);
    EXPECT_NEAR(lamp->intensityToward({0, 1, -1}), 700.0, 0.01);
    EXPECT_NEAR(lamp->intensityToward({-1, 0, -1}), 100.0, 0.01);
    EXPECT_FALSE(lamp->shinesUpward());
    EXPECT_THAT(errorOf(readLuminaire(scratch.write("grid.csv", gridText(*unevenGrid(), lowBeamLike)),
                                      unexpectedWarning)),
                HasSubstr("grid.csv: a street lamp needs photometry of type C"));
}

TEST(Night, TheBuiltInStreetLampLightsTheRoadAndNotTheSky) {
    EXPECT_THAT(usualStreetLight()->intensityToward({0, 0, -1}) / 64.0,
                ::testing::AllOf(::testing::Gt(10.0), ::testing::Lt(30.0)));
    EXPECT_EQ(usualStreetLight()->intensityToward({0, 0, 1}), 0.0);
    EXPECT_FALSE(usualStreetLight()->shinesUpward());
}

TEST(Night, SettingsComeFromText) {
    Night night;
    Vision vision;
    valueOf(applyNightSetting(night, vision, "hour", "18"));
    valueOf(applyNightSetting(night, vision, "bloom", "off"));
    EXPECT_EQ(night, Night{.hour = 18.0});
    EXPECT_EQ(vision, Vision{.bloom = false});
    EXPECT_EQ(errorOf(applyNightSetting(night, vision, "hour", "25")),
              "hour: expected a number from 0 to 24, but found \"25\".");
    EXPECT_THAT(errorOf(applyNightSetting(night, vision, "moon", "on")),
                HasSubstr("Choose from visibility_m, "));
}

} // namespace
} // namespace beamwright::test
