#include "core/drive/drive_cameras.h"
#include "core/project/examples.h"
#include "core/project/project_drive.h"
#include "core/scene/shapes.h"
#include "render/frame/drive_frame.h"
#include "tests/render/night_fixture.h"
#include "tests/support/lamps.h"
#include "tests/support/roads.h"

#include <numeric>
#include <set>

namespace beamwright::test {
namespace {

using Seeing = NightFrame;

TEST_F(Seeing, TheLogAverageIsThatOfEquation2AtAnySize) {
    for (const PixelSize size : {PixelSize{1, 1}, {64, 64}, {333, 187}}) {
        Scene scene = floorOf({.reflectance = {0.6F, 0.3F, 0.1F}});
        scene.lights = {PointLight{{6, 1, 2}, Candela{900}}};
        look(scene, {0, 0, 2}, {1, 0, -0.2}, 0.6, size);
        const auto [red, green, blue] = valueOf(viewport.luminance());
        double sum = 0.0;
        for (std::size_t i = 0; i < size.count(); ++i) {
            sum += std::log(0.05 + 0.2125 * red.values[i] + 0.7154 * green.values[i] + 0.0721 * blue.values[i]);
        }
        EXPECT_NEAR(valueOf(viewport.logAverage()) / std::exp(sum / static_cast<double>(size.count())), 1.0,
                    1e-3);
    }
}

TEST_F(Seeing, TheCurveIsReinhardsExtendedOne) {
    look(skyOf(6.0), {}, {1, 0, 0}, 0.1, {4, 4});
    // Key 0.18 and white point 2, with L = 0.18 x 6 / adapted and L (1 + L / 4) / (1 + L).
    for (const auto& [adapted, shown] :
         {std::pair(6.0, 0.15941), {1.08, 0.625}, {0.54, 1.0}, {0.1, 1.0}, {108.0, 0.009926}}) {
        const NaturalLook natural{adapted / 0.18, 2.0};
        const Picture picture = valueOf(viewport.show(natural));
        EXPECT_NEAR(shownAt(picture, 1, 1).g / shown, 1.0, shown < 0.1 ? 0.04 : 0.01);
        EXPECT_NEAR(picture.pixels[0] & 0xFFU, toneTable(natural, {5.999, 6.001})[128] & 0xFFU, 1.0);
    }
}

TEST_F(Seeing, ALampGivesTheEyeItsLuxAtAnyDistanceUnlessItIsHidden) {
    const auto luxInThePicture = [&] {
        const Field field = luminances();
        return std::accumulate(field.values.begin(), field.values.end(), 0.0) * 1e-6;
    };
    for (const double distance : {8.0, 60.0, 400.0}) {
        frame.headlamps = {{{distance, 0.01, 0.02}, Lux{0.4}}};
        look({}, {}, {1, 0, 0}, 0.05, {100, 100});
        EXPECT_NEAR(luxInThePicture(), 0.4, 0.016) << distance;
    }
    frame.beam.weather.visibility = 400.0;
    look({}, {}, {1, 0, 0}, 0.05, {100, 100});
    EXPECT_NEAR(luxInThePicture(), 0.02, 0.001);
    Mesh wall;
    addBox(wall, {100, -1, -1}, {101, 1, 1});
    look({{{makeShape({wall})}}}, {}, {1, 0, 0}, 0.05, {100, 100});
    EXPECT_EQ(luxInThePicture(), 0.0);
}

TEST_F(Seeing, FourDiagonalStreaksFadeAsEquation5Says) {
    // 10 x 0.1 lx at a grey level of 1 makes them 3 deg long, which is 100 pixels.
    frame.headlamps = {{{100, 0, 0}, Lux{0.1}}};
    look({}, {}, {1, 0, 0}, 100.5 * 0.03 * radiansPerDegree, {201, 201});
    const Picture picture = valueOf(viewport.show(NaturalLook{.white = 1.0, .streaks = true}));
    for (const int step : {10, 35, 60}) {
        for (const auto& [across, down] : {std::pair(1, 1), {1, -1}, {-1, 1}, {-1, -1}}) {
            EXPECT_NEAR(shownAt(picture, 100 + across * step, 100 + down * step).g,
                        0.3 * (1.0 - std::numbers::sqrt2 * step / 100.0), 0.004);
        }
        EXPECT_EQ(shownAt(picture, 100 + step, 100).g, 0.0);
    }
    EXPECT_EQ(shownAt(picture, 175, 175).g, 0.0);
    EXPECT_EQ(
        shownAt(valueOf(viewport.show(NaturalLook{.greyLevel = 1e6, .white = 1.0, .streaks = true})), 102, 102)
            .g,
        0.0);
}

TEST_F(Seeing, AHaloFallsWithTheCubeOfTheAngle) {
    frame.headlamps = {{{100, 0, 0}, Lux{0.1}}};
    look({}, {}, {1, 0, 0}, 100.5 * 0.03 * radiansPerDegree, {201, 201});
    const Picture picture = valueOf(viewport.show(NaturalLook{.white = 1.0, .bloom = true}));
    EXPECT_NEAR(shownAt(picture, 150, 100).g, 1.0 / std::pow(1.5, 3.0), 0.01);
    EXPECT_NEAR(shownAt(picture, 100, 0).g, 1.0 / 27.0, 0.003);
}

TEST_F(Seeing, OnlyABrightSurfaceBlooms) {
    Scene scene = floorOf({.reflectance = glm::dvec3(grey)});
    scene.lights = {DirectionalLight{{0, 0, 1}, Lux{20.0 * std::numbers::pi / grey}}};
    look(scene, {0, 0, 1}, {1, 0, 0}, 0.5, {400, 400});
    const auto overTheHorizon = [&](double greyLevel, int row) {
        return shownAt(valueOf(viewport.show(NaturalLook{.greyLevel = greyLevel, .bloom = true})), 200, row).g;
    };
    EXPECT_GT(overTheHorizon(2.0, 196), 0.1);
    EXPECT_EQ(overTheHorizon(2.0, 160), 0.0);
    EXPECT_EQ(overTheHorizon(25.0, 196), 0.0);
}

TEST_F(Seeing, EachKindOfLightIsAmplifiedAsItsPaperSays) {
    const glm::dvec3 eye(0, 0, 3);
    const auto gain = [&](const Scene& scene, const Ray& gaze) {
        look(scene, eye, {4, 0, -3}, 0.01, {3, 3});
        const NaturalLook natural{
            .greyLevel = 4.0 * luminances().at(1, 1), .white = 1.0, .amplifier = Amplifier{{}, gaze}};
        return 4.0 * shownAt(valueOf(viewport.show(natural)), 1, 1).g;
    };
    const auto under = [](const StandardLight& light) {
        Scene scene = floorOf({});
        scene.lights = {light};
        return scene;
    };
    const Ray ahead{eye, {1, 0, 0}};
    EXPECT_NEAR(gain(under(DirectionalLight{{3, 0, 4}, Lux{1}}), ahead), (5.0 + 6.0 * 0.6) / 5.0, 0.03);
    EXPECT_NEAR(gain(under(PointLight{{9, 0, 8.5}, Candela{100}}), ahead), (5.0 + 5.0 * 0.5) / 5.0, 0.03);
    EXPECT_NEAR(gain(under(SpotLight{{{9, 0, 3}, Candela{100}}, {-1, 0, 0}, {60}, {70}}), ahead), 16.0 / 5.0,
                0.03);
    Scene street = floorOf({});
    street.lamps = {{{{9, 0, 8.5}}, usualStreetLight()}};
    EXPECT_NEAR(gain(street, ahead), 1.5, 0.03);
    frame.beam = fullyLit(designWith({uniform(1000.0)}), LampChoice::Left).inSpace;
    EXPECT_NEAR(gain(floorOf({}), {{40, 0.7, 1.2}, {-1, 0, 0}}), 16.0 / 5.0, 0.03);
}

TEST_F(Seeing, AConeShowsABeamInEmptyAir) {
    frame.beam =
        fullyLit(designWith({sampled(unevenGrid(), spot(50'000, 0, 0, 4, 2))}), LampChoice::Left).inSpace;
    look({}, {15, -20, 0.65}, {0, 1, 0}, 0.3, {90, 90});
    EXPECT_EQ(shownAt(valueOf(viewport.show(NaturalLook{0.1})), 45, 45).g, 0.0);
    const Picture picture = valueOf(viewport.show(NaturalLook{.greyLevel = 0.1, .cones = true}));
    EXPECT_GT(shownAt(picture, 45, 45).g, 0.1);
    EXPECT_EQ(shownAt(picture, 45, 5).g, 0.0);
}

class Town : public NightFrame {
protected:
    void lightAt(double time, const Weather& weather) {
        Project project = hd84Example();
        project.drive = {.sequence = "town", .control = Control::Scripted};
        nightOfDrive(project).weather = weather;
        LiveDrive drive;
        valueOf(drive.follow(drivePlanOf(project, project.designs[0], LampChoice::Both)));
        driveFor(drive, time);
        Stagehand stagehand;
        const DriveStage& stage = stagehand.stageOf(drive);
        const Pane pane = panesOf(stage.viewpoint, {}, 16.0 / 9.0).front();
        frame = frameOfDrive(stage, 0, pane, {320, 180});
        valueOf(viewport.light(frame));
    }

    [[nodiscard]] std::vector<std::vector<float>> measurements() const {
        const auto [red, green, blue] = valueOf(viewport.luminance());
        return {valueOf(viewport.lux()).values,
                red.values,
                green.values,
                blue.values,
                {static_cast<float>(valueOf(viewport.logAverage()))}};
    }
};

TEST_F(Town, MeasurementsAreBitIdenticalWithEveryDisplayEffectOnOrOff) {
    lightAt(4.0, {.visibility = 400.0, .wetness = 50.0, .rain = 5.0});
    const auto plain = measurements();
    const Camera& camera = frame.shot.camera;
    std::set<std::vector<std::uint32_t>> pictures;
    for (unsigned on = 0; on < 32; ++on) {
        frame.particles =
            (on & 16U) != 0 ? particlesAhead(camera, {}, frame.beam, {}, {}) : std::vector<Particle>();
        const Vision vision{.bloom = (on & 1U) != 0,
                            .streaks = (on & 2U) != 0,
                            .cones = (on & 4U) != 0,
                            .amplification = {.on = (on & 8U) != 0}};
        valueOf(viewport.light(frame));
        pictures.insert(valueOf(viewport.show(lookOf(vision, 5.0, {camera.eye, camera.forward}))).pixels);
        ASSERT_TRUE(measurements() == plain) << on;
    }
    EXPECT_EQ(pictures.size(), 32U);
}

TEST_F(Town, AtTheUsualKeyMostOfItIsDarkAndItsLightsStandOut) {
    lightAt(4.0, {});
    const Vision vision;
    const Picture picture =
        valueOf(viewport.show(lookOf(vision, valueOf(viewport.logAverage()) / vision.key, {})));
    const auto shareWithin = [&](Bounds green) {
        return static_cast<double>(std::ranges::count_if(
                   picture.pixels, [&](std::uint32_t pixel) { return green.contains(pixel >> 8U & 0xFFU); })) /
               static_cast<double>(picture.size.count());
    };
    EXPECT_GT(shareWithin({0, 63}), 0.5);
    EXPECT_GT(shareWithin({240, 255}), 0.0005);
}

} // namespace
} // namespace beamwright::test
