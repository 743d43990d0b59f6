#include "core/analysis/probe.h"
#include "core/scene/shapes.h"
#include "core/things/materials.h"
#include "tests/render/night_fixture.h"
#include "tests/support/lamps.h"

#include <glm/geometric.hpp>

namespace beamwright::test {
namespace {

using ManyLamps = NightFrame;
using Weathered = NightFrame;

SharedLuminaire globe(double candela) {
    return sampleLuminaire("globe", [=](const glm::dvec3& /*direction*/) { return candela; });
}

TEST_F(ManyLamps, EachLightsItsSurroundingsFromWhereverTheyAreSeen) {
    const SharedLuminaire lopsided =
        sampleLuminaire("lopsided", [](const glm::dvec3& toward) { return 1000.0 + 500.0 * toward.x; });
    Scene scene = floorOf({.reflectance = glm::dvec3(grey)});
    for (int i = 0; i < 200; ++i) {
        scene.lamps.push_back({poseOf({40.0 * i, 3, 4}, aim(90, 0, 0)), lopsided});
    }
    // The nearest lamp is 5 m away, at a cosine of 0.8, and its own x points to the right.
    const double expected = grey * (1000.0 + 500.0 * 0.6) * 0.8 / 25.0 / std::numbers::pi;
    for (const glm::dvec3& eye : {glm::dvec3(118, 0, 1), {120, -32, 3}, {60, 0, 2}, {120, 1, 200}}) {
        look(scene, eye, glm::dvec3(120, 0, 0) - eye, 1e-3, {3, 3});
        EXPECT_NEAR(luminances().at(1, 1) / expected, 1.0, 0.01) << eye.x << " " << eye.y;
    }
    EXPECT_EQ(valueOf(viewport.lux()).at(1, 1), 0.0F);
}

TEST_F(Weathered, FogDimsTheLightOnItsWayThereAndBack) {
    Scene scene = floorOf({.reflectance = glm::dvec3(grey)});
    scene.lights = {PointLight{{0, 0, 20}, Candela{4000}}};
    frame.beam.weather.visibility = 70.0;
    look(scene, {-40, 0, 30}, {4, 0, -3}, 1e-3, {3, 3});
    EXPECT_NEAR(luminances().at(1, 1) / (0.05 * grey * 10.0 / std::numbers::pi), 1.0, 0.002);
}

TEST_F(Weathered, TheShadersLuxIsThatOfAProbeInFogAndOverAWetRoad) {
    Mesh wall;
    addQuad(wall, {30, 20, -5}, {0, -40, 0}, {0, 0, 20});
    frame.beam = fullyLit(designWith({sampled(unevenGrid(), lowBeamLike)}), LampChoice::Both).inSpace;
    for (const Weather& weather :
         {Weather{.visibility = 60.0}, {.wetness = 100.0}, {.visibility = 90.0, .wetness = 40.0}}) {
        frame.beam.weather = weather;
        look({{{makeShape({wall})}}}, {0, 0, 1}, {1, 0, 0}, 0.1, {21, 21});
        const Field lux = valueOf(viewport.lux());
        for (int row = 0; row < 21; ++row) {
            const glm::dvec2 place = 30.0 * pixelCentre(frame.shot.area, lux.size, 13, row);
            EXPECT_NEAR(lux.at(13, row) / illuminanceAt(frame.beam, {{30.0, -place.x, 1.0 + place.y}}).value,
                        1.0, 0.01)
                << row;
        }
    }
}

/// Single scattering toward an eye that looks along x, by brute force.
double glowOf(const glm::dvec3& eye, const glm::dvec3& lamp, double visibility,
              const std::function<double(const glm::dvec3&)>& candela) {
    const double sigma = std::log(20.0) / visibility;
    const auto lobe = [](double g, double cosine) {
        return (1 - g * g) / (4 * std::numbers::pi * std::pow(1 + g * g - 2 * g * cosine, 1.5));
    };
    double sum = 0.0;
    for (int centimetre = 0; centimetre < 50'000; ++centimetre) {
        const double along = 0.01 * (centimetre + 0.5);
        const glm::dvec3 path = eye + glm::dvec3(along, 0, 0) - lamp;
        const double range = glm::length(path);
        const double phase = 0.93 * lobe(0.85, -path.x / range) + 0.07 * lobe(-0.5, -path.x / range);
        sum += 0.01 * sigma * phase * candela(path) / (range * range) * std::exp(-sigma * (range + along));
    }
    return sum;
}

TEST_F(Weathered, FogScattersTheRealBeamBack) {
    const glm::dvec3 eye(-2, 0.35, 1.25);
    std::vector<double> walls;
    for (const Formula& formula : {Formula(lowBeamLike), spot(80'000, 0, 0, 6, 2.5)}) {
        const SharedDistribution light = sampled(unevenGrid(), formula);
        frame.beam = fullyLit(designWith({light}), LampChoice::Left).inSpace;
        frame.beam.weather.visibility = 80.0;
        look({}, eye, {1, 0, 0}, 1e-4, {15, 15});
        walls.push_back(luminances().at(7, 7));
        EXPECT_NEAR(walls.back() / glowOf(eye, {0, 0.7, 0.65}, 80.0,
                                          [&](const glm::dvec3& path) {
                                              return intensityAt(*light, directionOf(path)).value;
                                          }),
                    1.0, 0.03);
    }
    EXPECT_GT(walls[1], 5.0 * walls[0]);
}

TEST_F(Weathered, AStreetLampGlowsInFog) {
    frame.beam.weather.visibility = 100.0;
    look({.lamps = {{.pose = {{30, 0, 3}}, .luminaire = globe(2000.0), .range = 200.0}}}, {}, {1, 0, 0}, 1e-4,
         {15, 15});
    EXPECT_NEAR(luminances().at(7, 7) /
                    glowOf({}, {30, 0, 3}, 100.0, [](const glm::dvec3& /*path*/) { return 2000.0; }),
                1.0, 0.03);
}

TEST_F(Weathered, AWetRoadIsDarkerAndMirrorsLamps) {
    Material road = materials::asphalt();
    road.grain = 0.0F;
    const auto luminanceWith = [&](double wetness, const Scene& scene) {
        frame.beam.weather.wetness = wetness;
        look(scene, {-10, 0, 1}, {10, 0, -1}, 1e-3, {3, 3});
        return luminances().at(1, 1);
    };
    Scene moonlit = floorOf(road);
    moonlit.lights = {DirectionalLight{{0, 0, 1}, Lux{1}}};
    EXPECT_NEAR(luminanceWith(100.0, moonlit) / luminanceWith(0.0, moonlit), 0.5, 0.005);

    // Lamp and eye both at a sine of 0.0995: Beckmann gives 1 / (pi 0.14^2), Schlick 0.6003, and Smith's term
    // 0.25 / (0.86 x 0.0995 + 0.14).
    const double expected = 0.25 * 16.24 * 0.6003 * 1.1083 * 1000.0 / 6464.0;
    Scene street = floorOf(road);
    street.lamps = {{{{80, 0, 8}}, globe(1000.0)}};
    EXPECT_EQ(luminanceWith(0.0, street), 0.0);
    EXPECT_NEAR(luminanceWith(100.0, street) / expected, 1.0, 0.01);
    frame.otherBeams = {{{Side::Left, poseOf({80, 0, 8}, aim(180, 0, 0)),
                          fullyLit(designWith({uniform(1000.0)}), LampChoice::Left).inSpace.layers[0].mix}}};
    EXPECT_NEAR(luminanceWith(100.0, floorOf(road)) / expected, 1.0, 0.01);
}

} // namespace
} // namespace beamwright::test
