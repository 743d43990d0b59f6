// The light of pixel modules, against the same lamp as separate sources and against the formulas.
#include "core/analysis/beam_figures.h"
#include "core/analysis/beam_scan.h"
#include "core/analysis/probe.h"
#include "core/lamp/pixel_module.h"
#include "core/lamp/power.h"
#include "tests/core/any.h"
#include "tests/support/files.h"
#include "tests/support/lamps.h"
#include "tests/support/oracle.h"
#include "tests/support/pixels.h"

#include <gmock/gmock.h>

#include <random>

namespace beamwright::test {
namespace {

using ::testing::HasSubstr;

/// Half of them off or full on, for the hardest edges.
DesignLevels speckled(const Design& design, unsigned seed) {
    std::minstd_rand random(seed);
    DesignLevels levels = uniformLevels(design, 0.0F);
    for (const Side side : bothSides) {
        for (std::size_t i = 0; i < levels[side].size(); ++i) {
            levels[side].set(i, std::uniform_real_distribution(-0.5F, 1.5F)(random));
        }
    }
    return levels;
}

SharedDistribution hotSpot() {
    return sampled(makeGrid(Axis::even(-6, 0.25, 49), Axis::even(-4, 0.25, 33)),
                   spot(60'000, 0.5, -0.2, 2.0, 1.2));
}

/// Pixels between two segmented modules, in lamps that are moved, aimed and dimmed.
Design mixedDesign(const PixelOptics& optics) {
    Design design = designWith({sampled(unevenGrid(), lowBeamLike)});
    Module pixels = pixelModule(optics);
    pixels.offset = {0.0, 0.1, 0.02};
    pixels.aim = aim(0.4, -0.2, 1.0);
    addModule(design, LampChoice::Both, pixels);
    addModule(design, LampChoice::Both, moduleWith({uniform(30)}));
    design.lamps.left.aim = aim(-0.5, 0.1, 0);
    design.lamps.right.transmission = 0.8;
    return design;
}

PixelOptics anyOptics() {
    const Raster raster{static_cast<std::size_t>(anyInt(1, 9)),
                        static_cast<std::size_t>(anyInt(1, 6)),
                        {{anyNumber(-6, -1), anyNumber(1, 6)}, {anyNumber(-4, -0.5), anyNumber(0.5, 4)}}};
    return {hotSpot(), raster,
            Degrees{anyNumber(0.2, 0.9) * std::max(raster.pitch().x, raster.pitch().y) / 2.0 + 0.01},
            anyNumber(2, 1000)};
}

SharedGrid fineGridOf(const PixelOptics& optics) {
    return PixelArray(optics).fullOn()->sharedGrid();
}

TEST(PixelLight, AgreesWithSeparateSourcesOnAFinerGridWithinHalfAPercent) {
    const Design pixels = mixedDesign({hotSpot(), {16, 8, {{-4, 4}, {-2, 2}}}, Degrees{0.2}, 200});
    const Design separate =
        withSeparateSources(pixels, makeGrid(Axis::even(-6, 0.02, 601), Axis::even(-4, 0.02, 401)));
    const DesignLevels levels = speckled(pixels, 1);
    const Lighting lighting = lightUp(pixels, levels, LampChoice::Both);
    const Lighting expected = lightUp(separate, levels, LampChoice::Both);
    const double peak = peakOf(expected.overAngles).intensity.value;
    std::minstd_rand random(2);
    double worst = 0.0;
    for (int i = 0; i < 20'000; ++i) {
        const Direction place = at(std::uniform_real_distribution(-4.3, 4.3)(random),
                                   std::uniform_real_distribution(-2.3, 2.3)(random));
        worst = std::max(worst, std::abs(measure(lighting, place) - measure(expected, place)));
    }
    RecordProperty("worst_percent_of_peak", std::to_string(100.0 * worst / peak));
    EXPECT_LT(worst, 0.005 * peak);
    EXPECT_NEAR(peakOf(lighting.overAngles).intensity.value, peak, 0.005 * peak);
    EXPECT_NEAR(fluxOf(lighting.overAngles).value / fluxOf(expected.overAngles).value, 1.0, 0.005);
    const Sensor road{{40, -1, 0}};
    EXPECT_NEAR(measure(lighting, road) /
                    oracle::lux(separate, levels, LampChoice::Both, road.position, road.normal),
                1.0, 0.005);
}

TEST(PixelLight, EverySampleAgreesWithSeparateSourcesOnItsOwnGrid) {
    expectAlways(
        [] {
            const PixelOptics optics = anyOptics();
            Design design;
            addModule(design, LampChoice::Left, moduleWith({uniform(0)}));
            addModule(design, LampChoice::Left, pixelModule(optics));
            const DesignLevels levels = speckled(design, anyInt(1, 1000));
            const Beam beam = lightUp(design, levels, LampChoice::Left).overAngles;
            const Beam expected =
                lightUp(withSeparateSources(design, fineGridOf(optics)), levels, LampChoice::Left).overAngles;
            const Grid& grid = beam.layers.back().mix->sum.grid();
            const std::vector<float> ours = beam.layers.back().mix->sum.allSamples();
            const std::vector<float> theirs = expected.layers.back().mix->sum.allSamples();
            for (std::size_t i = 0; i < grid.h.size() * grid.v.size(); ++i) {
                RC_ASSERT(std::abs(ours[i] - theirs[i]) <= 1e-4 * 60'000);
            }
        },
        25);
}

TEST(PixelLight, AllOnIsTheFullOnBeamAndAllOffIsExactlyDark) {
    expectAlways(
        [] {
            PixelOptics optics = anyOptics();
            optics.blur.value *= anyInt(0, 1);
            optics.raster.field = anyInt(0, 1) == 0 ? optics.raster.field : extentOf(optics.fullOn->grid());
            Design design;
            addModule(design, LampChoice::Left, pixelModule(optics));
            const Lighting on = fullyLit(design, LampChoice::Left);
            const Distribution& sum = on.overAngles.layers.at(0).mix->sum;
            RC_ASSERT(extentOf(sum.grid()) == extentOf(optics.fullOn->grid()));
            for (std::size_t row = 0; row < sum.grid().v.size(); ++row) {
                for (std::size_t column = 0; column < sum.grid().h.size(); ++column) {
                    const double expected =
                        intensityAt(*optics.fullOn, at(sum.grid().h[column], sum.grid().v[row])).value;
                    RC_ASSERT(std::abs(sum.sample(column, row) - expected) <= 1e-5 * expected);
                }
            }
            RC_ASSERT(peakOf(lightUp(design, uniformLevels(design, 0.0F), LampChoice::Left, on).overAngles)
                          .intensity.value == 0.0);
        },
        30);
}

TEST(PixelLight, AllOnKeepsASharpCutOffOnUnevenStepsWhateverTheRaster) {
    const SharedDistribution measured = sampled(unevenGrid(), lowBeamLike);
    for (const auto& [columns, rows] : {std::pair(1U, 1U), {84U, 3U}, {100U, 40U}}) {
        const Raster raster{columns, rows, {{-20, 20}, {-5, 3}}};
        Design design;
        addModule(design, LampChoice::Left, pixelModule({measured, raster, usualBlurOf(raster)}));
        const Beam beam = fullyLit(design, LampChoice::Left).overAngles;
        for (int i = 0; i < 1000; ++i) {
            const Direction place = at(-25 + 0.05 * i, -1.5 + 0.0031 * i);
            const double expected = intensityAt(*measured, place).value;
            EXPECT_NEAR(intensityAt(beam, place).value, expected, 1e-5 * expected);
        }
    }
}

TEST(PixelLight, ADarkPatchKeepsTheStrayLightOfTheOthers) {
    const Design design = evenPixelDesign();
    DesignLevels levels = uniformLevels(design, 1.0F);
    for (int i = 0; i < 16; ++i) {
        const int row = i / 4;
        levels.left.set(evenPixelAt(1.1 + 0.25 * (i % 4), 0.1 + 0.25 * row), 0.0F);
    }
    const Lighting lighting = lightUp(design, levels, LampChoice::Left);
    EXPECT_NEAR(measure(lighting, at(1.5, 0.5)), 40'000.0 / 1000 * (1 - 16.0 / 800), 0.01);
    // On its edge half of the image is lit. One deviation further in, 15.9 % is.
    EXPECT_NEAR(measure(lighting, at(1.0, 0.5)), 20'020, 5);
    EXPECT_NEAR(measure(lighting, at(1.05, 0.5)), 0.15866 * 39'960 + 39.2, 0.005 * 40'000);
    EXPECT_NEAR(measure(lighting, at(8, 5)), 40'000 * (1 - 16.0 / 800), 1);
    const std::vector<Contribution> parts = contributionsAt(lighting, at(1.5, 0.5));
    EXPECT_TRUE(parts.at(0).isStray);
    EXPECT_NEAR(parts[0].share, 1.0, 1e-6);
    EXPECT_EQ(contributionsAt(lighting, at(-2.1, 1.1)).at(0).source.index, evenPixelAt(-2.1, 1.1));
}

TEST(PixelLight, TheContributionsToASpotAddUpToItsReading) {
    expectAlways(
        [] {
            const Design design = mixedDesign(anyOptics());
            const Lighting lighting = lightUp(design, speckled(design, anyInt(1, 1000)), LampChoice::Both);
            const Spot place = at(anyNumber(-7, 7), anyNumber(-4, 4));
            double sum = 0.0;
            for (const Contribution& part : contributionsAt(lighting, place)) {
                sum += part.value;
            }
            RC_ASSERT(std::abs(sum - measure(lighting, place)) <= 1e-5 * sum);
        },
        40);
}

TEST(PixelLight, ASampleDoesNotDependOnTheWindowThatIsAskedFor) {
    expectAlways([] {
        const PixelArray array(anyOptics());
        const Levels levels = speckled(mixedDesign(array.optics()), 3).left;
        const Grid& grid = array.fullOn()->grid();
        const Distribution whole(array.fullOn()->sharedGrid(),
                                 array.lightOn({0, 0, grid.h.size(), grid.v.size()}, {levels, 1}, 0.4));
        const auto below = [](std::size_t end) {
            return static_cast<std::size_t>(anyInt(0, static_cast<int>(end) - 1));
        };
        Window window{below(grid.h.size()), below(grid.v.size())};
        window.columns = 1 + below(grid.h.size() - window.column);
        window.rows = 1 + below(grid.v.size() - window.row);
        RC_ASSERT(array.lightOn(window, {levels, 1}, 0.4) == whole.samplesIn(window));
    });
}

TEST(PixelLight, ASearchThatSkipsWhatCannotMatterFindsTheSameExtremes) {
    expectAlways(
        [] {
            const Design design = mixedDesign(anyOptics());
            const BeamScan scan(
                lightUp(design, speckled(design, anyInt(1, 1000)), static_cast<LampChoice>(anyInt(0, 2)))
                    .overAngles);
            const Outline zone =
                outlineOf({{anyNumber(-7, -1), anyNumber(0, 7)}, {anyNumber(-3, -0.5), anyNumber(0, 3)}});
            const auto extremes = [&](bool skips) {
                Bounds found{1e30, -1.0};
                scan.visit(
                    zone,
                    [&](Direction /*place*/, double candela) {
                        found = {std::min(found.least, candela), std::max(found.most, candela)};
                    },
                    [&](Bounds candela) {
                        return !skips || candela.least < found.least || candela.most > found.most;
                    });
                return found;
            };
            RC_ASSERT(extremes(true) == extremes(false));
            RC_ASSERT(peakOf(scan.beam()).intensity.value >= extremes(false).most * (1.0 - 1e-3));
        },
        20);
}

TEST(PixelLight, TheBoundsOfARegionHoldAllOfItsLight) {
    const Design design = mixedDesign({hotSpot(), {16, 8, {{-4, 4}, {-2, 2}}}, Degrees{0.1}, 200});
    const auto mix = lightUp(design, speckled(design, 1), LampChoice::Left).inSpace.layers.back().mix;
    const Distribution& light = mix->sum;
    EXPECT_EQ(mix->peak.intensity.value, std::ranges::max(light.litSamples()));
    EXPECT_NEAR(intensityAt(light, mix->peak.direction).value, mix->peak.intensity.value, 0.01);
    expectAlways(
        [&] {
            const Direction corner = at(anyNumber(-7, 5), anyNumber(-5, 3));
            const glm::dvec2 size(std::pow(10.0, anyNumber(-3, 1)), std::pow(10.0, anyNumber(-3, 1)));
            const Bounds bounds =
                mix->blocks.on(regionOf(light.grid(), {{corner.h.value, corner.h.value + size.x},
                                                       {corner.v.value, corner.v.value + size.y}}),
                               light);
            for (int across = 0; across <= 20; ++across) {
                for (int up = 0; up <= 20; ++up) {
                    const double candela = intensityAt(light, at(corner.h.value + size.x * across / 20,
                                                                 corner.v.value + size.y * up / 20))
                                               .value;
                    RC_ASSERT(candela >= bounds.least - 1e-6 && candela <= bounds.most + 1e-6);
                }
            }
        },
        300);
}

TEST(PixelModule, AnEditOfTheSegmentsKeepsThePixelsSum) {
    const Design design = evenPixelDesign();
    DesignLevels levels = uniformLevels(design, 0.5F);
    const Lighting before = lightUp(design, levels, LampChoice::Both);
    EXPECT_EQ(before.inSpace.layers.at(1).mix, before.inSpace.layers.at(3).mix);
    levels.left.set(0, 1.0F);
    levels.right.set(7, 1.0F);
    const Lighting after = lightUp(design, levels, LampChoice::Both, before);
    EXPECT_EQ(after.inSpace.layers.at(1).mix, before.inSpace.layers[1].mix);
    EXPECT_NE(after.inSpace.layers.at(3).mix, before.inSpace.layers[3].mix);
}

TEST(PixelModule, TakesAChannelAndAShareOfTheWattsForEachPixel) {
    Design design = evenPixelDesign();
    addModule(design, LampChoice::Both, moduleWith({uniform(1)}));
    Lamp& lamp = design.lamps.left;
    EXPECT_THAT(wiredSources(lamp), ::testing::ElementsAre(0, 1, 801));
    EXPECT_EQ(channelOf(lamp, 800), 801);
    EXPECT_EQ(channelOf(lamp, 801), 802);
    wiringAt(lamp, 801).channel = 500;
    EXPECT_EQ(channelClash(lamp), std::pair(std::size_t{1}, std::size_t{801}));

    wiringAt(lamp, 1) = {2, 40.0, {2.0}};
    EXPECT_NEAR(powerOf(lamp, Levels(802, 0.2F)), 40 * 0.2 * 0.2, 1e-5);
    lamp.powerLimit = 10.0;
    EXPECT_NEAR(withinPowerLimit(design, uniformLevels(design, 1.0F)).left[400], 127.0 / 255, 1e-6);
}

TEST(PixelModule, ThatOutgrowsTheHighestChannelMovesToLowOnes) {
    Design design = evenPixelDesign();
    wiringAt(design.lamps.left, 0).channel = highestChannel;
    wiringAt(design.lamps.left, 1).channel = highestChannel - 800;
    PixelOptics optics = valueOf(pixelRunOf(design.lamps.left, 1)).optics();
    optics.raster.rows = 40;
    valueOf(setPixelOptics(design, Side::Left, 1, optics));
    EXPECT_EQ(channelOf(design.lamps.left, 1), 1);
}

TEST(PixelModule, AnotherRasterKeepsThePictureOfEachFunction) {
    Design design = evenPixelDesign();
    addModule(design, LampChoice::Both, moduleWith({uniform(1)}));
    design.functions[0].levels.left.set(evenPixelAt(1.1, 0.1), 0.6F);
    design.functions[0].levels.left.set(801, 0.25F);
    PixelOptics optics = valueOf(pixelRunOf(design.lamps.left, 1)).optics();
    optics.raster = {80, 16, {{-5, 5}, {-1, 1}}};
    valueOf(setPixelOptics(design, Side::Left, 1, optics));
    const std::vector<float> low = design.functions[0].levels.left.values();
    ASSERT_EQ(low.size(), 1282U);
    EXPECT_EQ(std::ranges::count(low, 0.6F), 4);
    EXPECT_EQ(low[1 + 6 * 80 + 48], 0.6F);
    EXPECT_EQ(low.back(), 0.25F);
    EXPECT_EQ(channelClash(design.lamps.left), std::nullopt);

    const Design before = design;
    optics.raster.field.h.most = 9;
    EXPECT_THAT(errorOf(setPixelOptics(design, Side::Left, 1, optics)), HasSubstr("covers only H -8 to 8"));
    optics.raster = {4096, 4096, {{-5, 5}, {-1, 1}}};
    EXPECT_THAT(errorOf(setPixelOptics(design, Side::Left, 1, optics)), HasSubstr("at most 4200000 pixels"));
    optics.raster.columns = 10;
    EXPECT_THAT(errorOf(setPixelOptics(design, Side::Left, 1, optics)),
                HasSubstr("the blur must be from 0 to 0.0156"));
    EXPECT_EQ(design, before);
}

} // namespace
} // namespace beamwright::test
